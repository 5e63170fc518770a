package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Overridden;
import org.plumbline.data.internal.weights.Lapse;
import org.plumbline.data.internal.weights.ReviewRecords;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.internal.Withdrawal;

/** The weight files of one index that were not simply approved and used, and the rebalances that had none. */
record WeightVerdicts(Archive archive, State state, Trail trail, ReviewRecords reviews, String index) {
    List<Happening> all(@Nullable Run run) {
        List<Happening> all = new ArrayList<>();
        state.submissions(index).forEach(made -> verdict(made).ifPresent(all::add));
        for (Withdrawal taken : state.withdrawals(index))
            all.add(Happening.of(
                    Topic.WEIGHT_FILE,
                    taken.rebalanceDay(),
                    taken.rebalanceDay(),
                    "The approval of "
                            + state.verdicts()
                                    .approvalOf(taken)
                                    .map(Submission::file)
                                    .orElse("a file") + " was withdrawn.",
                    taken.reason(),
                    trail.recorded(taken.entry())));
        for (Lapse lapse : Lapse.all(state, index))
            all.add(Happening.of(
                    // It is a breach once the rebalance has taken place.
                    lapse.isUnused() || run == null || lapse.rebalanceDay().isAfter(run.lastDate())
                            ? Topic.WEIGHT_FILE
                            : Topic.LIMIT,
                    lapse.rebalanceDay(),
                    lapse.rebalanceDay(),
                    lapse.problem().statement().toString()));
        if (run != null) addExtraordinary(run, all);
        return all;
    }

    /** One happening for each kind of fallback, up to the index's last close. */
    static List<Happening> fallbacks(Run run, LocalDate from, LocalDate to) {
        LocalDate last = Collections.min(List.of(to, run.lastDate(), Days.date(run.lastClose())));
        List<Happening> all = new ArrayList<>();
        new PartyRebalances(run)
                .fallbacks(from, last)
                .forEach((fallback, days) -> all.add(Happening.of(
                        Topic.WEIGHT_FILE,
                        days.get(0),
                        days.get(days.size() - 1),
                        "No file was approved for "
                                + Words.some(
                                        days.stream().map(LocalDate::toString).toList(), 12)
                                + switch (fallback) {
                                    case DEFAULT -> ", so the default weights applied.";
                                    case LAST -> ", so the last approved weights applied.";
                                    case KEEP -> ", so the holdings were kept.";
                                })));
        return all;
    }

    private Optional<Happening> verdict(Submission made) {
        String what;
        if (!made.approved()) what = " was rejected.";
        else if (new Overridden(archive.records()).cameLate(made))
            what = " came after the selection day, and was approved.";
        else if (!made.findings().isEmpty())
            what = " was approved in spite of a warning"
                    + reviews.of(made).findings().stream()
                            .findFirst()
                            .map(first -> ": " + first.text())
                            .orElse(".");
        else return Optional.empty();
        // A file that could not be read has no weights, but its review knows the day.
        List<LocalDate> days = made.weights().isEmpty() ? reviews.of(made).rebalanceDays() : made.rebalanceDays();
        Happening.Recorded recorded = trail.recorded(made.entry());
        return Optional.of(Happening.of(
                Topic.WEIGHT_FILE,
                days.isEmpty() ? recorded.on() : days.get(0),
                days.isEmpty() ? recorded.on() : days.get(days.size() - 1),
                made.file() + what,
                made.reason(),
                recorded));
    }

    private static void addExtraordinary(Run run, List<Happening> all) {
        PartyRebalances party = new PartyRebalances(run);
        for (Adjustment made : run.adjustments())
            if (party.isExtraordinary(made))
                all.add(Happening.of(
                        Topic.WEIGHT_FILE,
                        made.adjustmentDay(),
                        made.adjustmentDay(),
                        "The selection party asked for an extraordinary rebalance."));
    }
}
