package org.plumbline.views.oversight;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.controlsfx.control.CheckListView;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.report.Pack;
import org.plumbline.data.report.Report;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.View;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;

/** Asks for the period and the indices of a committee workbook, and writes it. */
public final class ReportDialog {
    private ReportDialog() {}

    public static void show(Desk desk, javafx.stage.Window owner) {
        desk.tasks.run(
                ReportDialog.class,
                "Reading the settings",
                progress -> desk.workspace.oversight().administrator(),
                administrator -> show(desk, owner, administrator),
                desk.dialogs::refuse);
    }

    private static void show(Desk desk, javafx.stage.Window owner, String onRecord) {
        StringProperty administrator = new SimpleStringProperty(onRecord);
        String index = desk.index().get();
        LocalDate last = desk.date().get().orElse(null);
        ObjectProperty<@Nullable LocalDate> from = new SimpleObjectProperty<>(
                last == null ? null : last.minusYears(1).plusDays(1));
        // A report with a last day leaves out what was recorded after it, such as this morning's minute.
        boolean isUpToNow = desk.publication().get().isEmpty()
                && desk.run().map(Run::lastDate).equals(desk.date().get());
        ObjectProperty<@Nullable LocalDate> to = new SimpleObjectProperty<>(isUpToNow ? null : last);
        CheckListView<String> indices = Ui.id(
                "report-indices",
                new CheckListView<>(FXCollections.observableArrayList(

                        // The ticked one comes first, where it is in full view.
                        desk.state().get().catalog().ids().stream()
                                .sorted(Comparator.comparing(id -> !id.equals(index)))
                                .toList())));
        indices.getCheckModel().check(index);
        indices.setPrefHeight(220);
        BooleanProperty pack = new SimpleBooleanProperty(desk.view.get() == View.TODAY);
        indices.disableProperty().bind(pack);
        Outcome outcome = new Outcome();
        VBox page = Ui.wide(440, Ui.page());
        Stage stage = Ui.dialog(owner, "Committee report", page);
        Runnable write = () -> {
            List<String> chosen = List.copyOf(indices.getCheckModel().getCheckedItems());
            LocalDate first = from.get();
            LocalDate until = to.get();
            outcome.problem.clear();
            if (chosen.isEmpty() && !pack.get())
                outcome.problem.set(Problem.of(Fault.NOT_GIVEN, "tick at least one index."));
            else if (first != null && until != null && first.isAfter(until))
                outcome.problem.set(Problem.of(Fault.INVALID, "the first day is after the last.")
                        .advise("Swap them."));
            if (!outcome.problem.get().isEmpty()) return;
            Report report = new Report(
                    desk.workspace,
                    desk.state().get(),
                    chosen,
                    chosen.equals(List.of(index)) ? desk.whatIf().get() : Map.of(),
                    first,
                    until);
            desk.dialogs
                    .saveAs(
                            "Save the report",
                            pack.get()
                                    ? "committee-pack.xlsx"
                                    : (chosen.size() == 1 ? chosen.get(0) : "family") + "-report.xlsx")
                    .ifPresent(file -> {
                        stage.close();
                        Pack all = new Pack(desk.workspace, desk.latest().get(), first, until);
                        desk.write(
                                file,
                                pack.get()
                                        ? progress -> all.write(file, progress)
                                        : progress -> report.write(file, progress));
                    });
        };
        Button save = Ui.primary("write-report", "Save…", outcome, () -> {
            String name = administrator.get().strip();
            if (name.equals(onRecord)) write.run();
            else
                outcome.store(
                        desk,
                        "Naming the administrator",
                        progress -> {
                            desk.workspace.oversight().setAdministrator(name, desk.person.name());
                            return "The administrator's name is saved.";
                        },
                        write);
        });
        save.setDefaultButton(true);
        VBox problem = ProblemBox.of("report-problem", outcome.problem);
        page.getChildren()
                .addAll(
                        Ui.paragraph(
                                "One index gives the full workbook, whose formulas recompute every level. Several give one family summary.",
                                "muted"),
                        Ui.formRow(
                                Ui.captioned("From", Ui.datePicker("report-from", from)),
                                Ui.captioned("To", Ui.optionalDatePicker("report-to", "Now", to)),
                                Ui.button("report-all", "Since the start", () -> from.setValue(null))),
                        Ui.check("report-pack", "The pack of all published indices, with the exceptions first", pack),
                        Ui.grow(indices),
                        Ui.captioned(
                                "Index administrator, kept for every report",
                                Ui.field("report-administrator", "Not named", administrator)),
                        problem,
                        Ui.row(Ui.spacer(), save, Ui.button("cancel-report", "Cancel", stage::close)));
        stage.show();
    }
}
