package org.plumbline.data.definition;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plumbline.data.definition.internal.DefinitionAssembly;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.control.Thresholds;
import org.plumbline.model.control.internal.LevelMove;
import org.plumbline.model.control.internal.Limit;
import org.plumbline.model.control.internal.MissingCloses;
import org.plumbline.model.control.internal.MissingFixings;
import org.plumbline.model.control.internal.PriceMoves;
import org.plumbline.model.definition.Definition;

/**
 * Puts a validated {@link Definition} together from settings.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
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
        ToDoubleFunction<Limit> limits = limits(settings);
        return new Thresholds(
                limits.applyAsDouble(MissingCloses.WEIGHT),
                (int) limits.applyAsDouble(MissingFixings.RATE_AGE),
                limits.applyAsDouble(PriceMoves.MOVE),
                limits.applyAsDouble(PriceMoves.EFFECT),
                limits.applyAsDouble(LevelMove.MOVE));
    }

    /** The same for any check's limit. It is no part of the API. */
    public static ToDoubleFunction<Limit> limits(Settings settings) {
        return DefinitionAssembly.limits(settings.values());
    }
}
