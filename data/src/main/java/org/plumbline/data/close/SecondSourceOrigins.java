package org.plumbline.data.close;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** Where a day's second source came from. It releases checks, so it is worth only as much as its independence. */
record SecondSourceOrigins(State state, Day day) {
    /** The imports of its closes of the day's components, and of its FX of the day. */
    List<Imports.Import> imports() {
        Snapshot data = state.data();
        Shelf fx = data.shelf(Kind.SECOND_FX);
        Set<Integer> numbers = Stream.concat(
                        day.valued().stream().map(held -> data.secondSource().closes(held.id())),
                        fx.keys().stream().map(key -> fx.series(key.name(), key.field())))
                .flatMap(series -> sourceIn(series).stream())
                .map(Source::importNumber)
                .collect(Collectors.toSet());
        return data.imports().all().stream()
                .filter(made -> numbers.contains(made.number()))
                .toList();
    }

    /** A warning if a close of ours and theirs come from one file, byte for byte. */
    Optional<Problem> sameFile() {
        for (Holding held : day.valued()) {
            Source theirs =
                    sourceIn(state.data().secondSource().closes(held.id())).orElse(null);
            Source ours = theirs == null
                    ? null
                    : sourceIn(state.data().closes(held.id())).orElse(null);
            if (theirs != null
                    && ours != null
                    && hashOf(ours).isPresent()
                    && hashOf(ours).equals(hashOf(theirs)))
                return Optional.of(Problem.of(
                                Fault.CONFLICT,
                                "the second source's {theirs} (import {second}) is the very file that our closes come from, {ours} (import {first}), so it confirms that file's errors too.",
                                theirs.file(),
                                theirs.importNumber(),
                                ours.file(),
                                ours.importNumber())
                        .at(place -> place.date(day.date()))
                        .advise("Undo the import that was not meant.")
                        .offer(Remedy.Action.SHOW_IMPORTS));
        }
        return Optional.empty();
    }

    private Optional<Source> sourceIn(Series series) {
        int at = series.indexOf(Days.of(day.date()));
        return at < 0 ? Optional.empty() : Optional.of(series.source(at));
    }

    private Optional<String> hashOf(Source source) {
        return state.data().imports().all().stream()
                .filter(made -> made.number() == source.importNumber())
                .flatMap(made -> made.files().stream())
                .filter(file -> file.name().equals(source.file()))
                .map(Batch.Origin::sha256)
                .findFirst();
    }
}
