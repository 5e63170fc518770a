package org.plumbline.model.review.internal.compliance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.SelectionRules.Ranking;
import org.plumbline.model.definition.SelectionRules.Screen;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Membership;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.LimitTest.Outcome;
import org.plumbline.model.review.internal.Mandate;
import org.plumbline.model.review.internal.Scorecard;
import org.plumbline.model.review.internal.compliance.Limit.Kind;
import org.plumbline.model.review.internal.compliance.LimitLine.Result;
import org.plumbline.model.selection.Figures;
import org.plumbline.model.selection.internal.ScreenWords;

/** The limits that the rules of one adjustment state. Where a weight file's review has the same test, its scorecard is asked. */
final class Limits {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_NAMED = 3;
    /** A basket has no selection rules, but its groups are named by figures too. */
    private static final SelectionRules NO_RULES =
            new SelectionRules("", "", false, List.of(), List.of(), Map.of(), "", null);

    private final Run run;
    private final Adjustment adjustment;
    private final Histories histories;
    private final Weighting weighting;
    private final SelectionRules selection;
    private final Optional<SelectionParty> party;
    private final Optional<Fallback> fallback;
    private final int selectionDay;
    private final List<Limit> limits = new ArrayList<>();

    private Limits(Run run, Adjustment adjustment) {
        Definition rules = run.definition().rulesOf(adjustment);
        this.run = run;
        this.adjustment = adjustment;
        histories = run.histories();
        weighting = rules.weighting().orElseThrow();
        selection = rules.terms().findSelection().orElse(NO_RULES);
        party = SelectionParty.of(rules);
        fallback = new PartyRebalances(run).fallback(adjustment);
        selectionDay = Days.of(adjustment.selectionDay());
    }

    static List<Limit> of(Run run, Adjustment adjustment) {
        Limits stated = new Limits(run, adjustment);
        stated.addWeights();
        stated.party.ifPresent(stated::addParty);
        if (!stated.weighting.isStated()) stated.addSelection();
        return stated.limits;
    }

    private void addWeights() {
        WeightLimits bounds = weighting.rules().limits();
        if (bounds.cap() < 1)
            limits.add(new Limit(
                    Kind.WEIGHT,
                    (weights, day) -> scored(
                            card -> card.capAndFloor(weights, new WeightLimits(bounds.cap(), 0, "", 1, 1, 1, 1))),
                    weights -> unless(weights.size() * bounds.cap() < 1 - TOLERANCE)));
        if (bounds.floor() > 0)
            limits.add(new Limit(
                    Kind.WEIGHT,
                    (weights, day) -> scored(
                            card -> card.capAndFloor(weights, new WeightLimits(1, bounds.floor(), "", 1, 1, 1, 1))),
                    weights -> unless(weights.size() * bounds.floor() > 1 + TOLERANCE)));
        if (bounds.largeAbove() < 1)
            limits.add(new Limit(Kind.WEIGHT, (weights, day) -> scored(card -> card.concentration(weights, bounds))));
        if (!bounds.groupBy().isEmpty())
            limits.add(new Limit(
                    Kind.WEIGHT,
                    (weights, day) -> scored(card -> card.groups(
                            weights,
                            known(weights.keySet()),
                            bounds,
                            history -> figures(history, day).text(bounds.groupBy()))),
                    weights -> unless(
                            groupSizes(weights, bounds.groupBy(), selectionDay).size() * bounds.groupCap()
                                    < 1 - TOLERANCE)));
        if (weighting.scheme() == Weighting.Scheme.EQUAL && bounds.isNone() && !adjustment.review())
            limits.add(new Limit(Kind.WEIGHT, (weights, day) -> equal(weights)));
    }

