package org.plumbline.data.files.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.plumbline.data.State;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.internal.state.States;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.internal.Reissue;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Remedy.Action;

/** Calculates what published files come from: each day's own publication, or the data of its reissue. */
record Sources(OnRecord record, Progress progress) {
    /** Some of the files of one index and day. */
    record Part(
            String index, LocalDate day, List<IndexFile> files, Publication publication, Optional<Reissue> reissue) {
        int entry() {
            return reissue.map(Reissue::entry).orElse(publication.entry());
        }

        /** One run serves all the days of a publication. */
        LocalDate runTo() {
            return reissue.isPresent() ? day : publication.to();
        }
    }

    /** One part, or two after a reissue, which leaves the closing file alone. The day must be published. */
    List<Part> partsOf(String index, LocalDate day) {
        Publication publication = requireNonNull(record.levels(index).get(day)).publication();
        Optional<Reissue> reissue = record.reissue(index, day);
        return reissue.isEmpty()
                ? List.of(new Part(index, day, List.of(IndexFile.values()), publication, reissue))
                : List.of(
                        new Part(index, day, List.of(IndexFile.CLOSING), publication, Optional.empty()),
                        new Part(index, day, IndexFile.AHEAD, publication, reissue));
    }

    /** Hands over each part with its run, or else with why it has none, from any thread. The first may refuse. */
    void each(Collection<Part> parts, BiConsumer<Part, Run> action, BiConsumer<Part, List<Problem>> failed) {
        BiConsumer<Part, Runs.Attempt> handOver = (part, attempt) -> {
            try {
                action.accept(part, checked(part, attempt));
            } catch (Refusal refusal) {
                failed.accept(part, Problem.behind(refusal));
            }
        };
        Map<Integer, List<Part>> byEntry = new TreeMap<>();
        List<Runnable> ready = new ArrayList<>();
        for (Part part : parts) {
            Optional<Run> known = record.runOf(part.publication())
                    .filter(run -> part.reissue().isEmpty());
            if (known.isEmpty())
                byEntry.computeIfAbsent(part.entry(), entry -> new ArrayList<>())
                        .add(part);
            else ready.add(() -> handOver.accept(part, new Runs.Attempt(part.index(), known.get(), List.of())));
        }
        Parallel.forEach(ready, work -> {
            progress.report("Writing the day's files", -1);
            work.run();
        });
        for (List<Part> together : byEntry.values()) {
            Map<String, List<Part>> byIndex = together.stream().collect(Collectors.groupingBy(Part::index));
            Map<String, LocalDate> lastDays = new LinkedHashMap<>();
            together.forEach(part -> lastDays.put(part.index(), part.runTo()));
            new Runs(stateOf(together), Map.of(), progress)
                    .each(
                            lastDays,
                            attempt -> requireNonNull(byIndex.get(attempt.index()))
                                    .forEach(part -> handOver.accept(part, attempt)));
        }
    }

    private State stateOf(List<Part> together) {
        Part first = together.get(0);
        States states = record.archive().states();
        if (first.reissue().isEmpty())
            return states.of(together.stream().map(Part::publication).distinct().toList());
        return first.entry() == record.state().entry() ? record.state() : states.at(first.entry());
    }

    private Run checked(Part part, Runs.Attempt attempt) {
        Run run = attempt.run();
        if (run == null) throw new Refused(attempt.problems());
        int position = run.indexOf(part.day());
        if (position < 0) throw run.noLevel(part.day()).refusal();
        double published =
                requireNonNull(record.levels(part.index()).get(part.day())).level();
        double level = PublishedLevels.rounded(run, position);
        if (part.reissue().isPresent() || level == published) return run;
        Definition index = run.definition().on(part.day());
        throw Problem.of(
                        Fault.CONFLICT,
                        "{index} was published at {published} on {date}, and this version of Plumbline gives {level} from the same data, so its files would not add up.",
                        index.id(),
                        index.published(published),
                        part.day(),
                        index.published(level))
                .at(Place.ofIndex(index.id()).date(part.day()))
                .advise("Restate the day first.")
                .offer(Action.SHOW_RESTATEMENTS)
                .refusal();
    }
}
