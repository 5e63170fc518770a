package org.plumbline.views.events;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.data.internal.events.EventLine;
import org.plumbline.data.internal.events.EventListing;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Days;
import org.plumbline.model.internal.event.EventTerms;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.internal.EventDetails;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;

/** What is known of the selected event besides its row: its dates, its earlier versions and its effect. */
final class EventDetailModel {
    /** The pay date and the vendor's id, as far as there are any. */
    final StringProperty facts = new SimpleStringProperty("");

    /** One line for each version, the latest first; empty if it was stated once, by a file. */
    final StringProperty versions = new SimpleStringProperty("");

    final ObjectProperty<Optional<EventEffects.OnIndices>> effect = new SimpleObjectProperty<>(Optional.empty());

    /** Why there is no effect to show; else empty. */
    final StringProperty note = new SimpleStringProperty("");

    private final Desk desk;
    private List<Object> shown = List.of();

    EventDetailModel(Desk desk) {
        this.desk = desk;
    }

    void show(EventEffects effects, Optional<EventRow> row) {
        List<Object> asked = List.of(effects, row.map(EventRow::line));
        if (asked.equals(shown)) return;
        shown = asked;
        desk.tasks.drop(effect);
        desk.tasks.drop(versions);
        effect.set(Optional.empty());
        List.of(facts, versions, note).forEach(text -> text.set(""));
        row.ifPresent(chosen -> load(effects, chosen));
    }

    private void load(EventEffects effects, EventRow row) {
        EventLine line = row.line();
        State state = effects.state();
        line.event()
                .ifPresent(event -> desk.tasks.run(
                        versions,
                        "Reading the event",
                        progress -> List.of(facts(state.data().details(line.id(), event)), versions(state, row, event)),
                        texts -> {
                            facts.set(texts.get(0));
                            versions.set(texts.get(1));
                        },
                        problems -> versions.set(problems.text())));
        if (!line.isInForce()) {
            note.set("It is out of force, so no index takes it.");
            return;
        }
        note.set("Working out its effect…");
        desk.tasks.<EventEffects.OnIndices>run(
                effect,
                "Working out the effect",
                progress -> line.event().isPresent()
                        ? effects.of(line.id(), line.event().get(), progress)
                        : effects.of(line.change().orElseThrow(), progress),
                found -> {
                    note.set("");
                    effect.set(Optional.of(found));
                },
                problems -> note.set(problems.text()));
    }

    private static String facts(EventDetails details) {
        return (details.payDate() == null ? "" : "   ·   Pay date " + details.payDate())
                + (details.eventId().isEmpty() ? "" : "   ·   Event id " + details.eventId());
    }

    private static String versions(State state, EventRow row, CorporateEvent event) {
        String id = row.line().id();
        List<EventListing.Version> all = new EventListing(state).versions(id, event);
        if (all.size() == 1 && all.get(0).by().action().equals(Ledger.IMPORT)) return "";
        return all.stream()
                .map(version -> Formats.moment(version.by().at()) + "   "
                        + (version.by().action().equals(Ledger.IMPORT)
                                ? version.event()
                                                .map(stated -> EventTerms.name(stated) + " on "
                                                        + Days.text(stated.day()) + ", "
                                                        + EventTerms.of(state.data(), id, stated)
                                                                .in(row.voice()))
                                                .orElse("Cancelled")
                                        + " (" + version.source() + ")"
                                : version.by().actor() + ": " + version.by().summary()))
                .collect(Collectors.joining("\n"));
    }
}
