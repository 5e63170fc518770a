package org.plumbline.views.definition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.definition.Key;
import org.plumbline.data.definition.Wording;
import org.plumbline.model.Words;
import org.plumbline.views.parts.Ui;

/** The sections of a {@link FormModel}, with a search and a way to add a screen, a ranking or a component. */
public final class FormPane {
    private static final double LABEL_WIDTH = 150;

    private FormPane() {}

    /** {@code beside} stands next to the search. */
    public static VBox create(FormModel model, Node... beside) {
        StringProperty search = new SimpleStringProperty("");
        VBox sections = Ui.styled(new VBox(14), "form");
        Ui.watch(
                model.sections,
                all -> sections.getChildren()
                        .setAll(all.stream()
                                .map(section -> section(model, section, search))
                                .toList()));
        HBox top = Ui.row(Ui.grow(Ui.search("key-search", search)));
        top.getChildren().addAll(beside);
        ScrollPane scrolling = Ui.grow(Ui.id("definition", Ui.scrolling(sections)));
        scrolling.setMinHeight(80);
        return Ui.page(top, scrolling, adding(model, search));
    }

    private static Node adding(FormModel model, StringProperty search) {
        ObjectProperty<FormModel.Addition> kind = new SimpleObjectProperty<>(FormModel.Addition.SCREEN);
        ObservableList<FormModel.Addition> kinds = FXCollections.observableArrayList();
        Ui.watch(model.edits, count -> {
            List<FormModel.Addition> allowed = Arrays.stream(FormModel.Addition.values())
                    .filter(model::allows)
                    .toList();
            if (allowed.equals(kinds)) return;
            kinds.setAll(allowed);
            allowed.stream().findFirst().ifPresent(kind::set);
        });
        StringProperty name = new SimpleStringProperty("");
        StringProperty problem = new SimpleStringProperty("");
        Runnable add = () -> {
            problem.set(model.add(kind.get(), name.get()));
            if (!problem.get().isEmpty()) return;
            // The search brings the new section into view.
            search.set(Words.label(kind.get()) + " " + name.get().strip());
            name.set("");
        };
        TextField field = Ui.grow(Ui.field("addition-name", "Its name or id", name));
        field.setOnAction(event -> add.run());
        return Ui.shownIf(
                Bindings.isNotEmpty(kinds),
                Ui.column(
                        Ui.row(
                                Ui.wide(
                                        130,
                                        Ui.choice("addition", kinds, kind, each -> Words.capital(Words.label(each)))),
                                field,
                                Ui.button("add-section", "Add", Feather.PLUS, add)),
                        Ui.paragraph(problem, "problem")));
    }

    private static Node section(FormModel model, FormModel.Section section, StringProperty search) {
        HBox heading = Ui.row(Ui.heading(section.title()), Ui.spacer());
        if (!section.member().isEmpty())
            heading.getChildren()
                    .add(Ui.styled(
                            Ui.button(
                                    "remove-" + section.member().replace('.', '-'),
                                    "Remove",
                                    () -> model.remove(section)),
                            "small",
                            "flat"));
        VBox box = new VBox(6, Ui.styled(heading, "form-heading"));
        List<BooleanBinding> shown = new ArrayList<>();
        for (FormModel.Field field : section.fields()) {
            String words =
                    (section.title() + " " + field.wording().label() + " " + field.name()).toLowerCase(Locale.ROOT);
            BooleanBinding visible = field.applies()
                    .and(Bindings.createBooleanBinding(
                            () -> words.contains(search.get().strip().toLowerCase(Locale.ROOT)), search));
            VBox holder = Ui.shownIf(visible, new VBox());
            // Most keys never apply to one index, so a row is built when it is first shown.
            Ui.watch(visible, now -> {
                if (now && holder.getChildren().isEmpty()) holder.getChildren().add(row(model, field));
            });
            box.getChildren().add(holder);
            shown.add(visible);
        }
        return Ui.shownIf(
                Bindings.createBooleanBinding(
                        () -> shown.stream().anyMatch(BooleanBinding::get), shown.toArray(Observable[]::new)),
                box);
    }

    private static Node row(FormModel model, FormModel.Field field) {
        Control control = Ui.grow(control(model, field));
        control.setMaxWidth(Double.MAX_VALUE);
        control.setMinWidth(80);
        Ui.watch(
                field.text(),
                text -> control.pseudoClassStateChanged(PseudoClass.getPseudoClass("changed"), field.isChanged()));
        Ui.watch(
                field.problem(),
                problem -> control.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), !problem.isEmpty()));
        Label label = Ui.wide(LABEL_WIDTH, new Label(field.wording().label()));
        label.setLabelFor(control);
        VBox below = new VBox(
                Ui.id(control.getId() + "-problem", Ui.paragraph(field.problem(), "field-problem")),
                Ui.paragraph(field.wording().meaning(), "caption"));
        below.setPadding(new Insets(0, 0, 0, LABEL_WIDTH + 9));
        return new VBox(
                1, Ui.row(label, control, Ui.wide(44, Ui.label(field.wording().unit(), "muted"))), below);
    }

    private static Control control(FormModel model, FormModel.Field field) {
        String id = "key-" + field.name().replace('.', '-');
        Wording wording = field.wording();
        List<String> choices = wording.key().type() == Key.Type.FLAG ? List.of("true", "false") : model.choices(field);
        if (!choices.isEmpty()) {
            boolean optional =
                    wording.key().fallback().isEmpty() && field.name().contains(".");
            ComboBox<String> box = Ui.choice(
                    id,
                    Stream.concat(optional ? Stream.of("") : Stream.empty(), choices.stream())
                            .toList(),
                    field.text(),
                    wording::choice);
            if (wording.key().type() != Key.Type.FLAG) box.setOnShowing(event -> offer(box, model.choices(field)));
            return box;
        }
        if (!field.suggestions().isEmpty())
            return Ui.suggesting(id, field.suggestions(), field.text(), wording::choice);
        return Ui.field(id, wording.key().type() == Key.Type.DATE ? "yyyy-mm-dd" : "", field.text());
    }

    /** The formula may have changed since the list was made. Replacing all its items would clear the choice. */
    private static void offer(ComboBox<String> box, List<String> choices) {
        box.getItems().removeIf(item -> !item.isEmpty() && !choices.contains(item));
        choices.stream().filter(choice -> !box.getItems().contains(choice)).forEach(box.getItems()::add);
    }
}
