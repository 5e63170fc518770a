package org.plumbline.data.store;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.data.store.internal.EntryKind;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.Minute;

/** The minutes of reviews, consultations, complaints and actions. */
record MinuteLog(Store store) {
    private static final int FIRST_FORMAT = 3;
    private static final String ALL_INDICES = "";

    List<Minute> upTo(int entry) {
        if (store.format() < FIRST_FORMAT) return List.of();
        Map<Integer, List<String>> named = store
                .query(
                        "SELECT entry, index_id FROM committee_minute WHERE index_id <> ? ORDER BY entry, seq",
                        row -> Map.entry(row.getInt(1), row.getString(2)),
                        ALL_INDICES)
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toUnmodifiableList())));
        return store.query(
                "SELECT DISTINCT entry, about, minute_date, text FROM committee_minute WHERE entry <= ? ORDER BY entry",
                row -> new Minute(
                        row.getInt(1),
                        named.getOrDefault(row.getInt(1), List.of()),
                        Words.constant(Minute.About.class, row.getString(2)).orElseThrow(),
                        LocalDate.parse(row.getString(3)),
                        row.getString(4)),
                entry);
    }

    void add(Minute draft, String by) {
        String about = Words.key(draft.about());
        store.append(
                by,
                EntryKind.MINUTE,
                Words.capital(about) + " of " + draft.date() + ", for " + draft.scope() + ": " + draft.text(),
                rows -> (draft.indices().isEmpty() ? List.of(ALL_INDICES) : draft.indices())
                        .forEach(index -> rows.insert(
                                "committee_minute", index, about, draft.date().toString(), draft.text())));
    }
}
