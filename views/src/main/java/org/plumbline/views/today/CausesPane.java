package org.plumbline.views.today;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Cause;
import org.plumbline.model.Words;
import org.plumbline.model.control.Check;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.views.View;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.NamingVoice;
import org.plumbline.views.session.Offer;

/** What holds the day's indices, cause by cause, beside the selected cause's figures and remedies. */
final class CausesPane {
    private final Desk desk;
    private final TodayModel model;
    private final TodayForms forms;
    private final Runnable showMovers;
    private final DataTable<Cause> table;
    private final VBox detail = Ui.id("cause", new VBox(6));

    private CausesPane(TodayForms forms, Runnable showMovers) {
        this.showMovers = showMovers;
        this.desk = forms.desk();
        this.model = forms.model();
        this.forms = forms;
        table = new DataTable<Cause>("causes", desk, "Nothing is held.")
                .growing("Cause", 130, cause -> CauseWords.title(cause, model.date.get()))
                .number("Move", 92, Cause::move, Formats::signedPercent)
                .growing("Checks", 130, CauseWords::checks)
                .number("Holds", 56, cause -> cause.indices().size(), count -> Formats.number(count, 0))
                .rowStyle(cause -> cause.key().about() == Cause.About.OBSTACLE ? "error" : "")
                .showing(model.causes)
                .onOpen(this::open);
    }

    static Region create(TodayForms forms, Runnable showMovers) {
        CausesPane pane = new CausesPane(forms, showMovers);
        pane.table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> pane.show());
        Ui.watch(forms.model().causes, causes -> {
            if (pane.table.getSelectionModel().isEmpty())
                pane.table.getSelectionModel().selectFirst();
            pane.show();
        });
        Ui.watch(forms.model().twoWays, ways -> pane.show());
        pane.detail.setPadding(new Insets(0, 8, 0, 0));
        return Ui.split(
                0.42,
                Ui.styled(Ui.column(pane.table, pane.acceptances()), "tab-page", "left-half"),
                Ui.styled(
                        new StackPane(Ui.styled(new VBox(Ui.grow(Ui.scrolling(pane.detail))), "right-half")),
                        "tab-page"));
    }

    private Node acceptances() {
        ObservableList<Cause> chosen = table.getSelectionModel().getSelectedItems();
        Button accept = Ui.button("accept", "", () -> forms.acceptCauses(List.copyOf(chosen)));
        accept.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> chosen.size() > 1 ? "Accept these " + chosen.size() + "…" : "Accept with a reason…",
                        chosen));
        accept.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> model.board.get().isEmpty() || chosen.stream().noneMatch(Cause::isAcceptable),
                        chosen,
                        model.board));
        Button all = Ui.button("accept-all", "Accept all…", () -> forms.acceptCauses(model.causes.get()));
        all.disableProperty().bind(model.board.map(Optional::isEmpty));
        return Ui.row(
                accept,
                Ui.shownIf(
                        model.causes.map(causes ->
                                causes.stream().filter(Cause::isAcceptable).count() > 1),
                        all));
    }

    private void show() {
        detail.getChildren().clear();
        Cause cause = table.getSelectionModel().getSelectedItem();
        if (cause == null) return;
        Label title = Ui.label(CauseWords.title(cause, model.date.get()), "heading");
        FlowPane head = new FlowPane(8, 4, cause.isOfSeries() ? Ui.linked(title, () -> open(cause)) : title);
        if (cause.isOfSeries() && !cause.title().equals(cause.key().subject()))
            head.getChildren().add(Ui.label(cause.key().subject(), "muted"));
        Optional<TwoWaysModel> ways =
                cause.key().check().equals(Optional.of(Check.RESTATES)) ? model.twoWays.get() : Optional.empty();
        if (ways.isPresent()) {
            head.getChildren()
                    .add(Ui.styled(
                            Ui.button(
                                    "see-restatements",
                                    "See the levels and their cause",
                                    () -> desk.places.go(
                                            cause.chief().index(),
                                            model.date.get(),
                                            View.OVERSIGHT,
                                            "tab-restatements")),
                            "small"));
            detail.getChildren().addAll(head, TwoWaysPane.create(forms, ways.get()));
            return;
        }
        List<Offer> offers = CauseWords.offers(cause);
        for (Offer offer : offers) {
            Button button = Ui.styled(ProblemBox.button(offer), "small");
            head.getChildren()
                    .add(
                            offer.equals(offers.get(0)) && offer.action() != Action.SHOW_SUBJECT
                                    ? Ui.styled(button, "accent")
                                    : button);
        }
        CauseWords.takingAll(cause, model.causes.get())
                .ifPresent(offer ->
                        head.getChildren().add(Ui.id("take-all", Ui.styled(ProblemBox.button(offer), "small"))));
        if (cause.key().check().equals(Optional.of(Check.LEVEL_MOVE)))
            head.getChildren()
                    .add(Ui.styled(
                            Ui.button("cause-movers", "See the movers", () -> {
                                model.selected.set(cause.chief().index());
                                showMovers.run();
                            }),
                            "small"));
        detail.getChildren().add(head);
        boolean isObstacle = cause.key().about() == Cause.About.OBSTACLE;
        for (CauseWords.Said said : CauseWords.said(
                cause, new NamingVoice(desk.latest().get().data().instruments()))) {
            boolean isOfAll = said.indices().size() == cause.indices().size()
                    || (cause.isOfSeries() && said.indices().size() > 1);
            String of = isOfAll ? "" : Words.some(said.indices(), 3) + ": ";
            detail.getChildren()
                    .add(StandingPane.line(
                            said.heading(),
                            isObstacle ? Feather.X_OCTAGON : Feather.ALERT_TRIANGLE,
                            isObstacle ? "mark-failed" : "mark-held",
                            Ui.paragraph(of + said.text())));
        }
        detail.getChildren().add(indices(cause));
    }

    private Node indices(Cause cause) {
        DataTable<String> held = new DataTable<String>("cause-indices", desk, "")
                .dated(index ->
                        Objects.requireNonNullElse(model.date.get(), cause.key().date()))
                .index("Holds", 110, index -> index)
                .number(
                        "Change",
                        92,
                        index -> model.standingOf(index).map(Standing::change).orElse(Double.NaN),
                        Formats::signedPercent);
        if (!cause.points().isEmpty())
            held.number(
                    "Points from it",
                    100,
                    index -> cause.points().getOrDefault(index, Double.NaN),
                    points -> Formats.signed(points, 2));
        held.growing(
                "Also held by",
                160,
                index -> Words.some(
                        model.causes.get().stream()
                                .filter(other ->
                                        other.holds(index) && !other.key().equals(cause.key()))
                                .map(other -> CauseWords.title(other, model.date.get()))
                                .toList(),
                        2));
        held.setRows(cause.indices());
        held.setPrefHeight(32 + 25.0 * Math.min(12, cause.indices().size()));
        held.setMinHeight(Region.USE_PREF_SIZE);
        return held;
    }

    private void open(Cause cause) {
        if (cause.isOfSeries())
            desk.places.open(cause.key().subject(), cause.key().date());
    }
}
