package org.plumbline.data.life.internal;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.internal.restating.RestatementCauses;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;

/** Finds the notices of one index that stand after a close: of what is still to come, and of what has only just become known. */
public final class IndexNotices {
    private final Archive archive;
    private final State state;
    private final String index;
    private final NoticePage page;

    IndexNotices(Archive archive, State state, Definition definition) {
        this.archive = archive;
        this.state = state;
        index = definition.id();
        page = new NoticePage(state, definition);
    }

    public NoticePage page() {
        return page;
    }

    public Lookback lookback(Run run) {
        return Lookback.of(run, archive.records().publications(state.entry(), index));
    }

    public List<Notice> rebalances(Run run) {
        RebalanceNotices notices = new RebalanceNotices(page);
        return RebalanceNotices.coming(run).map(next -> notices.of(run, next)).toList();
    }

    /** Changes of members, decisions and market disruptions, by date. */
    public List<Notice> adjustments(Run run, Lookback since) {
        MemberNotices members = new MemberNotices(page);
        return Stream.of(
                        MemberNotices.past(run, since.day().plusDays(1)).stream()
                                .map(members::of),
                        members.ahead(run).stream(),
                        inEffect().stream()
                                .filter(decision -> isNews(decision, run, since))
                                .map(decision -> new RulingNotices(page).of(decision, run)))
                .flatMap(notices -> notices)
                .sorted(Comparator.comparing(Notice::date))
                .toList();
    }

    /** Its own, and the disruptions of the indices under it, which leave an overlay without a level too. */
    public List<Decision> decisions() {
        return state.restingOn(index).stream()
                .flatMap(id -> state.rulings(id).decisions().stream()
                        .filter(decision -> id.equals(index)
                                || (RulingNotices.isDisruption(decision)
                                        && !RulingNotices.isIgnored(decision, state.definition(id, Map.of())))))
                .distinct()
                .toList();
    }

    List<Decision> inEffect() {
        return decisions().stream()
                .filter(decision -> !RulingNotices.isIgnored(decision, page.definition()))
                .toList();
    }

    /** Of every decision and amendment in force, whatever its day, so that one which is taken back later can be withdrawn. */
    List<Notice> rulings(Run run) {
        RulingNotices notices = new RulingNotices(page);
        return Stream.concat(
                        inEffect().stream()
                                .filter(decision -> decision.type() != Decision.Type.ESTIMATE)
                                .map(decision -> notices.of(decision, run)),
                        amendments(LocalDate.MIN).stream())
                .toList();
    }

    private boolean isNews(Decision decision, Run run, Lookback since) {
        LocalDate day = Days.date(decision.day());
        if (day.isAfter(run.lastDate())) return true;
        if (decision.type() == Decision.Type.ESTIMATE) return false;
        return day.isAfter(RulingNotices.isDisruption(decision) ? since.disruptedAfter() : since.day())
                || origin(decision).audit().entry() > since.entry();
    }

    /** The import that recorded it. */
    public Imports.Import origin(Decision decision) {
        return state.origin(
                new SeriesKey(
                        Kind.DECISIONS, decision.index(), SeriesKey.join(Words.key(decision.type()), decision.id())),
                decision.day());
    }

    /** Those that count from a later day. */
    public List<Notice> amendments(LocalDate after) {
        return state.settings(index).amendments().stream()
                .filter(change -> change.from().isAfter(after))
                .map(new RulingNotices(page)::of)
                .toList();
    }

    /**
     * A restatement, or a correction that was carried forward.
     *
     * @param date the first day that a restatement changed, or the last that stands
     * @param closed the last day that had been published, or was then
     * @param publication the number of the one that restated; 0 where the correction was carried forward
     * @param notice it is written when asked for, since its causes take some calculations
     */
    public record Correction(
            int entry,
            LocalDate date,
            LocalDate closed,
            String what,
            String reason,
            String by,
            Instant at,
            int publication,
            Function<Progress, Notice> notice) {
        public boolean isRestatement() {
            return publication > 0;
        }
    }

    /** In the order in which they were made. */
    public List<Correction> corrections() {
        PublishedLevels published = archive.published(state, index);
        CorrectionNotices notices = new CorrectionNotices(page);
        List<Correction> all = new ArrayList<>();
        published.superseded().stream()
                .collect(Collectors.groupingBy(
                        Oversight.Superseded::by,
                        LinkedHashMap::new,
                        Collectors.mapping(Oversight.Superseded::change, Collectors.toList())))
                .forEach((made, changes) -> all.add(new Correction(
                        made.entry(),
                        changes.get(0).date(),
                        made.to(),
                        CorrectionNotices.span(changes) + ".",
                        made.reason(),
                        made.publisher(),
                        made.at(),
                        made.number(),
                        progress -> notices.of(
                                new Restatement(
                                        index,
                                        made.decimals(),
                                        changes,
                                        RestatementCauses.of(archive, made, changes, progress)),
                                made))));
        for (CarriedForward made : published.forwards()) {
            boolean isTakenBack = wasTakenBack(made);
            all.add(new Correction(
                    made.entry(),
                    made.lastStanding(),
                    made.lastStanding(),
                    isTakenBack ? CorrectionNotices.takenBack(made) : CorrectionNotices.meaning(made),
                    made.reason(),
                    made.by(),
                    made.at(),
                    0,
                    progress -> isTakenBack
                            ? notices.ofTakenBack(made)
                            : notices.of(made, RestatementCauses.of(archive, made, progress))));
        }
        all.sort(Comparator.comparingInt(Correction::entry));
        return all;
    }

    /** Whether a correction that was settled on a day already out had gone again by the next close, which then had no step. */
    private boolean wasTakenBack(CarriedForward made) {
        Publication next = archive.records().publications(state.entry(), index).stream()
                .filter(later -> later.entry() >= made.entry())
                .findFirst()
                .orElse(null);
        if (next == null || next.entry() == made.entry()) return false;
        Run then = requireNonNull(new Runs(archive.states().of(List.of(next)), Map.of(), Progress.NONE)
                        .all(Map.of(index, made.lastStanding()))
                        .get(index))
                .run();
        return then != null
                && made.changes().stream()
                        .allMatch(change -> Double.compare(
                                        change.published(), PublishedLevels.rounded(then, then.indexOf(change.date())))
                                == 0);
    }

    /** Those that were made after an entry, by closes up to a day. */
    public List<Correction> corrections(int afterEntry, LocalDate upTo) {
        return corrections().stream()
                .filter(made -> made.entry() > afterEntry && !made.closed().isAfter(upTo))
                .toList();
    }

    /** All but those of corrections. */
    List<Notice> standing(Run run) {
        Lookback since = lookback(run);
        return Stream.of(rebalances(run), adjustments(run, since), amendments(since.day()))
                .flatMap(List::stream)
                .toList();
    }
}
