package org.plumbline.views.overview;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.internal.published.PublishedChange;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Statistics;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.views.overview.OverviewModel.Figure;
import org.plumbline.views.parts.Formats;

/** The tiles that describe one day of a run. */
final class DayFigures {

    private final Run run;
    private final Day day;
    private final int position;
    private final Definition rules;
    private final LevelComparison published;

    DayFigures(Run run, Day day, LevelComparison published) {
        this.published = published;
        this.run = run;
        this.day = day;
        position = run.indexOf(day.date());
        rules = run.rules(position);
    }

    /** Three that every index has, then two on its exposure or on its components. */
    List<Figure> all() {
        List<Figure> all = new ArrayList<>(List.of(level(), change(), realisedVolatility()));
        all.addAll(Formula.exposure(run.definition(), day)
                .map(this::ofExposure)
                .orElseGet(() -> List.of(components(), nextRebalance())));
        return all;
    }

    private Figure level() {
        int places = rules.publishedDecimals();
        boolean awaited = published.publishedTo().isPresent() && published.isUnpublished(day.date());
        return published
                .on(day.date())
                .map(found -> new Figure(
                        found.stands() ? "Published, carried forward" : "Published, not yet settled",
                        found.published(),
                        places,
                        "",
                        "calculated " + found.calculatedText() + ", " + found.gapText(),
                        !found.stands()))
                .orElseGet(() -> new Figure(
                        awaited ? "Level, not yet published" : "Level",
                        day.level(),
                        places,
                        "",
                        rules.currency() + ", " + day.date(),
                        false));
    }

    private Figure change() {
        if (position > 0
                && !published.between(run.date(position - 1), day.date()).isEmpty()) return changeOfPublished();
        return percent(
                "Change on the day",
                day.change(),
                position == 0
                        ? "the first day"
                        : Formats.signed(day.level() - day.previousLevel(), rules.publishedDecimals()) + " points");
    }

    /** Beside a level that is not settled, only the calculated change is known to last. */
    private Figure changeOfPublished() {
        boolean settled =
                published.between(run.date(position - 1), day.date()).stream().allMatch(LevelDifference::stands);
        if (settled)
            return percent(
                    "Change from published",
                    PublishedChange.between(run, published, day.date().minusDays(1), day.date())
                            .fraction(),
                    "calculated " + Formats.signedPercent(day.change()));
        return percent(
                "Calculated change",
                day.change(),
                "from published " + Formats.signedPercent(publishedLevel(position) / publishedLevel(position - 1) - 1));
    }

    private double publishedLevel(int at) {
        return published.on(run.date(at)).map(LevelDifference::published).orElse(PublishedLevels.rounded(run, at));
    }

    private Figure realisedVolatility() {
        int aYear = Statistics.levelsPerYear(run.dates().subList(0, position + 1));
        int first = Math.max(0, position - aYear);
        double[] path = Arrays.copyOfRange(run.levels(), first, position + 1);
        double target = rules.terms().target();
        return percent(
                "Realised volatility",
                Statistics.realisedVolatility(run.dates().subList(first, position + 1), path),
                (position < aYear ? "since the start" : "one year")
                        + (Double.isNaN(target) ? "" : ", target " + Decimals.briefPercent(target)));
    }

    private List<Figure> ofExposure(ExposureDecision decision) {
        double exposure = day.holdings().get(0).weight();
        if (decision.targeting().isPresent())
            return List.of(
                    percent("Exposure", exposure, "optimal " + Formats.percent(decision.wanted())), lastRebalance());
        return List.of(
                percent("Exposure", exposure, "to " + decision.underlying()),
                new Figure(
                        "Underlying",
                        decision.value(),
                        2,
                        "",
                        decision.underlying() + ", in " + rules.currency(),
                        false));
    }

    private Figure lastRebalance() {
        LocalDate last = run.date(IntStream.iterate(position, at -> at - 1)
                .filter(run::rebalances)
                .findFirst()
                .orElseThrow());
        return whole("Days since a rebalance", Days.of(day.date()) - Days.of(last), "on " + last);
    }

    private Figure components() {
        double largest =
                day.holdings().stream().mapToDouble(Holding::weight).max().orElse(0);
        return whole("Components", day.holdings().size(), "largest " + Formats.percent(largest));
    }

    private Figure nextRebalance() {
        Optional<LocalDate> next = run.adjustments().stream()
                .map(Adjustment::adjustmentDay)
                .filter(date -> date.isAfter(day.date()))
                .findFirst();
        return whole(
                "Days to next rebalance",
                next.map(date -> (double) Days.of(date) - Days.of(day.date())).orElse(Double.NaN),
                next.map(date -> "on " + date).orElse("none is scheduled"));
    }

    private static Figure percent(String title, double fraction, String remark) {
        return new Figure(title, 100 * fraction, 2, "%", remark, false);
    }

    private static Figure whole(String title, double number, String remark) {
        return new Figure(title, number, 0, "", remark, false);
    }
}
