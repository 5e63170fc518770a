package org.plumbline.data.internal.weights;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.FileOrigin;

/**
 * All that the record of a review says, whether or not a verdict has been given.
 *
 * @param origin unknown for a file that could not be read, and for a verdict of version 1.0 or 1.1
 * @param received null when it is not known
 * @param days for a verdict of version 1.0 or 1.1 they have no limits, and their trades start from NaN
 * @param notes what was assumed or passed over, such as another column
 * @param matches the id that the reviewer gave each unknown name
 * @param sequels what has become of an approval since, oldest first
 * @param lapses what is wrong today with the approval, on the days that it still stands for
 * @param isSynthetic whether the workspace holds demo data
 */
public record ReviewRecord(
        String index,
        String indexName,
        String file,
        String sha256,
        FileOrigin origin,
        @Nullable LocalDate received,
        List<DayOutcome> days,
        List<Remark> findings,
        List<String> notes,
        Map<String, String> matches,
        Optional<Verdict> verdict,
        List<Sequel> sequels,
        List<Lapse> lapses,
        boolean isSynthetic) {

    /** A finding, with its place in its text. */
    public record Remark(boolean isError, String text) {}

    /** The entry is that of the audit trail. */
    public record Verdict(boolean isApproved, String by, Instant at, String reason, int entry) {}

    /** The approval for one day was withdrawn, or else superseded by that of another file, which the reason then names. */
    public record Sequel(LocalDate rebalanceDay, boolean isWithdrawal, String by, Instant at, String reason) {}

    public List<LocalDate> rebalanceDays() {
        return days.stream()
                .flatMap(day -> Stream.ofNullable(day.rebalanceDay()))
                .toList();
    }

    public Optional<Lapse> lapseOn(@Nullable LocalDate day) {
        return lapses.stream().filter(lapse -> lapse.rebalanceDay().equals(day)).findFirst();
    }

    /** The days for which the index uses this file. */
    public List<LocalDate> daysInForce() {
        return rebalanceDays().stream()
                .filter(day -> verdict.filter(Verdict::isApproved).isPresent()
                        && sequels.stream()
                                .noneMatch(sequel -> sequel.rebalanceDay().equals(day))
                        && lapseOn(day).filter(Lapse::isUnused).isEmpty())
                .toList();
    }
}
