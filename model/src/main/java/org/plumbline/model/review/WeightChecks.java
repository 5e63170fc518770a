package org.plumbline.model.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.Finding.Severity;

/** Checks a selection party's weights for one rebalance day. Errors block an approval, and warnings need a reason. */
public final class WeightChecks {
    /** What the finding about a late file says. */
    public static final String LATE = ", after the selection day, ";

    /** 0.05 percentage points. */
    private static final double SUM_TOLERANCE = 0.0005;

    private final Definition definition;
    private final Timetable timetable;
    private final Weighting weighting;
    private final Histories histories;
    private final Universe universe;
    private final String where;
    private final @Nullable LocalDate day;
    private final List<Finding> findings = new ArrayList<>();

    /** The weights that a submission is compared with, by id; each is empty when there are none. */
    public record Before(Map<String, Double> current, Map<String, Double> lastApproved) {}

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
                .orElseThrow(() -> new Refusal(definition.id()
                        + " takes no weight files. Name an index whose weighting is \"submitted\", such as SOLTARES."));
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
        List<WeightRow> rows = all.stream()
                .filter(row -> !row.remark() || universe.match(row).component() != null)
                .toList();
        checkDay(rows, received);
        Map<String, WeightRow> byComponent = new HashMap<>();
        List<Universe.Match> matches = rows.stream().map(universe::match).toList();
        for (int at = 0; at < rows.size(); at++) checkRow(rows.get(at), matches.get(at), byComponent);
        List<Instrument> omitted = universe.members().stream()
                .filter(member -> !byComponent.containsKey(member.id()))
                .toList();
        double sum = rows.stream()
                .mapToDouble(WeightRow::weight)
                .filter(Double::isFinite)
                .sum();
        if (rows.stream().allMatch(row -> Double.isFinite(row.weight()))) checkSum(sum, omitted);
        boolean sound = findings.stream().noneMatch(Finding::isError);
        double scale = sound && Math.abs(sum - 1) > 1e-12 ? 1 / sum : 1;

