package org.plumbline.model.control.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.plumbline.model.internal.problem.Phrase;

/**
 * What one check found.
 *
 * @param whenMet its figures as a sentence, for when nothing is unmet; empty if the check does not apply
 */
public record Verdict(List<Unmet> unmet, Supplier<Optional<Phrase>> whenMet) {
    public static final Verdict NOT_ASKED = of(List.of());

    /** The same, with another's figures if it has none of its own. */
    public Verdict orWhenMet(Verdict other) {
        return new Verdict(unmet, () -> whenMet.get().or(other.whenMet));
    }

    static Verdict of(List<Unmet> unmet) {
        return new Verdict(unmet, Optional::empty);
    }

    static Verdict of(List<Unmet> unmet, Supplier<Phrase> whenMet) {
        return new Verdict(unmet, () -> Optional.of(whenMet.get()));
    }
}
