package org.plumbline.model.review.internal.events;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.ExPrices;
import org.plumbline.model.market.History;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.internal.EventDetails;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/**
 * Finds one event that is on file twice: under a new date, under two names, or as cash and as shares. Both rows count,
 * and a small event moves the price too little for the closes to show it, so the rows themselves are compared.
 */
public final class EventTwins {
    /** Calendar days. An ex-date is seldom moved further, and a quarterly event is further from the next. */
    private static final int MOST_MOVED = 75;

    /** Calendar days within which two events of different names, or with other terms, may be one. */
    private static final int CLOSE_TOGETHER = 10;

    /** Calendar days. Even a monthly payer leaves more between its ex-dates. */
    private static final int UNDER_A_MONTH = 20;

    /** An id that more events than this share names a kind of event, and not one. */
    private static final int MOST_OF_ONE_ID = 3;

    /** As a logarithm: an event that changes the price by more is borne out or not by its day's close. */
    private static final double VISIBLE = 0.08;

    private final MarketData data;
    private final History history;
    private final List<Row> rows;

    /**
     * A stored event.
     *
     * @param effect null for a removal
     * @param worth the part of the cum-day's price that it alone would take away; NaN where that is not known
     */
    private record Row(
            CorporateEvent event,
            EventDetails details,
            @Nullable Effect effect,
            double worth) {
        int day() {
            return event.day();
        }

        EventType type() {
            return event.type();
        }

        boolean onlyChangesShares() {
            return type() == EventType.SPLIT
                    || type() == EventType.STOCK_DIVIDEND
                    || type() == EventType.CAPITAL_REDUCTION;
        }
    }

    private EventTwins(MarketData data, History history) {
        this.data = data;
        this.history = history;
        List<Row> all = new ArrayList<>();
        for (int at = 0; history.effectDay(at) != Days.NEVER; at++) {
            Effect effect = history.effect(at);
            if (effect.problem() == null) all.add(row(history.stated(effect), effect));
        }
        data.events(history.id()).stream()
                .filter(event -> event.type().isRemoval() && event.day() == history.removalDay())
                .sorted(Comparator.comparing(CorporateEvent::type))
                .forEach(event -> all.add(row(event, null)));
        rows = all;
    }

    private Row row(CorporateEvent event, @Nullable Effect effect) {
        double price = history.prices().valueOn(event.day() - 1);
        double worth = effect == null
                ? Double.NaN
                : 1 - ExPrices.supposing(effect, price, event.ratio()).after() / price;
        return new Row(event, data.details(history.id(), event), effect, worth);
    }

    /** A finding stands at the second of its two events. */
    public static List<Doubt> find(MarketData data, History history) {
        EventTwins twins = new EventTwins(data, history);
        List<Doubt> found = new ArrayList<>();
        for (int at = 1; at < twins.rows.size(); at++) twins.twinBefore(at).ifPresent(found::add);
        return found;
    }

    private Optional<Doubt> twinBefore(int position) {
        Row second = rows.get(position);
        for (int at = position - 1; at >= 0 && second.day() - rows.get(at).day() <= 2 * MOST_MOVED; at--) {
            Row first = rows.get(at);
            if (isDoubledDividend(first, second)) return Optional.of(doubled(first, second));
            Optional<Phrase> why = byDetails(first, second).or(() -> byTerms(first, second));
            if (why.isPresent()) return Optional.of(repeated(first, second, why.get()));
        }
        return Optional.empty();
    }

    private boolean isDoubledDividend(Row first, Row second) {
        return second.day() - first.day() <= 7 && paySame(first, second);
    }

    private boolean paySame(Row first, Row second) {
        if (first.effect == null
                || second.effect == null
                || !first.type().isDividend()
                || !second.type().isDividend()) return false;
        double times =
                second.effect.amount() / first.effect.amount() / history.unitFactor(first.day() - 1, second.day() - 1);
        return Math.abs(times - 1) < 0.001;
    }

