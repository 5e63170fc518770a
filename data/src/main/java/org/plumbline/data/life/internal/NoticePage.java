package org.plumbline.data.life.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Product;
import org.plumbline.data.State;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.market.Instruments;

/** Lays out the notices of one index, and names instruments in them. */
public record NoticePage(State state, Definition definition) {
    /** Empty paragraphs are left out. */
    public Notice of(Notice.Topic topic, String title, LocalDate date, String... paragraphs) {
        Definition rules = definition.on(date);
        String heading = (state.isSynthetic() ? "SYNTHETIC DATA: this notice is made up.\n" : "") + title + ": "
                + rules.name() + " (" + rules.id() + (rules.isin().isEmpty() ? "" : ", ISIN " + rules.isin()) + ")";
        String text = Stream.of(Stream.of(heading), Arrays.stream(paragraphs), Stream.of(Product.DISCLAIMER))
                .flatMap(parts -> parts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
        return new Notice(definition.id(), topic, date, title, text, "");
    }

    String names(String title, Stream<String> ids, LocalDate date) {
        String lines = ids.sorted().map(id -> "\n  " + name(id, date)).collect(Collectors.joining());
        return title + ":" + (lines.isEmpty() ? " none" : lines);
    }

    String name(String identifier, LocalDate date) {
        Instruments known = state.data().instruments();
        return known.find(known.idOf(identifier, Days.of(date)))
                .map(instrument -> instrument.on(Days.of(date)))
                .map(instrument -> instrument.title()
                        + (instrument.attribute("isin").isEmpty()
                                        || instrument.attribute("isin").equals(instrument.id())
                                ? ""
                                : ", ISIN " + instrument.attribute("isin")))
                .orElse(identifier);
    }
}
