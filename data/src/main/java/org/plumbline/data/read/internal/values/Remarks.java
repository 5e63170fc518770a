package org.plumbline.data.read.internal.values;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a user is told about files that can be read, each thing once. Any thread may add to it. */
public final class Remarks {
    private static final int MOST = 500;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** What was assumed or passed over. */
    public synchronized void note(String text) {
        if (notes.size() < MOST) notes.add(text);
    }

    /** What may well make a number wrong. */
    public synchronized void warn(String text) {
        if (warnings.size() < MOST) warnings.add(text);
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
