package org.plumbline.data.read.internal.layout;

/** How a table arranges its series. */
public enum Shape {
    /** Each row says whose it is. */
    LONG,
    /** All rows belong to one series, which no cell of theirs names. */
    ONE_SERIES,
    /** Each series has its own columns. */
    WIDE,
    /** Each series has its own row, and the dates run across. */
    TRANSPOSED
}
