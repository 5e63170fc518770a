package org.plumbline.data.internal.undo;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.internal.Identifiers;

/** The ISINs, RICs and other identifiers that only undone imports gave to an instrument, so that they no longer name it. */
final class LostNames {
    private final Set<List<String>> pairs = new HashSet<>();
    private final Set<String> names = new TreeSet<>();

    /** Takes the data with the instruments, and the ledger, as they are after the undo. */
    LostNames(Snapshot data, Ledger ledger) {
        Shelf shelf = data.shelf(Kind.INSTRUMENTS);
        for (SeriesKey key : shelf.keysOf(ledger.ids(entry -> !ledger.stands(entry)))) {
            if (!Identifiers.ATTRIBUTES.contains(key.field())) continue;
            Facts versions = shelf.versions(key.name(), key.field());
            for (int at = 0; at < versions.size(); at++) {
                String name = versions.text(at);
                if (name == null
                        || ledger.stands(ledger.ofImport(
                                data.imports().source(versions, at).importNumber()))
                        || data.instruments().everNamedBy(name).contains(key.name())) continue;
                for (String spelling : Identifiers.spellings(key.field(), name)) {
                    names.add(upper(spelling));
                    pairs.add(List.of(key.name(), upper(spelling)));
                }
            }
        }
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    boolean has(String name) {
        return names.contains(upper(name));
    }

    /** Whether the series' instrument has lost that name. */
    boolean isLostTo(SeriesKey key, String name) {
        return !name.isEmpty() && pairs.contains(List.of(key.instrument(), upper(name)));
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
