package org.plumbline.model.working;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.plumbline.model.Days;

/** What a calculation went on with but a user should know. Each is kept once, on the first day that it arose. */
public final class Warnings {
    private final Map<String, Warning> bySubject = new ConcurrentHashMap<>();

    /** A warning and the day on which it first arose. */
    public record Warning(LocalDate date, String text) {}

    /** Adds a warning unless its subject has one already. */
    public void add(String subject, int day, Supplier<String> text) {
        bySubject.computeIfAbsent(subject, key -> new Warning(Days.date(day), text.get()));
    }

    public void add(int day, String text) {
        add(day + text, day, () -> text);
    }

    /** By date. */
    public List<Warning> all() {
        return bySubject.values().stream()
                .sorted(Comparator.comparing(Warning::date).thenComparing(Warning::text))
                .toList();
    }
}
