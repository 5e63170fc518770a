package org.plumbline.model.review.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.SelectionRules.Screen;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.selection.Figures;
import org.plumbline.model.selection.internal.ScreenWords;
import org.plumbline.model.selection.internal.Screened;

/** Holds a file's or an index's weights to each limit and screen, and notes the outcome and the breaches. Weights are fractions by id. */
public final class Scorecard {
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_NAMED = 5;

    private final Instruments instruments;
    private final LocalDate selectionDay;
    private final double slack;
    private final List<LimitTest> limits = new ArrayList<>();
    private final List<Problem> breaches = new ArrayList<>();

    /** Takes the share of itself by which a weight may have been scaled since it was sent. */
    public Scorecard(Instruments instruments, LocalDate selectionDay, double slack) {
        this.slack = slack;
        this.instruments = instruments;
        this.selectionDay = selectionDay;
    }

    public List<LimitTest> limits() {
        return List.copyOf(limits);
    }

    List<Problem> breaches() {
        return List.copyOf(breaches);
    }

    public void count(int count, SelectionParty party) {
        Measure actual = Measure.count(count, "instrument");
        party.minCount()
                .ifPresent(least -> score(
                        "Fewest instruments",
                        "at least " + least,
                        String.valueOf(count),
                        count >= least
                                ? List.of()
                                : List.of(Problem.of(
                                        MandateFault.TOO_FEW,
                                        "the file weights {count}, and the index needs at least {least}.",
                                        actual,
                                        least))));
        party.maxCount()
                .ifPresent(most -> score(
                        "Most instruments",
                        "at most " + most,
                        String.valueOf(count),
                        count <= most
                                ? List.of()
                                : List.of(Problem.of(
                                        MandateFault.TOO_MANY,
                                        "the file weights {count}, and the index takes at most {most}.",
                                        actual,
                                        most))));
    }

    public void capAndFloor(SortedMap<String, Double> weights, WeightLimits bounds) {
        List<Map.Entry<String, Double>> falling = falling(weights);
        if (bounds.cap() < 1)
            score(
                    "Largest weight",
                    "at most " + Decimals.briefPercent(bounds.cap()),
                    first(falling, bounds.cap()),
                    falling.stream()
                            .filter(held -> isAbove(held.getValue(), bounds.cap()))
                            .map(held -> about(
                                    held.getKey(),
                                    Problem.of(
                                            MandateFault.ABOVE_CAP,
                                            "{instrument} weighs {weight}, above the cap of {cap}.",
                                            title(held.getKey()),
                                            beside(held.getValue(), bounds.cap()),
                                            Measure.briefPercent(bounds.cap()))))
                            .toList());
        if (bounds.floor() == 0) return;
        List<Map.Entry<String, Double>> rising =
                weights.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
        score(
                "Smallest weight",
                "at least " + Decimals.briefPercent(bounds.floor()),
                first(rising, bounds.floor()),
                rising.stream()
                        .filter(held -> held.getValue() * (1 + slack) < bounds.floor() - TOLERANCE)
                        .map(held -> about(
                                held.getKey(),
                                Problem.of(
                                        MandateFault.BELOW_FLOOR,
                                        "{instrument} weighs {weight}, below the floor of {floor}.",
                                        title(held.getKey()),
                                        beside(held.getValue(), bounds.floor()),
                                        Measure.briefPercent(bounds.floor()))))
                        .toList());
    }

    /** Such as the 5 and the 40 of 5/10/40. */
    public void concentration(SortedMap<String, Double> weights, WeightLimits bounds) {
        if (bounds.largeAbove() >= 1) return;
        List<Map.Entry<String, Double>> large = falling(weights).stream()
                .filter(held -> isAbove(held.getValue(), bounds.largeAbove()))
                .toList();
        Measure total = beside(large.stream().mapToDouble(Map.Entry::getValue).sum(), bounds.largeTotal());
        score(
                "Weights above " + Decimals.briefPercent(bounds.largeAbove()) + ", in all",
                "at most " + Decimals.briefPercent(bounds.largeTotal()),
                total + ", " + Words.count(large.size(), "instrument"),
                !isAbove(total.value(), bounds.largeTotal())
                        ? List.of()
                        : List.of(Problem.of(
                                MandateFault.TOO_CONCENTRATED,
                                "the weights above {large} ({instruments}) add up to {total}, above the limit of {limit}.",
                                Measure.briefPercent(bounds.largeAbove()),
                                Words.some(large.stream().map(Map.Entry::getKey).toList(), MOST_NAMED),
                                total,
                                Measure.briefPercent(bounds.largeTotal()))));
    }

