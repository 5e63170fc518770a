package org.plumbline.data.life.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.selection.StatedWeights;
import org.plumbline.model.selection.internal.ComponentSessions.Closure;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;

/** The notices of an index's rebalances. */
public record RebalanceNotices(NoticePage page) {
    /** The notice of a rebalance: who enters and who leaves, against the last close that the run has before it. */
    public Notice of(Run run, Adjustment adjustment) {
        LocalDate day = adjustment.adjustmentDay();
        PartyRebalances party = new PartyRebalances(run);
        String noFile = party.fallback(adjustment)
                .map(fallback -> withoutFile(fallback, day.isAfter(run.lastDate())))
                .orElse("");
        if (party.keepsHoldings(adjustment))
            return page.of(
                    Notice.Topic.REBALANCE,
                    "Ordinary rebalance",
                    day,
                    "The rebalance falls on the close of " + day + ".",
                    noFile);
        if (run.passes(adjustment))
            return page.of(
                    Notice.Topic.REBALANCE,
                    "No rebalance",
                    day,
                    (adjustment.review()
                                    ? "The review of " + adjustment.selectionDay() + " changed no component"
                                    : "No weight was above the trigger on " + adjustment.selectionDay())
                            + ", so nothing is traded on " + day + ", and the index keeps its holdings.");
        boolean extraordinary = party.isExtraordinary(adjustment);
        Set<String> held = heldBefore(run, day);
        Set<String> target = chosen(run, adjustment)
                .filter(id -> !run.histories().isRemoved(run.histories().require(id, "selected"), Days.of(day))
                        || (adjustment.review() && held.contains(id)))
                .collect(Collectors.toSet());
        return page.of(
                Notice.Topic.REBALANCE,
                extraordinary ? "Extraordinary rebalance" : "Ordinary rebalance",
                day,
                (extraordinary
                                ? "The selection party's new composition"
                                : "The " + adjustment.title().toLowerCase(Locale.ROOT) + " of "
                                        + adjustment.selectionDay())
                        + " is implemented after the close of " + day
                        + (adjustment.days().size() > 1
                                ? ", in " + adjustment.days().size() + " steps up to the close of "
                                        + adjustment.lastDay()
                                : "")
                        + ". The index then has " + Words.count(target.size(), "component") + ".",
                postponement(run, adjustment),
                assumedOpen(run.plan().assumedOpen(adjustment)),
                noFile,
                page.names("Entering", target.stream().filter(id -> !held.contains(id)), day),
                page.names("Leaving", held.stream().filter(id -> !target.contains(id)), day));
    }

    /** The rebalance that is selected, and each extraordinary one, which is known as soon as its file is approved. */
    public static Stream<Adjustment> coming(Run run) {
        PartyRebalances party = new PartyRebalances(run);
        Optional<Adjustment> selected = run.awaiting(run.lastDate());
        return run.adjustments().stream()
                .filter(next -> selected.equals(Optional.of(next))
                        || (next.adjustmentDay().isAfter(run.lastDate()) && party.isExtraordinary(next)));
    }

    /** Which days the components' exchanges and market disruptions take out of a rebalance, or that exchanges still may. */
    private static String postponement(Run run, Adjustment adjustment) {
        if (run.plan().isProvisional(adjustment))
            return "A day on which a component's exchange does not trade will postpone a step.";
        List<String> causes = new ArrayList<>();
        List<Closure> closures = run.plan().closures(adjustment);
        if (!closures.isEmpty()) causes.add(Closure.words(closures).toString());
        List<LocalDate> disrupted = run.plan().disruptions(adjustment);
        if (!disrupted.isEmpty()) causes.add("the market is disrupted on " + listed(disrupted));
        if (causes.isEmpty()) return "";
        return "It trades at the close of " + listed(adjustment.days()) + ", because " + String.join("; ", causes)
                + ".";
    }

    private static String assumedOpen(List<String> exchanges) {
        return exchanges.isEmpty()
                ? ""
                : "These days take no account of the holidays of " + String.join(", ", exchanges)
                        + ", for which there is no calendar.";
    }

    private static String listed(List<LocalDate> dates) {
        return dates.stream().map(LocalDate::toString).collect(Collectors.joining(", "));
    }

    private static String withoutFile(Fallback fallback, boolean isAhead) {
        return (isAhead
                        ? "No weight file of the selection party is approved for it yet. Without one, "
                        : "No weight file of the selection party was approved for it, so ")
                + switch (fallback) {
                    case DEFAULT -> "the default weights apply.";
                    case LAST -> "the last approved weights apply.";
                    case KEEP -> "nothing is traded, and the index keeps its holdings.";
                };
    }

    private static Set<String> heldBefore(Run run, LocalDate day) {
        int position = run.floor(day.minusDays(1));
        if (position < 0) return Set.of();
        return run.day(position).holdings().stream()
                .filter(holding -> holding.shares() != 0)
                .map(Holding::id)
                .collect(Collectors.toSet());
    }

    /** The ids that the selection chose, or else those that have a stated weight. */
    private Stream<String> chosen(Run run, Adjustment adjustment) {
        return run.selection(adjustment)
                .map(selection -> selection.chosen().stream().map(Selection.Candidate::id))
                .orElseGet(() -> stated(run, adjustment));
    }

    /** For a basket, which selects nothing, and for a file whose selection day is still to come. */
    private Stream<String> stated(Run run, Adjustment adjustment) {
        Weighting weighting = page.definition().rulesOf(adjustment).weighting().orElseThrow();
        ApprovedWeights file = run.rulings().weights().get(adjustment.adjustmentDay());
        if (file != null && weighting.components().isEmpty())
            return file.weights().entrySet().stream()
                    .filter(weight -> weight.getValue() != 0)
                    .map(Map.Entry::getKey);
        return StatedWeights.on(adjustment.adjustmentDay(), weighting, run.rulings(), run.histories()).parts().stream()
                .map(part -> part.history().id());
    }
}
