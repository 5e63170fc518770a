package org.plumbline.data.read.internal.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.EventHeaders;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.layout.Wording;
import org.plumbline.data.read.internal.layout.Wording.Sense;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.EventType;

/**
 * Judges the columns of an event's row by what they hold: whether the event stands, and what sort of dividend it is.
 * A word such as Cancelled or Special is used in whichever column it is, and one that is unclear is refused.
 */
final class RowMarks {
    private static final List<Sense> STATUSES =
            List.of(Sense.CANCELLED, Sense.ESTIMATED, Sense.PROPOSED, Sense.AMENDED);
    private static final Set<Sense> SORTS =
            Set.of(Sense.SPECIAL, Sense.RETURN_OF_CAPITAL, Sense.STOCK_DIVIDEND, Sense.SHARES);

    /** Codes that mean something only under a header such as "type": cash, special cash, and long and short-term gains. */
    private static final Map<String, String> TYPE_CODES =
            Map.of("CD", "cash", "SC", "special", "LT", "special", "ST", "special");

    private final Fields fields;
    private final Table table;
    private final EventRemarks remarks;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Wording> wordings = new HashMap<>();

    /** The columns that have said whether a row stands. */
    final Set<Integer> statusColumns = new HashSet<>();

    /**
     * A column that may say something of the event.
     *
     * @param flags what its header says, which a cell such as Y or true then affirms
     * @param holdsCodes whether it tells a database to insert (I), update (U) or delete (D) the row
     * @param saysInForce whether it is headed "active" or the like
     */
    private record Column(int at, Set<Sense> flags, boolean isStatus, boolean holdsCodes, boolean saysInForce) {}

    RowMarks(Fields fields, EventRemarks remarks) {
        this.fields = fields;
        this.remarks = remarks;
        table = fields.table();
        Set<Integer> bound = new HashSet<>();
        fields.names().forEach(field -> bound.add(fields.column(field)));
        Set<Integer> worded =
                new HashSet<>(List.of(fields.column("status"), fields.column("type"), fields.column("action")));
        for (int at = 0;
                at < table.header().width() && fields.pass.layout.bindings().size() == 1;
                at++) {
            if (worded.remove(at)
                    || (!bound.contains(at)
                            && !Headers.is("not_of_the_event", table.title(at))
                            && !EventHeaders.isSideStatus(table.title(at)))) columns.add(column(at));
        }
        worded.stream()
                .filter(at -> at >= Line.SUPPLIED && at != Line.ABSENT)
                .sorted()
                .forEach(at -> columns.add(column(at)));
    }

    private Column column(int at) {
        String title = table.title(at);
        Wording header = Wording.of(title);
        boolean isStatus = at == fields.column("status") || Headers.is("status", title);
        List<String> cells = Headers.is("frequency", title) ? List.of() : EventHeaders.sample(table, at);
        boolean holdsCodes = Headers.is("change_code", title)
                || (isStatus && Headers.is("action", title))
                || (cells.stream().allMatch(cell -> cell.matches("[IUDANM]"))
                        && cells.stream().anyMatch(cell -> cell.matches("[IU]")));
        boolean isFlag = header.isPlain()
                && !header.has(Sense.NOT, Sense.PLUS)
                && !table.header().cell(at).isEmpty();
        return new Column(at, isFlag ? header.senses() : Set.of(), isStatus, holdsCodes, Headers.is("in_force", title));
    }

    /** The columns that may describe the event in words. */
    List<Integer> described() {
        return columns.stream().map(Column::at).toList();
    }

    Wording wording(String text) {
        return wordings.size() > 10_000 ? Wording.of(text) : wordings.computeIfAbsent(text, Wording::of);
    }

    /** CANCELLED, ESTIMATED, PROPOSED, AMENDED or CONFIRMED: the first of these that any column says. */
    Sense status(Line line) {
        Sense status = Sense.CONFIRMED;
        for (Column column : columns) {
            String cell = Cells.text(line.cell(column.at()));
            if (Cells.isNoValue(cell)) continue;
            Sense said = status(column, cell);
            if (column.isStatus() || column.holdsCodes() || said != Sense.CONFIRMED) {
                statusColumns.add(column.at());
                fields.pass.consulted.add(column.at());
            }
            if (said == Sense.CONFIRMED || isSetAside("status", column, line, said == Sense.UNSETTLED)) continue;
            if (said == Sense.UNSETTLED)
                throw new CellFault(
                        column.at(),
                        Problem.of(Fault.AMBIGUOUS, "does not make clear whether the event stands.")
                                .advise(
                                        "Write confirmed, cancelled or estimated, or take the rows as they are with {flag}.",
                                        Flags.map("status", "")));
            if (said.compareTo(status) < 0) status = said;
        }
        return status;
    }

