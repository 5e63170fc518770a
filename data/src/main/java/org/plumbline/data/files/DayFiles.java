package org.plumbline.data.files;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.Workspace;
import org.plumbline.data.files.internal.Sent;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Problem;

/**
 * Writes a day's files, each whole or not at all. For a published day they come from the state that was published.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class DayFiles {

    private final Workspace workspace;

    /**
     * What was done.
     *
     * @param unpublished indices whose files say that the day is not published
     * @param problems why an index has no files
     */
    public record Written(List<Path> files, List<String> unpublished, List<String> problems) {}

    public DayFiles(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The indices that have a published level on a day, in the order of the catalog. */
    public List<String> publishedOn(LocalDate date) {
        return workspace.outbox().publishedOn(date);
    }

    /** The folder is created if need be. An index that fails stops no other. */
    public Written write(List<String> indices, LocalDate date, Path folder, Progress progress) {
        if (indices.isEmpty()) return new Written(List.of(), List.of(), List.of());
        Sent sent = workspace.outbox().write(indices, date, folder, progress);
        return new Written(sent.files(), sent.unpublished(), Problem.texts(sent.problems()));
    }
}
