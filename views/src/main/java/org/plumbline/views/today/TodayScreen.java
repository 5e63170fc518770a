package org.plumbline.views.today;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.State;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.Upcoming;
import org.plumbline.model.Words;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.formula.Run;
import org.plumbline.views.View;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Safekeeping;

/** A row for each index, what holds them by cause, the selected one's checks and movers, and what is coming up. */
public final class TodayScreen {
    private TodayScreen() {}

    public static Node create(Desk desk, TodayModel model, javafx.stage.Window owner, Runnable importFiles) {
        TodayForms forms = new TodayForms(desk, model, owner);
        DataTable<TodayRow> indices = indices(desk, model);
        SplitPane body = body(forms, indices);
        ObservableValue<Boolean> hasRows = model.rows.map(rows -> !rows.isEmpty());
        VBox notice = Ui.styled(
                Ui.column(
                        Ui.label("No index is being published", "title"),
                        Ui.paragraph(
                                "Every published index stands here each day, checked and ready to close. Choose those that you publish.",
                                "muted"),
                        Ui.row(Ui.styled(Ui.button("first-indices", "Add indices…", forms::addIndices), "accent"))),
                "notice");
        Label notes = Ui.id("today-notes", Ui.paragraph(model.notes, "warning-box"));
        VBox.setMargin(notes, new Insets(6, 12, 0, 12));
        return new VBox(
                header(desk, model, forms, importFiles),
                safety(desk, model.safety, forms),
                new OutboxBanner(desk, model.outbox, owner).create(),
                awaited(model, importFiles),
                ReviewReminder.create(desk, model, owner),
                notes,
                Ui.grow(new StackPane(
                        Ui.shownIf(hasRows, body), Ui.shownIf(model.isEmpty, Ui.id("none-published", notice)))));
    }

    /** On a bad day the causes need the room, so what is coming up moves from its own band to a tab. */
    private static SplitPane body(TodayForms forms, DataTable<TodayRow> indices) {
        TodayModel model = forms.model();

        Tab movers = Ui.tab("tab-movers", "", MoversTable.create(forms.desk(), model));
        TabPane tabs = Ui.tabs(movers);
        Runnable showMovers = () -> tabs.getSelectionModel().select(movers);
        Tab causes = Ui.tab("tab-causes", "", CausesPane.create(forms, showMovers));
        Tab checks = Ui.tab("tab-checks", "", StandingPane.create(forms, showMovers));
        Tab coming = Ui.tab("tab-coming-up", "", new Region());
        causes.textProperty().bind(model.causes.map(all -> "Held by " + Words.count(all.size(), "cause")));
        checks.textProperty().bind(model.selected.map(index -> index.isEmpty() ? "Checks" : "Checks of " + index));
        movers.textProperty().bind(model.selected.map(index -> index.isEmpty() ? "Movers" : "Movers of " + index));
        coming.textProperty().bind(model.upcoming.map(TodayScreen::comingUp));
        Tab events = Ui.tab("tab-day-events", "", EventsTable.create(forms.desk(), model));
        events.textProperty()
                .bind(model.events.map(all -> "Events of the day" + (all.isEmpty() ? "" : " (" + all.size() + ")")));
        tabs.getTabs().add(events);
        tabs.getTabs().add(NoticesPane.tab(forms.desk(), model));
        tabs.getTabs().add(0, checks);
        tabs.getSelectionModel().select(checks);
        indices.onSelect(row -> {
            if (!movers.isSelected()) tabs.getSelectionModel().select(checks);
        });
        Node upcoming = upcoming(forms.desk(), model);
        SplitPane body = Ui.grow(new SplitPane(
                Ui.page(indices, acceptSelected(forms, indices)), Ui.styled(new VBox(tabs), "today-tabs")));
        body.setOrientation(Orientation.VERTICAL);
        Ui.watch(
                model.causes.map(List::isEmpty),
                isGoodDay -> {
                    if (isGoodDay) {
                        if (causes.isSelected() || coming.isSelected())
                            tabs.getSelectionModel().select(checks);
                        tabs.getTabs().removeAll(List.of(causes, coming));
                        body.getItems().add(Ui.page(upcoming));
                        body.setDividerPositions(0.33, 0.82);
                    } else {
                        body.getItems().remove(2, body.getItems().size());
                        coming.setContent(Ui.styled(new VBox(upcoming), "tab-page"));
                        tabs.getTabs().add(0, causes);
                        tabs.getTabs().add(coming);
                        tabs.getSelectionModel().select(causes);
                        body.setDividerPositions(0.36);
                    }
                },
                body);
        return body;
    }

