package org.plumbline.views.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Publication;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;

/**
 * Which indices a workspace is about: the user's own, the published ones, and the built-in ones that have some of their data. It
 * looks only at the names of what is stored and calculates nothing, so such an index may still lack an input.
 */
record DataPresence(State state, Set<String> published) {
    /** Reads the store, so call it off the UI thread. */
    static DataPresence of(Workspace workspace, State state) {
        return new DataPresence(
                state,
                workspace.oversight().publications(state).stream()
                        .map(Publication::index)
                        .collect(Collectors.toSet()));
    }

    boolean isInUse(String index) {
        return state.catalog().isOwn(index)
                || published.contains(index)
                || (state.hasData() && hasData(state.catalog().definition(index).terms()));
    }

    /** The index to open on: the preferred one if it is in use, or else the first that is, with the user's own first. */
    Optional<String> first(String preferred) {
        if (!state.hasData()) return Optional.empty();
        List<String> ids = state.catalog().ids();
        return Stream.concat(
                        Stream.of(preferred).filter(ids::contains),
                        ids.stream()
                                .sorted(Comparator.comparing(
                                        id -> !state.catalog().isOwn(id))))
                .filter(this::isInUse)
                .findFirst();
    }

    private boolean hasData(Terms terms) {
        if (!terms.underlying().isEmpty()) return hasCloses(terms.underlying());
        List<Weighting.Component> named =
                terms.findWeighting().map(Weighting::components).orElse(List.of());
        if (!named.isEmpty()) return named.stream().map(Weighting.Component::id).anyMatch(this::hasCloses);
        return terms.findSelection().filter(this::hasUniverse).isPresent();
    }

    /** Without a list, the universe is the instruments that state what the screens ask of them, such as being a REIT. */
    private boolean hasUniverse(SelectionRules rules) {
        if (!rules.list().isEmpty())
            return !state.data().shelf(Kind.LISTS).fields(rules.list()).isEmpty();
        List<String> asked = rules.screens().stream()
                .filter(screen -> screen.test() == SelectionRules.Test.ONE_OF)
                .map(SelectionRules.Screen::figure)
                .toList();
        return state.data().instruments().all().stream()
                .anyMatch(known -> asked.stream()
                                .noneMatch(
                                        name -> known.latest().attribute(name).isEmpty())
                        && hasCloses(known.id()));
    }

    private boolean hasCloses(String identifier) {
        return !state.data()
                .shelf(Kind.PRICES)
                .fields(state.data().instruments().idOf(identifier))
                .isEmpty();
    }
}
