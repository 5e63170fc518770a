package org.plumbline.data.definition;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.internal.disk.Resources;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.Unit;

/**
 * The definitions and instruments that ship with the product. Each is read when it is first needed.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class BuiltIns {
    /** The ids of the 41 indices, in the order of the guidelines. */
    public static final List<String> IDS = resource("indices.txt").lines().toList();

    /** The keys that the Core indices share. It can be extended, but is no index itself. */
    private static final String CORE = "CORE";

    private static final Map<String, Settings> PARSED = new ConcurrentHashMap<>();

    private BuiltIns() {}

    static boolean has(String id) {
        return id.equals(CORE) || IDS.contains(id);
    }

    static Settings settings(String id) {
        return PARSED.computeIfAbsent(id, key -> Settings.parse("built-in " + id, resource(id + ".toml")));
    }

    /** The instruments that the guidelines name. */
    public static List<Instrument> instruments() {
        List<String[]> rows = resource("instruments.csv")
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        String[] header = rows.get(0);
        return rows.stream()
                .skip(1)
                .map(row -> new Instrument(
                        row[0],
                        new Unit(row[1]),
                        IntStream.range(2, row.length)
                                .filter(at -> !row[at].isEmpty())
                                .boxed()
                                .collect(Collectors.toMap(at -> header[at], at -> row[at])),
                        Source.BUILT_IN))
                .toList();
    }

    private static String resource(String name) {
        return Resources.text(BuiltIns.class, name);
    }
}
