package org.plumbline.data.store.internal;

/**
 * What one entry said of one day of a series.
 *
 * @param replaced what was in force just before it
 * @param row 0 where none was kept
 * @param alias the ISIN or RIC that it named the instrument by; empty if it gave the id
 */
public record Statement(Ledger.Entry by, How how, Value value, Value replaced, String file, int row, String alias) {
    /** What came of it at the time. */
    public enum How {
        STORED,
        REPEATED,
        SET_ASIDE
    }

    Statement namedBy(String name) {
        return new Statement(by, how, value, replaced, file, row, name);
    }

    /** The same entry, saying that there is no value. */
    public Statement ofNothing() {
        return new Statement(by, how, Value.NONE, replaced, file, 0, "");
    }
}
