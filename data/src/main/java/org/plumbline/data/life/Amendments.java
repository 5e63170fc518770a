package org.plumbline.data.life;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.Impact;
import org.plumbline.data.Overtaken;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.RecordedAmendment;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.internal.IdleAmendments;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.ShortNotice;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.internal.restating.ImpactStudy;
import org.plumbline.data.internal.weights.Lapse;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.Study;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/**
 * Changes the rules of indices from a day on, and takes such a change back. Both stay on record.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Amendments {
    /** Of the approved weight files that an amendment strands or puts in breach, no more are named. */
    private static final int MOST_LAPSES = 5;

    private final Archive archive;

    /**
     * An amendment or a withdrawal that is valid, and not stored yet.
     *
     * @param catalog as it would then stand
     * @param warnings besides its impact on published levels
     */
    public record Plan(
            State before,
            Catalog catalog,
            RecordedAmendment amendment,
            boolean withdraws,
            List<String> warnings,
            Impact impact) {
        /** All that the user should see first. */
        public List<String> doubts() {
            return Problem.texts(Stream.concat(Problem.behind(warnings).stream(), impact.reasons().stream())
                    .toList());
        }
    }

    public Amendments(Archive archive) {
        this.archive = archive;
    }

    /** Prepares an amendment of some indices from a day on. Takes the keys as a user types them. */
    public Plan plan(List<String> indices, LocalDate from, Map<String, String> changes, Progress progress) {
        if (changes.isEmpty())
            throw Problem.of(Fault.NO_CHANGE, "the amendment changes no key.")
                    .advise("Set at least one.")
                    .refusal();
        State state = archive.state();
        List<String> ids =
                indices.stream().map(state.catalog()::require).distinct().toList();
        List<RecordedAmendment> all = new ArrayList<>(state.catalog().amendments());
        RecordedAmendment draft = new RecordedAmendment(
                nextNumber(all),
                state.entry() + 1,
                ids,
                new DatedChange(from, "Proposed", "", null, Settings.typed("--set", changes)),
                null);
        all.add(draft);
        Catalog catalog = validCatalog(state, all, ids);
        return new Plan(
                state,
                catalog,
                draft,
                false,
                Problem.texts(warnings(state, catalog, draft)),
                new ImpactStudy(archive, state, progress).of(() -> state.with(catalog), from, ids::contains));
    }

    /** Prepares to withdraw the amendment that was recorded under a number. */
    public Plan planWithdrawal(int number, Progress progress) {
        State state = archive.state();
        List<RecordedAmendment> all = new ArrayList<>(state.catalog().amendments());
        int position = all.stream().map(RecordedAmendment::number).toList().indexOf(number);
        if (position < 0)
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "there is no amendment {number}: this workspace has recorded {count}.",
                            number,
                            all.size())
                    .instruct(Remedy.Action.SHOW_HISTORY, "The history command lists an index's.")
                    .advise("One in a definition goes with a new version of that.")
                    .refusal();
        RecordedAmendment mistaken = all.get(position);
        if (mistaken.withdrawal() != null)
            throw Problem.of(Fault.NO_CHANGE, "amendment {number} is withdrawn already.", number)
                    .advise("To have it again, amend again.")
                    .refusal();
        all.set(
                position,
                new RecordedAmendment(
                        number,
                        mistaken.entry(),
                        mistaken.indices(),
                        mistaken.change(),
                        new RecordedAmendment.Withdrawal("", archive.clock().instant(), "")));
        Catalog catalog = validCatalog(state, all, mistaken.indices());
        return new Plan(
                state,
                catalog,
                mistaken,
                true,
                List.of(),
                new ImpactStudy(archive, state, progress)
                        .of(() -> state.with(catalog), mistaken.change().from(), mistaken.indices()::contains));
    }

    /** What it would have done: a study for each index that has levels from its day on. */
    public List<Study> studies(Plan plan, Progress progress) {
        List<String> ids = plan.amendment().indices();
        List<Run> current = plan.before().run(ids, Map.of(), null, progress);
        List<Run> amended = plan.before().with(plan.catalog()).run(ids, Map.of(), null, progress);
        return IntStream.range(0, ids.size())
                .boxed()
                .flatMap(at -> Study.of(
                        current.get(at),
                        amended.get(at),
                        plan.amendment().change().from())
                        .stream())
                .toList();
    }

    /**
     * Stores it, and returns the amendment's number.
     *
     * @throws Overtaken if what was stored since changes what it would do to published levels
     */
    public int store(Plan plan, String by, String reason, Progress progress) {
        Archive.requireText(by, "the name of whoever approved it");
        Archive.requireText(reason, "a reason");
        return archive.exclusively(() -> {
            Plan now = checkedAgain(plan, progress);
            RecordedAmendment made = now.amendment();
            String remark =
                    KeyChange.remark(KeyChange.loosenedBy(made, now.before().catalog(), now.catalog()));
            if (plan.withdraws()) archive.records().amendments().withdraw(made, by.strip(), reason.strip(), remark);
            else archive.records().amendments().add(approved(made, by.strip(), reason.strip()), remark);
            return made.number();
        });
    }

    /** The plan as it is now, since the workspace may have changed while the user looked at it. */
    private Plan checkedAgain(Plan plan, Progress progress) {
        if (archive.state().entry() == plan.before().entry()) return plan;
        RecordedAmendment seen = plan.amendment();
        Plan now = plan.withdraws()
                ? planWithdrawal(seen.number(), progress)
                : plan(
                        seen.indices(),
                        seen.change().from(),
                        seen.change().keys().typed(),
                        progress);
        if (!now.impact().isNone() && !now.impact().equals(plan.impact()))
            throw new Overtaken(Problem.of(
                            Fault.BUSY,
                            "the workspace changed while this was being prepared. {impact} Nothing was stored.",
                            now.impact().summary())
                    .advise("Look at it again."));
        return now;
    }

    private static RecordedAmendment approved(RecordedAmendment draft, String by, String reason) {
        DatedChange change = new DatedChange(
                draft.change().from(), reason, by, null, draft.change().keys());
        return new RecordedAmendment(draft.number(), draft.entry(), draft.indices(), change, null);
    }

    /** The numbers of amendments that were lost with a damaged store are not used again. */
    private int nextNumber(List<RecordedAmendment> recorded) {
        Optional<RecordedAmendment> last = recorded.stream().reduce((earlier, later) -> later);
        int skipped = archive.losses()
                .numbersToSkip("amendment", last.map(RecordedAmendment::entry).orElse(0));
        return last.map(RecordedAmendment::number).orElse(0) + skipped + 1;
    }

    private List<Problem> warnings(State before, Catalog amended, RecordedAmendment draft) {
        List<String> ids = draft.indices();
        LocalDate from = draft.change().from();
        List<Problem> warnings = new ArrayList<>();
        relativesLeftOut(amended, ids).ifPresent(warnings::add);
        ShortNotice.warning(before, ids.get(0), "the amendment", from, LocalDate.now(archive.clock()))
                .ifPresent(warnings::add);
        for (String id : ids) {
            Settings settings = amended.settings(id);
            if (settings.on(from)
                    .toToml()
                    .equals(before.catalog().settings(id).on(from).toToml()))
                warnings.add(Problem.of(Fault.NO_CHANGE, "these are the rules of {index} on {from} already.", id, from)
                        .at(Place.ofIndex(id)));
            laterAmendmentOfTheSameKeys(id, settings, draft.change()).ifPresent(warnings::add);
            warnings.addAll(IdleAmendments.causedBy(
                    before.catalog().definition(id),
                    amended.definition(id),
                    before.data().calendars()));
            Lapse.causedBy(before, before.with(amended), id).stream()
                    .limit(MOST_LAPSES)
                    .forEach(warnings::add);
        }
        return warnings;
    }

    private static Optional<Problem> relativesLeftOut(Catalog catalog, List<String> ids) {
        List<String> left = ids.stream()
                .flatMap(id -> catalog.relatives(id).stream())
                .distinct()
                .filter(id -> !ids.contains(id))
                .toList();
        return left.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.of(
                        Fault.PASSED_OVER,
                        "an amendment binds only the indices that it names, and this one leaves out {indices} of the same family.",
                        Words.some(left, 8)));
    }

    private static Optional<Problem> laterAmendmentOfTheSameKeys(String id, Settings settings, DatedChange change) {
        Set<String> keys = change.keys().typed().keySet();
        return settings.amendments().stream()
                .filter(later -> later.from().isAfter(change.from())
                        && !Collections.disjoint(later.keys().typed().keySet(), keys))
                .findFirst()
                .map(later -> Problem.of(
                                Fault.CONFLICT,
                                "the amendment of {index} from {from} sets one of these keys again, and wins from its day.",
                                id,
                                later.from())
                        .at(Place.ofIndex(id)));
    }

    /** The catalog with these amendments. Refuses if one of the indices would then be invalid. */
    private static Catalog validCatalog(State state, List<RecordedAmendment> amendments, List<String> ids) {
        Catalog catalog = state.catalog().with(amendments);
        ids.forEach(id -> state.with(catalog).job(id, Map.of()));
        return catalog;
    }
}
