package org.plumbline.views.importing;

import java.util.List;
import java.util.Optional;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/**
 * A remedy that the import dialog shows as a button.
 *
 * @param flag the option that it concerns, with the value that it sets
 * @param sets whether it sets that value, or only leads to the option's box
 */
public record Fix(String caption, Term flag, boolean sets) {
    /** One for each flag that a problem names. */
    static List<Fix> of(Problem problem) {
        List<Term> advised = problem.remedies().stream()
                .flatMap(remedy -> Flags.in(remedy.advice()).stream())
                .toList();
        // Its columns have no boxes until its kind is chosen.
        if (problem.is(ReadFault.UNKNOWN_COLUMNS)) return List.of(goTo(Option.KIND));
        if (!advised.isEmpty())
            return advised.stream()
                    .flatMap(flag -> setting(flag).or(() -> leadingTo(flag)).stream())
                    .toList();
        return Flags.in(problem.statement()).stream()
                .flatMap(flag -> leadingTo(flag).stream())
                .toList();
    }

    /** Whether it concerns the whole import, and not one of its files. */
    boolean isForAllFiles() {
        return flag.equals(ImportVoice.OVER_CORRECTIONS);
    }

    /** Empty unless the flag's value is the answer itself. That of a zone or a base is only an example. */
    private static Optional<Fix> setting(Term flag) {
        return Optional.of(settingCaption(flag))
                .filter(caption -> !caption.isEmpty())
                .map(caption -> new Fix(caption, flag, true));
    }

    private static String settingCaption(Term flag) {
        if (flag.equals(ImportVoice.OVER_CORRECTIONS)) return "Tick “Over corrections”";
        if (flag.equals(Flags.map(Flags.field(flag), ""))) return "Pass over the " + Flags.field(flag);
        if (flag.equals(Flags.of(Option.FORGET))) return ImportVoice.caption(Option.FORGET);
        if (flag.value().isEmpty()) return "";
        return Flags.option(flag)
                .map(option -> switch (option) {
                    case DATES -> Words.capital(flag.value().replace('-', ' '));
                    case DECIMAL -> "Decimal " + flag.value();
                    case CLOSES -> "Closes are " + flag.value().replace('-', ' ');
                    default -> "";
                })
                .orElse("");
    }

    private static Optional<Fix> leadingTo(Term flag) {
        return Flags.isMapping(flag)
                ? Optional.of(new Fix("Go to Columns", flag, false))
                : Flags.option(flag).map(Fix::goTo);
    }

    private static Fix goTo(Option option) {
        return new Fix("Go to " + ImportVoice.caption(option), Flags.of(option), false);
    }
}
