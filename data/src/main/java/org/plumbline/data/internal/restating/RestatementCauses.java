package org.plumbline.data.internal.restating;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.data.Product;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;

/**
 * Explains differences from published levels. It goes from those levels to what the last publication's own inputs give, and
 * from there through each thing that was revised since, so that the shares add up to the difference.
 */
public final class RestatementCauses {
    /** The calculations that a search may take. It gets fewer where each reads many values, and never depends on the time. */
    private static final int MOST_RUNS = 96;

    private static final int FEWEST_RUNS = 16;
    private static final long VALUES_OF_A_SEARCH = 8_000_000;

    private final Archive archive;
    private final State now;
    private final String index;
    private final List<Restatement.Change> changes;
    private final LocalDate lastDate;
    private final Progress progress;
    private final List<Shares.Part> parts = new ArrayList<>();

    /** The days of the longest calculation so far. */
    private int days = 1;

    private RestatementCauses(
            Archive archive, State now, String index, List<Restatement.Change> changes, Progress progress) {
        this.archive = archive;
        this.now = now;
        this.index = index;
        this.changes = changes;
        this.lastDate = changes.get(changes.size() - 1).date();
        this.progress = progress;
    }

    /**
     * Why a state gives other levels than those that it has published.
     *
     * @param changes oldest first, and not empty
     */
    public static Shares of(
            Archive archive, State state, String index, List<Restatement.Change> changes, Progress progress) {
        return new RestatementCauses(archive, state, index, changes, progress).find(true);
    }

    /** Those of the changes that a publication made, as they were known then. */
    public static Shares of(
            Archive archive, Publication restating, List<Restatement.Change> changes, Progress progress) {
        return of(archive, archive.states().at(restating.entry() - 1), restating.index(), changes, progress);
    }

    /** Those of a correction that was carried forward, as they were known then. */
    public static Shares of(Archive archive, CarriedForward forward, Progress progress) {
        return before(archive, forward, progress).find(true);
    }

    private static RestatementCauses before(Archive archive, CarriedForward forward, Progress progress) {
        return new RestatementCauses(
                archive, archive.states().at(forward.entry() - 1), forward.index(), forward.changes(), progress);
    }

    /** Without {@code withEarlier}, it leaves out what differed already at the last publication. */
    private Shares find(boolean withEarlier) {
        // The last publication that reached these days checked them all against its own inputs.
        Publication last = archive.records().publications(now.entry(), index).stream()
                .filter(made -> !made.to().isBefore(lastDate))
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (last == null)
            return unexplained("the data or rules as of record " + now.entry() + ", from before it was published");
        State then = archive.states().at(last.entry());
        State fresh = archive.states().at(now.entry());
        DayLevels after = levels(fresh).orElse(null);
        if (after == null) return unexplained("inputs or rules that this version can no longer calculate");
        DayLevels before = levels(then).orElse(after);
        DayLevels frozen = levels(archive.states().of(List.of(last))).orElse(before);
        if (withEarlier) addNotReproduced(frozen.fromPublished(changes), last);
        add(
                "the built-in calendars, instruments or rules were corrected after version " + last.productVersion(),
                frozen.to(before));

        int mostRuns = mostRuns(fresh);
        RevisedSince revised = new RevisedSince(then, fresh, index, lastDate);
        List<Revised.Input> inputs = revised.inputs();
        CauseSearch.Result result = new CauseSearch(then, fresh, this::levels, mostRuns, progress)
                .search(revised.rules(archive), inputs, before, after);
        add(
                "other changes since publication " + last.number() + ", which cannot be told apart",
                before.to(result.start()));
        result.found().forEach(this::add);
        return new Shares(changes, parts);
    }

    private Shares unexplained(String what) {
        add(
                what,
                Shift.of(
                        changes.size(),
                        day -> changes.get(day).recalculated()
                                - changes.get(day).published()));
        return new Shares(changes, parts);
    }

