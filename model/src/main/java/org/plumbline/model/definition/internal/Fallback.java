package org.plumbline.model.definition.internal;

/** What a rebalance does when no file of the selection party is approved for it. */
public enum Fallback {
    /** The components' own weights. */
    DEFAULT,
    /** The weights of the last approved file. */
    LAST,
    /** There is no rebalance, and the holdings stay. */
    KEEP
}
