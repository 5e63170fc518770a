package org.plumbline.data.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.PublishedChange;
import org.plumbline.data.report.internal.HappeningSheets;
import org.plumbline.data.report.internal.HappeningTable;
import org.plumbline.data.report.internal.PrintedSheet;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Holding;

/** The first sheet of one index's report. */
record IndexSummary(
        Workspace workspace,
        State state,
        Period period,
        LevelComparison compared,
        Activity activity,
        Constituents constituents) {
    private static final int LOWEST_CHART = 130;
    private static final int TALLEST_CHART = 260;
    private static final int USUAL_CHART = 180;
    private static final int LONGEST_LIST = 7;

    private record Figure(String label, double value, String format) {}

    /** It has to be made before the other sheets, and is written after them. */
    static SummarySheet sheet(Spreadsheet spreadsheet) {
        return new SummarySheet(spreadsheet, 25, 10, 10, 13, 11, 11, 11, 15);
    }

    void write(SummarySheet summary, Attention attention, List<HappeningSheets.Shared> happenings) {
        Definition definition = period.definition().on(period.to());
        Headline headline = Headline.of(state, period, compared);
        summary.title(definition.name(), "Report to the oversight committee, " + period.from() + " to " + period.to());
        new AttentionBlock(happenings, 1)
                .write(
                        summary,
                        new HappeningTable(1, 0, 6, 1),
                        attention.isEverPublished(period)
                                ? "Every day was published, and no exception is on record."
                                : "No exception is on record.",
                        attention.caveats(period, compared));
        new ReturnsTable(definition.id(), headline, Yardstick.of(state, period, headline)).write(summary.page());
        performance(summary.page(), headline);
        againstPublished(summary, headline);
        chart(summary);
        facts(summary, definition);
        composition(summary.page());
        summary.signOff(workspace.oversight().administrator(), LocalDate.now(ZoneId.systemDefault()));
        summary.footnote("The sheet Levels recomputes every level from this workbook's own inputs. "
                + Spreadsheet.provenance(workspace, state));
    }

    private void facts(SummarySheet summary, Definition definition) {
        Life life = period.definition().life();
        summary.page().keepTogether(130);
        summary.heading("The index");
        summary.fact(
                "Identifiers", definition.id() + (definition.isin().isEmpty() ? "" : ", ISIN " + definition.isin()));
        summary.fact(
                "Type",
                Words.capital(Words.key(definition.returnType())) + " return in " + definition.currency() + ", "
                        + Decimals.plain(definition.baseLevel()) + " on " + definition.start());
        summary.fact("Rules", Formula.describe(definition).inWords(definition.terms()));
        summary.fact("Guideline", definition.guideline());
        summary.fact("Launch", Objects.toString(life.launch(), ""));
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
        List<Publication> publications = workspace.oversight().publications(workspace.state(), definition.id());
        summary.fact(
                "Published",
                publications.stream()
                        .map(Publication::to)
                        .max(Comparator.naturalOrder())
                        .map(to -> "Up to " + to + ", in " + Words.count(publications.size(), "publication"))
                        .orElse("Never"));
    }

    private void chart(SummarySheet summary) {
        Life life = period.definition().life();
        List<LocalDate> dates = period.run().dates().subList(period.first(), period.last() + 1);
        Function<Predicate<LocalDate>, Double[]> path = shown -> dates.stream()
                .map(date -> shown.test(date)
                        ? (Double) period.run().level(period.run().indexOf(date))
                        : null)
                .toArray(Double[]::new);
        boolean differs = !compared.between(period.from(), period.to()).isEmpty()
                || (compared.publishedTo().isPresent() && compared.isUnpublished(period.to()));
        List<SummarySheet.Curve> curves = new ArrayList<>(List.of(new SummarySheet.Curve(
                period.definition().id() + (differs ? ", calculated" : ""), "B", path.apply(date -> true))));
        // The back-tested part is drawn over the whole.
        if (life.isBackTested(period.from()))
            curves.add(new SummarySheet.Curve("Back-tested", "F", path.apply(life::isBackTested)));
        if (differs) {
            Track published =
                    Track.published(workspace.state(), period.definition().id());
            curves.add(new SummarySheet.Curve(
                    "As published",
                    "E",
                    dates.stream().map(published.levels()::get).toArray(Double[]::new)));
        }
        // It fills the first page if it can, below its heading.
        double room = summary.page().room() - 26;
        summary.chart("Level", dates, curves, room < LOWEST_CHART ? USUAL_CHART : Math.min(room, TALLEST_CHART));
    }

    /** Where a level at either end of the period is not both published and calculated. */
    private void againstPublished(SummarySheet summary, Headline headline) {
        Run run = period.run();
        Stream.of(headline.base(), headline.end())
                .distinct()
                .flatMap(date -> compared.on(date).stream())
                .forEach(day ->
                        summary.fact("On " + day.date(), Words.capital(day.figures()) + ". " + day.kind() + "."));
        PublishedChange change = PublishedChange.between(run, compared, run.date(period.base()), headline.end());
        if (change.touchesCorrection())
            pair(
                    summary.page(),
                    new Figure("Return on published levels", change.fraction(), Styles.PERCENT),
                    new Figure(
                            "Correction carried forward, points",
                            change.step(),
                            Styles.places(period.definition().mostDecimals())));
        if (compared.publishedTo().isPresent() && compared.isUnpublished(period.to()))
            summary.fact("On " + period.to(), "Calculated " + run.published(period.last()) + ", and not published.");
    }

    private void performance(PrintedSheet page, Headline headline) {
        String level = Styles.places(period.definition().mostDecimals());
        String kind = Words.capital(headline.kind());
        Track track = headline.ofPeriod();
        DoubleSummaryStatistics daily = track.dailyReturns();
        List<Figure> left = new ArrayList<>(List.of(
                new Figure(kind + " level on " + headline.base(), track.on(headline.base()), level),
                new Figure(kind + " level on " + headline.end(), track.on(headline.end()), level),
                new Figure("Return", headline.totalReturn(), Styles.PERCENT),
                new Figure("Return a year", headline.annualReturn(), Styles.PERCENT),
                new Figure("Days with a rebalance", (double) period.rebalances(), Styles.WHOLE)));
        List<Figure> right = new ArrayList<>(List.of(
                new Figure("Volatility a year", track.volatility(), Styles.PERCENT),
                new Figure("Largest fall from a peak", track.largestFall(), Styles.PERCENT),
                new Figure("Worst day", daily.getMin(), Styles.PERCENT),
                new Figure("Best day", daily.getMax(), Styles.PERCENT),
                new Figure("Turnover, one-way", activity.turnover(), Styles.PERCENT)));
        if (period.definition().schedule().isEmpty()) {
            double exposure = constituents.holdings().stream()
                    .filter(held -> !held.isCash())
                    .mapToDouble(Holding::weight)
                    .sum();
            double target = period.run().rules(period.last()).terms().target();
            left.add(new Figure("Exposure at the end", exposure, Styles.PERCENT));
            if (!Double.isNaN(target)) right.add(new Figure("Target volatility", target, Styles.PERCENT));
        } else {
            left.add(new Figure("Components at the end", constituents.holdings().size(), Styles.WHOLE));
            left.add(new Figure("Calculation days", period.size(), Styles.WHOLE));
            right.add(new Figure("Entrants", activity.entrants(), Styles.WHOLE));
            right.add(new Figure("Leavers", activity.leavers(), Styles.WHOLE));
        }
        left.removeIf(figure -> !Double.isFinite(figure.value()));
        right.removeIf(figure -> !Double.isFinite(figure.value()));
        page.keepTogether(25 + 15 * Math.max(left.size(), right.size()));
        page.heading("Performance and risk, on the " + headline.kind() + " levels");
        pairs(page, left, right);
    }

    private void composition(PrintedSheet page) {
        Map<String, Double> weights = constituents.holdings().stream()
                .collect(Collectors.toMap(held -> Activity.name(held.instrument()), Holding::weight, Double::sum));
        Map<String, Double> points = new HashMap<>(activity.contributions());
        points.values().removeIf(value -> Math.abs(value) < 0.005);
        lists(
                page,
                "Largest holdings on " + period.to(),
                shares(weights),
                "Largest contributors, in points",
                largest(points, LONGEST_LIST, Styles.places(2)));
        // One fund or underlying has nothing to split.
        if (period.definition().schedule().isPresent())
            lists(
                    page,
                    "By country",
                    split(instrument -> instrument.country().isEmpty()
                            ? "Not stated"
                            : new Locale("", instrument.country()).getDisplayCountry(Locale.UK)),
                    "By currency",
                    split(instrument -> instrument.unit().currency()));
        if (compared.publishedTo().isPresent() && compared.isUnpublished(period.to()))
            page.line(
                    "Holdings, contributors and turnover go up to " + period.to() + ", which is not published.",
                    Look.NOTE);
        if (constituents.balance() != 0) page.line(constituents.explanation(), Look.NOTE);
    }

    private List<Figure> split(Function<Instrument, String> group) {
        return shares(constituents.holdings().stream()
                .collect(Collectors.toMap(held -> group.apply(held.instrument()), Holding::weight, Double::sum)));
    }

    /** The largest, the others together and the balance, which add up to 100%. */
    private List<Figure> shares(Map<String, Double> weights) {
        List<Figure> shown = new ArrayList<>(
                largest(weights, weights.size() > LONGEST_LIST ? LONGEST_LIST - 1 : LONGEST_LIST, Styles.PERCENT));
        double rest = 1
                - constituents.balance()
                - shown.stream().mapToDouble(Figure::value).sum();
        if (shown.size() < weights.size())
            shown.add(new Figure((weights.size() - shown.size()) + " others", rest, Styles.PERCENT));
        if (constituents.balance() != 0)
            shown.add(new Figure(Constituents.BALANCE, constituents.balance(), Styles.PERCENT));
        return shown;
    }

    /** The figures that are largest, whatever their sign. */
    private static List<Figure> largest(Map<String, Double> figures, int most, String format) {
        return new TreeMap<>(figures)
                .entrySet().stream()
                        .sorted(Comparator.comparingDouble(entry -> -Math.abs(entry.getValue())))
                        .limit(most)
                        .map(entry -> new Figure(entry.getKey(), entry.getValue(), format))
                        .toList();
    }

    private static void lists(
            PrintedSheet page, String leftTitle, List<Figure> left, String rightTitle, List<Figure> right) {
        page.keepTogether(25 + 18 * Math.max(left.size(), right.size()));
        page.gap();
        page.add(List.of(
                Entry.text(leftTitle, Look.HEADING).across(4),
                Entry.text(rightTitle, Look.HEADING).across(4)));
        pairs(page, left, right);
    }

    private static void pairs(PrintedSheet page, List<Figure> left, List<Figure> right) {
        for (int at = 0; at < Math.max(left.size(), right.size()); at++)
            pair(page, at < left.size() ? left.get(at) : null, at < right.size() ? right.get(at) : null);
    }

    private static void pair(PrintedSheet page, @Nullable Figure left, @Nullable Figure right) {
        page.add(Stream.of(left, right)
                .flatMap(figure -> figure == null
                        ? Stream.of(Entry.text("", Look.PLAIN).across(4))
                        : Stream.of(
                                Entry.text(figure.label(), Look.WRAPPED).across(3),
                                Entry.figure(figure.value(), Look.PLAIN, figure.format())))
                .toList());
    }
}
