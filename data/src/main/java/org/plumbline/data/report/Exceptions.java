package org.plumbline.data.report;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.weights.Lapse;
import org.plumbline.data.internal.weights.ReviewRecords;
import org.plumbline.data.life.Chronicle;
import org.plumbline.data.life.Milestone;
import org.plumbline.data.life.Notices;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.review.internal.Withdrawal;

/** Finds what a committee should hear of one index, from one day to another. */
record Exceptions(Workspace workspace, State state, String id, LocalDate from, LocalDate to) {
    /** In the order of a pack. */
    enum Type {
        NOT_CALCULATED,
        HELD_AND_ACCEPTED,
        RESTATEMENT,
        CARRIED_FORWARD,
        LOOSENING,
        HOLD,
        AMENDMENT,
        DECISION,
        WEIGHT_FILE,
        BREAK
    }

    /** {@code who} is empty where no one acted. */
    record Item(Type type, LocalDate date, String what, String reason, String who) {}

    /** Takes null for an index that cannot be calculated. What is on record of it is still listed. */
    List<Item> all(@Nullable Run run) {
        List<Item> items = new ArrayList<>();
        items.addAll(accepted());
        for (Milestone made : new Chronicle(workspace, state, id).milestonesInWords(null)) {
            Type type = switch (made.type()) {
                case AMENDMENT, WITHDRAWN_AMENDMENT, REVISION, VERSION -> Type.AMENDMENT;
                case LOOSENING -> Type.LOOSENING;
                case HOLD, RELEASE -> Type.HOLD;
                case DECISION -> Type.DECISION;
                default -> null;
            };
            if (type != null && covers(made.date()))
                items.add(new Item(type, made.date(), made.what(), made.reason(), made.record()));
        }
        restated(items);
        carriedForward(items);
        if (run != null) toBeRestated(run, items);
        weightFiles(items);
        if (run == null) return items;
        fallbacks(run, items);
        Reconciliation compared = Reconciliation.of(run, state.data().official(id), from, to);
        if (!compared.breaks().isEmpty())
            items.add(new Item(Type.BREAK, compared.breaks().get(0).date(), compared.summary(), "", ""));
        return items;
    }

    private boolean covers(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }

    /** The days that went out in spite of a check. */
    List<Item> accepted() {
        List<Item> items = new ArrayList<>();
        for (Publication made : workspace.oversight().publications(state, id)) {
            List<Breach> unmet = workspace.oversight().unmetChecks(made);
            List<String> statements = workspace.oversight().overridden().statements(made);
            Map<LocalDate, String> byDay = new TreeMap<>();
            for (int at = 0; at < unmet.size(); at++) {
                Breach breach = unmet.get(at);
                if (breach.check() != Check.RESTATES && covers(breach.date()))
                    byDay.merge(
                            breach.date(),
                            breach.check().subject() + ": " + statements.get(at),
                            (first, next) -> first + " " + next);
            }
            byDay.forEach((date, text) -> items.add(new Item(
                    Type.HELD_AND_ACCEPTED,
                    date,
                    text,
                    made.reason().isEmpty() ? "None was given" : made.reason(),
                    made.publisher())));
        }
        return items;
    }

    private void restated(List<Item> items) {
        workspace.oversight().superseded(state, id).stream()
                .filter(made -> covers(made.change().date()))
                .collect(Collectors.groupingBy(
                        Oversight.Superseded::by,
                        LinkedHashMap::new,
                        Collectors.mapping(Oversight.Superseded::change, Collectors.toList())))
                .forEach((made, changes) -> items.add(new Item(
                        Type.RESTATEMENT,
                        changes.get(0).date(),
                        Notices.span(changes) + ".",
                        made.reason(),
                        made.publisher())));
    }

    private void carriedForward(List<Item> items) {
        for (CarriedForward forward : state.published(id).forwards()) {
            List<Restatement.Change> changes = forward.changes().stream()
                    .filter(change -> covers(change.date()))
                    .toList();
            if (changes.isEmpty()) continue;
            LocalDate first = changes.get(0).date();
            items.add(new Item(
                    Type.CARRIED_FORWARD,
                    first,
                    Words.count(changes.size(), "published level") + " from " + first + " to "
                            + changes.get(changes.size() - 1).date() + " stayed as published after a correction.",
                    forward.reason(),
                    forward.by()));
        }
    }

    private void toBeRestated(Run run, List<Item> items) {
        List<Restatement.Change> pending = state.published(id).changes(run, to).stream()
                .filter(change -> covers(change.date()))
                .toList();
        if (!pending.isEmpty())
            items.add(new Item(
                    Type.RESTATEMENT,
                    pending.get(0).date(),
                    Notices.span(pending) + " on today's data. They are not republished yet.",
                    "",
                    ""));
    }

    private void weightFiles(List<Item> items) {
        for (Withdrawal taken : state.withdrawals(id)) {
            String file =
                    state.verdicts().approvalOf(taken).map(Submission::file).orElse("a file");
            if (covers(taken.rebalanceDay()))
                items.add(new Item(
                        Type.WEIGHT_FILE,
                        taken.rebalanceDay(),
                        "The approval of " + file + " was withdrawn.",
                        taken.reason(),
                        taken.by()));
        }
        for (Lapse lapse : Lapse.all(state, id)) {
            if (lapse.isUnused() && covers(lapse.rebalanceDay()))
                items.add(new Item(
                        Type.WEIGHT_FILE,
                        lapse.rebalanceDay(),
                        lapse.problem().statement().toString(),
                        "",
                        ""));
        }
        ReviewRecords records = workspace.weights().reviews().recordsAt(state);
        for (Submission made : state.submissions(id)) {
            // A file that could not be read has no weights, but its review knows the day.
            List<LocalDate> days = made.weights().isEmpty() ? records.of(made).rebalanceDays() : made.rebalanceDays();
            LocalDate day = days.stream()
                    .filter(this::covers)
                    .findFirst()
                    .orElse(LocalDate.ofInstant(made.at(), ZoneOffset.UTC));
            if (!covers(day)) continue;
            if (!made.approved())
                items.add(new Item(
                        Type.WEIGHT_FILE, day, made.file() + " was rejected.", made.reason(), made.reviewer()));
            else if (workspace.oversight().overridden().cameLate(made))
                items.add(new Item(
                        Type.WEIGHT_FILE,
                        day,
                        made.file() + " came after the selection day, and was approved.",
                        made.reason(),
                        made.reviewer()));
        }
    }

    private void fallbacks(Run run, List<Item> items) {
        new PartyRebalances(run)
                .fallbacks(from, to)
                .forEach((fallback, days) -> items.add(new Item(
                        Type.WEIGHT_FILE,
                        days.get(0),
                        "No file was approved for "
                                + Words.some(
                                        days.stream().map(LocalDate::toString).toList(), 12)
                                + switch (fallback) {
                                    case DEFAULT -> ", so the default weights applied.";
                                    case LAST -> ", so the last approved weights applied.";
                                    case KEEP -> ", so the holdings were kept.";
                                },
                        "",
                        "")));
    }
}
