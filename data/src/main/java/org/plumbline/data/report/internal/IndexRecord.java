package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;

/**
 * What the pack says of one index.
 *
 * @param rules as they stood at the period's end
 * @param run null where not even its published days can be calculated
 * @param behind the days due since its last published one, up to the period's end
 * @param reconciled the last day up to the period's end whose level was compared with an official one
 * @param hasBreak whether an official level of the period differs
 */
public record IndexRecord(
        Definition rules,
        @Nullable Run run,
        PublishedPath path,
        Optional<LocalDate> publishedTo,
        int behind,
        boolean hasEnded,
        boolean isBackTested,
        long rebalances,
        DayCounts days,
        CloseCounts closes,
        Optional<LocalDate> reconciled,
        boolean hasBreak) {
    public String id() {
        return rules.id();
    }

    /** Such as "Six Shares (SIX)". */
    public String title() {
        return rules.name().isEmpty() || rules.name().equals(id()) ? id() : rules.name() + " (" + id() + ")";
    }

    /** Why its return cannot be set beside the others'; empty if it can. */
    public String whyUnranked() {
        if (behind > 0) return "Behind by " + Words.count(behind, "day");
        if (hasEnded) return "Ended";
        return path.hasReturn() ? "" : "No return yet";
    }

    boolean isFaultless() {
        return behind == 0 && !hasBreak && run != null && days.held() + days.restated() + closes.carried() == 0;
    }
}
