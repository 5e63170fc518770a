package org.plumbline.data.internal.readings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Impact;
import org.plumbline.data.Overtaken;
import org.plumbline.data.State;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.internal.Adoption;
import org.plumbline.data.definition.internal.Revision;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.restating.ImpactStudy;
import org.plumbline.data.life.Amendments;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;

/** Puts indices on another revision of their guideline's readings: from the start, or from a day as an amendment. Nothing else does. */
public final class Readings {
    private final Archive archive;

    /**
     * What is asked for.
     *
     * @param from null for the start of each index
     * @param revision only the latest can be adopted from a day
     */
    public record Request(List<String> indices, @Nullable LocalDate from, int revision) {}

    /**
     * An adoption that is valid, and not stored yet.
     *
     * @param request with the ids as the catalog has them
     * @param catalog as it would then stand
     * @param amendments one for each set of keys; none from the start
     * @param warnings besides its impact on published levels
     */
    public record Plan(
            Request request,
            State before,
            Catalog catalog,
            List<Amendments.Plan> amendments,
            List<Problem> warnings,
            Impact impact) {
        /** All that the user should see first. */
        public List<Problem> doubts() {
            return Stream.concat(warnings.stream(), impact.reasons().stream()).toList();
        }

        /** What is said once it is stored. */
        public String confirmation() {
            return "Revision " + request.revision() + " applies to " + Words.some(request.indices(), 6) + " from "
                    + Objects.toString(request.from(), "the start") + ".";
        }
    }

    /** What it would do to each index that can be calculated, and why the others cannot. */
    public record Effect(List<LevelShift> shifts, List<Problem> notes) {}

    public Readings(Archive archive) {
        this.archive = archive;
    }

    /** Of each built-in index that has one. */
    public List<NewerReading> newer() {
        Catalog catalog = archive.state().catalog();
        return BuiltIns.IDS.stream()
                .flatMap(id -> NewerReading.of(catalog, id).stream())
                .toList();
    }

    public Plan plan(Request asked, Progress progress) {
        State state = archive.state();
        if (asked.revision() < 1 || asked.revision() > Revision.LATEST)
            throw Problem.of(Fault.NOT_FOUND, "there is no revision {number}.", asked.revision())
                    .advise("They run from 1 to {latest}.", Revision.LATEST)
                    .refusal();
        Request request = new Request(
                asked.indices().stream()
                        .map(state.catalog()::require)
                        .distinct()
                        .toList(),
                asked.from(),
                asked.revision());
        return request.from() == null
                ? fromTheStart(request, state, progress)
                : fromADay(request, request.from(), state, progress);
    }

    /** On the indices that it names, and the user's that follow them. */
    public Effect effect(Plan plan, Progress progress) {
        State after = plan.before().with(plan.catalog());
        List<LevelShift> shifts = new ArrayList<>();
        List<Problem> notes = new ArrayList<>();
        for (String id : changed(plan.before().catalog(), plan.catalog())) {
            progress.report("Calculating " + id, -1);
            Run current;
            try {
                current = plan.before().run(id, Map.of(), null);
            } catch (Refusal noLevels) {
                notes.add(Problem.of(Fault.PASSED_OVER, "{index} has no levels to compare yet.", id));
                continue;
            }
            try {
                shifts.add(LevelShift.between(current, after.run(id, Map.of(), null)));
            } catch (Refusal incalculable) {
                notes.add(
                        Problem.behind(incalculable).get(0).after("{index} could then no longer be calculated: ", id));
            }
        }
        return new Effect(shifts, notes);
    }

    /**
     * Puts it on record.
     *
     * @throws Overtaken if what was stored since changes what it would do to published levels
     */
    public void store(Plan seen, String by, String reason, Progress progress) {
        Archive.requireText(by, "the name of whoever approved it");
        Archive.requireText(reason, "a reason");
        archive.exclusively(() -> {
            Plan now = archive.state().entry() == seen.before().entry() ? seen : plan(seen.request(), progress);
            if (!now.impact().isNone() && !now.impact().equals(seen.impact()))
                throw new Overtaken(Problem.of(
                                Fault.BUSY,
                                "the workspace changed while this was being prepared. {impact} Nothing was stored.",
                                now.impact().summary())
                        .advise("Look at it again."));
            Request request = now.request();
            if (request.from() == null)
                archive.records().revisions().adopt(request.indices(), request.revision(), by.strip(), reason.strip());
            now.amendments().forEach(amendment -> new Amendments(archive).store(amendment, by, reason, progress));
            return true;
        });
    }

