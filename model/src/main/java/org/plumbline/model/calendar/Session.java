package org.plumbline.model.calendar;

/** What a market does on a day. */
public enum Session {
    OPEN,
    EARLY_CLOSE,
    CLOSED
}