    /** The counts are a file's, also of one that is used again. The universe and the screens test only the file of the day. */
    private void addParty(SelectionParty rules) {
        if (fallback.equals(Optional.of(Fallback.DEFAULT))) return;
        for (SelectionParty one : List.of(
                new SelectionParty(weighting, rules.fallback(), false, rules.minCount(), Optional.empty()),
                new SelectionParty(weighting, rules.fallback(), false, Optional.empty(), rules.maxCount())))
            if (one.minCount().isPresent() || one.maxCount().isPresent())
                limits.add(new Limit(Kind.COUNT, (weights, day) -> scored(card -> card.count(weights.size(), one))));
        if (fallback.isPresent()) return;
        limits.add(new Limit(Kind.ELIGIBILITY, (weights, day) -> partyUniverse(weights)));
        addScreens();
    }

    private void addSelection() {
        List<Ranking> rankings = selection.rankings();
        if (!rankings.isEmpty()) {
            int places = rankings.get(rankings.size() - 1).count();
            limits.add(new Limit(
                    Kind.COUNT,
                    (weights, day) -> new LimitTest(
                            "Number of members",
                            String.valueOf(places),
                            String.valueOf(weights.size()),
                            passIf(weights.size() == places)),
                    weights -> weights.size() < places ? Result.UNFILLED : Result.BREACHED));
        }
        for (Ranking ranking : rankings)
            if (!ranking.groupBy().isEmpty())
                limits.add(new Limit(Kind.COUNT, (weights, day) -> largestGroup(weights, ranking, day)));
        if (selects(adjustment, selection)) {
            if (!selection.list().isEmpty()) limits.add(new Limit(Kind.ELIGIBILITY, (weights, day) -> onList(weights)));
            if (!selection.excludeList().isEmpty())
                limits.add(new Limit(Kind.ELIGIBILITY, (weights, day) -> excluded(weights)));
        }
        if (selects(adjustment, selection) || adjustment.review()) addScreens();
    }

    /** A reweighting of an index that follows a list selects from it anew. */
    private static boolean selects(Adjustment adjustment, SelectionRules rules) {
        return adjustment.isFull() || (adjustment.reweighting() && rules.followsList());
    }

    /** At a review each screen tests either the entrants or those that stay. */
    private void addScreens() {
        if (selection.screens().isEmpty()) return;
        Set<String> members = Mandate.members(run, adjustment);
        for (Screen screen : selection.screens())
            limits.add(new Limit(Kind.ELIGIBILITY, (weights, day) -> {
                List<History> tested = known(weights.keySet()).stream()
                        .filter(history ->
                                !adjustment.review() || members.contains(history.id()) == screen.reviewsComponents())
                        .toList();
                LimitTest test = scored(card -> card.screen(
                        screen,
                        tested,
                        history -> figures(history, selectionDay).test(screen, members.contains(history.id()))));
                return new LimitTest(
                        (adjustment.review() && !screen.reviewsComponents() ? "Each entrant: " : "Each member: ")
                                + Figures.label(screen.figure()),
                        !screen.values().equals(List.of("true"))
                                ? test.limit()
                                : screen.test() == SelectionRules.Test.ONE_OF ? "yes" : "no",
                        test.outcome() == Outcome.PASS && (tested.isEmpty() || ScreenWords.testsText(screen))
                                ? tested.size() + " of " + tested.size() + " pass"
                                : test.actual(),
                        test.outcome());
            }));
    }

    private static LimitTest equal(SortedMap<String, Double> weights) {
        DoubleSummaryStatistics range =
                weights.values().stream().mapToDouble(weight -> weight).summaryStatistics();
        String least = Decimals.percent(range.getMin(), 2);
        String most = Decimals.percent(range.getMax(), 2);
        // Rounded shares leave weights that differ beyond the places shown.
        boolean isEqual = range.getMax() - range.getMin() < 5e-5;
        return new LimitTest("Weights", "equal", isEqual ? most + " each" : least + " to " + most, passIf(isEqual));
    }

