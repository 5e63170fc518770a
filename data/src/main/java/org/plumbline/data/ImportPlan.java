package org.plumbline.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.importing.PendingImport;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.outcome.ReadDetails;
import org.plumbline.model.internal.problem.Problem;

/** What an import would store, worked out before anything is. */
public final class ImportPlan {
    final PendingImport pending;

    /**
     * How many values an import would add, leave and correct. A close with its volume counts once, and so do an
     * instrument's attributes or one day's figures.
     *
     * @param added values for which nothing is stored yet
     * @param unchanged values that are stored already, or that yield to a person's correction
     * @param corrected stored values that it would replace or withdraw
     */
    public record Counts(long added, long unchanged, long corrected) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,d new, %,d unchanged, %,d corrected", added, unchanged, corrected);
        }
    }

    /**
     * A stored value that would be replaced.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public record Correction(SeriesKey series, LocalDate date, String stored, String value) {}

    ImportPlan(PendingImport pending) {
        this.pending = pending;
    }

    /** Why nothing can be stored, each as a sentence that names the file and the row. It is empty when all is well. */
    public List<String> problems() {
        return Problem.texts(reasons());
    }

    /** What may well make a number wrong, though it does not stop the import. */
    public List<String> warnings() {
        return Problem.texts(warned());
    }

    /** What was assumed or passed over while the files were read. */
    public List<String> notes() {
        return Problem.texts(noted());
    }

    /**
     * {@link #problems} as data.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Problem> reasons() {
        return pending.problems();
    }

    /**
     * {@link #warnings} as data.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Problem> warned() {
        return pending.warnings();
    }

    /**
     * {@link #notes} as data.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Problem> noted() {
        return pending.notes();
    }

    /**
     * For Plumbline's own modules: the file and the cell that each problem arose in.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public ReadDetails details() {
        return pending.details();
    }

    /**
     * The options that were remembered for a file, and that it was read with.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<ReadOptions> recalled(Path path) {
        return pending.recalled(path);
    }

    /**
     * How each table was understood.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Preview> previews() {
        return pending.previews();
    }

    /**
     * The first 200 stored values that it would replace.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Correction> corrections() {
        return pending.corrections();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Map<Kind, Counts> counts() {
        return pending.counts();
    }
    /** How many values of all kinds it would add, leave and correct. */
    public Counts total() {
        return pending.total();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public boolean storesAnything() {
        return pending.storesAnything();
    }

    /**
     * Whether its files have nothing new, and storing it records only that they said the same.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public boolean onlyRepeats() {
        return pending.onlyRepeats();
    }

    /**
     * How many values of its files are not taken, since a person corrected or withdrew just those.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public int setAside() {
        return pending.setAside();
    }
}
