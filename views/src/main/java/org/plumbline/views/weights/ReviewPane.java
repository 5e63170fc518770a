package org.plumbline.views.weights;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.model.review.internal.Unmatched;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The review of a file: the rebalance that it is for, the file beside what it comes to, and the verdict's form. */
record ReviewPane(Desk desk, AgendaModel agenda, ReviewModel model, WeightForms forms) {
    Node create() {
        FileModel file = new FileModel(model);
        Consumer<Unmatched> matching = name -> forms.match(model, name);
        FileGrid grid = new FileGrid(file, matching);
        IntConsumer revealing = row -> {
            file.reading().flatMap(WeightReading::chosen).ifPresent(chosen -> file.showPage(chosen.page()));
            grid.reveal(row);
        };
        VBox left = new VBox(6, FilePane.create(model, file, grid));
        left.getChildren().add(new FindingsPane(desk, model, revealing, matching).create(left));
        // The button that had the focus may be gone, and the next control is the reviewer's name.
        model.fileName.addListener((property, before, now) -> Platform.runLater(grid::requestFocus));
        StackPane right = new StackPane(OutcomePane.create(desk, model));
        BooleanBinding isOpen = model.fileName.isNotEmpty();
        return Ui.page(
                toolbar(),
                cautions(),
                Ui.shownIf(
                        isOpen, Ui.grow(Ui.split(0.47, Ui.styled(left, "left-half"), Ui.styled(right, "right-half")))),
                Ui.shownIf(isOpen.not(), Ui.grow(invitation())),
                ProblemBox.of("agenda-problem", agenda.problem),
                ProblemBox.of("weight-problem", model.outcome.problem),
                Ui.shownIf(isOpen, verdictForm()));
    }

    private Node toolbar() {
        DatePicker received = Ui.optionalDatePicker("received", "", model.received);
        received.promptTextProperty()
                .bind(model.review.map(review -> review.map(open -> Objects.toString(open.received(), "Not known"))
                        .orElse("Today")));
        return Ui.formRow(
                Ui.button("choose-weights", "Choose a file…", Feather.FILE_TEXT, model::choose),
                Ui.captioned("Rebalance day", rebalances()),
                Ui.shownIf(
                        agenda.agenda.map(
                                known -> known.filter(Agenda::takesAnyDay).isPresent()),
                        Ui.captioned("Or any calculation day", Ui.datePicker("extraordinary-day", model.rebalanceDay))),
                Ui.captioned("Received", received),
                Ui.grow(banner()));
    }

    /** The list only shows the model's day. A change of its items or their statuses must not count as the user's choice. */
    private ComboBox<Optional<LocalDate>> rebalances() {
        ObjectProperty<Optional<LocalDate>> shown = new SimpleObjectProperty<>(Optional.empty());
        ComboBox<Optional<LocalDate>> box = Ui.choice(
                "rebalance-day",
                List.of(),
                shown,
                day -> day.map(date -> date
                                + agenda.on(date)
                                        .map(item -> " · " + ReviewWords.status(item))
                                        .orElse(""))
                        .orElse("As the file says"));
        BooleanProperty isFilling = new SimpleBooleanProperty();
        Runnable fill = () -> {
            isFilling.set(true);
            Optional<LocalDate> day = Optional.ofNullable(model.rebalanceDay.get());
            List<Optional<LocalDate>> days = Stream.concat(
                            Stream.of(Optional.<LocalDate>empty()),
                            Stream.concat(
                                            day.stream(),
                                            agenda.items.get().stream().map(Agenda.Item::rebalanceDay))
                                    .distinct()
                                    .sorted(Comparator.reverseOrder())
                                    .map(Optional::of))
                    .toList();
            if (!days.equals(box.getItems())) box.getItems().setAll(days);
            box.setValue(day);
            isFilling.set(false);
        };
        model.rebalanceDay.addListener((property, before, now) -> fill.run());
        Ui.watch(agenda.items, items -> {
            isFilling.set(true);
            box.setValue(null);
            box.getItems().clear();
            fill.run();
        });
        box.valueProperty().addListener((property, before, now) -> {
            if (!isFilling.get() && now != null) model.chooseDay(now.orElse(null));
        });
        box.getProperties().put("value", shown);
        return Ui.wide(196, box);
    }

    /** Says whether the file can be approved, and where its rebalance stands. */
    private Node banner() {
        StringProperty verdict = new SimpleStringProperty("");
        StringProperty standing = new SimpleStringProperty("");
        VBox box = Ui.styled(
                new VBox(
                        Ui.id("weight-verdict", Ui.paragraph(verdict, "strong")),
                        Ui.id("weight-standing", Ui.paragraph(standing, "caption"))),
                "verdict");
        onAnyChange(() -> {
            Optional<Review> review = model.review.get();
            List<LocalDate> days = model.rebalanceDays();
            verdict.set(review.map(ReviewWords::verdict)
                    .orElse(
                            days.isEmpty()
                                    ? "The file will be reviewed for the days that it names."
                                    : "The next file is for " + days.get(0) + "."));
            standing.set(
                    !model.inForce.get().isEmpty()
                            ? "This file is in force for " + ReviewWords.days(model.inForce.get()) + "."
                            : days.size() == 1
                                    ? agenda.on(days.get(0))
                                            .map(ReviewWords::standing)
                                            .orElse("")
                                    : "");
            box.getStyleClass().removeAll("fails", "warns", "passes");
            review.ifPresent(open -> box.getStyleClass()
                    .add(
                            !open.canBeApproved()
                                    ? "fails"
                                    : open.findings().isEmpty()
                                                    && open.impact().isNone()
                                                    && model.cautions().isEmpty()
                                            ? "passes"
                                            : "warns"));
        });
        box.setPrefWidth(200);
        return box;
    }

