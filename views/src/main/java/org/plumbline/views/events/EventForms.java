package org.plumbline.views.events;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.Announcement;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.views.events.TypedEvent.Field;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.PersonButton;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.NamingVoice;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;

/** The forms that add, change, move and cancel an event. A stored event is named by its instrument's id and its row. */
public record EventForms(Desk desk, Window owner) {
    private static final double WIDTH = 1000;
    private static final double BODY_HEIGHT = 440;
    private static final int MOST_EFFECTS = 6;

    /** The id may be empty, and the date null. */
    public void add(String id, @Nullable LocalDate date) {
        show("Add an event", EventFormModel.adding(desk, id, date, EventKind.SPLIT));
    }

    public void change(String id, CorporateEvent event) {
        withStored(
                id,
                event,
                stored -> show("Change the " + Announcement.noun(event), EventFormModel.changing(desk, stored)));
    }

    public void move(String id, CorporateEvent event) {
        withStored(id, event, stored -> {
            EditModel edit = new EditModel(desk);
            ObjectProperty<LocalDate> date = new SimpleObjectProperty<>(stored.date());
            Supplier<Function<State, EditModel.Edit>> moving = () -> {
                LocalDate to = Objects.requireNonNullElse(date.get(), stored.date());
                return state -> new EditModel.Edit(stored.on(to), false, edits -> edits.move(id, stored.event(), to));
            };
            Ui.watch(date, to -> edit.preview(moving.get()));
            String day = event.type().isRemoval() ? "effective day" : "ex-date";
            show(
                    "Move the " + Announcement.noun(event),
                    "Move it",
                    edit,
                    (outcome, then) -> edit.store(moving.get(), "The event is moved", outcome, then),
                    Ui.paragraph("Stored now: " + withSource(stored), "callout"),
                    Ui.formRow(Ui.captioned(
                            "The new " + day, Ui.styled(Ui.datePicker("event-date", date), "first-field"))),
                    outlook(edit));
        });
    }

    public void cancel(String id, CorporateEvent event) {
        withStored(id, event, stored -> {
            EditModel edit = new EditModel(desk);
            Function<State, EditModel.Edit> cancelling =
                    state -> new EditModel.Edit(stored, true, edits -> edits.cancel(id, stored.event()));
            edit.preview(cancelling);
            show(
                    "Cancel the " + Announcement.noun(event),
                    "Withdraw the event",
                    edit,
                    (outcome, then) -> edit.store(cancelling, "The event is cancelled", outcome, then),
                    Ui.paragraph(
                            "It stays on record, and a file that has the same row again does not bring it back. The effect below is the one that is taken back.",
                            "callout"),
                    outlook(edit));
        });
    }

    /** For two rows that are one event. The one that was stored last stays, unless the user chooses the other. */
    public void replace(String id, CorporateEvent one, CorporateEvent other) {
        List<CorporateEvent> pair =
                Stream.of(one, other).sorted(EventFigure.STORED_ORDER).toList();
        withStored(id, pair.get(0), older -> withStored(id, pair.get(1), newer -> replace(older, newer)));
    }

    /** Opens the form that a check or a finding asks for. */
    public void mend(Problem problem) {
        EventFigure named = EventFigure.eventOf(problem).orElse(null);
        EventFigure twin = EventFigure.twinOf(problem).orElse(null);
        String id = problem.place().subject();
        LocalDate date = problem.place().date();
        State state = desk.latest().get();
        if (named != null && twin != null) replace(named.id(), named.event(), twin.event());
        else if (named != null) change(named.id(), named.event());
        else if (date == null) add(id, null);
        else if (id.isEmpty()) mendUnusable(state, date);
        else
            desk.tasks.run(
                    this,
                    "Reading the prices",
                    progress -> EventFormModel.likelyKind(state, id, date),
                    kind -> show("Add an event", EventFormModel.adding(desk, id, date, kind)),
                    desk.dialogs::refuse);
    }

