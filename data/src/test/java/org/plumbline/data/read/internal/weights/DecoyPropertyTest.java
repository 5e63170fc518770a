package org.plumbline.data.read.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.data.read.internal.weights.Party.MARCH;
import static org.plumbline.data.read.internal.weights.Party.OLD;
import static org.plumbline.data.read.internal.weights.Party.book;
import static org.plumbline.data.read.internal.weights.Party.weights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.read.internal.outcome.Candidate;
import org.plumbline.data.read.internal.outcome.WeightReading;

/** Workbooks of random layouts, in which other columns, tables and sheets vie with the weights that are meant. */
class DecoyPropertyTest {
    private static final int FILES = 600;
    private static final List<String> IDS = List.of("AAA", "BBB", "CCC", "DDD", "EEE");
    private static final List<String> ID_HEADERS = List.of("id", "Ticker", "Wertpapier", "Koodi", "銘柄");
    private static final List<String> MEANT = List.of(
            "Weight",
            "New weight",
            "Revised weight",
            "Zielgewicht",
            "Poids",
            "Ehdotus",
            "March",
            "2024-03-07",
            "提案",
            "Proposed");
    private static final List<String> DECOYS = List.of(
            "Weight",
            "Current weight",
            "Gewicht alt",
            "Benchmark",
            "2024-02-01",
            "February",
            "Nykyinen",
            "Target weight",
            "");
    private static final List<String> SHEETS =
            List.of("Weights", "Sheet1", "Data", "Tabelle2", "Previous", "New", "Copy");

    private final Random random = new Random(20_240_307);

    /** Weights in basis points, in the order of the ids, and the power of ten that they are written over. */
    private record Column(String header, List<Integer> points, int scale) {
        String cell(int sum) {
            return BigDecimal.valueOf(sum, scale).toPlainString();
        }
    }

    @Test
    void noneIsReadWrongWithoutAWarningAndMostAreReadRight() {
        int right = 0;
        for (int file = 0; file < FILES; file++) {
            Column meant = column(pick(MEANT), portfolio());
            List<String> sheets = workbook(meant);
            byte[] content = book(sheets.toArray(String[]::new));
            Map<String, Double> expected = IntStream.range(0, IDS.size())
                    .boxed()
                    .collect(Collectors.toMap(IDS::get, at -> meant.points().get(at) / 10_000.0));
            WeightReading reading = MARCH.read(content);
            String shown = String.join("\n", sheets);

            if (weights(reading).equals(expected)) right++;
            else
                assertThat(Stream.concat(reading.errors().stream(), reading.warnings().stream()))
                        .as(shown)
                        .anyMatch(problem -> problem.is(WeightFileFault.SEVERAL_WEIGHTS));
            assertThat(weights(reading)).as(shown).isNotEqualTo(OLD);
            assertThat(reading.chosen().filter(Candidate::isHidden)).as(shown).isEmpty();
            assertThat(reading.candidates())
                    .as(shown)
                    .anyMatch(candidate ->
                            weights(MARCH.read(content, candidate.options())).equals(expected));
        }
        assertThat(right).isGreaterThan(FILES * 7 / 10);
    }

    /** Each sheet's name, and then its rows. */
    private List<String> workbook(Column meant) {
        List<String> names = new ArrayList<>(SHEETS);
        Collections.shuffle(names, random);
        List<Column> columns = new ArrayList<>(List.of(meant));
        for (int more = random.nextInt(3); more > 0; more--) columns.add(decoy(random.nextInt(4) == 0 ? "~" : ""));
        if (random.nextBoolean()) columns.add(new Column("Price", portfolio(), 1));
        List<String> tables = new ArrayList<>(List.of(table(columns)));
        if (random.nextInt(6) == 0)
            tables.add(random.nextInt(2), table(new ArrayList<>(List.of(decoy(""), decoy("")))));
        List<List<String>> sheets = new ArrayList<>(List.of(List.of(names.get(0), String.join(" | | ", tables))));
        for (int more = random.nextInt(3); more > 0; more--) {
            String name = (random.nextInt(3) == 0 ? "~" : "") + names.get(more);
            sheets.add(List.of(
                    name,
                    random.nextBoolean() ? "Read me | Made-up data" : table(new ArrayList<>(List.of(decoy(""))))));
        }
        Collections.shuffle(sheets, random);
        return sheets.stream().flatMap(List::stream).toList();
    }

    private String table(List<Column> columns) {
        Collections.shuffle(columns, random);
        String margin = random.nextInt(4) == 0 ? "," : "";
        List<String> rows = new ArrayList<>();
        if (random.nextBoolean())
            rows.add(pick(List.of("Green Energy", "Rebalance day:,2024-03-07", "Sent:,2024-03-05 | ")));
        rows.add(margin + pick(ID_HEADERS) + ","
                + columns.stream().map(Column::header).collect(Collectors.joining(",")));
        boolean hasSections = random.nextInt(3) == 0;
        for (int at = 0; at < IDS.size(); at++) {
            if (hasSections && at % 3 == 0) rows.add(margin + (at == 0 ? "Shares" : "Funds"));
            rows.add(margin + row(IDS.get(at), columns, at, at + 1));
            if (hasSections && at == 2) rows.add(margin + row("Subtotal shares", columns, 0, 3));
            if (hasSections && at == 4) rows.add(margin + row("Summe Fonds", columns, 3, 5));
        }
        if (random.nextInt(3) == 0) rows.add(margin + row("Cash", columns, 0, 0));
        if (random.nextBoolean()) rows.add(margin + row("Total", columns, 0, IDS.size()));
        return String.join(" | ", rows);
    }

    private static String row(String label, List<Column> columns, int from, int to) {
        return columns.stream()
                .map(column -> column.cell(column.points().subList(from, to).stream()
                        .mapToInt(points -> points)
                        .sum()))
                .collect(Collectors.joining(",", label + ",", ""));
    }

    private Column decoy(String hidden) {
        return column(hidden + pick(DECOYS), random.nextBoolean() ? List.of(2500, 2500, 2500, 2500, 0) : portfolio());
    }

    private Column column(String header, List<Integer> points) {
        return new Column(header, points, pick(List.of(4, 4, 2, 0)));
    }

    private List<Integer> portfolio() {
        List<Integer> points =
                new ArrayList<>(random.ints(IDS.size() - 1L, 500, 2300).boxed().toList());
        points.add(10_000 - points.stream().mapToInt(each -> each).sum());
        return points;
    }

    private <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
