package org.plumbline.data.life.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Standing;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;

/**
 * Says which notices go out with a close. Like the day's other files they follow from the record alone: they are those that
 * stand after the close and did not stand, in the same words, after the close before. Any thread may use it.
 */
public final class Announcements {
    private final Archive archive;

    /** What stood after a publication never changes, so it is worked out once. */
    private final Map<Publication, Stood> afterPublication = new ConcurrentHashMap<>();

    private final Map<Publication, List<Notice>> correctionsOfClose = new ConcurrentHashMap<>();

    /**
     * A notice on the board of a day.
     *
     * @param isOut whether it belongs to a close of that day that is done; else it is due with the next
     */
    public record Due(Notice notice, boolean isOut) {}

    /**
     * The notices that stand after a close, by the names of their files.
     *
     * @param callsOff whether an earlier notice that is not among them no longer holds, and has not simply had its day
     */
    private record Stood(Map<String, Notice> notices, Predicate<Notice> callsOff) {
        static final Stood NOTHING = new Stood(Map.of(), earlier -> false);
    }

    public Announcements(Archive archive) {
        this.archive = archive;
    }

    /** The notices of one index, whether or not they have gone out. */
    public IndexNotices of(State state, String index) {
        return new IndexNotices(archive, state, state.definition(index, Map.of()));
    }

    /**
     * The notices that the closes of a day send, by index.
     *
     * @param withEarlier also those that stand unchanged, for readers who have not had the closes before
     */
    public List<Notice> ofClose(State state, LocalDate day, boolean withEarlier, Progress progress) {
        List<Close> closes = archive.records().publications(state.entry()).stream()
                .filter(made -> made.to().equals(day))
                .map(Publication::index)
                .distinct()
                .sorted()
                .flatMap(index -> Close.of(publications(state, index), day).stream())
                .toList();
        workOut(closes.stream().flatMap(Close::publications), progress);
        return closes.stream()
                .flatMap(close -> sentBy(close, withEarlier, progress).stream())
                .toList();
    }

    /** What the next close of each index would send on the board's data, and then what the closes of the board's day have sent. */
    public List<Due> on(Board board, Progress progress) {
        State state = board.state();
        if (!board.question().whatIf().isEmpty()) return List.of();
        return Stream.concat(
                        due(board, progress).stream().map(notice -> new Due(notice, false)),
                        ofClose(state, board.question().date(), false, progress).stream()
                                .map(notice -> new Due(notice, true)))
                .toList();
    }

    /** What has come up since each index's last close. A correction is announced only once it is restated or carried forward. */
    public List<Notice> due(Board board, Progress progress) {
        State state = board.state();
        Map<Run, Optional<Publication>> lastOf = new LinkedHashMap<>();
        for (Standing standing : board.standings()) {
            Run run = standing.run();
            List<Publication> all = publications(state, standing.index());
            if (run != null && all.stream().noneMatch(made -> made.to().isAfter(run.lastDate())))
                lastOf.put(run, all.stream().reduce((earlier, later) -> later));
        }
        workOut(lastOf.values().stream().flatMap(Optional::stream), progress);
        return lastOf.entrySet().stream()
                .flatMap(last -> news(stood(last.getValue()), stood(state, last.getKey()), false).stream())
                .toList();
    }

    /** The last publication of an index up to one day, and the last up to an earlier day. */
    private record Close(Publication last, Optional<Publication> previous) {
        static Optional<Close> of(List<Publication> all, LocalDate day) {
            return all.stream()
                    .filter(made -> made.to().equals(day))
                    .reduce((earlier, later) -> later)
                    .map(last -> new Close(
                            last,
                            all.stream()
                                    .filter(made -> made.entry() < last.entry()
                                            && made.to().isBefore(day))
                                    .reduce((earlier, later) -> later)));
        }

        Stream<Publication> publications() {
            return Stream.concat(Stream.of(last), previous.stream());
        }
    }

