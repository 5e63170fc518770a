package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.formula.Run;
import org.plumbline.views.data.DataModel;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Tasks;

/** The view models, without a window or threads. The figures are those worked in {@link Samples}. */
class ViewModelsTest {
    @TempDir
    Path folder;

    private final Samples.ScriptedDialogs dialogs = new Samples.ScriptedDialogs();
    private Workspace workspace;
    private Desk desk;

    @BeforeEach
    void open() {
        workspace = Workspace.open(folder.resolve("workspace"));
        Samples.load(workspace, Samples.fund(folder));
        Samples.load(workspace, Samples.companies(folder));
        desk = new Desk(
                workspace,
                new Tasks(Runnable::run, Runnable::run, failure -> {
                    throw new AssertionError(failure);
                }),
                dialogs,
                "SOLTVS1",
                null);
    }

    @AfterEach
    void close() {
        workspace.close();
        assertThat(dialogs.refused).isEmpty();
    }

    @Test
    void theDeskStepsByDayAndRebalanceAndStopsAtTheEnds() {
        desk.select(LocalDate.of(2016, 10, 23));
        assertThat(desk.date().get()).contains(LocalDate.of(2016, 10, 21));
        desk.stepTo(1, Run::rebalances);
        assertThat(desk.date().get()).contains(LocalDate.of(2016, 10, 24));
        desk.stepDays(-99);
        assertThat(desk.day().get().orElseThrow().level()).isEqualTo(100);
    }

    @Test
    void aLateResultForAnEarlierSelectionIsDropped() {
        List<Runnable> waiting = new ArrayList<>();
        Tasks tasks = new Tasks(Runnable::run, waiting::add, Throwable::toString);
        List<String> shown = new ArrayList<>();
        tasks.run("lane", "", progress -> "earlier", shown::add, problems -> shown.add(problems.text()));
        tasks.run("lane", "", progress -> "later", shown::add, problems -> shown.add(problems.text()));
        Collections.reverse(waiting);
        waiting.forEach(Runnable::run);
        assertThat(shown).containsExactly("later");
        assertThat(tasks.busy().get()).isFalse();
    }

    @Test
    void cancelledWorkSaysSoAndAnUnexpectedErrorIsWordedForTheUser() {
        List<Runnable> waiting = new ArrayList<>();
        Tasks tasks = new Tasks(waiting::add, Runnable::run, failure -> "see the log");
        List<String> shown = new ArrayList<>();
        tasks.run("slow", "", progress -> "done", shown::add, problems -> shown.add(problems.text()));
        tasks.cancel();
        tasks.<String>run(
                "broken",
                "",
                progress -> {
                    throw new IllegalStateException();
                },
                shown::add,
                problems -> shown.add(problems.text()));
        waiting.forEach(Runnable::run);
        assertThat(shown).containsExactly("This was cancelled.", "See the log");
    }

    @Test
    void anIndexThatStopsIsShownUpToTheDayBefore() {
        workspace.enter(Kind.DIVIDENDS, Map.of("ex_date", "2012-05-04", "id", "B", "amount", "500"), "A fault");
        desk.reproduce(null);
        desk.select("SFWUSG");
        assertThat(desk.run().orElseThrow().lastDate()).isEqualTo("2012-05-03");
        assertThat(desk.calculation().get().orElseThrow().problem()).contains("stops on 2012-05-04");
    }

    @Test
    void aCorrectionStartsFromTheStoredRowAndKeepsItsHistory() {
        desk.view.set(View.DATA);
        DataModel model = new DataModel(desk);
        model.series.set(Optional.of(new SeriesKey(Kind.PRICES, "B", "close")));
        model.edit(model.versions.get().get(0));
        model.entry.get().get("close").set("101");
        model.correct();
        assertThat(model.correcting.problem.get()).contains("needs a reason");
        model.reason.set("Vendor notice");
        model.correct();
        model.correctionsOnly.set(true);
        assertThat(model.versions.get())
                .extracting(State.Version::value, State.Version::inForce)
                .containsExactly(tuple("101", true), tuple("100", false));
    }
}
