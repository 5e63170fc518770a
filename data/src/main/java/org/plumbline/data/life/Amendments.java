package org.plumbline.data.life;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.Impact;
import org.plumbline.data.Overtaken;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.RecordedAmendment;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.ShortNotice;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.Study;
import org.plumbline.model.formula.Run;

/** Changes the rules of indices from a day on, and takes such a change back. Both stay on record. */
public final class Amendments {
    private final Archive archive;
    private final Workspace workspace;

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
            return Stream.concat(warnings.stream(), impact.lines().stream()).toList();
        }
    }

    public Amendments(Archive archive) {
        this.archive = archive;
        this.workspace = archive.workspace();
    }

    /** Takes the keys as a user types them. */
    public Plan plan(List<String> indices, LocalDate from, Map<String, String> changes, Progress progress) {
        if (changes.isEmpty()) throw new Refusal("the amendment changes no key. Set at least one.");
        State state = workspace.state();
        List<String> ids =
                indices.stream().map(state.catalog()::require).distinct().toList();
        List<RecordedAmendment> all = new ArrayList<>(state.catalog().amendments());
        Optional<RecordedAmendment> last = all.stream().reduce((earlier, later) -> later);
        int skipped = workspace
                .losses()
                .numbersToSkip("amendment", last.map(RecordedAmendment::entry).orElse(0));
        RecordedAmendment draft = new RecordedAmendment(
                last.map(RecordedAmendment::number).orElse(0) + skipped + 1,
                state.entry() + 1,
                ids,
                new DatedChange(from, "Proposed", "", null, Settings.typed("--set", changes)),
                null);
        all.add(draft);
        Catalog catalog = valid(state, all, ids);
        List<String> warnings = new ArrayList<>();
        List<String> left = ids.stream()
                .flatMap(id -> catalog.relatives(id).stream())
                .distinct()
                .filter(id -> !ids.contains(id))
                .toList();
        if (!left.isEmpty())
            warnings.add("an amendment binds only the indices that it names, and this one leaves out "
                    + Words.some(left, 8) + " of the same family.");
        ShortNotice.of(state, ids.get(0), "the amendment", from, LocalDate.now(archive.clock()))
                .ifPresent(warnings::add);
        for (String id : ids) {
            if (catalog.settings(id)
                    .on(from)
                    .toToml()
                    .equals(state.catalog().settings(id).on(from).toToml()))
                warnings.add("these are the rules of " + id + " on " + from + " already.");
            catalog.settings(id).amendments().stream()
                    .filter(later -> later.from().isAfter(from)
                            && !Collections.disjoint(later.keys().typed().keySet(), changes.keySet()))
                    .findFirst()
                    .ifPresent(later -> warnings.add("the amendment of " + id + " from " + later.from()
                            + " sets one of these keys again, and wins from its day."));
        }
        return new Plan(
                state,
                catalog,
                draft,
                false,
                warnings,
                workspace.oversight().impact(state, catalog, ids, from, progress));
    }

    /** Takes the number that the amendment was recorded under. */
    public Plan planWithdrawal(int number, Progress progress) {
        State state = workspace.state();
        List<RecordedAmendment> all = new ArrayList<>(state.catalog().amendments());
        int position = all.stream().map(RecordedAmendment::number).toList().indexOf(number);
        if (position < 0)
            throw new Refusal("there is no amendment " + number + ": this workspace has recorded " + all.size()
                    + ". The history command lists an index's. One in a definition goes with a new version of that.");
        RecordedAmendment mistaken = all.get(position);
        if (mistaken.withdrawal() != null)
            throw new Refusal("amendment " + number + " is withdrawn already. To have it again, amend again.");
        all.set(
                position,
                new RecordedAmendment(
                        number,
                        mistaken.entry(),
                        mistaken.indices(),
                        mistaken.change(),
                        new RecordedAmendment.Withdrawal("", archive.clock().instant(), "")));
        Catalog catalog = valid(state, all, mistaken.indices());
        return new Plan(
                state,
                catalog,
                mistaken,
                true,
                List.of(),
                workspace
                        .oversight()
                        .impact(
                                state,
                                catalog,
                                mistaken.indices(),
                                mistaken.change().from(),
                                progress));
    }

    /** Had it applied, one for each index that has levels from its day on. */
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
            RecordedAmendment seen = plan.amendment();
            Plan now = workspace.state().entry() == plan.before().entry()
                    ? plan
                    : plan.withdraws()
                            ? planWithdrawal(seen.number(), progress)
                            : plan(
                                    seen.indices(),
                                    seen.change().from(),
                                    seen.change().keys().typed(),
                                    progress);
            if (!now.impact().isNone() && !now.impact().equals(plan.impact()))
                throw new Overtaken("the workspace changed while this was being prepared. "
                        + now.impact().summary() + " Nothing was stored. Look at it again.");
            RecordedAmendment made = now.amendment();
            if (plan.withdraws()) archive.records().amendments().withdraw(made, by.strip(), reason.strip());
            else
                archive.records()
                        .amendments()
                        .add(new RecordedAmendment(
                                made.number(),
                                made.entry(),
                                made.indices(),
                                new DatedChange(
                                        made.change().from(),
                                        reason.strip(),
                                        by.strip(),
                                        null,
                                        made.change().keys()),
                                null));
            return made.number();
        });
    }

    private static Catalog valid(State state, List<RecordedAmendment> amendments, List<String> ids) {
        Catalog catalog = state.catalog().with(amendments);
        ids.forEach(id -> state.with(catalog).job(id, Map.of()));
        return catalog;
    }
}