    private Sense status(Column column, String cell) {
        if (column.holdsCodes() && cell.length() == 1)
            return switch (cell.toUpperCase(Locale.ROOT)) {
                case "D", "X" -> Sense.CANCELLED;
                case "U", "M" -> Sense.AMENDED;
                case "I", "A", "N" -> Sense.CONFIRMED;
                default -> Sense.UNSETTLED;
            };
        if (Fields.isNo(cell) && column.saysInForce()) return Sense.UNSETTLED;
        if (Fields.isNo(cell)
                && column.flags().contains(Sense.CONFIRMED)
                && Headers.bare(table.title(column.at())).matches("(is)?(confirmed|approved)")) return Sense.PROPOSED;
        if (column.flags().contains(Sense.CANCELLED) && (DateText.isDateOrSerial(cell) || cell.equalsIgnoreCase("D")))
            return Sense.CANCELLED;
        if (Fields.isYes(cell)
                && !column.isStatus()
                && !(cell.equals("1") && EventHeaders.isAmount(table.title(column.at())))) return first(column.flags());
        Wording wording = wording(cell);
        if (wording.isCompany()) return Sense.CONFIRMED;
        Sense said = first(wording.leading());
        // "Replaces the cancelled dividend" cancels nothing, and only a person can tell.
        boolean unclear = wording.has(Sense.UNSETTLED)
                || (wording.has(Sense.CANCELLED)
                        && (said != Sense.CANCELLED
                                || wording.has(Sense.AMENDED, Sense.SHARES)
                                || wording.leading().contains(Sense.PLUS)))
                || (said == Sense.CONFIRMED
                        && column.flags().contains(Sense.CANCELLED)
                        && !Fields.isNo(cell)
                        && !wording.has(Sense.CONFIRMED, Sense.NOT))
                || (column.isStatus()
                        && !wording.hasAny(Wording.STATUSES)
                        && !wording.hasAny(Wording.DIVIDENDS)
                        && !cell.equals("A"));
        if (unclear) return Sense.UNSETTLED;
        // In "Expected to be paid in May" it is not the event that is a guess.
        if (said == Sense.ESTIMATED && !wording.isPlain() && !column.isStatus()) return Sense.PROPOSED;
        return said;
    }

    private static Sense first(Set<Sense> senses) {
        return STATUSES.stream().filter(senses::contains).findFirst().orElse(Sense.CONFIRMED);
    }

    /** The sort of a cash dividend, by all its columns but the one given. Refuses a row that is no cash dividend. */
    EventType dividendType(Line line, int except) {
        Map<Sense, Integer> said = new EnumMap<>(Sense.class);
        Wording stated = wording(fields.text(line, "type"));
        boolean statedRegular = stated.has(Sense.REGULAR) && !stated.has(Sense.SPECIAL, Sense.RETURN_OF_CAPITAL);
        boolean optional =
                columns.stream().anyMatch(column -> sorts(column, line).has(Sense.OPTIONAL));
        for (Column column : columns) {
            if (column.at() == except || Cells.isNoValue(line.cell(column.at()))) continue;
            Wording wording = sorts(column, line);
            boolean isType = column.at() == fields.column("type");
            Problem doubt = doubt(column, line, wording, isType, optional);
            boolean isMarked = wording.has(Sense.SPECIAL, Sense.RETURN_OF_CAPITAL);

            if (doubt == null && !isMarked) continue;
            fields.pass.consulted.add(column.at());
            if (isSetAside("type", column, line, doubt != null || statedRegular)) continue;
            if (doubt != null) throw new CellFault(column.at(), doubt);
            said.put(wording.has(Sense.RETURN_OF_CAPITAL) ? Sense.RETURN_OF_CAPITAL : Sense.SPECIAL, column.at());
        }
        Sense sort = said.containsKey(Sense.RETURN_OF_CAPITAL) ? Sense.RETURN_OF_CAPITAL : Sense.SPECIAL;
        Integer by = said.get(sort);
        if (by == null) return EventType.REGULAR_DIVIDEND;
        if (statedRegular)
            throw new CellFault(
                    by,
                    Problem.of(Fault.CONFLICT, "contradicts the column {column}.", table.title(fields.column("type")))
                            .advise("Say which holds the type, as in {flag}.", Flags.map("type", table.title(by))));
        if (by != fields.column("type")) remarks.typed(table.title(by), line.number);
        return sort == Sense.SPECIAL ? EventType.SPECIAL_DIVIDEND : EventType.RETURN_OF_CAPITAL;
    }

