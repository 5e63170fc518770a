package org.plumbline.data.happenings.internal;

import java.util.SortedMap;

import org.plumbline.model.internal.problem.Problem;

import org.plumbline.data.close.internal.LateDifferences;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.State.Noted;
import org.plumbline.data.files.internal.Outbox;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.readings.NewerReading;
import org.plumbline.data.life.Notices;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.Reconciliation;

/** What is so of one index in a period, though no one recorded it: days not published, differences, findings and warnings. */
record Conditions(Archive archive, State state, Span span, String index) {
    /** Empty for an index that has never been published. Without a run, the days are counted by the index's calendar alone. */
    Optional<Happening> notPublished(@Nullable Run run) {
        Optional<LocalDate> last = archive.published(state, index).lastDate();
        List<LocalDate> days = last.map(date -> DaysDue.after(state, index, run, date, span.to()))
                .orElse(List.of());
        if (days.isEmpty()) return Optional.empty();
        return Optional.of(Happening.of(
                Topic.NOT_PUBLISHED,
                days.get(0),
                days.get(days.size() - 1),
                "It was not published for " + Words.count(days.size(), "day") + ". Its last level is of " + last.get()
                        + "."));
    }

    /** Whenever it is of, a published level that is in doubt is a matter of the period that ends now. */
    Optional<Happening> unsettled(Run run) {
        List<Restatement.Change> changes = archive.published(state, index).changes(run, run.lastDate()).stream()
                .filter(change -> !change.date().isAfter(span.to()))
                .toList();
        if (changes.isEmpty()) return Optional.empty();
        return Optional.of(Happening.of(
                Topic.UNSETTLED,
                changes.get(0).date(),
                changes.get(changes.size() - 1).date(),
                Notices.span(changes) + " on today's data. They are neither republished nor carried forward yet."));
    }

    Optional<Happening> breaks(Run run) {
        Reconciliation compared = Reconciliation.of(run, state.data().official(index), first(run), span.to());
        return compared.breaks().isEmpty()
                ? Optional.empty()
                : Optional.of(Happening.of(
                        Topic.BREAK,
                        compared.breaks().get(0).date(),
                        compared.breaks().get(compared.breaks().size() - 1).date(),
                        compared.summary()));
    }

    Optional<Happening> sourcesDiffer(Run run) {
        LocalDate last = archive.published(state, index).lastDate().orElse(null);
        if (last == null) return Optional.empty();
        SortedMap<LocalDate, List<Problem>> days =
                new LateDifferences(archive.records(), state, run).between(first(run), last.isBefore(span.to()) ? last : span.to());
        if (days.isEmpty()) return Optional.empty();
        return Optional.of(Happening.of(
                Topic.SOURCES_DIFFER,
                days.firstKey(),
                days.lastKey(),
                (days.size() == 1 ? "" : "It contradicts " + days.size() + " published days, and no one has accepted that. On the last, ")
                        + (days.size() == 1 ? Words.capital(statement(days)) : statement(days))));
    }

    private static String statement(SortedMap<LocalDate, List<Problem>> days) {
        return requireNonNull(days.get(days.lastKey())).get(0).statement().toString();
    }

    Optional<Happening> openFindings(List<Noted> findings, Predicate<Finding> isOwn) {
        List<Finding> open = findings.stream()
                .filter(Noted::isOpen)
                .map(Noted::finding)
                .filter(finding -> finding.date() != null && span.contains(finding.date()) && isOwn.test(finding))
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .toList();
        List<LocalDate> days = open.stream()
                .flatMap(finding -> Stream.ofNullable(finding.date()))
                .sorted()
                .toList();
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of(Happening.of(
                        Topic.OPEN_FINDING, days.get(0), days.get(days.size() - 1), Acknowledgements.inWords(open)));
    }

    List<Happening> warnings(Run run) {
        List<Happening> all = new ArrayList<>();
        run.warnings().stream()
                .filter(warning -> !warning.date().isAfter(span.to()))
                .forEach(warning -> all.add(
                        Happening.of(Topic.WARNING, warning.date(), LocalDate.MAX, Words.capital(warning.text()))));
        NewerReading.of(state.catalog(), index)
                .ifPresent(newer -> all.add(Happening.of(
                        Topic.WARNING,
                        first(run),
                        LocalDate.MAX,
                        "These levels follow revision " + newer.revision()
                                + " of Plumbline's readings of the guideline. Revision " + newer.latest()
                                + " has not been adopted.")));
        return all;
    }

    Optional<Happening> unsent() {
        return new Outbox(archive).unwritten().flatMap(owed -> {
            PublishedLevels published = archive.published(state, index);
            List<LocalDate> days = owed.days().stream()
                    .filter(day -> !day.isAfter(span.to()) && published.has(day))
                    .toList();
            return days.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Happening.of(
                            Topic.UNSENT,
                            days.get(0),
                            days.get(days.size() - 1),
                            "The outbox lacks files of " + Words.count(days.size(), "published day") + "."));
        });
    }

    private LocalDate first(Run run) {
        return span.from().isAfter(run.date(0)) ? span.from() : run.date(0);
    }
}
