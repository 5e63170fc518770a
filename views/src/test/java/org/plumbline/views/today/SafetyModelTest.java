package org.plumbline.views.today;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.plumbline.data.close.Policy;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.session.Safekeeping;

class SafetyModelTest extends AtDesk {
    @Test
    void itAsksForABackupUntilOneIsMade() {
        publish("SFWUSP", FRIDAY);
        SafetyModel model = new SafetyModel(show("SFWUSP", View.TODAY));
        assertThat(model.reminder.get()).startsWith("No backup");
        assertThat(model.losses.get()).isEmpty();
        willSaveAs("by-hand.plumbline");
        new Safekeeping(desk).backUp();
        assertThat(model.reminder.get()).isEmpty();
    }

    @Test
    void itFollowsTheFolderInWhichClosesKeepBackups() {
        SafetyModel model = new SafetyModel(show("SFWUSP", View.TODAY));
        assertThat(model.folder.get()).isEmpty();
        String backups = folder.resolve("backups").toString();
        workspace.dailyClose().setControls(new Policy(false, false), backups, "tester");
        desk.notice(workspace.state());
        assertThat(model.folder.get()).isEqualTo(backups);
    }
}
