package org.plumbline.model.control.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.working.BasketLeg;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

/** The closes, fixings and rates that one day's level and rebalance rest on. */
public final class InputsOfDay {
    final Run run;
    final Day day;
    final int today;

    /** The previous calculation day; on the first, the day before. */
    final int previous;

    final Map<String, Component> components = new LinkedHashMap<>();
    final List<Exchange> exchanges = new ArrayList<>();
    final List<RateSeries> rates = new ArrayList<>();

    /** Worked out when first asked for, since it makes the selection again. */
    private @Nullable SelectionInputs selection;

    private boolean hasAskedForSelection;

    /** An instrument, as it gave the level and as it is held after the close. One of the two may be null. */
    record Component(
            History history,
            @Nullable Holding valued,
            @Nullable Holding after) {
        String id() {
            return history.id();
        }
    }

    /** A conversion, the day that it is needed for, and an instrument that needs it. */
    record Exchange(Conversion conversion, String pair, int day, String id) {}

    public InputsOfDay(Run run, Day day) {
        this(run, day, false);
    }

    /** Reading a rate takes far longer than the rest, so what asks only for the closes can leave it out. */
    InputsOfDay(Run run, Day day, boolean closesOnly) {
        Histories histories = run.histories();
        this.run = run;
        this.day = day;
        today = Days.of(day.date());
        int position = run.indexOf(day.date());
        previous = position == 0 ? today - 1 : Days.of(run.date(position - 1));
        for (Holding held : day.valued()) {
            if (held.isIndex()) need(held.instrument().unit(), run.definition().unit(), today, held.id());
            else if (!held.isCash() && held.shares() != 0)
                components.put(held.id(), new Component(history(histories, held), held, null));
        }
        for (Holding held : day.holdings()) {
            if (held.isCash() || held.isIndex() || held.shares() == 0) continue;
            Component known = components.get(held.id());
            components.put(
                    held.id(),
                    known == null
                            ? new Component(history(histories, held), null, held)
                            : new Component(known.history(), known.valued(), held));
        }
        if (closesOnly) return;
        findExchanges();
        // What leaves a basket at a stated price is no longer held, but its profit is converted at the day's FX.
        for (BasketLeg leg : day.basket()) {
            if (leg.profit() != 0 && !components.containsKey(leg.instrument().id()))
                need(
                        leg.instrument().unit(),
                        run.definition().unit(),
                        today,
                        leg.instrument().id());
        }
        Stream<String> rateIds = day.basket().isEmpty() && position > 0
                ? Stream.of(run.rules(position).terms().rate())
                : day.basket().stream()
                        .filter(leg -> leg.shares() != 0
                                && components.containsKey(leg.instrument().id()))
                        .map(leg -> leg.terms().rate());
        rateIds.filter(id -> !id.isEmpty())
                .distinct()
                .forEach(id -> rates.add(new RateSeries(run.market().data(), run.rulings(), id)));
    }

    public LocalDate date() {
        return day.date();
    }

    /** Whether a date is this day, or lies between it and the previous calculation day. */
    public boolean spans(int date) {
        return date > previous && date <= today;
    }

    /** Whether the instrument gives the level, is held after the close, or leaves on the day. */
    public boolean holds(String id) {
        return components.containsKey(id)
                || day.events().stream().anyMatch(event -> event.id().equals(id));
    }

    /** The date of the close, FX fixing ("EUR/USD") or rate that the day takes from a series; empty if it takes none. */
    public OptionalInt dateUsed(String name) {
        Component component = components.get(name);
        if (component != null) return dateOn(component.history().closes(), today);
        for (Exchange exchange : exchanges) {
            for (Conversion.Fixing fixing : exchange.conversion().fixings(exchange.day())) {
                if (fixing.pair().equals(name)) return OptionalInt.of(fixing.day());
            }
        }
        for (RateSeries rate : rates) {
            if (rateInForce(rate).equalsIgnoreCase(name)) return dateOn(rate.percent(), previous);
        }
        return OptionalInt.empty();
    }

    /** What the selection and the fixing read, on the day of their adjustment. */
    public synchronized Optional<SelectionInputs> selection() {
        if (!hasAskedForSelection) selection = SelectionInputs.of(run, date()).orElse(null);
        hasAskedForSelection = true;
        return Optional.ofNullable(selection);
    }

    /** Whether a data finding is about one of these inputs, or about one of the selection that the day implements. */
    public boolean isDoubtedBy(Doubt finding) {
        return isOwnInputDoubtedBy(finding) || isSelectionDoubtedBy(finding);
    }

    boolean isSelectionDoubtedBy(Doubt finding) {
        return finding.date() != null
                && Days.of(finding.date()) <= today
                && selection().filter(read -> read.isDoubtedBy(finding)).isPresent();
    }

    /** The same for the day's own closes, events, fixings and rates alone. */
    public boolean isOwnInputDoubtedBy(Doubt finding) {
        // Either row of an event that is on file twice may be the wrong one.
        if (EventFigure.twinOf(finding.problem())
                .filter(twin -> spans(twin.event().day()) && holds(twin.id()))
                .isPresent()) return true;
        if (finding.date() == null || Days.of(finding.date()) > today) return false;
        int date = Days.of(finding.date());
        // A series that ends with this day has what this day needs.
        if (finding.is(Anomaly.SERIES_ENDS) && date == today) return false;
        if (finding.is(Anomaly.DECISION_WITHOUT_DATA))
            return spans(date)
                    && run.rulings().decisions().stream()
                            .anyMatch(made -> made.source().equals(finding.source()));
        Component component = components.get(finding.id());
        if (component == null) {
            OptionalInt used = dateUsed(finding.id());
            return (used.isPresent() && used.getAsInt() == date) || (spans(date) && holds(finding.id()));
        }
        Series closes = component.history().closes();
        int used = closes.floor(today);
        int doubted = closes.indexOf(date);
        if (spans(date) || (doubted >= 0 && doubted == used)) return true;
        // A stale price is dated by the first of its equal closes.
        return finding.is(Anomaly.STALE_PRICE)
                && doubted >= 0
                && IntStream.rangeClosed(doubted, used).allMatch(at -> closes.value(at) == closes.value(doubted));
    }

    /** The rate's own id, or its successor's. */
    String rateInForce(RateSeries rate) {
        return rate.successionOn(previous).map(Decision::otherId).orElse(rate.id());
    }

    private void findExchanges() {
        Set<Unit> units = new HashSet<>();
        for (Component component : components.values()) {
            History history = component.history();
            Unit listing = history.unitOn(today);
            if (units.add(listing)) need(listing, run.definition().unit(), today, component.id());
            for (int at = history.firstEffectAfter(previous);
                    history.effectDay(at) <= today && component.valued() != null;
                    at++)
                need(
                        history.effect(at).paidIn(),
                        history.unitOn(history.effectDay(at) - 1),
                        history.effectDay(at) - 1,
                        component.id());
        }
    }

    private void need(Unit from, Unit to, int on, String id) {
        Conversion conversion = run.market().conversion(from, to);
        if (!conversion.fixings(on).isEmpty())
            exchanges.add(new Exchange(conversion, from.currency() + "/" + to.currency(), on, id));
    }

    /** A volatility target's fund needs no instruments file. */
    private History history(Histories histories, Holding held) {
        History known = histories.find(held.id());
        return known != null ? known : run.market().provisionalHistory(held.id());
    }

    private static OptionalInt dateOn(Series series, int day) {
        int at = series.floor(day);
        return at < 0 ? OptionalInt.empty() : OptionalInt.of(series.day(at));
    }
}
