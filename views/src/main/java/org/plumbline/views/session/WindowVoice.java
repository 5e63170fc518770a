package org.plumbline.views.session;

import org.plumbline.data.definition.Wording;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.internal.problem.Voice;
import org.plumbline.model.selection.Figures;

/** The window speaks the guideline's words and names its own controls, never a key, a flag or a command. */
public final class WindowVoice implements Voice {
    public static final WindowVoice USUAL = new WindowVoice();

    private WindowVoice() {}

    /** A phrase within a sentence, or a label. */
    public static String words(Phrase phrase) {
        return phrase.in(USUAL);
    }

    /** A phrase that stands by itself. */
    public static String sentence(Phrase phrase) {
        return phrase.beginsWithFigure() ? words(phrase) : Words.capital(words(phrase));
    }

    /** A problem that stands by itself. */
    public static String sentence(Problem problem) {
        return sentence(problem, USUAL);
    }

    /** Problems are written to follow "error: ", so this adds the capital. A file's name or an id keeps its case. */
    public static String sentence(Problem problem, Voice voice) {
        String text = problem.in(voice);
        return problem.beginsWithFigure() ? text : Words.capital(text);
    }

    /** For where its place is in view already. */
    public static String sentenceInPlace(Problem problem) {
        String text = problem.withoutPlace(USUAL);
        return problem.statement().beginsWithFigure() ? text : Words.capital(text);
    }

    @Override
    public String term(Term term) {
        return switch (term.type()) {
            case KEY ->
                Wording.of(term.name()).map(key -> "“" + key.label() + "”").orElse(term.name());
            case FIGURE -> Figures.label(term.name());
            case FLAG -> "“" + control(term.name()) + "”" + (term.value().isEmpty() ? "" : " set to " + term.value());
            case INSTRUMENT -> term.name();
            case CODE -> term.value();
        };
    }

    /** Where the command line names a command, the window says what its button is for, unless the caption is enough. */
    @Override
    public String remedy(Remedy remedy) {
        if (remedy.advice().equals(Phrase.EMPTY)) return "";
        return switch (remedy.action()) {
            case ADVICE -> remedy.advice().in(this);
            case ACCEPT -> "Mend the cause, or accept it on Today with a reason.";
            case DEFINE -> "Define a new index for that.";
            case OPEN_WORKSPACE -> "Open another workspace.";
            case REVIEW_WEIGHTS -> "Review it on the Weights screen.";
            case SALVAGE -> "Restore a backup into a new folder, or first save what still verifies with “Salvage…”.";
            case SHOW_FINDINGS -> "Look at the findings, and correct the day's prices, events or weights.";
            case SHOW_RESTATEMENTS -> "Look at the restatements, and give a reason to publish over them.";
            case EXPLAIN_SELECTION ->
                "Check its lists and screens, and import the instruments, prices or fundamentals that are missing.";
            case WITHDRAW_APPROVAL -> "Withdraw its approval instead.";
            case RELEASE_HOLD -> "Release it once the doubt is settled.";
            case WAIT_LONGER -> "Try again when that one has finished.";
            case IMPORT,
                    MATCH_NAME,
                    CORRECT_CLOSE,
                    ENTER_CLOSE,
                    TAKE_SECOND_SOURCE,
                    CORRECT_FIXING,
                    RECORD_EVENT,
                    RECORD_DECISION,
                    ACKNOWLEDGE,
                    WRITE_FILES,
                    REISSUE,
                    SHOW_EVENT,
                    SHOW_NEEDS,
                    SHOW_SUBJECT,
                    SHOW_INDEX,
                    SHOW_INDICES,
                    REGISTER,
                    SHOW_SELECTION,
                    SHOW_IMPORTS,
                    SHOW_STORED_DATA,
                    SHOW_HISTORY -> "";
        };
    }

    /** The caption of the control that stands for a flag. */
    private static String control(String flag) {
        return switch (flag) {
            case "rebalance" -> "Rebalance day";
            case "with-repeats" -> "Also undo files that only repeated it";
            case "column" -> "Weight column";
            case "map" -> "Columns";
            case "decimal" -> "Decimal mark";
            case "zone" -> "Time zone";
            default -> Words.capital(flag.replace('-', ' '));
        };
    }
}
