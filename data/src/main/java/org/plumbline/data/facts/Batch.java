package org.plumbline.data.facts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.data.facts.internal.Cancellation;
import org.plumbline.data.facts.internal.MemberRow;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;

/**
 * What some files say, before it is compared with the store.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Batch {
    private final List<Origin> files = new ArrayList<>();
    private final Map<SeriesKey, Facts> series = new HashMap<>();
    private final List<Gathering> gatherings = new ArrayList<>();
    private final Map<String, StatedUnit> statedUnits = new TreeMap<>();

    private final List<Cancellation> cancellations = new ArrayList<>();

    private final List<MemberRow> memberRows = new ArrayList<>();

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

    public List<Cancellation> cancellations() {
        return cancellations;
    }

    public List<MemberRow> memberRows() {
        return memberRows;
    }

    public Facts facts(Kind kind, String name, String field) {
        return series.computeIfAbsent(new SeriesKey(kind, name, field), key -> new Facts());
    }

    /** For the bulk of a large file. Its values are filed when this batch is added to another. */
    public Gathering gather(Kind kind, String field, int file) {
        Gathering gathering = new Gathering(kind, field, file);
        gatherings.add(gathering);
        return gathering;
    }

    /** Takes over what was read from the parts of a file, in their order. */
    public void addAll(List<Batch> parts) {
        Map<SeriesKey, Integer> sizes = new HashMap<>();
        parts.forEach(part -> part.gatherings.forEach(gathering -> gathering.count(sizes)));
        sizes.forEach((key, size) -> series.computeIfAbsent(key, absent -> new Facts(size)));
        parts.forEach(this::add);
    }

    private void add(Batch later) {
        later.gatherings.forEach(gathering -> gathering.emptyInto(this));
        later.series.forEach((key, facts) -> {
            Facts earlier = series.putIfAbsent(key, facts);
            if (earlier != null) earlier.addAll(facts);
        });
        cancellations.addAll(later.cancellations);
        memberRows.addAll(later.memberRows);
        later.statedUnits.forEach(statedUnits::putIfAbsent);
    }

    public String where(Facts facts, int at) {
        return new Source(files.get(facts.file(at)).name(), facts.row(at), 0).toString();
    }
}
