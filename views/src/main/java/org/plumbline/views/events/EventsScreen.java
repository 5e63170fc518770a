package org.plumbline.views.events;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.State;
import org.plumbline.model.Words;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The filters, the list of events, and under it the selected one with its findings and its effect. */
public final class EventsScreen {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private EventsScreen() {}

    public static Node create(Desk desk, javafx.stage.Window owner, Runnable importFiles) {
        EventsModel model = new EventsModel(desk);
        SplitPane body = Ui.grow(
                new SplitPane(Ui.page(filters(model), table(desk, model)), EventDetailPane.create(desk, model, owner)));
        body.setOrientation(Orientation.VERTICAL);
        body.setDividerPositions(0.5);
        VBox notice = Ui.styled(
                Ui.column(
                        Ui.label("There are no events yet", "title"),
                        Ui.paragraph(
                                "Dividends, splits, mergers and changes of lists stand here, each with its effect on every index that"
                                        + " holds it. Import your vendor's files of them, or add one from its announcement.",
                                "muted"),
                        Ui.row(
                                Ui.styled(
                                        Ui.button("import-events", "Import files", Feather.UPLOAD, importFiles),
                                        "accent"),
                                Ui.check("empty-cancelled", "Show cancelled and moved ones", model.withCancelled))),
                "notice");
        return new VBox(
                header(desk, model, owner, importFiles),
                Ui.grow(new StackPane(
                        Ui.shownIf(model.isEmpty.not(), body), Ui.shownIf(model.isEmpty, Ui.id("no-events", notice)))));
    }

    private static Node header(Desk desk, EventsModel model, javafx.stage.Window owner, Runnable importFiles) {
        HBox periods = new HBox(4);
        periods.setAlignment(Pos.CENTER_LEFT);
        for (EventsModel.Period period : EventsModel.Period.values()) {
            Button button =
                    Ui.styled(Ui.button("period-" + Words.key(period), "", () -> model.period.set(period)), "choice");
            button.textProperty()
                    .bind(Bindings.createStringBinding(
                            () -> Words.capital(Words.key(period))
                                    + (period == EventsModel.Period.TODAY
                                                    && desk.state().get().hasData()
                                            ? ", " + model.today.get()
                                            : "")
                                    + "  ·  "
                                    + Formats.number(model.counts.get().getOrDefault(period, 0), 0),
                            model.counts,
                            model.today));
            Ui.watch(model.period, now -> button.pseudoClassStateChanged(CURRENT, now == period));
            periods.getChildren().add(button);
        }
        return Ui.styled(
                Ui.row(
                        Ui.label("Events", "title"),
                        Ui.shownIf(model.isEmpty.not(), periods),
                        Ui.spacer(),
                        Ui.shownIf(desk.state().map(State::isSynthetic), Ui.label("Synthetic data", "chip", "caution")),
                        Ui.shownIf(
                                desk.publication().map(Optional::isPresent),
                                Ui.button(
                                        "events-of-today", "As published: back to today", () -> desk.reproduce(null))),
                        Ui.button("import", "Import", Feather.UPLOAD, importFiles),
                        Ui.button("change-list", "Change a list…", () -> MemberForm.show(desk, owner)),
                        Ui.styled(
                                Ui.button(
                                        "add-event",
                                        "Add an event…",
                                        Feather.PLUS,
                                        () -> new EventForms(desk, owner).add(model.namedInstrument(), null)),
                                "accent")),
                "header");
    }

    private static Node filters(EventsModel model) {
        TextField search = Ui.wide(230, Ui.search("event-search", model.instrument));
        search.setPromptText("An instrument's name or id");
        return Ui.row(
                search,
                Ui.wide(
                        140,
                        Ui.choice("event-index", model.indices, model.index, id -> id.isEmpty() ? "Every index" : id)),
                Ui.wide(210, Ui.choice("event-kind", List.of(EventKinds.values()), model.kind, kind -> kind.title)),
                Ui.check("only-doubted", "With an open finding", model.onlyDoubted),
                Ui.check("with-cancelled", "Cancelled and moved too", model.withCancelled),
                Ui.spacer(),
                Ui.styled(Ui.button("all-events", "Show all", model::showAll), "small"));
    }

    private static Node table(Desk desk, EventsModel model) {
        DataTable<EventRow> table = new DataTable<EventRow>("events", desk, "")
                .text("Ex-date", 86, row -> row.line().date())
                .growing("Instrument", 170, EventRow::instrument)
                .text("Kind", 112, row -> row.line().kind())
                .growing("Terms", 210, EventRow::terms)
                .number("Theoretical", 86, row -> row.line().prices().afterAll(), EffectWords::price)
                .number("Close", 78, row -> row.line().prices().close(), EffectWords::price)
                .number("Difference", 82, row -> row.line().prices().difference(), Formats::signedPercent)
                .number("Indices", 62, EventRow::indexCount, count -> Formats.number(count, 0))
                .text(
                        "Finding",
                        62,
                        row -> row.isDoubted() ? "● Open" : row.findings().isEmpty() ? "" : "Noted")
                .growing("Source", 140, row -> row.line().source())
                .rowStyle(row -> row.isDoubted() ? "warning" : row.line().isInForce() ? "" : "muted")
                .onSelect(row -> model.selected.set(Optional.of(row)))
                .onOpen(row -> desk.places.open(row.line().id(), row.line().date()));
        table.setPlaceholder(Ui.paragraph(model.whyNone, "muted", "placeholder-text"));
        Runnable highlight = () -> table.highlight(row -> model.selected
                .get()
                .filter(chosen -> chosen.line().equals(row.line()))
                .isPresent());
        Ui.watch(model.rows, rows -> {
            // The table would look for its selected row by wording every one.
            table.getSelectionModel().clearSelection();
            table.setRows(rows);
            highlight.run();
        });
        Ui.watch(model.selected, row -> highlight.run());
        return table;
    }
}
