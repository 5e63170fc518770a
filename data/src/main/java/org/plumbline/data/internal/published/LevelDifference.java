package org.plumbline.data.internal.published;

import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Restatement;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.model.Decimals;

/**
 * A day whose published level is not the calculated one.
 *
 * @param places those that the day's level is published with
 * @param forward the decision by which the published level stands for good; null while the correction is not settled
 */
public record LevelDifference(
        Restatement.Change change, int places, @Nullable CarriedForward forward) {
    public static final String CARRIED_FORWARD = "Correction carried forward";
    public static final String NOT_SETTLED = "Correction not yet settled";

    public LocalDate date() {
        return change.date();
    }

    /** NaN if the day was published without a level. */
    public double published() {
        return change.published();
    }

    /** At the published precision. NaN if the day no longer has a level. */
    public double calculated() {
        return change.recalculated();
    }

    public boolean stands() {
        return forward != null;
    }

    /** Which of the two kinds of difference it is. */
    public String kind() {
        return stands() ? CARRIED_FORWARD : NOT_SETTLED;
    }

    public String publishedText() {
        return text(published());
    }

    public String calculatedText() {
        return text(calculated());
    }

    /** Calculated against published, such as "+50.50 bp". */
    public String gapText() {
        if (Double.isNaN(published())) return "an added day";
        return Double.isNaN(calculated()) ? "a dropped day" : Decimals.signed(change.basisPoints(), 2) + " bp";
    }

    /** Such as "published 101.00, calculated 101.51 (+50.50 bp)". */
    public String figures() {
        return "published " + publishedText() + ", calculated " + calculatedText() + " (" + gapText() + ")";
    }

    /** The figures, and what has become of the correction. */
    public String sentences() {
        return "The levels of " + date() + " differ: " + figures() + ". "
                + (forward == null
                        ? "The correction is not yet settled: the day is still to be restated, or the correction carried forward."
                        : "What was published stands. The correction was carried forward " + decision(forward));
    }

    /** Who, when and why, to follow "carried forward" and to end a sentence. */
    public static String decision(CarriedForward forward) {
        String reason = forward.reason().strip();
        return "by " + forward.by() + " on " + LocalDate.ofInstant(forward.at(), ZoneOffset.UTC) + ": " + reason
                + (reason.matches("(?s).*[.!?]") ? "" : ".");
    }

    private String text(double level) {
        // A level that went out under an earlier definition may have more places than the index has now.
        return Double.isNaN(level)
                ? "none"
                : Decimals.round(level, places) == level ? Decimals.fixed(level, places) : Decimals.plain(level);
    }
}
