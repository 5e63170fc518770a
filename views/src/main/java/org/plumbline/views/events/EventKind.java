package org.plumbline.views.events;

import java.util.Arrays;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;

/** The kinds of event as announcements tell them apart. Each has its own form. */
enum EventKind {
    SPLIT("Split", EventType.SPLIT),
    REVERSE_SPLIT("Reverse split", EventType.SPLIT),
    BONUS("Bonus issue or stock dividend", EventType.STOCK_DIVIDEND),
    CAPITAL_REDUCTION("Capital reduction", EventType.CAPITAL_REDUCTION),
    RIGHTS("Rights issue", EventType.RIGHTS),
    BUYBACK("Buy-back", EventType.BUYBACK),
    SPIN_OFF("Spin-off", EventType.SPIN_OFF),
    DIVIDEND("Regular dividend", EventType.REGULAR_DIVIDEND),
    SPECIAL_DIVIDEND("Special dividend", EventType.SPECIAL_DIVIDEND),
    RETURN_OF_CAPITAL("Return of capital", EventType.RETURN_OF_CAPITAL),
    MERGER("Merger, for shares and cash", EventType.MERGER),
    TAKEOVER("Takeover, for cash", EventType.TAKEOVER),
    DELISTING("Delisting", EventType.DELISTING),
    NATIONALISATION("Nationalisation", EventType.NATIONALISATION),
    INSOLVENCY("Insolvency", EventType.INSOLVENCY);

    final String title;
    final EventType type;

    EventKind(String title, EventType type) {
        this.title = title;
        this.type = type;
    }

    static EventKind of(CorporateEvent event) {
        if (event.type() == EventType.SPLIT && event.ratio() < 1) return REVERSE_SPLIT;
        return Arrays.stream(values())
                .filter(kind -> kind.type == event.type())
                .findFirst()
                .orElseThrow();
    }

    /** Whether it changes the number of shares, and nothing is paid. */
    boolean onlyChangesShares() {
        return this == SPLIT || this == REVERSE_SPLIT || this == BONUS || this == CAPITAL_REDUCTION;
    }
}
