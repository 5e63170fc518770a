package org.plumbline.model.internal.problem;

/** How one audience is spoken to: the command line and the workbooks name keys and flags, and the window its own controls. */
public interface Voice {
    /** Also what is stored, and what released signatures return as text. */
    Voice COMMAND_LINE = new Voice() {
        @Override
        public String term(Term term) {
            return switch (term.type()) {
                case KEY, FIGURE, INSTRUMENT, CODE -> term.name();
                case FLAG -> "--" + term.name() + (term.value().isEmpty() ? "" : " " + term.value());
            };
        }

        @Override
        public String remedy(Remedy remedy) {
            return remedy.advice().in(this);
        }
    };

    String term(Term term);

    /** A sentence, or nothing. */
    String remedy(Remedy remedy);
}
