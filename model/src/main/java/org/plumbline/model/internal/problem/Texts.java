package org.plumbline.model.internal.problem;

import java.util.AbstractList;
import java.util.List;

/** Problems as a released signature returns them: a list of their texts, which still has the data behind each. */
final class Texts extends AbstractList<String> {
    final List<Problem> problems;

    Texts(List<Problem> problems) {
        this.problems = List.copyOf(problems);
    }

    @Override
    public String get(int at) {
        return problems.get(at).toString();
    }

    @Override
    public int size() {
        return problems.size();
    }
}
