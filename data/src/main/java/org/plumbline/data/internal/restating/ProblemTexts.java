package org.plumbline.data.internal.restating;

import java.util.AbstractList;
import java.util.List;
import org.plumbline.model.internal.problem.Problem;

/** Problems as the list of sentences that a released record holds, from which the window can get the problems back. */
public final class ProblemTexts extends AbstractList<String> {
    private final List<Problem> problems;

    ProblemTexts(List<Problem> problems) {
        this.problems = List.copyOf(problems);
    }

    /** Of any other list, only the words are known. */
    public static List<Problem> behind(List<String> texts) {
        return texts instanceof ProblemTexts own
                ? own.problems
                : texts.stream().map(Problem::ofProse).toList();
    }

    @Override
    public String get(int index) {
        return problems.get(index).toString();
    }

    @Override
    public int size() {
        return problems.size();
    }
}
