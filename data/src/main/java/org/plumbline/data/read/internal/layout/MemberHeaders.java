package org.plumbline.data.read.internal.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.data.facts.internal.MemberRow.Says;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * Tells the forms of a list apart: whole memberships, members with their spans, and additions and deletions. To take one
 * of the last two for the first would shrink the list to the day's entrants, so columns are judged by their cells too.
 */
public record MemberHeaders(Table table, Headers.Names names) {
    /** The constant of a binding whose dates are the first days of spans. */
    public static final String SPANS = "spans";

    /** The constant of a binding in which a row without a mark is an unchanged member. */
    public static final String UNMARKED_STAY = "unmarked stay";

    /** The constant of a binding whose column "change" says true for a member and false for one that is none. */
    public static final String FLAGGED = "flagged";

    /** The constant of a binding whose rows are marked by their {@link MemberHeadings}. */
    public static final String HEADED = "headed";

    static final List<String> FIELDS = List.of("until", "change", "added", "removed", "status");

    private static final Pattern YES = Pattern.compile("true|t|yes|y|1|x|wahr|ja|vrai|oui|vero|si");
    private static final Pattern NO = Pattern.compile("false|f|no|n|0|falsch|nein|faux|non|falso");

    private static final Pattern OPEN_END = Pattern.compile(
            ".*(?<!\\d)(2099|2[1-9]\\d\\d|[3-9]\\d{3})(?!\\d).*|(2099|2[1-9]\\d\\d|[3-9]\\d{3})(1231|0101)|2958465|nat|open|present|current|active|now|today|ongoing|infinity|offen|heute");

    /** Whether a member has no end: the cell is blank, or says so, or is a date as far off as 9999-12-31. */
    public static boolean isOpenEnd(String cell) {
        return Cells.isNoValue(cell)
                || OPEN_END.matcher(Cells.folded(Cells.text(cell)).replaceFirst("[t ]\\d\\d:.*", ""))
                        .matches();
    }

    /** Empty for a cell that is no word for an addition, a deletion or an unchanged member. */
    public static Optional<Says> mark(String cell) {
        String text = Cells.text(cell);
        if (text.matches("\\+|\\+?1")) return Optional.of(Says.JOINS);
        if (text.matches("[-−–]1?")) return Optional.of(Says.LEAVES);
        if (Headers.is("joins", text)) return Optional.of(Says.JOINS);
        if (Headers.is("leaves", text)) return Optional.of(Says.LEAVES);
        return Headers.is("stays", text) ? Optional.of(Says.STAYS) : Optional.empty();
    }

    /** What a cell of true or false says; empty for any other. */
    public static Optional<Says> flag(String cell) {
        String word = Cells.folded(Cells.text(cell));
        if (YES.matcher(word).matches()) return Optional.of(Says.STAYS);
        return NO.matcher(word).matches() ? Optional.of(Says.LEAVES) : Optional.empty();
    }

    /** Binds the columns of whichever form the table has. Returns whether the ids stand under added and removed. */
    boolean choose(Map<String, Integer> columns, Map<String, String> constants) {
        if (!names.has("id")) {
            for (String field : List.of("added", "removed")) if (names.has(field)) columns.put(field, names.one(field));
            if (columns.isEmpty()) return false;
            chooseDateAndStatus(columns);
            return true;
        }
        int since = names.one("since");
        int until = names.one("until");
        int date = names.has("date") ? names.one("date") : until >= 0 || isOfJoining(since) ? since : -1;
        if (date < 0) return false;
        columns.put("date", date);
        if (until >= 0 && until != date) {
            columns.put("until", until);
            if (since >= 0 && since != date) columns.put("since", since);
            else if (date == since || (date < Line.SUPPLIED && !repeatsOpenMembers(until))) constants.put(SPANS, "");
        } else if (date < Line.SUPPLIED && isOfJoining(date)) constants.put(SPANS, "");
        else if (!table.options().mapping().containsKey("until")) refuseUnnamedEnds(date);
        if (constants.containsKey(SPANS)) return false;
        chooseMarks(columns, constants);
        if (!columns.containsKey("change") && !table.options().mapping().containsKey("change")) {
            MemberHeadings headings = new MemberHeadings(table, date < Line.SUPPLIED);
            if (headings.speakOfChanges()) constants.put(HEADED, "");
            else headings.refuseIfNamedForChanges();
        }
        if (constants.containsKey(HEADED) || columns.containsKey("change")) chooseDateAndStatus(columns);
        else {
            effective().filter(column -> column != date).ifPresent(column -> columns.put("effective", column));
            if (names.all("is_active").size() == 1) columns.put("active", names.one("is_active"));
        }
        return false;
    }

    /** A change holds from its effective date, whenever it was announced, and may have been called off. */
    private void chooseDateAndStatus(Map<String, Integer> columns) {
        effective().ifPresent(column -> columns.put("date", column));
        names.all("status").stream()
                .filter(column -> !columns.containsValue(column))
                .findFirst()
                .ifPresent(column -> columns.put("status", column));
    }

    /** Empty if the user has said which column holds the date. */
    private Optional<Integer> effective() {
        if (table.options().mapping().containsKey("date") || table.supplied("date") >= 0) return Optional.empty();
        return names.all("effective").stream()
                .filter(column -> EventHeaders.sample(table, column).stream().anyMatch(DateText::isDateOrSerial))
                .findFirst();
    }

