package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.Workspace;
import org.plumbline.model.Progress;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Tasks;

/** A desk for view models, without a window or threads: all work is done at once. The figures are those of {@link Samples}. */
public abstract class AtDesk {
    protected static final LocalDate WEDNESDAY = LocalDate.of(2012, 5, 2);
    protected static final LocalDate THURSDAY = LocalDate.of(2012, 5, 3);
    protected static final LocalDate FRIDAY = LocalDate.of(2012, 5, 4);

    @TempDir
    protected Path folder;

    protected final Samples.ScriptedDialogs dialogs = new Samples.ScriptedDialogs();
    protected Workspace workspace;
    protected Desk desk;

    /** Stores the three companies as import 1. */
    @BeforeEach
    protected void openWorkspace() {
        workspace = Workspace.open(folder.resolve("workspace"));
        Samples.load(workspace, Samples.companies(folder));
    }

    @AfterEach
    protected void closeWorkspace() {
        workspace.close();
        assertThat(dialogs.refused).isEmpty();
    }

    /** Opens the desk on an index's last day, and on a screen. */
    protected Desk show(String index, View view) {
        Tasks atOnce = new Tasks(Runnable::run, Runnable::run, failure -> {
            throw new AssertionError(failure);
        });
        desk = new Desk(workspace, atOnce, dialogs, index, null);
        desk.view.set(view);
        return desk;
    }

    /** Imports a file. A desk that is open takes it in. */
    protected void load(String content) {
        Samples.load(workspace, Samples.write(folder.resolve("more.csv"), content));
        if (desk != null) desk.reproduce(null);
    }

    /** Makes a file the answer to the next file chooser. */
    protected void willChoose(String name, String content) {
        dialogs.answers.add(Samples.write(folder.resolve(name), content));
    }

    /** Gives the next question of where to save its answer. */
    protected Path willSaveAs(String name) {
        dialogs.answers.add(folder.resolve(name));
        return folder.resolve(name);
    }

    protected void publish(String index, LocalDate to) {
        workspace.oversight().publish(index, to, "tester", "", Progress.NONE);
    }

    protected double level() {
        return desk.day().get().orElseThrow().level();
    }
}
