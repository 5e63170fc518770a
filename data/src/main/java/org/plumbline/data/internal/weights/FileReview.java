package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Impact;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.data.read.internal.weights.WeightReader;
import org.plumbline.data.store.Sha256;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Doubts;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.inspection.WeightInspection;

/** Reads one weight file and checks it for each of its rebalances. */
final class FileReview {
    /** A file for a rebalance day longer ago than this is history being loaded, and today says nothing of its receipt. */
    private static final int DAYS_FOR_HISTORY = 31;

    private final State state;
    private final ReviewRequest request;
    private final LocalDate today;
    private final NameMatches matches;
    private final IndexInReview index;
    private final Set<Problem> notes = new LinkedHashSet<>();
    private final Map<String, String> matched = new TreeMap<>();

    FileReview(Archive archive, State state, ReviewRequest asked) {
        this.state = state;
        this.request = asked.withIndex(state.catalog().require(asked.index()));
        this.today = LocalDate.now(archive.clock());
        this.matches = new NameMatches(state, NameMatches.onRecord(archive, state, request.index()), request.matches());
        this.index = new IndexInReview(state, request.index(), request.rebalanceDay(), matches.all());
    }

    /** Without its impact. Refuses an index that takes no weight files, but never a file: its faults are findings. */
    Review review() {
        if (!index.inspection(request.rebalanceDay()).hasPrices())
            notes.add(Problem.of(
                    Fault.PASSED_OVER,
                    "no component has prices yet, so missing closes and current weights were not checked."));
        WeightReading reading = read();
        notes.addAll(reading.notes());
        List<Doubt> ofFile = new ArrayList<>();
        reading.errors().forEach(problem -> ofFile.add(doubt(true, problem)));
        reading.warnings().forEach(problem -> ofFile.add(doubt(false, problem)));

        List<Review.Day> days = reading.chosen().isEmpty() ? List.of(unread(ofFile)) : check(reading, ofFile);
        notes.addAll(matches.notes(matched));
        return new Review(
                request,
                state.entry(),
                reading,
                receipt(reading, days.get(days.size() - 1).outcome().rebalanceDay()),
                days,
                errorsFirst(days.stream()
                        .flatMap(day -> Finding.doubtsBehind(day.review().findings()).stream())),
                List.copyOf(notes),
                matches.kept(matched),
                Impact.NONE);
    }

    private WeightReading read() {
        try {
            return WeightReader.read(request.file(), request.content(), request.options(), index);
        } catch (Refusal unreadable) {
            return new WeightReading(
                    request.file(),
                    List.of(),
                    List.of(),
                    Optional.empty(),
                    List.of(),
                    Map.of(),
                    Problem.behind(unreadable),
                    List.of(),
                    List.of(),
                    Optional.empty());
        }
    }

    private Review.Day unread(List<Doubt> ofFile) {
        LocalDate day = request.rebalanceDay();
        LocalDate selectionDay = index.inspection(day)
                .mandate()
                .adjustment()
                .map(Adjustment::selectionDay)
                .orElse(null);
        return new Review.Day(
                new WeightReview(
                        day, List.of(), new Doubts<>(ofFile, Finding::of), Double.NaN, "", Double.NaN, Double.NaN),
                new DayOutcome(day, selectionDay, "", Double.NaN, Double.NaN, List.of(readingTest(ofFile)), List.of()),
                List.of(),
                List.of());
    }

    private List<Review.Day> check(WeightReading reading, List<Doubt> ofFile) {
        RowsByDay rows = RowsByDay.of(reading.rows(), index);
        rows.selectionDays().forEach((date, day) -> takeSelectionDay(date, day, reading, ofFile));
        rows.days().keySet().stream()
                .filter(day -> !day.equals(RowsByDay.NO_DAY))
                .forEach(day -> doubtTheDay(day, reading, ofFile));
        NavigableMap<LocalDate, Map<String, Double>> approved = index.approved();
        EarlierFiles earlier = new EarlierFiles(state, request.index());
        String sha256 = Sha256.of(request.content());
        List<Review.Day> days = new ArrayList<>();
        List<LocalDate> superseded =
                rows.days().keySet().stream().filter(approved::containsKey).toList();
        if (!superseded.isEmpty())
            notes.add(Problem.of(
                    Fault.CONFLICT,
                    "weights for {days} are approved already. Approving these supersedes them.",
                    Words.some(superseded.stream().map(LocalDate::toString).toList(), 3)));
        rows.days().forEach((key, ofDay) -> {
            LocalDate day = key.equals(RowsByDay.NO_DAY) ? null : key;
            WeightInspection inspection = index.inspection(day);
            LocalDate received = receipt(reading, day);
            if (days.isEmpty()) noteReceipt(reading, day, received);
            WeightInspection.Result result = inspection.review(
                    new WeightInspection.Rows(
                            reading.where(),
                            ofDay,
                            row -> Optional.ofNullable(reading.faults().get(row.row())),
                            received),
                    index.before(day, approved, days.isEmpty()));
            notes.addAll(result.notes());
            matched.putAll(result.matched());

            Map<String, Double> weights = weightsOf(result.review());
            if (!result.review().hasErrors()) approved.put(key, weights);
            Optional<Doubt> repeat = day == null
                    ? Optional.empty()
                    : earlier.repeatedBy(weights, day, sha256)
                            .map(problem -> doubt(
                                    false,
                                    problem.at(Place.inFile(reading.where())
                                            .index(request.index())
                                            .date(day))));
            days.add(day(
                    result,
                    Stream.concat(days.isEmpty() ? ofFile.stream() : Stream.empty(), repeat.stream()),
                    Stream.of(readingTest(ofFile), repeatTest(day, repeat.isPresent())),
                    inspection));
        });
        return days;
    }

