package org.plumbline.model.review.internal;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the review of a file came to for one rebalance, as it is kept with the verdict.
 *
 * @param rebalanceDay null when the file names none and none was given
 * @param selectionDay null when the day is no rebalance day
 * @param baseline what the trades start from, such as "the current weights"
 * @param turnover one-way, as a fraction; NaN when the file's rows have errors
 * @param cost the estimated transaction cost as a fraction of the level; NaN likewise
 * @param trades entrants, then leavers, then the rest by the size of the change; none when the file's rows have errors
 */
public record DayOutcome(
        @Nullable LocalDate rebalanceDay,
        @Nullable LocalDate selectionDay,
        String baseline,
        double turnover,
        double cost,
        List<LimitTest> limits,
        List<Trade> trades) {}
