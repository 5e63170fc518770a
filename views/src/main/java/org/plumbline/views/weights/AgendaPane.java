package org.plumbline.views.weights;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SelectionMode;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.store.Submission;
import org.plumbline.model.review.internal.Withdrawal;
import org.plumbline.views.View;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Every rebalance, with what is in force for it. */
final class AgendaPane {
    private AgendaPane() {}

    static Node create(Desk desk, AgendaModel model, WeightForms forms) {
        Consumer<Agenda.Item> reviewing =
                item -> desk.places.reviewWeights(desk.index().get(), item.rebalanceDay());
        DataTable<Agenda.Item> table = new DataTable<Agenda.Item>("standings", desk, "No rebalance is scheduled.")
                .day("Rebalance day", 108, Agenda.Item::rebalanceDay)
                .text("Selection day", 102, Agenda.Item::selectionDay)
                .text("Status", 86, ReviewWords::status)
                .text("Published", 80, item -> item.isPublished() ? "Yes" : "")
                .text("In force", 230, ReviewWords::inForce)
                .growing(
                        "File",
                        150,
                        item -> item.submission().map(Submission::file).orElse(""))
                .text("By", 100, item -> lastWord(item, Withdrawal::by, Submission::reviewer))
                .growing("Reason", 150, item -> lastWord(item, Withdrawal::reason, Submission::reason))
                .rowStyle(item -> switch (item.status()) {
                    case APPROVED -> "";
                    case REJECTED, UNUSED -> "error";
                    case PENDING -> "muted";
                    case WITHDRAWN, FALLBACK -> "warning";
                })
                .onOpen(reviewing)
                .showing(model.items);
        table.getSelectionModel().setSelectionMode(SelectionMode.SINGLE);
        ReadOnlyObjectProperty<Agenda.Item> selected = table.getSelectionModel().selectedItemProperty();
        Button review = Ui.button("review-for", "Review a file for it", () -> reviewing.accept(selected.get()));
        review.disableProperty().bind(selected.isNull());
        Button see = Ui.button(
                "see-rebalance",
                "See the rebalance",
                () -> desk.places.go(desk.index().get(), selected.get().rebalanceDay(), View.REBALANCES, ""));
        see.disableProperty().bind(selected.map(item -> !item.isReached()).orElse(true));
        Button withdraw = Ui.button(
                "withdraw-approval",
                "Withdraw…",
                () -> forms.withdraw(List.of(selected.get().rebalanceDay())));
        withdraw.disableProperty()
                .bind(selected.map(item ->
                                item.status() != Agenda.Status.APPROVED && item.status() != Agenda.Status.UNUSED)
                        .orElse(true));
        return Ui.page(
                Ui.row(
                        Ui.grow(Ui.id(
                                "agenda-summary", Ui.paragraph(model.agenda.map(known -> summary(model)), "muted"))),
                        review,
                        see,
                        withdraw,
                        Ui.button(
                                "save-template",
                                "Blank template…",
                                Feather.DOWNLOAD,
                                () -> model.saveTemplate(
                                        selected.get() == null
                                                ? null
                                                : selected.get().rebalanceDay()))),
                table);
    }

    private static String summary(AgendaModel model) {
        return model.firstOpen()
                .flatMap(model::on)
                .map(item -> "The first open rebalance is " + item.rebalanceDay() + ". Without an approved file, "
                        + item.withoutFile() + ".")
                .orElse("No rebalance is open.");
    }

    /** Of the withdrawal if that is how the day stands, and else of the verdict. */
    private static String lastWord(
            Agenda.Item item, Function<Withdrawal, String> withdrawn, Function<Submission, String> decided) {
        return item.withdrawal()
                .filter(withdrawal -> item.status() == Agenda.Status.WITHDRAWN)
                .map(withdrawn)
                .or(() -> item.submission().map(decided))
                .orElse("");
    }
}
