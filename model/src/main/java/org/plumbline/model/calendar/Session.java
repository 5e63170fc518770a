package org.plumbline.model.calendar;

/**
 * What a market does on a day.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public enum Session {
    OPEN,
    EARLY_CLOSE,
    CLOSED
}
