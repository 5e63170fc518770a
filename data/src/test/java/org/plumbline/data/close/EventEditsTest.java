package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.events.Announcement;
import org.plumbline.data.internal.events.CloseFit;
import org.plumbline.data.internal.events.EventEdits;
import org.plumbline.data.internal.events.EventFindings;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Source;
import org.plumbline.model.market.internal.EventDetails;

/** PAIR holds half a share each of A and B, both at 100 on Monday. */
class EventEditsTest extends Closing {
    private static final String DIVIDEND = "ex_date,id,amount,pay_date,event_id\n" + TUESDAY + ",A,2,2024-02-01,EV7\n";
    private Importer importer;
    private EventEdits edits;

    @BeforeEach
    void publishMonday() {
        publishPair();
        importer = workspace.importer("Ann");
        edits = new EventEdits(importer);
    }

    private static Announcement action(String date, EventType type, double ratio, double price, String other) {
        return new Announcement(
                "A",
                new CorporateEvent(
                        Days.of(LocalDate.parse(date)), type, price, "", ratio, NONE, other, Source.BUILT_IN),
                EventDetails.NONE);
    }

    private static Announcement split(String date, double ratio) {
        return action(date, EventType.SPLIT, ratio, NONE, "");
    }

    private CorporateEvent stored(int position) {
        return workspace.state().data().events("A").get(position);
    }

    /** Returns what its one entry in the audit trail says. */
    private String store(ImportPlan plan) {
        int entries = workspace.auditTrail().size();
        importer.store(plan, "Notice", Progress.NONE);
        assertThat(workspace.auditTrail()).hasSize(entries + 1);
        return workspace.auditTrail().get(entries).summary().replaceFirst("^Import \\d+: ", "");
    }

    private void undoLast() {
        store(importer.undo(workspace.state().data().imports().last(), Progress.NONE));
    }

    @Test
    void anEventIsAddedAndChangedInWords() {
        load(closes("A", TUESDAY, 25), closes("B", TUESDAY, 100));
        assertThat(store(edits.add(split(TUESDAY, 5))))
                .isEqualTo("Added the split of A, 5 new shares for 1, on 2024-01-09. Reason: Notice");
        // 2.5 × 25 + 50.
        assertThat(run("PAIR").level(1)).isCloseTo(112.5, within(1e-6));
        assertThat(store(edits.change("A", stored(0), split(TUESDAY, 4))))
                .startsWith("Changed the split of A, 5 new shares for 1, of 2024-01-09 to 4 new shares for 1.");
        assertThat(run("PAIR").level(1)).isCloseTo(100, within(1e-6));
    }

    @Test
    void aMoveTakesThePayDateAndTheIdAlongAndIsUndoneAsOne() {
        load(DIVIDEND);
        List<String> before = export(Kind.DIVIDENDS);
        assertThat(store(edits.move("A", stored(0), LocalDate.parse(WEDNESDAY))))
                .startsWith("Moved the dividend of A, 2 USD per share, from 2024-01-09 to 2024-01-10.");
        assertThat(export(Kind.DIVIDENDS)).containsExactly(WEDNESDAY + ",A,2,,regular,2024-02-01,EV7");
        undoLast();
        assertThat(export(Kind.DIVIDENDS)).isEqualTo(before);
    }

    @Test
    void theVendorsFileBringsBackNeitherAMovedNorACancelledEvent() {
        load(DIVIDEND);
        store(edits.move("A", stored(0), LocalDate.parse(WEDNESDAY)));
        assertThat(load(DIVIDEND).setAside()).isEqualTo(1);
        assertThat(export(Kind.DIVIDENDS)).singleElement().asString().startsWith(WEDNESDAY);
        assertThat(store(edits.cancel("A", stored(0)))).startsWith("Cancelled the dividend of A");
        load(DIVIDEND, DIVIDEND.replace(TUESDAY, WEDNESDAY));
        assertThat(export(Kind.DIVIDENDS)).isEmpty();
    }

    @Test
    void anotherKindOrChildTakesTheOldRowAway() {
        load(DIVIDEND);
        store(edits.change("A", stored(0), action(TUESDAY, EventType.SPIN_OFF, 1, 20, "B")));
        assertThat(export(Kind.DIVIDENDS)).isEmpty();
        store(edits.change("A", stored(0), action(TUESDAY, EventType.SPIN_OFF, 1, 20, "C")));
        store(edits.move("A", stored(0), LocalDate.parse(WEDNESDAY)));
        assertThat(export(Kind.ACTIONS)).containsExactly(WEDNESDAY + ",A,spin_off,1,20,,C");
    }

