package org.plumbline.views.importing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.views.parts.Ui;

/** The boxes in which the user says how the selected file is read: one for each option, and one for each field. */
final class OptionBoxes {
    private static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "ISO-8859-15",
            "x-MacRoman",
            "IBM850",
            "Shift_JIS");

    final FlowPane options = new FlowPane(8, 4);
    final FlowPane mapping = new FlowPane(8, 4);
    private final ImportModel model;

    OptionBoxes(ImportModel model) {
        this.model = model;
    }

    void clear() {
        options.getChildren().clear();
        mapping.getChildren().clear();
    }

    void show(Preview table) {
        options.getChildren()
                .setAll(
                        choice(
                                Option.KIND,
                                Kind.ofFiles().stream().map(Kind::toString).toList(),
                                Objects.toString(table.kind(), "")),
                        choice(Option.SHEET, table.sheets(), table.sheet()),
                        choice(Option.DATES, List.of("day-first", "month-first"), table.dateForm()),
                        choice(Option.DECIMAL, List.of("point", "comma"), table.numberForm()),
                        text(Option.ID, ""),
                        choice(Option.COLUMN, table.header(), ""),
                        text(Option.BASE, ""),
                        text(Option.FILL, "currency=USD"),
                        text(Option.WHERE, "Series=EQ"),
                        choice(Option.CLOSES, List.of("as-traded", "split-adjusted"), ""),
                        text(Option.ZONE, "Europe/Berlin"),
                        choice(Option.ENCODING, ENCODINGS, ""));
        mapping.getChildren()
                .setAll(model.fields().stream()
                        .map(field -> columnChoice(field, table))
                        .toList());
    }

    /** Puts the cursor in a flag's box. The fields have boxes only once the kind is known, so until then that is the Kind box. */
    void goTo(Term flag) {
        Stream.of(
                        Flags.isMapping(flag)
                                ? mapping.lookup("#map-" + Flags.field(flag))
                                : options.lookup("#option-" + flag.name()),
                        mapping.lookup(".combo-box"),
                        options.lookup("#" + id(Option.KIND)))
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(box -> {
                    box.requestFocus();
                    if (box instanceof ComboBox<?> list) list.show();
                });
    }

    private static String id(Option option) {
        return "option-" + Words.key(option);
    }

    private Node columnChoice(String field, Preview table) {
        String current =
                model.options().mapping().getOrDefault(field, table.mapping().getOrDefault(field, ""));
        return box("map-" + field, field, table.header(), current, "None", header -> model.map(field, header), 104);
    }

    private Node choice(Option option, List<String> items, String detected) {
        Node box = box(
                id(option),
                ImportVoice.caption(option),
                items,
                model.options().get(option),
                detected.isEmpty() ? "Automatic" : "Auto: " + detected,
                value -> model.set(option, value),
                186);
        box.setDisable(items.isEmpty());
        return box;
    }

    private static Node box(
            String id,
            String caption,
            List<String> items,
            String current,
            String blank,
            Consumer<String> change,
            double width) {
        StringProperty value = new SimpleStringProperty(current);
        ComboBox<String> box = Ui.wide(
                width,
                Ui.choice(
                        id,
                        Stream.concat(Stream.of(""), items.stream()).toList(),
                        value,
                        item -> item.isEmpty() ? blank : item));
        // Not while the list is open: each change reads the file again, and the arrow keys only pass over items.
        InvalidationListener chosen = property -> {
            if (!box.isShowing() && !current.equals(box.getValue())) change.accept(box.getValue());
        };
        box.valueProperty().addListener((property, before, now) -> chosen.invalidated(property));
        box.showingProperty().addListener(chosen);
        return Ui.captioned(caption, box);
    }

    private Node text(Option option, String example) {
        TextField field = Ui.wide(186, Ui.id(id(option), new TextField(model.pairs(option))));
        Optional<Preview> owner = model.selected.get();
        field.setOnAction(event -> model.setPairs(option, field.getText()));
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && model.selected.get().equals(owner)) model.setPairs(option, field.getText());
        });
        return Ui.captioned(ImportVoice.caption(option) + (example.isEmpty() ? "" : ", as " + example), field);
    }
}
