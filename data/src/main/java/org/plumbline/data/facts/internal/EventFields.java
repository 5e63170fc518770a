package org.plumbline.data.facts.internal;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.internal.EventDetails;

/**
 * How dividends and actions lie in series. An event's field is its type. A parent's second spin-off of a day has the
 * child after that. A pay date and a vendor's id lie in a series beside the event's, so that a file which adds them
 * corrects nothing.
 */
public final class EventFields {
    private static final String DETAILS = "\t(details)";
    private static final String CUM = "cum";

    private EventFields() {}

    /**
     * The text of an action, whose value is its ratio. A number that is absent is NaN.
     *
     * @param onCumBasis see {@link EventDetails}
     */
    public record ActionText(double price, double dividendDisadvantage, String otherId, boolean onCumBasis) {
        public static ActionText parse(String text) {
            String[] parts = SeriesKey.split(text, 4);
            return new ActionText(
                    number(parts[0]), number(parts[1]), parts[2], parts.length > 3 && parts[3].equals(CUM));
        }

        public String basis() {
            return onCumBasis ? CUM : "";
        }

        /** Without a basis it is as formats 1 and 2 stored it. */
        public String joined() {
            String terms = SeriesKey.join(Decimals.plain(price), Decimals.plain(dividendDisadvantage), otherId);
            return onCumBasis ? SeriesKey.join(terms, CUM) : terms;
        }

        private static double number(String text) {
            return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
        }
    }

    /** An event from its stored value and text. */
    public static CorporateEvent event(EventType type, int day, double value, String text, Source source) {
        if (type.isDividend()) return CorporateEvent.dividend(day, type, value, text, source);
        ActionText terms = ActionText.parse(text);
        return new CorporateEvent(
                day, type, terms.price(), "", value, terms.dividendDisadvantage(), terms.otherId(), source);
    }

    public static boolean onCumBasis(EventType type, String text) {
        return !type.isDividend() && ActionText.parse(text).onCumBasis();
    }

    public static Kind kindOf(EventType type) {
        return type.isDividend() ? Kind.DIVIDENDS : Kind.ACTIONS;
    }

    /** The field that a reader files an event under. The import then gives a day's first spin-off the plain one. */
    public static String of(EventType type, String otherId) {
        return type == EventType.SPIN_OFF ? SeriesKey.join(plain(type), otherId) : plain(type);
    }

    /** The type as the clean form writes it. */
    public static String plain(EventType type) {
        return switch (type) {
            case REGULAR_DIVIDEND -> "regular";
            case SPECIAL_DIVIDEND -> "special";
            default -> Words.key(type);
        };
    }

    public static EventType typeOf(String field) {
        String word = SeriesKey.split(field, 2)[0];
        return Arrays.stream(EventType.values())
                .filter(type -> plain(type).equals(word))
                .findFirst()
                .orElseThrow();
    }

    /** The child that a spin-off's field names; empty for any other field. */
    public static String childOf(String field) {
        String[] parts = SeriesKey.split(eventOf(field), 2);
        return parts.length < 2 ? "" : parts[1];
    }

    /** The field of the series beside an event's. Its values have only a text. */
    public static String details(String field) {
        return field + DETAILS;
    }

    /** The event's own field, from either of the two. */
    public static String eventOf(String field) {
        return isDetails(field) ? field.substring(0, field.length() - DETAILS.length()) : field;
    }

    public static boolean isDetails(String field) {
        return field.endsWith(DETAILS);
    }

    public static String detailsText(@Nullable LocalDate payDate, String eventId) {
        return SeriesKey.join(payDate == null ? "" : payDate.toString(), eventId);
    }

    /** Takes the text beside the event, which is empty where there is none. */
    public static EventDetails parseDetails(boolean onCumBasis, String text) {
        if (text.isEmpty()) return new EventDetails(onCumBasis, null, "");
        String[] parts = SeriesKey.split(text, 2);
        return new EventDetails(onCumBasis, parts[0].isEmpty() ? null : LocalDate.parse(parts[0]), parts[1]);
    }
}
