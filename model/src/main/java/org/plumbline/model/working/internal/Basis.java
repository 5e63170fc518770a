package org.plumbline.model.working.internal;

import org.plumbline.model.internal.problem.Phrase;

/**
 * Where the weights of a rebalance came from.
 *
 * @param words to follow "rebalanced to", such as "equal weights"
 */
public record Basis(Kind kind, Phrase words) {
    /** The origins that some rule depends on. */
    public enum Kind {
        /** The definition's table, because no weight file was approved for the day. */
        DEFAULT_WEIGHTS,
        /** An earlier file, for the same reason. */
        LAST_WEIGHTS,
        ONE_SHARE_EACH,
        OTHER
    }

    public static Basis of(Phrase words) {
        return new Basis(Kind.OTHER, words);
    }

    /** For words that name no key and no figure. */
    public static Basis of(String words) {
        return of(Phrase.verbatim(words));
    }
}
