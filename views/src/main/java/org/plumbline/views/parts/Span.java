package org.plumbline.views.parts;

/** The days that a chart shows, both ends included. */
public record Span(int from, int to) {
    /** As much as there is. */
    public static final Span ALL = new Span(-1_000_000, 1_000_000);

    public int length() {
        return to - from;
    }

    /** As long as this one if there is room, and moved inside the other. */
    Span within(Span extent) {
        int length = Math.min(length(), extent.length());
        int first = Math.max(extent.from, Math.min(from, extent.to - length));
        return new Span(first, first + length);
    }

    /** Moved just far enough to show the day with a margin. */
    Span showing(int day) {
        if (day >= from && day <= to) return this;
        int shift = day < from ? day - from - length() / 3 : day - to + length() / 3;
        return new Span(from + shift, to + shift);
    }
}
