package org.plumbline.data;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.importing.ImportDesk;
import org.plumbline.data.internal.importing.Registration;
import org.plumbline.data.internal.importing.TypedEdit;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Progress;
import org.plumbline.model.control.internal.TheirValue;

/**
 * Plans what files or typed rows would store, says what that would do to published levels, and stores it.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Importer {
    private final ImportDesk desk;

    Importer(Archive archive, String actor) {
        this.desk = new ImportDesk(archive, actor);
    }

    /** Reads files or folders and compares them with the store. */
    public ImportPlan files(Map<Path, ReadOptions> files, Progress progress) {
        return files(files, false, progress);
    }

    /** With {@code overCorrections}, the files may bring back values that a person corrected or withdrew. */
    public ImportPlan files(Map<Path, ReadOptions> files, boolean overCorrections, Progress progress) {
        return new ImportPlan(desk.files(files, overCorrections, progress));
    }

    /** The same for another vendor's closes and FX, which are kept only to compare with and reach no level. */
    public ImportPlan secondSource(Map<Path, ReadOptions> files, boolean overCorrections, Progress progress) {
        return new ImportPlan(desk.secondSource(files, overCorrections, progress));
    }

    /** Plans to enter the second source's values as corrections. It is no part of the API. */
    public ImportPlan taking(List<TheirValue> values) {
        return new ImportPlan(desk.taking(values));
    }

    /** Plans to register instruments without a file, as an ordinary import. It is no part of the API. */
    public ImportPlan registering(List<Registration> instruments) {
        return new ImportPlan(desk.registering(instruments));
    }

    /** Plans to store one row of a clean kind that a user typed, such as a decision or a corrected close. */
    public ImportPlan row(Kind kind, Map<String, String> row) {
        return new ImportPlan(desk.row(kind, row));
    }

    /** Plans to take a stored value out of force, such as a dividend under a wrong date. It stays on record. */
    public ImportPlan withdrawal(SeriesKey key, LocalDate date) {
        return new ImportPlan(desk.withdrawal(key, date));
    }

    /** Plans a typed row and withdrawals as one entry. It is no part of the API. */
    public ImportPlan edit(Function<Snapshot, TypedEdit> editing) {
        return new ImportPlan(desk.edit(editing));
    }

    /** Plans to take an import back, by a further one. What later files or people have stated stays. */
    public ImportPlan undo(int number, Progress progress) {
        return undo(number, false, progress);
    }

    /** With {@code withRepeats}, later files that only repeated its values are taken back too. */
    public ImportPlan undo(int number, boolean withRepeats, Progress progress) {
        return new ImportPlan(desk.undo(number, withRepeats, progress));
    }

    /** The workspace as it would stand with the plan stored. */
    public State preview(ImportPlan plan) {
        return desk.preview(plan.pending);
    }

    /** What the plan would do to published levels. Once this has been asked, the plan is stored only while it still has this impact, or none. */
    public Impact impact(ImportPlan plan, Progress progress) {
        return desk.impact(plan.pending, progress);
    }

    /**
     * Stores a plan as one import, all or nothing, and returns its number; empty when there was nothing new. What was
     * typed needs a reason.
     *
     * @throws Overtaken if what others have stored since changes what the plan would do
     */
    public OptionalInt store(ImportPlan plan, String reason, Progress progress) {
        return desk.store(plan.pending, reason, progress);
    }
}
