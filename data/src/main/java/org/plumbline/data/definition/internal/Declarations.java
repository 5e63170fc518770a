package org.plumbline.data.definition.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.model.internal.formula.Formula;

/** Every key of a definition. */
public final class Declarations {
    /** In the order of the form, and of the manual's table. */
    public static final List<Declared<?>> ALL = gather();

    private static final Map<String, Declared<?>> BY_NAME = byName();

    private Declarations() {}

    /** The key that a name stands for: {@code screens.*.figure} for {@code screens.size.figure}. */
    public static Optional<Declared<?>> find(String name) {
        Declared<?> known = BY_NAME.get(name);
        if (known != null) return Optional.of(known);
        for (Declared<?> key : ALL) {
            if (key.matches(name)) {
                BY_NAME.put(name, key);
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    /** The same, for a name that is known to be a key's. */
    public static Declared<?> get(String name) {
        return find(name).orElseThrow();
    }

    private static List<Declared<?>> gather() {
        Set<Section> sections = new LinkedHashSet<>();
        sections.add(IndexKeys.SECTION);
        for (Formula formula : Formula.values()) sections.addAll(Formulas.ownSections(formula));
        sections.addAll(List.of(
                FeeKeys.SECTION,
                WeightKeys.SECTION,
                ComponentKeys.SECTION,
                UniverseKeys.SECTION,
                ScreenKeys.SECTION,
                RankingKeys.SECTION,
                RankingKeys.CRITERION_SECTION,
                UniverseKeys.INDUSTRY_GROUP_SECTION,
                ScheduleKeys.SECTION,
                CalendarKeys.SECTION,
                EventKeys.SECTION,
                RoundingKeys.SECTION,
                ControlKeys.SECTION));
        List<Declared<?>> all = new ArrayList<>();
        for (Section section : sections) all.addAll(section.keys());
        return List.copyOf(all);
    }

    private static Map<String, Declared<?>> byName() {
        Map<String, Declared<?>> byName = new ConcurrentHashMap<>();
        for (Declared<?> key : ALL) byName.put(key.name(), key);
        return byName;
    }
}
