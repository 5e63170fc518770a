package org.plumbline.views.whatif;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.definition.Key;
import org.plumbline.model.Days;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.Span;
import org.plumbline.views.parts.TimeChart;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The definition in a property sheet, beside both level paths and their difference. */
public final class WhatIfScreen {
    private WhatIfScreen() {}

    public static Node create(Desk desk, Stage stage) {
        WhatIfModel model = new WhatIfModel(desk);
        PropertySheet sheet = Ui.grow(Ui.id("definition", new PropertySheet()));
        sheet.setModeSwitcherVisible(false);
        sheet.setSearchBoxVisible(false);
        sheet.setMinHeight(80);
        sheet.setPropertyEditorFactory(item -> new Editor(((Item) item).entry(), model::compare));
        Ui.watch(
                model.entries,
                entries ->
                        sheet.getItems().setAll(entries.stream().map(Item::new).toList()));
        StringProperty search = new SimpleStringProperty("");
        sheet.titleFilter().bind(search);
        VBox form = Ui.page(
                Ui.row(
                        Ui.grow(Ui.search("key-search", search)),
                        Ui.label("Changes hold from"),
                        Ui.optionalDatePicker("what-if-from", "the start", model.from)),
                sheet,
                Ui.row(
                        Ui.grow(Ui.field("new-key", "Another key, such as screens.cheap.figure", model.newKey)),
                        Ui.button("add-key", "Add", model::addKey)),
                Ui.row(
                        Ui.styled(Ui.button("compare-what-if", "Compare", model::compare), "accent"),
                        Ui.button("apply-what-if", "Show on every screen", model::apply),
                        Ui.spacer(),
                        Ui.button("reset-what-if", "Reset", model::reset)));

        ObjectProperty<Span> span = new SimpleObjectProperty<>(Span.ALL);
        TimeChart difference = Ui.shownIf(
                model.difference.isNotEqualTo(Plot.EMPTY),
                new TimeChart("what-if-difference", desk, model.difference, span));
        Button workbook = Ui.button("save-study", "Workbook", Feather.DOWNLOAD, model::saveStudy);
        workbook.disableProperty().bind(model.study.map(Optional::isEmpty));
        Button amend = Ui.button("amend", "Amend…", () -> {
            if (model.changes().isEmpty())
                model.outcome.problem.set("Change a key first: an amendment is made of the keys that differ.");
            else
                AmendDialog.show(
                        desk,
                        stage,
                        model.from.get() != null
                                ? model.from.get()
                                : Days.date(Math.max(
                                                0, desk.state().get().data().lastClose()))
                                        .plusDays(1),
                        model.changes(),
                        model::reset);
        });
        HBox save = Ui.formRow(
                Ui.captioned("Id", Ui.wide(120, Ui.field("new-id", "MYINDEX", model.newId))),
                Ui.grow(Ui.captioned("Name", Ui.field("new-name", "", model.newName))),
                Ui.button("save-index", "Save as a new index", model::save),
                workbook,
                amend);
        return Ui.split(
                0.44,
                form,
                Ui.page(
                        Ui.id("what-if-sentence", Ui.paragraph(model.sentence, "callout")),
                        Ui.id("what-if-problem", Ui.paragraph(model.outcome.problem, "problem")),
                        new TimeChart("what-if-levels", desk, model.levels, span),
                        difference,
                        StudyTable.create(desk, model.study),
                        save));
    }

    private record Item(WhatIfModel.Entry entry) implements PropertySheet.Item {
        @Override
        public Class<?> getType() {
            return String.class;
        }

        @Override
        public String getCategory() {
            return "";
        }

        @Override
        public String getName() {
            return entry.name();
        }

        @Override
        public String getDescription() {
            return entry.key().meaning().replace("`", "");
        }

        @Override
        public Object getValue() {
            return entry.value().get();
        }

        @Override
        public void setValue(Object value) {
            entry.value().set(value.toString());
        }

        @Override
        public Optional<ObservableValue<?>> getObservableValue() {
            return Optional.empty();
        }
    }

    /** A list for a key with choices, and else a text field. A changed one is tinted. */
    private static final class Editor implements PropertyEditor<String> {
        private final WhatIfModel.Entry entry;
        private final Control control;

        Editor(WhatIfModel.Entry entry, Runnable compare) {
            this.entry = entry;
            String id = "key-" + entry.name().replace('.', '-');
            List<String> choices = entry.key().type() == Key.Type.FLAG
                    ? List.of("true", "false")
                    : entry.key().choices();
            control = choices.isEmpty()
                    ? Ui.field(id, "", entry.value())
                    : Ui.choice(id, choices, entry.value(), choice -> choice);
            control.addEventHandler(ActionEvent.ACTION, event -> compare.run());
            Ui.watch(
                    entry.value(),
                    value -> control.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("changed"),
                            !value.strip().equals(entry.original())));
        }

        @Override
        public Node getEditor() {
            return control;
        }

        @Override
        public String getValue() {
            return entry.value().get();
        }

        @Override
        public void setValue(String value) {
            entry.value().set(value);
        }
    }
}
