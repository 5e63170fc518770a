package org.plumbline.views.events;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.Announcement;
import org.plumbline.data.internal.events.CloseFit;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.event.EventTerms;
import org.plumbline.views.events.TypedEvent.Field;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;

/** Adding an event, or changing one, in the announcement's own terms. */
final class EventFormModel {
    final ObjectProperty<EventKind> kind = new SimpleObjectProperty<>(EventKind.SPLIT);
    final ObjectProperty<LocalDate> date = new SimpleObjectProperty<>();
    final ObjectProperty<LocalDate> payDate = new SimpleObjectProperty<>();
    final BooleanProperty onCumBasis = new SimpleBooleanProperty();

    /** The stored event that this one takes the place of; empty while one is added. */
    final ObjectProperty<Optional<Announcement>> original = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<FormHints> hints = new SimpleObjectProperty<>(FormHints.NONE);
    final EditModel edit;

    private final Desk desk;
    private final Map<Field, StringProperty> texts = new EnumMap<>(Field.class);
    private boolean filling;

    private EventFormModel(Desk desk) {
        this.desk = desk;
        edit = new EditModel(desk);
        for (Field field : Field.values()) texts.put(field, new SimpleStringProperty(""));
        Stream.concat(Stream.of(date, payDate, onCumBasis, original), texts.values().stream())
                .forEach(part -> part.addListener((property, before, now) -> refresh()));
        kind.addListener((property, before, now) -> {
            // A figure of one kind means something else in another.
            if (before.type != now.type && !(before.type.isDividend() && now.type.isDividend()))
                fill(() -> EnumSet.range(Field.GIVEN, Field.OTHER)
                        .forEach(field -> text(field).set("")));
            else refresh();
        });
    }

    /** The id may be empty, and the date null. */
    static EventFormModel adding(Desk desk, String id, @Nullable LocalDate date, EventKind kind) {
        EventFormModel model = new EventFormModel(desk);
        model.fill(() -> {
            model.kind.set(kind);
            model.text(Field.INSTRUMENT).set(id.isEmpty() ? "" : model.names().title(id));
            model.date.set(date);
        });
        return model;
    }

    static EventFormModel changing(Desk desk, Announcement stored) {
        EventFormModel model = new EventFormModel(desk);
        model.fill(() -> {
            model.original.set(Optional.of(stored));
            model.kind.set(EventKind.of(stored.event()));
            model.date.set(stored.date());
            model.payDate.set(stored.details().payDate());
            model.onCumBasis.set(stored.details().onCumBasis());
            TypedEvent.textsOf(stored, model.names())
                    .forEach((field, text) -> model.text(field).set(text));
        });
        return model;
    }

    /** The kind that would explain a day's move: a split for a usual ratio, and a special dividend for another fall. */
    static EventKind likelyKind(State state, String id, LocalDate date) {
        CloseFit fit = CloseFit.of(state, id, date);
        if (fit.betterRatio(1).isEmpty() && fit.gap() < 0) return EventKind.SPECIAL_DIVIDEND;
        return fit.gap() > 0 ? EventKind.REVERSE_SPLIT : EventKind.SPLIT;
    }

    StringProperty text(Field field) {
        return Objects.requireNonNull(texts.get(field));
    }

    InstrumentNames names() {
        return new InstrumentNames(desk.latest().get().data());
    }

    /** A merger names an acquirer, and so may any other removal that came from a file. */
    boolean isInExchange() {
        return kind.get() == EventKind.MERGER
                || original.get()
                        .map(Announcement::event)
                        .filter(event -> event.type().isRemoval() && event.type() == kind.get().type)
                        .filter(event -> !event.otherId().isEmpty() || !Double.isNaN(event.ratio()))
                        .isPresent();
    }

    /** Such as "The close fits 4 for 1"; empty if it fits what is typed, or no usual ratio. */
    String fittingTerms() {
        return fittingShares()
                .map(shares -> "The close fits " + Decimals.plain(shares.given())
                        + (fittingKind() == EventKind.BONUS ? " for every " : " for ") + shares.per())
                .orElse("");
    }

