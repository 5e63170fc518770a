package org.plumbline.model.selection;

import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.SelectionRules.Screen;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.selection.internal.ScreenWords;
import org.plumbline.model.selection.internal.Screened;

/** Applies screens. A missing figure fails, except where the screen only forbids certain values. */
final class Screens {
    private Screens() {}

    static boolean passes(Screen screen, Candidate candidate) {
        return ScreenWords.testsText(screen) ? passesText(screen, candidate) : passesNumber(screen, candidate);
    }

    static boolean hasFigure(Screen screen, Candidate candidate) {
        return ScreenWords.testsText(screen)
                ? !candidate.figures.text(screen.figure()).isEmpty()
                : !Double.isNaN(candidate.figures.number(screen.figure()));
    }

    static Screened test(Screen screen, Candidate candidate) {
        boolean passes = passes(screen, candidate);
        if (ScreenWords.testsText(screen)) {
            String text = candidate.text(screen.figure());
            return new Screened(passes, text.isEmpty() ? "missing" : text, Double.NaN);
        }
        double value = candidate.number(screen.figure());
        return new Screened(passes, ScreenWords.shown(value), value);
    }

    static Phrase describe(Screen screen) {
        return Phrase.of("{figure} is {condition}", Term.figure(screen.figure()), ScreenWords.condition(screen));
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
        if (!passes) candidate.because(() -> failure(screen, ScreenWords.shown(value)));
        return passes;
    }

    static Phrase failure(Screen screen, String value) {
        return Phrase.of("fails the {screen} screen ({rule}): it is {value}", name(screen), describe(screen), value);
    }

    /** A screen is often named after its figure, and is worded like one. */
    private static Term name(Screen screen) {
        return Term.figure(screen.name());
    }
}
