package org.plumbline.model.review.internal.inspection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.review.WeightRow;
import org.plumbline.model.review.internal.Unmatched;
import org.plumbline.model.review.internal.WeightFault;

/** Checks each row of a weight file: what it names, and whether that can be bought. */
final class RowChecks {
    private final RowMatcher matcher;
    private final Histories histories;
    private final @Nullable LocalDate day;
    private final boolean hasPrices;
    private final WeightFindings findings;
    private final Map<String, WeightRow> byComponent = new HashMap<>();
    private final List<Unmatched> unmatched = new ArrayList<>();
    private final List<String> weightless = new ArrayList<>();
    private final Map<String, String> matched = new TreeMap<>();

    /** A row with the component that it gives a weight to, if any. */
    record Named(WeightRow row, @Nullable Instrument component) {}

    RowChecks(
            RowMatcher matcher,
            Histories histories,
            @Nullable LocalDate day,
            boolean hasPrices,
            WeightFindings findings) {
        this.matcher = matcher;
        this.histories = histories;
        this.day = day;
        this.hasPrices = hasPrices;
        this.findings = findings;
    }

    /** In the file's order. */
    List<Named> check(List<WeightRow> rows, Function<WeightRow, Optional<Problem>> faults) {
        IdentityHashMap<WeightRow, Named> named = new IdentityHashMap<>();
        // Rows with a weight go first, so that a row of 0% never takes a component's place.
        rows.stream()
                .sorted(Comparator.comparing(RowChecks::isZero))
                .forEach(row -> named.put(row, new Named(row, check(row, faults))));
        if (!weightless.isEmpty())
            findings.note(
                    0,
                    Problem.of(
                            Fault.PASSED_OVER,
                            "passed over what has no weight and is not in the universe: {names}.",
                            Words.some(weightless, 10)));
        return rows.stream().map(named::get).toList();
    }

    List<Unmatched> unmatched() {
        return List.copyOf(unmatched);
    }

    /** The id for each name that only a reviewer's match explained. */
    Map<String, String> matched() {
        return Map.copyOf(matched);
    }

    private @Nullable Instrument check(WeightRow row, Function<WeightRow, Optional<Problem>> faults) {
        RowMatcher.Match match = matcher.match(row.naming());
        Instrument component = match.component();
        String id = component == null ? row.written() : component.id();
        if (!row.fault().isEmpty())
            findings.error(
                    row.row(), id, faults.apply(row).orElse(Problem.of(WeightFault.BAD_CELL, "{fault}", row.fault())));
        if (component == null) {
            checkStranger(row, match);
            return null;
        }
        match.matchedNames().forEach(name -> matched.put(name, id));

        WeightRow earlier = byComponent.putIfAbsent(id, row);
        if (earlier != null && isZero(row)) {
            if (!isZero(earlier))
                findings.warn(row.row(), id, twice(component, earlier, row).advise("The row of 0% is passed over."));
            return null;
        }
        if (earlier != null)
            findings.error(row.row(), id, twice(component, earlier, row).advise("Keep one."));
        if (row.weight() < 0)
            findings.warn(
                    row.row(),
                    id,
                    Problem.of(
                            WeightFault.NEGATIVE,
                            "{component} has a negative weight, {weight}.",
                            component.title(),
                            Measure.percent(row.weight(), 2)));
        if (day != null && Math.abs(row.weight()) > 0) checkTradable(row, component, day);
        return component;
    }

    private void checkStranger(WeightRow row, RowMatcher.Match match) {
        if (isZero(row)) {
            if (!row.written().isEmpty()) weightless.add(row.written());
            return;
        }
        // An open universe has no removed instruments, and the removal is the better reason.
        Problem fault = matcher.find(row.written())
                .filter(known -> day != null && matcher.member(row.written()).isEmpty())
                .flatMap(known -> removal(known, requireNonNull(day)))
                .orElseGet(() -> matcher.faultOf(row.naming(), match));
        findings.error(row.row(), row.written(), fault);
        if (match.isStranger() && !row.written().isEmpty())
            unmatched.add(new Unmatched(
                    row.row(),
                    RowMatcher.strangeName(row.naming()),
                    matcher.suggestions(row.naming()).stream()
                            .map(Instrument::id)
                            .toList()));
    }

    private static Problem twice(Instrument component, WeightRow earlier, WeightRow row) {
        return Problem.of(
                WeightFault.TWICE,
                "{component} is there twice: as {first} in row {firstRow} and as {second} in row {secondRow}.",
                component.title(),
                earlier.written(),
                earlier.row(),
                row.written(),
                row.row());
    }

    private void checkTradable(WeightRow row, Instrument component, LocalDate on) {
        History history = histories.require(component.id(), "a component");
        Optional<Problem> removal = removal(component, on);
        if (removal.isPresent()) findings.error(row.row(), component.id(), removal.get());
        else if (hasPrices && !history.hasPrice(Days.of(on)))
            findings.error(
                    row.row(),
                    component.id(),
                    Problem.of(
                                    WeightFault.NO_CLOSE,
                                    "{component} has a weight, but no close on or before {day}.",
                                    component.title(),
                                    on)
                            .advise("Import its prices, or ask for a file without it.")
                            .offer(Remedy.Action.IMPORT));
    }

    private Optional<Problem> removal(Instrument instrument, LocalDate on) {
        return Optional.ofNullable(histories.find(instrument.id()))
                .filter(history -> histories.isRemoved(history, Days.of(on)))
                .map(history -> removed(instrument, history, on).advise("Ask for a file without it."));
    }

    private static Problem removed(Instrument component, History history, LocalDate on) {
        return history.removalDay() > Days.of(on)
                ? Problem.of(
                        WeightFault.REMOVED,
                        "{component} has a weight, but the committee has removed it from this index.",
                        component.title())
                : Problem.of(
                        WeightFault.REMOVED,
                        "{component} has a weight, but was removed by {event} on {removed}.",
                        component.title(),
                        Words.label(history.removal().orElseThrow().type()),
                        Days.date(history.removalDay()));
    }

    private static boolean isZero(WeightRow row) {
        return row.weight() == 0;
    }
}
