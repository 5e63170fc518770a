package org.plumbline.data.report;

import org.plumbline.data.definition.Wording;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.internal.problem.Voice;
import org.plumbline.model.selection.Figures;

/** An index's rules for a committee, which reads no keys. */
final class RulesInWords {
    /** Names keys and figures as the form does. */
    static final Voice VOICE = new Voice() {
        @Override
        public String term(Term term) {
            return switch (term.type()) {
                case KEY ->
                    Wording.of(term.name()).map(key -> "“" + key.label() + "”").orElse(term.name());
                case FIGURE -> Figures.label(term.name());
                case FLAG, INSTRUMENT, CODE -> Voice.COMMAND_LINE.term(term);
            };
        }

        @Override
        public String remedy(Remedy remedy) {
            return remedy.advice().in(this);
        }
    };

    private RulesInWords() {}
}
