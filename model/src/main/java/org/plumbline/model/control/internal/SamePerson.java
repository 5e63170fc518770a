package org.plumbline.model.control.internal;

import java.util.List;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Four eyes: whoever closes has entered, decided or approved something that the days use. */
public final class SamePerson implements CloseCheck {
    @Override
    public String subject() {
        return "Four eyes";
    }

    @Override
    public boolean repeatsItself() {
        return true;
    }

    @Override
    public Verdict judge(DayEvidence day) {
        return Verdict.of(day.deeds().stream()
                .map(deed -> day.unmet(
                        deed.ids(),
                        Problem.of(this, "{person} {deed}, and these levels rest on that.", deed.by(), deed.what())
                                .advise("Someone else should close.")))
                .toList());
    }

    @Override
    public Verdict judge(CloseEvidence close) {
        return Verdict.of(
                List.of(),
                () -> close.closer()
                        .map(person -> Phrase.of("These days use nothing that {person} entered or approved.", person))
                        .orElse(Phrase.of("Turned off.")));
    }
}
