package org.plumbline.model.review.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** Findings as a released signature returns them: a list that still has the figures and remedies behind each. */
public final class Doubts<F> extends AbstractList<F> {
    private final List<Doubt> doubts;
    private final List<F> findings;

    public Doubts(List<Doubt> doubts, Function<Doubt, F> asFinding) {
        this.doubts = List.copyOf(doubts);
        this.findings = doubts.stream().map(asFinding).toList();
    }

    /** In the same order. A list that someone else has made has only what {@code otherwise} can tell. */
    public static <F> List<Doubt> behind(List<F> findings, Function<F, Doubt> otherwise) {
        return findings instanceof Doubts<F> kept
                ? kept.doubts
                : findings.stream().map(otherwise).toList();
    }

    @Override
    public F get(int at) {
        return findings.get(at);
    }

    @Override
    public int size() {
        return findings.size();
    }
}
