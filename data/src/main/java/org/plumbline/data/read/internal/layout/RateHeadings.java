package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Quotation.Form;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/**
 * The rows above and below a table of exchange rates, read down each column.
 *
 * @param rows the nearest to the data first
 * @param labels the column of the dates, in which these rows have their labels
 */
record RateHeadings(List<Line> rows, int labels, String where) {
    /** The Federal Reserve's H.10 series. Those marked $US are in dollars, and the others per dollar. */
    private static final Pattern H10 = Pattern.compile("(?:H10/H10/)?RXI(\\$US)?_N\\.[A-Z]\\.([A-Z]+)");

    /** What the most telling of a column's cells says, with the units that any of them gives. */
    Optional<Quotation> of(int column) {
        List<Quotation> said = rows.stream()
                .flatMap(row -> Quotation.of(row.cell(column)).stream())
                .toList();
        Optional<Quotation> best =
                federalReserve(column, said).or(() -> said.stream().max(Comparator.comparing(Quotation::form)));
        return best.map(chosen -> {
            if (said.stream()
                    .anyMatch(other -> other.units() > 1
                            && other.form() != Form.MENTION
                            && !other.base().equals(chosen.base())))
                throw Problem.of(
                                Fault.AMBIGUOUS,
                                "the headings of {column} do not agree on the currency whose units are counted.",
                                title(column))
                        .at(Place.inFile(where))
                        .advise("Head it with one text, such as CHF per 100 JPY.")
                        .refusal();
            int units = said.stream()
                    .filter(other -> other.base().equals(chosen.base())
                            && (other.form() != Form.MENTION || chosen.form() == Form.MENTION))
                    .mapToInt(Quotation::units)
                    .max()
                    .orElse(0);
            return chosen.per(Math.max(units, unitsRow(column)));
        });
    }

    /** Whether a cell is a bank's code or an equation for just this pair, which no title overrules. */
    static boolean givesDirection(String cell, Quotation pair) {
        return H10.matcher(cell).matches()
                || Quotation.of(cell)
                        .filter(said -> said.isTelling()
                                && said.base().equals(pair.base())
                                && said.quote().equals(pair.quote()))
                        .isPresent();
    }

    /** The cell that names the column best. */
    String title(int column) {
        List<String> cells = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.stream()
                .filter(cell -> cell.length() <= 40 && Quotation.of(cell).isPresent())
                .max(Comparator.comparing(
                        cell -> Quotation.of(cell).orElseThrow().form()))
                .orElse(cells.isEmpty() ? "" : cells.get(0));
    }

    /** The units that a row of 1s and 100s gives a column, under whatever label; 0 if there is no such row. */
    int unitsRow(int column) {
        for (Line row : rows) {
            String cell = Cells.text(row.cell(column));
            String label = row.cell(labels);
            if (Cells.isNoValue(cell)) continue;
            if (Headers.is("unit_power", label) && cell.matches("[0-6]"))
                return (int) Math.pow(10, Integer.parseInt(cell));
            if (Headers.is("multiplier", label) && Quotation.units(cell) != 1 && !cell.equals("0"))
                throw Problem.of(
                                Fault.AMBIGUOUS,
                                "{column} has the multiplier {cell}, which could scale its rates or count the units that they are for.",
                                title(column),
                                Cells.quoted(cell))
                        .at(Place.inFile(where).row(row.number))
                        .advise(
                                "If it counts the units, label that row Units. Otherwise multiply the rates out, and remove it.")
                        .refusal();
            if (isOfUnits(row) && Quotation.of(cell).isEmpty()) return Quotation.units(cell);
        }
        return 0;
    }

    private boolean isOfUnits(Line row) {
        List<Integer> units = row.texts(row.width()).stream()
                .skip(labels + 1L)
                .filter(cell -> !Cells.isNoValue(cell))
                .map(Quotation::units)
                .toList();
        return units.stream().anyMatch(count -> count > 1)
                && 2 * units.stream().filter(count -> count > 0).count() >= units.size();
    }

    /** Its Currency row names the foreign currency. In older files that is USD for some, and Unit has the other. */
    private Optional<Quotation> federalReserve(int column, List<Quotation> said) {
        for (Line row : rows) {
            Matcher series = H10.matcher(row.cell(column));
            if (!series.matches()) continue;
            List<String> named = new ArrayList<>(Quotation.currenciesIn(series.group(2)));
            rows.stream()
                    .filter(other ->
                            Headers.is("currency", other.cell(labels)) || Headers.is("unit", other.cell(labels)))
                    .forEach(other -> named.addAll(Quotation.currenciesIn(other.cell(column))));
            said.forEach(other -> named.add(other.base()));
            return named.stream()
                    .filter(code -> !code.equals("USD"))
                    .findFirst()
                    .map(code -> series.group(1) != null
                            ? new Quotation(code, "USD", 0, Form.SERIES)
                            : new Quotation("USD", code, 0, Form.SERIES));
        }
        return Optional.empty();
    }
}
