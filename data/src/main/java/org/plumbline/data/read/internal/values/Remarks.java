package org.plumbline.data.read.internal.values;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.model.internal.problem.Problem;

/** The notes and warnings about files that can be read, each once. Any thread may add to it. */
public final class Remarks {
    private static final int MOST = 500;

    private final Set<Problem> notes = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    /** Says what was assumed or passed over. */
    public synchronized void note(Problem note) {
        if (notes.size() < MOST) notes.add(note);
    }

    /** Says what may well make a number wrong. */
    public synchronized void warn(Problem warning) {
        if (warnings.size() < MOST) warnings.add(warning);
    }

    public void note(String text) {
        note(Problem.ofProse(text));
    }

    public void warn(String text) {
        warn(Problem.ofProse(text));
    }

    public synchronized List<Problem> noted() {
        return List.copyOf(notes);
    }

    public synchronized List<Problem> warned() {
        return List.copyOf(warnings);
    }

    public List<String> notes() {
        return Problem.texts(noted());
    }

    public List<String> warnings() {
        return Problem.texts(warned());
    }
}
