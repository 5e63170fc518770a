package org.plumbline.views.definition;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.internal.readings.NewerReading;
import org.plumbline.model.Words;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Says that an index has a newer reading of its guideline, shows what that would change, and adopts it on record. */
public final class ReadingDialog {
    /** The form keeps its size while its figures change. */
    private static final int HEIGHT_OF_EFFECT = 170;

    private ReadingDialog() {}

    /** For above the index's screens. It can be put away until the window is next opened. */
    public static Node banner(Desk desk, Stage stage) {
        ObjectProperty<Optional<NewerReading>> newer = new SimpleObjectProperty<>(Optional.empty());
        Set<String> putAway = new HashSet<>();
        Runnable refresh = () -> {
            Catalog catalog = desk.latest().get().catalog();
            newer.set(catalog.find(desk.index().get())
                    .filter(id ->
                            !putAway.contains(id) && desk.publication().get().isEmpty())
                    .flatMap(id -> NewerReading.of(catalog, id)));
        };
        Stream.<ObservableValue<?>>of(desk.index(), desk.latest(), desk.publication())
                .forEach(source -> source.addListener((property, before, now) -> refresh.run()));
        refresh.run();
        Button see = Ui.button(
                "see-reading", "See what it changes…", () -> newer.get().ifPresent(found -> show(desk, stage, found)));
        Button later = Ui.button("reading-later", "Not now", () -> {
            putAway.add(desk.index().get());
            refresh.run();
        });
        ObservableValue<String> text =
                newer.map(found -> found.map(ReadingDialog::headline).orElse(""));
        return Ui.shownIf(
                newer.map(Optional::isPresent),
                Ui.styled(
                        Ui.row(
                                Ui.id("reading-banner", Ui.grow(Ui.paragraph(text))),
                                Ui.styled(see, "small"),
                                Ui.styled(later, "small")),
                        "banner"));
    }

    private static String headline(NewerReading newer) {
        return "There is a newer reading of "
                + (newer.builtIn().equals(newer.index())
                        ? "this index's guideline"
                        : newer.builtIn() + ", which this index extends")
                + ". These levels follow revision " + newer.revision() + " until you adopt revision " + newer.latest()
                + ".";
    }

    private static void show(Desk desk, Stage stage, NewerReading newer) {
        ReadingModel model =
                new ReadingModel(desk, newer, AmendDialog.lastClose(desk).plusDays(1));
        ToggleGroup when = new ToggleGroup();
        RadioButton dated = Ui.id("reading-dated", new RadioButton("As an amendment, from"));
        RadioButton whole = Ui.id("reading-whole", new RadioButton("From the start"));
        when.getToggles().addAll(dated, whole);
        dated.setSelected(true);
        model.fromTheStart.bind(whole.selectedProperty());
        DatePicker day = Ui.datePicker("reading-from", model.day);
        day.disableProperty().bind(model.fromTheStart);

        VBox changes = new VBox(6);
        newer.changes()
                .forEach(change ->
                        changes.getChildren().add(Ui.paragraph(change.what() + " " + change.why(), "callout")));
        ScrollPane effect = Ui.scrolling(new VBox(
                6,
                Ui.id("reading-effect", Ui.paragraph(model.effect)),
                Ui.id("reading-doubts", Ui.paragraph(model.doubts, "warning-box"))));
        effect.setMinHeight(HEIGHT_OF_EFFECT);
        effect.setPrefHeight(HEIGHT_OF_EFFECT);
        List<String> family = model.family();
        FormDialog.show(
                stage,
                "Revision " + newer.latest() + " of " + newer.index(),
                "Adopt",
                model::adopt,
                changes,
                Ui.row(dated, day, Ui.spacer(), whole),
                Ui.shownIf(
                        new SimpleBooleanProperty(!family.isEmpty()),
                        Ui.check("reading-family", "Also " + Words.some(family, 5), model.withFamily)),
                Ui.captioned("What it does to the levels", effect),
                Ui.formRow(
                        Ui.captioned("Approved by", PersonButton.create("by", desk)),
                        Ui.grow(Ui.captioned(
                                "Reason",
                                Ui.styled(
                                        Ui.field("reading-reason", "Such as the committee's minutes", model.reason),
                                        "first-field")))));
    }
}
