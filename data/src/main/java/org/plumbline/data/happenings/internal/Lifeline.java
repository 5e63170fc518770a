package org.plumbline.data.happenings.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.RecordedAmendment;
import org.plumbline.data.definition.internal.Adoption;
import org.plumbline.data.definition.internal.Revision;
import org.plumbline.data.happenings.internal.Happening.Details;
import org.plumbline.data.happenings.internal.Happening.Recorded;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.internal.defining.Version;
import org.plumbline.data.internal.readings.NewerReading;
import org.plumbline.data.life.internal.IndexNotices;
import org.plumbline.data.life.internal.MemberNotices;
import org.plumbline.data.life.internal.RuleHistory;
import org.plumbline.data.life.internal.RulingNotices;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.MemberChange;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;

/** The life of one index: its start and end, its rules and decisions, and its changes of members. */
final class Lifeline {
    private final Archive archive;
    private final State state;
    private final Trail trail;
    private final Definition definition;
    private final String index;
    private final Function<KeyChange, String> wording;
    private final IndexNotices notices;
    private final RulingNotices rulings;
    private final List<Happening> all = new ArrayList<>();

    Lifeline(
            Archive archive,
            State state,
            Trail trail,
            IndexNotices notices,
            String index,
            Function<KeyChange, String> wording) {
        this.archive = archive;
        this.state = state;
        this.trail = trail;
        this.notices = notices;
        this.definition = state.definition(index, Map.of());
        this.index = definition.id();
        this.wording = change -> wording.apply(change) + (change.loosens() ? ", which loosens a check" : "");
        rulings = new RulingNotices(notices.page());
    }

    /** With a run, its changes of members are there too, and an end that the formula itself has reached. */
    List<Happening> all(@Nullable Run run) {
        Life life = definition.life();
        add(Topic.START, definition.start(), "The base level is " + Decimals.plain(definition.baseLevel()) + ".");
        if (life.launch() != null)
            add(
                    Topic.LAUNCH,
                    life.launch(),
                    life.launch().isAfter(definition.start())
                            ? "Earlier levels are back-tested."
                            : "No level is back-tested.");
        List<RecordedAmendment> recorded = state.catalog().amendments().stream()
                .filter(made -> made.indices().contains(index))
                .toList();
        addAmendments(recorded);
        recorded.forEach(this::addWithdrawal);
        addRevisions();
        addDecisions(run);
        if (run != null) addMemberChanges(run);
        for (RuleHistory.Change made : new RuleHistory(archive).of(state, index, wording))
            add(
                    made.loosens() ? Topic.LOOSENING : made.isVersion() ? Topic.VERSION : Topic.CONTROL,
                    made.on(),
                    made.what(),
                    "",
                    made.entry(),
                    Details.of(made.record(), progress -> ""));
        LocalDate end = run != null && run.hasEnded() ? run.lastDate() : life.end();
        if (end != null) add(Topic.END, end, "The last day with a level.");
        return all;
    }

    private void addAmendments(List<RecordedAmendment> recorded) {
        List<RecordedAmendment> unlisted = new ArrayList<>(
                recorded.stream().filter(made -> made.withdrawal() == null).toList());
        for (DatedChange change : state.settings(index).amendments()) {
            Optional<RecordedAmendment> stored = unlisted.stream()
                    .filter(made -> made.change().toToml().equals(change.toToml()))
                    .findFirst();
            stored.ifPresent(unlisted::remove);
            int entry = stored.map(RecordedAmendment::entry).orElseGet(() -> versionWith(change));
            Optional<LocalDate> publishedTo = publishedAt(entry).filter(last -> !last.isBefore(change.from()));
            add(
                    publishedTo.isPresent() ? Topic.BACKDATED_AMENDMENT : Topic.AMENDMENT,
                    change.from(),
                    NewerReading.fromTheStart(state.catalog(), index)
                                    .filter(newer -> newer.isMadeBy(change))
                                    .map(newer -> "Revision " + newer.latest() + " of the readings: ")
                                    .orElse("")
                            + listed(change)
                            + publishedTo
                                    .map(last -> ". It was recorded when levels up to " + last + " were out.")
                                    .orElse(""),
                    change.reason(),
                    entry,
                    new Details(
                            stored.map(made -> "Amendment " + made.number()).orElse("In the definition")
                                    + approval(change),
                            stored.map(RecordedAmendment::number).orElse(0),
                            List.of(),
                            "",
                            progress -> rulings.of(change).text()));
        }
    }