    /** A slip in a file's date must not make a rebalance. */
    private void doubtTheDay(LocalDate day, WeightReading reading, List<Doubt> ofFile) {
        if (index.inspection(day).mandate().adjustment().isPresent() && !index.isScheduled(day)) {
            Problem extra = Problem.of(
                    Fault.ASSUMED,
                    "{day} is not on the schedule. Approving the file makes it an extraordinary rebalance.",
                    day);
            LocalDate due = index.postponableTo(day).orElse(null);
            if (due != null)
                extra = extra.advise(
                        "If closed exchanges postpone the rebalance of {due} to this day or later, this one takes its place. A file for that rebalance is approved for {scheduled}.",
                        due,
                        due);
            if (request.rebalanceDay() == null) ofFile.add(doubt(false, extra.at(Place.inFile(reading.where()))));
            else notes.add(extra);
        }
    }

    /** Where any day may be a rebalance, the date could also mean itself. */
    private void takeSelectionDay(LocalDate date, LocalDate day, WeightReading reading, List<Doubt> ofFile) {
        Problem taken = Problem.of(
                Fault.ASSUMED,
                "the file is dated {date}, the selection day of {day}, and is taken for that rebalance.",
                date,
                day);
        if (request.rebalanceDay() == null && index.inspection(day).mandate().takesExtraordinary())
            ofFile.add(doubt(
                    false,
                    taken.at(Place.inFile(reading.where()))
                            .advise(
                                    "For an extraordinary rebalance on {date}, name that day with {flag}.",
                                    date,
                                    Term.flag("rebalance"))));
        else notes.add(taken);
    }

    private static Review.Day day(
            WeightInspection.Result result,
            Stream<Doubt> moreFindings,
            Stream<LimitTest> moreLimits,
            WeightInspection inspection) {
        WeightReview checked = result.review();
        DayOutcome outcome = result.outcome();
        List<Doubt> findings =
                errorsFirst(Stream.concat(moreFindings, Finding.doubtsBehind(checked.findings()).stream()));
        return new Review.Day(
                new WeightReview(
                        checked.rebalanceDay(),
                        checked.lines(),
                        new Doubts<>(findings, Finding::of),
                        checked.sum(),
                        checked.baseline(),
                        checked.turnover(),
                        checked.estimatedCost()),
                new DayOutcome(
                        outcome.rebalanceDay(),
                        outcome.selectionDay(),
                        outcome.baseline(),
                        outcome.turnover(),
                        outcome.cost(),
                        Stream.concat(outcome.limits().stream(), moreLimits).toList(),
                        outcome.trades()),
                result.unmatched(),
                inspection.eligible().stream().map(Instrument::id).toList());
    }

    /** The table of limits must not look clean while the file itself is in doubt. */
    private static LimitTest readingTest(List<Doubt> ofFile) {
        boolean failed = ofFile.stream().anyMatch(Doubt::isError);
        return new LimitTest(
                "Doubts in reading the file",
                "none",
                failed ? "it cannot be read" : ofFile.isEmpty() ? "none" : Words.count(ofFile.size(), "warning"),
                failed
                        ? LimitTest.Outcome.FAIL
                        : ofFile.isEmpty() ? LimitTest.Outcome.PASS : LimitTest.Outcome.WARNING);
    }

    private static LimitTest repeatTest(@Nullable LocalDate day, boolean repeats) {
        return new LimitTest(
                "Repeats an earlier file",
                "no",
                day == null ? "no day is named" : repeats ? "yes" : "no",
                day == null
                        ? LimitTest.Outcome.NOT_TESTED
                        : repeats ? LimitTest.Outcome.WARNING : LimitTest.Outcome.PASS);
    }

    /** Null when it is not known. */
    private @Nullable LocalDate receipt(WeightReading reading, @Nullable LocalDate day) {
        if (request.received() != null) return request.received();
        return reading.mailed().orElse(day != null && today.isBefore(day.plusDays(DAYS_FOR_HISTORY)) ? today : null);
    }

    private void noteReceipt(WeightReading reading, @Nullable LocalDate day, @Nullable LocalDate received) {
        if (received == null && day != null)
            notes.add(Problem.of(
                    Fault.PASSED_OVER,
                    "the rebalance day is long past and no day of receipt was given, so lateness was not checked."));
        else if (request.received() == null)
            reading.mailed()
                    .ifPresent(mailed -> notes.add(
                            Problem.of(Fault.ASSUMED, "the day of receipt is that of the mail, {day}.", mailed)));
    }

    private static Map<String, Double> weightsOf(WeightReview review) {
        return review.lines().stream()
                .filter(line -> Double.isFinite(line.weight()) && line.weight() != 0)
                .collect(Collectors.toMap(WeightReview.Line::id, WeightReview.Line::weight, Double::sum));
    }

    /** A finding is led by its file and row. A problem that names a column, or words its own place, keeps that in its text. */
    private static Doubt doubt(boolean isError, Problem problem) {
        boolean wordsItsPlace = !problem.place().column().isEmpty()
                || problem.statement().figures().stream().anyMatch(Place.class::isInstance);
        return new Doubt(
                Doubt.WEIGHTS, isError, wordsItsPlace ? Problem.of(problem.kind(), "{problem}", problem) : problem);
    }

    private static List<Doubt> errorsFirst(Stream<Doubt> doubts) {
        return doubts.sorted(Comparator.comparing(doubt -> !doubt.isError())).toList();
    }
}