    private static String comingUp(List<Upcoming> items) {
        long urgent = items.stream().filter(Upcoming::isUrgent).count();
        return "Coming up" + (urgent == 0 ? "" : " (" + urgent + " urgent)");
    }

    /** It shows once several held indices are selected. */
    private static Node acceptSelected(TodayForms forms, DataTable<TodayRow> indices) {
        ObservableList<TodayRow> selected = indices.getSelectionModel().getSelectedItems();
        ObjectBinding<List<String>> held = Bindings.createObjectBinding(
                () -> selected.stream()
                        .flatMap(row -> row.standing().stream())
                        .filter(standing -> standing.status() == Standing.Status.HELD)
                        .map(Standing::index)
                        .toList(),
                selected);
        Button accept = Ui.styled(Ui.button("accept-selected", "", () -> forms.acceptIndices(held.get())), "small");
        accept.textProperty().bind(held.map(ids -> "Accept these " + ids.size() + " with one reason…"));
        accept.disableProperty().bind(forms.model().board.map(Optional::isEmpty));
        return Ui.shownIf(held.map(ids -> ids.size() > 1), accept);
    }

    private static Node awaited(TodayModel model, Runnable importFiles) {
        return Ui.shownIf(
                model.awaited.isNotEmpty(),
                Ui.styled(
                        new VBox(Ui.styled(
                                Ui.row(
                                        Ui.id("awaited-files", Ui.paragraph(model.awaited)),
                                        Ui.spacer(),
                                        Ui.button("import-awaited", "Import…", importFiles)),
                                "banner")),
                        "safety"));
    }

    private static Node header(Desk desk, TodayModel model, TodayForms forms, Runnable importFiles) {
        Label tally = Ui.id("tally", Ui.styled(new Label(), "strong"));
        tally.textProperty().bind(model.tally);
        Button close = Ui.styled(
                Ui.button(
                        "close-day",
                        "Close the day",
                        Feather.CHECK_CIRCLE,
                        () -> model.board.get().ifPresent(forms::closeDay)),
                "accent");
        close.disableProperty()
                .bind(model.board.map(board -> board.filter(
                                known -> !known.in(Standing.Status.READY).isEmpty())
                        .isEmpty()));
        Button files = Ui.button("write-files", "Files…", Feather.DOWNLOAD, model::writeFiles);
        files.disableProperty()
                .bind(model.board.map(board -> board.filter(
                                known -> !known.in(Standing.Status.PUBLISHED).isEmpty())
                        .isEmpty()));
        return Ui.styled(
                Ui.row(
                        Ui.label("Today", "title"),
                        Ui.datePicker("today-date", model.date),
                        tally,
                        Ui.spacer(),
                        Ui.shownIf(
                                desk.latest().map(State::isSynthetic), Ui.label("Synthetic data", "chip", "caution")),
                        Ui.iconButton("add-indices", Feather.PLUS, "Add indices to the close", forms::addIndices),
                        Ui.iconButton(
                                "controls",
                                Feather.SLIDERS,
                                "Controls: four eyes, enforcement, backups and the administrator",
                                forms::controls),
                        files,
                        Ui.button("import", "Import", Feather.UPLOAD, importFiles),
                        close),
                "header");
    }

    private static Node safety(Desk desk, SafetyModel safety, TodayForms forms) {
        Label losses = Ui.id("today-losses", Ui.paragraph(safety.losses, "problem"));
        // A long list must leave room for the indices. The audit trail has all of it.
        losses.setMinHeight(28);
        losses.setMaxHeight(64);
        return Ui.shownIf(
                safety.losses.isNotEmpty().or(safety.reminder.isNotEmpty()),
                Ui.styled(new VBox(4, losses, backupReminder(desk, safety, forms)), "safety"));
    }

