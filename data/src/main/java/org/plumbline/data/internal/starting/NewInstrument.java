package org.plumbline.data.internal.starting;

import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;

/**
 * An id that has data in the workspace and is no instrument yet, so that no index can hold it.
 *
 * @param closes as they were stored; empty if it has only events or figures, or is only on a list
 * @param stated the unit that its prices file gave for the last close that has one
 * @param listing the venue that the id names, if it is a ticker that does
 */
public record NewInstrument(String id, Series closes, Optional<Unit> stated, Optional<Venue.Named> listing) {
    private static final List<Kind> NAMED_AFTER_INSTRUMENTS =
            List.of(Kind.PRICES, Kind.DIVIDENDS, Kind.ACTIONS, Kind.FUNDAMENTALS);

    /** By id. One whose values have all been undone or withdrawn is left out. */
    public static List<NewInstrument> in(Snapshot data) {
        return ids(data).stream().map(id -> of(id, data.closes(id))).toList();
    }

    /** The ids of {@link #in}. */
    public static SortedSet<String> ids(Snapshot data) {
        SortedSet<String> ids = new TreeSet<>();
        Predicate<String> isNew =
                id -> !ids.contains(id) && data.instruments().matching(id).isEmpty();
        for (Kind kind : NAMED_AFTER_INSTRUMENTS) {
            Shelf shelf = data.shelf(kind);
            for (String id : shelf.names())
                if (isNew.test(id)
                        && shelf.fields(id).stream()
                                .anyMatch(field -> !shelf.series(id, field).isEmpty())) ids.add(id);
        }
        Shelf lists = data.shelf(Kind.LISTS);
        for (String list : lists.names())
            for (String id : lists.fields(list))
                if (isNew.test(id) && !lists.series(list, id).isEmpty()) ids.add(id);
        return ids;
    }

    private static NewInstrument of(String id, Series closes) {
        Optional<Unit> stated = IntStream.iterate(closes.size() - 1, at -> at >= 0, at -> at - 1)
                .mapToObj(closes::text)
                .filter(code -> !code.isEmpty())
                .findFirst()
                .map(Unit::new);
        return new NewInstrument(id, closes, stated, Venue.ofTicker(id));
    }

    /** The file's word comes before the ticker's. Empty if neither says: a bare ticker's currency is never guessed. */
    public Optional<Unit> unit() {
        return stated.or(() -> listing.map(named -> named.venue().unit()));
    }

    public String exchange() {
        return listing.map(named -> named.venue().exchange()).orElse("");
    }

    /** Whether the file says pounds, say, where the venue quotes in pence. Vendors often mislabel those. */
    public boolean mayBeInMinorUnit() {
        return stated.isPresent()
                && listing.map(named -> named.venue().unit())
                        .filter(usual -> usual.currency().equals(stated.get().currency())
                                && usual.factor() < stated.get().factor())
                        .isPresent();
    }
}
