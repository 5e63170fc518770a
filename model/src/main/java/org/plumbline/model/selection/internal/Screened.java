package org.plumbline.model.selection.internal;

/**
 * How one instrument fares under one screen.
 *
 * @param shown its figure for a reader, or "missing"
 * @param value its figure; NaN if that is missing, or is a text
 */
public record Screened(boolean passes, String shown, double value) {}
