package org.plumbline.data.life.internal;

import java.time.LocalDate;
import org.plumbline.model.Words;

/**
 * One announcement to the users of an index.
 *
 * @param date the day that it is about
 * @param title such as "Ordinary rebalance"
 * @param text the whole page, with its heading
 */
public record Notice(String index, Topic topic, LocalDate date, String title, String text) {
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

    /** It stays the same while the notice is revised, such as SRET_notice_rebalance_2027-01-29.txt. */
    public String fileName() {
        return index + "_notice_" + Words.key(topic) + "_" + date + ".txt";
    }

    /** As it goes out in place of an earlier wording. */
    Notice revised() {
        return new Notice(
                index,
                topic,
                date,
                title + ", revised",
                "REVISED: this replaces the earlier notice of the same name.\n\n" + text);
    }

    /** As it goes out once it no longer holds. */
    Notice withdrawn() {
        return new Notice(
                index,
                topic,
                date,
                title + ", withdrawn",
                "WITHDRAWN: what the following notice announced does not take place as it says.\n\n" + text);
    }

    /** Both in one file. */
    Notice with(Notice other) {
        return new Notice(index, topic, date, title, text + SEPARATOR + other.text);
    }
}
