package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Membership;

/** A list that was cut short, or figures that did not come, leave an index with too few members. */
record LostMembers(CloseCheck check, DayEvidence day) {
    static final Limit LOST = new Limit(
            "controls.members_lost",
            Limit.Unit.FRACTION,
            0.25,
            1,
            "Members lost",
            "The index is held when a rebalance, or a list that the index uses, loses more than this part of its members, and at least two.");

    static final Limit UNFILLED = new Limit(
            "controls.places_unfilled",
            Limit.Unit.FRACTION,
            0.1,
            1,
            "Places unfilled",
            "The index is held when a selection leaves more than this part of its places empty.");

    private static final int MOST_NAMED = 6;

    List<Unmet> find(Optional<NewComposition> made) {
        List<Unmet> unmet = new ArrayList<>(lists());
        // A short list explains a short index, and is the thing to mend.
        if (unmet.isEmpty())
            made.flatMap(change -> unfilled(change).or(() -> shrunk(change))).ifPresent(unmet::add);
        return unmet;
    }

    /** Each list that the day reads, against the membership that the index read last. */
    private List<Unmet> lists() {
        Run run = day.run();
        InputsOfDay inputs = day.inputs();
        List<Unmet> unmet = new ArrayList<>();
        Adjustment earlier = null;
        for (Adjustment due : run.adjustments()) {
            if (due.adjustmentDay().isAfter(inputs.date())) break;
            if (!due.isFull()) continue;
            if (due.adjustmentDay().equals(inputs.date()) && earlier != null) {
                int then = Days.of(earlier.selectionDay());
                int now = Days.of(due.selectionDay());
                run.definition().rulesOf(due).terms().findSelection().ifPresent(rules -> {
                    if (!rules.followsList()) list(rules.list(), then, now).ifPresent(unmet::add);
                    list(rules.excludeList(), then, now).ifPresent(unmet::add);
                });
            }
            earlier = due;
        }
        run.definition()
                .on(inputs.date())
                .terms()
                .findSelection()
                .filter(SelectionRules::followsList)
                .flatMap(rules -> list(rules.list(), inputs.previous, inputs.today))
                .ifPresent(unmet::add);
        return unmet;
    }

    private Optional<Unmet> list(String name, int thenDay, int nowDay) {
        MarketData data = day.run().market().data();
        Membership then = name.isEmpty() ? null : data.list(name, thenDay).orElse(null);
        Membership now = then == null ? null : data.list(name, nowDay).orElse(null);
        if (then == null || now == null || now.day() == then.day()) return Optional.empty();
        Set<String> staying = Set.copyOf(now.ids());
        Histories histories = day.run().histories();
        // A company that has been taken over or delisted is no loss to the list.
        List<String> gone = then.ids().stream()
                .filter(id -> !staying.contains(id))
                .filter(id -> Optional.ofNullable(histories.find(id))
                        .filter(history -> history.removalDay() <= nowDay)
                        .isEmpty())
                .toList();
        if (!isMany(gone.size(), then.ids().size())) return Optional.empty();
        return Optional.of(day.unmet(
                List.of(name),
                Problem.of(
                                check,
                                "list {list} of {date} ({source}) has {count}. It has lost {lost} of the {before} of {earlier}: {ids} (limit {limit}).",
                                name,
                                Days.date(now.day()),
                                now.sources().apply(0).file(),
                                Measure.count(now.ids().size(), "member"),
                                gone.size(),
                                then.ids().size(),
                                Days.date(then.day()),
                                Words.some(gone, MOST_NAMED),
                                Measure.briefPercent(day.limit(LOST)))
                        .advise(
                                "A list's rows of one date are its whole membership. If the file was cut short, import the whole list.")
                        .offer(Remedy.Action.IMPORT)));
    }

    private Optional<Unmet> unfilled(NewComposition change) {
        List<SelectionRules.Ranking> rankings = change.rules()
                .terms()
                .findSelection()
                .map(SelectionRules::rankings)
                .orElse(List.of());
        if (rankings.isEmpty() || !change.adjustment().isFull()) return Optional.empty();
        int places = rankings.get(rankings.size() - 1).count();
        int filled = change.after().size();
        if (Decimals.compare(places - filled, day.limit(UNFILLED) * places) <= 0) return Optional.empty();
        return Optional.of(ofSelection(
                change,
                Problem.of(
                        check,
                        "the selection of {date} filled only {filled} of its {places} places (at most {limit} may stay empty).",
                        change.adjustment().selectionDay(),
                        filled,
                        places,
                        Measure.briefPercent(day.limit(UNFILLED)))));
    }

    /** A ranking may replace many members as a matter of course, so only the fall in their number counts. */
    private Optional<Unmet> shrunk(NewComposition change) {
        int before = change.before().size();
        if (!isMany(before - change.after().size(), before)) return Optional.empty();
        return Optional.of(ofSelection(
                change,
                Problem.of(
                        check,
                        "the rebalance takes the index from {before} to {after} (limit {limit} fewer). Out: {ids}.",
                        before,
                        Measure.count(change.after().size(), "member"),
                        Measure.briefPercent(day.limit(LOST)),
                        Words.some(change.leavers(), MOST_NAMED))));
    }

    private Unmet ofSelection(NewComposition change, Problem problem) {
        return day.unmet(
                List.of(),
                problem.at(place -> place.date(change.adjustment().selectionDay()))
                        .advise("Check that the figures and closes of the selection day have all come.")
                        .offer(Remedy.Action.SHOW_SELECTION)
                        .offer(Remedy.Action.IMPORT));
    }

    private boolean isMany(int lost, int of) {
        return lost >= 2 && Decimals.compare(lost, day.limit(LOST) * of) > 0;
    }
}
