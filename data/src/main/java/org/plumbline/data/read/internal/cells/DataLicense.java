package org.plumbline.data.read.internal.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Reads Bloomberg Data License's replies to gethistory and getdata: a row for each security and date, and a column for each field. */
final class DataLicense {
    private static final Pattern OPENING = Pattern.compile("(?im)^start-of-file\\s*$");
    private static final Pattern DATE_FIELD = Pattern.compile(".*_(DT|DATE)");
    private static final Pattern DATE_PART = Pattern.compile("y{4}|yy|mmm|mm|dd");
    private static final Pattern CODE = Pattern.compile("-?\\d{1,3}");

    /** What stands for a value that the account may not have, or for a field that does not exist. */
    private static final Set<String> WITHHELD = Set.of("N.S.", "N.D.", "FLD UNKNOWN");

    private final InputFile file;
    private final Records table;
    private final Map<String, String> settings = new HashMap<>();
    private final List<String> fields = new ArrayList<>();
    private final Map<String, Records.Entry> days = new HashMap<>();
    private final Set<String> failed = new LinkedHashSet<>();
    private final RowList withheld = new RowList();
    private Section section = Section.HEADER;
    private int line;
    private int records;

    /** The security and the field of the block that is open; empty outside one. */
    private List<String> block = List.of();

    private enum Section {
        HEADER,
        FIELDS,
        DATA,
        END
    }

    private DataLicense(InputFile file) {
        this.file = file;
        table = new Records(file.name());
    }

    static boolean begins(String opening) {
        return OPENING.matcher(opening).find();
    }

    static List<Grid> read(TextFile text, List<Problem> notes) throws IOException {
        DataLicense reply = new DataLicense(text.file());
        Limits.require(text.file().size(), Limits.PIECE_BYTES, text.file().name(), "bytes");
        try (BufferedReader in = new BufferedReader(text.open())) {
            String next = in.readLine();
            while (next != null) {
                String row = Cells.clean(next);
                next = in.readLine();
                reply.line++;
                // The last line of a reply that broke off may have lost its end.
                if (next == null && reply.section == Section.DATA && !row.equals("END-OF-DATA")) break;
                if (!row.isEmpty() && !row.startsWith("#")) reply.take(row);
            }
        }
        return new BloombergFields(reply.file, reply.settings).grids(reply.finished(), notes);
    }

    private void take(String row) {
        switch (row) {
            case "START-OF-FIELDS" -> {
                fields.clear();
                section = Section.FIELDS;
            }
            case "END-OF-FIELDS" -> section = Section.HEADER;
            case "START-OF-DATA" -> {
                requireKnownProgram();
                section = Section.DATA;
            }
            case "END-OF-DATA" -> {
                requireNoOpenBlock();
                section = Section.END;
            }
            default -> {
                int equals = row.indexOf('=');
                if (section == Section.DATA) data(split(row));
                else if (section == Section.FIELDS) fields.add(row);
                else if (equals > 0)
                    settings.put(
                            row.substring(0, equals).strip().toUpperCase(Locale.ROOT),
                            row.substring(equals + 1).strip());
            }
        }
    }

    private String program() {
        return settings.getOrDefault("PROGRAMNAME", "getdata").toLowerCase(Locale.ROOT);
    }

    private void requireKnownProgram() {
        if (!Set.of("getdata", "gethistory").contains(program()))
            throw Problem.of(
                            Fault.INVALID,
                            "{file} is a Data License reply to {program}, which is not read.",
                            file.place(),
                            program())
                    .advise("Ask with gethistory or getdata, or for the output as CSV.")
                    .refusal();
    }

    /** Texts are in quotes where they could hold the delimiter. */
    private List<String> split(String row) {
        String stated = settings.getOrDefault("DELIMITER", "|");
        char delimiter = stated.isEmpty() || stated.equalsIgnoreCase("tab") ? '\t' : stated.charAt(0);
        List<String> cells = new ArrayList<>();
        for (int from = 0; from < row.length(); ) {
            int quote = row.charAt(from) == '"' ? row.indexOf('"', from + 1) : -1;
            int found = row.indexOf(delimiter, Math.max(from, quote));
            int to = found < 0 ? row.length() : found;
            cells.add(Cells.clean(
                    quote == to - 1 && quote > from ? row.substring(from + 1, quote) : row.substring(from, to)));
            from = to + 1;
        }
        return cells;
    }

    private void data(List<String> cells) {
        String first = cells.get(0);
        if (first.equals("START SECURITY") && cells.size() > 2) {
            requireNoOpenBlock();
            block = cells.subList(1, 3);
        } else if (first.equals("END SECURITY") && cells.size() > 3) {
            if (!cells.get(3).equals("0"))
                failed.add(cells.get(1) + " " + cells.get(2) + " (" + meaning(cells.get(3)) + ")");
            block = List.of();
        } else if (!block.isEmpty()) inBlock(cells);
        else if (cells.size() > 1 && CODE.matcher(cells.get(1)).matches()) across(cells);
        else if (cells.size() == 1 && records == 0)
            throw Problem.of(
                            Fault.INVALID,
                            "{file} lists securities without values, as a Data License request does.",
                            file.place())
                    .advise("Import the reply to it.")
                    .refusal();
        else if (!first.equals("SECURITIES")) throw outOfForm();
    }

