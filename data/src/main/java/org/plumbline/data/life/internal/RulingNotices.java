package org.plumbline.data.life.internal;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;

/** The notices of what people have decided: decisions of the committee, market disruptions and changes of the rules. */
public record RulingNotices(NoticePage page) {
    /** Target Volatility §2.9.3 requires a notice of each, whenever it is recorded. */
    public static boolean isDisruption(Decision decision) {
        return decision.type() == Decision.Type.MARKET_DISRUPTION || decision.type() == Decision.Type.DISRUPTED_DAY;
    }

    /** Whether an index's formula passes a decision of the committee over, with a warning. Nothing comes of it, so it is not announced. */
    public static boolean isIgnored(Decision decision, Definition by) {
        return decision.type().compareTo(Decision.Type.REMOVAL) >= 0
                && !by.terms().decisionTypes().contains(decision.type());
    }

    /** The run, if there is one, says whether a removed instrument is a component. */
    public Notice of(Decision decision, @Nullable Run run) {
        boolean disrupts = isDisruption(decision);
        return page.of(
                disrupts ? Notice.Topic.DISRUPTION : Notice.Topic.DECISION,
                disrupts ? "Market disruption" : "Extraordinary adjustment",
                Days.date(decision.day()),
                meaning(decision, run),
                "Reason: " + decision.reason());
    }

    public Notice of(DatedChange change) {
        return page.of(
                Notice.Topic.AMENDMENT,
                "Amendment of the rules",
                change.from(),
                "From " + change.from()
                        + " the following rules change. No earlier level does, and an adjustment follows the rules of its selection day.",
                "  " + String.join("\n  ", changes(change)),
                "Reason: " + change.reason()
                        + (change.by().isEmpty()
                                ? ""
                                : "\nApproved by " + change.by()
                                        + (change.approved() == null ? "" : " on " + change.approved()) + "."));
    }

    public Notice ofWithdrawal(DatedChange change, String reason) {
        return page.of(
                Notice.Topic.AMENDMENT,
                "Withdrawal of an amendment",
                change.from(),
                "The following amendment from " + change.from() + " is withdrawn.",
                "  " + String.join("\n  ", changes(change)),
                "Reason: " + reason);
    }

    public Notice ofRevision(LocalDate day, String what, String reason) {
        return page.of(Notice.Topic.AMENDMENT, "Change of the calculation", day, what, "Reason: " + reason);
    }

    /** Each key, with what it was the day before. */
    private List<String> changes(DatedChange change) {
        return KeyChange.of(change, page.state().settings(page.definition().id())).stream()
                .map(KeyChange::asKey)
                .toList();
    }

    public String meaning(Decision decision, @Nullable Run run) {
        LocalDate date = Days.date(decision.day());
        String name = page.name(decision.id(), date);
        String value = Decimals.plain(decision.value());
        if (!isDisruption(decision) && isIgnored(decision, page.definition()))
            return "A " + Words.label(decision.type()) + " of " + name
                    + " was recorded, but has no effect: this formula takes none.";
        if (decision.type() == Decision.Type.REMOVAL && run != null && !isHeldBefore(decision, run))
            return "From " + date + ", " + name + " cannot be selected. It is no component.";
        return switch (decision.type()) {
            case REMOVAL ->
                name + " leaves the index before the open of " + date + ", at "
                        + (value.isEmpty() ? "its previous price" : "a price of " + value)
                        + ", and cannot be selected.";
            case REINSTATEMENT -> "From " + date + ", " + name + " may be selected again.";
            case MARKET_DISRUPTION ->
                "For a market disruption, " + date
                        + " has no level. Its events and any adjustment move to the next calculation day.";
            case SUCCESSOR ->
                "After the close of " + date + ", " + page.name(decision.otherId(), date) + " takes the place of "
                        + name + ".";
            case RATE_SUCCESSOR ->
                "From " + date + ", " + decision.id() + " is " + decision.otherId() + " plus "
                        + (value.isEmpty() ? "0" : value) + " percentage points.";
            case ESTIMATE -> name + " is priced at an estimate of " + value + " on " + date + ".";
            case DISRUPTED_DAY ->
                "For a market disruption, " + date + " is no valuation date of " + name + ", and has no level.";
            case FUND_EXPOSURE_EVENT -> "The issuer gave notice of a fund exposure event on " + date + ".";
        };
    }

    /** At the last close that the run has before the decision's day. */
    private static boolean isHeldBefore(Decision decision, Run run) {
        int position = run.floor(Days.date(decision.day() - 1));
        String id = run.histories().idOf(decision);
        return position >= 0
                && run.day(position).holdings().stream()
                        .anyMatch(held -> held.id().equals(id) && held.shares() != 0);
    }
}
