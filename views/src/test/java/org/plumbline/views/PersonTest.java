package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.plumbline.data.UserPreferences;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.views.data.HoldForms;
import org.plumbline.views.session.Desk;

class PersonTest extends Driven {
    @Test
    void theFirstEntryAsksForTheNameAndLaterOnesUseIt() throws TimeoutException {
        openOnCompanies();
        assertThat(text("#person")).isEqualTo("Who is working?");
        assertThat(dialogs.timesAskedName).hasValue(0);

        dialogs.name = " Ann Lee ";
        holdOrRelease();
        holdOrRelease();
        assertThat(desk().workspace.auditTrail())
                .extracting(link -> link.action() + " by " + link.actor())
                .endsWith("hold by Ann Lee", "release by Ann Lee");
        assertThat(dialogs.timesAskedName).hasValue(1);
        assertThat(text("#person")).isEqualTo("Ann Lee");
        assertThat(preferences().get("person", "")).isEqualTo("Ann Lee");
    }

    @Test
    void withoutANameNothingIsStored() throws TimeoutException {
        openOnCompanies();
        dialogs.name = "";
        holdOrRelease();
        assertThat(desk().workspace.auditTrail()).extracting(AuditEntry::action).containsExactly("import");
    }

    @Test
    void theNameIsRememberedAndChangedInTheFrameAndTheTrailKeepsTheAccount() throws TimeoutException {
        UserPreferences earlier = preferences();
        earlier.set("person", "Ann");
        earlier.save();
        openOnCompanies();
        holdOrRelease();
        assertThat(dialogs.timesAskedName).hasValue(0);

        dialogs.name = "Bob";
        click("#person");
        holdOrRelease();
        click("#to-audit");
        assertThat(row("#audit-trail", 0)).contains("Bob", Workspace.user(), "Release");
        assertThat(row("#audit-trail", 1)).contains("Ann", Workspace.user(), "Hold");
    }

    private void openOnCompanies() throws TimeoutException {
        open("SFWUSG", View.OVERVIEW, workspace -> Samples.load(workspace, Samples.companies(folder)));
    }

    private void holdOrRelease() {
        interact(() -> new HoldForms(desk(), stage).holdOrRelease("SFWUSG"));
        enter("#hold-reason", "As agreed");
        click("#send-form");
    }

    private Desk desk() {
        return window.desk().orElseThrow();
    }

    private UserPreferences preferences() {
        return new UserPreferences(folder.resolve("window.properties"));
    }
}
