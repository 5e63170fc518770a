package org.plumbline.model.review;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Doubts;
import org.plumbline.model.review.internal.WeightFault;

/**
 * Checks a selection party's weights for one rebalance day. Errors block an approval, and warnings need a reason.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class WeightChecks {
    /** Words that the finding about a late file had in version 1.1. */
    public static final String LATE = ", after the selection day, ";

    /** 0.05 percentage points. */
    private static final double SUM_TOLERANCE = 0.0005;

    private static final int MOST_OMITTED_NAMED = 5;

    private final Definition definition;
    private final Timetable timetable;
    private final Weighting weighting;
    private final Histories histories;
    private final Universe universe;
    private final String where;
    private final @Nullable LocalDate day;
    private final List<Doubt> findings = new ArrayList<>();

    /** The weights that a submission is compared with, by id; each is empty when there are none. */
    public record Before(Map<String, Double> current, Map<String, Double> lastApproved) {}

    /** What the changes are measured from. */
    private record Baseline(Map<String, Double> weights, String name) {}

    /** {@code where} names the file and sheet. */
    public WeightChecks(Definition definition, Market market, String where, @Nullable LocalDate rebalanceDay) {
        this.definition = definition;
        this.timetable = new Timetable(definition, market.data().calendars(), Rulings.NONE);
        Definition rules = rebalanceDay == null
                ? definition.on(LocalDate.MAX)
                : timetable.between(rebalanceDay, rebalanceDay).stream()
                        .findFirst()
                        .map(definition::rulesOf)
                        .orElse(definition.on(rebalanceDay));
        this.weighting = rules.weighting()
                .filter(stated -> stated.scheme() == Weighting.Scheme.SUBMITTED)
                .orElseThrow(() -> Problem.of(Fault.NOT_ALLOWED, "{index} takes no weight files.", definition.id())
                        .advise("Name an index whose weighting is \"submitted\", such as SOLTARES.")
                        .refusal());
        this.histories = market.histories(History.Rules.PLAIN, Rulings.NONE);
        this.universe = new Universe(definition.id(), weighting, market.data().instruments());
        this.where = where;
        this.day = rebalanceDay;
    }

    /** Whether any component has a close, so that a missing one means something. */
    public boolean hasPrices() {
        return universe.members().stream()
                .anyMatch(member -> !history(member).closes().isEmpty());
    }

    /** The components that have not been removed by the rebalance day. */
    public List<Instrument> eligible() {
        return universe.members().stream()
                .filter(member -> day == null || history(member).removalDay() > Days.of(day))
                .toList();
    }

    /** Takes null for a day of receipt that is not known. */
    public WeightReview review(List<WeightRow> all, Before before, @Nullable LocalDate received) {
        return review(all, row -> Optional.empty(), before, received);
    }

    /** The same, given the problem behind each row's fault. It is no part of the API. */
    public WeightReview review(
            List<WeightRow> all,
            Function<WeightRow, Optional<Problem>> faults,
            Before before,
            @Nullable LocalDate received) {
        List<WeightRow> rows = all.stream()
                .filter(row -> !row.remark() || universe.match(row).component() != null)
                .toList();
        checkDay(rows, received);
        Map<String, WeightRow> byComponent = new HashMap<>();
        List<Universe.Match> matches = rows.stream().map(universe::match).toList();
        for (int at = 0; at < rows.size(); at++) checkRow(rows.get(at), faults, matches.get(at), byComponent);
        List<Instrument> omitted = universe.members().stream()
                .filter(member -> !byComponent.containsKey(member.id()))
                .toList();
        double sum = rows.stream()
                .mapToDouble(WeightRow::weight)
                .filter(Double::isFinite)
                .sum();
        if (rows.stream().allMatch(row -> Double.isFinite(row.weight()))) checkSum(sum, omitted);
        boolean sound = findings.stream().noneMatch(Doubt::isError);
        double scale = sound && Math.abs(sum - 1) > 1e-12 ? 1 / sum : 1;

        Map<String, Double> standard = byId(Weighting.Component::weight);
        Baseline baseline = !before.current().isEmpty()
                ? new Baseline(before.current(), "the current weights")
                : !before.lastApproved().isEmpty()
                        ? new Baseline(before.lastApproved(), "the last approved weights")
                        : new Baseline(standard, "the default weights");
        List<WeightReview.Line> lines = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            WeightRow row = rows.get(at);
            Instrument component = matches.get(at).component();
            lines.add(
                    component == null
                            ? unknownLine(row)
                            : line(row.row(), component, row.weight() * scale, before, standard, baseline.weights()));
        }
        omitted.forEach(member -> lines.add(line(0, member, 0, before, standard, baseline.weights())));
        return verdict(List.copyOf(lines), sum, baseline.name(), sound);
    }

    /** Turnover and cost mean something only if no row is at fault. */
    private WeightReview verdict(List<WeightReview.Line> lines, double sum, String basis, boolean sound) {
        Map<String, Double> costs = byId(Weighting.Component::transactionCost);
        double turnover = sound
                ? lines.stream().mapToDouble(line -> Math.abs(line.change())).sum() / 2
                : Double.NaN;
        double cost = sound
                ? lines.stream()
                        .mapToDouble(line -> Math.abs(line.change()) * costs.getOrDefault(line.id(), 0.0))
                        .sum()
                : Double.NaN;
        if (sound) checkChanges(lines, turnover, basis);
        List<Doubt> errorsFirst = findings.stream()
                .sorted(Comparator.comparing(finding -> !finding.isError()))
                .toList();
        return new WeightReview(day, lines, new Doubts<>(errorsFirst, Finding::of), sum, basis, turnover, cost);
    }

    private Map<String, Double> byId(ToDoubleFunction<Weighting.Component> figure) {
        Map<String, Double> figures = new HashMap<>();
        for (Weighting.Component component : weighting.components())
            figures.put(histories.market().data().instruments().idOf(component.id()), figure.applyAsDouble(component));
        return figures;
    }

    private static WeightReview.Line unknownLine(WeightRow row) {
        return new WeightReview.Line(
                row.row(),
                row.written(),
                row.name(),
                false,
                row.weight(),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    private static WeightReview.Line line(
            int row,
            Instrument component,
            double weight,
            Before before,
            Map<String, Double> standard,
            Map<String, Double> baseline) {
        ToDoubleFunction<Map<String, Double>> in =
                weights -> weights.isEmpty() ? Double.NaN : weights.getOrDefault(component.id(), 0.0);
        return new WeightReview.Line(
                row,
                component.id(),
                component.name(),
                true,
                weight,
                in.applyAsDouble(before.current()),
                in.applyAsDouble(before.lastApproved()),
                in.applyAsDouble(standard),
                weight - in.applyAsDouble(baseline));
    }

    private void checkDay(List<WeightRow> rows, @Nullable LocalDate received) {
        if (day == null) {
            error(
                    rows.isEmpty() ? 0 : rows.get(0).row(),
                    "",
                    Problem.of(WeightFault.NO_DAY, "no rebalance day is named.")
                            .advise("Give it with {flag}, or in a rebalance_date column.", Term.flag("rebalance")));
            return;
        }
        for (WeightRow row : rows) {
            if (row.rebalanceDay() == null || day.equals(row.rebalanceDay())) continue;
            error(
                    row.row(),
                    "",
                    Problem.of(WeightFault.WRONG_DAY, "the file is dated {dated}, not {day}.", row.rebalanceDay(), day)
                            .advise("Check which day is meant."));
            break;
        }
        List<Adjustment> ahead = timetable.between(day, day.plusMonths(13));
        boolean scheduled = !ahead.isEmpty() && ahead.get(0).adjustmentDay().equals(day);
        LocalDate due = scheduled ? ahead.get(0).selectionDay() : day;
        if (!scheduled && !day.equals(definition.start())) {
            Problem wrong =
                    Problem.of(WeightFault.WRONG_DAY, "{day} is no rebalance day of {index}.", day, definition.id());
            error(
                    0,
                    "",
                    ahead.isEmpty()
                            ? wrong
                            : wrong.advise(
                                    "The next one is {next}.", ahead.get(0).adjustmentDay()));
        } else if (received != null && received.isAfter(due)) {
            warn(
                    0,
                    "",
                    Problem.of(
                            WeightFault.LATE,
                            "the weights for {day} were received on {received}, after the selection day, {due}.",
                            day,
                            received,
                            due));
        }
    }

    private void checkRow(
            WeightRow row,
            Function<WeightRow, Optional<Problem>> faults,
            Universe.Match match,
            Map<String, WeightRow> byComponent) {
        Instrument component = match.component();
        String id = component == null ? row.written() : component.id();
        if (!row.fault().isEmpty())
            error(row.row(), id, faults.apply(row).orElse(Problem.of(WeightFault.BAD_CELL, "{fault}", row.fault())));
        if (component == null) {
            error(row.row(), id, requireNonNull(match.fault()));
            return;
        }
        WeightRow earlier = byComponent.putIfAbsent(id, row);
        if (earlier != null)
            error(
                    row.row(),
                    id,
                    Problem.of(
                                    WeightFault.TWICE,
                                    "{component} is there twice: as {first} in row {firstRow} and as {second} in row {secondRow}.",
                                    component.title(),
                                    earlier.written(),
                                    earlier.row(),
                                    row.written(),
                                    row.row())
                            .advise("Keep one."));
        if (row.weight() < 0)
            warn(
                    row.row(),
                    id,
                    Problem.of(
                            WeightFault.NEGATIVE,
                            "{component} has a negative weight, {weight}.",
                            component.title(),
                            Measure.percent(row.weight(), 2)));
        if (day != null && Math.abs(row.weight()) > 0) checkTradable(row, component, day);
    }

    private void checkTradable(WeightRow row, Instrument component, LocalDate on) {
        History history = history(component);
        if (history.removalDay() <= Days.of(on))
            error(
                    row.row(),
                    component.id(),
                    Problem.of(
                                    WeightFault.REMOVED,
                                    "{component} has a weight, but was removed by {event} on {removed}.",
                                    component.title(),
                                    Words.label(history.removal().orElseThrow().type()),
                                    Days.date(history.removalDay()))
                            .advise("Ask for a file without it."));
        else if (!history.hasPrice(Days.of(on)) && hasPrices())
            error(
                    row.row(),
                    component.id(),
                    Problem.of(
                                    WeightFault.NO_CLOSE,
                                    "{component} has a weight, but no close on or before {day}.",
                                    component.title(),
                                    on)
                            .advise("Import its prices, or ask for a file without it.")
                            .offer(Action.IMPORT));
    }

    private void checkSum(double sum, List<Instrument> omitted) {
        Phrase total = Phrase.of(
                "the weights{forDay} add up to {sum}",
                day == null ? "" : " for " + day,
                new Measure(sum, Decimals.brief(Decimals.round(sum * 100, 8)) + "%"));
        if (Math.abs(sum - 1) > SUM_TOLERANCE + 1e-12) {
            Problem wrong = Problem.of(WeightFault.WRONG_SUM, "{total}, more than 0.05 points from 100%.", total);
            if (!omitted.isEmpty() && omitted.size() <= MOST_OMITTED_NAMED)
                wrong = wrong.advise(
                        "Not in the file: {omitted}.",
                        Phrase.joined(
                                ", ", omitted.stream().map(Instrument::title).toList()));
            error(0, "", wrong.advise("Ask for a corrected file."));
        } else if (Math.abs(sum - 1) > 1e-9) {
            warn(
                    0,
                    "",
                    Problem.of(WeightFault.SCALED, "{total}, and are scaled to 100% if the file is approved.", total));
        }
    }

    private void checkChanges(List<WeightReview.Line> lines, double turnover, String basis) {
        for (WeightReview.Line line : lines) {
            if (Decimals.compare(Math.abs(line.change()), weighting.changeWarning()) > 0)
                warn(
                        line.row(),
                        line.id(),
                        Problem.of(
                                WeightFault.LARGE_CHANGE,
                                "{id} moves by {change} points from {basis} on {day}, more than {limit}.",
                                Term.instrument(line.id()),
                                new Measure(line.change(), Decimals.fixed(line.change() * 100, 2)),
                                basis,
                                String.valueOf(day),
                                new Measure(
                                        weighting.changeWarning(), Decimals.brief(weighting.changeWarning() * 100))));
        }
        if (Decimals.compare(turnover, weighting.turnoverWarning()) > 0)
            warn(
                    0,
                    "",
                    Problem.of(
                            WeightFault.LARGE_TURNOVER,
                            "the turnover from {basis} on {day} is {turnover}, more than {limit}.",
                            basis,
                            String.valueOf(day),
                            Measure.percent(turnover, 2),
                            new Measure(
                                    weighting.turnoverWarning(),
                                    Decimals.brief(weighting.turnoverWarning() * 100) + "%")));
    }

    private History history(Instrument member) {
        return histories.require(member.id(), "a component");
    }

    private void error(int row, String id, Problem problem) {
        findings.add(new Doubt(Doubt.WEIGHTS, true, placed(row, id, problem)));
    }

    private void warn(int row, String id, Problem problem) {
        findings.add(new Doubt(Doubt.WEIGHTS, false, placed(row, id, problem)));
    }

    private Problem placed(int row, String id, Problem problem) {
        return problem.at(
                Place.inFile(where).row(row).index(definition.id()).subject(id).date(day));
    }
}