    /** The days that came out otherwise even from the inputs of the last publication. */
    private void addNotReproduced(Shift shift, Publication last) {
        if (shift.isNone()) return;
        PublishedLevels inForce = archive.published(now, index);
        Map<LocalDate, CarriedForward> settledBy = new HashMap<>();
        for (CarriedForward forward : inForce.forwards())
            forward.changes().forEach(change -> settledBy.put(change.date(), forward));
        for (CarriedForward forward : inForce.forwards()) {
            Shift own = shift.only(
                    day -> forward.equals(settledBy.get(changes.get(day).date())));
            if (own.isNone()) continue;
            List<String> names = before(archive, forward, progress).find(false).names();
            add(
                    "the correction that was carried forward after " + forward.lastStanding()
                            + (names.isEmpty() ? "" : ", of " + Words.some(names, 3)),
                    own);
        }
        Shift rest = shift.only(day -> !settledBy.containsKey(changes.get(day).date()));
        String lost = archive.losses().before(last.entry());
        String version = last.productVersion();
        add(
                !lost.isEmpty()
                        ? "the loss of " + lost
                        : version.equals(Product.VERSION)
                                ? "no stored input: it was published by version " + version + " on import "
                                        + last.importNumber()
                                : "the calculation was corrected after version " + version
                                        + ", which published it; the inputs are the same",
                rest);
    }

    private void add(String what, Shift shift) {
        if (!shift.isNone()) parts.add(new Shares.Part(firstMoved(shift), what, shift));
    }

    private void add(CauseSearch.Found found) {
        List<Revised> revised = found.revised();
        LocalDate moved = firstMoved(found.shift());
        LocalDate date = revised.size() == 1
                        && revised.get(0) instanceof Revised.Input input
                        && input.day() != 0
                        && input.day() < Days.of(moved)
                ? Days.date(input.day())
                : moved;
        parts.add(
                new Shares.Part(date, revised.size() == 1 ? revised.get(0).text() : together(revised), found.shift()));
    }

    /** Some of them may have moved nothing, so only a series that has them all is named. */
    private static String together(List<Revised> revised) {
        List<Revised.Input> inputs = revised.stream()
                .filter(Revised.Input.class::isInstance)
                .map(Revised.Input.class::cast)
                .toList();
        int rules = revised.size() - inputs.size();
        if (inputs.isEmpty()) return rules + " changes of the rules or approved weights, measured together";
        List<String> series = inputs.stream()
                .map(input -> input.kind() + " " + input.subject())
                .distinct()
                .toList();
        String kinds =
                inputs.stream().map(input -> input.kind().toString()).distinct().collect(Collectors.joining(", "));
        IntSummaryStatistics dated = inputs.stream()
                .mapToInt(Revised.Input::day)
                .filter(day -> day != 0)
                .summaryStatistics();
        return Words.count(inputs.size(), "value") + " of "
                + (series.size() == 1 ? series.get(0) : series.size() + " series of " + kinds)
                + (dated.getCount() == 0
                        ? ""
                        : dated.getMin() == dated.getMax()
                                ? " of " + Days.text(dated.getMin())
                                : " from " + Days.text(dated.getMin()) + " to " + Days.text(dated.getMax()))
                + " ("
                + Words.some(
                        inputs.stream()
                                .map(input -> input.source().file())
                                .distinct()
                                .toList(),
                        3) + ")"
                + (rules == 0 ? "" : " and " + Words.count(rules, "change") + " of the rules or approved weights")
                + ", measured together";
    }

    private LocalDate firstMoved(Shift shift) {
        return changes.get(shift.movedDays().findFirst().orElseThrow()).date();
    }

    private int mostRuns(State calculated) {
        long values = (long) days
                * Math.max(1, calculated.data().shelf(Kind.PRICES).read().size());
        return (int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, VALUES_OF_A_SEARCH / values));
    }

    private Optional<DayLevels> levels(State state) {
        try {
            LocalDate start = state.definition(index, Map.of()).start();
            Run run = state.run(index, Map.of(), lastDate.isBefore(start) ? start : lastDate);
            days = Math.max(days, run.size());
            return Optional.of(DayLevels.of(run, changes));
        } catch (Refusal incalculable) {
            return Optional.empty();
        }
    }
}
