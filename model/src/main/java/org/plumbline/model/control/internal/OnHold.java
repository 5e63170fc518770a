package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/** A person distrusts the index, and has put it on hold. */
public final class OnHold implements CloseCheck {
    @Override
    public String subject() {
        return "On hold";
    }

    @Override
    public Verdict judge(CloseEvidence close) {
        return close.hold()
                .map(hold -> Verdict.of(List.of(Unmet.of(close.run(), close.date(), List.of(), held(hold)))))
                .orElse(Verdict.NOT_ASKED);
    }

    /** Who holds it, since when and why, as a sentence. */
    public static Phrase said(Hold hold) {
        return Phrase.of("{person} put it on hold on {day}: \"{reason}\".", hold.by(), hold.on(), hold.reason());
    }

    private Problem held(Hold hold) {
        return Problem.of(this, "{hold}", said(hold)).offer(Action.RELEASE_HOLD);
    }
}
