package org.plumbline.data.internal.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Source;

/** Lists the events of a whole workspace, and tells the history of each. It calculates no index. */
public record EventListing(State state) {
    /** Further off than this, an event with other terms is the next one, and not the same one moved. */
    private static final int MOST_DAYS_MOVED = 21;

    /**
     * What one import stated of an event.
     *
     * @param event empty where the import took it out of force
     */
    public record Version(Optional<CorporateEvent> event, Source source, AuditEntry by) {}

    /** Those in force, in {@link EventLine#ORDER}. */
    public List<EventLine> inForce(Progress progress) {
        Snapshot data = state.data();
        List<EventLine> lines = new ArrayList<>();
        List<String> ids = ids();
        for (int at = 0; at < ids.size(); at++) {
            progress.report("Listing the events", (double) at / ids.size());
            String id = ids.get(at);
            History history = EventPrices.history(state, id);
            boolean isKnown = data.instruments().find(id).isPresent();
            for (CorporateEvent event : data.events(id))
                lines.add(EventLine.of(data, id, event, EventPrices.of(history, isKnown, event), Phrase.EMPTY));
        }
        for (String list : data.shelf(Kind.LISTS).names()) {
            for (ListChange change : ListChange.between(data, list, Integer.MIN_VALUE, Days.NEVER))
                lines.add(EventLine.of(change, sourceOf(change)));
        }
        lines.sort(EventLine.ORDER);
        return lines;
    }

    /** Those that were cancelled, moved or undone, each with its last terms. */
    public List<EventLine> outOfForce(Progress progress) {
        List<EventLine> lines = new ArrayList<>();
        for (String id : ids()) {
            progress.report("Listing the cancelled events", -1);
            List<List<Version>> histories = histories(id);
            for (List<Version> versions : histories) {
                Version last = versions.get(versions.size() - 1);
                if (last.event().isPresent()) continue;
                lastTerms(versions)
                        .filter(gone -> state.data().events(id).stream().noneMatch(kept -> isSameSlot(kept, gone)))
                        .ifPresent(gone -> lines.add(
                                EventLine.of(state.data(), id, gone, EventPrices.NONE, fate(gone, last, histories))));
            }
        }
        return lines;
    }

    /** All that was stated of an event on its ex-date, and on the dates that it was moved from. The latest comes first. */
    public List<Version> versions(String id, CorporateEvent event) {
        List<List<Version>> histories = new ArrayList<>(histories(id));
        List<Version> all = new ArrayList<>();
        Optional<List<Version>> next = histories.stream()
                .filter(versions -> versions.stream()
                        .anyMatch(version -> version.event()
                                .filter(known -> isSameSlot(known, event))
                                .isPresent()))
                .findFirst();
        while (next.isPresent()) {
            List<Version> found = next.get();
            histories.remove(found);
            // The withdrawal that is half of a move is told by the other half.
            all.addAll(0, all.isEmpty() ? found : found.subList(0, found.size() - 1));
            next = histories.stream()
                    .filter(earlier -> isMove(earlier, found.get(0)))
                    .findFirst();
        }
        Collections.reverse(all);
        return all;
    }

    /** A member that a person took out cites that entry, and not the file of the others. */
    private Source sourceOf(ListChange change) {
        Facts facts = state.data().shelf(Kind.LISTS).changes(change.list(), change.id());
        for (int at = facts.size() - 1; at >= 0 && !change.joins(); at--) {
            if (facts.day(at) == change.day()) return state.data().imports().source(facts, at);
        }
        return change.source();
    }

    private List<String> ids() {
        return Stream.of(Kind.DIVIDENDS, Kind.ACTIONS)
                .flatMap(kind -> state.data().shelf(kind).names().stream())
                .distinct()
                .toList();
    }

    /** The versions of each series and day, oldest first. */
    private List<List<Version>> histories(String id) {
        Snapshot data = state.data();
        List<List<Version>> histories = new ArrayList<>();
        for (Kind kind : List.of(Kind.DIVIDENDS, Kind.ACTIONS)) {
            for (String field : data.shelf(kind).fields(id)) {
                if (EventFields.isDetails(field)) continue;
                EventType type = EventFields.typeOf(field);
                Facts facts = data.shelf(kind).changes(id, field);
                for (int at = 0; at < facts.size(); at++) {
                    if (at == 0 || facts.day(at) != facts.day(at - 1)) histories.add(new ArrayList<>(1));
                    Source source = data.imports().source(facts, at);
                    String text = Objects.requireNonNullElse(facts.text(at), "");
                    histories
                            .get(histories.size() - 1)
                            .add(new Version(
                                    facts.isWithdrawal(at)
                                            ? Optional.empty()
                                            : Optional.of(EventFields.event(
                                                    type, facts.day(at), facts.value(at), text, source)),
                                    source,
                                    data.imports()
                                            .all()
                                            .get(source.importNumber() - 1)
                                            .audit()));
                }
            }
        }
        return histories;
    }

    private static Phrase fate(CorporateEvent gone, Version withdrawal, List<List<Version>> histories) {
        if (withdrawal.by().action().equals(Ledger.UNDO)) return Phrase.of("undone");
        List<CorporateEvent> stored = histories.stream()
                .flatMap(List::stream)
                .filter(version -> version.by().equals(withdrawal.by()))
                .flatMap(version -> version.event().stream())
                .filter(event -> succeeds(event, gone))
                .toList();
        // A file that brings several may have cancelled this one and announced others.
        if (stored.size() != 1) return Phrase.of("cancelled");
        return stored.get(0).day() == gone.day()
                ? Phrase.of("replaced")
                : Phrase.of("moved to {date}", Days.date(stored.get(0).day()));
    }

    private static boolean isMove(List<Version> earlier, Version first) {
        Version last = earlier.get(earlier.size() - 1);
        return last.event().isEmpty()
                && last.by().equals(first.by())
                && lastTerms(earlier)
                        .flatMap(gone -> first.event().filter(event -> succeeds(event, gone)))
                        .isPresent();
    }

    /** Whether an event that was stored with another's withdrawal took its place. */
    private static boolean succeeds(CorporateEvent event, CorporateEvent gone) {
        return event.day() == gone.day()
                || (event.type() == gone.type()
                        && (event.terms().equals(gone.terms())
                                || Math.abs(event.day() - gone.day()) <= MOST_DAYS_MOVED));
    }

    private static Optional<CorporateEvent> lastTerms(List<Version> versions) {
        return versions.stream().flatMap(version -> version.event().stream()).reduce((earlier, later) -> later);
    }

    private static boolean isSameSlot(CorporateEvent one, CorporateEvent other) {
        return one.day() == other.day()
                && one.type() == other.type()
                && (one.type() != EventType.SPIN_OFF || one.otherId().equals(other.otherId()));
    }
}
