package org.plumbline.model.control;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Finding;
import org.plumbline.model.selection.StatedWeights;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Rebalance;

/**
 * The checks that one day's own figures and the open data findings decide.
 *
 * @param closesDue components that have a close, or should have
 * @param figures for each of these checks, what it found if it is met
 */
public record DayChecks(List<Breach> breaches, int closesReceived, int closesDue, Map<Check, String> figures) {
    public static DayChecks of(Run run, Day day, Thresholds limits, List<Finding> openFindings) {
        DayInputs inputs = new DayInputs(run, day);
        MissingCloses closes = new MissingCloses(inputs);
        PriceMoves moves = new PriceMoves(inputs);
        List<Breach> breaches = new ArrayList<>();
        closes.over(limits.missingCloses()).ifPresent(breaches::add);
        breaches.addAll(MissingFixings.of(inputs, limits.rateAgeDays()));
        moves.over(limits).ifPresent(breaches::add);
        levelMove(run.definition().on(day.date()), day, limits.levelMove()).ifPresent(breaches::add);
        openFindings.stream()
                .filter(inputs::isDoubtedBy)
                .forEach(finding -> breaches.add(new Breach(
                        Check.OPEN_FINDING,
                        day.date(),
                        List.of(finding.id()),
                        finding.id() + (finding.source() == null ? "" : ", " + finding.source()) + ": " + finding.text()
                                + " If it is right, acknowledge the finding.")));
        Rebalance rebalance = day.rebalance();
        if (rebalance != null && rebalance.dayNumber() == 1 && rebalance.basis().equals(StatedWeights.DEFAULT))
            breaches.add(new Breach(
                    Check.DEFAULT_WEIGHTS,
                    day.date(),
                    List.of(),
                    "no weight file is approved for the rebalance, so it falls back on the default weights, with a turnover of "
                            + Decimals.percent(rebalance.turnover(), 2) + ". Review the selection party's file."));
        return new DayChecks(
                List.copyOf(breaches),
                closes.received(),
                closes.due(),
                Map.of(
                        Check.MISSING_CLOSES,
                        closes.received() + " of " + closes.due() + " are in. " + Decimals.percent(closes.weight(), 2)
                                + " of the weight has none, and the limit is "
                                + Decimals.briefPercent(limits.missingCloses()) + ".",
                        Check.MISSING_FIXINGS,
                        MissingFixings.whenMet(inputs),
                        Check.PRICE_MOVE,
                        moves.whenMet(limits),
                        Check.LEVEL_MOVE,
                        Double.isNaN(day.change())
                                ? "There is no earlier day."
                                : Decimals.signedPercent(day.change()) + ". The limit is "
                                        + Decimals.briefPercent(limits.levelMove()) + ".",
                        Check.OPEN_FINDING,
                        "No open finding concerns the day's inputs.",
                        Check.DEFAULT_WEIGHTS,
                        rebalance == null
                                ? "The day has no rebalance."
                                : "It rebalances to " + rebalance.basis() + "."));
    }

    /** A fund's business days after one date and up to another that have no level for want of a NAV. */
    public static List<Breach> ofMissingDays(Run run, LocalDate after, LocalDate until) {
        return MissingCloses.ofFund(run, after, until);
    }

    /** The findings about an input of any of a run's days. */
    public static List<Finding> concerning(Run run, List<Finding> findings) {
        Map<Integer, List<Finding>> byPosition = new HashMap<>();
        for (Finding finding : findings) {
            LocalDate date = finding.date();
            if (date == null) continue;
            // A rate is used on the day after its date, and a value from before the start may be carried into it.
            int position = run.floor(date.minusDays(1)) + 1;
            for (int at = position; at <= position + 1 && at < run.size(); at++)
                byPosition.computeIfAbsent(at, key -> new ArrayList<>()).add(finding);
        }
        if (byPosition.isEmpty()) return List.of();
        Set<Finding> found = new HashSet<>();
        run.replay(
                Collections.min(byPosition.keySet()),
                Collections.max(byPosition.keySet()),
                byPosition::containsKey,
                day -> {
                    DayInputs inputs = new DayInputs(run, day);
                    byPosition.getOrDefault(run.indexOf(day.date()), List.of()).stream()
                            .filter(inputs::isDoubtedBy)
                            .forEach(found::add);
                });
        return findings.stream().filter(found::contains).toList();
    }

    private static Optional<Breach> levelMove(Definition definition, Day day, double limit) {
        if (Double.isNaN(day.change()) || Decimals.compare(Math.abs(day.change()), limit) <= 0) return Optional.empty();
        List<Day.Change> movers = day.movers(3);
        return Optional.of(new Breach(
                Check.LEVEL_MOVE,
                day.date(),
                List.of(),
                "the level moves " + Decimals.signedPercent(day.change()) + ", from "
                        + definition.published(day.previousLevel()) + " to "
                        + definition.published(day.level()) + " (limit " + Decimals.briefPercent(limit)
                        + "). Largest movers, in points: "
                        + movers.stream()
                                .map(mover -> mover.label() + " "
                                        + Decimals.signed(mover.points(), definition.publishedDecimals()))
                                .collect(Collectors.joining(", "))
                        + "."));
    }
}
