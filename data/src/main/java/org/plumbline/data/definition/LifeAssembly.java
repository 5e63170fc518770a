package org.plumbline.data.definition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.internal.CalendarKeys;
import org.plumbline.data.definition.internal.Checked;
import org.plumbline.data.definition.internal.Declarations;
import org.plumbline.data.definition.internal.Declared;
import org.plumbline.data.definition.internal.IndexKeys;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Puts an index's launch, amendments and end together from its settings. */
record LifeAssembly(Settings settings, Function<Settings, Definition> assembly) {
    Life life(Definition original) {
        Checked keys = new Checked(settings.values());
        LocalDate launch = keys.date(CalendarKeys.LAUNCH);
        LocalDate end = keys.date(CalendarKeys.END);
        requireOrder(keys, original.start(), end);
        keys.finish();
        List<Amendment> amendments = new ArrayList<>();
        for (DatedChange change : settings.amendments()) {
            checkAmendment(change, end);
            Settings inForce = settings.afterAmendments(amendments.size() + 1);
            amendments.add(new Amendment(
                    change.from(),
                    change.reason(),
                    change.by(),
                    change.approved(),
                    change.keys().typed(),
                    assembly.apply(inForce)));
            keys = new Checked(inForce.values());
            launch = keys.date(CalendarKeys.LAUNCH);
            end = keys.date(CalendarKeys.END);
            requireOrder(keys, original.start(), end);
            keys.finish();
        }
        return new Life(launch, end, amendments);
    }

    private static void requireOrder(Checked keys, LocalDate start, @Nullable LocalDate end) {
        if (end != null && end.isBefore(start))
            keys.reject(
                    CalendarKeys.END,
                    Problem.of(Fault.CONFLICT, "{end} is before the start, {start}.", end, start)
                            .advise("Set a later end, or none."));
    }

    /** {@code end} is the index's end under the amendments before this one. */
    private void checkAmendment(DatedChange change, @Nullable LocalDate end) {
        Checked keys = new Checked(change.keys().values());
        Map<String, String> typed = change.keys().typed();
        // The day is no key, so a problem with it is placed at the amendment's first key.
        checkDay(keys, keyNamed(typed.keySet().iterator().next()), change.from(), end);
        typed.forEach((name, value) -> {
            if (!keyNamed(name).isAmendable() && !value.equals(settings.text(name)))
                keys.reject(
                        keyNamed(name),
                        Problem.of(Fault.NOT_ALLOWED, "this cannot be amended.")
                                .advise("Define another index for it."));
        });
        for (Declared<?> key : Declarations.ALL) {
            LocalDate last = key.endsTheIndex() ? keys.inCalendars(key) : null;
            if (last != null && last.isBefore(change.from()))
                keys.reject(
                        key,
                        Problem.of(
                                        Fault.CONFLICT,
                                        "{last} is before the amendment, which counts from {from}.",
                                        last,
                                        change.from())
                                .advise("Date the amendment on or before that day."));
        }
        keys.finish();
    }

    private void checkDay(Checked keys, Declared<?> placedAt, LocalDate from, @Nullable LocalDate end) {
        if (!Checked.isInCalendars(from))
            keys.reject(
                    placedAt,
                    Problem.of(Fault.INVALID, "the amendment's day, {from}, is outside the calendars.", from)
                            .advise("Check its year."));
        if (end != null && from.isAfter(end))
            keys.reject(
                    placedAt,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "{index} ends on {end}, so an amendment from {from} would never count.",
                                    settings.text(IndexKeys.ID.name()),
                                    end,
                                    from)
                            .advise("Date it on or before the end."));
    }

    private static Declared<?> keyNamed(String name) {
        Declared<?> key = Declarations.get(name);
        return key.of(key.memberIn(name));
    }
}
