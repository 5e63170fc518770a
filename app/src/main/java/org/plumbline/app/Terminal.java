package org.plumbline.app;

import java.io.PrintWriter;
import java.util.List;
import org.plumbline.data.Csv;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;

/** Standard output for results; standard error for remarks and, on a terminal, a line of progress. */
final class Terminal implements Progress {
    private static final long NANOS_BETWEEN_UPDATES = 200_000_000;

    final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private long lastUpdate = System.nanoTime();
    private int shownLength;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** A table on standard output, with its header written. */
    Csv table(String header) {
        endProgress();
        Csv csv = new Csv(out, ',');
        csv.row(List.of(header.split(",")));
        return csv;
    }

    synchronized void say(String line) {
        endProgress();
        err.println(line);
    }

    void warn(String text) {
        say("warning: " + text);
    }

    void note(String text) {
        say("note: " + text);
    }

    @Override
    public synchronized void report(String task, double fraction) {
        if (!interactive || System.nanoTime() - lastUpdate < NANOS_BETWEEN_UPDATES) return;
        lastUpdate = System.nanoTime();
        endProgress();
        String line = (task.length() > 70 ? task.substring(0, 70) : task)
                + (fraction < 0 ? "..." : " " + Decimals.percent(fraction, 0));
        shownLength = line.length();
        err.print(line);
        err.flush();
    }

    synchronized void endProgress() {
        if (shownLength > 0) {
            err.print("\r" + " ".repeat(shownLength) + "\r");
            err.flush();
        }
        shownLength = 0;
    }
}
