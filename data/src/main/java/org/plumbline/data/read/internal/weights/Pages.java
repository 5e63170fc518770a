package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Page;
import org.plumbline.data.read.internal.outcome.Page.Use;

/** Lays out a sheet for showing, with the cells that were read marked. */
final class Pages {
    private Pages() {}

    /** {@code read} is empty unless the weights were read from this sheet. */
    static Page of(Sheet sheet, Optional<WeightColumn> read) {
        Map<Integer, Map<Integer, Use>> uses = new HashMap<>();
        read.stream()
                .flatMap(WeightColumn::parts)
                .forEach(part -> uses(part)
                        .forEach((row, used) -> uses.computeIfAbsent(row, number -> new HashMap<>())
                                .putAll(used)));
        Grid grid = sheet.grid();
        List<Page.Row> rows = new ArrayList<>();
        for (Line line : sheet.lines()) {
            Map<Integer, Use> used = uses.getOrDefault(line.number, Map.of());
            // A blank that was read as a weight is marked too.
            int width = Math.max(
                    line.width(),
                    used.keySet().stream().mapToInt(column -> column + 1).max().orElse(0));
            List<Page.Cell> cells = IntStream.range(0, width)
                    .mapToObj(
                            column -> new Page.Cell(Cells.text(line.cell(column)), used.getOrDefault(column, Use.NONE)))
                    .toList();
            rows.add(new Page.Row(line.number, grid.hiddenRows().contains(line.number), cells));
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        Set<Integer> hidden =
                grid.hiddenColumns().stream().filter(column -> column < width).collect(Collectors.toSet());
        return new Page(sheet.attachment(), sheet.name(), grid.isHidden(), hidden, rows);
    }

    /** By row, and then by column. */
    private static Map<Integer, Map<Integer, Use>> uses(WeightColumn read) {
        Block block = read.block;
        Map<Integer, Use> columns = new HashMap<>();
        block.naming().codes().forEach(column -> columns.put(column, Use.IDENTIFIER));
        columns.put(block.naming().name(), Use.IDENTIFIER);
        columns.put(read.read.dateColumn(), Use.DATE);
        columns.put(read.column, Use.WEIGHT);
        columns.keySet().removeIf(column -> column < 0 || column >= Line.SUPPLIED);

        Map<Integer, Map<Integer, Use>> uses = new HashMap<>();
        block.lines().forEach(line -> uses.put(line.number, filled(line, columns.keySet(), Use.PASSED_OVER)));
        block.headers().forEach(line -> uses.put(line.number, filled(line, columns.keySet(), Use.HEADER)));
        read.read.rows().stream()
                .filter(row -> !row.remark() && uses.containsKey(row.row()))
                .forEach(row -> uses.put(row.row(), columns));
        return uses;
    }

    private static Map<Integer, Use> filled(Line line, Set<Integer> columns, Use use) {
        return columns.stream()
                .filter(column -> !line.cell(column).isEmpty())
                .collect(Collectors.toMap(column -> column, column -> use));
    }
}
