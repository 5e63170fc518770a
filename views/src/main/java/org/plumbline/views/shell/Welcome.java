package org.plumbline.views.shell;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The first steps in a workspace: data, and then an index of it. */
final class Welcome {
    private Welcome() {}

    static Node page(Desk desk, Actions actions) {
        StackPane page = Ui.id("welcome", new StackPane());
        Ui.watch(
                desk.state(),
                state -> page.getChildren()
                        .setAll(Ui.styled(state.hasData() ? withoutIndex(actions) : empty(desk, actions), "notice")));
        return page;
    }

    static VBox empty(Desk desk, Actions actions) {
        Button demo = Ui.styled(Ui.button("load-demo", "Load the demo", desk::loadDemo), "accent");
        Button morning = Ui.button("load-morning", "Load it with a day to close", desk::loadDemoMorning);
        List.of(demo, morning).forEach(button -> button.disableProperty().bind(desk.tasks.busy()));
        return Ui.column(
                Ui.label("This workspace is empty", "title"),
                Ui.paragraph(
                        "Import prices, FX, rates and events as you receive them, or drop the files on this window."
                                + " The demo fills it with synthetic data for all " + BuiltIns.IDS.size() + " indices.",
                        "muted"),
                Ui.row(
                        demo,
                        morning,
                        Ui.button("notice-import", "Import files", Feather.UPLOAD, actions::importFiles)));
    }

    private static VBox withoutIndex(Actions actions) {
        return Ui.column(
                Ui.label("Make an index of your data", "title"),
                Ui.paragraph(
                        "Your files are stored, and Data shows what they hold. A plain basket needs only closes. The other templates, and the built-in indices on the left, each say what more they need.",
                        "muted"),
                Ui.row(
                        Ui.styled(Ui.button("welcome-basket", "Make a plain basket…", actions::plainBasket), "accent"),
                        Ui.button("welcome-define", "Define an index…", Feather.PLUS, actions::define),
                        Ui.button("notice-import", "Import more files", Feather.UPLOAD, actions::importFiles)));
    }
}
