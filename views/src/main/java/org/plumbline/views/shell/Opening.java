package org.plumbline.views.shell;

import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.plumbline.data.Patience;
import org.plumbline.data.State;
import org.plumbline.data.UserPreferences;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.internal.Damaged;
import org.plumbline.views.Place;
import org.plumbline.views.View;

/** A workspace being read for the first frame. It needs no JavaFX, so it can begin while the toolkit starts. */
public final class Opening {
    final Place place;
    private final String preferred;
    private final CompletableFuture<Opened> result;
    private String waiting = "";
    private Consumer<String> whileWaiting = text -> {};

    /** {@code index} is empty if none was asked for and none is in use. */
    record Opened(Workspace workspace, State state, String index, View view, List<String> losses) {}

    public Opening(Place place, UserPreferences preferences) {
        this.place = place;
        this.preferred = Objects.requireNonNullElse(place.index(), preferences.get("index", ""));
        result = CompletableFuture.supplyAsync(this::load, work -> {
            Thread thread = new Thread(work, "Plumbline opening");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Hears, from any thread, why the workspace must be waited for, now and at every later wait. */
    synchronized void whileWaiting(Consumer<String> listener) {
        whileWaiting = listener;
        if (!waiting.isEmpty()) listener.accept(waiting);
    }

    /** Empty while it is under way, and if it failed. */
    Optional<Opened> now() {
        return result.isDone() && !result.isCompletedExceptionally() ? Optional.of(result.join()) : Optional.empty();
    }

    /** Whether it has failed in a way that a salvage may help with. */
    boolean isDamaged() {
        return result.handle((opened, failure) -> failure != null && failure.getCause() instanceof Damaged)
                .getNow(false);
    }

    Opened await() {
        try {
            return result.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private synchronized void sayWaiting(String text) {
        waiting = text;
        whileWaiting.accept(text);
    }

    private Opened load() {
        Workspace workspace = Workspace.open(
                place.workspace(),
                Clock.system(ZoneId.systemDefault()),
                new Patience(Patience.USUAL.limit(), this::sayWaiting));
        try {
            State state = workspace.state();
            DataPresence presence = DataPresence.of(workspace, state);
            String index = place.index() != null
                    ? preferred
                    : presence.first(preferred).orElse("");
            if (state.catalog().ids().contains(index)) state.catalog().definition(index);
            return new Opened(
                    workspace,
                    state,
                    index,
                    firstView(presence, index),
                    workspace.losses().unseen());
        } catch (RuntimeException failure) {
            workspace.close();
            throw failure;
        }
    }

    private View firstView(DataPresence presence, String index) {
        View asked = place.view();
        if (asked != null) return asked;
        if (place.index() == null && !presence.published().isEmpty()) return View.TODAY;
        return index.isEmpty() ? View.START : View.OVERVIEW;
    }
}
