package org.plumbline.views.shell;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.plumbline.data.State;
import org.plumbline.model.Refusal;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Problems;

/** Looks every second whether another process has stored something. It takes no turn at the store unless one has. */
final class Watch implements AutoCloseable {
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "Plumbline watch");
        thread.setDaemon(true);
        return thread;
    });
    private final Future<?> looking;
    private final Desk desk;
    private Problems told = Problems.NONE;
    private volatile boolean closed;

    Watch(Desk desk) {
        this.desk = desk;
        looking = timer.scheduleWithFixedDelay(this::look, 1, 1, TimeUnit.SECONDS);
    }

    /** It does not interrupt: that would close the store's file. */
    @Override
    public void close() {
        closed = true;
        looking.cancel(false);
        timer.shutdown();
    }

    private void look() {
        try {
            State now = desk.workspace.state();
            told = Problems.NONE;
            Platform.runLater(() -> {
                if (!closed) desk.notice(now);
            });
        } catch (Refusal refusal) {
            Problems now = Problems.of(refusal);
            if (!now.equals(told)) Platform.runLater(() -> desk.dialogs.inform(now.text()));
            told = now;
        }
    }
}