    public void groups(
            SortedMap<String, Double> weights,
            List<History> known,
            WeightLimits bounds,
            Function<History, String> groupOf) {
        Term figure = Term.figure(bounds.groupBy());
        SortedMap<String, Double> totals = new TreeMap<>();
        Map<String, List<String>> ids = new HashMap<>();
        List<Problem> ungrouped = new ArrayList<>();
        for (History history : known) {
            String group = figureOf(history, groupOf, ungrouped).orElse(null);
            if (group == null) continue;
            if (group.isEmpty()) {
                ungrouped.add(about(
                        history.id(),
                        Problem.of(
                                        MandateFault.NO_GROUP,
                                        "{instrument} has no {figure} on {date}, so the group cap of {cap} cannot be tested.",
                                        title(history.id()),
                                        figure,
                                        selectionDay,
                                        Measure.briefPercent(bounds.groupCap()))
                                .advise("Import it.")
                                .offer(Remedy.Action.IMPORT)));
                continue;
            }
            totals.merge(group, weights.getOrDefault(history.id(), 0.0), Double::sum);
            ids.computeIfAbsent(group, first -> new ArrayList<>()).add(history.id());
        }
        List<Map.Entry<String, Double>> falling = falling(totals);
        List<Problem> above = falling.stream()
                .filter(group -> isAbove(group.getValue(), bounds.groupCap()))
                .map(group -> Problem.of(
                        MandateFault.ABOVE_GROUP_CAP,
                        "the {figure} {group} ({instruments}) weighs {weight}, above the group cap of {cap}.",
                        figure,
                        group.getKey(),
                        Words.some(ids.getOrDefault(group.getKey(), List.of()), MOST_NAMED),
                        beside(group.getValue(), bounds.groupCap()),
                        Measure.briefPercent(bounds.groupCap())))
                .toList();
        score(
                "Largest " + Figures.label(bounds.groupBy()),
                "at most " + Decimals.briefPercent(bounds.groupCap()),
                falling.isEmpty()
                        ? "none"
                        : beside(falling.get(0).getValue(), bounds.groupCap()) + ", "
                                + falling.get(0).getKey(),
                above,
                ungrouped);
    }

    public void screen(Screen screen, List<History> known, Function<History, Screened> test) {
        Map<String, Screened> results = new LinkedHashMap<>();
        List<Problem> untestable = new ArrayList<>();
        for (History history : known)
            figureOf(history, test, untestable).ifPresent(result -> results.put(history.id(), result));
        List<Problem> failures = results.entrySet().stream()
                .filter(result -> !result.getValue().passes())
                .map(result -> about(
                        result.getKey(),
                        Problem.of(
                                MandateFault.FAILS_SCREEN,
                                "{instrument} fails the {screen} screen of {date}: its {figure} is {value}, and must be {condition}.",
                                title(result.getKey()),
                                Term.figure(screen.name()),
                                selectionDay,
                                Term.figure(screen.figure()),
                                new Measure(
                                        result.getValue().value(),
                                        result.getValue().shown()),
                                ScreenWords.condition(screen))))
                .toList();
        score(
                Words.capital(Figures.label(screen.figure())),
                ScreenWords.condition(screen),
                worst(screen, results),
                failures,
                untestable);
    }

