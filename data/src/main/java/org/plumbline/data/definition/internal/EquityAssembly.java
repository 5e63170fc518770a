package org.plumbline.data.definition.internal;

import java.util.List;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.History;

/** Puts the terms of the shares formula or the divisor formula together. */
record EquityAssembly(Checked keys, boolean divisor) {
    Terms terms() {
        Schedule schedule = new ScheduleAssembly(keys).schedule();
        Weighting weighting = new WeightingAssembly(keys).weighting(true);
        SelectionRules selection =
                new SelectionAssembly(keys).rules(!schedule.reviewMonths().isEmpty());
        if (weighting.scheme() == Weighting.Scheme.FIXED) checkFixedWeights(selection);
        if (weighting.scheme() == Weighting.Scheme.SUBMITTED) checkSubmittedWeights(selection);
        if (weighting.isOneShareEach()) checkOneShareEach(schedule);
        if (weighting.scheme() == Weighting.Scheme.RANK) checkWeightsByRank(selection.rankings(), weighting);
        if (selection.followsList()) checkFollowedList(selection, weighting);
        EventKeys.Removals removals = keys.choice(EventKeys.REMOVALS);
        return new Terms.Equity(
                divisor,
                schedule,
                selection,
                weighting,
                new History.Rules(keys.places(RoundingKeys.PRICE_DECIMALS), keys.flag(EventKeys.DIVIDEND_DISADVANTAGE)),
                keys.places(RoundingKeys.SHARE_DECIMALS),
                keys.places(RoundingKeys.DIVISOR_DECIMALS),
                specialDividends(),
                keys.is(EventKeys.SPIN_OFFS, EventKeys.SpinOffs.JOIN),
                removals != EventKeys.Removals.STAY,
                removals == EventKeys.Removals.REPLACE,
                keys.is(EventKeys.REINVEST_AT, EventKeys.ReinvestAt.CLOSE));
    }

    private ReturnType specialDividends() {
        return switch (keys.choice(EventKeys.SPECIAL_DIVIDENDS)) {
            case NONE -> ReturnType.PRICE;
            case NET -> ReturnType.NET;
            case GROSS -> ReturnType.GROSS;
        };
    }

    private void checkSubmittedWeights(SelectionRules selection) {
        if (!selection.rankings().isEmpty() || !selection.excludeList().isEmpty() || selection.followsList())
            keys.reject(
                    WeightKeys.WEIGHTING,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "the selection party chooses the components, so rankings, an exclusion list and following a list would do nothing.")
                            .advise("Leave them out."));
    }

    private void checkFixedWeights(SelectionRules selection) {
        if (leavesSomeOut(selection) || !selection.list().isEmpty())
            keys.reject(
                    WeightKeys.WEIGHTING,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "fixed weights name their components, so lists, screens and rankings would do nothing.")
                            .advise("Leave them out."));
    }

    private void checkOneShareEach(Schedule schedule) {
        if (!divisor)
            keys.reject(
                    WeightKeys.WEIGHTING,
                    Problem.of(Fault.CONFLICT, "one share each needs a divisor.")
                            .advise("Set the formula to divisor."));
        if (schedule.rebalanceDays() != 1)
            keys.reject(
                    ScheduleKeys.REBALANCE_DAYS,
                    Problem.of(Fault.CONFLICT, "one share each cannot be phased in.")
                            .advise("Set it to 1."));
        keys.forbid(
                ScheduleKeys.REVIEW_MONTHS, Phrase.of("a review sets weights, which one share each does not have."));
    }

    private void checkWeightsByRank(List<SelectionRules.Ranking> rankings, Weighting weighting) {
        if (rankings.isEmpty()) {
            keys.reject(
                    WeightKeys.WEIGHTING,
                    Problem.of(Fault.CONFLICT, "weights by rank need a ranking.")
                            .advise("Add one."));
            return;
        }
        int places = rankings.get(rankings.size() - 1).count();
        if (keys.has(WeightKeys.BY_RANK) && weighting.rules().byRank().size() < places)
            keys.reject(
                    WeightKeys.BY_RANK,
                    Problem.of(Fault.CONFLICT, "the last ranking has {places}.", Measure.count(places, "place"))
                            .advise("Give a number for each."));
    }

    private void checkFollowedList(SelectionRules selection, Weighting weighting) {
        keys.require(UniverseKeys.LIST);
        if (leavesSomeOut(selection))
            keys.reject(
                    UniverseKeys.FOLLOW_LIST,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "the components are the whole list, so screens, rankings and exclusions would not hold.")
                            .advise("Leave them out, or set this to false."));
        if (!divisor && weighting.isPlainFloat())
            keys.reject(
                    UniverseKeys.FOLLOW_LIST,
                    Problem.of(Fault.CONFLICT, "entrants get their free-float shares, which needs a divisor.")
                            .advise("Set the formula to divisor."));
    }

    private static boolean leavesSomeOut(SelectionRules selection) {
        return !selection.screens().isEmpty()
                || !selection.rankings().isEmpty()
                || !selection.excludeList().isEmpty();
    }
}
