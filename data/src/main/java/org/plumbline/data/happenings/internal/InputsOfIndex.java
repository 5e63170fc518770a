package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.model.analysis.internal.MemberChange;
import org.plumbline.model.analysis.internal.MemberChanges;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.control.internal.SelectionInputs;
import org.plumbline.model.control.internal.SelectionInputs.Input;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Holding;

/** Says whether an index, or one under it, has to do with a stored value. In doubt it has, since a report must leave nothing out. */
final class InputsOfIndex {
    /** An entrant's price is read a few days before it is held, and a leaver's on the day after. */
    private static final int DAYS_AROUND = 5;

    private final State state;
    private final Run run;
    private final Map<String, List<Stay>> stays = new HashMap<>();
    private final Map<YearMonth, InputsOfDay> inputs = new HashMap<>();
    private final Map<LocalDate, Optional<SelectionInputs>> selections = new HashMap<>();
    private final List<InputsOfIndex> below;

    /** Both days are included. */
    private record Stay(Instrument instrument, long from, long to) {}

    InputsOfIndex(State state, Run run) {
        this.state = state;
        this.run = run;
        for (Holding held : run.day(0).holdings()) enter(held.instrument(), Long.MIN_VALUE);
        for (MemberChange change : MemberChanges.of(run)) {
            long day = change.date().toEpochDay();
            if (change.enters()) enter(change.instrument(), day - DAYS_AROUND);
            else
                stays.getOrDefault(change.id(), new ArrayList<>())
                        .replaceAll(stay ->
                                new Stay(stay.instrument(), stay.from(), Math.min(stay.to(), day + DAYS_AROUND)));
        }
        below = IntStream.range(0, run.size())
                .mapToObj(run::underlying)
                .flatMap(Optional::stream)
                .distinct()
                .map(under -> new InputsOfIndex(state, under))
                .toList();
    }

    /** Whether it held an instrument on a day, or used a currency pair or a rate then. */
    boolean uses(String id, LocalDate date) {
        return holds(id, Days.of(date))
                || reads(id, Days.of(date))
                || below.stream().anyMatch(under -> under.uses(id, date));
    }

    boolean includes(SeriesKey key, int day) {
        return isOwn(key, day)
                || (key.kind() != Kind.OFFICIAL && below.stream().anyMatch(under -> under.includes(key, day)));
    }

    private boolean isOwn(SeriesKey key, int day) {
        String index = run.definition().id();
        String name = key.name();
        return switch (key.kind()) {
            case PRICES, SECOND_PRICES ->
                holds(name, day)
                        || selected(key.field().equals(SeriesKey.CLOSE) ? Input.CLOSE : Input.VOLUME, name, day);
            case DIVIDENDS -> holds(name, day) || selected(Input.DIVIDEND, name, day);
            case ACTIONS -> holds(name, day) || isCandidate(name, day);
            case FUNDAMENTALS, INSTRUMENTS -> holdsFrom(name, day) || isCandidate(name, day);
            case FX, SECOND_FX -> reads(key.label(), day) || selected(Input.FIXING, key.label(), day);
            case RATES -> reads(name, day);
            case WITHHOLDING ->
                run.definition().returnType() == ReturnType.NET
                        && everHeld(held -> held.country().equals(name));
            case LISTS ->
                rules(day)
                        .anyMatch(rules -> Stream.of("selection.list", "selection.exclude_list")
                                .map(rules::text)
                                .anyMatch(name::equalsIgnoreCase));
            case HOLIDAYS -> {
                CalendarRule calendar = run.rules(position(day)).calendar();
                yield calendar.open().contains(name)
                        || calendar.trading().contains(name)
                        || everHeld(held -> held.attribute("exchange").equals(name));
            }
            case DECISIONS -> state.catalog().holdsFor(name, index);
            case OFFICIAL -> name.equalsIgnoreCase(index);
        };
    }

    private void enter(Instrument instrument, long day) {
        stays.computeIfAbsent(instrument.id(), first -> new ArrayList<>())
                .add(new Stay(instrument, day, Long.MAX_VALUE));
    }

    private boolean holds(String id, int day) {
        return stays.getOrDefault(id, List.of()).stream().anyMatch(stay -> stay.from() <= day && day <= stay.to());
    }

    private boolean holdsFrom(String id, int day) {
        return stays.getOrDefault(id, List.of()).stream().anyMatch(stay -> day <= stay.to());
    }

    private boolean everHeld(Predicate<Instrument> wanted) {
        return stays.values().stream()
                .flatMap(List::stream)
                .map(Stay::instrument)
                .anyMatch(wanted);
    }

    /** Which pairs and rates are read changes seldom, so one day speaks for its month. */
    private boolean reads(String series, int day) {
        int position = Math.min(run.size() - 1, position(day) + 1);
        return inputs.computeIfAbsent(
                        YearMonth.from(run.date(position)), month -> new InputsOfDay(run, run.day(position)))
                .dateUsed(series)
                .isPresent();
    }

    private boolean selected(Input input, String id, int day) {
        return selectionsAfter(day).anyMatch(made -> made.read(input, id, day));
    }

    private boolean isCandidate(String id, int day) {
        return selectionsAfter(day).anyMatch(made -> made.considered(id));
    }

    /** The next adjustment, and the next that selects anew. For what has no day, the last ones. */
    private Stream<SelectionInputs> selectionsAfter(int day) {
        List<Adjustment> later = new ArrayList<>(run.adjustments().stream()
                .filter(due -> Days.of(due.adjustmentDay()) >= day && run.indexOf(due.adjustmentDay()) >= 0)
                .toList());
        if (day == 0) Collections.reverse(later);
        return Stream.concat(
                        later.stream().limit(1),
                        later.stream().filter(Adjustment::isFull).limit(1))
                .flatMap(due -> selections
                        .computeIfAbsent(
                                due.adjustmentDay(),
                                date -> new InputsOfDay(run, run.day(run.indexOf(date))).selection())
                        .stream());
    }

    private Stream<Settings> rules(int day) {
        Settings all = state.settings(run.definition().id());
        return Stream.of(run.date(position(day)), run.lastDate()).map(all::on);
    }

    private int position(int day) {
        return Math.max(0, run.floor(Days.date(day)));
    }
}
