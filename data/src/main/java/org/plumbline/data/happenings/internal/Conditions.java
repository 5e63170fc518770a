package org.plumbline.data.happenings.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.State.Noted;
import org.plumbline.data.close.internal.LateDifferences;
import org.plumbline.data.files.internal.Outbox;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.readings.NewerReading;
import org.plumbline.data.life.Notices;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.Reconciliation;

/**
 * What is so of one index in a period, though no one recorded it: days not published, differences, findings and warnings.
 *
 * @param cameInPeriod whether a value was imported in the period, so that it counts there though it is of an earlier day
 */
record Conditions(Archive archive, State state, Span span, String index, Predicate<Source> cameInPeriod) {
    private static final int DAYS_TO_COME_TO_LIGHT = 5;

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

    /** A period that is still under way lacks nothing by having no closes of its coming days. */
    Optional<Happening> noCloses(@Nullable Run run) {
        LocalDate asked = span.recordedTo();
        if (!asked.isBefore(LocalDate.now(archive.clock()))
                || DaysDue.after(state, index, run, span.to(), asked).isEmpty()) return Optional.empty();
        return Optional.of(Happening.of(
                Topic.NO_CLOSES,
                span.to(),
                span.to(),
                "There are no closes after " + span.to()
                        + ", so this report says nothing of the period's later days."));
    }

    /** Whenever it is of, a published level that is in doubt is a matter of the period that ends now. */
    Optional<Happening> unsettled(Run run) {
        List<Restatement.Change> changes =
                archive.published(state, index).changes(run, run.hasEnded() ? span.to() : run.lastDate()).stream()
                        .filter(change -> !change.date().isAfter(span.to()))
                        .toList();
        if (changes.isEmpty()) return Optional.empty();
        return Optional.of(Happening.of(
                Topic.UNSETTLED,
                changes.get(0).date(),
                changes.get(changes.size() - 1).date(),
                Notices.span(changes) + " on today's data. That is neither republished nor carried forward yet."));
    }

    /** Against the published levels, where those are not the calculated ones. */
    Optional<Happening> breaks(Run run) {
        Series official = state.data().official(index);
        if (official.isEmpty()) return Optional.empty();
        Reconciliation compared = Reconciliation.of(run, official, run.date(0), span.to());
        SortedMap<LocalDate, Reconciliation.Break> byDay = new TreeMap<>();
        compared.breaks().forEach(gap -> byDay.put(gap.date(), gap));
        for (Restatement.Change out : archive.published(state, index).differences(run, run.lastDate())) {
            int at = official.indexOf(Days.of(out.date()));
            if (at < 0 || out.date().isAfter(span.to())) continue;
            double theirs = Decimals.round(
                    official.value(at), run.definition().on(out.date()).publishedDecimals());
            if (theirs == out.published()) byDay.remove(out.date());
            else byDay.put(out.date(), new Reconciliation.Break(out.date(), theirs, out.published()));
        }
        byDay.keySet()
                .removeIf(day ->
                        !span.contains(day) && !cameInPeriod.test(official.source(official.indexOf(Days.of(day)))));
        if (byDay.isEmpty()) return Optional.empty();
        Reconciliation.Break worst =
                Collections.max(byDay.values(), Comparator.comparingDouble(gap -> Math.abs(gap.basisPoints())));
        Definition rules = run.definition().on(worst.date());
        return Optional.of(Happening.of(
                Topic.BREAK,
                byDay.firstKey(),
                byDay.lastKey(),
                Words.count(byDay.size(), "official level") + (byDay.size() == 1 ? " differs" : " differ")
                        + " from ours. On " + worst.date() + " it is " + rules.published(worst.official())
                        + (Double.isNaN(worst.calculated())
                                ? ", and we have none."
                                : " against our " + rules.published(worst.calculated()) + ", a gap of "
                                        + Decimals.fixed(Math.abs(worst.basisPoints()), 2) + " bp"
                                        + (byDay.size() == 1 ? "." : " and the largest."))));
    }

    Optional<Happening> sourcesDiffer(Run run) {
        LocalDate last = archive.published(state, index).lastDate().orElse(null);
        if (last == null) return Optional.empty();
        SortedMap<LocalDate, List<Problem>> days = new LateDifferences(archive.records(), state, run)
                .between(first(run), last.isBefore(span.to()) ? last : span.to());
        if (days.isEmpty()) return Optional.empty();
        return Optional.of(Happening.of(
                Topic.SOURCES_DIFFER,
                days.firstKey(),
                days.lastKey(),
                (days.size() == 1
                                ? ""
                                : "It contradicts " + days.size()
                                        + " published days, and no one has accepted that. On the last, ")
                        + (days.size() == 1 ? Words.capital(statement(days)) : statement(days))));
    }

    private static String statement(SortedMap<LocalDate, List<Problem>> days) {
        return requireNonNull(days.get(days.lastKey())).get(0).statement().toString();
    }

    Optional<Happening> openFindings(List<Noted> findings, Predicate<Finding> isOwn) {
        List<Finding> open = findings.stream()
                .filter(Noted::isOpen)
                .map(Noted::finding)
                .filter(finding ->
                        finding.date() != null && counts(finding.date(), finding.source()) && isOwn.test(finding))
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

    /** The first import brings the history, whose old findings are no news of any period. */
    private boolean counts(LocalDate date, @Nullable Source source) {
        // A spike shows only with the close after it, which may be the first of the period.
        return span.overlaps(date, date.plusDays(DAYS_TO_COME_TO_LIGHT))
                || (date.isBefore(span.from())
                        && source != null
                        && source.importNumber() > 1
                        && cameInPeriod.test(source));
    }

    private LocalDate first(Run run) {
        return span.from().isAfter(run.date(0)) ? span.from() : run.date(0);
    }
}
