package org.plumbline.views.events;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instrument;

/** Finds an instrument from what a user types: its id, another identifier, its name, or the beginning of any. */
record InstrumentNames(Snapshot data) {
    private static final int MOST = 8;

    /** Those that have each typed word in their id or name. What begins with the text comes first. */
    List<Instrument> completions(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        if (text.isEmpty()) return List.of();
        List<String> words = List.of(text.split(" +", -1));
        return data.instruments().all().stream()
                .map(Instrument::latest)
                .filter(known -> words.stream().allMatch(known.title().toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparing((Instrument known) -> Stream.of(known.id(), known.name())
                                .noneMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(text)))
                        .thenComparing(Instrument::id))
                .limit(MOST)
                .toList();
    }

    /** As a field shows an instrument that has been chosen. */
    String title(String id) {
        return data.instruments().find(id).map(known -> known.latest().title()).orElse(id);
    }

    /** Empty unless the whole text names just one. */
    Optional<String> idOf(String typed) {
        String text = typed.strip();
        if (text.isEmpty()) return Optional.empty();
        Optional<Instrument> identified = data.instruments().find(text);
        if (identified.isPresent()) return identified.map(Instrument::id);
        List<String> named = data.instruments().all().stream()
                .map(Instrument::latest)
                .filter(known ->
                        known.title().equalsIgnoreCase(text) || known.name().equalsIgnoreCase(text))
                .map(Instrument::id)
                .toList();
        if (named.size() == 1) return Optional.of(named.get(0));
        // Closes and events may come before the instruments file.
        return Optional.of(text)
                .filter(id -> !data.closes(id).isEmpty() || !data.events(id).isEmpty());
    }

    String require(String typed) {
        if (typed.isBlank())
            throw Problem.of(Fault.NOT_GIVEN, "choose the instrument, by its name or its id.")
                    .refusal();
        return idOf(typed)
                .orElseThrow(() -> completions(typed).isEmpty()
                        ? Problem.of(Fault.NOT_FOUND, "no instrument is called “{name}”.", typed.strip())
                                .advise("Check the spelling, or import it first.")
                                .refusal()
                        : Problem.of(
                                        Fault.NOT_GIVEN,
                                        "choose one of the instruments that match “{name}”.",
                                        typed.strip())
                                .refusal());
    }

    /** The listing unit of what the text names; empty if that is not known. */
    String unit(String typed, @Nullable LocalDate date) {
        return idOf(typed)
                .flatMap(data.instruments()::find)
                .map(known ->
                        known.unitOn(date == null ? Days.NEVER : Days.of(date)).code())
                .orElse("");
    }
}