    private static Node backupReminder(Desk desk, SafetyModel safety, TodayForms forms) {
        return Ui.shownIf(
                safety.reminder.isNotEmpty(),
                Ui.styled(
                        Ui.row(
                                Ui.id("backup-reminder", Ui.paragraph(safety.reminder)),
                                Ui.spacer(),
                                Ui.button("back-up-now", "Back up now…", new Safekeeping(desk)::backUp),
                                Ui.shownIf(
                                        safety.folder.isEmpty(),
                                        Ui.button("keep-backups", "Keep one after each close…", forms::controls))),
                        "banner"));
    }

    private static DataTable<TodayRow> indices(Desk desk, TodayModel model) {
        DataTable<TodayRow> table = new DataTable<TodayRow>("today-indices", desk, "")
                .dated(row -> Objects.requireNonNullElse(model.date.get(), LocalDate.EPOCH))
                .index("Index", 96, TodayRow::index)
                .figure(
                        "Level",
                        90,
                        row -> row.standing().map(Standing::level).orElse(Double.NaN),
                        row -> row.standing().map(TodayScreen::level).orElse(""))
                .number(
                        "Change",
                        92,
                        row -> row.standing().map(Standing::change).orElse(Double.NaN),
                        Formats::signedPercent)
                .figure(
                        "Closes",
                        84,
                        row -> checks(row)
                                .map(day -> (double) day.closesReceived())
                                .orElse(Double.NaN),
                        row -> checks(row)
                                .map(day -> day.closesReceived() + "/" + day.closesDue())
                                .orElse(""))
                .text(
                        "Published to",
                        104,
                        row -> row.standing()
                                .map(known -> known.publishedTo()
                                        .map(LocalDate::toString)
                                        .orElse("Never"))
                                .orElse(""))
                .text("State", 86, TodayRow::state)
                .growing("Why", 200, TodayRow::why)
                .rowStyle(row -> row.standing()
                        .map(known -> switch (known.status()) {
                            case HELD -> "warning";
                            case FAILED -> "error";
                            case NO_SESSION -> "muted";
                            case READY, PUBLISHED -> row.warnings().isEmpty() ? "" : "warning";
                        })
                        .orElse("muted"))
                .showing(model.rows)
                .onSelect(row -> model.selected.set(row.index()))
                .onOpen(row ->
                        Optional.ofNullable(model.date.get()).ifPresent(date -> desk.places.day(row.index(), date)));
        Runnable highlight = () -> table.highlight(row -> row.index().equals(model.selected.get()));
        model.rows.addListener((property, before, now) -> highlight.run());
        Ui.watch(model.selected, index -> highlight.run());
        return table;
    }

    private static Node upcoming(Desk desk, TodayModel model) {
        return new DataTable<Upcoming>("upcoming", desk, "No rebalance, weight file or event is coming up.")
                .emptyOnceKnown(model.board)
                .text("Coming up", 96, Upcoming::date)
                .text(
                        "What",
                        110,
                        item -> item.type() == Upcoming.Type.WEIGHT_FILE
                                ? "Weight file due"
                                : Words.capital(Words.label(item.type())))
                .wrapping("Detail", 260, Upcoming::text)
                .growing("Indices", 200, item -> Words.some(item.indices(), 4))
                .rowStyle(item -> item.isUrgent() ? "warning" : "")
                .showing(model.upcoming)
                .onOpen(item -> {
                    View view = switch (item.type()) {
                        case WEIGHT_FILE -> View.WEIGHTS;
                        case AMENDMENT, DECISION -> View.HISTORY;
                        default -> View.REBALANCES;
                    };
                    if (item.type() == Upcoming.Type.EVENT || item.type() == Upcoming.Type.LIST_CHANGE)
                        desk.places.event(item.id(), item.date(), Optional.empty());
                    else desk.places.go(item.indices().get(0), item.date(), view, "");
                });
    }

    private static Optional<DayChecks> checks(TodayRow row) {
        return row.standing().map(Standing::checks).filter(day -> day.closesDue() > 0);
    }

    static String level(Standing standing) {
        Run run = standing.run();
        return run == null
                ? ""
                : Formats.number(standing.level(), run.rules(run.size() - 1).publishedDecimals());
    }
}
