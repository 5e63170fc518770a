package org.plumbline.views.events;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.Announcement;
import org.plumbline.data.internal.events.MergerValue;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.event.EventTerms;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.internal.EventDetails;

/**
 * What stands in an event's form, as text, and how that becomes the row that is stored.
 *
 * @param inExchange whether it is a removal whose form names an acquirer
 * @param original the stored event that the form began with, if any
 */
record TypedEvent(
        EventKind kind,
        boolean inExchange,
        @Nullable LocalDate date,
        Map<Field, String> texts,
        boolean onCumBasis,
        @Nullable LocalDate payDate,
        @Nullable Announcement original) {

    /** The form's text fields, each with what a message calls it. */
    enum Field {
        INSTRUMENT("the instrument"),
        GIVEN("the number of shares received"),
        PER("the number of shares held"),
        PERCENT("the percentage"),
        PRICE("the price"),
        AMOUNT("the amount"),
        CASH("the cash part"),
        DISADVANTAGE("the dividend forgone"),
        CURRENCY("the currency"),
        OTHER("the other company"),
        EVENT_ID("the event's id");

        private final String noun;

        Field(String noun) {
            this.noun = noun;
        }
    }

    /** A stored event as its form shows it. */
    static Map<Field, String> textsOf(Announcement stored, InstrumentNames names) {
        CorporateEvent event = stored.event();
        Map<Field, String> texts = new EnumMap<>(Field.class);
        texts.put(Field.INSTRUMENT, names.title(stored.id()));
        texts.put(event.type().isDividend() ? Field.AMOUNT : Field.PRICE, Decimals.plain(event.amount()));
        texts.put(Field.DISADVANTAGE, Decimals.plain(event.dividendDisadvantage()));
        texts.put(Field.CURRENCY, event.currency());
        texts.put(Field.OTHER, event.otherId().isEmpty() ? "" : names.title(event.otherId()));
        texts.put(Field.EVENT_ID, stored.details().eventId());
        texts.putAll(ratioTexts(event));
        return texts;
    }

    private static Map<Field, String> ratioTexts(CorporateEvent event) {
        if (Double.isNaN(event.ratio())) return Map.of();
        if (event.type() == EventType.BUYBACK)
            return Map.of(
                    Field.PERCENT,
                    BigDecimal.valueOf(event.ratio())
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString());
        EventTerms.Shares shares =
                EventTerms.Shares.of(event.type() == EventType.CAPITAL_REDUCTION ? 1 / event.ratio() : event.ratio());
        return Map.of(Field.GIVEN, Decimals.plain(shares.given()), Field.PER, String.valueOf(shares.per()));
    }

    String text(Field field) {
        return texts.getOrDefault(field, "").strip();
    }

    /** It is refused while something is missing or cannot be. */
    Announcement read(State state) {
        InstrumentNames names = new InstrumentNames(state.data());
        String id = names.require(text(Field.INSTRUMENT));
        int day = Days.of(requiredDate());
        EventDetails details = new EventDetails(
                onCumBasis && !kind.type.isDividend() && !kind.type.isRemoval(), payDate, text(Field.EVENT_ID));
        if (kind.type.isDividend())
            return new Announcement(
                    id,
                    CorporateEvent.dividend(
                            day, kind.type, positive(Field.AMOUNT), text(Field.CURRENCY), Source.BUILT_IN),
                    details);
        String other = other(names);
        double ratio = ratio();
        double price = switch (kind) {
            case SPLIT, REVERSE_SPLIT, BONUS, CAPITAL_REDUCTION -> Double.NaN;
            case RIGHTS, BUYBACK, SPIN_OFF -> required(Field.PRICE);
            default -> mergerValue(state).map(MergerValue::exitPrice).orElseGet(() -> optional(Field.PRICE));
        };
        double disadvantage = kind == EventKind.RIGHTS ? optional(Field.DISADVANTAGE) : Double.NaN;
        return new Announcement(
                id,
                new CorporateEvent(day, kind.type, price, "", ratio, disadvantage, other, Source.BUILT_IN),
                details);
    }

    /** Empty unless the offer has a cash part. */
    Optional<MergerValue> mergerValue(State state) {
        if (!inExchange || text(Field.CASH).isEmpty()) return Optional.empty();
        InstrumentNames names = new InstrumentNames(state.data());
        return Optional.of(MergerValue.of(
                state,
                names.require(text(Field.INSTRUMENT)),
                other(names),
                requiredDate(),
                ratio(),
                required(Field.CASH)));
    }

    private LocalDate requiredDate() {
        if (date != null) return date;
        throw Problem.of(Fault.NOT_GIVEN, "give the {day}.", kind.type.isRemoval() ? "effective day" : "ex-date")
                .refusal();
    }

    /** A child or an acquirer need not be among the instruments. */
    private String other(InstrumentNames names) {
        if (kind != EventKind.SPIN_OFF && !inExchange) return "";
        String typed = text(Field.OTHER);
        if (typed.isEmpty() && (!inExchange || hasShares())) throw missing(Field.OTHER);
        if (original != null && typed.equals(names.title(original.event().otherId())))
            return original.event().otherId();
        return names.idOf(typed).orElse(typed);
    }

    private boolean hasShares() {
        return !text(Field.GIVEN).isEmpty() || !text(Field.CASH).isEmpty();
    }

    private double ratio() {
        if (kind.type.isRemoval() && !(inExchange && hasShares())) return Double.NaN;
        // The form shows a stored 0.333333 as 1 for 3, which must not change it.
        if (original != null && EventKind.of(original.event()) == kind && isRatioOf(original.event()))
            return original.event().ratio();
        if (kind == EventKind.BUYBACK
                || (kind == EventKind.BONUS && !text(Field.PERCENT).isEmpty())) {
            double part =
                    BigDecimal.valueOf(positive(Field.PERCENT)).movePointLeft(2).doubleValue();
            if (kind == EventKind.BUYBACK && part >= 1)
                throw Problem.of(Fault.INVALID, "a buy-back takes less than 100% of each holding.")
                        .advise("If it takes all, choose Takeover.")
                        .refusal();
            return part;
        }
        double given = positive(Field.GIVEN);
        double per = positive(Field.PER);
        if (kind == EventKind.SPLIT && given <= per)
            throw Problem.of(Fault.INVALID, "a split gives more new shares than it takes old ones.")
                    .advise("Turn the two numbers round, or choose Reverse split.")
                    .refusal();
        if ((kind == EventKind.REVERSE_SPLIT || kind == EventKind.CAPITAL_REDUCTION) && given >= per)
            throw Problem.of(
                            Fault.INVALID, "a {kind} gives fewer new shares than it takes old ones.", Words.label(kind))
                    .advise("Turn the two numbers round, or choose Split.")
                    .refusal();
        return kind == EventKind.CAPITAL_REDUCTION ? quotient(per, given) : quotient(given, per);
    }

    private boolean isRatioOf(CorporateEvent event) {
        Map<Field, String> shown = ratioTexts(event);
        return !shown.isEmpty()
                && Stream.of(Field.GIVEN, Field.PER, Field.PERCENT)
                        .allMatch(field -> text(field).equals(shown.getOrDefault(field, "")));
    }

    /** In decimals, so that 0.3 for 3 is 0.1. */
    private static double quotient(double dividend, double divisor) {
        return BigDecimal.valueOf(dividend)
                .divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128)
                .doubleValue();
    }

    private double positive(Field field) {
        double value = required(field);
        if (value > 0) return value;
        throw Problem.of(Fault.INVALID, "give a number above 0 for {field}.", field.noun)
                .refusal();
    }

    private double required(Field field) {
        if (text(field).isEmpty()) throw missing(field);
        return optional(field);
    }

    /** NaN where it is blank. */
    private double optional(Field field) {
        String text = text(field);
        if (text.isEmpty()) return Double.NaN;
        if (text.matches("\\d{1,15}\\.?\\d*|\\.\\d+")) return Double.parseDouble(text);
        throw Problem.of(Fault.INVALID, "“{text}” will not do for {field}.", text, field.noun)
                .advise("Write a number with a decimal point, and no sign or separators, like 1234.5.")
                .refusal();
    }

    private static Refusal missing(Field field) {
        return Problem.of(Fault.NOT_GIVEN, "give {field}.", field.noun).refusal();
    }
}
