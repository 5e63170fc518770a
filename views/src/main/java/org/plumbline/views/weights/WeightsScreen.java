package org.plumbline.views.weights;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.State;
import org.plumbline.data.WeightPlanner;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;

/** A weight file's rows and findings with the verdict's form, and the submissions on record. */
public final class WeightsScreen {
    private WeightsScreen() {}

    public static Node create(Desk desk) {
        WeightsModel model = new WeightsModel(desk);
        TabPane tabs = Ui.tabs(
                Ui.tab("tab-review", "Review a file", review(desk, model)),
                Ui.tab("tab-standings", "All rebalances", standings(desk, model)),
                Ui.tab("tab-submissions", "On record", record(desk, model)));
        Ui.acceptDrops(tabs, files -> model.open(files.get(0)));
        VBox elsewhere = Ui.styled(
                Ui.column(
                        Ui.heading("This index takes no weight files"),
                        Ui.paragraph(
                                "Its weights follow from its own rules. Files of a selection party are reviewed for an index with submitted weights.",
                                "muted"),
                        Ui.button(
                                "go-to-submitted",
                                "Go to " + BuiltIns.IDS.get(0),
                                () -> desk.select(BuiltIns.IDS.get(0)))),
                "notice");
        return new StackPane(Ui.shownIf(model.takesWeights, tabs), Ui.shownIf(model.takesWeights.not(), elsewhere));
    }

    private static Node review(Desk desk, WeightsModel model) {
        ComboBox<LocalDate> rebalance =
                Ui.wide(150, Ui.choice("rebalance-day", model.scheduledDays, model.rebalanceDay, LocalDate::toString));
        rebalance.setPromptText("As in the file");
        DatePicker received = Ui.datePicker("received", model.received);
        received.setPromptText("Today");
        TextField sheet = Ui.wide(110, Ui.field("weight-sheet", "Detected", model.sheet));
        TextField column = Ui.wide(110, Ui.field("weight-column", "Detected", model.column));
        List.of(sheet, column).forEach(field -> field.setOnAction(event -> model.check()));
        HBox source = Ui.formRow(
                Ui.button("choose-weights", "Choose a file…", Feather.FILE_TEXT, model::choose),
                Ui.shownIf(
                        desk.state().map(State::isSynthetic),
                        Ui.button("sample-weights", "Try a sample with faults", model::openSample)),
                Ui.captioned("Rebalance day", rebalance),
                Ui.shownIf(
                        model.rebalanceDay.isNotNull(),
                        Ui.iconButton(
                                "clear-rebalance-day",
                                Feather.X,
                                "Take the days from the file",
                                () -> model.rebalanceDay.setValue(null))),
                Ui.captioned("Received", received),
                Ui.captioned("Sheet", sheet),
                Ui.captioned("Weight column", column),
                Ui.shownIf(
                        Bindings.size(model.days).greaterThan(1),
                        Ui.captioned(
                                "Day shown",
                                Ui.choice(
                                        "day-shown",
                                        model.days,
                                        model.day,
                                        day -> Objects.toString(day.rebalanceDay(), "No day")))));

        DataTable<WeightsModel.Row> rows = new DataTable<WeightsModel.Row>(
                        "weight-rows",
                        desk,
                        "Choose the selection party's file, or drop it here. Nothing is stored until you approve or reject it.")
                .number(
                        "Row",
                        46,
                        row -> row.line().row() == 0 ? Double.NaN : row.line().row(),
                        number -> Formats.number(number, 0))
                .subject("Id", 122, row -> row.line().id())
                .growing("Name", 110, row -> row.line().name())
                .number("File", 66, row -> row.line().weight(), Formats::percent)
                .number("Current", 70, row -> row.line().current(), Formats::percent)
                .number("Last approved", 108, row -> row.line().lastApproved(), Formats::percent)
                .number("Default", 68, row -> row.line().standard(), Formats::percent)
                .text(
                        "Finding",
                        84,
                        row -> row.findings().isEmpty()
                                ? (row.line().row() == 0 ? "Not in file" : "")
                                : Words.capital(Words.key(row.findings().get(0).severity())))
                .rowStyle(row -> row.findings().isEmpty()
                        ? (row.line().row() == 0 ? "muted" : "")
                        : Words.key(row.findings().get(0).severity()))
                .showing(model.rows);
        VBox findings = Ui.id("weight-findings", new VBox(4));
        Ui.watch(
                model.findings,
                all -> findings.getChildren()
                        .setAll(Finding.doubtsBehind(all).stream()
                                .limit(40)
                                .map(WeightsScreen::finding)
                                .toList()));
        VBox side = Ui.column(
                Ui.paragraph(model.fileName, "heading"),
                Ui.id("weight-verdict", Ui.paragraph(model.verdict, "strong")),
                Ui.id("weight-impact", Ui.paragraph(model.impact, "warning-box")),
                findings,
                Ui.id("weight-figures", Ui.paragraph(model.figures)),
                Ui.paragraph(model.changesTitle, "strong"),
                Ui.styled(new Bars("weight-changes", model.changes, 170), "tight"),
                Ui.paragraph(model.notes, "caption"));
        side.setPadding(new Insets(0, 12, 0, 0));

        Button approve = Ui.styled(Ui.button("approve", "Approve", () -> model.decide(true)), "accent");
        approve.disableProperty().bind(model.canApprove.not().or(model.outcome.working));
        Button findingsFile = Ui.button("save-findings", "Findings…", Feather.DOWNLOAD, model::saveFindings);
        findingsFile.disableProperty().bind(model.findings.isEqualTo(List.of()));
        Button reject = Ui.button("reject", "Reject", () -> model.decide(false));
        reject.disableProperty().bind(model.isChecked.not().or(model.outcome.working));
        return Ui.page(
                source,
                Ui.grow(new HBox(12, rows, Ui.shownIf(model.fileName.isNotEmpty(), Ui.wide(380, Ui.scrolling(side))))),
                ProblemBox.of("weight-problem", model.outcome.problem),
                // Enter submits nothing here: a reason may be meant for either verdict.
                Ui.formRow(
                        Ui.captioned("Reviewer", Ui.wide(170, Ui.field("reviewer", "", model.reviewer))),
                        Ui.grow(Ui.captioned(
                                "Reason",
                                Ui.field(
                                        "weight-reason",
                                        "Needed to approve with warnings, or to reject without errors",
                                        model.reason))),
                        findingsFile,
                        approve,
                        reject));
    }

