package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one entry that were found in a file's pages. A page does not name its table, and a row may be there in a
 * sound and a damaged copy. So the readings are tried until one has the hash that the audit trail gives.
 */
final class LooseRows {
    private static final int MOST_CHOICES_OF_COPIES = 16;
    private static final int MOST_TRIES = 200_000;

    /** The differing copies of each row, by H2's map and the row's number within the entry. */
    private final Map<Integer, SortedMap<Integer, List<List<@Nullable Object>>>> copies = new TreeMap<>();

    private int tries;

    /** One map's rows, taken for those of a table. */
    private record Reading(String table, List<List<@Nullable Object>> rows, String hash) {}

    void add(Pages.Found found) {
        List<List<@Nullable Object>> known = copies.computeIfAbsent(found.map(), first -> new TreeMap<>())
                .computeIfAbsent((Integer) requireNonNull(found.row().get(1)), first -> new ArrayList<>(1));
        if (known.stream()
                .noneMatch(row -> Arrays.deepEquals(row.toArray(), found.row().toArray()))) known.add(found.row());
    }

    Optional<Content> having(String contentHash, TableShapes shapes) {
        List<List<Reading>> readings =
                copies.values().stream().map(rows -> readings(rows, shapes)).toList();
        SortedMap<String, Reading> chosen = new TreeMap<>();
        tries = 0;
        if (!choose(readings, chosen, contentHash)) return Optional.empty();
        Content content = new Content();
        chosen.forEach((table, reading) -> reading.rows().forEach(row -> content.add(table, row)));
        return Optional.of(content);
    }

    /** Takes one reading of each map, or none of it, since a map may be one of H2's own. */
    private boolean choose(List<List<Reading>> open, SortedMap<String, Reading> chosen, String contentHash) {
        if (tries > MOST_TRIES) return false;
        if (open.isEmpty()) {
            tries++;
            SortedMap<String, String> hashes = new TreeMap<>();
            chosen.forEach((table, reading) -> hashes.put(table, reading.hash()));
            return ContentHash.of(hashes).equals(contentHash);
        }
        List<List<Reading>> rest = open.subList(1, open.size());
        for (Reading reading : open.get(0)) {
            if (chosen.putIfAbsent(reading.table(), reading) != null) continue;
            if (choose(rest, chosen, contentHash)) return true;
            chosen.remove(reading.table());
        }
        return choose(rest, chosen, contentHash);
    }

    private static List<Reading> readings(SortedMap<Integer, List<List<@Nullable Object>>> rows, TableShapes shapes) {
        List<Reading> readings = new ArrayList<>();
        for (int choice = 0; choice < MOST_CHOICES_OF_COPIES; choice++) {
            // The choice is a number with one digit for each row, in the base of its count of copies.
            int digits = choice;
            List<List<@Nullable Object>> picked = new ArrayList<>();
            for (List<List<@Nullable Object>> alike : rows.values()) {
                picked.add(alike.get(digits % alike.size()));
                digits /= alike.size();
            }
            if (digits > 0) break;
            for (String table : shapes.tablesOf(picked.get(0))) {
                ContentHash hash = new ContentHash();
                picked.forEach(row -> hash.add(table, row));
                readings.add(
                        new Reading(table, picked, requireNonNull(hash.byTable().get(table))));
            }
        }
        return readings;
    }
}
