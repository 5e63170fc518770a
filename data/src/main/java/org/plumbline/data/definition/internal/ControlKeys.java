package org.plumbline.data.definition.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.plumbline.model.Decimals;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.Limit;

/** The keys that hold the thresholds of the checks before publishing. Each check declares its own, as a {@link Limit}. */
final class ControlKeys {
    static final Section SECTION = new Section("Checks before publishing", Feature.LEVEL);

    private static final Map<String, ToDoubleFunction<Checked>> READERS = new LinkedHashMap<>();

    static {
        for (Check check : Check.values()) {
            for (Limit limit : check.rule().limits()) READERS.put(limit.key(), declare(limit));
        }
    }

    private ControlKeys() {}

    /** Reads every threshold, so that a wrong one is refused. */
    static ToDoubleFunction<Limit> read(Checked keys) {
        Map<String, Double> values = new HashMap<>();
        READERS.forEach((key, reader) -> values.put(key, reader.applyAsDouble(keys)));
        return limit -> values.getOrDefault(limit.key(), limit.usual());
    }

    private static ToDoubleFunction<Checked> declare(Limit limit) {
        return switch (limit.unit()) {
            case FRACTION -> number(declare(SECTION.number(limit.key()), limit, Unit.PERCENT));
            case BASIS_POINTS -> number(declare(SECTION.number(limit.key()), limit, Unit.BASIS_POINTS));
            case MULTIPLE -> number(declare(SECTION.number(limit.key()), limit, Unit.TIMES));
            case DAYS -> whole(declare(SECTION.whole(limit.key()), limit, Unit.DAYS));
        };
    }

    private static <T> Declared<T> declare(Declaration<T> key, Limit limit, Unit shownIn) {
        return key.label(limit.label(), shownIn)
                .byDefault(Decimals.plain(limit.usual()))
                .range(0, limit.most())
                .means(limit.meaning());
    }

    private static ToDoubleFunction<Checked> number(Declared<Double> key) {
        return keys -> keys.number(key);
    }

    private static ToDoubleFunction<Checked> whole(Declared<Integer> key) {
        return keys -> keys.whole(key);
    }
}
