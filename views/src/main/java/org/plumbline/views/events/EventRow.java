package org.plumbline.views.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.EventHolders;
import org.plumbline.data.internal.events.EventLine;
import org.plumbline.model.Words;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Source;
import org.plumbline.views.session.NamingVoice;
import org.plumbline.views.session.Places;

/**
 * A row of the Events screen. Its words are made only when a cell asks for them, since there may be 100,000 rows.
 *
 * @param findings those about it, acknowledged ones too
 * @param holders empty until the indices have been calculated
 */
record EventRow(EventLine line, List<State.Noted> findings, Optional<EventHolders> holders, NamingVoice voice) {

    /** Gives each line its findings. */
    static final class Maker {
        private final Map<Map.Entry<String, Source>, List<State.Noted>> byRow = new HashMap<>();
        private final Map<Map.Entry<String, CorporateEvent>, List<State.Noted>> byEvent = new HashMap<>();
        private final Optional<EventHolders> holders;
        private final NamingVoice voice;

        Maker(State state, List<State.Noted> findings, Optional<EventHolders> holders) {
            this.holders = holders;
            voice = new NamingVoice(state.data().instruments());
            for (State.Noted noted : findings) {
                Problem problem = state.doubtBehind(noted).problem();
                List<EventFigure> named = Stream.concat(
                                EventFigure.eventOf(problem).stream(), EventFigure.twinOf(problem).stream())
                        .toList();
                named.forEach(figure -> byEvent.computeIfAbsent(
                                Map.entry(figure.id(), figure.event()), first -> new ArrayList<>())
                        .add(noted));
                Source source = noted.finding().source();
                if (named.isEmpty() && source != null)
                    byRow.computeIfAbsent(Map.entry(noted.finding().id(), source), first -> new ArrayList<>())
                            .add(noted);
            }
        }

        EventRow row(EventLine line) {
            List<State.Noted> named = line.event()
                    .map(event -> byEvent.getOrDefault(Map.entry(line.id(), event), List.of()))
                    .orElse(List.of());
            List<State.Noted> citing = byRow.getOrDefault(Map.entry(line.id(), line.source()), List.of());
            return new EventRow(
                    line,
                    citing.isEmpty()
                            ? named
                            : Stream.concat(named.stream(), citing.stream()).toList(),
                    holders,
                    voice);
        }
    }

    Places.EventAt at() {
        return new Places.EventAt(line.id(), line.date(), line.event().filter(event -> line.isInForce()));
    }

    boolean isDoubted() {
        return findings.stream().anyMatch(State.Noted::isOpen);
    }

    /** Its name, with the id beside it. */
    String instrument() {
        String name = voice.term(Term.instrument(line.id()));
        return name.equals(line.id()) ? name : name + " (" + line.id() + ")";
    }

    String terms() {
        String terms = Words.capital(line.terms().in(voice));
        return line.isInForce()
                ? terms
                : voice.sentence(line.fate()) + ": " + line.terms().in(voice);
    }

    /** NaN while it is not known, and for an event that is out of force. */
    double indexCount() {
        return holders.filter(known -> line.isInForce())
                .map(known -> (double) known.of(line).size())
                .orElse(Double.NaN);
    }
}
