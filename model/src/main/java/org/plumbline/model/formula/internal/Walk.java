package org.plumbline.model.formula.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;

/**
 * A calculation in progress, one day at a time. A run keeps copies of it as checkpoints, and explains a day by taking
 * the same step again with the recorder on. One walk may carry several return variants of an index.
 */
public interface Walk {
    /** The flags that {@link #step} returns, which say what happened on a day. */
    int REBALANCED = 1;

    int DIVIDEND = 2;
    int ACTION = 4;
    int HELD_BACK = 8;

    /** The first calculation day after the current one; {@link Days#NEVER} when the index has ended. */
    int nextDay();

    /** The last day on which a current component has a close. */
    int lastClose();

    /** Calculates {@link #nextDay} and returns its flags. */
    int step();

    /** Calculates {@link #nextDay} with the recorder on. */
    Day record(int variant);

    /**
     * Applies the events up to a day, which is {@link #nextDay} or later, at the last close's prices. Empty where no event
     * changes a holding.
     */
    default Optional<Day> open(int variant, int day) {
        return Optional.empty();
    }

    /** For a walk that has no {@link #open}: the holdings of the last close, as a later day opens with them. */
    default Day carried(Day close, LocalDate next) {
        return close.asOpening(next);
    }

    /** Whether an adjustment is known to trade nothing: a review that changes no component, or an untriggered reweighting. */
    default boolean passes(Adjustment adjustment) {
        return false;
    }

    /** The targets of an adjustment that is under way, if a change of members has altered them; else empty. */
    default List<Selection.Candidate> alteredTargets(Adjustment adjustment) {
        return List.of();
    }

    /** What a coming adjustment would hold at the last close's prices; empty if it changes nothing. */
    default List<Holding> proForma(Adjustment adjustment) {
        return List.of();
    }

    double level(int variant);

    Walk copy();

    default Optional<ExplainedSelection> selection(Adjustment adjustment) {
        return Optional.empty();
    }
}
