package org.plumbline.data.files.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.formula.Run;

/** The files that an index has for a day. */
enum IndexFile {
    CLOSING("closing"),
    OPENING("opening"),
    PRO_FORMA("proforma"),
    EVENTS("events");

    /** Those that speak of days to come, and so can turn out wrong though the day's level is right. */
    static final List<IndexFile> AHEAD = List.of(OPENING, PRO_FORMA, EVENTS);

    private final String word;

    IndexFile(String word) {
        this.word = word;
    }

    String nameFor(String index, LocalDate day) {
        return Table.fileName(index + "_" + word, day);
    }

    static List<String> namesFor(String index, LocalDate day) {
        return Stream.of(values()).map(file -> file.nameFor(index, day)).toList();
    }

    /** Empty where the day has no such file: nothing opens after an index's end, and a selection is seldom waiting. */
    Optional<Table> of(Run run, LocalDate day, String remark) {
        int position = run.indexOf(day);
        if (position < 0) throw run.noLevel(day).refusal();
        IndexRows rows = new IndexRows(run, position, remark);
        return switch (this) {
            case CLOSING -> Optional.of(new Table(IndexRows.COMPOSITION, rows.closing()));
            case OPENING ->
                run.hasEnded() && position == run.size() - 1
                        ? Optional.empty()
                        : Optional.of(new Table(IndexRows.COMPOSITION, rows.opening()));
            case PRO_FORMA ->
                Optional.of(new Table(IndexRows.PRO_FORMA, rows.proForma()))
                        .filter(table -> !table.rows().isEmpty());
            case EVENTS -> Optional.of(new Table(IndexRows.EVENTS, rows.events()));
        };
    }
}
