package org.plumbline.data.close;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.close.OwnValues.Entered;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.control.internal.SelectionInputs.Input;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;

/** Says whether a day's level, or the selection that the day implements, rests on a value that someone entered. */
record ValuesInUse(State state, Run run, Day day, InputsOfDay inputs, Unpublished unpublished) {
    /** Attributes that name an instrument, and so neither bring it into a universe nor keep it out. */
    private static final Set<String> NAMES = Set.of("name", "isin", "ric", "sedol", "bloomberg");

    boolean includes(Entered value) {
        return value.day() <= Days.of(day.date()) && (givesTheLevel(value) || wentIntoTheSelection(value));
    }

    private boolean givesTheLevel(Entered value) {
        boolean fresh = unpublished.has(value.entry());
        SeriesKey key = value.key();
        boolean ofTheDay = inputs.spans(value.day());
        return switch (key.kind()) {
            case PRICES, SECOND_PRICES ->
                key.field().equals(SeriesKey.CLOSE) && isRead(inputs.dateUsed(key.name()), value, ofTheDay, fresh);
            case FX, SECOND_FX -> isRead(inputs.dateUsed(key.label()), value, ofTheDay, fresh);
            // A rate accrues from the day after its date.
            case RATES ->
                value.day() < Days.of(day.date())
                        && isRead(inputs.dateUsed(key.name()), value, inputs.spans(value.day() + 1), fresh);
            case DIVIDENDS, ACTIONS -> ofTheDay && inputs.holds(key.name());
            case INSTRUMENTS -> (fresh || ofTheDay) && inputs.holds(key.name());
            case WITHHOLDING ->
                (fresh || ofTheDay)
                        && run.definition().returnType() == ReturnType.NET
                        && day.events().stream()
                                .filter(AppliedEvent::dividend)
                                .anyMatch(event -> state.data()
                                        .instruments()
                                        .find(event.id())
                                        .filter(payer -> payer.on(Days.of(day.date()))
                                                .country()
                                                .equals(key.name()))
                                        .isPresent());
            case DECISIONS ->
                state.catalog().holdsFor(key.name(), run.definition().id())
                        && (ofTheDay
                                || (fresh
                                        && !key.field().startsWith("estimate")
                                        && !key.field().startsWith("disrupted_day")));
            case HOLIDAYS ->
                ofTheDay
                        && (run.definition().on(day.date()).calendar().open().contains(key.name())
                                || run.definition()
                                        .on(day.date())
                                        .calendar()
                                        .trading()
                                        .contains(key.name())
                                || day.valued().stream()
                                        .anyMatch(held -> held.instrument()
                                                .attribute("exchange")
                                                .equals(key.name())));
            case LISTS ->
                (fresh || ofTheDay)
                        && ListChange.followedBy(run.definition(), day.date())
                                .filter(key.name()::equalsIgnoreCase)
                                .isPresent();
            case FUNDAMENTALS, OFFICIAL -> false;
        };
    }

    /** A value that is carried into the day counts too, and so does one whose withdrawal makes another be carried. */
    private static boolean isRead(OptionalInt dateUsed, Entered value, boolean ofTheDay, boolean fresh) {
        return dateUsed.isPresent() && (ofTheDay || (fresh && dateUsed.getAsInt() <= value.day()));
    }

    /** It counts for the first selection that reads it, also where it kept an instrument out. */
    private boolean wentIntoTheSelection(Entered value) {
        List<Adjustment> plan = run.adjustments();
        int at = plan.stream().map(Adjustment::adjustmentDay).toList().indexOf(day.date());
        if (at < 0 || !isNewTo(plan.subList(0, at), plan.get(at), value)) return false;
        SeriesKey key = value.key();
        boolean isKnown = value.day() <= Days.of(plan.get(at).selectionDay());
        return switch (key.kind()) {
            case PRICES -> read(key.field().equals(SeriesKey.CLOSE) ? Input.CLOSE : Input.VOLUME, key.name(), value);
            case FX -> read(Input.FIXING, key.label(), value);
            case DIVIDENDS -> read(Input.DIVIDEND, key.name(), value);
            case ACTIONS -> read(Input.ACTION, key.name(), value) || (isKnown && wasCandidate(key.name()));
            case FUNDAMENTALS ->
                value.day()
                                <= Math.max(
                                        Days.of(plan.get(at).selectionDay()),
                                        Days.of(plan.get(at).fixingDay()))
                        && (inputs.holds(key.name())
                                || inputs.selection()
                                        .filter(made -> made.askedFor(key.name(), key.field()))
                                        .isPresent());
            case INSTRUMENTS ->
                isKnown && !NAMES.contains(key.field()) && (wasCandidate(key.name()) || couldBeCandidate(key.name()));
            case LISTS ->
                isKnown
                        && Stream.of("selection.list", "selection.exclude_list")
                                .anyMatch(name -> rules().text(name).equalsIgnoreCase(key.name()));
            case DECISIONS ->
                state.catalog().holdsFor(key.name(), run.definition().id())
                        && Stream.of("removal", "reinstatement").anyMatch(key.field()::startsWith);
            case RATES, WITHHOLDING, HOLIDAYS, OFFICIAL, SECOND_PRICES, SECOND_FX -> false;
        };
    }

    /** A review or a reweighting looks only at the members, so it has not seen all that the next full selection reads. */
    private boolean isNewTo(List<Adjustment> earlier, Adjustment due, Entered value) {
        return earlier.stream()
                .filter(past -> past.isFull() || !due.isFull())
                .reduce((first, later) -> later)
                .map(past -> value.day() > Days.of(past.selectionDay())
                        || unpublished.hasSinceRebalance(past.adjustmentDay(), value.entry()))
                .orElse(true);
    }

    private boolean read(Input input, String id, Entered value) {
        return inputs.selection()
                .filter(made -> made.read(input, id, value.day()))
                .isPresent();
    }

    private boolean wasCandidate(String id) {
        return inputs.selection().filter(made -> made.considered(id)).isPresent();
    }

    /** A new country or type can take an instrument out of the universe, and then the selection does not name it at all. */
    private boolean couldBeCandidate(String id) {
        Settings rules = rules();
        String list = rules.text("selection.list");
        return list.isEmpty()
                ? rules.keys().stream().anyMatch(key -> key.startsWith("selection."))
                : state.data().shelf(Kind.LISTS).keys().stream()
                        .anyMatch(member -> member.name().equalsIgnoreCase(list)
                                && member.canonical(state.data().instruments())
                                        .field()
                                        .equals(id));
    }

    private Settings rules() {
        return state.settings(run.definition().id()).on(day.date());
    }
}
