package org.plumbline.model.control.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.working.Selection;

/**
 * What the selection and the fixing of one day's adjustment read. It covers every candidate that a rule looked at, since
 * a wrong figure can keep an instrument out as well as bring it in.
 */
public final class SelectionInputs {
    /** The kinds of dated value that figures are derived from. */
    public enum Input {
        CLOSE,
        VOLUME,
        DIVIDEND,
        ACTION,
        /** Its id is the pair as it is stored, such as EUR/USD. */
        FIXING
    }

    private static final Unit USD = new Unit("USD");

    private final Run run;
    private final Adjustment adjustment;
    private final Set<String> candidates = new HashSet<>();
    private final Map<Read, Span> spans = new HashMap<>();
    private final Map<String, Set<String>> fundamentals = new HashMap<>();

    private record Read(Input input, String id) {}

    /** Both days are included. */
    private record Span(int from, int to) {
        Span with(Span other) {
            return new Span(Math.min(from, other.from), Math.max(to, other.to));
        }
    }

    /** Empty unless an adjustment that selects or weighs falls on the day. One that changes nothing counts too. */
    static Optional<SelectionInputs> of(Run run, LocalDate date) {
        return run.adjustments().stream()
                .filter(due -> due.adjustmentDay().equals(date))
                .findFirst()
                .flatMap(run::selection)
                .map(made -> new SelectionInputs(run, made));
    }

    private SelectionInputs(Run run, Selection selection) {
        this.run = run;
        adjustment = selection.adjustment();
        Histories histories = run.histories();
        int day = Days.of(adjustment.selectionDay());
        for (Selection.Candidate candidate : selection.candidates()) {
            candidates.add(candidate.id());
            History history = histories.find(candidate.id());
            if (history == null) continue;
            candidate.figures().keySet().forEach(figure -> figure(history, figure, day));
            // SuperDividend §2.1: a review compares the last dividend with the last one at the review before.
            if (adjustment.review()) add(Input.DIVIDEND, history, dividendDay(history, previousSelection(), 1), day);
            if (candidate.chosen()) weight(history);
        }
    }

    public Adjustment adjustment() {
        return adjustment;
    }

    /** Whether the instrument was a candidate, chosen or not. */
    public boolean considered(String id) {
        return candidates.contains(id);
    }

    /** Whether a value of that date went into a figure, or would have if it were there. */
    public boolean read(Input input, String id, int date) {
        Span span = spans.get(new Read(input, id));
        return span != null && date >= span.from() && date <= span.to();
    }

    /** Whether a rule asked for that field of the instrument's fundamentals. */
    public boolean askedFor(String id, String field) {
        return fundamentals.getOrDefault(id, Set.of()).contains(field);
    }

    /** Whether a data finding is about something that was read. */
    boolean isDoubtedBy(Doubt finding) {
        if (finding.date() == null) return false;
        String id = finding.id();
        int date = Days.of(finding.date());
        if (!(finding.problem().kind() instanceof Anomaly anomaly))
            return Arrays.stream(Input.values()).anyMatch(input -> read(input, id, date));
        return switch (anomaly) {
            case UNKNOWN_INSTRUMENT -> considered(id);
            case DECISION_WITHOUT_DATA, MISSING_WITHHOLDING -> false;
            case IMPLAUSIBLE_DIVIDEND, DOUBLED_DIVIDEND -> read(Input.DIVIDEND, id, date);
            case HUNDREDFOLD, JUMP, MISSING_SPLIT, EVENT_WITHOUT_MOVE, STEP, STALE_PRICE ->
                isNewAction(id, date) || lastsInto(Input.CLOSE, id, date) || lastsInto(Input.FIXING, id, date);
            case SPIKE, GAP, HALT, SERIES_ENDS, MISSING_FX ->
                read(Input.CLOSE, id, date) || read(Input.FIXING, id, date);
            default -> read(Input.DIVIDEND, id, date) || isNewAction(id, date);
        };
    }

    /** A share count may be carried through years of actions. A doubt about one holds the first selection after it, and not every one. */
    private boolean isNewAction(String id, int date) {
        return read(Input.ACTION, id, date) && date > previousSelection();
    }

    /** A break in a series makes the later values doubtful too, up to the first selection that reads them. */
    private boolean lastsInto(Input input, String id, int date) {
        Span span = spans.get(new Read(input, id));
        return span != null && date <= span.to() && (date >= span.from() || date > previousSelection());
    }

    /** The selection day before this one; for the first, a year earlier. */
    private int previousSelection() {
        return run.adjustments().stream()
                .filter(past -> past.selectionDay().isBefore(adjustment.selectionDay())
                        && (past.isFull() || !adjustment.isFull()))
                .mapToInt(past -> Days.of(past.selectionDay()))
                .max()
                .orElse(Days.minusMonths(Days.of(adjustment.selectionDay()), 12));
    }

