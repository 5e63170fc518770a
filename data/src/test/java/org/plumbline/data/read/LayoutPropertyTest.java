package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;

/** Known series, written in random mixes of layouts, are read back exactly or refused. */
class LayoutPropertyTest extends Lab {
    private static final List<String> IDS = List.of("AAA", "BBB", "PPP");
    private static final List<LocalDate> DAYS = weekdays("2024-03-04", 12);

    private enum Shape {
        LONG,
        WIDE,
        FIELDS_OVER_TICKERS,
        TICKERS_OVER_FIELDS,
        CODES,
        BLOCKS,
        TITLED_BLOCKS,
        TRANSPOSED
    }

    private Random random = new Random(0);
    private int dateForm;
    private boolean comma;
    private boolean inPounds;

    @Test
    void everyMixIsReadExactlyOrRefused() {
        load("id,currency,exchange\nAAA,EUR,XETR\nBBB,USD,XNYS\nPPP,GBp,XLON\n");
        Map<Shape, Integer> read = new EnumMap<>(Shape.class);
        for (int seed = 0; seed < 480; seed++) {
            random = new Random(seed * 7919L);
            Shape shape = Shape.values()[seed % Shape.values().length];
            dateForm = random.nextInt(6);
            comma = random.nextInt(3) == 0;
            inPounds = (shape == Shape.LONG || shape == Shape.CODES) && random.nextBoolean();
            Map<String, NavigableMap<LocalDate, Double>> truth = series();
            String text = dress(rows(shape, truth));
            ImportPlan plan = workspace.prepare(Map.of(file("mix.csv", text), ReadOptions.NONE), Progress.NONE);
            if (!plan.problems().isEmpty()) continue;
            List<String> expected = new ArrayList<>();
            truth.forEach((id, closes) ->
                    closes.forEach((date, close) -> expected.add(date + "," + id + "," + Decimals.plain(close))));
            assertThat(export(workspace.importer("tester").preview(plan), Kind.PRICES).stream()
                            .map(row -> row.substring(0, row.lastIndexOf(','))))
                    .as("seed %d%n%s", seed, text)
                    .containsExactlyInAnyOrderElementsOf(expected);
            read.merge(shape, 1, Integer::sum);
        }
        assertThat(read)
                .hasSize(Shape.values().length)
                .allSatisfy((shape, count) -> assertThat(count).as(shape.name()).isGreaterThan(35));
    }

    private Map<String, NavigableMap<LocalDate, Double>> series() {
        Map<String, NavigableMap<LocalDate, Double>> all = new LinkedHashMap<>();
        List<String> ids = new ArrayList<>(IDS);
        Collections.shuffle(ids, random);
        for (String id : ids.subList(0, 2 + random.nextInt(2))) {
            NavigableMap<LocalDate, Double> closes = new TreeMap<>();
            DAYS.stream()
                    .filter(day -> closes.size() < 2 || random.nextInt(4) > 0)
                    .skip(random.nextInt(2))
                    .forEach(day -> closes.put(day, (1000 + random.nextInt(900_000)) / 100.0));
            all.put(id, closes);
        }
        return all;
    }

