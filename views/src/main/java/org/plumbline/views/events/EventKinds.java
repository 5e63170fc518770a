package org.plumbline.views.events;

import java.util.Optional;
import org.plumbline.data.internal.events.EventLine;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;

/** The kinds that the list of events can be narrowed to. */
enum EventKinds {
    ALL("Every kind"),
    NOT_REGULAR("All but regular dividends"),
    DIVIDENDS("Dividends"),
    SPLITS("Splits and stock dividends"),
    RIGHTS("Rights and buy-backs"),
    SPIN_OFFS("Spin-offs"),
    REMOVALS("Mergers and other removals"),
    LISTS("Changes of lists");

    final String title;

    EventKinds(String title) {
        this.title = title;
    }

    boolean includes(EventLine line) {
        Optional<EventType> type = line.event().map(CorporateEvent::type);
        return switch (this) {
            case ALL -> true;
            case NOT_REGULAR -> !type.equals(Optional.of(EventType.REGULAR_DIVIDEND));
            default -> this == type.map(EventKinds::of).orElse(LISTS);
        };
    }

    private static EventKinds of(EventType type) {
        return switch (type) {
            case REGULAR_DIVIDEND, SPECIAL_DIVIDEND, RETURN_OF_CAPITAL -> DIVIDENDS;
            case SPLIT, STOCK_DIVIDEND, CAPITAL_REDUCTION -> SPLITS;
            case RIGHTS, BUYBACK -> RIGHTS;
            case SPIN_OFF -> SPIN_OFFS;
            case MERGER, TAKEOVER, DELISTING, NATIONALISATION, INSOLVENCY -> REMOVALS;
        };
    }
}