    /** What the vendor says of them. Parts of one announcement share an id and a pay date, and their ex-date too. */
    private Optional<Phrase> byDetails(Row first, Row second) {
        boolean alike = (first.type() == second.type() && first.event.otherId().equals(second.event.otherId()))
                || paySame(first, second)
                || (first.onlyChangesShares() && second.onlyChangesShares());
        if (!alike || first.day() == second.day()) return Optional.empty();
        String id = second.details.eventId();
        if (!id.isEmpty()
                && id.equals(first.details.eventId())
                && rows.stream().filter(row -> row.details.eventId().equals(id)).count() <= MOST_OF_ONE_ID)
            return Optional.of(Phrase.of("Both have the id {id}", id));
        LocalDate paid = second.details.payDate();
        return paid != null && paid.equals(first.details.payDate())
                ? Optional.of(Phrase.of("Both are paid on {date}", paid))
                : Optional.empty();
    }

    private Optional<Phrase> byTerms(Row first, Row second) {
        int apart = second.day() - first.day();
        if (apart > MOST_MOVED) return Optional.empty();
        if (first.type().isRemoval())
            return Optional.of(Phrase.of("A company leaves only once, and the first of these rows counts"));
        if (paySame(first, second)) return movedDividend(first, second);
        if (bothShowInTheCloses(first, second)) return Optional.empty();
        if (first.onlyChangesShares() && second.onlyChangesShares()) return sameShares(first, second, apart);
        if (first.type() == second.type() && !first.type().isDividend()) return sameAction(first, second, apart);
        boolean oneIsCash = first.type().isDividend() != second.type().isDividend();
        Row other = first.type().isDividend() ? second : first;
        boolean paysInKind = other.type() == EventType.SPIN_OFF || other.onlyChangesShares();
        boolean asSplit = (first.onlyChangesShares() && second.type() == EventType.SPIN_OFF)
                || (second.onlyChangesShares() && first.type() == EventType.SPIN_OFF);
        // A scrip is priced off an average of closes, often with a discount.
        boolean worthTheSame = Math.abs(second.worth() / first.worth() - 1) < 0.12;
        return apart <= 5 && worthTheSame && ((oneIsCash && paysInKind) || asSplit)
                ? Optional.of(Phrase.of(
                        "They are worth about the same, {first} and {second} of the price, as one payment in two forms would be",
                        Measure.percent(first.worth(), 1),
                        Measure.percent(second.worth(), 1)))
                : Optional.empty();
    }

    /** The same amount, much sooner than the payer's next is due. */
    private Optional<Phrase> movedDividend(Row first, Row second) {
        int apart = second.day() - first.day();
        boolean paidApart = first.details.payDate() != null
                && second.details.payDate() != null
                && Math.abs(Days.of(second.details.payDate()) - Days.of(first.details.payDate())) > UNDER_A_MONTH;
        OptionalInt usual = usualGap(first);
        boolean tooSoon = usual.isPresent() ? apart < usual.getAsInt() * 0.4 : apart < UNDER_A_MONTH;
        return tooSoon && !paidApart
                ? Optional.of(Phrase.of("They pay the same, only {days} apart", Measure.count(apart, "day")))
                : Optional.empty();
    }

    /** The median of the days between the last few regular dividends. Empty where the payer has just gone over to smaller ones. */
    private OptionalInt usualGap(Row first) {
        List<Row> paid = rows.stream()
                .filter(row -> row.type() == EventType.REGULAR_DIVIDEND
                        && row.day() <= first.day()
                        && row.day() > first.day() - 740)
                .toList();
        if (paid.size() < 2 || paid.get(paid.size() - 2).worth() > 2 * first.worth()) return OptionalInt.empty();
        int[] gaps = IntStream.range(Math.max(1, paid.size() - 3), paid.size())
                .map(at -> paid.get(at).day() - paid.get(at - 1).day())
                .sorted()
                .toArray();
        return OptionalInt.of(gaps[(gaps.length - 1) / 2]);
    }

    private static Optional<Phrase> sameShares(Row first, Row second, int apart) {
        double one = requireNonNull(first.effect).shareMultiple();
        double other = requireNonNull(second.effect).shareMultiple();
        // Some companies pay the same stock dividend every month or quarter.
        boolean mayRecur = first.type() == EventType.STOCK_DIVIDEND && second.type() == EventType.STOCK_DIVIDEND;
        if (Math.abs(other / one - 1) < 1e-4 && (!mayRecur || apart < UNDER_A_MONTH))
            return Optional.of(Phrase.of("Each multiplies the shares by {multiple}", Measure.brief(one)));
        return first.type() == second.type() && apart <= CLOSE_TOGETHER
                ? Optional.of(Phrase.of("They are only {days} apart", Measure.count(apart, "day")))
                : Optional.empty();
    }