    private boolean isOfJoining(int column) {
        return column >= 0 && Headers.is("added", table.title(column));
    }

    /** Whole memberships name a member again on each date, and spans do not. */
    private boolean repeatsOpenMembers(int until) {
        Set<List<String>> open = new HashSet<>();
        int id = names.one("id");
        int list = names.has("list") ? names.one("list") : Line.ABSENT;
        boolean[] repeats = {false};
        table.scan(line -> {
            repeats[0] = isOpenEnd(line.cell(until)) && !open.add(List.of(line.cell(list), line.cell(id)));
            return !repeats[0];
        });
        return repeats[0];
    }

    /** A second column of dates, some of them open, may be the ends under a header that is not known. */
    private void refuseUnnamedEnds(int date) {
        if (date >= Line.SUPPLIED) return;
        List<Line> rows = table.grid().head().stream()
                .filter(line -> line.number > table.header().number && DateText.isDate(line.cell(date)))
                .toList();
        for (int column : otherColumns(Set.copyOf(List.of(date, names.one("since"))))) {
            List<String> ends = rows.stream()
                    .map(line -> line.cell(column))
                    .filter(cell -> !isOpenEnd(cell))
                    .toList();
            if (!ends.isEmpty() && ends.size() < rows.size() && ends.stream().allMatch(cell -> DateText.isDate(cell)))
                throw Problem.of(
                                Fault.AMBIGUOUS,
                                "the column {column} has dates for some members, which may be the days on which they left.",
                                table.title(column))
                        .at(table.place(table.header()))
                        .advise(
                                "If they are, give {flag}. If not, pass it over with {other}",
                                Flags.map("until", table.title(column)),
                                Flags.map("until", ""))
                        .refusal();
        }
    }

    private void chooseMarks(Map<String, Integer> columns, Map<String, String> constants) {
        boolean stated = table.options().mapping().containsKey("change") || table.supplied("change") >= 0;
        int unclear = -1;
        for (int column : stated ? names.all("change") : otherColumns(Set.copyOf(columns.values()))) {
            Map<String, Integer> cells = cellsOf(column);
            if ((stated || Headers.is("is_member", table.title(column))) && areFlags(cells.keySet())) {
                columns.put("change", column);
                constants.put(FLAGGED, "");
                return;
            }
            if (unclear < 0 && areUnclearMarks(column, cells.keySet())) unclear = column;
            int changes = count(cells, Says.JOINS) + count(cells, Says.LEAVES);
            int all = cells.values().stream().mapToInt(Integer::intValue).sum();
            int blank = cells.getOrDefault("", 0);
            // Under another header, A could be a class of shares, 1 a weight and IN a country.
            boolean inWords = cells.keySet().stream()
                    .anyMatch(cell -> cell.matches("\\p{L}{3,}")
                            && mark(cell).filter(says -> says != Says.STAYS).isPresent());
            boolean bothWays = count(cells, Says.JOINS) > 0 && count(cells, Says.LEAVES) > 0 && changes == all;
            boolean isHeaded = Headers.rank("change", table.title(column)) >= 0
                    && 2 * (changes + count(cells, Says.STAYS)) >= all - blank;
            if (!stated
                    && !(changes > 0
                            && (isHeaded
                                    || bothWays
                                    || (inWords && 2 * (changes + count(cells, Says.STAYS)) > all - blank)))) continue;
            columns.put("change", column);
            if (blank + count(cells, Says.STAYS) >= changes) constants.put(UNMARKED_STAY, "");
            return;
        }
        // Its rows are then refused one by one.
        if (unclear >= 0) columns.put("change", unclear);
    }

    /** Without a false among them, the rows are a whole membership like any other. */
    private static boolean areFlags(Set<String> cells) {
        return cells.stream().allMatch(cell -> cell.isEmpty() || flag(cell).isPresent())
                && cells.stream().anyMatch(cell -> flag(cell).equals(Optional.of(Says.LEAVES)));
    }

    /** To be promoted is to join one list and to leave another. */
    private boolean areUnclearMarks(int column, Set<String> cells) {
        return cells.stream().anyMatch(cell -> Headers.is("moves", cell))
                || (Headers.is("surely_change", table.title(column))
                        && cells.size() <= 4
                        && cells.stream()
                                .anyMatch(cell -> cell.matches("\\p{L}[\\p{L} ]*")
                                        && !Cells.isNoValue(cell)
                                        && mark(cell).isEmpty()));
    }

    private List<Integer> otherColumns(Set<Integer> bound) {
        return IntStream.range(0, table.header().width())
                .filter(column -> !bound.contains(column)
                        && !names.all("id").contains(column)
                        && !names.all("list").contains(column))
                .boxed()
                .toList();
    }

    /** How often each text stands in a column. A column of marks has few, so the count stops at many. */
    private Map<String, Integer> cellsOf(int column) {
        Map<String, Integer> cells = new HashMap<>();
        table.scan(line -> {
            if (line.filled().size() > 1 && !table.repeatsHeader(line)) cells.merge(line.cell(column), 1, Integer::sum);
            return cells.size() < 30;
        });
        return cells;
    }

    private static int count(Map<String, Integer> cells, Says says) {
        return cells.entrySet().stream()
                .filter(cell -> mark(cell.getKey()).equals(Optional.of(says)))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }
}
