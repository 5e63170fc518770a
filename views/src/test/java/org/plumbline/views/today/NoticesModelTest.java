package org.plumbline.views.today;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.plumbline.data.UserPreferences;
import org.plumbline.data.life.internal.Announcements;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;

class NoticesModelTest extends AtDesk {
    @Test
    void aNoticeIsDueUntilTheCloseThatSendsItAndCanBeSaved() {
        publish("SFWUSG", THURSDAY);
        show("SFWUSG", View.TODAY);
        TodayModel today = new TodayModel(desk, new UserPreferences(folder.resolve("preferences")), FRIDAY);
        NoticesModel model = new NoticesModel(desk, today.board);
        assertThat(model.title.get()).isEqualTo("Notices (0)");

        load("date,index,decision,reason\n2012-05-08,SFWUSG,market_disruption,Storm\n");
        assertThat(model.title.get()).isEqualTo("Notices (1 due)");
        Path saved = willSaveAs("notice.txt");
        model.save();
        assertThat(saved).content().contains("Market disruption", "2012-05-08", "Storm");

        publish("SFWUSG", FRIDAY);
        desk.reproduce(null);
        assertThat(model.notices.get()).extracting(Announcements.Due::isOut).containsExactly(true);
        assertThat(model.title.get()).isEqualTo("Notices (1)");
    }
}
