package org.plumbline.data.definition.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which {@link Revision} each built-in index has in one workspace.
 *
 * @param begunOn the latest at the workspace's first entry
 * @param adoptions oldest first
 */
public record RevisionsInUse(int begunOn, List<Adoption> adoptions) {
    public static final RevisionsInUse LATEST = new RevisionsInUse(Revision.LATEST, List.of());

    public int of(String builtIn) {
        return lastAdoption(builtIn).map(Adoption::revision).orElse(begunOn);
    }

    public Optional<Adoption> lastAdoption(String builtIn) {
        return adoptions.stream().filter(made -> made.index().equals(builtIn)).reduce((earlier, later) -> later);
    }

    public RevisionsInUse with(List<Adoption> more) {
        return new RevisionsInUse(
                begunOn, Stream.concat(adoptions.stream(), more.stream()).toList());
    }

    /** The keys to set, or with an empty value to remove, to bring the latest file back to the revision in use. */
    public Map<String, String> undoing(List<String> builtInLineage) {
        Map<String, String> keys = new LinkedHashMap<>();
        int inUse = of(builtInLineage.get(0));
        for (Revision revision : Revision.of(builtInLineage)) {
            if (revision.number() > inUse)
                revision.changes().forEach(change -> keys.putIfAbsent(change.key(), change.before()));
        }
        return keys;
    }
}
