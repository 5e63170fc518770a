package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.control.Check;
import org.plumbline.model.review.internal.Anomaly;

/** The manual has one row for each check of a close and for each kind of finding, and no other rows. */
class ChecksInTheManualTest {
    @Test
    void everyCheckOfACloseHasItsRow() throws IOException {
        assertThat(firstColumn("close-checks.md", "Check"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Check.values())
                        .map(check -> "`" + check.name().toLowerCase(Locale.ROOT) + "`")
                        .toList());
    }

    @Test
    void everyKindOfFindingHasItsRow() throws IOException {
        assertThat(firstColumn("data-checks.md", "Finding"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Anomaly.values())
                        .map(ChecksInTheManualTest::title)
                        .toList());
    }

    /** There is no default, so a new kind of finding does not compile until it is named here. */
    private static String title(Anomaly kind) {
        return switch (kind) {
            case UNKNOWN_INSTRUMENT -> "Unknown instrument";
            case DECISION_WITHOUT_DATA -> "Decision without data";
            case MISSING_FX -> "Missing FX";
            case MISSING_WITHHOLDING -> "Missing withholding rate";
            case SERIES_ENDS -> "Stale series";
            case GAP -> "Gap";
            case HALT -> "Halted";
            case STALE_PRICE -> "Stale price";
            case SPIKE -> "Spike";
            case STEP -> "Step";
            case JUMP -> "Jump";
            case HUNDREDFOLD -> "Hundredfold break";
            case EVENT_WITHOUT_MOVE -> "No price move";
            case MISSING_SPLIT -> "Missing split";
            case UNUSABLE_EVENT -> "Unusable event";
            case EVENT_AFTER_REMOVAL -> "Event after removal";
            case IMPLAUSIBLE_DIVIDEND -> "Implausible dividend";
            case DOUBLED_DIVIDEND -> "Doubled dividend";
            case REPEATED_EVENT -> "Counted twice";
            case OTHER_BASIS -> "Other basis";
            case IMPOSSIBLE_EXIT -> "Exit price too low";
        };
    }

    /** The cells under that header, in the page's table that begins with it. */
    private static List<String> firstColumn(String page, String header) throws IOException {
        return Files.readAllLines(Path.of("../docs", page)).stream()
                .dropWhile(line -> !line.startsWith("| " + header + " |"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> line.substring(1, line.indexOf('|', 1)).strip())
                .toList();
    }
}
