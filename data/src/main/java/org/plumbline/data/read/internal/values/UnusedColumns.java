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
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.model.Words;

/** Names whatever a table or its user says that the reading does not use, since it could change what the numbers mean. */
record UnusedColumns(Layout layout, Remarks remarks) {
    private static final Pattern QUALIFIES = Pattern.compile(
            "\\b(units?|scale|scaling|factor|multipl\\w*|mult|nominal|currency|ccy|einheit|faktor|capital gains|adjusted|dividends?|splits?)\\b");

    void name() {
        Table table = layout.table();
        Set<Integer> used = layout.bindings().stream()
                .flatMap(binding -> binding.columns().values().stream())
                .collect(Collectors.toCollection(HashSet::new));
        used.addAll(table.filters().keySet());
        List<String> unread = IntStream.range(0, table.header().width())
                .filter(column ->
                        !used.contains(column) && !table.header().cell(column).isEmpty())
                .mapToObj(table::title)
                .filter(title -> !Headers.is("harmless", title.replaceFirst("^\\S+ (?=Open$|High$|Low$)", "")))
                .toList();
        List<String> doubtful = unread.stream().filter(this::isDoubtful).toList();
        if (!doubtful.isEmpty())
            remarks.warn(table.where() + " was read as " + layout.kind() + ", without the " + columns(doubtful)
                    + ". Check that this leaves the numbers their meaning; --map reads a column.");
        List<String> others =
                unread.stream().filter(title -> !doubtful.contains(title)).toList();
        if (!others.isEmpty()) remarks.note(table.where() + ": passed over the " + columns(others) + ".");
        values();
        flags(used);
    }

    private boolean isDoubtful(String title) {
        if (layout.table().options().mapping().entrySet().stream()
                .anyMatch(mapped -> mapped.getValue().isEmpty() && Headers.is(mapped.getKey(), title))) return false;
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

    /** What the headers of the numbers say beyond their names. */
    private void values() {
        Table table = layout.table();
        for (Layout.Binding binding : layout.bindings()) {
            int close = binding.columns().getOrDefault(SeriesKey.CLOSE, Integer.MAX_VALUE);
            if (layout.kind() == Kind.PRICES
                    && (binding.constants().containsKey("adjusted")
                            || Headers.fieldOf(table.title(close)).equals("adjusted")))
                remarks.warn(
                        table.where()
                                + ": adjusted closes were read as if they were traded. An index that also applies their splits and dividends counts those twice.");
            if (layout.kind() == Kind.PRICES
                    && Headers.is("unadjusted", table.title(close))
                    && table.titles().stream().anyMatch("close"::equalsIgnoreCase)
                    && (binding.columns().containsKey(SeriesKey.VOLUME)
                            || binding.columns().containsKey("dividend")))
                remarks.warn(table.where() + ": the closes are those of " + table.title(close)
                        + ". Its volumes and dividends were read as they stand, and may be adjusted for splits.");
            if (layout.bindings().size() > 1) continue;
            binding.columns().forEach((field, column) -> {
                String unit = column < Line.SUPPLIED ? Headers.unitIn(table.title(column)) : "";
                if (Cells.folded(unit)
                                .matches(
                                        ".*(\\b1?000s?\\b|\\b100\\b|thousand|million|billion|tsd|mio|mrd|cents?\\b).*|[kmb]|mm|mn|bn")
                        && !Cells.folded(unit).matches("per ?cent"))
                    remarks.warn(table.where() + ": the header " + table.title(column)
                            + " gives a scale, and the numbers were stored as they stand. Multiply them out first.");
            });
        }
    }

    private void flags(Set<Integer> used) {
        Table table = layout.table();
        table.options().mapping().forEach((field, header) -> {
            if (!header.isEmpty() && !used.contains(table.find(header)))
                remarks.warn(table.where() + ": --map " + field + "=" + header + " was not used, since "
                        + (table.find(header) < 0
                                ? "it has no such column."
                                : layout.kind() + " have no column " + field + "."));
        });
        table.options().pairs(ReadOptions.Option.FILL).stream()
                .map(Map.Entry::getKey)
                .filter(field -> !used.contains(table.supplied(field)))
                .forEach(field -> remarks.warn(table.where() + ": --fill " + field + " was not used, since "
                        + (Layout.fields(layout.kind()).contains(field)
                                ? "it has that column."
                                : layout.kind() + " have no such column.")));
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
