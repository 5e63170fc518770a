package org.plumbline.model.working.internal;

import org.plumbline.model.internal.problem.Phrase;

/**
 * A step's label as data.
 *
 * @param name stays the same from day to day, while the dates and figures in the words change
 */
public record Caption(Phrase words, String name, Subject subject) {
    public Caption about(Subject newSubject) {
        return new Caption(words, name, newSubject);
    }

    /** Finds the same step again in another day's working. */
    public String key() {
        return name + " " + subject.id();
    }
}
