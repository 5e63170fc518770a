package org.plumbline.data.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.model.Parallel;

/**
 * The numbers of one field of many series, in the order of a file's rows. Filing each row at once under one of
 * thousands of series would wait on memory and copy growing arrays; this files them in one go, at their exact sizes.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Gathering {
    private static final int LARGEST_CHUNK = 1 << 16;

    private final Kind kind;
    private final String field;
    private final int file;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Deque<Chunk> chunks = new ArrayDeque<>();
    private int[] counts = new int[16];
    private Chunk current = new Chunk(0);

    private static final class Chunk {
        final int[] series;
        final int[] days;
        final int[] rows;
        final double[] values;
        int size;

        Chunk(int capacity) {
            series = new int[capacity];
            days = new int[capacity];
            rows = new int[capacity];
            values = new double[capacity];
        }
    }

    Gathering(Kind kind, String field, int file) {
        this.kind = kind;
        this.field = field;
        this.file = file;
    }

    public void add(String name, int day, double value, int row) {
        Integer known = numbers.get(name);
        int series = known != null ? known : register(name);
        if (current.size == current.values.length) {
            current = new Chunk(Math.min(LARGEST_CHUNK, 64 + 2 * current.size));
            chunks.add(current);
        }
        int at = current.size++;
        current.series[at] = series;
        current.days[at] = day;
        current.rows[at] = row;
        current.values[at] = value;
        counts[series]++;
    }

    /** Adds how many values each series is to get. */
    void count(Map<SeriesKey, Integer> sizes) {
        for (int series = 0; series < names.size(); series++)
            sizes.merge(new SeriesKey(kind, names.get(series), field), counts[series], Integer::sum);
    }

    /** Files the values, and lets go of them as it does. */
    void emptyInto(Batch batch) {
        Facts[] targets =
                names.stream().map(name -> batch.facts(kind, name, field)).toArray(Facts[]::new);
        while (!chunks.isEmpty()) {
            Chunk chunk = chunks.remove();
            int half = targets.length / 2;
            if (chunk.size < LARGEST_CHUNK) file(chunk, targets, 0, targets.length);
            else
                Parallel.forEach(
                        List.of(0, 1), part -> file(chunk, targets, part * half, part == 0 ? half : targets.length));
        }
    }

    /** The values of a range of series, so that two cores never share one. They are filed series by series, which keeps the writes together. */
    private void file(Chunk chunk, Facts[] targets, int from, int to) {
        int[] starts = new int[to - from + 1];
        for (int at = 0; at < chunk.size; at++) {
            int series = chunk.series[at];
            if (series >= from && series < to) starts[series - from + 1]++;
        }
        for (int at = 1; at < starts.length; at++) starts[at] += starts[at - 1];
        int[] order = new int[starts[to - from]];
        for (int at = 0; at < chunk.size; at++) {
            int series = chunk.series[at];
            if (series >= from && series < to) order[starts[series - from]++] = at;
        }
        for (int at : order)
            targets[chunk.series[at]].add(chunk.days[at], chunk.values[at], null, Facts.place(file, chunk.rows[at]));
    }

    private int register(String name) {
        if (names.size() == counts.length) counts = Arrays.copyOf(counts, 2 * counts.length);
        numbers.put(name, names.size());
        names.add(name);
        return names.size() - 1;
    }
}
