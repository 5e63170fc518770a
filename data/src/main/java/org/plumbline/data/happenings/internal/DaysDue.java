package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.formula.Run;

/** The days on which an index should have a level. */
public final class DaysDue {
    private DaysDue() {}

    /** After one day and up to another. A run knows the days that it covers and an end of its own; later ones go by the calendar. */
    public static List<LocalDate> after(State state, String index, @Nullable Run run, LocalDate after, LocalDate to) {
        List<LocalDate> days = new ArrayList<>();
        if (run != null)
            run.dates().stream()
                    .filter(date -> date.isAfter(after) && !date.isAfter(to))
                    .forEach(days::add);
        if (run != null && run.hasEnded()) return days;
        Definition definition = state.definition(index, Map.of());
        BusinessDays calendar = run != null
                ? run.businessDays()
                : new Timetable(definition, state.data().calendars(), state.rulings(index)).days();
        LocalDate end = Objects.requireNonNullElse(definition.life().end(), to);
        LocalDate date = calendar.plus(run != null && run.lastDate().isAfter(after) ? run.lastDate() : after, 1);
        for (; !date.isAfter(to) && !date.isAfter(end); date = calendar.plus(date, 1)) days.add(date);
        return days;
    }
}
