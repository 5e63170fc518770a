package org.plumbline.data.internal.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Snapshot;

/** Hands out a workspace as it stood after any entry. The latest state is kept, with the market data that it has read. */
public final class States {
    private final Records records;
    private final Factory factory;
    private volatile @Nullable Latest latest;

    /** {@link State}'s constructor, which is not public. */
    @FunctionalInterface
    public interface Factory {
        State make(Records records, int entry, StoredMarket market, List<Publication> frozen, boolean latest);
    }

    private record Latest(State state, StoredMarket market) {}

    public States(Records records, Factory factory) {
        this.records = records;
        this.factory = factory;
    }

    /** With all that any process has stored so far. */
    public State now() {
        int entry = records.store().lastEntry();
        Latest known = latest;
        if (known == null || known.state().entry() != entry) {
            StoredMarket market = marketAt(entry);
            known = new Latest(factory.make(records, entry, market, List.of(), true), market);
            latest = known;
        }
        return known.state();
    }

    /** After an entry of the audit trail. It shares nothing with other states, so it has read no series yet. */
    public State at(int entry) {
        return factory.make(records, entry, unread(entry), List.of(), false);
    }

    /** As it stood when these publications were stored together, with the definitions that they froze. */
    public State of(List<Publication> publications) {
        Publication first = publications.get(0);
        StoredMarket market = records.frozenData(first).map(StoredMarket::new).orElseGet(() -> marketAt(first.entry()));
        return factory.make(records, first.entry(), market, List.copyOf(publications), false);
    }

    private StoredMarket marketAt(int entry) {
        Latest known = latest;
        return known != null && known.market().data().imports().last() == records.importsAt(entry)
                ? known.market()
                : unread(entry);
    }

    private StoredMarket unread(int entry) {
        return new StoredMarket(new Snapshot(records.store(), entry));
    }
}
