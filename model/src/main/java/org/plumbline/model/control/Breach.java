package org.plumbline.model.control;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.model.Words;

/**
 * A check that one day does not meet.
 *
 * @param ids the instruments, currency pairs or rates at fault, the worst first
 * @param text with the figures, written to follow the date
 */
public record Breach(
        @Deprecated Check check,
        @Deprecated LocalDate date,
        @Deprecated List<String> ids,
        @Deprecated String text) {
    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Breach {
        ids = List.copyOf(ids);
    }

    /** The check, the day and what is wrong, with the figures, as the command line prints it. */
    public String message() {
        return Words.key(check) + " on " + date + ": " + text;
    }

    /**
     * The names of the checks that are not met, in their order and separated by spaces.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public static String names(List<Breach> breaches) {
        return breaches.stream()
                .map(Breach::check)
                .distinct()
                .sorted()
                .map(Words::key)
                .collect(Collectors.joining(" "));
    }
}
