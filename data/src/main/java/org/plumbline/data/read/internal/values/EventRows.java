package org.plumbline.data.read.internal.values;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.internal.Cancellation;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Wording.Sense;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;

/**
 * Gathers the rows of a dividends or actions file, and at its end counts each event once: a cancelled one not at all,
 * one that is listed again in its latest version, and different payments of one day and type as their sum.
 */
final class EventRows {
    final EventRemarks remarks;
    final RowMarks marks;
    private final Fields fields;
    private final DetailColumns details;
    private final EventVersions versions;
    private final Map<String, List<EventRow>> byInstrument = new LinkedHashMap<>();

    EventRows(Fields fields) {
        this.fields = fields;
        remarks = new EventRemarks(fields);
        marks = new RowMarks(fields, remarks);
        details = new DetailColumns(fields);
        versions = new EventVersions(fields, marks);
        fields.pass.atTheEnd.add(() -> {
            byInstrument.forEach(this::settle);
            remarks.report();
        });
    }

    /** Counts a row that gives no event as read, so that it is not also reported as empty. */
    void passOver() {
        fields.pass.values++;
    }

    /** The row of the cell in {@code column} is the event's source. */
    void add(Line line, int column, String name, int day, EventRow.Terms terms, Sense status) {
        EventRow row = new EventRow(
                line,
                fields.place(line, column),
                name,
                day,
                terms,
                status,
                details.payDate(line),
                details.eventId(line, name));
        byInstrument
                .computeIfAbsent(fields.pass.known.instruments().idOf(name, day), first -> new ArrayList<>())
                .add(row);
        fields.pass.values++;
    }

    private void settle(String id, List<EventRow> rows) {
        Set<String> ofOneEvent = idsOfOneEvent(rows);
        // Only rows of one day, or of days that an id links, can bear on each other.
        Map<Integer, List<EventRow>> byDay = new LinkedHashMap<>();
        Map<String, List<EventRow>> byId = new LinkedHashMap<>();
        for (EventRow row : rows) {
            byDay.computeIfAbsent(row.day(), first -> new ArrayList<>()).add(row);
            if (ofOneEvent.contains(row.eventId()))
                byId.computeIfAbsent(row.eventId(), first -> new ArrayList<>()).add(row);
        }
        Function<EventRow, List<EventRow>> related = row -> Stream.concat(
                        byDay.getOrDefault(row.day(), List.of()).stream(),
                        byId.getOrDefault(row.eventId(), List.of()).stream().filter(other -> other.day() != row.day()))
                .toList();
        Set<EventRow> live = new LinkedHashSet<>();
        List<EventRow> dropped = new ArrayList<>();
        for (EventRow row : rows) {
            if (row.isCancelled()) remarks.cancelled(row.number());
            else if (related.apply(row).stream().anyMatch(other -> other.isCancelled() && versions.cancels(other, row)))
                remarks.cancelledElsewhere(row.number());
            else live.add(row);
            if (!live.contains(row)) dropped.add(row);
        }
        for (EventRow row : List.copyOf(live)) {
            for (EventRow other : related.apply(row)) {
                if (other.equals(row)
                        || !live.contains(other)
                        || !versions.areOne(row, other)
                        || !yields(id, row, other)) continue;
                live.remove(row);
                dropped.add(row);
                break;
            }
        }
        Map<List<?>, List<EventRow>> events = new LinkedHashMap<>();
        for (EventRow row : live) {
            if (row.status() == Sense.PROPOSED) remarks.proposed(row.number());
            events.computeIfAbsent(List.of(row.day(), row.terms().field()), first -> new ArrayList<>())
                    .add(row);
        }
        events.values().forEach(same -> store(id, same));
        dropped.stream()
                .filter(row ->
                        !events.containsKey(List.of(row.day(), row.terms().field())))
                .forEach(this::cancel);
    }

    private static Set<String> idsOfOneEvent(List<EventRow> rows) {
        Map<String, IntSummaryStatistics> days = rows.stream()
                .filter(row -> !row.eventId().isEmpty())
                .collect(Collectors.groupingBy(EventRow::eventId, Collectors.summarizingInt(EventRow::day)));
        days.values().removeIf(span -> span.getMax() - span.getMin() > EventVersions.MOST_MOVED);
        return days.keySet();
    }

