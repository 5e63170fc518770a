package org.plumbline.data.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;

/** What some files say, before it is compared with the store. */
public final class Batch {
    private final List<Origin> files = new ArrayList<>();
    private final Map<SeriesKey, Facts> series = new HashMap<>();
    private final Map<String, StatedUnit> statedUnits = new TreeMap<>();

    /** A file, or one sheet of it. */
    public record Origin(String name, String sha256) {}

    /** The currency that a prices file gives for an instrument. */
    public record StatedUnit(Unit unit, String where) {}

    /** Returns the file's position, for {@link Facts#place}. */
    public int addFile(String name, String sha256) {
        files.add(new Origin(name, sha256));
        return files.size() - 1;
    }

    public List<Origin> files() {
        return files;
    }

    public Map<SeriesKey, Facts> series() {
        return series;
    }

    public Map<String, StatedUnit> statedUnits() {
        return statedUnits;
    }

    public Facts facts(Kind kind, String name, String field) {
        return series.computeIfAbsent(new SeriesKey(kind, name, field), key -> new Facts());
    }

    /** Takes over what was read from a later part of the same files. */
    public void addAll(Batch later) {
        later.series.forEach((key, facts) -> {
            Facts earlier = series.putIfAbsent(key, facts);
            if (earlier != null) earlier.addAll(facts);
        });
        later.statedUnits.forEach(statedUnits::putIfAbsent);
    }

    public String where(Facts facts, int at) {
        return new Source(files.get(facts.file(at)).name(), facts.row(at), 0).toString();
    }
}
