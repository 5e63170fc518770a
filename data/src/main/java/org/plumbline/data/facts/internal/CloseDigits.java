package org.plumbline.data.facts.internal;

import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** An exchange's closes have a few decimals, and adjusting them for dividends gives them many. */
public final class CloseDigits {
    private static final int SAMPLE = 200;

    private CloseDigits() {}

    /** Yahoo's single precision shows 993.6 as 993.5999755859375, which is one decimal. */
    public static boolean lookAdjusted(int count, IntToDoubleFunction closes) {
        int step = Math.max(1, count / SAMPLE);
        long many = IntStream.iterate(0, at -> at < count, at -> at + step)
                .mapToDouble(closes)
                .filter(close -> close >= 1
                        && IntStream.of(2, 4)
                                .noneMatch(places -> Math.abs(Decimals.round(close, places) - close)
                                        <= (places == 2 ? 1.2e-7 * close : 1e-9)))
                .count();
        return count >= 3 && 4 * many * step > 3L * count;
    }

    /** For instruments with such closes, whose dividends an index reinvests. */
    public static Problem countedTwice(Collection<String> ids) {
        return Problem.of(
                        Fault.ASSUMED,
                        "the closes of {ids} have so many decimals that they look adjusted for dividends. If they are, each dividend counts twice.",
                        Words.some(ids, 6))
                .advise("Import closes as they were traded.");
    }
}
