package org.plumbline.data.happenings.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.plumbline.data.happenings.internal.Happening.Recorded;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Records;

/** The audit trail up to one state, by entry. */
final class Trail {
    private final NavigableMap<Integer, AuditEntry> links = new TreeMap<>();
    private final NavigableMap<Integer, LocalDate> closes = new TreeMap<>();
    private final NavigableMap<Integer, LocalDate> reached = new TreeMap<>();
    private final Map<Integer, String> accounts;

    Trail(Records records, int last) {
        records.store().auditTrail().stream()
                .filter(link -> link.entry() <= last)
                .forEach(link -> links.put(link.entry(), link));
        records.publications(last)
                .forEach(
                        made -> closes.merge(made.entry(), made.to(), BinaryOperator.maxBy(Comparator.naturalOrder())));
        closes.forEach((entry, day) -> reached.put(entry, Collections.max(List.of(day, reachedBefore(entry)))));
        accounts = records.accounts();
    }

    Collection<AuditEntry> links() {
        return links.values();
    }

    AuditEntry link(int entry) {
        return requireNonNull(links.get(entry));
    }

    Recorded recorded(int entry) {
        return Recorded.of(link(entry));
    }

    /** Empty for an entry of version 1.0 or 1.1. */
    String account(int entry) {
        return accounts.getOrDefault(entry, "");
    }

    /** The latest day that any index had been published for before an entry. */
    LocalDate reachedBefore(int entry) {
        Map.Entry<Integer, LocalDate> before = reached.lowerEntry(entry);
        return before == null ? LocalDate.MIN : before.getValue();
    }

    /** The day of the first close that an entry went into. It differs from the clock's while a desk works through past days. */
    Optional<LocalDate> closeOf(int entry) {
        return Optional.ofNullable(closes.ceilingEntry(entry)).map(Map.Entry::getValue);
    }
}
