package org.plumbline.data.read.internal.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.internal.problem.Problem;

/**
 * How a table holds data of one kind.
 *
 * @param bindings one for a long table or a single series; one per series for a wide table
 * @param named whether its values were found by their header, not merely as the only numbers
 */
public record Layout(
        Table table,
        Kind kind,
        Shape shape,
        List<Binding> bindings,
        boolean named,
        List<Problem> notes,
        Vendor vendor) {
    static final List<String> EVENT_EXTRAS = List.of("pay_date", "event_id", "status");

    /** Whether the rows or the headers say whose numbers they are. The lone header of an unknown series does not. */
    public boolean namesItsSeries(Known known) {
        Binding first = bindings.get(0);
        return bindings.size() > 1
                || !first.constants().containsKey(nameField(kind))
                || known.isInstrument(first.constants().getOrDefault(nameField(kind), ""))
                || Known.RATES.contains(first.constants().getOrDefault(nameField(kind), ""));
    }

    Layout noting(Problem note) {
        return new Layout(
                table,
                kind,
                shape,
                bindings,
                named,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                vendor);
    }

    /** Where each field of the kind comes from: a column of the table, or one text for every row. */
    public record Binding(Map<String, Integer> columns, Map<String, String> constants) {}

    /** The field that names a series of this kind. */
    public static String nameField(Kind kind) {
        return switch (kind) {
            case FX -> "pair";
            case LISTS -> "list";
            case WITHHOLDING -> "country";
            case OFFICIAL, DECISIONS -> "index";
            case HOLIDAYS -> "calendar";
            default -> "id";
        };
    }

    /** The field that holds the number of a series; empty for a kind that is no series of numbers. */
    public static String valueField(Kind kind) {
        return switch (kind) {
            case PRICES -> SeriesKey.CLOSE;
            case FX -> "rate";
            case RATES, WITHHOLDING -> "rate_percent";
            case DIVIDENDS -> "amount";
            case OFFICIAL -> "level";
            default -> "";
        };
    }

    /** The fields of a kind in Plumbline's own file format, and those that vendors add. */
    public static List<String> fields(Kind kind) {
        List<String> more = switch (kind) {
            case PRICES -> List.of("dividend", "split", "currency");
            case FX -> List.of("pair", "unit", "unit_power");
            case INSTRUMENTS -> List.of("from", "sedol", "bloomberg");
            case LISTS -> MemberHeaders.FIELDS;
            case DIVIDENDS -> EVENT_EXTRAS;
            case ACTIONS ->
                Stream.of(List.of("basis"), EVENT_EXTRAS, List.of("ratio_new", "ratio_old"))
                        .flatMap(List::stream)
                        .toList();
            default -> List.of();
        };
        return Stream.concat(kind.columns().stream(), more.stream()).toList();
    }
}
