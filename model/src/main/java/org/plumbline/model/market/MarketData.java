package org.plumbline.model.market;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.market.internal.EventDetails;

/**
 * One unchanging snapshot of imported data. Implementations may load a series when it is first asked for, and must be
 * safe to use from several threads. What is not there is an empty series.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public interface MarketData {
    Instruments instruments();

    /** Unadjusted closes or NAVs, in the listing unit. */
    Series closes(String id);

    Series volumes(String id);

    /** 1 base = value quote. */
    Series fixings(String base, String quote);

    /** An interest rate's fixings, in percent a year. */
    Series rates(String id);

    /** A country's withholding tax on dividends, in percent. */
    Series withholding(String country);

    Series fundamental(String id, String field);

    /** An instrument's dividends and corporate actions, in any order. */
    List<CorporateEvent> events(String id);

    /** What the row of one of those says besides its terms. It is no part of the API. */
    default EventDetails details(String id, CorporateEvent event) {
        return EventDetails.NONE;
    }

    /** The last membership on or before the day. */
    Optional<Membership> list(String name, int day);

    Calendars calendars();

    /** The last day with any close; before every real day when there is none. */
    int lastClose();

    /** What is kept only to compare these closes and FX with. It is no part of the API. */
    default SecondSource secondSource() {
        return SecondSource.NONE;
    }
}