    /** A calculation that stops at an event names only its day. The findings know the event, and list them if there are several. */
    private void mendUnusable(State state, LocalDate date) {
        desk.tasks.run(
                this,
                "Reading the findings",
                progress -> state.findings(progress).stream()
                        .map(noted -> state.doubtBehind(noted).problem())
                        .filter(found -> found.is(Anomaly.UNUSABLE_EVENT)
                                && date.equals(found.place().date()))
                        .toList(),
                found -> {
                    if (found.size() == 1) mend(found.get(0));
                    else desk.places.toData("tab-findings");
                },
                desk.dialogs::refuse);
    }

    private void replace(Announcement older, Announcement newer) {
        EditModel edit = new EditModel(desk);
        RadioButton keepNewer = Ui.id("keep-newer", new RadioButton(withSource(newer)));
        RadioButton keepOlder = Ui.id("keep-older", new RadioButton(withSource(older)));
        new ToggleGroup().getToggles().addAll(keepNewer, keepOlder);
        for (RadioButton choice : List.of(keepNewer, keepOlder)) {
            choice.setMnemonicParsing(false);
            choice.setWrapText(true);
        }
        keepNewer.setSelected(true);
        Supplier<Function<State, EditModel.Edit>> replacing = () -> {
            Announcement stays = keepNewer.isSelected() ? newer : older;
            Announcement goes = keepNewer.isSelected() ? older : newer;
            return state ->
                    new EditModel.Edit(stays, false, edits -> edits.replace(stays.id(), stays.event(), goes.event()));
        };
        Ui.watch(keepNewer.selectedProperty(), selected -> edit.preview(replacing.get()));
        show(
                "One event replaces the other",
                "Keep this one",
                edit,
                (outcome, then) -> edit.store(replacing.get(), "The other event is withdrawn", outcome, then),
                Ui.paragraph(
                        "Choose the one that stays. The other is withdrawn, and stays on record. If they are two events, acknowledge the finding instead.",
                        "callout"),
                keepNewer,
                keepOlder,
                outlook(edit));
    }

    private void show(String title, EventFormModel model) {
        Label day = Ui.label("", "caption");
        day.textProperty().bind(model.kind.map(kind -> kind.type.isRemoval() ? "Effective day" : "Ex-date"));
        TextField instrument = InstrumentField.create("event-instrument", model.text(Field.INSTRUMENT), model.names());
        Node terms = new TermsPane(model).create();
        Ui.styled(instrument.getText().isEmpty() ? instrument : terms.lookup(".text-field"), "first-field");
        ComboBox<EventKind> kinds =
                Ui.choice("event-kind", List.of(EventKind.values()), model.kind, kind -> kind.title);
        kinds.setVisibleRowCount(EventKind.values().length);
        show(
                title,
                "Store",
                model.edit,
                model::store,
                Ui.id(
                        "event-original",
                        Ui.paragraph(
                                model.original.map(old -> old.map(stored -> "In place of: " + withSource(stored))
                                        .orElse("")),
                                "callout")),
                Ui.formRow(
                        Ui.grow(Ui.captioned("Instrument", instrument)),
                        Ui.captioned("Kind", Ui.wide(230, kinds)),
                        Ui.captioned(day, Ui.datePicker("event-date", model.date)),
                        Ui.captioned("Pay date", Ui.optionalDatePicker("event-pay-date", "optional", model.payDate)),
                        Ui.captioned(
                                "Vendor's event id",
                                Ui.wide(110, Ui.field("event-id", "optional", model.text(Field.EVENT_ID))))),
                terms,
                outlook(model.edit, fitting(model), replacing(model)));
        leadToBasis(model, terms);
    }

    /** A form that opens on a finding of the other basis has the keyboard at that choice. */
    private static void leadToBasis(EventFormModel model, Node terms) {
        if (model.original.get().isEmpty()) return;
        AtomicBoolean isFirst = new AtomicBoolean(true);
        model.edit.effects.addListener((property, before, now) -> {
            if (isFirst.getAndSet(false) && model.edit.findings.get().has(Anomaly.OTHER_BASIS))
                terms.lookup(model.onCumBasis.get() ? "#event-basis-cum" : "#event-basis-ex")
                        .requestFocus();
        });
    }

