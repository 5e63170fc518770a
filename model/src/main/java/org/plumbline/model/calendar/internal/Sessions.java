package org.plumbline.model.calendar.internal;

import org.plumbline.model.Days;
import org.plumbline.model.calendar.Calendars;

/**
 * The one answer to "was the exchange open?". Where no calendar covers the day, every weekday counts as a session.
 *
 * @param exchange an instrument's attribute of that name, which may be empty or name no calendar
 */
public record Sessions(Calendars calendars, String exchange) {
    private static final int FIRST_DAY = Days.of(Calendars.FIRST_DAY);
    private static final int LAST_DAY = Days.of(Calendars.LAST_DAY);

    /** Whether a calendar covers the day, so that {@link #isOpen} is more than an assumption. */
    public boolean isKnown(int day) {
        return calendars.has(exchange) && day >= FIRST_DAY && day <= LAST_DAY;
    }

    /** Whether an insolvent share without a close on the day is worth 0. See {@link Calendars#setsPrices}. */
    public boolean countsForInsolvency(int day) {
        return calendars.setsPrices(exchange) ? isOpen(day) : Days.isWeekday(day);
    }

    /** A half day counts as open. */
    public boolean isOpen(int day) {
        return isKnown(day) ? calendars.get(exchange).isOpen(Days.date(day)) : Days.isWeekday(day);
    }
}