    /** Two rights issues, buy-backs or spin-offs. */
    private Optional<Phrase> sameAction(Row first, Row second, int apart) {
        boolean sameTerms =
                first.event.ratio() == second.event.ratio() && first.event.amount() == second.event.amount();
        if (first.type() != EventType.SPIN_OFF)
            return sameTerms
                    ? Optional.of(Phrase.of("They have the same terms"))
                    : apart <= CLOSE_TOGETHER
                            ? Optional.of(Phrase.of("They are only {days} apart", Measure.count(apart, "day")))
                            : Optional.empty();
        if (childOf(first).equals(childOf(second))) return Optional.of(Phrase.of("They spin off the same company"));
        boolean bothKnown = Stream.of(first, second)
                .allMatch(row -> data.instruments().find(childOf(row)).isPresent());
        return sameTerms && !bothKnown
                ? Optional.of(Phrase.of("They have the same terms, and one names an unknown company"))
                : Optional.empty();
    }

    private String childOf(Row row) {
        return data.instruments().idOf(row.event.otherId(), row.day());
    }

    /** Whether the price, which could not hide either, fell or rose by the two together. */
    private boolean bothShowInTheCloses(Row first, Row second) {
        double smaller = Math.min(Math.abs(Math.log1p(-first.worth())), Math.abs(Math.log1p(-second.worth())));
        return smaller > VISIBLE && isBorneOut(first.day(), smaller) && isBorneOut(second.day(), smaller);
    }

    private boolean isBorneOut(int exDay, double size) {
        Series closes = history.closes();
        int next = closes.floor(exDay - 1) + 1;
        if (next == 0 || next == closes.size()) return false;
        return Math.abs(Math.log(closes.value(next) / history.madeEx(closes.day(next - 1), closes.day(next))))
                < size / 3;
    }

    private Doubt doubled(Row first, Row second) {
        return at(
                        first,
                        second,
                        Problem.of(
                                        Anomaly.DOUBLED_DIVIDEND,
                                        "Doubled dividend: {event} is also on file for {twin}.",
                                        new EventFigure(
                                                history.id(),
                                                second.event,
                                                Measure.brief(requireNonNull(second.effect)
                                                                .amount())
                                                        .shown()),
                                        new EventFigure(history.id(), first.event, Days.text(first.day())))
                                .advise("Withdraw one if it was paid once."))
                .ofEvent(Words.label(second.type()));
    }

    private Doubt repeated(Row first, Row second, Phrase why) {
        return at(
                        first,
                        second,
                        Problem.of(
                                        Anomaly.REPEATED_EVENT,
                                        "Counted twice? The {event} may be the {twin} of {date} from {source}. {why}.",
                                        EventFigure.of(history.id(), second.event),
                                        EventFigure.of(history.id(), first.event),
                                        Days.date(first.day()),
                                        first.event.source(),
                                        why)
                                .advise("If they are one event, withdraw the one that does not hold."))
                .ofEvent(second.type().toString());
    }

    private Doubt at(Row first, Row second, Problem problem) {
        CorporateEvent older =
                EventFigure.STORED_ORDER.compare(first.event, second.event) <= 0 ? first.event : second.event;
        return Doubt.warning(
                second.day(),
                history.id(),
                second.event.source(),
                problem.instruct(
                        Remedy.Action.RECORD_EVENT,
                        "The command `plumbline withdraw {kind} {id} {which} --date {date} --reason \"Counted twice\"` keeps the one that was stored last.",
                        older.type().isDividend() ? "dividends" : "actions",
                        argument(history.id()),
                        which(older),
                        Days.date(older.day())));
    }

    /** What the withdraw command calls the event. */
    private static String which(CorporateEvent event) {
        return switch (event.type()) {
            case REGULAR_DIVIDEND -> "regular";
            case SPECIAL_DIVIDEND -> "special";
            case SPIN_OFF -> "spin_off " + argument(event.otherId());
            default -> Words.key(event.type());
        };
    }

    private static String argument(String id) {
        return id.matches("[\\w.:/-]+") ? id : '"' + id + '"';
    }
}
