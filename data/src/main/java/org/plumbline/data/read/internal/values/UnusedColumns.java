package org.plumbline.data.read.internal.values;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.EventHeaders;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/** Reports the columns, units and options that a reading does not use, since they could change what the numbers mean. */
record UnusedColumns(Layout layout, Remarks remarks, Set<Integer> consulted) {
    private static final Pattern QUALIFIES = Pattern.compile(
            "\\b(units?|scale|scaling|factor|multipl\\w*|mult|nominal|currency|ccy|einheit|faktor|capital gains|adjusted|dividends?|splits?)\\b");

    private static final Pattern SCALE = Pattern.compile(
            ".*(\\b1?000s?\\b|\\b100\\b|thousand|million|billion|tsd|mio|mrd|cents?\\b).*|[kmb]|mm|mn|bn");

    void report() {
        Table table = layout.table();
        Set<Integer> used = layout.bindings().stream()
                .flatMap(binding -> binding.columns().values().stream())
                .collect(Collectors.toCollection(HashSet::new));
        used.addAll(table.filters().keySet());
        used.addAll(consulted);
        List<String> unread = IntStream.range(0, table.header().width())
                .filter(column ->
                        !used.contains(column) && !table.header().cell(column).isEmpty())
                .mapToObj(table::title)
                .filter(title -> !Headers.is("harmless", title.replaceFirst("^\\S+ (?=Open$|High$|Low$)", "")))
                .toList();
        List<String> doubtful = unread.stream().filter(this::isDoubtful).toList();
        if (!doubtful.isEmpty())
            remarks.warn(Problem.of(
                            ReadFault.UNREAD_COLUMNS,
                            "{file} was read as {kind}, without the {columns}.",
                            table.place(),
                            layout.kind(),
                            columns(doubtful))
                    .advise("Check that this leaves the numbers their meaning; {flag} reads a column.", Flags.MAP));
        List<String> others =
                unread.stream().filter(title -> !doubtful.contains(title)).toList();
        if (!others.isEmpty())
            remarks.note(Problem.of(Fault.PASSED_OVER, "passed over the {columns}.", columns(others))
                    .at(table.place()));
        for (Layout.Binding binding : layout.bindings()) {
            if (layout.kind() == Kind.PRICES) warnOfAdjustments(binding);
            if (layout.bindings().size() == 1 && !binding.constants().containsKey("unit")) warnOfScales(binding);
        }
        warnOfUnusedMappings(used);
        warnOfUnusedFills(used);
    }

    private boolean isDoubtful(String title) {
        if (layout.table().options().mapping().entrySet().stream()
                .anyMatch(mapped -> mapped.getValue().isEmpty() && Headers.is(mapped.getKey(), title))) return false;
        // SDMX follows each code with its label.
        if (Headers.is("multiplier", title)
                && layout.bindings().get(0).columns().containsKey("unit_power")) return false;
        if (layout.kind() == Kind.FX && Headers.bare(title).matches("(base|quote)?currency")) return false;
        // Of several amounts the right one was chosen, or else there is a warning already.
        if (layout.kind() == Kind.DIVIDENDS
                && EventHeaders.isAmount(title)
                && (EventHeaders.isAdjustedAmount(title) || EventHeaders.isNetAmount(title))) return false;
        String field = Headers.fieldOf(title);
        boolean isPrice = field.equals("close") || field.equals("adjusted");
        if (layout.kind() == Kind.PRICES)
            return !isPrice
                    && !field.equals("other")
                    && QUALIFIES.matcher(Cells.folded(title).replace('_', ' ')).find();
        return (isPrice && layout.kind() == Kind.DIVIDENDS)
                || (layout.kind() != Kind.INSTRUMENTS
                        && QUALIFIES
                                .matcher(Cells.folded(title).replace('_', ' '))
                                .find());
    }

    private void warnOfAdjustments(Layout.Binding binding) {
        Table table = layout.table();
        String close = table.title(binding.columns().getOrDefault(SeriesKey.CLOSE, Line.ABSENT));
        if (binding.constants().containsKey("adjusted")
                || Headers.fieldOf(close).equals("adjusted"))
            remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "adjusted closes were read as if they were traded. An index that also applies their splits and dividends counts those twice.")
                    .at(table.place()));
        if (Headers.is("unadjusted", close)
                && table.titles().stream().anyMatch("close"::equalsIgnoreCase)
                && (binding.columns().containsKey(SeriesKey.VOLUME)
                        || binding.columns().containsKey("dividend")))
            remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the closes are those of {column}. Its volumes and dividends were read as they stand, and may be adjusted for splits.",
                            close)
                    .at(table.place()));
    }

    /** Warns of a header such as "Volume (thousands)". */
    private void warnOfScales(Layout.Binding binding) {
        Table table = layout.table();
        for (int column : binding.columns().values()) {
            String unit = column < Line.SUPPLIED ? Cells.folded(Headers.unitIn(table.title(column))) : "";
            if (SCALE.matcher(unit).matches() && !unit.matches("per ?cent"))
                remarks.warn(Problem.of(
                                Fault.ASSUMED,
                                "the header {column} gives a scale, and the numbers were stored as they stand.",
                                table.title(column))
                        .at(table.place())
                        .advise("Multiply them out first."));
        }
    }

    private void warnOfUnusedMappings(Set<Integer> used) {
        Table table = layout.table();
        table.options().mapping().forEach((field, header) -> {
            if (header.isEmpty() || used.contains(table.find(header))) return;
            warnOfUnused(
                    Flags.map(field, header),
                    table.find(header) < 0
                            ? Phrase.of("it has no such column")
                            : Phrase.of("{kind} have no column {field}", layout.kind(), field));
        });
    }

    private void warnOfUnusedFills(Set<Integer> used) {
        Table table = layout.table();
        for (Map.Entry<String, String> fill : table.options().pairs(Option.FILL)) {
            String field = fill.getKey();
            if (used.contains(table.supplied(field))) continue;
            warnOfUnused(
                    Flags.of(Option.FILL, field),
                    Layout.fields(layout.kind()).contains(field)
                            ? Phrase.of("it has that column")
                            : Phrase.of("{kind} have no such column", layout.kind()));
        }
    }

    private void warnOfUnused(Term flag, Phrase reason) {
        remarks.warn(Problem.of(Fault.PASSED_OVER, "{flag} was not used, since {reason}.", flag, reason)
                .at(layout.table().place()));
    }

    private static String columns(List<String> titles) {
        return (titles.size() == 1 ? "column " : "columns ")
                + Words.some(
                        titles.stream()
                                .map(title -> title.length() > 50 ? title.substring(0, 47) + "..." : title)
                                .toList(),
                        12);
    }
}