    private void weight(History history) {
        Definition rules = run.definition().rulesOf(adjustment);
        Weighting weighting = rules.weighting().orElse(null);
        if (weighting == null || adjustment.review()) return;
        int day = Days.of(adjustment.fixingDay());
        if (weighting.scheme() == Weighting.Scheme.FLOAT_CAP) figure(history, "float_cap_usd", day);
        if (weighting.scheme() == Weighting.Scheme.FIGURE)
            figure(history, weighting.rules().figure(), day);
        if (!weighting.rules().fixed()) return;
        price(history, day);
        fixings(history, rules.unit(), day, day);
        add(Input.ACTION, history, day + 1, Days.of(adjustment.adjustmentDay()));
    }

    /** The windows are those of {@link org.plumbline.model.selection.Figures}. */
    private void figure(History history, String name, int day) {
        fundamentals.computeIfAbsent(history.id(), id -> new HashSet<>()).add(name);
        if (history.fundamental(name).indexOf(day) >= 0) return;
        switch (name) {
            case "price" -> price(history, day);
            case "shares_outstanding", "float_shares" -> shares(history, name, day);
            case "market_cap_usd" -> value(history, "shares_outstanding", day);
            case "float_cap_usd" -> value(history, "float_shares", day);
            case "adv_1m_usd" -> trading(history, 1, day);
            case "adv_3m_usd" -> trading(history, 3, day);
            case "adv_6m_usd" -> trading(history, 6, day);
            case "volatility_90d" -> returns(history, dayOfRow(history.closes(), day, 90), day);
            case "volatility_3m" -> returns(history, dayOfRow(history.closes(), Days.minusMonths(day, 3), 0), day);
            case "volatility_1y" -> returns(history, dayOfRow(history.closes(), Days.minusMonths(day, 12), 0), day);
            case "rsi_30d" -> returns(history, dayOfRow(history.closes(), day, 30), day);
            case "dividend_yield" -> dividends(history, Days.minusMonths(day, 12) + 1, day);
            case "indicated_yield" -> dividends(history, dividendDay(history, day, 2), day);
            default -> {}
        }
    }

    private void price(History history, int day) {
        int closedOn = dayOfRow(history.closes(), day, 0);
        add(Input.CLOSE, history, closedOn, day);
        if (closedOn < day) add(Input.ACTION, history, closedOn + 1, day);
    }

    /** A share count is carried through the actions since its date. */
    private void shares(History history, String field, int day) {
        fundamentals.computeIfAbsent(history.id(), id -> new HashSet<>()).add(field);
        add(Input.ACTION, history, dayOfRow(history.fundamental(field), day, 0) + 1, day);
    }

    private void value(History history, String field, int day) {
        shares(history, field, day);
        price(history, day);
        fixings(history, USD, day, day);
    }

    private void trading(History history, int months, int day) {
        int from = Days.minusMonths(day, months) + 1;
        add(Input.CLOSE, history, from, day);
        add(Input.VOLUME, history, from, day);
        fixings(history, USD, from, day);
    }

    private void returns(History history, int from, int day) {
        add(Input.CLOSE, history, from, day);
        add(Input.ACTION, history, from + 1, day);
    }

    private void dividends(History history, int from, int day) {
        price(history, day);
        add(Input.DIVIDEND, history, from, day);
        add(Input.ACTION, history, from, day);
    }

    private void fixings(History history, Unit into, int from, int day) {
        for (Conversion.Fixing fixing :
                run.market().conversion(history.unitOn(day), into).fixings(day))
            spans.merge(new Read(Input.FIXING, fixing.pair()), new Span(Math.min(from, fixing.day()), day), Span::with);
    }

    private void add(Input input, History history, int from, int to) {
        if (from <= to) spans.merge(new Read(input, history.id()), new Span(from, to), Span::with);
    }

    /** The date of the value that is some rows before the one in force on a day; the day itself if none is in force. */
    private static int dayOfRow(Series series, int day, int rowsBefore) {
        int at = series.floor(day);
        return at < 0 ? day : series.day(Math.max(0, at - rowsBefore));
    }

    /** The ex-date of the nth last regular dividend up to a day, or of the first if there are fewer. */
    private static int dividendDay(History history, int day, int nth) {
        int found = day;
        for (int at = history.firstEffectAfter(day) - 1, left = nth; at >= 0 && left > 0; at--) {
            if (history.effect(at).type() != EventType.REGULAR_DIVIDEND) continue;
            found = history.effectDay(at);
            left--;
        }
        return found;
    }
}
