package org.plumbline.data.internal.importing;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;

/** Files a series under the id that the workspace has for it, though a file writes that in another case or without its zeros. */
final class Spellings {
    private final Snapshot stored;
    private final Consumer<Problem> notes;
    private final Set<String> noted = new HashSet<>();
    private @Nullable Map<String, List<String>> idsByPlainSpelling;

    Spellings(Snapshot stored, Consumer<Problem> notes) {
        this.stored = stored;
        this.notes = notes;
    }

    SeriesKey of(SeriesKey written, Instruments instruments) {
        boolean inList = written.kind() == Kind.LISTS;
        String name = inList ? written.field() : written.name();
        if (!(inList || written.kind().namesInstrument())
                || !instruments.matching(name).isEmpty()) return written.canonical(instruments);
        // An instruments file says outright which ids there are, zeros and all.
        List<String> alike = idsByPlainSpelling().getOrDefault(plain(name), List.of()).stream()
                .filter(id -> written.kind() != Kind.INSTRUMENTS || id.equalsIgnoreCase(name))
                .toList();
        if (alike.size() != 1 || alike.contains(name)) return written;
        String id = alike.get(0);
        if (noted.add(name) && noted.size() <= 5)
            notes.accept(Problem.of(
                    Fault.ASSUMED,
                    "{name} was taken to be {id}, as this workspace spells it.",
                    name,
                    Term.instrument(id)));
        return inList
                ? new SeriesKey(written.kind(), written.name(), id)
                : new SeriesKey(written.kind(), id, written.field());
    }

    private Map<String, List<String>> idsByPlainSpelling() {
        if (idsByPlainSpelling == null) {
            idsByPlainSpelling = Stream.concat(
                            stored.instruments().all().stream().map(Instrument::id),
                            stored.shelf(Kind.PRICES).names().stream())
                    .distinct()
                    .collect(Collectors.groupingBy(Spellings::plain));
        }
        return idsByPlainSpelling;
    }

    private static String plain(String id) {
        return id.matches("0+\\d+") ? id.replaceFirst("^0+(?=\\d)", "") : id.toUpperCase(Locale.ROOT);
    }
}
