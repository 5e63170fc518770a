package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.model.review.WeightRow;

/**
 * A file's rows, sorted under the rebalance that each is for.
 *
 * @param days rows without a day are under {@link #NO_DAY}
 * @param selectionDays the rebalance that each selection day in the file was taken for
 */
record RowsByDay(SortedMap<LocalDate, List<WeightRow>> days, SortedMap<LocalDate, LocalDate> selectionDays) {
    static final LocalDate NO_DAY = LocalDate.MAX;

    static RowsByDay of(List<WeightRow> all, IndexInReview index) {
        List<LocalDate> written = datesOf(all);
        SortedMap<LocalDate, LocalDate> selectionDays = new TreeMap<>();
        for (LocalDate date : written)
            index.rebalanceOf(date)
                    .filter(day -> !written.contains(day))
                    .ifPresent(day -> selectionDays.put(date, day));
        List<WeightRow> rows =
                all.stream().map(row -> redated(row, selectionDays)).toList();
        List<LocalDate> named = datesOf(rows);

        SortedMap<LocalDate, List<WeightRow>> days = new TreeMap<>();
        LocalDate wanted = index.rebalanceDay().orElse(null);
        if (wanted != null) {
            days.put(
                    wanted,
                    rows.stream()
                            .filter(row -> !named.contains(wanted)
                                    || row.rebalanceDay() == null
                                    || wanted.equals(row.rebalanceDay()))
                            .toList());
        } else {
            for (WeightRow row : rows) {
                if (row.remark() && named.size() > 1) continue;
                LocalDate day =
                        row.rebalanceDay() != null ? row.rebalanceDay() : named.size() == 1 ? named.get(0) : NO_DAY;
                days.computeIfAbsent(day, key -> new ArrayList<>()).add(row);
            }
            if (days.isEmpty()) days.put(NO_DAY, List.of());
        }
        selectionDays.values().retainAll(days.keySet());
        return new RowsByDay(days, selectionDays);
    }

    static List<LocalDate> datesOf(List<WeightRow> rows) {
        return rows.stream()
                .map(WeightRow::rebalanceDay)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static WeightRow redated(WeightRow row, Map<LocalDate, LocalDate> selectionDays) {
        LocalDate day = row.rebalanceDay() == null ? null : selectionDays.get(row.rebalanceDay());
        return day == null
                ? row
                : new WeightRow(row.row(), row.identifiers(), row.name(), day, row.weight(), row.fault(), row.remark());
    }
}
