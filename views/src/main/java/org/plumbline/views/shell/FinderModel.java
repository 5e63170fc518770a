package org.plumbline.views.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.definition.Settings;
import org.plumbline.model.internal.Identifiers;
import org.plumbline.model.market.Instrument;
import org.plumbline.views.View;
import org.plumbline.views.parts.TypedDate;
import org.plumbline.views.session.Desk;

/** Finds an index, an instrument, a date or an action from a few typed letters. */
record FinderModel(Desk desk, List<Match> actions) {
    private static final int MOST = 40;

    /** {@code words} are further ones that it is found by. */
    record Match(String kind, String title, String words, Runnable open) {}

    /** Every typed word must be in it. What begins with the text comes first. */
    List<Match> matches(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        State state = desk.state().get();
        Stream<Match> indices = state.catalog().ids().stream().map(id -> {
            Settings settings = state.catalog().settings(id);
            return new Match(
                    "Index",
                    id + "  " + settings.text("name"),
                    settings.text("isin"),
                    () -> desk.places.inOneStep(() -> {
                        desk.select(id);
                        if (!desk.view.get().isTab()) desk.view.set(View.OVERVIEW);
                    }));
        });
        Stream<Match> instruments = state.data().instruments().all().stream()
                .map(Instrument::latest)
                .map(known -> new Match(
                        "Instrument",
                        known.id() + "  " + known.name(),
                        Identifiers.ATTRIBUTES.stream().map(known::attribute).collect(Collectors.joining(" ")),
                        () -> desk.places.open(known.id(), null)));
        Stream<Match> days = TypedDate.readings(typed).stream()
                .map(date -> new Match(
                        "Day",
                        date + "  " + desk.index().get(),
                        "",
                        () -> desk.places.day(desk.index().get(), date)));
        List<String> words = List.of(text.split(" +", -1));
        Stream<Match> named = Stream.of(actions.stream(), indices, instruments)
                .flatMap(some -> some)
                .filter(match -> words.stream()
                        .allMatch((match.title() + " " + match.words()).toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparing(
                        match -> !match.title().toLowerCase(Locale.ROOT).startsWith(text)));
        return Stream.concat(days, named).limit(MOST).toList();
    }
}