    private LimitTest largestGroup(SortedMap<String, Double> weights, Ranking ranking, int day) {
        Map.Entry<String, Long> largest = groupSizes(weights, ranking.groupBy(), day).entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElse(Map.entry("none has one", 0L));
        return new LimitTest(
                "Members from one " + Figures.label(ranking.groupBy()),
                "at most " + ranking.groupCap(),
                largest.getValue() + ", " + largest.getKey(),
                passIf(largest.getValue() <= ranking.groupCap()));
    }

    private SortedMap<String, Long> groupSizes(SortedMap<String, Double> weights, String figure, int day) {
        return known(weights.keySet()).stream()
                .map(history -> figures(history, day).text(figure))
                .filter(group -> !group.isEmpty())
                .collect(Collectors.groupingBy(group -> group, TreeMap::new, Collectors.counting()));
    }

    private LimitTest partyUniverse(SortedMap<String, Double> weights) {
        String rule = "Members outside the universe";
        try {
            return noneOf(
                    rule,
                    Mandate.of(run, adjustment).outsiders(weights).stream()
                            .map(problem -> problem.place().subject())
                            .toList());
        } catch (Refusal noList) {
            return noList(rule);
        }
    }

    private LimitTest onList(SortedMap<String, Double> weights) {
        String rule = "Members not on the list " + selection.list();
        return listed(selection.list(), selection.followsList() ? Days.of(adjustment.adjustmentDay()) : selectionDay)
                .map(ids -> known(ids).stream().map(History::id).collect(Collectors.toSet()))
                .map(ids -> noneOf(
                        rule,
                        weights.keySet().stream()
                                .filter(id -> !ids.contains(id))
                                .toList()))
                .orElseGet(() -> noList(rule));
    }

    /** Core §2.1: a company is out when any of its instruments is on the list. */
    private LimitTest excluded(SortedMap<String, Double> weights) {
        String rule = "Members on the exclusion list " + selection.excludeList();
        return listed(selection.excludeList(), selectionDay)
                .map(ids -> known(ids).stream()
                        .map(history -> history.companyOn(selectionDay))
                        .collect(Collectors.toSet()))
                .map(companies -> noneOf(
                        rule,
                        known(weights.keySet()).stream()
                                .filter(history -> companies.contains(history.companyOn(selectionDay)))
                                .map(History::id)
                                .toList()))
                .orElseGet(() -> noList(rule));
    }

    private Optional<List<String>> listed(String list, int day) {
        return run.market().data().list(list, day).map(Membership::ids);
    }

    private static LimitTest noneOf(String rule, List<String> found) {
        return new LimitTest(
                rule, "none", found.isEmpty() ? "none" : Words.some(found, MOST_NAMED), passIf(found.isEmpty()));
    }

    private static LimitTest noList(String rule) {
        return new LimitTest(rule, "none", "the list is not on file", Outcome.NOT_TESTED);
    }

    /** The one test that this puts on a card. A file's weights were scaled to 100% when they were approved, so they have its slack. */
    private LimitTest scored(Consumer<Scorecard> test) {
        boolean isOfFile = party.isPresent() && !fallback.equals(Optional.of(Fallback.DEFAULT));
        Scorecard card = new Scorecard(
                run.market().data().instruments(), adjustment.selectionDay(), isOfFile ? Mandate.SUM_TOLERANCE : 0);
        test.accept(card);
        return card.limits().get(0);
    }

    private List<History> known(Collection<String> ids) {
        return ids.stream().flatMap(id -> Stream.ofNullable(histories.find(id))).toList();
    }

    private Figures figures(History history, int day) {
        return new Figures(run.market(), selection, history, day);
    }

    private static Outcome passIf(boolean holds) {
        return holds ? Outcome.PASS : Outcome.FAIL;
    }

    private static Result unless(boolean isOutOfReach) {
        return isOutOfReach ? Result.OUT_OF_REACH : Result.BREACHED;
    }
}
