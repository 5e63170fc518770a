package org.plumbline.model.formula;

import java.time.LocalDate;
import org.plumbline.model.Refusal;

/** A calculation that could not get past a day. The days before it can still be calculated. */
public final class Stopped extends Refusal {
    private static final long serialVersionUID = 1L;

    private final LocalDate date;

    Stopped(String index, LocalDate date, Refusal cause) {
        super(cause.problems().stream()
                .map(problem -> index + " stops on " + date + ": " + problem)
                .toList());
        this.date = date;
    }

    public LocalDate date() {
        return date;
    }
}
