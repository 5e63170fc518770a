package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.views.events.EventForms;
import org.plumbline.views.session.Desk;

/** SFWUSP holds 1 Alpha at 90 and 1 Beta at 100 with a divisor of 2, and is published at 95 on Friday 2012-05-04. */
class EventFormsTest extends Driven {
    private static final LocalDate MONDAY = LocalDate.of(2012, 5, 7);
    private int clicks;

    private void openWith(double closeOfBeta, String... files) throws TimeoutException {
        open(null, null, workspace -> {
            Samples.load(workspace, Samples.companies(folder));
            workspace.oversight().publish("SFWUSP", LocalDate.of(2012, 5, 4), "tester", "", Progress.NONE);
            Samples.load(
                    workspace,
                    Samples.write(
                            folder.resolve("next.csv"),
                            "date,id,close\n2012-05-07,A,90\n2012-05-07,B," + closeOfBeta + "\n"));
            for (String content : files) Samples.load(workspace, Samples.write(folder.resolve("events.csv"), content));
        });
    }

    @Override
    void click(String query) {
        clicks++;
        super.click(query);
    }

    @Override
    void click(Node node) {
        clicks++;
        super.click(node);
    }

    /** Types where the keyboard is, without a click. */
    private void typeInto(String field, String text) {
        interact(() -> {
            TextInputControl input = lookup(field).queryTextInputControl();
            assertThat(input.getScene().getFocusOwner()).isSameAs(input);
            input.replaceSelection(text);
        });
    }

    private Desk desk() {
        return window.desk().orElseThrow();
    }

    private List<CorporateEvent> eventsOfBeta() {
        return desk().workspace.state().data().events("B");
    }

    private void setDate(LocalDate date) {
        interact(() -> lookup("#event-date").queryAs(DatePicker.class).setValue(date));
    }

    @Test
    void aSplitWithTheWrongRatioIsMendedFromTodayInFourClicks() throws TimeoutException {
        openWith(25.5);
        push(KeyCode.CONTROL, KeyCode.K);
        enter("#finder", "add an event");
        push(KeyCode.ENTER);
        typeInto("#event-instrument", "Beta");
        setDate(MONDAY);
        enter("#event-given", "5");
        enter("#event-per", "1");
        assertThat(text("#event-words")).isEqualTo("Split of Beta on 2012-05-07: 5 new shares for 1");
        assertThat(text("#event-findings")).contains("25.5 is +27.50% from the theoretical price of 20");
        enter("#event-reason", "Announcement");
        click("#send-form");
        // (90 + 5 × 25.5) / 2.
        assertThat(row("#today-indices", 0)).contains("108.75", "Held");

        clicks = 0;
        click(onUi(() -> lookup("#causes").lookup(".table-row-cell").<Node>query()));
        assertThat(text("#cause .accent")).isEqualTo("Change the split…");
        click("#cause .accent");
        click("The close fits 4 for 1");
        assertThat(row("#event-effects", 0)).contains("1.000000", "4.000000");
        typeInto("#event-reason", "The announcement says 4");
        click("#send-form");

        assertThat(clicks).isEqualTo(4);
        // (90 + 4 × 25.5) / 2.
        assertThat(row("#today-indices", 0)).contains("96.00", "Ready");
        assertThat(desk().workspace.state().data().closes("B").valueOn(Days.of(MONDAY)))
                .isEqualTo(25.5);
    }

    @Test
    void aDividendThatCountsTwiceIsReplacedByTheOneStoredLast() throws TimeoutException {
        openWith(
                99,
                "ex_date,id,amount,type\n2012-05-07,B,1,regular\n",
                "ex_date,id,amount,type\n2012-05-07,B,1,special\n");
        assertThat(text("#cause .accent")).isEqualTo("One replaces the other…");
        click("#cause .accent");
        assertThat(text("#event-words")).startsWith("Special dividend of Beta");
        click("#keep-older");
        assertThat(text("#event-words")).startsWith("Dividend of Beta");
        enter("#event-reason", "Sent twice");
        click("#send-form");
        assertThat(eventsOfBeta()).extracting(CorporateEvent::type).containsExactly(EventType.REGULAR_DIVIDEND);
    }

    @Test
    void aFindingOfTheOtherBasisOpensTheFormAtThatChoice() throws TimeoutException {
        // Per share of the cum-day, (100 − 4) / 2 = 48. As stored, 100 / 2 − 4 = 46.
        openWith(48, "ex_date,id,action,ratio,price,other_id\n2012-05-07,B,split,2,,\n2012-05-07,B,spin_off,1,4,C\n");
        interact(() -> desk().places.open("B", MONDAY));
        click("Change the spin-off…");
        assertThat(onUi(() -> lookup("#event-basis")
                        .query()
                        .getScene()
                        .getFocusOwner()
                        .getId()))
                .isEqualTo("event-basis-ex");
        click("before that day's split");
        assertThat(text("#event-findings")).isEmpty();
        enter("#event-reason", "Prospectus");
        click("#send-form");
        CorporateEvent spinOff = eventsOfBeta().stream()
                .filter(event -> event.type() == EventType.SPIN_OFF)
                .findFirst()
                .orElseThrow();
        assertThat(desk().workspace.state().data().details("B", spinOff).onCumBasis())
                .isTrue();
    }

    @Test
    void anEventIsMovedAndCancelled() throws TimeoutException {
        openWith(100, "ex_date,id,action,ratio\n2012-05-07,B,split,2\n");
        interact(() -> new EventForms(desk(), stage).move("B", eventsOfBeta().get(0)));
        setDate(MONDAY.plusDays(1));
        enter("#event-reason", "Postponed");
        click("#send-form");
        assertThat(eventsOfBeta()).extracting(CorporateEvent::day).containsExactly(Days.of(MONDAY) + 1);
        interact(() -> new EventForms(desk(), stage).cancel("B", eventsOfBeta().get(0)));
        enter("#event-reason", "Called off");
        click("#send-form");
        assertThat(eventsOfBeta()).isEmpty();
    }

    @Test
    void aDividendThatStopsTheIndexLeadsToItsForm() throws TimeoutException {
        openWith(99, "ex_date,id,amount,type\n2012-05-07,B,100,special\n");
        assertThat(text("#cause .accent")).isEqualTo("Change the event…");
        click("#cause .accent");
        enter("#event-amount", "1");
        enter("#event-reason", "It is in cents");
        click("#send-form");
        assertThat(row("#today-indices", 0)).contains("Ready");
    }
}