    private List<List<String>> rows(Shape shape, Map<String, NavigableMap<LocalDate, Double>> truth) {
        List<String> ids = List.copyOf(truth.keySet());
        List<String> fields =
                new ArrayList<>(List.of("Close", "Open", "Adj Close", "Volume").subList(0, 1 + random.nextInt(4)));
        Collections.shuffle(fields, random);
        List<LocalDate> days = new ArrayList<>(DAYS);
        if (random.nextBoolean()) Collections.reverse(days);
        boolean merged = random.nextBoolean();
        List<List<String>> rows = new ArrayList<>();
        switch (shape) {
            case LONG -> {
                rows.add(row(List.of("Date", "Ticker", "Currency"), fields));
                days.forEach(day -> ids.forEach(id -> rows.add(row(
                        List.of(date(day, id), id, unit(id)),
                        fields.stream()
                                .map(field -> cell(truth, id, day, field))
                                .toList()))));
            }
            case WIDE, CODES -> {
                if (shape == Shape.CODES)
                    rows.add(row(
                            List.of("Name"),
                            ids.stream()
                                    .map(id -> id + " CO - UNADJUSTED PRICE")
                                    .toList()));
                rows.add(row(
                        List.of(shape == Shape.CODES ? "Code" : "Date"),
                        ids.stream()
                                .map(id -> shape == Shape.CODES ? id + "(UP)" : id)
                                .toList()));
                if (shape == Shape.CODES)
                    rows.add(row(
                            List.of("CURRENCY"), ids.stream().map(this::unit).toList()));
                days.forEach(day -> rows.add(row(
                        List.of(date(day, "")),
                        ids.stream().map(id -> cell(truth, id, day, "Close")).toList())));
            }
            case FIELDS_OVER_TICKERS, TICKERS_OVER_FIELDS -> {
                boolean byField = shape == Shape.FIELDS_OVER_TICKERS;
                List<String> outer = byField ? fields : ids;
                List<String> inner = byField ? ids : fields;
                rows.add(row(
                        List.of(merged ? "" : byField ? "Price" : "Ticker"),
                        outer.stream()
                                .flatMap(name ->
                                        inner.stream().map(below -> merged && !below.equals(inner.get(0)) ? "" : name))
                                .toList()));
                rows.add(row(
                        List.of(merged ? "Date" : byField ? "Ticker" : "Price"),
                        outer.stream().flatMap(name -> inner.stream()).toList()));
                if (!merged) rows.add(List.of("Date"));
                days.forEach(day -> rows.add(row(
                        List.of(date(day, "")),
                        outer.stream()
                                .flatMap(name -> inner.stream()
                                        .map(below -> cell(truth, byField ? below : name, day, byField ? name : below)))
                                .toList())));
            }
            case BLOCKS, TITLED_BLOCKS -> {
                List<String> own = shape == Shape.BLOCKS ? List.of("Close") : fields;
                List<String> gap = merged ? List.of("") : List.of();
                if (shape == Shape.TITLED_BLOCKS)
                    rows.add(ids.stream()
                            .flatMap(id -> row(List.of(id), Collections.nCopies(own.size() + gap.size(), "")).stream())
                            .toList());
                rows.add(ids.stream()
                        .flatMap(id ->
                                row(row(List.of("Date"), shape == Shape.BLOCKS ? List.of(id) : own), gap).stream())
                        .toList());
                for (int at = 0; at < days.size(); at++) {
                    List<String> line = new ArrayList<>();
                    for (String id : ids) {
                        Optional<LocalDate> day = days.stream()
                                .filter(truth.get(id)::containsKey)
                                .skip(at)
                                .findFirst();
                        line.add(day.map(known -> date(known, id)).orElse(""));
                        own.forEach(field -> line.add(
                                day.map(known -> cell(truth, id, known, field)).orElse("")));
                        line.addAll(gap);
                    }
                    rows.add(line);
                }
            }
            case TRANSPOSED -> {
                rows.add(
                        row(List.of(""), days.stream().map(day -> date(day, "")).toList()));
                ids.forEach(id -> rows.add(row(
                        List.of(id),
                        days.stream().map(day -> cell(truth, id, day, "Close")).toList())));
            }
        }
        return rows;
    }

    private String dress(List<List<String>> rows) {
        String separator = comma ? ";" : List.of(",", "\t", ";").get(random.nextInt(3));
        String margin = random.nextInt(4) == 0 ? separator : "";
        List<String> titles = List.of(
                "",
                "",
                "Closing prices\n",
                "Level:" + separator + "Price\n\n",
                "As of" + separator + "Close\n\n",
                "Report" + separator + "Prices of March\n");
        return titles.get(random.nextInt(titles.size()))
                + rows.stream()
                        .map(row -> margin + String.join(separator, row) + "\n")
                        .collect(Collectors.joining())
                + (random.nextInt(3) == 0 ? "\nSource: a vendor\n" : "");
    }

    private String unit(String id) {
        return id.equals("PPP") ? (inPounds ? "GBP" : "GBX") : id.equals("AAA") ? "EUR" : "USD";
    }

    private String cell(Map<String, NavigableMap<LocalDate, Double>> truth, String id, LocalDate day, String field) {
        Double close = truth.get(id).get(day);
        if (close == null) return List.of("", "NA", "#N/A N/A").get(random.nextInt(3));
        if (field.equals("Volume")) return String.valueOf(random.nextInt(90_000));
        String text = !field.equals("Close")
                ? Decimals.fixed(close * 0.9, 2)
                : unit(id).equals("GBP") ? Decimals.fixed(close / 100, 4) : Decimals.fixed(close, 2);
        return comma ? text.replace('.', ',') : text;
    }

    /** The last form is the exchange's own midnight, in UTC. */
    private String date(LocalDate day, String id) {
        return switch (dateForm) {
            case 0 -> day.toString();
            case 1 -> day.format(DateTimeFormatter.ofPattern("dd/MM/uuuu", Locale.ROOT));
            case 2 -> day.format(DateTimeFormatter.ofPattern("M/d/uuuu", Locale.ROOT));
            case 3 -> day.format(DateTimeFormatter.ofPattern("dd-MMM-uuuu", Locale.ENGLISH));
            case 4 -> day + " 00:00:00+09:00";
            default ->
                day.atStartOfDay(ZoneId.of(
                                id.equals("AAA") ? "Europe/Berlin" : id.equals("BBB") ? "America/New_York" : "UTC"))
                        .toInstant()
                        .toString();
        };
    }

    private static List<String> row(List<String> first, List<String> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }
}
