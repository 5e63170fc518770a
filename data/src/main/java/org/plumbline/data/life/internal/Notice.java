package org.plumbline.data.life.internal;

import java.time.LocalDate;
import org.plumbline.model.Words;

/**
 * One announcement to the users of an index.
 *
 * @param date the day that it is about
 * @param title such as "Ordinary rebalance"
 * @param text the whole page, with its heading
 * @param edition what ends the name of its file if it revises or withdraws an earlier one; else empty
 */
public record Notice(String index, Topic topic, LocalDate date, String title, String text, String edition) {
    /** Stands between two notices that are printed together. */
    public static final String SEPARATOR = "\n" + "-".repeat(72) + "\n\n";

    /** What it is about, as its file is named. */
    public enum Topic {
        REBALANCE,
        /** Components enter or leave between rebalances. */
        MEMBERS,
        DECISION,
        DISRUPTION,
        AMENDMENT,
        RESTATEMENT,
        /** A correction is carried forward. */
        CORRECTION
    }

    /** Such as SRET_notice_rebalance_2027-01-29.txt. */
    public String fileName() {
        return index + "_notice_" + Words.key(topic) + "_" + date + edition + ".txt";
    }

    /** As a close sends it in place of an earlier wording. It gets a file of its own, so that earlier manifests stay true. */
    Notice revised(LocalDate close) {
        return edition("revised", close, "REVISED: this replaces " + fileName() + " and any earlier revision of it.");
    }

    /** As a close sends it once it no longer holds. */
    Notice withdrawn(LocalDate close) {
        return edition("withdrawn", close, "WITHDRAWN: the following notice, " + fileName() + ", no longer holds.");
    }

    /** Both in one file. */
    Notice with(Notice other) {
        return new Notice(index, topic, date, title, text + SEPARATOR + other.text, edition);
    }

    private Notice edition(String word, LocalDate close, String remark) {
        return new Notice(index, topic, date, title + ", " + word, remark + "\n\n" + text, "_" + word + "_" + close);
    }
}
