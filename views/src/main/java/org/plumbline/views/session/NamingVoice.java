package org.plumbline.views.session;

import java.util.Optional;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.internal.problem.Voice;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;

/** Speaks as the rest of the window does, and calls an instrument by its name where it has one. */
public record NamingVoice(Instruments instruments) implements Voice {
    @Override
    public String term(Term term) {
        return Optional.of(term)
                .filter(any -> any.type() == Term.Type.INSTRUMENT)
                .flatMap(any -> instruments.find(any.name()))
                .map(Instrument::name)
                .filter(name -> !name.isEmpty())
                .orElseGet(() -> WindowVoice.USUAL.term(term));
    }

    @Override
    public String remedy(Remedy remedy) {
        return remedy.action() == Remedy.Action.ADVICE ? remedy.advice().in(this) : WindowVoice.USUAL.remedy(remedy);
    }

    public String sentence(Phrase phrase) {
        return phrase.beginsWithFigure() ? phrase.in(this) : Words.capital(phrase.in(this));
    }

    public String sentence(Problem problem) {
        return WindowVoice.sentence(problem, this);
    }
}
