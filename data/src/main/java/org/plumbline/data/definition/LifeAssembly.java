package org.plumbline.data.definition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;

/** Puts an index's launch, amendments and end together from its settings. */
record LifeAssembly(Settings settings, Function<Settings, Definition> assembly) {
    /** What makes an index the one that it is. */
    private static final Set<String> FIXED =
            Set.of("id", "formula", "currency", "return", "start", "base_level", "extends", "family");

    Life life(Definition original) {
        Checked keys = new Checked(settings);
        LocalDate launch = keys.date("launch");
        LocalDate end = keys.date("end");
        requireOrder(keys, original.start(), end);
        keys.finish();
        List<Amendment> amendments = new ArrayList<>();
        for (DatedChange change : settings.amendments()) {
            check(change, end);
            Settings inForce = settings.after(amendments.size() + 1);
            amendments.add(new Amendment(
                    change.from(),
                    change.reason(),
                    change.by(),
                    change.approved(),
                    change.keys().typed(),
                    assembly.apply(inForce)));
            keys = new Checked(inForce);
            launch = keys.date("launch");
            end = keys.date("end");
            requireOrder(keys, original.start(), end);
            keys.finish();
        }
        return new Life(launch, end, amendments);
    }

    private static void requireOrder(Checked keys, LocalDate start, @Nullable LocalDate end) {
        keys.require(
                end == null || !end.isBefore(start),
                "end",
                end + " is before the start, " + start + ". Set a later end, or none.");
    }

    private void check(DatedChange change, @Nullable LocalDate end) {
        Checked keys = new Checked(change.keys());
        LocalDate from = change.from();
        Map<String, String> typed = change.keys().typed();
        String first = typed.keySet().iterator().next();
        keys.require(
                !from.isBefore(Calendars.FIRST_DAY) && from.getYear() < Calendars.LAST_DAY.getYear(),
                first,
                "the amendment's day, " + from + ", is outside the calendars. Check its year.");
        keys.require(
                end == null || !from.isAfter(end),
                first,
                settings.text("id") + " ends on " + end + ", so an amendment from " + from
                        + " would never count. Date it on or before the end.");
        typed.forEach((name, value) -> keys.require(
                !FIXED.contains(name) || value.equals(settings.text(name)),
                name,
                "this cannot be amended. Define another index for it."));
        for (String name : List.of("end", "final")) {
            LocalDate last = keys.date(name);
            keys.require(
                    last == null || !last.isBefore(from),
                    name,
                    last + " is before the amendment, which counts from " + from
                            + ". Date the amendment on or before that day.");
        }
        keys.finish();
    }
}
