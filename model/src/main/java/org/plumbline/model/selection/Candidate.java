package org.plumbline.model.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.internal.ScreenWords;
import org.plumbline.model.working.Selection;

/** An instrument on its way through a selection. It keeps notes only when the selection is being explained. */
final class Candidate {
    final History history;
    final Figures figures;

    /** Whether it was a component at the close of the selection day. */
    boolean member;

    private final @Nullable Notes notes;

    /** What is remembered about a candidate. */
    private static final class Notes {
        final Map<String, String> figures = new LinkedHashMap<>();
        final Map<String, Integer> ranks = new LinkedHashMap<>();
        final List<Phrase> reason = new ArrayList<>();
        final List<Phrase> favours = new ArrayList<>();
    }

    Candidate(History history, Figures figures, boolean explained) {
        this.history = history;
        this.figures = figures;
        this.notes = explained ? new Notes() : null;
    }

    String id() {
        return history.id();
    }

    /** A figure, rounded to its significant digits so that figures which are equal on paper compare as equal. */
    double number(String figure) {
        double value = Decimals.significant(figures.number(figure));
        note(figure, value);
        return value;
    }

    String text(String figure) {
        String value = figures.text(figure);
        if (notes != null) notes.figures.put(figure, value.isEmpty() ? "missing" : value);
        return value;
    }

    void note(String figure, double value) {
        if (notes != null) notes.figures.put(figure, ScreenWords.shown(value));
    }

    void rank(String name, int rank) {
        if (notes != null) notes.ranks.put(name, rank);
    }

    /** The rule that took it in or left it out; the last one given stands. */
    void because(Supplier<Phrase> reason) {
        if (notes == null) return;
        notes.reason.clear();
        notes.reason.add(reason.get());
    }

    void suffix(Supplier<Phrase> words) {
        if (notes != null) notes.reason.add(words.get());
    }

    /** Notes a rule that it passed only because it is a member. This stands before any later reason. */
    void favour(Supplier<Phrase> words) {
        if (notes != null) notes.favours.add(words.get());
    }

    void prefix(Phrase words) {
        if (notes != null) notes.reason.add(0, words);
    }

    Phrase reason() {
        Notes kept = requireNonNull(notes);
        return Phrase.joined(
                "", Stream.concat(kept.favours.stream(), kept.reason.stream()).toList());
    }

    Selection.Candidate explained(boolean chosen, double weight) {
        Notes kept = requireNonNull(notes);
        return new Selection.Candidate(
                id(),
                figures.instrument().name(),
                chosen,
                weight,
                reason().toString(),
                Collections.unmodifiableMap(kept.figures),
                Collections.unmodifiableMap(kept.ranks));
    }
}