    @Test
    void aPayDateThatIsClearedIsGone() {
        load(DIVIDEND);
        store(edits.change("A", stored(0), new Announcement("A", stored(0), EventDetails.NONE)));
        assertThat(export(Kind.DIVIDENDS)).containsExactly(TUESDAY + ",A,2,,regular");
    }

    @Test
    void nothingIsAddedOrMovedOntoAnotherEvent() {
        load(ACTIONS + TUESDAY + ",A,split,2,,,\n" + WEDNESDAY + ",A,split,3,,,\n");
        assertThatThrownBy(() -> edits.add(split(TUESDAY, 4)))
                .hasMessageContaining("A has a split on 2024-01-09 already: 2 new shares for 1");
        assertThatThrownBy(() -> edits.move("A", stored(0), LocalDate.parse(WEDNESDAY)))
                .hasMessageContaining("already: 3 new shares for 1");
    }

    @Test
    void whatSomeoneElseStoredMeanwhileIsNotOverwritten() {
        ImportPlan adding = edits.add(split(TUESDAY, 4));
        load(ACTIONS + TUESDAY + ",A,split,2,,,\n");
        assertThatThrownBy(() -> store(adding)).hasMessageContaining("already");
        ImportPlan cancelling = edits.cancel("A", stored(0));
        load(ACTIONS + TUESDAY + ",A,split,3,,,\n");
        assertThatThrownBy(() -> store(cancelling)).hasMessageContaining("in the meantime");
        assertThat(stored(0).ratio()).isEqualTo(3);
    }

    @Test
    void anEditMeetsTheChecksOfARowAndNeedsAReason() {
        assertThatThrownBy(() -> edits.add(action(TUESDAY, EventType.BUYBACK, 1.5, 110, "")))
                .hasMessageContaining("below 1");
        assertThatThrownBy(() -> importer.store(edits.add(split(TUESDAY, 2)), " ", Progress.NONE))
                .hasMessageContaining("reason");
    }

    @Test
    void theCommandInATwinsFindingAndAReplacementBothKeepTheLaterRow() {
        load(DIVIDEND.replace(TUESDAY, WEDNESDAY));
        load(DIVIDEND);
        assertThat(EventFindings.of(workspace.state(), "A", LocalDate.parse(TUESDAY)))
                .singleElement()
                .asString()
                .contains("plumbline withdraw dividends A regular --date 2024-01-10");
        assertThat(store(edits.replace("A", stored(0), stored(1))))
                .contains("Withdrew the dividend of A", "of 2024-01-10, which is replaced by");
        assertThat(export(Kind.DIVIDENDS)).singleElement().asString().startsWith(TUESDAY);
    }

    @Test
    void cancellingAPublishedEventSaysWhatItRestates() {
        load(closes("A", TUESDAY, 50), closes("B", TUESDAY, 100), ACTIONS + TUESDAY + ",A,split,2,,,\n");
        close(TUESDAY, "PAIR");
        assertThat(importer.impact(edits.cancel("A", stored(0)), Progress.NONE).summary())
                .isEqualTo("1 published level of PAIR would change.");
    }

    @Test
    void whoeverMovedAnEventOffADayMayNotCloseIt() {
        workspace.dailyClose().setPolicy(new Policy(false, true), "Committee");
        load(closes("A", TUESDAY, 100), closes("B", TUESDAY, 100), DIVIDEND);
        store(edits.move("A", stored(0), LocalDate.parse(WEDNESDAY)));
        assertThat(Breach.names(board(TUESDAY, "Ann", "PAIR").standings().get(0).breaches()))
                .isEqualTo("same_person");
        assertThat(checks(TUESDAY, "PAIR")).isEmpty();
    }

    @Test
    void theCloseSuggestsAUsualRatioOnlyIfThatFitsBetter() {
        load(closes("A", TUESDAY, 25.8));
        CloseFit fit = CloseFit.of(importer.preview(edits.add(split(TUESDAY, 5))), "A", LocalDate.parse(TUESDAY));
        assertThat(fit.theoretical()).isCloseTo(20, within(1e-9));
        assertThat(fit.gap()).isCloseTo(0.29, within(1e-9));
        assertThat(fit.betterRatio(5)).hasValue(4);
        assertThat(new CloseFit(100, 25, 25.8).betterRatio(4)).isEmpty();
        assertThat(new CloseFit(100, 10, 1010).betterRatio(10)).hasValue(0.1);
        assertThat(new CloseFit(100, 50, 101).betterRatio(2)).isEmpty();
    }
}
