package org.plumbline.data.life;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Product;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Upcoming;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.selection.StatedWeights;
import org.plumbline.model.selection.internal.ComponentSessions.Closure;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;

/**
 * The plain text that announces a change of an index to its users.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Notices {
    /** Stands between two notices that are printed together. */
    public static final String SEPARATOR = "\n" + "-".repeat(72) + "\n\n";

    private static final int MOST_LEVELS = 20;

    private final Workspace workspace;
    private final State state;
    private final Definition definition;

    /** What a notice can be about. */
    public enum Subject {
        REBALANCE,
        ADJUSTMENT,
        AMENDMENT,
        RESTATEMENT
    }

    Notices(Workspace workspace, State state, Definition definition) {
        this.workspace = workspace;
        this.state = state;
        this.definition = definition;
    }

    /** What is known at a run's last close and still to come, and any restatement that is still to be published. */
    public List<String> due(Run run, Subject subject, Progress progress) {
        LocalDate date = run.lastDate();
        return switch (subject) {
            case REBALANCE -> coming(run).map(next -> of(run, next)).toList();
            case ADJUSTMENT ->
                Stream.concat(
                                Stream.concat(removals(run), listChanges(run)),
                                milestones(Milestone.Type.DECISION)
                                        .filter(made -> made.date().isAfter(date))
                                        .map(made -> made.notice().apply(progress)))
                        .toList();
            case AMENDMENT ->
                milestones(Milestone.Type.AMENDMENT)
                        .filter(made -> made.date().isAfter(date))
                        .map(made -> made.notice().apply(progress))
                        .toList();
            case RESTATEMENT ->
                Stream.of(workspace.oversight().restatement(state, definition.id(), Map.of(), progress))
                        .filter(pending -> !pending.changes().isEmpty())
                        .map(pending -> of(pending, null))
                        .toList();
        };
    }

    /** The last notice that is dated up to a run's last close. */
    public Optional<String> latest(Run run, Subject subject, Progress progress) {
        if (subject == Subject.REBALANCE)
            return run.lastSelection(run.lastDate()).map(last -> of(run, last));
        return milestones(
                        subject == Subject.ADJUSTMENT
                                ? Milestone.Type.DECISION
                                : subject == Subject.AMENDMENT ? Milestone.Type.AMENDMENT : Milestone.Type.RESTATEMENT)
                .filter(made -> !made.date().isAfter(run.lastDate()))
                .reduce((earlier, later) -> later)
                .map(made -> made.notice().apply(progress));
    }

    /** The notice of a rebalance: who enters and who leaves, against the last close that the run has before it. */
    public String of(Run run, Adjustment adjustment) {
        LocalDate day = adjustment.adjustmentDay();
        PartyRebalances party = new PartyRebalances(run);
        String noFile = party.fallback(adjustment)
                .map(fallback -> withoutFile(fallback, day.isAfter(run.lastDate())))
                .orElse("");
        if (party.keepsHoldings(adjustment))
            return page("Ordinary rebalance", day, "The rebalance falls on the close of " + day + ".", noFile);
        if (run.passes(adjustment))
            return page(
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
        return page(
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
                names("Entering", target.stream().filter(id -> !held.contains(id)), day),
                names("Leaving", held.stream().filter(id -> !target.contains(id)), day));
    }

    /** The rebalance that is selected, and each extraordinary one, which is known as soon as its file is approved. */
    private static Stream<Adjustment> coming(Run run) {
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

    String ofRevision(LocalDate day, String what, String reason) {
        return page("Change of the calculation", day, what, "Reason: " + reason);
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
        Weighting weighting = definition.rulesOf(adjustment).weighting().orElseThrow();
        ApprovedWeights file = run.rulings().weights().get(adjustment.adjustmentDay());
        if (file != null && weighting.components().isEmpty())
            return file.weights().entrySet().stream()
                    .filter(weight -> weight.getValue() != 0)
                    .map(Map.Entry::getKey);
        return StatedWeights.on(adjustment.adjustmentDay(), weighting, run.rulings(), run.histories()).parts().stream()
                .map(part -> part.history().id());
    }

    String of(Decision decision) {
        return page(
                "Extraordinary adjustment",
                Days.date(decision.day()),
                meaning(decision),
                "Reason: " + decision.reason());
    }

    String of(DatedChange change) {
        return page(
                "Amendment of the rules",
                change.from(),
                "From " + change.from()
                        + " the following rules change. No earlier level does, and an adjustment follows the rules of its selection day.",
                "  " + String.join("\n  ", changes(change)),
                "Reason: " + change.reason()
                        + (change.by().isEmpty()
                                ? ""
                                : "\nApproved by " + change.by()
                                        + (change.approved() == null ? "" : " on " + change.approved()) + "."));
    }

    String ofWithdrawal(DatedChange change, String reason) {
        return page(
                "Withdrawal of an amendment",
                change.from(),
                "The following amendment from " + change.from() + " is withdrawn.",
                "  " + String.join("\n  ", changes(change)),
                "Reason: " + reason);
    }

    /** Takes null while the new levels are not published. */
    String of(Restatement restatement, @Nullable Publication publication) {
        List<Restatement.Change> changes = restatement.changes();
        String levels = changes.stream()
                .limit(MOST_LEVELS)
                .map(change -> String.format(
                        Locale.ROOT,
                        "  %s %14s %14s",
                        change.date(),
                        level(change.date(), change.published()),
                        level(change.date(), change.recalculated())))
                .collect(Collectors.joining(
                        "\n",
                        String.format(Locale.ROOT, "  %-10s %14s %14s\n", "Date", "Was", "Is"),
                        changes.size() > MOST_LEVELS ? "\n  and " + (changes.size() - MOST_LEVELS) + " more" : ""));
        String causes = restatement.causes().stream()
                .limit(5)
                .map(cause -> "Cause: " + cause.text())
                .collect(Collectors.joining("\n"));
        return page(
                "Restatement",
                changes.get(0).date(),
                span(changes)
                        + (publication == null
                                ? ". The new levels are not published yet."
                                : ", by publication " + publication.number() + "."),
                ((publication == null ? "" : "Reason: " + publication.reason() + "\n") + causes).strip(),
                levels);
    }

    /** Says how many published levels change, between which days, and by how much. */
    public static String span(List<Restatement.Change> changes) {
        double largest = changes.stream()
                .mapToDouble(change -> Math.abs(change.basisPoints()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return Words.count(changes.size(), "published level") + " from "
                + changes.get(0).date() + " to "
                + changes.get(changes.size() - 1).date() + (changes.size() == 1 ? " changes" : " change")
                + " by at most " + Decimals.fixed(largest, 2) + " bp";
    }

    /** Each key, with what it was the day before. */
    List<String> changes(DatedChange change) {
        return KeyChange.of(change, state.settings(definition.id())).stream()
                .map(KeyChange::asKey)
                .toList();
    }

    String meaning(Decision decision) {
        LocalDate date = Days.date(decision.day());
        String name = name(decision.id(), date);
        String value = Decimals.plain(decision.value());
        return switch (decision.type()) {
            case REMOVAL ->
                name + " leaves the index before the open of " + date + ", at "
                        + (value.isEmpty() ? "its previous price" : "a price of " + value)
                        + ", and cannot be selected.";
            case REINSTATEMENT -> "From " + date + ", " + name + " may be selected again.";
            case MARKET_DISRUPTION ->
                "For a market disruption, " + date
                        + " has no level. Its events and any adjustment move to the next calculation day.";
            case SUCCESSOR ->
                "After the close of " + date + ", " + name(decision.otherId(), date) + " takes the place of " + name
                        + ".";
            case RATE_SUCCESSOR ->
                "From " + date + ", " + decision.id() + " is " + decision.otherId() + " plus "
                        + (value.isEmpty() ? "0" : value) + " percentage points.";
            case ESTIMATE -> name + " is priced at an estimate of " + value + " on " + date + ".";
            case DISRUPTED_DAY -> date + " is no valuation date of " + name + ", and has no level.";
            case FUND_EXPOSURE_EVENT -> "The issuer gave notice of a fund exposure event on " + date + ".";
        };
    }

    /** Mergers, delistings and the like that are on file for the components. */
    private Stream<String> removals(Run run) {
        return Upcoming.eventsAfter(run, run.day(run.size() - 1), run.lastDate()).stream()
                .filter(found -> found.getValue().type().isRemoval())
                .map(found -> {
                    LocalDate date = Days.date(found.getValue().day());
                    boolean exits = definition.on(date).terms().removalsExit();
                    return page(
                            "Extraordinary adjustment",
                            date,
                            name(found.getKey().id(), date)
                                    + (exits
                                            ? " leaves the index before the open of " + date + "."
                                            : " stays in the index from " + date + " until a rebalance takes it out."),
                            "Reason: " + found.getValue().terms());
                });
    }

    /** Of the list that the index follows, a notice for each day. */
    private Stream<String> listChanges(Run run) {
        return ListChange.followedAfter(run, run.lastDate(), Upcoming.DAYS_OF_EVENTS).stream()
                .collect(Collectors.groupingBy(ListChange::day, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(changes -> {
                    LocalDate date = Days.date(changes.get(0).day());
                    return page(
                            "Extraordinary adjustment",
                            date,
                            "The list " + changes.get(0).list()
                                    + ", which the index follows, changes before the open of " + date + ".",
                            names(
                                    "Joining the list",
                                    changes.stream().filter(ListChange::joins).map(ListChange::id),
                                    date),
                            names(
                                    "Leaving the list",
                                    changes.stream()
                                            .filter(change -> !change.joins())
                                            .map(ListChange::id),
                                    date));
                });
    }

    private Stream<Milestone> milestones(Milestone.Type type) {
        return new Chronicle(workspace, state, definition.id())
                .milestones(null).stream().filter(made -> made.type() == type);
    }

    private String level(LocalDate date, double level) {
        return Double.isNaN(level) ? "no level" : definition.on(date).published(level);
    }

    private String names(String title, Stream<String> ids, LocalDate date) {
        String lines = ids.sorted().map(id -> "\n  " + name(id, date)).collect(Collectors.joining());
        return title + ":" + (lines.isEmpty() ? " none" : lines);
    }

    private String name(String identifier, LocalDate date) {
        Instruments known = state.data().instruments();
        return known.find(known.idOf(identifier, Days.of(date)))
                .map(instrument -> instrument.on(Days.of(date)))
                .map(instrument -> instrument.title()
                        + (instrument.attribute("isin").isEmpty()
                                        || instrument.attribute("isin").equals(instrument.id())
                                ? ""
                                : ", ISIN " + instrument.attribute("isin")))
                .orElse(identifier);
    }

    private String page(String title, LocalDate date, String... paragraphs) {
        Definition rules = definition.on(date);
        String heading = (state.isSynthetic() ? "SYNTHETIC DATA: this notice is made up.\n" : "") + title + ": "
                + rules.name() + " (" + rules.id() + (rules.isin().isEmpty() ? "" : ", ISIN " + rules.isin()) + ")";
        return Stream.of(Stream.of(heading), Arrays.stream(paragraphs), Stream.of(Product.DISCLAIMER))
                .flatMap(parts -> parts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }
}