    /** Whether a row gives way to another version of its event. */
    private boolean yields(String id, EventRow row, EventRow other) {
        int order = versions.compare(other, row);
        if (row.hasTermsOf(other)) {
            // Of two equal rows, the one with a pay date is kept, or else the first.
            int byDetail = Boolean.compare(other.payDate() != null, row.payDate() != null);
            boolean saysNoMore =
                    order == 0 ? (byDetail == 0 ? row.number() > other.number() : byDetail > 0) : order > 0;
            if (saysNoMore) remarks.repeated(row.number());
            return saysNoMore;
        }
        if (order > 0)
            fields.pass.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "{file}, rows {one} and {other}: these are one event of {id} with different terms or dates. The later word, in row {later}, was taken.",
                            fields.table().place(),
                            String.valueOf(row.number()),
                            String.valueOf(other.number()),
                            Term.instrument(id),
                            String.valueOf(other.number()))
                    .at(place -> place.subject(id).date(Days.date(other.day())))
                    .advise("If both take place, give each its own event_id."));
        if (order == 0 && row.day() != other.day())
            throw Problem.of(
                            Fault.CONFLICT,
                            "{file}, rows {one} and {other}: the event {event} of {id} has two ex-dates, and nothing says which is the later word.",
                            fields.table().place(),
                            String.valueOf(row.number()),
                            String.valueOf(other.number()),
                            row.eventId(),
                            Term.instrument(id))
                    .at(place -> place.row(row.number()))
                    .advise("Keep one. If they are two events, give {flag}.", Flags.map("event_id", ""))
                    .refusal();
        return order > 0;
    }

    /** Takes the rows of one day and type. What they leave in contradiction is for the comparison with the store to refuse. */
    private void store(String id, List<EventRow> rows) {
        EventRow first = rows.get(0);
        boolean addUp = rows.size() > 1
                && rows.stream()
                        .allMatch(row -> rows.stream()
                                .allMatch(other -> other.equals(row)
                                        || (!versions.areOne(row, other)
                                                && Objects.equals(
                                                        row.terms().text(),
                                                        other.terms().text()))));
        if (!addUp) {
            for (EventRow row : rows) {
                store(row, row.terms().field(), row.terms().value(), row.terms().text());
                if (row.payDate() != null || !row.eventId().isEmpty())
                    store(
                            row,
                            EventFields.details(row.terms().field()),
                            Double.NaN,
                            EventFields.detailsText(row.payDate(), row.eventId()));
            }
            return;
        }
        double sum = Decimals.significant(
                rows.stream().mapToDouble(row -> row.terms().value()).sum());
        store(first, first.terms().field(), sum, first.terms().text());
        fields.pass.remarks.warn(Problem.of(
                        Fault.ASSUMED,
                        "{file}, rows {rows}: {id} has {count} dividends on {date} that differ in {column}. They were added up to {sum}.",
                        fields.table().place(),
                        Words.some(
                                rows.stream()
                                        .map(row -> String.valueOf(row.number()))
                                        .toList(),
                                6),
                        Term.instrument(id),
                        rows.size(),
                        Days.date(first.day()),
                        fields.table()
                                .title(versions.difference(first, rows.get(1)).orElse(fields.column("event_id"))),
                        new Measure(sum, Decimals.plain(sum)))
                .at(place -> place.subject(id).date(Days.date(first.day())))
                .advise("If it was paid once, keep one row."));
    }

    private void store(EventRow row, String field, double value, @Nullable String text) {
        fields.pass.add(EventFields.kindOf(row.terms().type()), row.name(), field, row.day(), value, text, row.place());
    }

    private void cancel(EventRow row) {
        fields.pass
                .batch
                .cancellations()
                .add(new Cancellation(
                        row.name(),
                        row.terms().type(),
                        row.terms().otherId(),
                        row.day(),
                        row.terms().value(),
                        row.eventId(),
                        fields.file(),
                        row.number()));
    }
}
