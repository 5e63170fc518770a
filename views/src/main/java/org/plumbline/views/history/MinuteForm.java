package org.plumbline.views.history;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import org.controlsfx.control.CheckListView;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.internal.Minute;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;

/** The form that puts a minute on record. */
public final class MinuteForm {
    private final Desk desk;
    private final ObjectProperty<Minute.@Nullable About> about;
    private final ObjectProperty<@Nullable LocalDate> date;
    private final BooleanProperty isForAll = new SimpleBooleanProperty();
    private final CheckListView<String> indices;
    private final TextArea text = Ui.id("minute-text", Ui.styled(new TextArea(), "first-field"));

    private MinuteForm(Desk desk, List<String> ticked, Minute.@Nullable About kind) {
        this.desk = desk;
        about = new SimpleObjectProperty<>(kind);
        date = new SimpleObjectProperty<>(desk.workspace.minutes().today());
        List<String> tickedFirst = Stream.concat(ticked.stream(), desk.latest().get().catalog().ids().stream())
                .distinct()
                .toList();
        indices = Ui.id("minute-indices", new CheckListView<>(FXCollections.observableArrayList(tickedFirst)));
        ticked.forEach(indices.getCheckModel()::check);
    }

    /** No kind is chosen beforehand: a complaint that was stored as a review would silence the reminder for a year. */
    public static void ofChosenIndex(Desk desk, javafx.stage.Window owner) {
        new MinuteForm(desk, List.of(desk.index().get()), null).show(owner);
    }

    public static void ofReview(Desk desk, javafx.stage.Window owner, List<String> indices) {
        new MinuteForm(desk, indices, Minute.About.REVIEW).show(owner);
    }

    private void show(javafx.stage.Window owner) {
        ComboBox<Minute.About> kinds = Ui.choice(
                "minute-about",
                List.of(Minute.About.values()),
                about,
                kind -> kind == Minute.About.REVIEW ? "Review of the methodology" : Words.capital(Words.label(kind)));
        kinds.setPromptText("Choose one");
        text.setWrapText(true);
        text.setPrefRowCount(4);
        indices.setPrefHeight(170);
        indices.disableProperty().bind(isForAll);
        FormDialog.show(
                owner,
                "Record a minute",
                "Record",
                this::record,
                Ui.paragraph(
                        "It stays in the history of its indices, and the committee's reports quote it. It changes no level, and cannot be taken back.",
                        "callout"),
                Ui.formRow(
                        Ui.grow(Ui.captioned("About", kinds)),
                        Ui.captioned("Took place on", Ui.datePicker("minute-date", date)),
                        Ui.captioned("By", PersonButton.create("by", desk))),
                Ui.captioned("What was found, raised or agreed", text),
                Ui.check("minute-all", "For all indices", isForAll),
                indices);
    }

    private void record(Outcome outcome, Runnable then) {
        Minute.About kind = about.get();
        LocalDate day = date.get();
        String words = text.getText();
        List<String> named =
                isForAll.get() ? List.of() : List.copyOf(indices.getCheckModel().getCheckedItems());
        if (kind == null) outcome.problem.set(Problem.of(Fault.NOT_GIVEN, "choose what the minute is about."));
        else if (day == null) outcome.problem.set(Problem.of(Fault.NOT_GIVEN, "give the day that it took place."));
        else if (named.isEmpty() && !isForAll.get())
            outcome.problem.set(Problem.of(Fault.NOT_GIVEN, "tick at least one index, or “For all indices”."));
        else
            outcome.store(
                    desk,
                    "Recording the minute",
                    progress -> desk.workspace.minutes().add(named, kind, day, desk.person.name(), words),
                    then);
    }
}
