package org.plumbline.data.life.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Standing;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Problem;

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
     * What was found.
     *
     * @param problems why the notices of some index are missing
     */
    public record Found<T>(List<T> notices, List<Problem> problems) {}

    /**
     * The notices that stand after the close of a day, by the names of their files.
     *
     * @param rulings those of all decisions and amendments in force, also of the ones that have had their day
     * @param callsOff whether an earlier notice that is not among them no longer holds, and has not simply had its day
     */
    private record Stood(
            LocalDate day,
            Map<String, Notice> notices,
            Map<String, Notice> rulings,
            Predicate<Notice> callsOff,
            List<Problem> problems) {
        static final Stood NOTHING = unknown(List.of());

        boolean isKnown() {
            return !day.equals(LocalDate.MIN);
        }

        static Stood unknown(List<Problem> why) {
            return new Stood(LocalDate.MIN, Map.of(), Map.of(), earlier -> false, why);
        }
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
    public Found<Notice> ofClose(State state, LocalDate day, boolean withEarlier, Progress progress) {
        List<Publication> all = archive.records().publications(state.entry());
        // A close also publishes what an index without a session on its day has left from earlier days.
        Map<Integer, LocalDate> closeDays = all.stream()
                .collect(Collectors.toMap(
                        Publication::entry, Publication::to, BinaryOperator.maxBy(Comparator.naturalOrder())));
        List<Close> closes = all.stream()
                .filter(made -> day.equals(closeDays.get(made.entry())))
                .collect(Collectors.groupingBy(Publication::index, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ofDay -> Close.of(ofDay, all))
                .toList();
        workOut(closes.stream().flatMap(Close::publications), progress);
        return new Found<>(
                closes.stream()
                        .flatMap(close -> sentBy(close, withEarlier, progress).stream())
                        .toList(),
                closes.stream()
                        .flatMap(close -> stood(Optional.of(close.last())).problems().stream())
                        .toList());
    }

    /** What has come up since each index's last close. A correction is announced only once it is restated or carried forward. */
    public Found<Notice> due(Board board, Progress progress) {
        State state = board.state();
        Map<Run, Optional<Publication>> lastOf = new LinkedHashMap<>();
        for (Standing standing : board.standings()) {
            Run run = standing.run();
            List<Publication> all = publications(state, standing.index());
            if (run != null && all.stream().noneMatch(made -> made.to().isAfter(run.lastDate())))
                lastOf.put(run, all.stream().reduce((earlier, later) -> later));
        }
        workOut(lastOf.values().stream().flatMap(Optional::stream), progress);
        Found<Notice> found = new Found<>(new ArrayList<>(), new ArrayList<>());
        lastOf.forEach((run, last) -> {
            progress.report("Writing the notices", -1);
            Stood now = stood(state, run);
            found.notices().addAll(news(stood(last), now, false));
            found.problems().addAll(now.problems());
        });
        return found;
    }

    /** What the next close would send on the board's data, and then what the closes of the board's day have sent. */
    public Found<Due> on(Board board, Progress progress) {
        Found<Notice> due = due(board, progress);
        Found<Notice> out = ofClose(board.state(), board.question().date(), false, progress);
        return new Found<>(
                Stream.concat(
                                due.notices().stream().map(notice -> new Due(notice, false)),
                                out.notices().stream().map(notice -> new Due(notice, true)))
                        .toList(),
                due.problems());
    }

    /** Of a day that a disruption leaves without a level. It has no publication to go out with, and should not wait for the next. */
    public Optional<Notice> ofDisruptedDay(State state, String index, LocalDate day) {
        return of(state, index).inEffect().stream()
                .filter(decision -> RulingNotices.isDisruption(decision) && decision.day() == Days.of(day))
                .map(decision -> new RulingNotices(of(state, index).page()).of(decision, null))
                .reduce(Notice::with);
    }

    /** An index's last publication by the closes of one day, and its last before them. */
    private record Close(Publication last, Optional<Publication> previous) {
        static Close of(List<Publication> ofDay, List<Publication> all) {
            Publication first = ofDay.get(0);
            return new Close(
                    ofDay.get(ofDay.size() - 1),
                    all.stream()
                            .filter(made -> made.index().equals(first.index()) && made.entry() < first.entry())
                            .reduce((earlier, later) -> later));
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
            if (earlier == null || withEarlier) news.add(notice);
            else if (!earlier.equals(notice)) news.add(notice.revised(now.day()));
        });
        before.notices().forEach((name, earlier) -> {
            if (!now.notices().containsKey(name) && now.callsOff().test(earlier))
                news.add(earlier.withdrawn(now.day()));
        });
        if (before.isKnown() && now.isKnown()) addLateRulings(before, now, news);
        return news;
    }

    /** Those that were recorded, or taken back, after their day. */
    private static void addLateRulings(Stood before, Stood now, List<Notice> news) {
        now.rulings().forEach((name, notice) -> {
            if (!before.rulings().containsKey(name) && !now.notices().containsKey(name)) news.add(notice);
        });
        before.rulings().forEach((name, earlier) -> {
            Notice withdrawn = earlier.withdrawn(now.day());
            if (!now.rulings().containsKey(name)
                    && news.stream().map(Notice::fileName).noneMatch(withdrawn.fileName()::equals)) news.add(withdrawn);
        });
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
        try {
            return new Stood(
                    run.lastDate(),
                    byFile(notices.standing(run)),
                    byFile(notices.rulings(run)),
                    callsOff(run, notices.lookback(run).day()),
                    List.of());
        } catch (Refusal refusal) {
            return Stood.unknown(Problem.behind(refusal).stream()
                    .map(problem -> problem.after(
                            "the notices of {index} cannot be written: ",
                            run.definition().id()))
                    .toList());
        }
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
