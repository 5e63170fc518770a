package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

/** The Events screen in the real window. Alpha pays 10 on 2012-05-03 and closes at 90. */
class EventsScreenTest extends Driven {
    private void openCompanies(View view) throws TimeoutException {
        open("SFWUSG", view, workspace -> Samples.load(workspace, Samples.companies(folder)));
    }

    @Test
    void anEventShowsItsPricesAndItsEffectAndLeadsToItsForms() throws TimeoutException {
        openCompanies(View.OVERVIEW);
        click("#to-events");
        assertThat(row("#events", 0)).startsWith("2012-05-03", "Alpha (A)", "Dividend", "10 USD per share", "90.00");
        assertThat(text("#event-prices")).contains("Cum price 100.00 USD", "Close 90.00 USD (0.00%)");
        assertThat(texts("#event-effects")).contains("SFWUSG", "2.000000000", "1.900000000", "50.000%", "47.368%");
        click("#cancel-event");
        assertThat(lookup("#send-form").queryButton().getText()).isEqualTo("Withdraw the event");
    }

    @Test
    void aMemberIsRemovedFromAListInItsForm() throws TimeoutException {
        openCompanies(View.EVENTS);
        click("#change-list");
        interact(() -> lookup("#member-joins").<Boolean>queryComboBox().setValue(false));
        enter("#member-instrument", "B (Beta)");
        assertThat(text("#member-outlook")).contains("From 2012-05-07 the list has 2 members.");
        enter("#member-reason", "The vendor's notice");
        click("#send-form");
        assertThat(row("#events", 0)).startsWith("2012-05-07", "Beta (B)", "List change", "Leaves the list GBS_US");
    }

    @Test
    void anEmptyWorkspaceSaysWhereEventsComeFrom() throws TimeoutException {
        open("SFWUSG", View.EVENTS, workspace -> {});
        assertThat(texts("#no-events")).contains("There are no events yet");
    }
}
