package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/** An overlay waits for the index that it is on, whether that is part of this close or not. */
public final class HeldUnderlying implements CloseCheck {
    @Override
    public String subject() {
        return "Underlying";
    }

    @Override
    public Verdict judge(CloseEvidence close) {
        return close.underlying()
                .map(below -> Verdict.of(
                        below.isHeld()
                                ? List.of(Unmet.of(close.run(), close.date(), List.of(below.index()), held(below)))
                                : List.of(),
                        () -> Phrase.of("It is not held.")))
                .orElse(Verdict.NOT_ASKED);
    }

    private Problem held(CloseEvidence.Underlying below) {
        return Problem.of(
                        this,
                        "its underlying, {index}, is held{checks}.",
                        below.index(),
                        below.unmetChecks()
                                .map(names -> Phrase.of(" ({names})", names))
                                .orElse(Phrase.EMPTY))
                .advise("Settle that first.")
                .offer(Action.SHOW_INDEX);
    }
}