    private static Node fitting(EventFormModel model) {
        Button take = Ui.styled(Ui.button("event-fit", "", () -> {}), "accent", "button-outlined");
        take.setOnAction(event -> {
            model.takeFittingTerms();
            take.getScene().lookup("#event-reason").requestFocus();
        });
        take.textProperty().bind(Bindings.createStringBinding(model::fittingTerms, model.hints, model.kind));
        return Ui.shownIf(take.textProperty().isNotEmpty(), take);
    }

    private static Node replacing(EventFormModel model) {
        return Ui.shownIf(
                Bindings.createBooleanBinding(
                        () -> model.rival().isPresent(), model.edit.findings, model.edit.refusal, model.original),
                Ui.button("event-replace", "This replaces that one", model::replaceRival));
    }

    /** The edit in words, what speaks against it beside the buttons that mend that, and its effect. */
    private Node outlook(EditModel edit, Node... mending) {
        NamingVoice voice = new NamingVoice(desk.latest().get().data().instruments());
        Function<Problems, String> words = problems -> problems.all().stream()
                .map(problem -> voice.sentence(problem.at(Place.NOWHERE)))
                .collect(Collectors.joining("\n"));
        HBox remarks = Ui.row(Ui.grow(Ui.column(
                Ui.id(
                        "event-missing",
                        Ui.paragraph(
                                edit.refusal.map(why -> why.has(Fault.NOT_GIVEN) ? words.apply(why) : ""), "muted")),
                Ui.id(
                        "event-refusal",
                        Ui.paragraph(
                                edit.refusal.map(why -> why.has(Fault.NOT_GIVEN) ? "" : words.apply(why)), "problem")),
                Ui.id("event-findings", Ui.paragraph(edit.findings.map(words), "warning-box")))));
        remarks.getChildren().addAll(mending);
        return Ui.column(
                new Separator(),
                Ui.id("event-words", Ui.paragraph(edit.terms, "heading")),
                remarks,
                Ui.shownIf(
                        Bindings.createBooleanBinding(
                                () -> !edit.terms.get().isEmpty()
                                        && edit.effects.get().isEmpty()
                                        && edit.refusal.get().isEmpty(),
                                edit.terms,
                                edit.effects,
                                edit.refusal),
                        Ui.label("Working out the effect on the indices…", "muted")),
                new EffectsPane(desk, edit.effects, false, MOST_EFFECTS));
    }

    /** The body keeps its height, so that the buttons stay where they are while the preview changes. */
    private void show(String title, String verb, EditModel edit, BiConsumer<Outcome, Runnable> storing, Node... body) {
        VBox column = Ui.column(body);
        column.setPadding(new Insets(2));
        ScrollPane scrolling = Ui.scrolling(column);
        scrolling.setPrefHeight(BODY_HEIGHT);
        TextField reason = Ui.field("event-reason", "The announcement that this is from", edit.reason);
        Node first = column.lookup(".first-field");
        FormDialog.show(
                owner,
                WIDTH,
                title,
                verb,
                storing,
                scrolling,
                Ui.formRow(
                        Ui.grow(Ui.captioned("Reason", reason)), Ui.captioned("By", PersonButton.create("by", desk))));
        (first == null ? reason : first).requestFocus();
    }

    private String withSource(Announcement stored) {
        return EditModel.words(stored, desk.latest().get().data().instruments()) + ". Source: "
                + stored.event().source() + ".";
    }

    private void withStored(String id, CorporateEvent event, Consumer<Announcement> opening) {
        Announcement stored;
        try {
            stored = Announcement.stored(desk.latest().get().data(), id, event);
        } catch (Refusal gone) {
            desk.dialogs.refuse(Problems.of(gone));
            return;
        }
        opening.accept(stored);
    }
}
