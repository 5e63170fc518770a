package org.plumbline.data.files.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.plumbline.data.Oversight;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * Looks for levels in a folder that the record does not have, when a workspace takes the folder over as its outbox. That
 * happens after an older backup is restored, and clients then hold levels that nothing here vouches for.
 */
record ForeignLevels(OnRecord record, Path folder) {
    /** About a quarter. */
    private static final int MOST_DAYS = 65;

    /** Ask before anything is written, since a close writes over its own day. */
    Optional<Problem> among(NavigableSet<LocalDate> days) {
        List<String> foreign = days.descendingSet().stream()
                .limit(MOST_DAYS)
                .sorted()
                .filter(this::hasForeignLevel)
                .map(LocalDate::toString)
                .toList();
        if (foreign.isEmpty()) return Optional.empty();
        return Optional.of(
                Problem.of(
                                Fault.CONFLICT,
                                "{folder} had levels of {days} that this workspace has never published. Was an older backup restored?",
                                folder,
                                Words.some(foreign, 4))
                        .advise(
                                "Tell your clients, remove the corrections and notices of those days, and write their files again."));
    }

    private boolean hasForeignLevel(LocalDate day) {
        Path file = folder.resolve(LevelTables.levelsName(day));
        if (!Files.isRegularFile(file)) return false;
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
            return rows.stream()
                    .filter(row -> !row.getField("publication").isEmpty())
                    .anyMatch(row ->
                            !wasPublished(row.getField("index"), day, Double.parseDouble(row.getField("level"))));
        } catch (IOException
                | UncheckedIOException
                | CsvParseException
                | NoSuchElementException
                | NumberFormatException notOurs) {
            return false;
        }
    }

    /** A level that was restated since counts too. Another workspace's index is none of this one's business. */
    private boolean wasPublished(String index, LocalDate day, double level) {
        if (!record.state().catalog().ids().contains(index)) return true;
        Oversight.Published inForce = record.levels(index).get(day);
        return (inForce != null && inForce.level() == level)
                || record.state().published(index).superseded().stream()
                        .anyMatch(old ->
                                old.change().date().equals(day) && old.change().published() == level);
    }
}
