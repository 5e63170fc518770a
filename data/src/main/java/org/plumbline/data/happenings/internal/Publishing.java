package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.close.internal.Holds;
import org.plumbline.data.happenings.internal.Happening.Details;
import org.plumbline.data.happenings.internal.Happening.Recorded;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.Overridden;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.life.internal.IndexNotices;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.internal.Reissue;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.definition.Definition;

/** What was out of the ordinary in publishing one index: corrections, overrides, late days, holds and reissues. */
record Publishing(Archive archive, State state, Trail trail, IndexNotices notices, String index) {
    private static final int MOST_LEVELS = 3;

    List<Happening> all() {
        List<Happening> all = new ArrayList<>();
        PublishedLevels published = archive.published(state, index);
        notices.corrections().forEach(made -> all.add(correction(made, published)));
        NavigableSet<LocalDate> days = published.byDate().navigableKeySet();
        LocalDate last = null;
        for (Publication made : archive.records().publications(state.entry(), index)) {
            addOverrides(made, all);
            if (last != null && made.to().isAfter(last))
                late(made, days.tailSet(last, false)).ifPresent(all::add);
            if (last == null || made.to().isAfter(last)) last = made.to();
        }
        addOverridesWithoutLevel(published, all);

        addHolds(all);
        for (Reissue made : archive.records().reissues(state.entry()))
            if (made.index().equals(index)) all.add(reissue(made));
        return all;
    }

    private Happening correction(IndexNotices.Correction made, PublishedLevels published) {
        List<Restatement.Change> changes = made.isRestatement()
                ? published.superseded().stream()
                        .filter(old -> old.by().entry() == made.entry())
                        .map(Oversight.Superseded::change)
                        .toList()
                : published.forwards().stream()
                        .filter(carried -> carried.entry() == made.entry())
                        .flatMap(carried -> carried.changes().stream())
                        .toList();
        Recorded recorded = trail.recorded(made.entry());
        return Happening.of(
                        made.isRestatement() ? Topic.RESTATEMENT : Topic.CARRIED_FORWARD,
                        changes.get(0).date(),
                        changes.get(changes.size() - 1).date(),
                        made.what() + (made.isRestatement() ? " " + levels(changes) : ""),
                        made.reason(),
                        recorded)
                .with(Details.of(
                        recorded.by() + " on " + recorded.on()
                                + (made.isRestatement() ? ", in publication " + made.publication() : ""),
                        progress -> made.notice().apply(progress).text()));
    }

    private String levels(List<Restatement.Change> changes) {
        Definition definition = state.definition(index, Map.of());
        return changes.stream()
                .limit(changes.size() > MOST_LEVELS ? 1 : MOST_LEVELS)
                .map(change -> (changes.size() == 1 ? "It" : change.date()) + " went from "
                        + level(definition, change.date(), change.published()) + " to "
                        + level(definition, change.date(), change.recalculated()))
                .collect(Collectors.joining(", ", "", "."));
    }

    private static String level(Definition definition, LocalDate date, double level) {
        return Double.isNaN(level) ? "no level" : definition.on(date).published(level);
    }

    /** One for each day that went out in spite of a check. A restatement is a happening of its own. */
    private void addOverrides(Publication made, List<Happening> all) {
        List<Breach> unmet = archive.records().unmet(made);
        List<String> statements = new Overridden(archive.records()).statements(made);
        Map<LocalDate, String> byDay = new TreeMap<>();
        for (int at = 0; at < unmet.size(); at++) {
            Breach breach = unmet.get(at);
            if (breach.check() != Check.RESTATES)
                byDay.merge(
                        breach.date(),
                        breach.check().subject() + ": " + statements.get(at),
                        (first, next) -> first + " " + next);
        }
        byDay.forEach((date, text) -> all.add(Happening.of(
                Topic.OVERRIDE,
                date,
                date,
                text,
                made.reason().isEmpty() ? "None was given" : made.reason(),
                trail.recorded(made.entry()))));
    }

    /** A correction that is carried forward on a day that is out already has no publication to keep its checks with. */
    private void addOverridesWithoutLevel(PublishedLevels published, List<Happening> all) {
        for (CarriedForward made : published.forwards()) {
            if (archive.records().publications(made.entry(), index).stream()
                    .anyMatch(out -> out.entry() == made.entry())) continue;
            String text = archive.records().problems(made.entry(), index).stream()
                    .map(noted -> Check.valueOf(noted.kind()).subject() + ": " + noted.statement())
                    .collect(Collectors.joining(" "));
            if (!text.isEmpty())
                all.add(Happening.of(
                        Topic.OVERRIDE,
                        made.lastStanding(),
                        made.lastStanding(),
                        text,
                        made.reason(),
                        trail.recorded(made.entry())));
        }
    }

    /** Its days that went out only with a later day's close, or after one. */
    private Optional<Happening> late(Publication made, NavigableSet<LocalDate> newDays) {
        LocalDate reached = trail.reachedBefore(made.entry());
        boolean isBehind = reached.isAfter(made.to());
        NavigableSet<LocalDate> late = newDays.headSet(made.to(), isBehind);
        if (late.isEmpty()) return Optional.empty();
        return Optional.of(Happening.of(
                Topic.LATE,
                late.first(),
                late.last(),
                Words.count(late.size(), "day") + " went out only "
                        + (isBehind ? "after the close of " + reached : "with the close of " + made.to()) + ".",
                "",
                trail.recorded(made.entry())));
    }

    /** A hold lasts until its release, and so belongs to every period between. */
    private void addHolds(List<Happening> all) {
        List<Hold> holds = new Holds(archive)
                .all(state).stream().filter(hold -> hold.index().equals(index)).toList();
        for (int at = 0; at < holds.size(); at++) {
            Hold hold = holds.get(at);
            Recorded recorded = trail.recorded(hold.entry());
            if (hold.isRelease())
                all.add(Happening.of(
                        Topic.RELEASE, hold.on(), hold.on(), "It may be published again.", hold.reason(), recorded));
            else if (at + 1 == holds.size())
                all.add(Happening.of(
                        Topic.HOLD,
                        hold.on(),
                        LocalDate.MAX,
                        "It is on hold, and nothing is published until it is released.",
                        hold.reason(),
                        recorded));
            else
                all.add(Happening.of(
                        Topic.HOLD,
                        hold.on(),
                        holds.get(at + 1).on(),
                        "Nothing was published until it was released.",
                        hold.reason(),
                        recorded));
        }
    }

    private Happening reissue(Reissue made) {
        return Happening.of(
                Topic.REISSUE,
                made.day(),
                made.day(),
                made.files().isEmpty()
                        ? "The day's files went out again, with no figure changed."
                        : "Written again from later data: " + String.join(", ", made.files()) + ".",
                made.reason(),
                trail.recorded(made.entry()));
    }
}
