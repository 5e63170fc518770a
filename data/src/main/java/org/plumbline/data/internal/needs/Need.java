package org.plumbline.data.internal.needs;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.internal.problem.Phrase;

/**
 * One input of an index, and how much of it is on file.
 *
 * @param kind of the file that gives it; null for a weight file, which is approved and never imported
 * @param name what a file calls it, such as float_shares or EONIA
 * @param title what a reader calls it
 * @param purpose a sentence on what the index uses it for
 * @param neededFrom null where it has no date
 * @param found sentences on what is on file and what is lacking
 */
public record Need(
        @Nullable Kind kind,
        String name,
        String title,
        Status status,
        Phrase purpose,
        @Nullable LocalDate neededFrom,
        Phrase found,
        BlankFile blank) {
    /** From the worst to the best. */
    public enum Status {
        /** None of it is on file, and the index cannot do without it. */
        MISSING,
        /** It is on file for only some instruments or only some of the days. */
        PARTIAL,
        /** None is on file. The index takes it that there is none, and its levels are probably wrong for that. */
        ASSUMED,
        /** None is on file, and none may be needed. */
        OPTIONAL,
        THERE
    }

    /** As the import command names it. */
    public String kindKey() {
        return kind == null ? "weights" : kind.toString();
    }

    /** Whether it is the instruments themselves, which can be registered without a file. */
    public boolean isOfCurrencies() {
        return kind == Kind.INSTRUMENTS && name.equals("currency");
    }

    /** What is on file, and then what it is needed for and from when. */
    public Phrase detail() {
        return Phrase.of(
                "{found} {purpose}{from}",
                found,
                purpose,
                neededFrom == null ? Phrase.EMPTY : Phrase.of(" It is needed from {date}.", neededFrom));
    }

    /** Told apart from another need of the same name. */
    Need qualified(String words) {
        return new Need(
                kind,
                name + " " + words,
                title + " " + words,
                status,
                purpose,
                neededFrom,
                found,
                new BlankFile(
                        blank.name().replace(".csv", "-" + words.replace(' ', '-') + ".csv"),
                        blank.columns(),
                        blank.rows()));
    }

    /** As a need of an overlay on the index that has it. */
    Need through(String index) {
        return new Need(
                kind,
                name,
                title + " (for " + index + ")",
                status,
                Phrase.of("It is for the underlying index {index}. {purpose}", index, purpose),
                neededFrom,
                found,
                blank);
    }
}
