package org.plumbline.views.starting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.internal.starting.NewInstrument;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.views.AtDesk;
import org.plumbline.views.Samples;
import org.plumbline.views.View;
import org.plumbline.views.importing.ImportModel;

/** Naming series, registering them and weighing them, without the window. A, B and C are registered already. */
class StartingModelsTest extends AtDesk {
    private static final String ONE_SERIES = "Date,Close\n2012-05-02,10\n";

    @BeforeEach
    void openDesk() {
        show("SFWUSG", View.OVERVIEW);
    }

    @Test
    void eachOfSeveralFilesIsNamedAfterItselfUnlessTheUserSaysOtherwise() {
        ImportModel model = new ImportModel(desk);
        model.add(List.of(
                Samples.write(folder.resolve("ONE.csv"), ONE_SERIES),
                Samples.write(folder.resolve("TWO.L.csv"), ONE_SERIES)));
        assertThat(model.tables.get()).extracting(model::seriesId).containsExactly("ONE", "TWO.L");
        model.set(ReadOptions.Option.ID, "");
        assertThat(model.canStore.get()).isFalse();
        model.set(ReadOptions.Option.ID, "UNO");
        assertThat(model.proposals.get()).startsWith("Named after their files: TWO.L.");
        model.store(() -> {});
        assertThat(model.newIds()).containsExactly("TWO.L", "UNO");

        ImportModel next = new ImportModel(desk);
        next.add(List.of(
                Samples.write(folder.resolve("more.csv"), "date,id,close\n2012-05-03,UNO,11\n2012-05-03,NEW,1\n")));
        next.store(() -> {});
        assertThat(next.newIds()).containsExactly("NEW");
    }

    @Test
    void aGuessNeverPutsClosesUnderAnInstrumentThatExists() {
        ImportModel model = new ImportModel(desk);
        model.add(List.of(Samples.write(folder.resolve("daily_A.csv"), ONE_SERIES)));
        assertThat(model.problems.get()).contains("does not say whose");
        model.add(List.of(Samples.write(folder.resolve("B.csv"), ONE_SERIES)));
        assertThat(model.tables.get()).extracting(model::seriesId).containsExactly("", "B");
    }

    @Test
    void manyRowsAreSetAtOnceAndWhatWasProposedStays() {
        load("date,id,close\n2012-05-02,P,1\n2012-05-02,Q,1\n2012-05-02,R.L,100\n");
        RegisterModel model = new RegisterModel(desk, id -> true);
        assertThat(model.rows)
                .extracting(row -> row.basis.get())
                .containsExactly(
                        "Choose it: neither the file nor the id says.",
                        "Choose it: neither the file nor the id says.",
                        "Proposed from .L: most shares in London are in pence.");
        model.store(ids -> {});
        assertThat(model.outcome.problem.get()).contains("currency is chosen for P, Q");

        model.setExchanges("XNYS", false);
        model.rows.get(1).exchange.set("XPAR");
        assertThat(model.rows).extracting(row -> row.currency.get()).containsExactly("USD", "EUR", "GBp");
        model.rows.get(0).ticked.set(false);
        model.store(ids -> {});
        assertThat(NewInstrument.ids(workspace.state().data())).containsExactly("P");
        assertThat(workspace
                        .state()
                        .data()
                        .instruments()
                        .find("R.L")
                        .orElseThrow()
                        .attribute("exchange"))
                .isEqualTo("XLON");
    }

    @Test
    void aBasketKeepsWhatWasTypedWhileMoreIsRegisteredAndSavesOnlyWhatIsSound() {
        load("date,id,close\n2012-05-02,P,1\n");
        BasketModel model = new BasketModel(desk, Set.of());
        assertThat(model.unregistered.get()).contains("P.");
        model.tickShown(false);
        assertThat(model.canSave.get()).isFalse();
        model.rows.get(0).weight.set("12,5");
        assertThat(model.outcome.problem.get()).contains("is no number");
        model.rows.get(0).weight.set("25%");
        assertThat(model.outcome.problem.get()).contains("add up to 25%");

        load("id,currency\nP,USD\n");
        assertThat(model.rows.stream().filter(row -> row.ticked.get()))
                .extracting(row -> row.priced.id() + " " + row.share.get())
                .containsExactly("A 25.00%", "P 75.00%");
        model.id.set("SRET");
        assertThat(model.canSave.get()).isFalse();
        model.id.set("mine");
        model.save(() -> {});
        assertThat(workspace.state().settings("MINE").toToml())
                .contains("components.P.weight = 0.75", "currency = \"USD\"");
    }

    @Test
    void choosingPenceForClosesThatAreLabelledAsPoundsSaysThatTheyAreConverted() {
        load("date,id,close,currency\n2012-05-02,R.L,130,GBP\n");
        RegisterModel model = new RegisterModel(desk, id -> true);
        RegisterModel.Row row = model.rows.get(0);
        assertThat(row.basis.get()).contains("are in pence. Check the close.");
        row.currency.set("GBp");
        assertThat(row.basis.get()).isEqualTo("Its file says GBP, so a close of 1 will be converted to 100 GBp.");
        model.store(ids -> {});
        assertThat(workspace.state().data().closes("R.L").value(0)).isEqualTo(13_000);
    }
}