        Map<String, Double> standard = new HashMap<>();
        Map<String, Double> costs = new HashMap<>();
        for (Weighting.Component component : weighting.components()) {
            String id = histories.market().data().instruments().idOf(component.id());
            standard.put(id, component.weight());
            costs.put(id, component.transactionCost());
        }
        Map<String, Double> baseline = !before.current().isEmpty()
                ? before.current()
                : !before.lastApproved().isEmpty() ? before.lastApproved() : standard;
        String basis = !before.current().isEmpty()
                ? "the current weights"
                : !before.lastApproved().isEmpty() ? "the last approved weights" : "the default weights";
        List<WeightReview.Line> lines = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            WeightRow row = rows.get(at);
            Instrument component = matches.get(at).component();
            lines.add(
                    component == null
                            ? new WeightReview.Line(
                                    row.row(),
                                    row.written(),
                                    row.name(),
                                    false,
                                    row.weight(),
                                    Double.NaN,
                                    Double.NaN,
                                    Double.NaN,
                                    Double.NaN)
                            : line(row.row(), component, row.weight() * scale, before, standard, baseline));
        }
        omitted.forEach(member -> lines.add(line(0, member, 0, before, standard, baseline)));
        double turnover = sound
                ? lines.stream().mapToDouble(line -> Math.abs(line.change())).sum() / 2
                : Double.NaN;
        double cost = sound
                ? lines.stream()
                        .mapToDouble(line -> Math.abs(line.change()) * costs.getOrDefault(line.id(), 0.0))
                        .sum()
                : Double.NaN;
        if (sound) checkChanges(lines, turnover, basis);
        return new WeightReview(
                day,
                List.copyOf(lines),
                findings.stream()
                        .sorted(Comparator.comparing(Finding::severity))
                        .toList(),
                sum,
                basis,
                turnover,
                cost);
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
            add(
                    Severity.ERROR,
                    rows.isEmpty() ? 0 : rows.get(0).row(),
                    "",
                    "no rebalance day is named. Give it with --rebalance, or in a rebalance_date column.");
            return;
        }
        rows.stream()
                .filter(row -> row.rebalanceDay() != null && !day.equals(row.rebalanceDay()))
                .findFirst()
                .ifPresent(row -> add(
                        Severity.ERROR,
                        row.row(),
                        "",
                        "the file is dated " + row.rebalanceDay() + ", not " + day + ". Check which day is meant."));
        List<Adjustment> ahead = timetable.between(day, day.plusMonths(13));
        boolean scheduled = !ahead.isEmpty() && ahead.get(0).adjustmentDay().equals(day);
        if (!scheduled && !day.equals(definition.start())) {
            add(
                    Severity.ERROR,
                    0,
                    "",
                    day + " is no rebalance day of " + definition.id() + "."
                            + (ahead.isEmpty()
                                    ? ""
                                    : " The next one is " + ahead.get(0).adjustmentDay() + "."));
        } else if (received != null && received.isAfter(scheduled ? ahead.get(0).selectionDay() : day)) {
            add(
                    Severity.WARNING,
                    0,
                    "",
                    "the weights for " + day + " were received on " + received + LATE
                            + (scheduled ? ahead.get(0).selectionDay() : day) + ".");
        }
    }

    private void checkRow(WeightRow row, Universe.Match match, Map<String, WeightRow> byComponent) {
        Instrument component = match.component();
        String id = component == null ? row.written() : component.id();
        if (!row.fault().isEmpty()) add(Severity.ERROR, row.row(), id, row.fault());
        if (component == null) {
            add(Severity.ERROR, row.row(), id, match.fault());
            return;
        }
        WeightRow earlier = byComponent.putIfAbsent(id, row);
        if (earlier != null) {
            add(
                    Severity.ERROR,
                    row.row(),
                    id,
                    component.title() + " is there twice: as " + earlier.written() + " in row " + earlier.row()
                            + " and as " + row.written() + " in row " + row.row() + ". Keep one.");
        }
        if (row.weight() < 0)
            add(
                    Severity.WARNING,
                    row.row(),
                    id,
                    component.title() + " has a negative weight, " + Decimals.percent(row.weight(), 2) + ".");
        if (day == null || !(Math.abs(row.weight()) > 0)) return;
        History history = history(component);
        if (history.removalDay() <= Days.of(day)) {
            add(
                    Severity.ERROR,
                    row.row(),
                    id,
                    component.title() + " has a weight, but was removed by "
                            + Words.label(history.removal().orElseThrow().type()) + " on "
                            + Days.text(history.removalDay()) + ". Ask for a file without it.");
        } else if (!history.hasPrice(Days.of(day)) && hasPrices()) {
            add(
                    Severity.ERROR,
                    row.row(),
                    id,
                    component.title() + " has a weight, but no close on or before " + day
                            + ". Import its prices, or ask for a file without it.");
        }
    }

    private void checkSum(double sum, List<Instrument> omitted) {
        String text = "the weights" + (day == null ? "" : " for " + day) + " add up to "
                + Decimals.brief(Decimals.round(sum * 100, 8)) + "%";
        if (Math.abs(sum - 1) > SUM_TOLERANCE + 1e-12) {
            String absent = omitted.isEmpty() || omitted.size() > 5
                    ? ""
                    : " Not in the file: "
                            + Words.some(omitted.stream().map(Instrument::title).toList(), 5) + ".";
            add(
                    Severity.ERROR,
                    0,
                    "",
                    text + ", more than 0.05 points from 100%." + absent + " Ask for a corrected file.");
        } else if (Math.abs(sum - 1) > 1e-9) {
            add(Severity.WARNING, 0, "", text + ", and are scaled to 100% if the file is approved.");
        }
    }

    private void checkChanges(List<WeightReview.Line> lines, double turnover, String basis) {
        for (WeightReview.Line line : lines) {
            if (Decimals.compare(Math.abs(line.change()), weighting.changeWarning()) > 0) {
                add(
                        Severity.WARNING,
                        line.row(),
                        line.id(),
                        line.id() + " moves by " + Decimals.fixed(line.change() * 100, 2) + " points from " + basis
                                + " on " + day + ", more than " + Decimals.brief(weighting.changeWarning() * 100)
                                + ".");
            }
        }
        if (Decimals.compare(turnover, weighting.turnoverWarning()) > 0) {
            add(
                    Severity.WARNING,
                    0,
                    "",
                    "the turnover from " + basis + " on " + day + " is " + Decimals.percent(turnover, 2)
                            + ", more than " + Decimals.brief(weighting.turnoverWarning() * 100) + "%.");
        }
    }

    private History history(Instrument member) {
        return histories.require(member.id(), "a component");
    }

    private void add(Severity severity, int row, String id, String text) {
        findings.add(new Finding(severity, "weights", day, id, text, new Source(where, row, 0)));
    }
}