    private Plan fromTheStart(Request request, State state, Progress progress) {
        Catalog before = state.catalog();
        request.indices().forEach(id -> requireOtherRevision(before, id, request.revision()));
        Catalog catalog = before.with(before.revisions()
                .with(request.indices().stream()
                        .map(id -> new Adoption(
                                state.entry() + 1, archive.clock().instant(), id, request.revision(), "", ""))
                        .toList()));
        State after = state.with(catalog);
        List<String> changed = changed(before, catalog);
        changed.forEach(id -> naming(List.of(id), () -> after.job(id, Map.of())));

        List<Problem> warnings = new ArrayList<>();
        List<String> left = request.indices().stream()
                .flatMap(id -> catalog.relatives(id).stream())
                .distinct()
                .filter(id -> !catalog.isOwn(id) && catalog.revisions().of(id) != request.revision())
                .toList();
        if (!left.isEmpty())
            warnings.add(Problem.of(
                    Fault.PASSED_OVER,
                    "each built-in index has its own revision, and this leaves out {indices} of the same family.",
                    Words.some(left, 8)));
        List<String> followers = changed.stream().filter(catalog::isOwn).toList();
        if (!followers.isEmpty())
            warnings.add(Problem.of(
                    Fault.ASSUMED, "what extends them changes with them: {indices}.", Words.some(followers, 8)));
        return new Plan(
                request,
                state,
                catalog,
                List.of(),
                warnings,
                new ImpactStudy(archive, state, progress).of(() -> after, LocalDate.MIN, changed::contains));
    }

    private Plan fromADay(Request request, LocalDate from, State state, Progress progress) {
        if (request.revision() != Revision.LATEST)
            throw Problem.of(Fault.NOT_ALLOWED, "only the latest revision can be adopted from a day.")
                    .advise("To take such an adoption back, withdraw its amendment.")
                    .refusal();
        Map<Map<String, String>, List<String>> byKeys = new LinkedHashMap<>();
        for (String id : request.indices()) {
            NewerReading newer = NewerReading.of(state.catalog(), id).orElseThrow(() -> noneNewer(state.catalog(), id));
            byKeys.computeIfAbsent(newer.keys(), keys -> new ArrayList<>()).add(id);
        }
        List<Amendments.Plan> plans = new ArrayList<>();
        byKeys.forEach((keys, ids) ->
                plans.add(naming(ids, () -> new Amendments(archive).plan(ids, from, keys, progress))));
        Catalog catalog = state.catalog()
                .with(Stream.concat(
                                state.catalog().amendments().stream(),
                                plans.stream().map(Amendments.Plan::amendment))
                        .toList());
        return new Plan(
                request,
                state,
                catalog,
                plans,
                plans.stream()
                        .flatMap(plan -> Problem.behind(plan.warnings()).stream())
                        .toList(),
                new Impact(
                        plans.stream()
                                .flatMap(plan -> plan.impact().restatements().stream())
                                .toList(),
                        Problem.texts(plans.stream()
                                .flatMap(plan -> Problem.behind(plan.impact().failures()).stream())
                                .toList())));
    }

    /** A conflict is found at the built-in file's key, though the user's own index or amendment is its cause. */
    private static <T> T naming(List<String> ids, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal conflict) {
            throw new Refused(Problem.behind(conflict).stream()
                    .map(problem -> problem.at(Place.NOWHERE)
                            .after("the rules of {indices} cannot take this revision: ", Words.some(ids, 6)))
                    .toList());
        }
    }

    private static void requireOtherRevision(Catalog catalog, String id, int revision) {
        if (Revision.of(catalog.lineage(id)).isEmpty()) throw noneNewer(catalog, id);
        if (catalog.isOwn(id)) {
            String builtIn = catalog.builtInOf(id).orElseThrow();
            throw Problem.of(Fault.NOT_ALLOWED, "{index} has the revision of {parent}, which it extends.", id, builtIn)
                    .advise("Adopt it for {parent}, or for this index alone from a day.", builtIn)
                    .refusal();
        }
        if (catalog.revisions().of(id) == revision
                && NewerReading.fromTheStart(catalog, id).isPresent()
                && NewerReading.of(catalog, id).isEmpty())
            throw Problem.of(
                            Fault.NO_CHANGE,
                            "{index} begins on revision {number}, and an amendment has adopted the latest from a later day.",
                            id,
                            revision)
                    .advise("To go back, withdraw that amendment.")
                    .refusal();
        if (catalog.revisions().of(id) == revision)
            throw Problem.of(Fault.NO_CHANGE, "{index} is on revision {number} already.", id, revision)
                    .advise("Leave it out.")
                    .refusal();
    }

    private static Refusal noneNewer(Catalog catalog, String id) {
        return NewerReading.fromTheStart(catalog, id).isPresent()
                ? Problem.of(Fault.NO_CHANGE, "an amendment of {index} has adopted the latest revision already.", id)
                        .advise("Withdraw that amendment to choose another day.")
                        .refusal()
                : Problem.of(Fault.NO_CHANGE, "{index} has no newer reading to adopt.", id)
                        .advise("Leave it out.")
                        .refusal();
    }

    private static List<String> changed(Catalog before, Catalog after) {
        return before.ids().stream()
                .filter(id ->
                        !before.settings(id).typed().equals(after.settings(id).typed())
                                || before.settings(id).amendments().size()
                                        != after.settings(id).amendments().size())
                .toList();
    }
}
