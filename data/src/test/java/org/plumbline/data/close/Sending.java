package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.plumbline.data.files.internal.Sent;
import org.plumbline.model.Progress;

/** PAIR and SOLO, which is all C, both at 100 on Monday and in the outbox. */
abstract class Sending extends Closing {
    Path out;

    @BeforeEach
    void publishBoth() {
        out = folder.resolve("out");
        definePair("divisor");
        defineSolo("SOLO");
        load(closes("A", MONDAY, 100), closes("B", MONDAY, 100), closes("C", MONDAY, 100));
        send(close(MONDAY, "PAIR", "SOLO"));
    }

    void defineSolo(String id) {
        workspace.define(id + ".toml", """
                id = "%s"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "fixed"
                components.C.weight = 1.0
                """.formatted(id));
    }

    /** PAIR is at 101 and SOLO at 103. */
    void loadTuesday() {
        load(closes("A", TUESDAY, 102), closes("B", TUESDAY, 100), closes("C", TUESDAY, 103));
    }

    /** PAIR is at 102 and SOLO at 104. */
    void loadWednesday() {
        load(closes("A", WEDNESDAY, 103), closes("B", WEDNESDAY, 101), closes("C", WEDNESDAY, 104));
    }

    void send(DailyClose.Closed closed) {
        assertThat(workspace.outbox().send(closed, out, Progress.NONE).problems())
                .isEmpty();
        assertThat(workspace.outbox().unwritten()).isEmpty();
        assertManifestsHold();
    }

    Sent write(String day, Path target, String... indices) {
        return workspace.outbox().write(List.of(indices), LocalDate.parse(day), target, Progress.NONE);
    }

    Path path(String stem, String day) {
        return out.resolve(stem + "_" + day + ".csv");
    }

    /** Without the header. */
    List<String> rows(String stem, String day) {
        return text(path(stem, day)).lines().skip(1).toList();
    }

    List<String> listed(String day) {
        return rows("manifest", day).stream().map(row -> row.split(",", -1)[0]).toList();
    }

    /** As a client would check them. */
    void assertManifestsHold() {
        for (String name : out.toFile().list((parent, name) -> name.startsWith("manifest_")))
            text(out.resolve(name)).lines().skip(1).map(row -> row.split(",")).forEach(cells -> {
                assertThat(out.resolve(cells[0])).as(name).hasDigest("SHA-256", cells[1]);
                if (cells[0].endsWith(".csv"))
                    assertThat(text(out.resolve(cells[0]))).hasLineCount(Integer.parseInt(cells[2]) + 1);
            });
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