    private List<Notice> sentBy(Close close, boolean withEarlier, Progress progress) {
        return Stream.concat(
                        corrections(close, progress).stream(),
                        news(stood(close.previous()), stood(Optional.of(close.last())), withEarlier).stream())
                .toList();
    }

    private List<Notice> corrections(Close close, Progress progress) {
        Publication last = close.last();
        List<Notice> known = correctionsOfClose.get(last);
        if (known != null) return known;
        int after = close.previous().map(Publication::entry).orElse(0);
        List<Notice> notices = of(archive.state(), last.index()).corrections(after, last.to()).stream()
                .filter(made -> made.entry() <= last.entry())
                .map(made -> made.notice().apply(progress))
                .toList();
        known = List.copyOf(byFile(notices).values());
        correctionsOfClose.put(last, known);
        return known;
    }

    private static List<Notice> news(Stood before, Stood now, boolean withEarlier) {
        List<Notice> news = new ArrayList<>();
        now.notices().forEach((name, notice) -> {
            Notice earlier = before.notices().get(name);
            if (earlier == null || (withEarlier && earlier.equals(notice))) news.add(notice);
            else if (!earlier.equals(notice)) news.add(notice.revised());
        });
        before.notices().forEach((name, earlier) -> {
            if (!now.notices().containsKey(name) && now.callsOff().test(earlier)) news.add(earlier.withdrawn());
        });
        return news;
    }

    private Stood stood(Optional<Publication> publication) {
        return publication
                .map(made -> afterPublication.getOrDefault(made, Stood.NOTHING))
                .orElse(Stood.NOTHING);
    }

    /** Calculates those that were published together side by side. One that can no longer be calculated has no notices. */
    private void workOut(Stream<Publication> publications, Progress progress) {
        publications
                .filter(made -> !afterPublication.containsKey(made))
                .collect(Collectors.groupingBy(Publication::entry, Collectors.toMap(Publication::index, made -> made)))
                .values()
                .forEach(together -> {
                    State then = archive.states().of(List.copyOf(together.values()));
                    new Runs(then, Map.of(), progress)
                            .each(
                                    together.values().stream()
                                            .collect(Collectors.toMap(Publication::index, Publication::to)),
                                    attempt -> {
                                        Run run = attempt.run();
                                        afterPublication.put(
                                                requireNonNull(together.get(attempt.index())),
                                                run == null ? Stood.NOTHING : stood(then, run));
                                    });
                });
    }

    private Stood stood(State state, Run run) {
        IndexNotices notices = new IndexNotices(archive, state, run.definition());
        return new Stood(
                byFile(notices.standing(run)),
                callsOff(run, notices.lookback(run).day()));
    }

    /** It keeps no run, which would keep all the data that it read. */
    private static Predicate<Notice> callsOff(Run run, LocalDate previousClose) {
        LocalDate today = run.lastDate();
        Definition definition = run.definition();
        Set<LocalDate> rebalances =
                run.adjustments().stream().map(Adjustment::adjustmentDay).collect(Collectors.toSet());
        return earlier -> earlier.date().isAfter(previousClose)
                && switch (earlier.topic()) {
                    case REBALANCE -> !rebalances.contains(earlier.date());
                    // A removed component that stays until a rebalance changes no members on its day.
                    case MEMBERS ->
                        earlier.date().isAfter(today)
                                || definition.on(earlier.date()).terms().removalsExit();
                    case DECISION, DISRUPTION, AMENDMENT -> true;
                    case RESTATEMENT, CORRECTION -> false;
                };
    }

    private List<Publication> publications(State state, String index) {
        return archive.records().publications(state.entry(), index);
    }

    private static Map<String, Notice> byFile(List<Notice> notices) {
        return notices.stream()
                .collect(Collectors.toMap(Notice::fileName, notice -> notice, Notice::with, LinkedHashMap::new));
    }
}
