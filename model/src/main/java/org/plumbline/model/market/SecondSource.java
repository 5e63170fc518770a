package org.plumbline.model.market;

/**
 * Another vendor's closes and FX. They are kept for comparison, and no calculation reads them.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public interface SecondSource {
    SecondSource NONE = new SecondSource() {
        @Override
        public Series closes(String id) {
            return Series.EMPTY;
        }

        @Override
        public Series fixings(String base, String quote) {
            return Series.EMPTY;
        }
    };

    /** Unadjusted closes or NAVs, in the listing unit. */
    Series closes(String id);

    /** 1 base = value quote. */
    Series fixings(String base, String quote);

    /** Whether our value was typed with theirs at hand, so that the two are one witness. */
    default boolean mayBeCopied(Source ours, Source theirs) {
        return false;
    }
}