    private static Node standings(Desk desk, WeightsModel model) {
        DataTable<WeightPlanner.Standing> table = new DataTable<WeightPlanner.Standing>(
                        "standings", desk, "No rebalance is scheduled.")
                .day("Rebalance day", 120, WeightPlanner.Standing::rebalanceDay)
                .text("Selection day", 120, WeightPlanner.Standing::selectionDay)
                .text("Status", 130, standing -> Words.capital(Words.label(standing.status())))
                .growing(
                        "File",
                        150,
                        standing -> standing.submission().map(Submission::file).orElse(""))
                .text(
                        "By",
                        130,
                        standing ->
                                standing.submission().map(Submission::reviewer).orElse(""))
                .growing(
                        "Reason",
                        150,
                        standing ->
                                standing.submission().map(Submission::reason).orElse(""))
                .rowStyle(standing -> switch (standing.status()) {
                    case APPROVED -> "";
                    case REJECTED -> "error";
                    case PENDING -> "muted";
                    case DEFAULT_WEIGHTS -> "warning";
                })
                .showing(model.standings);
        return Ui.page(
                Ui.row(
                        Ui.grow(Ui.paragraph(
                                "Without an approved file, the default weights apply. The template is for the selected rebalance, or else the first one pending.",
                                "muted")),
                        Ui.button("save-template", "Blank template…", Feather.DOWNLOAD, () -> {
                            WeightPlanner.Standing selected =
                                    table.getSelectionModel().getSelectedItem();
                            model.saveTemplate(selected == null ? null : selected.rebalanceDay());
                        })),
                table);
    }

    private static Node record(Desk desk, WeightsModel model) {
        StringProperty detail = new SimpleStringProperty("");
        DataTable<Submission> table = new DataTable<Submission>(
                        "submissions", desk, "No file has been approved or rejected yet, so the default weights apply.")
                .text("Recorded", 128, made -> Formats.moment(made.at()))
                .growing("File", 150, Submission::file)
                .growing(
                        "Rebalance days",
                        150,
                        made -> Words.some(
                                made.rebalanceDays().stream()
                                        .map(LocalDate::toString)
                                        .toList(),
                                1))
                .text("Verdict", 80, made -> Words.capital(made.verdict()))
                .text("By", 110, Submission::reviewer)
                .wrapping("Reason", 200, Submission::reason)
                .showing(model.submissions)
                .onSelect(made -> detail.set("SHA-256 " + made.sha256() + "\n"
                        + (made.findings().isEmpty()
                                ? "No findings."
                                : made.findings().lines().limit(8).collect(Collectors.joining("\n")))));
        Button original = Ui.button(
                "save-original",
                "Save the original…",
                Feather.DOWNLOAD,
                () -> model.saveOriginal(table.getSelectionModel().getSelectedItem()));
        original.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        return Ui.page(
                Ui.row(
                        Ui.grow(Ui.paragraph(
                                "A later approval for a day supersedes an earlier one. Both stay on record.", "muted")),
                        original),
                table,
                Ui.paragraph(detail, "caption"));
    }

    private static Node finding(Doubt doubt) {
        Problem problem = doubt.problem();
        int row = problem.place().row();
        VBox box = new VBox(
                4,
                Ui.paragraph(
                        row == 0
                                ? WindowVoice.sentenceInPlace(problem)
                                : "Row " + row + ": " + problem.withoutPlace(WindowVoice.USUAL),
                        doubt.isError() ? "problem" : "warning-box"));
        box.getChildren().addAll(ProblemBox.buttons(List.of(problem)));
        return box;
    }
}
