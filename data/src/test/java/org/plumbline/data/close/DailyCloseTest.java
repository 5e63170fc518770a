package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;

class DailyCloseTest extends Closing {
    @Test
    void oneEntryPublishesAllThatAreReadyAndAFailingVariantStopsNoOther() {
        publishPair();
        workspace.define("price.toml", "id = \"PRICE\"\nextends = \"PAIR\"\nreturn = \"price\"");
        workspace.define("net.toml", "id = \"NET\"\nextends = \"PAIR\"\nreturn = \"net\"");
        load(closes("A", TUESDAY, 98), closes("B", TUESDAY, 100), "ex_date,id,amount\n2024-01-09,A,2\n");
        int entries = workspace.auditTrail().size();
        DailyClose.Closed closed = close(TUESDAY, "PAIR", "PRICE", "NET");
        assertThat(closed.board().standings())
                .extracting(Standing::index, Standing::status)
                .containsExactly(
                        tuple("NET", Standing.Status.FAILED),
                        tuple("PAIR", Standing.Status.PUBLISHED),
                        tuple("PRICE", Standing.Status.PUBLISHED));
        assertThat(workspace.auditTrail()).hasSize(entries + 1);
        try (Workspace other = Workspace.open(workspace.folder())) {
            assertThat(Stream.of("PAIR", "PRICE")
                            .map(index -> other.oversight()
                                    .published(other.state(), index)
                                    .lastEntry()
                                    .getValue()
                                    .level()))
                    .containsExactly(100.0, 99.0);
        }
        assertThat(close(TUESDAY).publications()).isEmpty();
    }

    @Test
    void aHeldIndexGoesOutOnlyWithAReasonWhichStaysBesideItsChecks() {
        publishPair();
        load(closes("A", TUESDAY, 100));
        assertThat(close(TUESDAY).publications()).isEmpty();
        assertThatThrownBy(() ->
                        workspace.dailyClose().close(board(TUESDAY, "closer"), Set.of("PAIR"), " ", Progress.NONE))
                .hasMessageContaining("needs a reason");
        Publication made =
                accept(board(TUESDAY, "closer"), "pair").publications().get(0);
        assertThat(made.reason()).isEqualTo("Confirmed");
        assertThat(workspace.oversight().unmetChecks(made))
                .extracting(Breach::check, Breach::ids)
                .containsExactly(tuple(Check.MISSING_CLOSES, List.of("B")));
    }

    @Test
    void aBoardThatHasMovedIsCheckedAgainAndAnAcceptanceCoversOnlyWhatWasSeen() {
        publishPair();
        load(closes("A", TUESDAY, 100));
        Board held = board(TUESDAY, "closer");
        load(closes("B", TUESDAY, 100));
        Board ready = board(TUESDAY, "closer");
        correct("someone", TUESDAY, "A", "130");
        assertThat(workspace
                        .dailyClose()
                        .close(ready, Set.of(), "", Progress.NONE)
                        .publications())
                .isEmpty();
        assertThat(accept(held, "PAIR").board().standings().get(0).problem()).contains("checks have changed");
        assertThat(standing(TUESDAY).publishedTo()).contains(LocalDate.parse(MONDAY));
    }

    @Test
    void aCorrectionHoldsADayThatIsPublishedAlready() {
        publishPair();
        load(closes("A", TUESDAY, 100), closes("B", TUESDAY, 100));
        close(TUESDAY);
        correct("someone", TUESDAY, "A", "102");
        assertThat(checks(TUESDAY)).isEqualTo("restates");
        accept(board(TUESDAY, "closer"), "PAIR");
        assertThat(standing(TUESDAY))
                .extracting(Standing::status, Standing::level)
                .containsExactly(Standing.Status.PUBLISHED, 101.0);
    }

    @Test
    void publishRecordsUnmetChecksAndRefusesOnceTheyAreEnforced() {
        publishPair();
        load(closes("A", TUESDAY, 100, 100));
        Publication made = workspace
                .oversight()
                .publish("PAIR", LocalDate.parse(TUESDAY), "tester", "", Progress.NONE)
                .orElseThrow();
        assertThat(Breach.names(workspace.oversight().unmetChecks(made))).isEqualTo("missing_closes");
        workspace.dailyClose().setPolicy(new Policy(true, false), "tester");
        assertThatThrownBy(() -> workspace
                        .oversight()
                        .publish("PAIR", LocalDate.parse(WEDNESDAY), "tester", "Even so", Progress.NONE))
                .hasMessageContaining("missing_closes on 2024-01-10")
                .hasMessageContaining("--accept PAIR");
    }

    @Test
    void aWeekendIsNoSessionAndAnEndedIndexDropsOut() {
        loadFund(100.1, 100.2);
        workspace.define("short.toml", "id = \"SHORT\"\nextends = \"SOLTVS1\"\nfinal = 2016-10-19");
        close("2016-10-19", "SHORT", "SOLTVS1");
        assertThat(board("2016-10-22", "closer").standings())
                .extracting(Standing::index, Standing::status)
                .containsExactly(tuple("SOLTVS1", Standing.Status.NO_SESSION));
    }

    @Test
    void comingRebalancesWeightFilesAndEventsAreListed() {
        defineBasket();
        load("ex_date,id,amount\n2024-02-14,A,1\n2024-02-15,A,2\n");
        assertThat(Upcoming.of(board("2024-01-31", "closer", "BASKET")))
                .extracting(item -> item.date().toString(), Upcoming::type, Upcoming::isUrgent)
                .containsExactly(
                        tuple("2024-01-25", Upcoming.Type.WEIGHT_FILE, true),
                        tuple("2024-02-01", Upcoming.Type.REBALANCE, false),
                        tuple("2024-02-14", Upcoming.Type.EVENT, false));
    }

    @Test
    void theDemosMorningHasOneHeldIndexWithItsCause() {
        workspace.loadDemoMorning(Progress.NONE);
        Board board = board("2026-06-30", "closer");
        assertThat(board.tally()).isEqualTo("38 ready, 1 held");
        assertThat(board.in(Standing.Status.HELD).get(0).breaches().get(0).ids())
                .containsExactly("GB00B5ZN1N88");
    }
}
