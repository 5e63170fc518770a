package org.plumbline.views;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.testfx.util.WaitForAsyncUtils;

/** Asks JavaFX's thread, and waits for it by frames and conditions. */
final class UiThread {
    /** It only ends a test that hangs. No wait is expected to come near it, however busy the machine is. */
    static final Duration CEILING = Duration.ofMinutes(5);

    private UiThread() {}

    /** Also throws what JavaFX's thread has left uncaught since the last question. */
    static <T> T ask(Callable<T> question) {
        return resultOf(WaitForAsyncUtils.asyncFx(question));
    }

    static void run(Runnable action) {
        resultOf(WaitForAsyncUtils.asyncFx(action));
    }

    /** Asks after each frame. */
    static void await(String what, Callable<Boolean> condition) {
        long began = System.nanoTime();
        do {
            if (System.nanoTime() - began > CEILING.toNanos()) throw new AssertionError("It never happened: " + what);
            awaitFrame();
        } while (!ask(condition));
    }

    /** Returns once the events that are queued now are handled, and the windows have been styled and laid out. */
    static void awaitFrame() {
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        run(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                // A timer runs at the start of a frame, before its layout.
                Platform.runLater(() -> laidOut.complete(true));
            }
        }.start());
        resultOf(laidOut);
    }

    private static <T> T resultOf(Future<T> future) {
        try {
            return WaitForAsyncUtils.waitFor(CEILING.toSeconds(), TimeUnit.SECONDS, future);
        } catch (TimeoutException hung) {
            throw new AssertionError("JavaFX's thread does not answer", hung);
        }
    }
}
