package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/** Publishing would change levels that have gone out already. */
public final class Restates implements CloseCheck {
    @Override
    public String subject() {
        return "Published levels";
    }

    @Override
    public Verdict judge(CloseEvidence close) {
        return Verdict.of(
                close.restated().stream()
                        .map(restated -> Unmet.of(
                                close.run(),
                                restated.from(),
                                List.of(),
                                Problem.of(this, "{summary}", restated.summary())
                                        .advise("The restatements list them, with the cause.")
                                        .offer(Action.SHOW_RESTATEMENTS)))
                        .toList(),
                () -> Phrase.of("None would change."));
    }
}
