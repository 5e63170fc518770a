package org.plumbline.data.read.internal.values;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.internal.outcome.ReadDetails;
import org.plumbline.model.internal.problem.Problem;

/** The notes and warnings about files that can be read, each once. Any thread may add to it. */
public final class Remarks {
    private static final int MOST = 500;

    private final Set<Problem> notes = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final ReadDetails details;
    private @Nullable Path file;

    public Remarks(ReadDetails details) {
        this.details = details;
    }

    /** Says which file the remarks from now on are about; null for none. */
    public synchronized void about(@Nullable Path next) {
        file = next;
    }

    /** Says what was assumed or passed over. */
    public synchronized void note(Problem note) {
        add(notes, note);
    }

    /** Says what may well make a number wrong. */
    public synchronized void warn(Problem warning) {
        add(warnings, warning);
    }

    public synchronized List<Problem> noted() {
        return List.copyOf(notes);
    }

    public synchronized List<Problem> warned() {
        return List.copyOf(warnings);
    }

    private void add(Set<Problem> kept, Problem remark) {
        if (kept.size() < MOST && kept.add(remark) && file != null) details.add(remark, file);
    }
}