    /** Security, date and value. */
    private void inBlock(List<String> cells) {
        if (cells.size() < 2 || !cells.get(0).equals(block.get(0))) throw outOfForm();
        String date = date(cells.get(1));
        String value = value(block.get(1), cells.size() > 2 ? cells.get(2) : "");
        if (date.isEmpty() && value.isEmpty()) return;
        // A second value for a day gets a row of its own, and is judged as a repeated row of any file is.
        days.compute(
                        cells.get(0) + "\n" + date,
                        (key, day) -> day != null && day.get(block.get(1)).isEmpty()
                                ? day
                                : table.add(line).set("id", cells.get(0)).set("date", date))
                .set(block.get(1), value, line);
    }

    /** Security, return code, count of fields, in a history the date, and the values. */
    private void across(List<String> cells) {
        records++;
        if (!cells.get(1).equals("0")) {
            failed.add(cells.get(0) + " (" + meaning(cells.get(1)) + ")");
            return;
        }
        boolean history = program().equals("gethistory");
        int from = history ? 4 : 3;
        if (cells.size() != from + fields.size()) throw outOfForm();
        Records.Entry entry = table.add(line).set("id", cells.get(0));
        if (history) entry.set("date", date(cells.get(3)));
        for (int at = 0; at < fields.size(); at++)
            entry.set(fields.get(at), value(fields.get(at), cells.get(from + at)));
    }

    private String value(String field, String cell) {
        if (WITHHELD.contains(cell)) withheld.add(line);
        if (WITHHELD.contains(cell) || cell.equals("N.A.")) return "";
        return DATE_FIELD.matcher(field).matches() ? date(cell) : cell;
    }

    /** Year first, if DATEFORMAT gives the order. Otherwise it is settled as in any other file. */
    private String date(String cell) {
        String format = settings.getOrDefault("DATEFORMAT", "").toLowerCase(Locale.ROOT);
        List<String> order =
                DATE_PART.matcher(format).results().map(MatchResult::group).toList();
        if (order.size() != 3 || order.contains("mmm") || !cell.matches("[\\d/.-]+")) return cell;
        String[] parts = cell.split("[/.-]", -1);
        if (parts.length != 3 && cell.length() != String.join("", order).length()) return cell;
        Map<Character, String> found = new HashMap<>();
        for (int at = 0, from = 0; at < 3; from += order.get(at++).length())
            found.put(
                    order.get(at).charAt(0),
                    parts.length == 3
                            ? parts[at]
                            : cell.substring(from, from + order.get(at).length()));
        String year = found.getOrDefault('y', "");
        if (year.length() == 2) year = (year.compareTo("70") < 0 ? "20" : "19") + year;
        return year + "-" + found.get('m') + "-" + found.get('d');
    }

    private Records finished() {
        if (section != Section.END)
            throw Problem.of(
                            Fault.INVALID,
                            "{file} is cut short: it ends on line {line}, before END-OF-DATA.",
                            file.place(),
                            line)
                    .advise("Download it again.")
                    .refusal();
        if (table.entries().isEmpty())
            throw Problem.of(
                            Fault.INVALID,
                            "{file} is a Data License reply with no values{reasons}.",
                            file.place(),
                            failed.isEmpty()
                                    ? Phrase.EMPTY
                                    : Phrase.of(": {securities}", Words.some(List.copyOf(failed), 6)))
                    .advise("Check the request's securities, fields and dates.")
                    .refusal();
        if (!failed.isEmpty())
            table.warn(Problem.of(
                            Fault.PASSED_OVER,
                            "Bloomberg sent no data for {securities}.",
                            Words.some(List.copyOf(failed), 12))
                    .advise("Mend the request, and import its reply too."));
        if (withheld.count() > 0)
            table.warn(Problem.of(
                            Fault.PASSED_OVER,
                            "Bloomberg withheld values (N.S., N.D. or FLD UNKNOWN) in {rows}.",
                            withheld.toString())
                    .advise("Check the fields' names, and what the account may download."));
        return table;
    }

    private void requireNoOpenBlock() {
        if (!block.isEmpty())
            throw Problem.of(
                            Fault.INVALID,
                            "the block of {security} has no END SECURITY, so some of it may be missing.",
                            block.get(0))
                    .at(file.place().row(line))
                    .advise("Download the reply again.")
                    .refusal();
    }

    private Refusal outOfForm() {
        return Problem.of(
                        Fault.INVALID,
                        "this row does not have the security and the fields that the Data License reply announces.")
                .at(file.place().row(line))
                .advise("Import the reply as Bloomberg sent it.")
                .refusal();
    }

    private static String meaning(String code) {
        return "return code " + code
                + switch (code) {
                    case "10" -> ", unknown security";
                    case "11" -> ", restricted security";
                    case "-10" -> ", the start is after the end";
                    case "-12", "-13", "-14" -> ", no such field for it";
                    default -> "";
                };
    }
}