    private Wording sorts(Column column, Line line) {
        String cell = Cells.text(line.cell(column.at()));
        if (Fields.isYes(cell) && !(cell.equals("1") && column.flags().contains(Sense.SHARES)))
            return new Wording(column.flags(), column.flags(), true, false);
        Wording wording = wording(column.at() == fields.column("type") ? TYPE_CODES.getOrDefault(cell, cell) : cell);
        return wording.isCompany() ? wording("") : wording;
    }

    private @Nullable Problem doubt(Column column, Line line, Wording wording, boolean isType, boolean optional) {
        String cell = line.cell(column.at());
        Term allRegular = Flags.map("type", "");
        boolean inShares = wording.has(Sense.STOCK_DIVIDEND)
                || (wording.isPlain() && wording.has(Sense.SHARES) && !wording.has(Sense.BY));
        if (inShares && !optional)
            return Problem.of(Fault.INVALID, "says that the dividend is paid in shares, which is no cash.")
                    .advise(
                            "Enter it as the action stock_dividend, and keep the other rows with {where}. If holders may take cash, write optional, or give {flag}.",
                            Flags.of(Option.WHERE),
                            allRegular);
        if (!inShares
                && !Collections.disjoint(wording.leading(), Wording.ACTIONS)
                && !wording.hasAny(Wording.DIVIDENDS)
                && (wording.isPlain() || !wording.has(Sense.SPLIT)))
            return Problem.of(Fault.INVALID, "is an action, and no dividend.")
                    .advise(
                            "Read the file with {kind}. If the amount is paid in cash, give {flag}.",
                            Flags.of(Option.KIND, "actions"),
                            allRegular);
        if (wording.has(Sense.SPECIAL)
                && !wording.isPlain()
                && !wording.has(Sense.DIVIDEND)
                && Headers.is("name", table.title(column.at())))
            return Problem.of(Fault.AMBIGUOUS, "could be a company's name, or say that the dividend is special.")
                    .advise("Head a column of names \"name\", or take all as regular with {flag}.", allRegular);
        boolean isPart = NumberText.isNumber(cell)
                && !Fields.isYes(Cells.text(cell))
                && !Cells.text(cell).matches("[^1-9]*")
                && !column.flags().contains(Sense.SHARES)
                && !Collections.disjoint(column.flags(), SORTS);
        if (isPart || (wording.has(Sense.PLUS) && wording.has(Sense.SPECIAL, Sense.RETURN_OF_CAPITAL)))
            return Problem.of(Fault.AMBIGUOUS, "says that some of the payment is no regular dividend.")
                    .advise("Give each part a row with its type, or take all as regular with {flag}.", allRegular);
        if (isType
                && !wording.hasAny(Wording.STATUSES)
                && !(wording.hasAny(Wording.DIVIDENDS)
                        && (wording.isPlain() || wording.has(Sense.SPECIAL, Sense.RETURN_OF_CAPITAL, Sense.OPTIONAL)))
                && !inShares)
            return Problem.of(Fault.NOT_FOUND, "is unknown.").advise("Use regular, special or return_of_capital.");
        return null;
    }

    /** The user has said that no column holds this field; or that another does, and this one is in doubt. */
    private boolean isSetAside(String field, Column column, Line line, boolean inDoubt) {
        String mapped = table.options().mapping().get(field);
        if (mapped == null || column.at() == fields.column(field) || !(mapped.isEmpty() || inDoubt)) return false;
        remarks.overridden(table.title(column.at()), Flags.map(field, mapped), line.number);
        return true;
    }
}
