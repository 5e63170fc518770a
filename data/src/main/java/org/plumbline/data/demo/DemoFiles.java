package org.plumbline.data.demo;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.plumbline.data.facts.Kind;

/** The demo's files as they are written, line by line. */
final class DemoFiles {
    private final Map<Kind, StringBuilder> files = new EnumMap<>(Kind.class);

    void add(Kind kind, Object... cells) {
        StringBuilder file = files.computeIfAbsent(
                kind,
                key -> new StringBuilder(String.join(",", kind.columns())
                        + (kind == Kind.FUNDAMENTALS ? "," + DemoCompanies.FIELDS : "") + "\n"));
        for (int at = 0; at < cells.length; at++)
            file.append(at == 0 ? "" : ",").append(cells[at]);
        file.append('\n');
    }

    /** By name. Each name says that the file is synthetic, and so every source does. */
    Map<String, byte[]> contents() {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        files.forEach((kind, text) ->
                contents.put("synthetic-" + kind + ".csv", text.toString().getBytes(StandardCharsets.UTF_8)));
        return contents;
    }
}
