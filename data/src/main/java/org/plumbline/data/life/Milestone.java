package org.plumbline.data.life;

import java.time.LocalDate;
import java.util.function.Function;
import org.plumbline.model.Progress;

/**
 * One line of an index's history.
 *
 * @param date the day that it counts from; for a restatement, the first that it changed
 * @param record who recorded it and when; empty if that is not known
 * @param amendment the number of a recorded amendment that can be withdrawn; else 0
 * @param notice its announcement, written when it is asked for; empty if it needs none
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Milestone(
        LocalDate date,
        Type type,
        String what,
        String reason,
        String record,
        int amendment,
        Function<Progress, String> notice) {
    /** In the order in which those of one day are listed. */
    public enum Type {
        START,
        LAUNCH,
        AMENDMENT,
        WITHDRAWN_AMENDMENT,
        DECISION,
        RESTATEMENT,
        END,
        /** Another revision of the readings, from the start. Its date is the day that it was adopted. */
        REVISION,
        /** A person put the index on hold. */
        HOLD,
        /** A person took it off hold. */
        RELEASE,
        /** A published day's opening, pro-forma and events files were written again from later data. Its date is theirs. */
        REISSUE,
        /** A new version of its definition, or of one that it extends. */
        VERSION,
        /** One of the workspace's controls was turned on or tightened. */
        CONTROL,
        /** A control was turned off, or a version loosened a threshold. */
        LOOSENING,
        /** Components entered or left between rebalances. */
        MEMBER_CHANGE,
        /** A correction left the published levels standing. Its date is the last of those. */
        CARRIED_FORWARD
    }
}