    /** A weight becomes a quantity at its price of the fixing day. One with no close at all is the review's to report. */
    void fixingPrices(List<History> known, Adjustment adjustment) {
        for (History history : known) {
            if (history.hasPrice(Days.of(adjustment.fixingDay()))
                    || !history.hasPrice(Days.of(adjustment.adjustmentDay()))) continue;
            breaches.add(about(
                    history.id(),
                    Problem.of(
                                    MandateFault.NO_FIXING_PRICE,
                                    "{instrument} has no close on or before {date}, the day on which its weight is fixed.",
                                    title(history.id()),
                                    adjustment.fixingDay())
                            .advise("Import its earlier closes, or ask for a file without it.")
                            .offer(Remedy.Action.IMPORT)));
        }
    }

    private boolean isAbove(double weight, double bound) {
        return weight * (1 - slack) > bound + TOLERANCE;
    }

    /** The figure that fails by most, or else the one that is nearest to failing. */
    private String worst(Screen screen, Map<String, Screened> results) {
        if (results.isEmpty()) return "none";
        List<Map.Entry<String, Screened>> failing = results.entrySet().stream()
                .filter(result -> !result.getValue().passes())
                .toList();
        if (failing.isEmpty() && ScreenWords.testsText(screen)) return "every instrument";
        boolean lower = screen.test() == SelectionRules.Test.AT_LEAST || screen.test() == SelectionRules.Test.ABOVE;
        Map.Entry<String, Screened> worst = Collections.max(
                failing.isEmpty() ? results.entrySet() : failing,
                Comparator.comparingDouble(
                        result -> (lower ? -1 : 1) * result.getValue().value()));
        return worst.getValue().shown() + ", " + name(worst.getKey())
                + (failing.size() > 1 ? ", and " + (failing.size() - 1) + " more" : "");
    }

    /** Empty, with a problem noted, if the data does not allow the figure to be worked out. */
    private <T> Optional<T> figureOf(History history, Function<History, T> figure, List<Problem> untestable) {
        try {
            return Optional.of(figure.apply(history));
        } catch (Refusal refusal) {
            for (Problem cause : Problem.behind(refusal))
                untestable.add(about(
                        history.id(),
                        new Problem(MandateFault.UNTESTABLE, Place.NOWHERE, cause.statement(), cause.remedies())
                                .after("{instrument} cannot be tested: ", title(history.id()))));
            return Optional.empty();
        }
    }

    private void score(String rule, String limit, String actual, List<Problem> failures) {
        score(rule, limit, actual, failures, List.of());
    }

    private void score(String rule, String limit, String actual, List<Problem> failures, List<Problem> untestable) {
        if (failures.isEmpty() && !untestable.isEmpty())
            limits.add(new LimitTest(
                    rule,
                    limit,
                    "no figure for "
                            + Words.some(
                                    untestable.stream()
                                            .map(problem -> problem.place().subject())
                                            .distinct()
                                            .toList(),
                                    MOST_NAMED),
                    LimitTest.Outcome.NOT_TESTED));
        else
            limits.add(new LimitTest(
                    rule, limit, actual, failures.isEmpty() ? LimitTest.Outcome.PASS : LimitTest.Outcome.FAIL));
        breaches.addAll(failures);
        breaches.addAll(untestable);
    }

    private String first(List<Map.Entry<String, Double>> ordered, double bound) {
        return ordered.isEmpty()
                ? "none"
                : beside(ordered.get(0).getValue(), bound) + ", "
                        + name(ordered.get(0).getKey());
    }

    private static List<Map.Entry<String, Double>> falling(SortedMap<String, Double> weights) {
        return weights.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
    }

    /** With enough places to tell a weight from a bound that it only just misses. */
    private static Measure beside(double weight, double bound) {
        int places = 2;
        while (Math.abs(weight - bound) > TOLERANCE
                && places < 10
                && Decimals.percent(weight, places).equals(Decimals.percent(bound, places))) places++;
        return Measure.percent(weight, places);
    }

    private static Problem about(String id, Problem problem) {
        return problem.at(place -> place.subject(id));
    }

    private String title(String id) {
        return instruments.find(id).map(Instrument::title).orElse(id);
    }

    private String name(String id) {
        return instruments
                .find(id)
                .map(Instrument::name)
                .filter(name -> !name.isEmpty())
                .orElse(id);
    }
}
