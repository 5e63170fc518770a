package org.plumbline.views.shell;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.State;
import org.plumbline.data.definition.Wording;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.views.View;
import org.plumbline.views.definition.ReadingDialog;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Calculation;
import org.plumbline.views.session.Desk;

/** The selected index and day with the stepping buttons, and below them whatever every screen must be read with. */
final class Header {
    private Header() {}

    static Node create(Desk desk, Actions actions) {
        Label id = Ui.id("index-id", Ui.label("", "title"));
        id.textProperty().bind(desk.index());
        Label name = Ui.styled(new Label(), "muted");
        Runnable rename = () -> name.setText(desk.state()
                .get()
                .settings(desk.index().get())
                .on(desk.date().get().orElse(LocalDate.MAX))
                .text("name"));
        Ui.watch(desk.index(), index -> rename.run());
        desk.date().addListener((property, before, now) -> rename.run());
        desk.state().addListener((property, before, now) -> rename.run());
        DatePicker date = Ui.datePicker("date");
        Ui.watch(desk.date(), selected -> date.setValue(selected.orElse(null)));
        date.valueProperty().addListener((property, before, picked) -> {
            if (picked == null || desk.date().get().equals(Optional.of(picked))) return;
            desk.select(picked);
            // A day without a level gives way to the last one before it.
            Platform.runLater(() -> date.setValue(desk.date().get().orElse(null)));
        });
        HBox stepping = new HBox(
                2,
                Ui.iconButton(
                        "previous-rebalance",
                        Feather.SKIP_BACK,
                        "Last rebalance (Alt+Shift+Left)",
                        () -> desk.stepTo(-1, Run::rebalances)),
                Ui.iconButton("previous-day", Feather.CHEVRON_LEFT, "Previous day (Alt+Left)", () -> desk.stepDays(-1)),
                date,
                Ui.iconButton("next-day", Feather.CHEVRON_RIGHT, "Next day (Alt+Right)", () -> desk.stepDays(1)),
                Ui.iconButton(
                        "next-rebalance",
                        Feather.SKIP_FORWARD,
                        "Next rebalance (Alt+Shift+Right)",
                        () -> desk.stepTo(1, Run::rebalances)));
        stepping.setAlignment(Pos.CENTER);
        stepping.disableProperty().bind(desk.date().map(Optional::isEmpty));
        Label backTested = Ui.id(
                "back-tested",
                Ui.shownIf(
                        desk.day()
                                .map(day -> day.flatMap(shown -> desk.run()
                                                .filter(run ->
                                                        run.definition().life().isBackTested(shown.date())))
                                        .isPresent()),
                        Ui.label("Back-tested", "chip")));
        HBox bar = Ui.styled(
                Ui.row(
                        id,
                        name,
                        Ui.spacer(),
                        synthetic(desk),
                        backTested,
                        HeaderLevel.create(desk),
                        stepping,
                        Ui.button("import", "Import", Feather.UPLOAD, actions::importFiles),
                        Ui.button("report", "Report", Feather.FILE_TEXT, actions::report)),
                "header");

        return new VBox(
                bar,
                ReadingDialog.banner(desk, actions.stage()),
                banner(
                        "what-if-banner",
                        desk.whatIf()
                                .map(changes ->
                                        changes.isEmpty() ? "" : "What-if, stored nowhere: " + Wording.pairs(changes)),
                        Ui.button("end-what-if", "Back to the definition", () -> desk.tryOut(Map.of()))),
                publicationBanner(desk),
                Ui.paragraph(
                        desk.notAsPublished.map(text ->
                                text.isEmpty() ? "" : Words.capital(text) + " These screens show the recalculation."),
                        "problem"),
                banner(
                        "stopped-banner",
                        desk.calculation()
                                .map(result -> result.filter(shown -> shown.run() != null)
                                        .map(Calculation::problem)
                                        .orElse("")),
                        Ui.button("stopped-needs", "What it needs…", actions::needs),
                        Ui.button("import-missing", "Import files", actions::importFiles)));
    }

    /** Of a screen about the whole workspace, which names no index and no day. */
    static Node ofWorkspace(Desk desk, Actions actions, View screen) {
        return Ui.styled(
                Ui.row(
                        Ui.id("screen-title", Ui.label(screen.title(), "title")),
                        Ui.spacer(),
                        synthetic(desk),
                        Ui.button("import", "Import", Feather.UPLOAD, actions::importFiles)),
                "header");
    }

    /** It shows while the screens are as they stood at an earlier publication. */
    static Node publicationBanner(Desk desk) {
        return banner(
                "publication-banner",
                desk.publication()
                        .map(shown -> shown.map(made -> "As it stood at publication " + made.number() + " of "
                                        + Formats.moment(made.at()) + ", on import " + made.importNumber()
                                        + ".")
                                .orElse("")),
                Ui.button("end-publication", "Back to today", () -> desk.reproduce(null)));
    }

    private static Label synthetic(Desk desk) {
        return Ui.id(
                "synthetic",
                Ui.shownIf(desk.state().map(State::isSynthetic), Ui.label("Synthetic data", "chip", "caution")));
    }

    private static Node banner(String id, ObservableValue<String> text, Button... actions) {
        Label label = Ui.id(id, Ui.grow(Ui.paragraph(text)));
        HBox row = Ui.row(label);
        for (Button action : actions) row.getChildren().add(Ui.styled(action, "small"));
        return Ui.shownIf(label.visibleProperty(), Ui.styled(row, "banner"));
    }
}
