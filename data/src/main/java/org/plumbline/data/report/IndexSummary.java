package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.PublishedChange;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Holding;

/** The first page of one index's report. */
record IndexSummary(
        Workspace workspace,
        State state,
        Period period,
        LevelComparison compared,
        Activity activity,
        List<Holding> holdings,
        Governance governance) {
    void write(SummarySheet summary) {
        Definition definition = period.definition().on(period.to());
        Life life = period.definition().life();
        summary.title(definition.name(), "Report to the oversight committee, " + period.from() + " to " + period.to());
        summary.heading("The index");
        summary.fact(
                "Identifiers", definition.id() + (definition.isin().isEmpty() ? "" : ", ISIN " + definition.isin()));
        summary.fact(
                "Type",
                Words.capital(Words.key(definition.returnType())) + " return in " + definition.currency() + ", "
                        + Decimals.plain(definition.baseLevel()) + " on " + definition.start());
        summary.fact("Guideline", definition.guideline());
        if (life.launch() != null)
            summary.fact(
                    "Launch",
                    life.launch() + (life.isBackTested(period.from()) ? ". Earlier levels are back-tested." : ""));
        summary.fact(
                "Amended from",
                Words.some(
                        life.inForce(period.to()).stream()
                                .map(made -> made.from().toString())
                                .toList(),
                        6));
        summary.fact(
                "Definition and data",
                Words.capital(state.catalog().version(definition.id())) + "; data as of import "
                        + state.data().imports().last());
        summary.fact("Published", governance.publishedUntil());
        performance(summary);
        againstPublished(summary);
        summary.heading("Level");
        List<LocalDate> dates = period.run().dates().subList(period.first(), period.last() + 1);
        Function<Predicate<LocalDate>, Double[]> path = shown -> dates.stream()
                .map(date -> shown.test(date)
                        ? (Double) period.run().level(period.run().indexOf(date))
                        : null)
                .toArray(Double[]::new);
        boolean differs = !compared.between(period.from(), period.to()).isEmpty();
        List<SummarySheet.Curve> curves = new ArrayList<>(List.of(new SummarySheet.Curve(
                definition.id() + (differs ? ", calculated" : ""), "B", path.apply(date -> true))));
        // The back-tested part is drawn over the whole.
        if (life.isBackTested(period.from()))
            curves.add(new SummarySheet.Curve("Back-tested", "F", path.apply(life::isBackTested)));
        if (differs) curves.add(new SummarySheet.Curve("As published", "E", published(dates)));
        summary.chart(dates, curves);
        composition(summary);
        summary.attention(governance.attention(), "the sheet Data findings");
        summary.footnote("The sheet Levels recomputes every level from this workbook's own inputs. "
                + Spreadsheet.provenance(workspace, state));
    }

    /** Null for a day without a published level. */
    private Double[] published(List<LocalDate> dates) {
        Map<LocalDate, Oversight.Published> published = workspace
                .oversight()
                .published(workspace.state(), period.definition().id());
        return dates.stream()
                .map(date -> Optional.ofNullable(published.get(date))
                        .map(Oversight.Published::level)
                        .orElse(null))
                .toArray(Double[]::new);
    }

    /** Where the levels that the figures above rest on are not the published ones. */
    private void againstPublished(SummarySheet summary) {
        Run run = period.run();
        LocalDate base = run.date(period.base());
        Stream.of(base, period.to())
                .distinct()
                .flatMap(date -> compared.on(date).stream())
                .forEach(day -> summary.fact(
                        "Published on " + day.date(), Words.capital(day.figures()) + ". " + day.kind() + "."));
        PublishedChange change = PublishedChange.between(run, compared, base, period.to());
        if (change.touchesCorrection())
            summary.figures(
                    "Return on published levels",
                    change.fraction(),
                    Styles.PERCENT,
                    "Correction carried forward, points",
                    change.step(),
                    Styles.places(period.definition().mostDecimals()));
    }

    private void performance(SummarySheet summary) {
        String level = Styles.places(period.definition().publishedDecimals());
        Run run = period.run();
        DoubleSummaryStatistics daily = period.dailyReturns();
        boolean differs =
                !compared.between(run.date(period.base()), period.to()).isEmpty();
        summary.heading("Performance and risk" + (differs ? ", on the calculated levels" : ""));
        summary.figures(
                "Level on " + run.date(period.base()),
                run.level(period.base()),
                level,
                "Volatility a year",
                period.volatility(),
                Styles.PERCENT);
        summary.figures(
                "Level on " + period.to(),
                run.level(period.last()),
                level,
                "Largest fall from a peak",
                period.largestFall(),
                Styles.PERCENT);
        summary.figures("Return", period.totalReturn(), Styles.PERCENT, "Worst day", daily.getMin(), Styles.PERCENT);
        summary.figures(
                "Return a year", period.annualReturn(), Styles.PERCENT, "Best day", daily.getMax(), Styles.PERCENT);
        summary.figures(
                "Days with a rebalance",
                (double) period.rebalances(),
                Styles.WHOLE,
                "Turnover, one-way",
                activity.turnover(),
                Styles.PERCENT);
        if (period.definition().schedule().isEmpty()) {
            summary.figures(
                    "Exposure at the end",
                    run.day(period.last()).holdings().get(0).weight(),
                    Styles.PERCENT,
                    "Target volatility",
                    run.rules(period.last()).terms().target(),
                    Styles.PERCENT);
        } else {
            summary.figures(
                    "Components at the end",
                    holdings.size(),
                    Styles.WHOLE,
                    "Calculation days",
                    period.size(),
                    Styles.WHOLE);
        }
    }

    private void composition(SummarySheet summary) {
        Map<String, Double> weights = holdings.stream()
                .collect(Collectors.toMap(held -> Activity.name(held.instrument()), Holding::weight, Double::sum));
        summary.lists(
                "Largest holdings",
                largest(weights, 7),
                Styles.PERCENT,
                "Largest contributors, in points",
                largest(activity.contributions(), 7),
                Styles.places(2));
        Function<Function<Instrument, String>, List<Map.Entry<String, Double>>> split = group -> {
            Map<String, Double> groups = holdings.stream()
                    .collect(Collectors.toMap(
                            held -> group.andThen(name -> name.isEmpty() ? "Not stated" : name)
                                    .apply(held.instrument()),
                            Holding::weight,
                            Double::sum));
            List<Map.Entry<String, Double>> shown = new ArrayList<>(largest(groups, groups.size() > 6 ? 5 : 6));
            if (shown.size() < groups.size())
                shown.add(Map.entry(
                        (groups.size() - shown.size()) + " others",
                        1 - shown.stream().mapToDouble(Map.Entry::getValue).sum()));
            return shown;
        };
        summary.lists(
                "By country",
                split.apply(Instrument::country),
                Styles.PERCENT,
                "By currency",
                split.apply(instrument -> instrument.unit().currency()),
                Styles.PERCENT);
    }

    /** The figures that are largest, whatever their sign. */
    private static List<Map.Entry<String, Double>> largest(Map<String, Double> figures, int most) {
        return new TreeMap<>(figures)
                .entrySet().stream()
                        .sorted(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue())))
                        .limit(most)
                        .toList();
    }
}
