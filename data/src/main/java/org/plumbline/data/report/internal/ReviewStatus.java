package org.plumbline.data.report.internal;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.data.internal.weights.Lapse;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRecord.Remark;
import org.plumbline.data.internal.weights.ReviewRecord.Sequel;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.DayOutcome;

/** How a reviewed file stands today, in the words that head every page of its record. */
record ReviewStatus(ReviewRecord record) {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd 'at' HH:mm 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    static String moment(Instant at) {
        return MOMENT.format(at);
    }

    String headline() {
        if (record.verdict().isEmpty()) {
            if (errors() > 0) return "No verdict yet. It cannot be approved: " + findings() + ".";
            return warnings() > 0
                    ? "No verdict yet. It can be approved with a reason: " + findings() + "."
                    : "No verdict yet. It can be approved: no findings.";
        }
        if (!record.verdict().get().isApproved()) return "REJECTED";
        if (!record.lapses().isEmpty()) return lapsed();
        if (record.sequels().isEmpty())
            return record.findings().isEmpty() ? "APPROVED" : "APPROVED despite " + findings();
        String fate = record.sequels().stream()
                .map(ReviewStatus::fate)
                .distinct()
                .collect(Collectors.joining(" and "))
                .toUpperCase(Locale.ROOT);
        if (record.days().stream().allMatch(day -> sequel(day).isPresent()))
            return fate + ": this approval is no longer in force.";
        List<String> days = record.sequels().stream()
                .map(sequel -> sequel.rebalanceDay().toString())
                .distinct()
                .sorted()
                .toList();
        return "IN PART " + fate + ": this approval is no longer in force for " + Words.some(days, 3) + ".";
    }

    Look look() {
        return record.verdict()
                .map(given -> given.isApproved()
                                && record.sequels().isEmpty()
                                && record.lapses().isEmpty()
                        ? Look.BANNER
                        : Look.BANNER_ALERT)
                .orElse(Look.BANNER_OPEN);
    }

    /** How it stands for one of its rebalances, in a word. */
    String of(DayOutcome day) {
        if (record.verdict().isEmpty()) return "No verdict";
        if (!record.verdict().get().isApproved()) return "Rejected";
        return sequel(day)
                .map(ReviewStatus::fate)
                .or(() -> record.lapseOn(day.rebalanceDay()).map(lapse -> lapse.isUnused() ? "Not used" : "In breach"))
                .orElse("In force");
    }

    /** Such as "2 errors and 1 warning". */
    String findings() {
        List<String> counts = new ArrayList<>();
        if (errors() > 0) counts.add(Words.count(errors(), "error"));
        if (warnings() > 0) counts.add(Words.count(warnings(), "warning"));
        return String.join(" and ", counts);
    }

    Optional<Sequel> sequel(DayOutcome day) {
        return record.sequels().stream()
                .filter(sequel -> sequel.rebalanceDay().equals(day.rebalanceDay()))
                .findFirst();
    }

    static String fate(Sequel sequel) {
        return sequel.isWithdrawal() ? "Withdrawn" : "Superseded";
    }

    private String lapsed() {
        List<Lapse> unused = record.lapses().stream().filter(Lapse::isUnused).toList();
        List<String> days = (unused.isEmpty() ? record.lapses() : unused)
                .stream().map(lapse -> lapse.rebalanceDay().toString()).toList();
        return unused.isEmpty()
                ? "APPROVED, BUT NOW IN BREACH of the rules for " + Words.some(days, 3) + "."
                : "APPROVED, BUT NOT USED: the index no longer takes a file on " + Words.some(days, 3) + ".";
    }

    private long errors() {
        return record.findings().stream().filter(Remark::isError).count();
    }

    private long warnings() {
        return record.findings().size() - errors();
    }
}
