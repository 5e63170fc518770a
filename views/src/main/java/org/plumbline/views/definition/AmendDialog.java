package org.plumbline.views.definition;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.Wording;
import org.plumbline.data.life.Amendments;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Proposal;

/** Asks who approved an amendment, why, from when, and which of the family it binds. */
public final class AmendDialog {
    private final Desk desk;
    private final Stage stage;
    private final String index;
    private final ObjectProperty<LocalDate> day;

    private AmendDialog(Desk desk, Stage stage, String index, LocalDate day) {
        this.desk = desk;
        this.stage = stage;
        this.index = index;
        this.day = new SimpleObjectProperty<>(day);
    }

    /** Without a day, it suggests the one after the last close. */
    public static void show(
            Desk desk,
            Stage stage,
            String index,
            @Nullable LocalDate from,
            Map<String, String> changes,
            Runnable then) {
        new AmendDialog(
                        desk,
                        stage,
                        index,
                        from != null ? from : lastClose(desk).plusDays(1))
                .show(
                        "Amend",
                        "From",
                        Wording.pairs(changes),
                        "No level before its day changes. A rebalance follows the rules of its selection day.",
                        date -> changes,
                        then);
    }

    /** Ends the chosen index, by an amendment. */
    public static void retire(Desk desk, Stage stage) {
        new AmendDialog(desk, stage, desk.index().get(), lastClose(desk))
                .show(
                        "Retire",
                        "Last day with a level",
                        "",
                        "Its levels and records stay. To bring it back, withdraw this amendment on the History screen.",
                        date -> Map.of("end", date.toString()),
                        () -> {});
    }

    static LocalDate lastClose(Desk desk) {
        int day = desk.latest().get().data().lastClose();
        return day == Integer.MIN_VALUE ? LocalDate.now(ZoneId.systemDefault()) : Days.date(day);
    }

    private void show(
            String verb,
            String dayCaption,
            String what,
            String meaning,
            Function<LocalDate, Map<String, String>> changes,
            Runnable then) {
        List<String> relatives = desk.latest().get().catalog().relatives(index);
        BooleanProperty family = new SimpleBooleanProperty();
        StringProperty reason = new SimpleStringProperty("");
        FormDialog.show(
                stage,
                verb + " " + index,
                verb,
                (outcome, close) -> {
                    List<String> indices = Stream.concat(
                                    Stream.of(index), family.get() ? relatives.stream() : Stream.empty())
                            .toList();
                    LocalDate first = day.get();
                    String why = reason.get();
                    Amendments amendments = desk.workspace.amendments();
                    outcome.propose(
                            desk,
                            "Amending " + index,
                            progress -> Proposal.of(
                                    amendments,
                                    FormModel.namingFields(
                                            () -> amendments.plan(indices, first, changes.apply(first), progress)),
                                    desk.person.name(),
                                    why),
                            () -> {
                                close.run();
                                then.run();
                            });
                },
                Ui.paragraph(what, "callout"),
                Ui.paragraph(meaning, "muted"),
                Ui.formRow(
                        Ui.captioned(dayCaption, Ui.datePicker("amend-from", day)),
                        Ui.captioned("Approved by", PersonButton.create("by", desk))),
                Ui.captioned(
                        "Reason",
                        Ui.styled(Ui.field("amend-reason", "Such as the committee's minutes", reason), "first-field")),
                Ui.shownIf(
                        new SimpleBooleanProperty(!relatives.isEmpty()),
                        Ui.check("amend-family", "Also " + Words.some(relatives, 5), family)));
    }
}
