package org.plumbline.data.read.internal.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.model.review.WeightRow;

/** Joins a list that is set in several blocks side by side, as the text of a newspaper is. */
final class SplitLists {
    private SplitLists() {}

    /** The columns of one sheet, without those that only continue another. */
    static List<WeightColumn> joined(List<WeightColumn> columns) {
        List<WeightColumn> left = new ArrayList<>(columns);
        columns.stream()
                .collect(
                        Collectors.groupingBy(column -> List.of(column.block.row(), Vocabulary.words(column.header()))))
                .values()
                .stream()
                .filter(SplitLists::areOneList)
                .forEach(parts -> parts.stream().skip(1).forEach(sequel -> {
                    parts.get(0).continueIn(sequel);
                    left.remove(sequel);
                }));
        return left;
    }

    /** No part is a portfolio, no instrument stands in two, every weight can be read, and together they are one. */
    private static boolean areOneList(List<WeightColumn> parts) {
        if (parts.size() < 2
                || parts.stream().map(part -> part.block).distinct().count() < parts.size()) return false;
        List<WeightRow> rows = parts.stream()
                .flatMap(part -> part.read.rows().stream())
                .filter(row -> !row.remark())
                .toList();
        return parts.stream().noneMatch(part -> part.read.addsUp() || part.isHidden())
                && rows.stream().noneMatch(row -> Double.isNaN(row.weight()))
                && rows.stream().map(WeightRow::written).distinct().count() == rows.size()
                && WeightRows.isWhole(
                        parts.stream().mapToDouble(part -> part.read.sum()).sum());
    }
}
