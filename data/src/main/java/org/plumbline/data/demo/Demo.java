package org.plumbline.data.demo;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instrument;

/**
 * Made-up data for all the built-in indices, from a fixed seed, as the files that a user would import.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Demo {
    public static final LocalDate LAST_DAY = DemoWorld.END;
    private final DemoWorld world = new DemoWorld();
    private final Catalog catalog = new Catalog(List.of());
    private final Definition basket = catalog.definition("SOLTARES");

    public Demo() {
        SelectionRules factor =
                catalog.definition("SOLGREP").terms().findSelection().orElseThrow();
        new DemoCompanies(
                        world,
                        factor.industryGroups().keySet().stream()
                                .sorted()
                                .map(Words::capital)
                                .toList())
                .write();
        namedInstruments();
        currencies();
        rates();
        List.of("US,30", "GB,20", "JP,15.315", "DE,26.375", "CH,35", "AU,15", "IT,26", "HK,0", "IE,25", "LU,15")
                .forEach(rate -> world.files.add(Kind.WITHHOLDING, "2005-01-01", rate));
    }

    /** The content of the demo's market files, by their names. */
    public Map<String, byte[]> files() {
        return world.files.contents();
    }

    /** A weight file for the last two years of SOLTARES. */
    public byte[] weights() {
        Random random = new Random(20_191_025);
        List<Weighting.Component> components = basket.weighting().orElseThrow().components().stream()
                .filter(component -> !component.id().equals("GB0007990962"))
                .toList();
        StringBuilder file = new StringBuilder("rebalance_date,id,weight\n");
        for (Adjustment adjustment : basket.schedule()
                .orElseThrow()
                .between(
                        DemoWorld.END.minusYears(2),
                        DemoWorld.END,
                        new BusinessDays(basket.calendar(), new Calendars(Map.of())))) {
            int[] basisPoints = components.stream()
                    .mapToInt(component -> (int) (component.weight() * 10_500) + 10 * random.nextInt(21) - 100)
                    .toArray();
            basisPoints[0] += 10_000 - Arrays.stream(basisPoints).sum();
            for (int at = 0; at < basisPoints.length; at++) {
                file.append(adjustment.adjustmentDay())
                        .append(',')
                        .append(components.get(at).id())
                        .append(',')
                        .append(Decimals.fixed(basisPoints[at] / 1e4, 4))
                        .append('\n');
            }
        }
        return file.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** A file for SOLTARES with a mistyped ISIN, a share that has merged, a row that stands twice and a wrong sum. */
    public static byte[] faultyWeights() {
        List<Weighting.Component> components = new Catalog(List.of())
                .definition("SOLTARES")
                .weighting()
                .orElseThrow()
                .components();
        return Stream.concat(components.stream(), Stream.of(components.get(components.size() - 1)))
                .map(component -> component.id().replace("GB0002869419", "GB0002869491") + ","
                        + Decimals.percent(component.weight(), 2) + "\n")
                .collect(Collectors.joining("", "ISIN,Weight\n", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** The basket's components and the two funds. */
    private void namedInstruments() {
        for (Instrument instrument : BuiltIns.instruments()) {
            boolean listed = instrument.unit().factor() < 1;
            boolean fund = instrument.attribute("ric").isEmpty();
            DemoShare share = new DemoShare(
                    world,
                    instrument.id(),
                    listed ? "XLON" : fund ? "TARGET" : "LUXBANKS",
                    world.day(fund ? "2016-06-01" : "2008-08-01"),
                    world.between(1, 3) * (listed ? 250 : 60));
            share.beta = fund ? 1.15 : world.between(0.7, 1.1);
            share.noise = listed ? 0.011 : 0.003;
            share.payout = listed ? 0.035 : 0;
            switch (instrument.id()) {
                case "GB0007990962" -> share.remove(EventType.MERGER, world.day("2023-03-06"), "", "");
                case "GB00B5ZN1N88" -> share.plan(EventType.RIGHTS, world.day("2017-03-13"));
                case "GB0002869419" -> share.plan(EventType.SPLIT, world.day("2021-05-17"));
                case "IE00B81TMV64" -> share.skipCloses(world.day("2019-08-15"), world.day("2019-08-15"));
                case "LU0497418391" -> share.skipCloses(world.day("2022-10-07"), world.day("2022-10-14"));
                default -> {}
            }
            share.write();
            if (instrument.id().equals("LU0497418391")) {
                world.files.add(
                        Kind.DECISIONS,
                        "2022-10-14",
                        "SOLTVS1",
                        "estimate",
                        "Synthetic: no NAV in the cut-off period",
                        share.id,
                        "",
                        Decimals.fixed(share.lastSkipped, 2));
            }
        }
        world.files.add(
                Kind.DECISIONS,
                "2018-11-26",
                "SOLTVS1",
                "disrupted_day",
                "Synthetic: the NAV was withdrawn",
                "IE00B81TMV64",
                "",
                "");
        world.files.add(
                Kind.DECISIONS,
                "2021-05-19",
                "SOLTVS1",
                "fund_exposure_event",
                "Synthetic: the issuer gave notice",
                "",
                "",
                "");
    }

    private void currencies() {
        new TreeMap<>(Map.of("USD", 1.22, "GBP", 0.82, "JPY", 132.0, "CHF", 1.15, "AUD", 1.55, "HKD", 9.5))
                .forEach((currency, usual) -> {
                    double away = 0;
                    for (int day = 0; day < world.dates.size(); day++) {
                        away = 0.998 * away + 0.005 * world.random.nextGaussian();
                        if (world.sessions("TARGET").get(day))
                            world.files.add(
                                    Kind.FX,
                                    world.texts.get(day),
                                    "EUR",
                                    currency,
                                    Decimals.fixed(usual * Math.exp(away), 4));
                    }
                });
    }

    private void rates() {
        rate("EURIBOR3M", "2008-08-01", "2026-12-31", -0.3);
        rate("GBP3M", "2008-08-01", "2021-12-31", 0.7);
        rate("USD3M", "2008-08-01", "2023-06-30", 0.9);
        rate("EONIA", "2016-06-01", "2021-12-31", -0.4);
        rate("ESTR", "2019-10-01", "2026-12-31", -0.5);
        rate("SONIA", "2021-06-01", "2026-12-31", 0.6);
        rate("SOFR", "2023-01-02", "2026-12-31", 0.7);
        world.files.add(
                Kind.DECISIONS,
                "2022-01-03",
                "SOLTVS1",
                "rate_successor",
                "Synthetic: EONIA ended",
                "EONIA",
                "ESTR",
                0.085);
        world.files.add(
                Kind.DECISIONS,
                "2022-01-03",
                "SOLTARES",
                "rate_successor",
                "Synthetic: sterling LIBOR ended",
                "GBP3M",
                "SONIA",
                0.1193);
        world.files.add(
                Kind.DECISIONS,
                "2023-07-03",
                "SOLTARES",
                "rate_successor",
                "Synthetic: dollar LIBOR ended",
                "USD3M",
                "SOFR",
                0.26161);
    }

    /** High in 2008, low for a long time, and high again from 2023. */
    private void rate(String id, String from, String to, double low) {
        double away = 0;
        for (int day = world.day(from);
                day < world.dates.size() && world.texts.get(day).compareTo(to) <= 0;
                day++) {
            away = 0.99 * away + 0.008 * world.random.nextGaussian();
            double cycle = 4 / (1 + Math.exp((day - world.day("2009-01-02")) / 40.0))
                    + 3.5 / (1 + Math.exp((world.day("2022-12-01") - day) / 60.0));
            if (world.sessions("TARGET").get(day))
                world.files.add(Kind.RATES, world.texts.get(day), id, Decimals.fixed(low + cycle + away, 3));
        }
    }
}
