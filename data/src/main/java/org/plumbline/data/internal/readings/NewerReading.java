package org.plumbline.data.internal.readings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.internal.Revision;
import org.plumbline.data.definition.internal.RevisionsInUse;

/**
 * What an index would gain from the latest revision of its guideline's readings.
 *
 * @param builtIn the index itself, or the built-in one that it extends
 * @param revision the one that it has
 * @param changes without those of keys that the user's own definitions set
 */
public record NewerReading(String index, String builtIn, int revision, int latest, List<Revision.Change> changes) {
    /** Empty if the index has the latest, from its start or by an amendment. */
    public static Optional<NewerReading> of(Catalog catalog, String index) {
        return fromTheStart(catalog, index)
                .filter(newer -> catalog.settings(index).amendments().stream().noneMatch(newer::isMadeBy));
    }

    /** Also if an amendment has adopted it from some later day. */
    public static Optional<NewerReading> fromTheStart(Catalog catalog, String index) {
        List<String> lineage = catalog.lineage(index);
        String builtIn = catalog.builtInOf(index).orElse(null);
        if (builtIn == null) return Optional.empty();
        int inUse = catalog.revisions().of(builtIn);
        List<Revision> newer = Revision.of(lineage).stream()
                .filter(revision -> revision.number() > inUse)
                .toList();
        if (newer.isEmpty()) return Optional.empty();
        Settings now = catalog.settings(index);
        Settings revised = catalog.with(RevisionsInUse.LATEST).settings(index);
        List<Revision.Change> changes = Stream.concat(
                        newer.stream().flatMap(revision -> revision.changes().stream()),
                        Stream.of(Revision.SPIN_OFFS_LEAVE))
                .filter(change -> !now.line(change.key()).equals(revised.line(change.key())))
                .toList();
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of(new NewerReading(
                        index, builtIn, inUse, newer.get(newer.size() - 1).number(), changes));
    }

    /** As an amendment sets them. */
    public Map<String, String> keys() {
        Map<String, String> keys = new LinkedHashMap<>();
        changes.forEach(change -> keys.put(change.key(), change.after()));
        return keys;
    }

    public boolean isMadeBy(DatedChange amendment) {
        return amendment.keys().typed().entrySet().containsAll(keys().entrySet());
    }

    /** The changes, in sentences. */
    public String words() {
        return changes.stream().map(Revision.Change::what).collect(Collectors.joining(" "));
    }
}
