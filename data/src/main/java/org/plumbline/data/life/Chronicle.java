package org.plumbline.data.life;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.RecordedAmendment;
import org.plumbline.data.definition.internal.Adoption;
import org.plumbline.data.definition.internal.Revision;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.internal.readings.NewerReading;
import org.plumbline.data.life.internal.IndexNotices;
import org.plumbline.data.life.internal.MemberNotices;
import org.plumbline.data.life.internal.RuleHistory;
import org.plumbline.data.life.internal.RulingNotices;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.internal.Reissue;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.MemberChange;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;

/**
 * Gathers what has happened to an index, and what is set to.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Chronicle(Workspace workspace, State state, String index) {
    /** By date. With a run, its changes of members are there too, and an end that the formula itself has reached. */
    public List<Milestone> milestones(@Nullable Run run) {
        return milestones(run, KeyChange::asKey);
    }

    /** The same for a reader, with each key as the form names it. */
    public List<Milestone> milestonesInWords(@Nullable Run run) {
        return milestones(run, KeyChange::words);
    }

    private List<Milestone> milestones(@Nullable Run run, Function<KeyChange, String> wording) {
        Definition definition = state.definition(index, Map.of());
        IndexNotices notices = workspace.announcements().of(state, index);
        RulingNotices rulings = new RulingNotices(notices.page());
        Life life = definition.life();
        List<Milestone> all = new ArrayList<>();
        all.add(withoutNotice(
                definition.start(),
                Milestone.Type.START,
                "The base level is " + Decimals.plain(definition.baseLevel()) + "."));
        if (life.launch() != null)
            all.add(withoutNotice(
                    life.launch(),
                    Milestone.Type.LAUNCH,
                    life.launch().isAfter(definition.start())
                            ? "Earlier levels are back-tested."
                            : "No level is back-tested."));
        addAmendments(definition, rulings, wording, all);
        addRevisions(definition, rulings, all);
        addDecisions(notices, rulings, run, all);
        if (run != null) addMemberChanges(run, new MemberNotices(notices.page()), all);
        notices.corrections().forEach(made -> all.add(milestone(made)));
        all.addAll(asStored(definition.id(), wording));
        LocalDate end = run != null && run.hasEnded() ? run.lastDate() : life.end();
        if (end != null) all.add(withoutNotice(end, Milestone.Type.END, "The last day with a level."));
        all.sort(Comparator.comparing(Milestone::date).thenComparing(Chronicle::rank));
        return all;
    }

    public Notices notices() {
        return new Notices(this, workspace.announcements().of(state, index));
    }

    private void addAmendments(
            Definition definition, RulingNotices notices, Function<KeyChange, String> wording, List<Milestone> all) {
        List<RecordedAmendment> recorded = state.catalog().amendments().stream()
                .filter(made -> made.indices().contains(definition.id()))
                .toList();
        List<RecordedAmendment> unlisted = new ArrayList<>(
                recorded.stream().filter(made -> made.withdrawal() == null).toList());
        for (DatedChange change : state.settings(index).amendments()) {
            Optional<RecordedAmendment> stored = unlisted.stream()
                    .filter(made -> made.change().toToml().equals(change.toToml()))
                    .findFirst();
            stored.ifPresent(unlisted::remove);
            all.add(new Milestone(
                    change.from(),
                    Milestone.Type.AMENDMENT,
                    NewerReading.fromTheStart(state.catalog(), definition.id())
                                    .filter(newer -> newer.isMadeBy(change))
                                    .map(newer -> "Revision " + newer.latest() + " of the readings: ")
                                    .orElse("")
                            + listed(change, wording),
                    change.reason(),
                    stored.map(made -> "Amendment " + made.number()).orElse("In the definition") + approval(change),
                    stored.map(RecordedAmendment::number).orElse(0),
                    progress -> notices.of(change).text()));
        }
        addWithdrawals(recorded, notices, wording, all);
    }

    private void addWithdrawals(
            List<RecordedAmendment> recorded,
            RulingNotices notices,
            Function<KeyChange, String> wording,
            List<Milestone> all) {
        for (RecordedAmendment made : recorded) {
            RecordedAmendment.Withdrawal withdrawal = made.withdrawal();
            if (withdrawal == null) continue;
            DatedChange change = made.change();
            all.add(new Milestone(
                    change.from(),
                    Milestone.Type.WITHDRAWN_AMENDMENT,
                    listed(change, wording)
                            + (KeyChange.of(change, state.settings(index)).stream()
                                            .map(KeyChange::undone)
                                            .anyMatch(KeyChange::loosens)
                                    ? ". Its withdrawal loosens a check"
                                    : ""),
                    change.reason() + ". Withdrawn: " + withdrawal.reason(),
                    "Amendment " + made.number() + approval(change) + "; withdrawn by "
                            + whoAndWhen(withdrawal.by(), withdrawal.at()),
                    0,
                    progress ->
                            notices.ofWithdrawal(change, withdrawal.reason()).text()));
        }
    }

    private void addRevisions(Definition definition, RulingNotices notices, List<Milestone> all) {
        Catalog catalog = state.catalog();
        Optional<String> builtIn = catalog.builtInOf(definition.id());
        int before = catalog.revisions().begunOn();
        for (Adoption made : catalog.revisions().adoptions()) {
            if (!builtIn.equals(Optional.of(made.index()))) continue;
            String what = Revision.describe(catalog.lineage(made.index()), before, made.revision());
            LocalDate day = LocalDate.ofInstant(made.at(), ZoneId.systemDefault());
            all.add(new Milestone(
                    day,
                    Milestone.Type.REVISION,
                    what,
                    made.reason(),
                    whoAndWhen(made.by(), made.at()) + (catalog.isOwn(definition.id()) ? ", for " + made.index() : ""),
                    0,
                    progress -> notices.ofRevision(day, what, made.reason()).text()));
            before = made.revision();
        }
    }

    private void addDecisions(IndexNotices recorded, RulingNotices notices, @Nullable Run run, List<Milestone> all) {
        for (Decision decision : state.rulings(index).decisions()) {
            Imports.Import origin = recorded.origin(decision);
            AuditEntry audit = origin.audit();
            all.add(new Milestone(
                    Days.date(decision.day()),
                    Milestone.Type.DECISION,
                    notices.meaning(decision, run),
                    decision.reason(),
                    whoAndWhen(audit.actor(), audit.at()) + ", in import " + origin.number(),
                    0,
                    progress -> notices.of(decision, run).text()));
        }
    }

    private static void addMemberChanges(Run run, MemberNotices notices, List<Milestone> all) {
        for (List<MemberChange> changes : MemberNotices.past(run, run.date(0)))
            all.add(new Milestone(
                    changes.get(0).date(),
                    Milestone.Type.MEMBER_CHANGE,
                    MemberNotices.summary(changes),
                    changes.stream()
                            .map(change -> Words.capital(Words.label(change.why())))
                            .distinct()
                            .collect(Collectors.joining(", ")),
                    "By the calculation",
                    0,
                    progress -> notices.of(changes).text()));
    }

    private static Milestone milestone(IndexNotices.Correction made) {
        return new Milestone(
                made.date(),
                made.isRestatement() ? Milestone.Type.RESTATEMENT : Milestone.Type.CARRIED_FORWARD,
                made.what(),
                made.reason(),
                whoAndWhen(made.by(), made.at())
                        + (made.isRestatement() ? ", in publication " + made.publication() : ""),
                0,
                progress -> made.notice().apply(progress).text());
    }

    /** Holds, reissues, versions and controls. They count from when they were stored, so they come in that order. */
    private List<Milestone> asStored(String id, Function<KeyChange, String> wording) {
        List<Map.Entry<Integer, Milestone>> byEntry = new ArrayList<>();
        for (Hold hold : workspace.holds().all(state)) {
            if (!hold.index().equals(id)) continue;
            byEntry.add(Map.entry(
                    hold.entry(),
                    new Milestone(
                            hold.on(),
                            hold.isRelease() ? Milestone.Type.RELEASE : Milestone.Type.HOLD,
                            hold.isRelease()
                                    ? "It may be published again."
                                    : "Nothing is published until it is released.",
                            hold.reason(),
                            hold.by() + " on " + hold.on(),
                            0,
                            progress -> "")));
        }
        for (Reissue made : workspace.outbox().reissues(state)) {
            if (!made.index().equals(id)) continue;
            String what = made.files().isEmpty()
                    ? "The day's files went out again, with no figure changed."
                    : "Written again from later data: " + String.join(", ", made.files()) + ".";
            byEntry.add(Map.entry(
                    made.entry(),
                    new Milestone(
                            made.day(),
                            Milestone.Type.REISSUE,
                            what,
                            made.reason(),
                            whoAndWhen(made.by(), made.at()),
                            0,
                            progress -> "")));
        }
        for (RuleHistory.Change made : workspace.ruleHistory().of(state, id, marked(wording))) {
            Milestone.Type type = made.loosens()
                    ? Milestone.Type.LOOSENING
                    : made.isVersion() ? Milestone.Type.VERSION : Milestone.Type.CONTROL;
            byEntry.add(Map.entry(
                    made.entry(), new Milestone(made.on(), type, made.what(), "", made.record(), 0, progress -> "")));
        }
        return byEntry.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private String listed(DatedChange change, Function<KeyChange, String> wording) {
        return KeyChange.of(change, state.settings(index)).stream()
                .map(marked(wording))
                .collect(Collectors.joining("; "));
    }

    private static Function<KeyChange, String> marked(Function<KeyChange, String> wording) {
        return change -> wording.apply(change) + (change.loosens() ? ", which loosens a check" : "");
    }

    /** Within a day. What may be done and undone on one day keeps the order that it was done in. */
    private static Milestone.Type rank(Milestone milestone) {
        return switch (milestone.type()) {
            case MEMBER_CHANGE -> Milestone.Type.DECISION;
            case CARRIED_FORWARD -> Milestone.Type.RESTATEMENT;
            case RELEASE, VERSION, CONTROL, LOOSENING -> Milestone.Type.HOLD;
            default -> milestone.type();
        };
    }

    private static String approval(DatedChange change) {
        return change.by().isEmpty()
                ? ""
                : ", approved by " + change.by() + (change.approved() == null ? "" : " on " + change.approved());
    }

    private static String whoAndWhen(String by, Instant at) {
        return by + " on " + LocalDate.ofInstant(at, ZoneId.systemDefault());
    }

    private static Milestone withoutNotice(LocalDate date, Milestone.Type type, String what) {
        return new Milestone(date, type, what, "", "", 0, progress -> "");
    }
}
