package org.plumbline.model.definition.internal;

/** The keys of a dividend-cut review that its released record has no place for. */
public final class ReviewRules {
    /** Whether a spun-off company is reviewed like any component, and does not leave outright. */
    public static final Parameter<Boolean> KEEPS_SPIN_OFFS =
            new Parameter<>("review.keeps_spin_offs", Boolean::valueOf);

    private ReviewRules() {}
}
