package org.plumbline.views.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.internal.problem.Voice;
import org.plumbline.views.session.WindowVoice;

/** The import dialog has a box for each flag of the import command, and its messages name those boxes. */
final class ImportVoice implements Voice {
    static final Term OVER_CORRECTIONS = Term.flag("over-corrections");

    /** The problem that is being worded, whose kind chooses the advice. */
    private final Problem problem;

    private ImportVoice(Problem problem) {
        this.problem = problem;
    }

    static String sentence(Problem problem) {
        // The boxes show the remembered options, so the note need not list them.
        Problem shown = problem.is(ReadFault.RECALLED)
                ? Problem.of(ReadFault.RECALLED, "{file} was read as the last file like it was.", problem.place())
                : problem;
        return WindowVoice.sentence(shown, new ImportVoice(shown));
    }

    /** Each on a line. */
    static String sentences(List<Problem> problems) {
        return problems.stream().map(ImportVoice::sentence).collect(Collectors.joining("\n"));
    }

    /** The caption of an option's box. */
    static String caption(Option option) {
        return switch (option) {
            case KIND -> "Kind";
            case ID -> "Series id";
            case COLUMN -> "Value column";
            case SHEET -> "Sheet";
            case DATES -> "Dates";
            case DECIMAL -> "Decimal mark";
            case BASE -> "Base currency";
            case ENCODING -> "Encoding";
            case FILL -> "Supply";
            case WHERE -> "Only rows";
            case ZONE -> "Time zone";
            case CLOSES -> "Closes";
            case FORGET -> "Read it afresh";
        };
    }

    @Override
    public String term(Term term) {
        if (term.type() != Term.Type.FLAG) return WindowVoice.USUAL.term(term);
        Optional<String> box = Flags.isMapping(term)
                ? Optional.of("the Columns boxes")
                : Flags.option(term).map(option -> "the " + caption(option) + " box");
        if (box.isEmpty()) return WindowVoice.USUAL.term(term);
        return term.value().isEmpty() ? box.get() : term.value() + " in " + box.get();
    }

    /** Advice such as "Choose one with the Sheet box" reads well as it is. Where it would not, the dialog has its own. */
    @Override
    public String remedy(Remedy remedy) {
        List<Term> flags = Flags.in(remedy.advice());
        boolean isAdvice = remedy.action() == Remedy.Action.ADVICE;
        if (flags.contains(OVER_CORRECTIONS)) return "If the files are right after all, tick “Over corrections”.";
        if (problem.kind() instanceof ReadFault fault && !(isAdvice && flags.isEmpty())) return advice(fault, flags);
        return isAdvice ? remedy.advice().in(this) : "";
    }

    private String advice(ReadFault fault, List<Term> flags) {
        return switch (fault) {
            case UNKNOWN_COLUMNS -> "Choose its kind in the Kind box, and then its columns.";
            case MISSING_COLUMN ->
                "Choose them in the Columns boxes, or give every row the same value by entering "
                        + term(flags.get(flags.size() - 1)) + ".";
            case UNCLEAR_COLUMN ->
                "Keep one of them, or give them different names and choose one in the Columns boxes.";
            case UNREAD_COLUMNS ->
                "Check that this leaves the numbers their meaning. To read a column, choose it in the Columns boxes.";
            case UNREAD_SHEETS -> "To read one of them, choose it in the Sheet box.";
            case UNSTATED_KIND -> "Choose prices, rates, fx, dividends or official in the Kind box.";
            case GUESSED_KIND -> "If it is another kind, choose that in the Kind box, and then its columns.";
            case WEIGHT_FILE -> "Review it on the Weights screen.";
            case UNNAMED_SERIES ->
                flags.contains(Flags.of(Option.KIND))
                        ? "Name it in the Series id box, and say what it is in the Kind box."
                        : "Name it in the Series id box.";
            case GUESSED_SERIES -> "If they are another's, name it in the Series id box.";
            case OTHER_SERIES -> "Empty the Series id box, or name one of them there.";
            case SECOND_SERIES -> "Empty that box.";
            case UNCLEAR_DATES -> "Say whether the day or the month comes first.";
            case UNCLEAR_DECIMAL_MARK -> "Say whether the decimal mark is a point or a comma.";
            case UNCLEAR_ZONE -> "Enter the zone of the trading day in the Time zone box.";
            case UNSTATED_BASE -> "Enter that currency, such as EUR, in the Base currency box.";
            case NOT_UNITS -> "If the column says something else, pass it over.";
            case RATE_FOR_SEVERAL_UNITS ->
                "Empty the Base currency box, choose the base's column in the Columns boxes, and enter quote=CODE in the Supply box.";
            case OTHER_CURRENCY -> "If that is no price's currency, pass it over.";
            case LOOKS_SPLIT_ADJUSTED -> "To undo that, read them as split-adjusted.";
            case SPLITS_UNDONE -> "If they were never adjusted, read them as traded.";
            case NO_TABLE, UNCLOSED_QUOTE, RECALLED -> "";
        };
    }
}
