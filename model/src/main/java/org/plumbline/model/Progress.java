package org.plumbline.model;

/** Lets long work say how far it is, and be cancelled by flag: an interrupt would close the store's file. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing, and never cancels the work. */
    Progress NONE = (task, fraction) -> {};

    /**
     * Called now and then, from any thread.
     *
     * @param fraction from 0 to 1, or negative when unknown
     * @throws java.util.concurrent.CancellationException to stop the work
     */
    void report(String task, double fraction);
}
