package org.plumbline.views.weights;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.data.read.internal.outcome.Candidate;
import org.plumbline.data.read.internal.outcome.Page;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.FileOrigin;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.Trade;
import org.plumbline.views.parts.Formats;

/** The sentences of the Weights screen. */
final class ReviewWords {
    private ReviewWords() {}

    /** Such as " for 2026-07-01"; empty if the review has no day. */
    static String forDays(Review review) {
        List<LocalDate> days = review.rebalanceDays();
        return days.isEmpty() ? "" : " for " + days(days);
    }

    static String days(List<LocalDate> days) {
        return days.size() <= 1
                ? days.stream().map(LocalDate::toString).findFirst().orElse("")
                : days.size() + " days, " + days.get(0) + " to " + days.get(days.size() - 1);
    }

    static String verdict(Review review) {
        long errors = review.findings().stream().filter(Doubt::isError).count();
        long warnings = review.findings().size() - errors;
        String approved = "approved" + forDays(review);
        if (errors > 0)
            return "It cannot be " + approved + ": " + Words.count(errors, "error")
                    + (warnings > 0 ? " and " + Words.count(warnings, "warning") : "") + ".";
        if (warnings > 0) return "It can be " + approved + " with a reason: " + Words.count(warnings, "warning") + ".";
        return review.impact().isNone()
                ? "It can be " + approved + ": no findings."
                : "It has no findings, but approving it" + forDays(review) + " changes published levels.";
    }

    static String decided(Review review, boolean isApproved) {
        return review.request().file()
                + (isApproved ? " is approved" : " is rejected")
                + forDays(review)
                + (isApproved ? "." : ", and kept on record.");
    }

    /** Such as "Sheet Weights, column C, Revised weight". */
    static String origin(FileOrigin origin) {
        return Words.capital(Stream.of(
                        origin.attachment().isEmpty() ? "" : "attachment " + origin.attachment(),
                        origin.sheet().isEmpty() ? "" : "sheet " + origin.sheet(),
                        origin.letter().isEmpty() ? "" : "column " + origin.letter(),
                        origin.column(),
                        origin.headerRow() == 0 ? "" : "under row " + origin.headerRow())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")));
    }

    /** Its sheet is named only if the candidates lie on several. */
    static String candidate(Candidate candidate, WeightReading reading) {
        boolean onOnePage = reading.candidates().stream().allMatch(other -> other.page() == candidate.page());
        return (onOnePage ? "" : page(reading.pages().get(candidate.page())) + " · ")
                + (candidate.origin().letter() + " " + candidate.origin().column()).strip()
                + (candidate.origin().headerRow() == 0
                        ? ""
                        : ", row " + candidate.origin().headerRow())
                + (Double.isNaN(candidate.sum()) ? "" : " · sum " + Formats.percent(candidate.sum()))
                + (candidate.repeatsWeightsInForce() ? " · repeats the weights in force" : "")
                + (candidate.isHidden() ? " · hidden" : "");
    }

    static String page(Page page) {
        String name = Stream.of(page.attachment(), page.sheet())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
        return name.isEmpty() ? "Text" : name;
    }

    static String figures(Review.Day day) {
        if (day.review().lines().isEmpty()) return "";
        DayOutcome outcome = day.outcome();
        return "Sum " + Formats.percent(day.review().sum()) + "."
                + (Double.isNaN(outcome.turnover())
                        ? ""
                        : " Turnover " + Formats.percent(outcome.turnover()) + " from " + outcome.baseline()
                                + (outcome.cost() > 0
                                        ? ", at a cost of about " + Formats.number(outcome.cost() * 1e4, 2) + " bp."
                                        : "."));
    }

    /** Such as "Trades: 2 in, 1 out". */
    static String trades(List<Trade> trades) {
        long entrants = trades.stream()
                .filter(trade -> trade.kind() == Trade.Kind.ENTRANT)
                .count();
        long leavers = trades.stream()
                .filter(trade -> trade.kind() == Trade.Kind.LEAVER)
                .count();
        return entrants + leavers == 0 ? "Trades" : "Trades: " + entrants + " in, " + leavers + " out";
    }

    static String kind(Trade trade) {
        return switch (trade.kind()) {
            case ENTRANT -> "Enters";
            case LEAVER -> "Leaves";
            case RAISED -> "Raised";
            case LOWERED -> "Lowered";
            case UNCHANGED -> "Same";
        };
    }

    static String outcome(LimitTest test) {
        return switch (test.outcome()) {
            case PASS -> "Pass";
            case WARNING -> "Warning";
            case FAIL -> "Fail";
            case NOT_TESTED -> "Untested";
        };
    }

    static String status(Agenda.Item item) {
        return switch (item.status()) {
            case APPROVED -> "Approved";
            case REJECTED -> "Rejected";
            case WITHDRAWN -> "Withdrawn";
            case UNUSED -> "Not used";
            case PENDING -> "Pending";
            case FALLBACK -> "No file";
        };
    }

    /** What the index does on that day, as things stand. */
    static String inForce(Agenda.Item item) {
        return item.status() == Agenda.Status.APPROVED ? "The file" : Words.capital(item.withoutFile());
    }

    /** Where a rebalance stands, for whoever is about to review a file for it. */
    static String standing(Agenda.Item item) {
        String file = item.submission().map(Submission::file).orElse("a file");
        String state = switch (item.status()) {
            case APPROVED -> file + " is approved, and another approval supersedes it.";
            case UNUSED -> file + " is approved, but the index no longer takes a file on this day.";
            case REJECTED -> file + " was rejected.";
            case WITHDRAWN -> "The approval of " + file + " was withdrawn.";
            case PENDING, FALLBACK -> "No file is approved yet.";
        };
        return "Selection day " + item.selectionDay() + ". " + state
                + (item.isPublished() ? " The day is published." : "");
    }

    /** Such as "Segro (GB00B5ZN1N88)". */
    static String instrument(State state, String id) {
        String name = name(state, id);
        return name.isEmpty() ? id : name + " (" + id + ")";
    }

    static String name(State state, String id) {
        return state.data()
                .instruments()
                .find(id)
                .map(known -> known.latest().name())
                .orElse("");
    }

    /** What withdrawing its approval would do. */
    static String withdrawal(Agenda.Item item) {
        return item.submission().map(Submission::file).orElse("The file")
                + " stays on record, but no longer counts, and no earlier approval comes back. "
                + "Until another file is approved, " + item.withoutFile() + ". "
                + (item.isPublished()
                        ? "The day is published: you will see which levels change before anything is stored."
                        : "");
    }
}
