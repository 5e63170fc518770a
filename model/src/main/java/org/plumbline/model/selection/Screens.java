package org.plumbline.model.selection;

import org.plumbline.model.Words;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.SelectionRules.Screen;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;

/** Applies screens. A missing figure fails, except where the screen only forbids certain values. */
final class Screens {
    private Screens() {}

    static boolean passes(Screen screen, Candidate candidate) {
        return switch (screen.test()) {
            case ONE_OF, NONE_OF, KNOWN -> passesText(screen, candidate);
            default -> passesNumber(screen, candidate);
        };
    }

    static Phrase describe(Screen screen) {
        String values = String.join(", ", screen.values());
        String condition = switch (screen.test()) {
            case KNOWN -> "known";
            case ONE_OF -> (screen.values().size() > 1 ? "one of " : "") + values;
            case NONE_OF -> (screen.values().size() > 1 ? "none of " : "not ") + values;
            default ->
                Words.label(screen.test()) + " " + Candidate.shown(screen.threshold())
                        + (Double.isNaN(screen.membersThreshold())
                                ? ""
                                : ", or " + Candidate.shown(screen.membersThreshold()) + " for a member");
        };
        return Phrase.of("{figure} is {condition}", Term.figure(screen.figure()), condition);
    }

    private static boolean passesText(Screen screen, Candidate candidate) {
        String value = candidate.text(screen.figure());
        boolean listed = false;
        for (String named : screen.values()) listed |= named.equalsIgnoreCase(value);
        boolean passes = switch (screen.test()) {
            case ONE_OF -> listed;
            case NONE_OF -> !listed;
            default -> !value.isEmpty();
        };
        if (!passes) candidate.because(() -> failure(screen, value.isEmpty() ? "missing" : value));
        return passes;
    }

    private static boolean passesNumber(Screen screen, Candidate candidate) {
        double value = candidate.number(screen.figure());
        boolean passes = switch (screen.test()) {
            case AT_LEAST -> value >= screen.threshold();
            case ABOVE -> value > screen.threshold();
            case AT_MOST -> value <= screen.threshold();
            default -> value < screen.threshold();
        };
        if (candidate.member && !Double.isNaN(screen.membersThreshold())) {
            boolean asNewcomer = passes;
            boolean lower = screen.test() == SelectionRules.Test.AT_LEAST || screen.test() == SelectionRules.Test.ABOVE;
            passes = lower ? value >= screen.membersThreshold() : value <= screen.membersThreshold();
            if (passes && !asNewcomer)
                candidate.favour(() -> Phrase.of("passes the {screen} screen only as a member; ", name(screen)));
        }
        if (!passes) candidate.because(() -> failure(screen, Candidate.shown(value)));
        return passes;
    }

    private static Phrase failure(Screen screen, String value) {
        return Phrase.of("fails the {screen} screen ({rule}): it is {value}", name(screen), describe(screen), value);
    }

    /** A screen is often named after its figure, and is worded like one. */
    private static Term name(Screen screen) {
        return Term.figure(screen.name());
    }
}
