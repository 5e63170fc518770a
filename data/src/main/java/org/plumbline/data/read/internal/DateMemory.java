package org.plumbline.data.read.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.InputFile;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.values.DateOrder;
import org.plumbline.data.store.Sha256;
import org.plumbline.model.Refusal;

/** The order of day and month that files have settled, for others of the same header and the same name but for its digits. */
final class DateMemory {
    private final Map<String, String> stored;
    private final Map<String, String> toStore;
    private final List<InputFile> ofThisImport = new ArrayList<>();
    private final Map<String, String> searched = new HashMap<>();

    /** Both are settings by their names. */
    DateMemory(Map<String, String> stored, Map<String, String> toStore) {
        this.stored = stored;
        this.toStore = toStore;
    }

    void add(InputFile file) {
        ofThisImport.add(file);
    }

    /** The import's other files come before earlier imports, whatever their order: a month's folder begins with unclear dates. */
    DateOrder orderFor(InputFile file, Table table) {
        return new DateOrder(plainName(file), column -> recall(file, table, column));
    }

    void remember(InputFile file, Table table, String order) {
        String text = ReadOptions.NONE.with(ReadOptions.Option.DATES, order).toText();
        if (order.isEmpty()) return;
        if (text.equals(stored.get(key(file, table)))) toStore.remove(key(file, table));
        else toStore.put(key(file, table), text);
    }

    private synchronized String recall(InputFile file, Table table, int column) {
        String key = key(file, table);
        String order = searched.computeIfAbsent(
                key + column,
                first -> ofThisImport.stream()
                        .filter(other -> !other.equals(file) && pattern(other).equals(pattern(file)))
                        .map(other -> settledIn(other, table, column))
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(""));
        return order.isEmpty()
                ? ReadOptions.fromText(stored.getOrDefault(key, "")).get(ReadOptions.Option.DATES)
                : order;
    }

    private static String settledIn(InputFile other, Table like, int column) {
        String[] order = {""};
        try {
            for (Document document : Document.open(other, like.options(), new ArrayList<>())) {
                for (Grid grid : document.chosen(like.options())) {
                    if (!order[0].isEmpty() || grid.head().stream().noneMatch(like::repeatsHeader)) continue;
                    grid.scan(line -> {
                        order[0] = DateOrder.settledBy(line.cell(column));
                        return order[0].isEmpty();
                    });
                }
            }
        } catch (Refusal refusedInItsTurn) {
            return "";
        }
        return order[0];
    }

    private static String key(InputFile file, Table table) {
        return FileMemory.PREFIX
                + Sha256.of("dates\n" + pattern(file) + "\n" + Cells.folded(String.join("\t", table.titles())));
    }

    private static String pattern(InputFile file) {
        return plainName(file).replaceAll(" ?\\(\\d+\\)", "").replaceAll("\\d+", "#");
    }

    private static String plainName(InputFile file) {
        return file.name().substring(file.name().lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }
}