    private Node cautions() {
        VBox all = Ui.id("weight-cautions", new VBox(4));
        onAnyChange(() -> all.getChildren()
                .setAll(model.cautions().stream()
                        .map(caution -> Ui.styled(
                                Ui.row(
                                        Ui.grow(Ui.paragraph(caution.text(), "strong")),
                                        Ui.styled(
                                                Ui.button(
                                                        "heed-caution",
                                                        caution.remedy(),
                                                        () -> model.chooseDay(caution.instead())),
                                                "small")),
                                "finding",
                                "warns"))
                        .toList()));
        return Ui.shownIf(Bindings.isNotEmpty(all.getChildren()), all);
    }

    private void onAnyChange(Runnable refresh) {
        model.review.addListener((property, before, now) -> refresh.run());
        model.rebalanceDay.addListener((property, before, now) -> refresh.run());
        Ui.watch(agenda.agenda, now -> refresh.run());
    }

    /** In the file's place while none is open. */
    private Node invitation() {
        Node decided = Ui.shownIf(
                model.decided.map(Optional::isPresent),
                Ui.styled(
                        Ui.row(
                                Ui.grow(Ui.id(
                                        "weight-decided",
                                        Ui.paragraph(
                                                model.decided.map(last -> last.map(ReviewModel.Decided::text)
                                                        .orElse("")),
                                                "strong"))),
                                Ui.styled(
                                        Ui.button(
                                                "save-last-record",
                                                "Save the record…",
                                                Feather.DOWNLOAD,
                                                model::saveRecord),
                                        "accent")),
                        "verdict"));
        HBox buttons = Ui.row(
                Ui.button("invite-weights", "Choose a file…", Feather.FILE_TEXT, model::choose),
                Ui.button(
                        "invite-template",
                        "Blank template…",
                        Feather.DOWNLOAD,
                        () -> agenda.saveTemplate(model.rebalanceDay.get())),
                Ui.shownIf(
                        desk.index()
                                .map(index -> index.equals(BuiltIns.IDS.get(0))
                                        && desk.latest().get().isSynthetic()),
                        Ui.button("sample-weights", "Try a sample with faults", model::openSample)));
        buttons.setAlignment(Pos.CENTER);
        return Ui.column(
                decided,
                Ui.grow(Ui.styled(
                        Ui.column(
                                Ui.label("Drop the selection party's file here", "title"),
                                Ui.label(
                                        "A workbook, a text file, or the mail that it came in. Nothing is stored until you approve or reject it.",
                                        "muted"),
                                buttons),
                        "drop-zone")));
    }

    /** Enter submits nothing here: a reason may be meant for either verdict. */
    private Node verdictForm() {
        BooleanBinding waits = model.isCurrent.not().or(model.outcome.working);
        Button approve = Ui.styled(Ui.button("approve", "Approve", () -> model.decide(true)), "accent");
        approve.textProperty()
                .bind(model.review.map(
                        review -> "Approve" + review.map(ReviewWords::forDays).orElse("")));
        approve.disableProperty().bind(waits.or(lacks(Review::canBeApproved)));
        Button reject = Ui.button("reject", "Reject", () -> model.decide(false));
        reject.disableProperty().bind(waits);
        Button findings = Ui.button("save-findings", "Findings…", Feather.DOWNLOAD, model::saveFindings);
        findings.disableProperty()
                .bind(waits.or(lacks(review -> !review.findings().isEmpty())));
        Button record = Ui.button("save-record", "Record…", Feather.DOWNLOAD, model::saveRecord);
        record.setTooltip(new Tooltip("Save this review as a workbook, to file or to send back"));
        record.disableProperty().bind(waits);
        return Ui.formRow(
                Ui.captioned("Reviewer", PersonButton.create("reviewer", desk)),
                Ui.grow(Ui.captioned(
                        "Reason",
                        Ui.field(
                                "weight-reason",
                                "Needed to approve with warnings, or to reject without errors",
                                model.reason))),
                findings,
                record,
                approve,
                reject,
                Ui.shownIf(
                        model.inForce.map(days -> !days.isEmpty()),
                        Ui.button("withdraw-in-force", "Withdraw…", () -> forms.withdraw(model.inForce.get()))));
    }

    private BooleanBinding lacks(Predicate<Review> quality) {
        return Bindings.createBooleanBinding(
                () -> model.review.get().filter(quality).isEmpty(), model.review);
    }
}
