package org.plumbline.data.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Follows the indices from the outbox alone. It takes the files that a manifest lists, whenever their hashes are new to it. */
final class Client {
    /** By index: the first level that it was sent for each day, and then only what a corrections file says. */
    final Map<String, NavigableMap<LocalDate, Double>> levels = new TreeMap<>();

    /** By index, from the latest version of each levels file. */
    final Map<String, NavigableMap<LocalDate, Double>> reread = new TreeMap<>();

    int openingsThatLed;
    int openingsExcused;

    private final Path folder;
    private final Map<String, String> hashes = new HashMap<>();
    private final Map<Path, String> manifests = new HashMap<>();

    /** By index, the opening file that it is tracking. */
    private final Map<String, List<Map<String, String>>> openings = new HashMap<>();

    Client(Path folder) {
        this.folder = folder;
    }

    void collect() throws IOException {
        List<String> fresh = freshFiles();
        Set<String> corrected = new HashSet<>();
        for (String name : fresh) {
            if (name.startsWith("levels_")) rows(name).forEach(this::takeLevel);
            if (name.contains("_notice_correction_")) corrected.add(name.substring(0, name.indexOf('_')));
        }
        for (String name : fresh) {
            if (!name.startsWith("corrections_")) continue;
            for (Map<String, String> row : rows(name)) {
                of(levels, row).put(date(row), number(row, "level"));
                corrected.add(row.get("index"));
            }
        }
        for (String name : fresh) {
            if (name.contains("_opening_")) takeOpening(rows(name));
            if (name.contains("_closing_")) takeClosing(rows(name), corrected);
        }
    }

    /** By day, and each closing file before its opening file. */
    private List<String> freshFiles() throws IOException {
        SortedSet<String> fresh =
                new TreeSet<>(Comparator.comparing((String name) -> name.substring(name.lastIndexOf('_')))
                        .thenComparing(name -> name));
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "manifest_*.csv")) {
            for (Path manifest : found) {
                String text = Files.readString(manifest);
                if (text.equals(manifests.put(manifest, text))) continue;
                for (Map<String, String> line : rows(manifest.getFileName().toString())) {
                    String name = line.get("file");
                    assertThat(sha256(name)).as("%s in %s", name, manifest).isEqualTo(line.get("sha256"));
                    if (!line.get("sha256").equals(hashes.put(name, line.get("sha256")))) fresh.add(name);
                }
            }
        }
        return List.copyOf(fresh);
    }

    private void takeLevel(Map<String, String> row) {
        of(levels, row).putIfAbsent(date(row), number(row, "level"));
        of(reread, row).put(date(row), number(row, "level"));
    }

    /** Only a later day's file or a reissue replaces the one that it has traded on. */
    private void takeOpening(List<Map<String, String>> opening) {
        Map<String, String> row = opening.get(0);
        List<Map<String, String>> known = openings.get(row.get("index"));
        if (known == null
                || date(row).isAfter(date(known.get(0)))
                || (date(row).equals(date(known.get(0))) && row.get("remark").contains("reissued")))
            openings.put(row.get("index"), opening);
    }

    private void takeClosing(List<Map<String, String>> closing, Set<String> corrected) {
        Map<String, String> row = closing.get(0);
        String index = row.get("index");
        double value = closing.stream()
                .mapToDouble(held -> number(held, "market_value"))
                .sum();
        assertThat(value / number(row, "divisor"))
                .as("the closing file of %s on %s", index, date(row))
                .isCloseTo(of(levels, row).get(date(row)), within(0.0051));
        List<Map<String, String>> opening = openings.get(index);
        if (opening == null || !date(row).isAfter(date(opening.get(0)))) return;
        assertThat(of(levels, row).lowerKey(date(row)))
                .as("the last opening file of %s", index)
                .isEqualTo(date(opening.get(0)));
        if (holdings(opening).equals(holdings(closing))) openingsThatLed++;
        else {
            assertThat(corrected)
                    .as(
                            "nothing says why %s held %s on %s, and not %s",
                            index, holdings(closing), date(row), holdings(opening))
                    .contains(index);
            openingsExcused++;
        }
    }

    /** Shares per index point, to nine digits. */
    private static Map<String, BigDecimal> holdings(List<Map<String, String>> rows) {
        Map<String, BigDecimal> shares = new TreeMap<>();
        rows.forEach(row -> shares.put(
                row.get("id"),
                new BigDecimal(number(row, "shares") / number(row, "divisor"), new MathContext(9))
                        .stripTrailingZeros()));
        return shares;
    }

    private List<Map<String, String>> rows(String name) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    private String sha256(String name) throws IOException {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(name))));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static NavigableMap<LocalDate, Double> of(
            Map<String, NavigableMap<LocalDate, Double>> all, Map<String, String> row) {
        return all.computeIfAbsent(row.get("index"), index -> new TreeMap<>());
    }

    private static LocalDate date(Map<String, String> row) {
        return LocalDate.parse(row.get("date"));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
