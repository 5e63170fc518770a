package org.plumbline.views.today;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.Workspace;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.WindowVoice;

/** What Today says about the safety of the records. Each text is empty while all is well. */
public final class SafetyModel {
    public final StringProperty reminder = new SimpleStringProperty("");
    public final StringProperty losses = new SimpleStringProperty("");

    /** Where each close keeps a backup; empty for nowhere. */
    public final StringProperty folder = new SimpleStringProperty("");

    private record Found(String reminder, List<String> losses, String folder) {
        static Found in(Workspace workspace) {
            return new Found(
                    workspace.backups().reminder().map(WindowVoice::sentence).orElse(""),
                    workspace.losses().sinceLastPublication(),
                    workspace.backups().folder());
        }
    }

    SafetyModel(Desk desk) {
        // A week passes with nothing stored, so every visit to Today looks again.
        desk.follow(View.TODAY, () -> look(desk), desk.latest(), desk.backupsTried, desk.view);
    }

    private void look(Desk desk) {
        desk.tasks.run(
                this,
                "Looking for backups",
                progress -> Found.in(desk.workspace),
                found -> {
                    reminder.set(found.reminder());
                    losses.set(Problems.behind(found.losses()).text());
                    folder.set(found.folder());
                },
                problems -> reminder.set(problems.text()));
    }
}
