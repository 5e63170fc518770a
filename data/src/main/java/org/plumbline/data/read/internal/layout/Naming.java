package org.plumbline.data.read.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.internal.CurrencyCodes;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.review.Isin;

/**
 * Whose numbers a file of one series holds, by its title rows or its name.
 *
 * @param evidence where the id was found, to end a note with
 */
record Naming(String id, Phrase evidence) {
    private static final int SHORTEST_PART = 3;

    static Optional<Naming> of(List<Line> head, String fileName, Known known) {
        List<String> titled = DatedRows.find(head).map(DatedRows::above).orElse(List.of()).stream()
                .skip(1)
                .flatMap(line -> line.filled().stream())
                .map(Cells::text)
                .filter(cell ->
                        (known.isInstrument(cell) && Headers.fieldOf(cell).isEmpty() && !CurrencyCodes.has(cell))
                                || Isin.isValid(cell)
                                || Vendor.series(cell)
                                        .filter(series -> series.field().isEmpty()
                                                && series.name().matches("[A-Z0-9/.]+ ([A-Z0-9]+ )*\\w+"))
                                        .isPresent())
                .toList();
        if (titled.stream().map(known.instruments()::idOf).distinct().count() == 1)
            return Optional.of(new Naming(storedName(titled.get(0), known), Phrase.of("which its title names")));
        String stem = fileName.substring(fileName.lastIndexOf('/') + 1).replaceFirst("\\.\\w+$", "");
        Predicate<String> isName = text -> known.isInstrument(text) || Known.RATES.contains(text) || Isin.isValid(text);
        // A part of the name must be in capitals: "all_prices" is not about ALL.
        List<String> named = isName.test(stem)
                ? List.of(stem)
                : Arrays.stream(stem.split("[_ ()]+|-(?=\\d{4})"))
                        .filter(part -> part.length() >= SHORTEST_PART
                                && part.equals(part.toUpperCase(Locale.ROOT))
                                && !part.matches("\\d+")
                                && isName.test(part))
                        .distinct()
                        .toList();
        return named.size() == 1
                ? Optional.of(new Naming(storedName(named.get(0), known), Phrase.of("after which it is named")))
                : Optional.empty();
    }

    /**
     * The name to store the values under. An ISIN or a RIC stays as written, so that undoing it takes the values along.
     * If it has passed from one instrument to another, the id is used, since the whole file is of one instrument.
     */
    private static String storedName(String name, Known known) {
        String id = known.instruments().idOf(name);
        return known.instruments().hasPassedOn(name) || id.equalsIgnoreCase(name) ? id : name;
    }

    ReadOptions addTo(ReadOptions options) {
        ReadOptions named = options.with(ReadOptions.Option.ID, id);
        return Known.RATES.contains(id) && options.get(ReadOptions.Option.KIND).isEmpty()
                ? named.with(ReadOptions.Option.KIND, Kind.RATES.toString())
                : named;
    }
}
