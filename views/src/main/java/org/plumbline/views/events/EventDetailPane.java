package org.plumbline.views.events;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.plumbline.data.State;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.views.data.DataModel;
import org.plumbline.views.data.Remedies;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Offer;

/** The selected event: its terms and source, what can be done with it, its findings, its effect and its versions. */
final class EventDetailPane {
    private static final int MOST_INDICES = 6;

    private EventDetailPane() {}

    static Node create(Desk desk, EventsModel model, javafx.stage.Window owner) {
        EventDetailModel detail = model.detail;
        Label name = Ui.id(
                "event-instrument",
                Ui.linked(
                        Ui.label("", "heading"),
                        () -> model.selected
                                .get()
                                .ifPresent(row -> desk.places.open(
                                        row.line().id(), row.line().date()))));
        name.textProperty().bind(text(model, EventRow::instrument));
        Label terms = Ui.id(
                "event-terms",
                Ui.grow(Ui.paragraph(text(model, row -> row.line().kind() + "  ·  " + row.terms()), "heading")));
        Label date = Ui.label("", "muted");
        date.textProperty()
                .bind(Bindings.concat(
                        text(
                                model,
                                row -> (row.line()
                                                        .event()
                                                        .filter(event ->
                                                                !event.type().isRemoval())
                                                        .isPresent()
                                                ? "Ex-date "
                                                : "Effective ")
                                        + row.line().date()),
                        detail.facts,
                        "   ·"));
        Label source = Ui.id(
                "event-source",
                Ui.linked(
                        new Label(),
                        () -> model.selected
                                .get()
                                .ifPresent(row -> desk.places.source(row.line().source()))));
        source.textProperty().bind(text(model, row -> row.line().source().toString()));

        VBox findings = Ui.id("event-findings", new VBox(4));
        findings.managedProperty().bind(Bindings.isNotEmpty(findings.getChildren()));
        Remedies remedies = new Remedies(desk, owner);
        Ui.watch(
                model.selected,
                row -> findings.getChildren()
                        .setAll(row.stream()
                                .flatMap(chosen ->
                                        chosen.findings().stream().map(noted -> finding(noted, chosen, remedies)))
                                .toList()));

        VBox page = Ui.page(
                Ui.row(name, terms, edits(model, new EventForms(desk, owner))),
                Ui.row(Ui.id("event-dates", date), source),
                findings,
                Ui.id("event-note", Ui.paragraph(detail.note, "muted")),
                new EffectsPane(desk, detail.effect, true, MOST_INDICES),
                Ui.shownIf(
                        detail.versions.isNotEmpty(),
                        new VBox(
                                2,
                                Ui.label("Its history", "strong"),
                                Ui.id("event-versions", Ui.paragraph(detail.versions)))));
        page.setSpacing(6);
        return Ui.scrolling(Ui.shownIf(model.selected.map(Optional::isPresent), page));
    }

    /** Only a dividend or an action that is in force can be edited. */
    private static Node edits(EventsModel model, EventForms forms) {
        Function<BiConsumer<String, CorporateEvent>, Runnable> onSelected = form -> () -> model.selected
                .get()
                .map(EventRow::at)
                .ifPresent(at -> at.event().ifPresent(event -> form.accept(at.id(), event)));
        return Ui.shownIf(
                model.selected.map(
                        row -> row.flatMap(chosen -> chosen.at().event()).isPresent()),
                Ui.row(
                        Ui.button("change-event", "Change…", onSelected.apply(forms::change)),
                        Ui.button("move-event", "Move…", onSelected.apply(forms::move)),
                        Ui.button("cancel-event", "Cancel it…", onSelected.apply(forms::cancel))));
    }

    private static ObservableValue<String> text(EventsModel model, Function<EventRow, String> words) {
        return model.selected.map(row -> row.map(words).orElse(""));
    }

    private static Node finding(State.Noted noted, EventRow row, Remedies remedies) {
        Desk desk = remedies.desk();
        if (!noted.isOpen()) return Ui.paragraph(DataModel.text(desk, noted), "callout");
        Problem problem = desk.findings.problem(noted);
        HBox line = Ui.row(Ui.grow(Ui.paragraph(
                Words.capital(problem.withoutPlace(row.voice())),
                noted.finding().isError() ? "problem" : "warning-box")));
        Offer.of(List.of(problem)).stream()
                .filter(offer ->
                        offer.action() != Remedy.Action.SHOW_EVENT && offer.action() != Remedy.Action.ACKNOWLEDGE)
                .forEach(offer -> line.getChildren().add(ProblemBox.button(offer)));
        line.getChildren()
                .add(Ui.button("acknowledge-finding", "Acknowledge…", () -> remedies.acknowledge(List.of(noted))));
        return line;
    }
}