    /** The entry of the first definition that had an amendment written in it; 0 for a built-in one. */
    private int versionWith(DatedChange change) {
        List<String> lineage = state.catalog().lineage(index);
        Catalog catalog = new Catalog(List.of()).with(state.catalog().revisions());
        for (Version version : Version.upTo(archive.records(), state.entry())) {
            catalog = catalog.with(version.own());
            if (!lineage.contains(version.own().id())) continue;
            try {
                if (catalog.settings(version.own().id()).amendments().stream()
                        .anyMatch(written -> written.toToml().equals(change.toToml()))) return version.entry();
            } catch (Refusal unreadable) {
                // A version that it extended may have been lost with a damaged store.
            }
        }
        return 0;
    }

    private Optional<LocalDate> publishedAt(int entry) {
        return archive.records().publications(entry, index).stream()
                .map(Publication::to)
                .max(Comparator.naturalOrder());
    }

    private void addWithdrawal(RecordedAmendment made) {
        RecordedAmendment.Withdrawal withdrawal = made.withdrawal();
        if (withdrawal == null) return;
        DatedChange change = made.change();
        int entry = requireNonNull(
                archive.records().amendments().withdrawalEntries().get(made.entry()));
        boolean loosens = KeyChange.of(change, state.settings(index)).stream()
                .map(KeyChange::undone)
                .anyMatch(KeyChange::loosens);
        add(
                Topic.WITHDRAWN_AMENDMENT,
                change.from(),
                listed(change) + (loosens ? ". Its withdrawal loosens a check" : ""),
                change.reason() + ". Withdrawn: " + withdrawal.reason(),
                entry,
                Details.of(
                        "Amendment " + made.number() + approval(change) + "; withdrawn by " + whoAndWhen(entry),
                        progress -> rulings.ofWithdrawal(change, withdrawal.reason())
                                .text()));
    }

    private void addRevisions() {
        Catalog catalog = state.catalog();
        Optional<String> builtIn = catalog.builtInOf(index);
        int before = catalog.revisions().begunOn();
        for (Adoption made : catalog.revisions().adoptions()) {
            if (!builtIn.equals(Optional.of(made.index()))) continue;
            String what = Revision.describe(catalog.lineage(made.index()), before, made.revision());
            LocalDate day = trail.recorded(made.entry()).on();
            add(
                    Topic.REVISION,
                    day,
                    what,
                    made.reason(),
                    made.entry(),
                    Details.of(
                            whoAndWhen(made.entry()) + (catalog.isOwn(index) ? ", for " + made.index() : ""),
                            progress ->
                                    rulings.ofRevision(day, what, made.reason()).text()));
            before = made.revision();
        }
    }

    private void addDecisions(@Nullable Run run) {
        for (Decision decision : notices.decisions()) {
            Imports.Import origin = notices.origin(decision);
            int entry = origin.audit().entry();
            add(
                    Topic.DECISION,
                    Days.date(decision.day()),
                    rulings.meaning(decision, run),
                    decision.reason(),
                    entry,
                    Details.of(
                            whoAndWhen(entry) + ", in import " + origin.number(),
                            progress -> rulings.of(decision, run).text()));
        }
    }

    private void addMemberChanges(Run run) {
        MemberNotices members = new MemberNotices(notices.page());
        for (List<MemberChange> changes : MemberNotices.past(run, run.date(0)))
            add(
                    Topic.MEMBER_CHANGE,
                    changes.get(0).date(),
                    MemberNotices.summary(changes),
                    changes.stream()
                            .map(change -> Words.capital(Words.label(change.why())))
                            .distinct()
                            .collect(Collectors.joining(", ")),
                    0,
                    Details.of(
                            "By the calculation",
                            progress -> members.of(changes).text()));
    }

    private void add(Topic topic, LocalDate day, String what) {
        all.add(Happening.of(topic, day, day, what));
    }

    private void add(Topic topic, LocalDate day, String what, String reason, int entry, Details details) {
        all.add(new Happening(
                topic,
                day,
                day,
                what,
                reason,
                entry == 0 ? Optional.empty() : Optional.of(trail.recorded(entry)),
                details));
    }

    private String listed(DatedChange change) {
        return KeyChange.of(change, state.settings(index)).stream().map(wording).collect(Collectors.joining("; "));
    }

    private String whoAndWhen(int entry) {
        Recorded made = trail.recorded(entry);
        return made.by() + " on " + made.on();
    }

    private static String approval(DatedChange change) {
        return change.by().isEmpty()
                ? ""
                : ", approved by " + change.by() + (change.approved() == null ? "" : " on " + change.approved());
    }
}
