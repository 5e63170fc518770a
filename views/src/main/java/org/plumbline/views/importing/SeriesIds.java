package org.plumbline.views.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.internal.starting.SeriesNames;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Instruments;

/** The ids of files that hold one series and do not say whose. Proposals are made off the UI thread. */
final class SeriesIds {
    /** The ids that were taken from files' names, by file. */
    private final Map<Path, String> proposedIds = new ConcurrentHashMap<>();

    /** The ids of known instruments that the reader found in a file's name or title, by table. */
    private final Map<String, String> guessedIds = new HashMap<>();

    /** Gives each unnamed series the id that its file's name suggests, and says whether there was one. */
    boolean propose(ImportPlan read, Map<Path, ReadOptions> all, Instruments instruments) {
        boolean any = false;
        for (Problem problem : read.reasons()) {
            Path file = read.details().fileOf(problem).orElse(null);
            if (file == null || !problem.is(ReadFault.UNNAMED_SERIES)) continue;
            ReadOptions options = read.recalled(file).orElse(all.getOrDefault(file, ReadOptions.NONE));
            boolean isWiped =
                    proposedIds.containsKey(file) && !options.get(Option.FORGET).isEmpty();
            // An id that the user has wiped out stays so. Nor does a guess ever put closes under an instrument that
            // exists.
            Optional<String> id = SeriesNames.of(String.valueOf(file.getFileName()))
                    .filter(name -> !isWiped && instruments.matching(name).isEmpty());
            if (id.isEmpty()
                    || read.previews().stream()
                                    .filter(table -> table.path().equals(file))
                                    .count()
                            > 1) continue;
            all.put(file, options.with(Option.ID, id.get()));
            proposedIds.put(file, id.get());
            any = true;
        }
        return any;
    }

    void noteGuesses(ImportPlan ready) {
        guessedIds.clear();
        for (Problem note : ready.noted())
            if (note.is(ReadFault.GUESSED_SERIES)
                    && note.figure("id").orElse(null) instanceof Term id
                    && note.figure("file").orElse(null) instanceof Place place) guessedIds.put(place.file(), id.name());
    }

    String of(Preview table, ReadOptions options) {
        return guessedIds.getOrDefault(table.where(), options.get(Option.ID));
    }

    /** Says which tables still have the id that was proposed for them; else empty. */
    String proposals(List<Preview> tables, Function<Preview, String> idOf) {
        List<String> named = tables.stream()
                .filter(table -> idOf.apply(table).equals(proposedIds.get(table.path()))
                        || guessedIds.containsKey(table.where()))
                .map(idOf)
                .toList();
        return named.isEmpty()
                ? ""
                : "Named after their files: " + Words.some(named, 6)
                        + ". To change one, select its file and type in the Series id box.";
    }
}
