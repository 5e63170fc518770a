package org.plumbline.views.whatif;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.stage.Stage;
import org.plumbline.data.life.Amendments;
import org.plumbline.model.Words;
import org.plumbline.model.working.WorkingText;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Proposal;

/** Asks who approved an amendment, why, and which of the family it binds. */
public final class AmendDialog {
    private AmendDialog() {}

    public static void show(Desk desk, Stage stage, LocalDate from, Map<String, String> changes, Runnable then) {
        String index = desk.index().get();
        List<String> relatives = desk.state().get().catalog().relatives(index);
        BooleanProperty family = new SimpleBooleanProperty();
        ObjectProperty<LocalDate> day = new SimpleObjectProperty<>(from);
        StringProperty by = new SimpleStringProperty(desk.user.get());
        StringProperty reason = new SimpleStringProperty("");
        FormDialog.show(
                stage,
                "Amend " + index,
                "Amend",
                (outcome, close) -> {
                    List<String> indices = Stream.concat(
                                    Stream.of(index), family.get() ? relatives.stream() : Stream.empty())
                            .toList();
                    LocalDate first = day.get();
                    String approver = by.get();
                    String why = reason.get();
                    Amendments amendments = desk.workspace.amendments();
                    outcome.propose(
                            desk,
                            "Amending " + index,
                            progress -> Proposal.of(
                                    amendments, amendments.plan(indices, first, changes, progress), approver, why),
                            () -> {
                                close.run();
                                then.run();
                            });
                },
                Ui.paragraph(WorkingText.pairs(changes), "callout"),
                Ui.paragraph(
                        "No level before its day changes. A rebalance follows the rules of its selection day.",
                        "muted"),
                Ui.formRow(
                        Ui.captioned("From", Ui.datePicker("amend-from", day)),
                        Ui.grow(Ui.captioned("Approved by", Ui.field("amend-by", "", by)))),
                Ui.captioned(
                        "Reason",
                        Ui.styled(Ui.field("amend-reason", "Such as the committee's minutes", reason), "first-field")),
                Ui.shownIf(
                        new SimpleBooleanProperty(!relatives.isEmpty()),
                        Ui.check("amend-family", "Also " + Words.some(relatives, 5), family)));
    }
}