    void takeFittingTerms() {
        EventKind fitting = fittingKind();
        fittingShares()
                .ifPresent(shares -> fill(() -> {
                    kind.set(fitting);
                    text(Field.PERCENT).set("");
                    text(Field.GIVEN).set(Decimals.plain(shares.given()));
                    text(Field.PER).set(String.valueOf(shares.per()));
                }));
    }

    /** The stored event that one being added would count twice with, or has the place of. */
    Optional<EventFigure> rival() {
        if (original.get().isPresent()) return Optional.empty();
        Stream<EventFigure> twins = edit.findings.get().all().stream()
                .filter(problem -> EventFigure.twinOf(problem).isPresent())
                .map(problem -> List.of(
                        EventFigure.eventOf(problem).orElseThrow(),
                        EventFigure.twinOf(problem).orElseThrow()))
                .map(pair -> pair.stream().filter(this::isStored).toList())
                .filter(stored -> stored.size() == 1)
                .map(stored -> stored.get(0));
        return Stream.concat(
                        edit.refusal.get().all().stream().flatMap(problem -> EventFigure.eventOf(problem).stream()),
                        twins)
                .findFirst();
    }

    /** What is typed stays, and the entry withdraws the rival, whose pay date and id go along unless others are typed. */
    void replaceRival() {
        rival().map(old -> Announcement.stored(desk.latest().get().data(), old.id(), old.event()))
                .ifPresent(old -> fill(() -> {
                    original.set(Optional.of(old));
                    if (payDate.get() == null) payDate.set(old.details().payDate());
                    if (text(Field.EVENT_ID).get().isBlank())
                        text(Field.EVENT_ID).set(old.details().eventId());
                }));
    }

    void store(Outcome outcome, Runnable then) {
        edit.store(
                editing(typed()),
                original.get().isPresent() ? "The event is changed" : "The event is stored",
                outcome,
                then);
    }

    private boolean isStored(EventFigure named) {
        return desk.latest().get().data().events(named.id()).contains(named.event());
    }

    private EventKind fittingKind() {
        boolean grows = hints.get().fittingRatio().orElse(1) > 1;
        if (kind.get() == (grows ? EventKind.BONUS : EventKind.CAPITAL_REDUCTION)) return kind.get();
        return grows ? EventKind.SPLIT : EventKind.REVERSE_SPLIT;
    }

    private Optional<EventTerms.Shares> fittingShares() {
        return hints.get().fittingRatio().stream()
                .mapToObj(ratio -> EventTerms.Shares.of(fittingKind() == EventKind.BONUS ? ratio - 1 : ratio))
                .findFirst();
    }

    /** Several changes, with one preview after them. */
    private void fill(Runnable changes) {
        boolean isNested = filling;
        filling = true;
        changes.run();
        filling = isNested;
        refresh();
    }

    private void refresh() {
        if (filling) return;
        TypedEvent typed = typed();
        State state = desk.latest().get();
        desk.tasks.run(
                hints,
                "Reading the prices",
                progress -> FormHints.of(typed, state),
                hints::set,
                why -> hints.set(FormHints.NONE));
        edit.preview(editing(typed));
    }

    private TypedEvent typed() {
        Map<Field, String> now = new EnumMap<>(Field.class);
        texts.forEach((field, text) -> now.put(field, text.get()));
        return new TypedEvent(
                kind.get(),
                isInExchange(),
                date.get(),
                now,
                onCumBasis.get(),
                payDate.get(),
                original.get().orElse(null));
    }

    private static Function<State, EditModel.Edit> editing(TypedEvent typed) {
        Announcement old = typed.original();
        return state -> {
            Announcement event = typed.read(state);
            return new EditModel.Edit(
                    event, false, edits -> old == null ? edits.add(event) : edits.change(old.id(), old.event(), event));
        };
    }
}
