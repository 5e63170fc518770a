package org.plumbline.data.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** An overlay's underlying is an index if there is one of that id, and else an instrument. This guards the difference. */
public record Namesakes(State state) {
    /** Refuses a new index that overlays would follow in place of their instrument. */
    public void requireFreeId(Catalog.Own next) {
        if (state.catalog().find(next.id()).isPresent()) return;
        Catalog after = state.catalog().with(next);
        List<String> overlays = state.catalog().ids().stream()
                .filter(id -> underlyings(state.catalog(), id)
                        .anyMatch(name -> after.find(name).equals(Optional.of(next.id())) && isInstrument(name)))
                .toList();
        if (!overlays.isEmpty())
            throw Problem.of(
                            Fault.CONFLICT,
                            "{id} is the instrument that {overlays} {rest} on, and an index of that id would take its place.",
                            next.id(),
                            Words.some(overlays, 4),
                            overlays.size() == 1 ? "rests" : "rest")
                    .at(Place.inFile(next.file()).key("id"))
                    .advise("Give the index another id.")
                    .refusal();
    }

    /** What to say of an overlay whose underlying is both an index and an instrument. */
    public List<String> doubts(String overlay) {
        return Problem.texts(underlyings(state.catalog(), overlay)
                .filter(name -> state.catalog()
                                .find(name)
                                .filter(state.restingOn(overlay)::contains)
                                .isPresent()
                        && isInstrument(name))
                .map(name -> Problem.of(
                                Fault.AMBIGUOUS,
                                "{name} is both an index and an instrument, and {overlay} rests on the index.",
                                name,
                                overlay)
                        .at(Place.ofIndex(overlay))
                        .advise("For the instrument, name its ISIN or RIC as the underlying."))
                .toList());
    }

    /** An overlay's underlyings, before and after each amendment. */
    private static Stream<String> underlyings(Catalog catalog, String id) {
        Definition definition = catalog.definition(id);
        return Formula.describe(definition).mayRestOnIndex()
                ? definition.versions().stream()
                        .map(rules -> rules.terms().underlying())
                        .distinct()
                : Stream.empty();
    }

    public boolean isInstrument(String name) {
        return !state.data().instruments().matching(name).isEmpty()
                || state.data().shelf(Kind.PRICES).names().stream().anyMatch(name::equalsIgnoreCase);
    }
}
