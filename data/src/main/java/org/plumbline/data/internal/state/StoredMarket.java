package org.plumbline.data.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.market.Market;
import org.plumbline.model.review.DataChecks;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.internal.Doubt;

/** The market data after one import, with all that is worked out from it. States between two imports share one. */
public final class StoredMarket {
    /** The store unpacks neighbours together, so each core takes a stretch of its own. */
    private static final int STRETCH = 128;

    private final Snapshot data;
    private final Market market;
    private List<?> checkedFor = List.of();
    private @Nullable List<Finding> findings;
    private final Map<Finding, Doubt> doubts = new ConcurrentHashMap<>();

    public StoredMarket(Snapshot data) {
        this.data = data;
        this.market = new Market(data);
    }

    public Snapshot data() {
        return data;
    }

    public Market market() {
        return market;
    }

    /** What the data checks find. They run again only when the definitions, or the indices in use, have changed. */
    public synchronized List<Finding> findings(List<Definition> definitions, Set<String> inUse, Progress progress) {
        if (findings == null || !List.of(definitions, inUse).equals(checkedFor)) {
            findings = DataChecks.run(market, inventory(definitions), index -> inUse.contains(index.id()), progress);
            checkedFor = List.of(definitions, inUse);
            List<Doubt> behind = Finding.doubtsBehind(findings);
            for (int at = 0; at < behind.size(); at++) doubts.put(findings.get(at), behind.get(at));
        }
        return findings;
    }

    public Doubt doubtBehind(Finding finding) {
        return doubts.getOrDefault(finding, finding.asDoubt());
    }

    /** Unpacks every instrument's closes, on the cores that the other work leaves free. */
    public void readCloses(List<Runnable> otherWork) {
        List<String> ids = data.shelf(Kind.PRICES).names();
        List<Runnable> work = new ArrayList<>();
        for (int from = 0; from < ids.size(); from += STRETCH) {
            List<String> stretch = ids.subList(from, Math.min(ids.size(), from + STRETCH));
            work.add(() -> stretch.forEach(data::closes));
        }
        // The first stretch fetches what daily imports stored, before the other work can keep the store busy.
        work.addAll(Math.min(1, work.size()), otherWork);
        Parallel.forEach(work, Runnable::run);
    }

    private DataChecks.Inventory inventory(List<Definition> definitions) {
        Map<String, DataChecks.Named> instruments = new TreeMap<>();
        List<DataChecks.Named> fixings = new ArrayList<>();
        for (Kind kind : List.of(
                Kind.PRICES, Kind.DIVIDENDS, Kind.ACTIONS, Kind.FUNDAMENTALS, Kind.LISTS, Kind.FX, Kind.RATES)) {
            Shelf shelf = data.shelf(kind);
            for (String name : shelf.names()) {
                for (String field : shelf.fields(name)) {
                    boolean fixing = kind == Kind.FX || kind == Kind.RATES;
                    String label =
                            fixing ? new SeriesKey(kind, name, field).label() : kind == Kind.LISTS ? field : name;
                    if ((!fixing && instruments.containsKey(label))
                            || shelf.series(name, field).isEmpty()) continue;
                    DataChecks.Named named = new DataChecks.Named(label, shelf.series(name, field));
                    if (fixing) fixings.add(named);
                    else instruments.put(label, named);
                }
            }
        }
        return new DataChecks.Inventory(List.copyOf(instruments.values()), fixings, data.decisions(), definitions);
    }
}
