package org.plumbline.views.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.Workspace;
import org.plumbline.views.Samples;

/** The desk while the store moves under it. Work is done at once, but its results wait until the test delivers them. */
class DeskTest {
    private static final LocalDate FRIDAY = LocalDate.of(2012, 5, 4);
    private static final LocalDate MONDAY = LocalDate.of(2012, 5, 7);

    @TempDir
    Path folder;

    private final Deque<Runnable> results = new ArrayDeque<>();
    private Workspace workspace;
    private Desk desk;

    @BeforeEach
    void open() {
        workspace = Workspace.open(folder.resolve("workspace"));
        Samples.load(workspace, Samples.companies(folder));
        Tasks tasks = new Tasks(Runnable::run, results::add, failure -> {
            throw new AssertionError(failure);
        });
        desk = new Desk(workspace, tasks, new Samples.ScriptedDialogs(), "SFWUSP", null);
        deliver();
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    @Test
    void anImportFromElsewhereLeavesTheUserAtTheSameDay() {
        importMonday();
        desk.notice(workspace.state());
        deliver();
        assertThat(desk.run().orElseThrow().lastDate()).isEqualTo(MONDAY);
        assertThat(desk.date().get()).contains(FRIDAY);
    }

    @Test
    void theWindowsOwnImportMovesToTheLastDayEvenIfTheWatchSeesItFirst() {
        desk.store("Importing", progress -> importMonday(), () -> {}, problems -> {});
        desk.notice(workspace.state());
        deliver();
        assertThat(desk.date().get()).contains(MONDAY);
    }

    @Test
    void othersAreNoticedAgainAfterAStoreThatFailed() {
        desk.store(
                "Importing",
                progress -> {
                    throw new CancellationException();
                },
                () -> {},
                problems -> {});
        deliver();
        importMonday();
        desk.notice(workspace.state());
        deliver();
        assertThat(desk.run().orElseThrow().lastDate()).isEqualTo(MONDAY);
    }

    private String importMonday() {
        Samples.load(
                workspace,
                Samples.write(folder.resolve("next.csv"), "date,id,close\n2012-05-07,A,90\n2012-05-07,B,102\n"));
        return "It is stored.";
    }

    private void deliver() {
        while (!results.isEmpty()) results.remove().run();
    }
}
