package org.plumbline.data.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Rulings;

/** Calculates many indices side by side, so that one which fails stops no other. */
public final class Runs {
    private final State state;
    private final Map<String, String> whatIf;
    private final Progress progress;

    /** A run, or else why there is none. */
    public record Attempt(String index, @Nullable Run run, List<Problem> problems) {
        /** As the command line words them. */
        public String problem() {
            return String.join("\n", Problem.texts(problems));
        }
    }

    private record Walk(Definition definition, Rulings rulings, LocalDate to) {}

    public Runs(State state, Map<String, String> whatIf, Progress progress) {
        this.state = state;
        this.whatIf = whatIf;
        this.progress = progress;
    }

    /** Takes the last day of each index, and hands each result over as it comes, from any thread. */
    public void each(Map<String, LocalDate> lastDays, Consumer<Attempt> action) {
        Map<Walk, List<Calculator.Job>> walks = new LinkedHashMap<>();
        lastDays.forEach((index, to) -> {
            try {
                Calculator.Job job = state.job(index, whatIf);
                walks.computeIfAbsent(
                                new Walk(job.definition().withoutVariant(), job.rulings(), to),
                                key -> new ArrayList<>())
                        .add(job);
            } catch (Refusal refusal) {
                action.accept(new Attempt(index, null, Problem.behind(refusal)));
            }
        });
        Parallel.forEach(
                List.copyOf(walks.entrySet()),
                walk -> attempt(walk.getValue(), walk.getKey().to()).forEach(action));
    }

    /** In the order asked for. */
    public Map<String, Attempt> all(Map<String, LocalDate> lastDays) {
        Map<String, Attempt> found = new ConcurrentHashMap<>();
        each(lastDays, attempt -> found.put(attempt.index(), attempt));
        Map<String, Attempt> ordered = new LinkedHashMap<>();
        lastDays.keySet().forEach(index -> ordered.put(index, requireNonNull(found.get(index))));
        return ordered;
    }

    private List<Attempt> attempt(List<Calculator.Job> variants, LocalDate to) {
        try {
            return Calculator.run(variants, state.market(), to, progress).stream()
                    .map(run -> new Attempt(run.definition().id(), run, List.of()))
                    .toList();
        } catch (Refusal refusal) {
            // A net variant may lack a withholding rate that the others do without.
            return variants.size() == 1
                    ? List.of(new Attempt(variants.get(0).definition().id(), null, Problem.behind(refusal)))
                    : variants.stream()
                            .flatMap(job -> attempt(List.of(job), to).stream())
                            .toList();
        }
    }
}
