package org.plumbline.data.definition;

import java.util.function.Function;
import java.util.function.Predicate;
import org.plumbline.data.definition.internal.Checked;
import org.plumbline.data.definition.internal.DefinitionAssembly;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.control.Thresholds;
import org.plumbline.model.definition.Definition;

/** Puts a validated {@link Definition} together from settings. */
public final class Assembly {
    private Assembly() {}

    /** Refuses with every mistake found, each with its line and key. */
    public static Definition of(Settings settings) {
        return of(settings, id -> true);
    }

    /** The same, where its calendars must also be among these. */
    public static Definition of(Settings settings, Calendars calendars) {
        return of(settings, calendars::has);
    }

    private static Definition of(Settings settings, Predicate<String> calendarExists) {
        Function<Settings, Definition> assembly = rules -> DefinitionAssembly.of(rules.values(), calendarExists);
        Definition original = assembly.apply(settings);
        return original.with(new LifeAssembly(settings, assembly).life(original));
    }

    /** The thresholds of the checks before publishing. */
    public static Thresholds thresholds(Settings settings) {
        Checked keys = new Checked(settings.values());
        Thresholds thresholds = DefinitionAssembly.thresholds(keys);
        keys.finish();
        return thresholds;
    }
}
