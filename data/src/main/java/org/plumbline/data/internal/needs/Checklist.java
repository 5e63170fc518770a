package org.plumbline.data.internal.needs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.data.State;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.selection.internal.Funnel;

/**
 * Every input that an index needs, not only the first that its calculation misses.
 *
 * @param needs the worst first
 * @param stop why the calculation stops; empty if it does not
 * @param doubts about inputs that are on file
 */
public record Checklist(String index, List<Need> needs, List<Problem> stop, List<Problem> doubts) {
    /** Calculates the index, since only that shows whether the data is enough. */
    public static Checklist of(State state, String index, Map<String, String> whatIf, Progress progress) {
        Calculator.Job job = state.job(index, whatIf);
        Definition definition = job.definition();
        int end = Math.max(Days.of(definition.start()), state.data().lastClose());
        LocalDate lastDay = definition.life().end();
        if (lastDay != null) end = Math.min(end, Days.of(lastDay));
        List<Problem> stop = List.of();
        try {
            end = Days.of(
                    state.run(List.of(index), whatIf, null, progress).get(0).lastDate());
        } catch (Refusal refusal) {
            stop = Problem.behind(refusal);
        }
        List<Problem> doubts = new ArrayList<>();
        List<Need> needs = new ArrayList<>(needsOf(state, job, end, doubts));
        needs.sort(Comparator.comparing(Need::status));
        return new Checklist(definition.id(), List.copyOf(needs), stop, List.copyOf(doubts));
    }

    private static List<Need> needsOf(State state, Calculator.Job job, int end, List<Problem> doubts) {
        Scope scope =
                new Scope(state, job, Math.max(end, Days.of(job.definition().start())));
        List<Need> needs = new ArrayList<>();
        if (scope.index.weighting().isPresent()) needs.addAll(new ComponentNeeds(scope, FigureNeeds.of(scope)).all());
        EventNeeds.adjustedCloses(scope).ifPresent(doubts::add);
        needs.addAll(new SeriesNeeds(scope).followed());
        needs.addAll(new SeriesNeeds(scope).rates());
        new TreeMap<>(job.underlyings())
                .values()
                .forEach(below -> needsOf(state, below, end, doubts)
                        .forEach(need ->
                                needs.add(need.through(below.definition().id()))));
        return needs;
    }

    public List<Need> with(Need.Status status) {
        return needs.stream().filter(need -> need.status() == status).toList();
    }

    /** Whether it calculates, and nothing is missing altogether. */
    public boolean isMet() {
        return stop.isEmpty() && with(Need.Status.MISSING).isEmpty();
    }

    /** Of a selection that found no one. */
    public Optional<Funnel> funnel() {
        return Funnel.of(stop);
    }

    /** One sentence on how the index stands. */
    public Phrase summary() {
        List<String> counts = new ArrayList<>();
        int missing = with(Need.Status.MISSING).size();
        int partial = with(Need.Status.PARTIAL).size();
        if (missing > 0) counts.add(inputsAre(missing) + " missing");
        if (partial > 0) counts.add(inputsAre(partial) + " only partly there");
        List<String> assumed = with(Need.Status.ASSUMED).stream()
                .map(need -> "“" + need.title() + "”")
                .toList();
        if (!assumed.isEmpty()) counts.add("nothing is on file for " + String.join(" or ", assumed));
        if (!doubts.isEmpty()) counts.add("some closes are in doubt");
        int last = counts.size() - 1;
        String lacks = last < 1
                ? String.join("", counts)
                : String.join(", ", counts.subList(0, last)) + " and " + counts.get(last);
        if (stop.isEmpty())
            return counts.isEmpty()
                    ? Phrase.of("{index} has all that it needs.", index)
                    : Phrase.of("{index} can be calculated, but {lacks}.", index, lacks);
        return counts.isEmpty()
                ? Phrase.of("{index} stops, although each kind of input is on file.", index)
                : Phrase.of("{index} stops. {lacks}.", index, Words.capital(lacks));
    }

    private static String inputsAre(int count) {
        return Words.count(count, "input") + (count == 1 ? " is" : " are");
    }
}
