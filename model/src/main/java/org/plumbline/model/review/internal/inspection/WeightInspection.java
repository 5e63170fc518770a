package org.plumbline.model.review.internal.inspection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.WeightRow;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.Doubts;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.Mandate;
import org.plumbline.model.review.internal.MandateFault;
import org.plumbline.model.review.internal.Trade;
import org.plumbline.model.review.internal.Unmatched;
import org.plumbline.model.review.internal.WeightFault;

/** Checks a selection party's weights for one rebalance day. Errors block an approval, and warnings need a reason. */
public final class WeightInspection {
    private static final int MOST_OMITTED_NAMED = 5;

    private final Definition definition;
    private final Market market;
    private final Rulings rulings;
    private final @Nullable LocalDate day;
    private final Mandate mandate;
    private final Histories histories;
    private final RowMatcher matcher;

    /**
     * What the index has before the rebalance. Weights are by id, and each part is empty when there is none.
     *
     * @param members the components at the close of the selection day
     */
    public record Before(Map<String, Double> current, Map<String, Double> lastApproved, Set<String> members) {}

    /**
     * A file's rows for the day.
     *
     * @param where the file and the sheet
     * @param faults gives the problem behind a row's fault
     * @param received null when it is not known
     */
    public record Rows(
            String where,
            List<WeightRow> all,
            Function<WeightRow, Optional<Problem>> faults,
            @Nullable LocalDate received) {}

    /** With the id for each name that only a reviewer's match explained, and remarks that are no findings. */
    public record Result(
            WeightReview review,
            DayOutcome outcome,
            List<Unmatched> unmatched,
            Map<String, String> matched,
            List<Problem> notes) {}

    /** Refuses an index that takes no weight files. The matches give the id that a reviewer has said a name stands for. */
    public WeightInspection(
            Definition definition,
            Market market,
            Rulings rulings,
            @Nullable LocalDate day,
            Map<String, String> matches) {
        this.definition = definition;
        this.market = market;
        this.rulings = rulings;
        this.day = day;
        this.mandate = Mandate.of(definition, market, rulings, day, Set.of());
        this.histories = market.histories(History.Rules.PLAIN, rulings);
        this.matcher = new RowMatcher(
                definition.id(), mandate.universe(), market.data().instruments(), day, matches);
    }

    public Mandate mandate() {
        return mandate;
    }

    public RowMatcher matcher() {
        return matcher;
    }

    /** Whether anything in the universe has a close, so that a missing one means something. */
    public boolean hasPrices() {
        return mandate.universe().stream()
                .anyMatch(member -> !history(member).closes().isEmpty());
    }

    /** The universe, less what has been removed by the rebalance day. */
    public List<Instrument> eligible() {
        return mandate.universe().stream()
                .filter(member -> day == null || !histories.isRemoved(history(member), Days.of(day)))
                .toList();
    }

    public Result review(Rows file, Before before) {
        WeightFindings findings = new WeightFindings(
                Place.inFile(file.where()).index(definition.id()).date(day));
        List<WeightRow> rows = file.all().stream()
                .filter(row -> !row.remark() || matcher.match(row.naming()).component() != null)
                .toList();
        checkDay(rows, file.received(), findings);
        boolean hasPrices = hasPrices();
        RowChecks rowChecks = new RowChecks(matcher, histories, day, hasPrices, findings);
        List<RowChecks.Named> named = rowChecks.check(rows, file.faults());

        WeightChanges changes =
                new WeightChanges(mandate.weighting(), market.data().instruments(), before);
        List<Instrument> omitted = omitted(named, changes);
        double sum = rows.stream()
                .mapToDouble(WeightRow::weight)
                .filter(Double::isFinite)
                .sum();
        boolean allRead = rows.stream().allMatch(row -> Double.isFinite(row.weight()));
        if (allRead) checkSum(sum, omitted, findings);

        // Trades and turnover mean something only if no row is at fault. A breach of a limit leaves them their meaning.
        boolean sound = !findings.hasErrors();
        double scale = sound && Math.abs(sum - 1) > 1e-12 ? 1 / sum : 1;
        List<WeightReview.Line> lines = Stream.concat(
                        named.stream().map(each -> line(each, scale, changes)),
                        omitted.stream().map(member -> changes.line(0, member, 0)))
                .toList();
        List<LimitTest> ownLimits = testLimits(named, before.members(), sound, findings);
        List<Trade> trades = sound ? changes.trades(lines) : List.of();
        double turnover = sound ? changes.turnover(trades) : Double.NaN;
        double cost = sound ? changes.cost(trades) : Double.NaN;
        if (sound) changes.warnOfLargeOnes(lines, turnover, day, findings);

        LocalDate selectionDay =
                mandate.adjustment().map(Adjustment::selectionDay).orElse(null);
        UsualLimits usual = new UsualLimits(findings);
        List<LimitTest> limits = new ArrayList<>(ownLimits);
        limits.addAll(List.of(
                usual.sum(allRead ? sum : Double.NaN),
                usual.universe(),
                usual.duplicates(),
                usual.tradable(day != null, hasPrices),
                usual.negatives()));
        limits.addAll(usual.changes(mandate.weighting(), trades, turnover));
        limits.addAll(List.of(usual.rebalanceDay(day), usual.receipt(selectionDay, file.received())));

        String baseline = changes.baselineName();
        return new Result(
                new WeightReview(
                        day, lines, new Doubts<>(findings.errorsFirst(), Finding::of), sum, baseline, turnover, cost),
                new DayOutcome(day, selectionDay, baseline, turnover, cost, List.copyOf(limits), trades),
                rowChecks.unmatched(),
                rowChecks.matched(),
                findings.notes());
    }

    /** What the file leaves out of the named components and of what the index holds. */
    private List<Instrument> omitted(List<RowChecks.Named> named, WeightChanges changes) {
        Set<String> seen = new HashSet<>();
        named.stream()
                .map(RowChecks.Named::component)
                .filter(Objects::nonNull)
                .forEach(component -> seen.add(component.id()));
        return Stream.concat(mandate.isOpen() ? Stream.empty() : mandate.universe().stream(), changes.held())
                .filter(member -> seen.add(member.id()))
                .toList();
    }

    private static WeightReview.Line line(RowChecks.Named named, double scale, WeightChanges changes) {
        WeightRow row = named.row();
        Instrument component = named.component();
        if (component != null) return changes.line(row.row(), component, row.weight() * scale);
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

    /** The index's own screens and limits, on the weights as they were sent: scaling must not lift a capped one over its cap. */
    private List<LimitTest> testLimits(
            List<RowChecks.Named> named, Set<String> members, boolean sound, WeightFindings findings) {
        Map<String, Double> weights = new TreeMap<>();
        Map<String, Integer> rowOf = new HashMap<>();
        for (RowChecks.Named each : named) {
            Instrument component = each.component();
            if (component == null || !Double.isFinite(each.row().weight())) continue;
            weights.merge(component.id(), each.row().weight(), Double::sum);
            rowOf.putIfAbsent(component.id(), each.row().row());
        }
        Mandate.Result tested =
                Mandate.of(definition, market, rulings, day, members).test(weights);
        for (Problem breach : tested.breaches()) {
            // The rows that are at fault may make up the number.
            if (!sound && breach.is(MandateFault.TOO_FEW)) continue;
            String id = breach.place().subject();
            findings.error(rowOf.getOrDefault(id, 0), id, breach);
        }
        tested.notes().forEach(note -> findings.note(0, note));
        if (sound) return tested.limits();
        // A shortfall is the first limit to be scored.
        boolean isShort = tested.breaches().stream().anyMatch(breach -> breach.is(MandateFault.TOO_FEW));
        return IntStream.range(0, tested.limits().size())
                .mapToObj(at -> at == 0 && isShort
                        ? UsualLimits.awaitingRows(tested.limits().get(at))
                        : UsualLimits.onFaultyRows(tested.limits().get(at)))
                .toList();
    }

    private void checkDay(List<WeightRow> rows, @Nullable LocalDate received, WeightFindings findings) {
        if (day == null) {
            findings.error(
                    rows.isEmpty() ? 0 : rows.get(0).row(),
                    "",
                    Problem.of(WeightFault.NO_DAY, "no rebalance day is named.")
                            .advise("Give it with {flag}, or in a rebalance_date column.", Term.flag("rebalance")));
            return;
        }
        for (WeightRow row : rows) {
            if (row.rebalanceDay() == null || day.equals(row.rebalanceDay())) continue;
            findings.error(
                    row.row(),
                    "",
                    Problem.of(WeightFault.WRONG_DAY, "the file is dated {dated}, not {day}.", row.rebalanceDay(), day)
                            .advise("Check which day is meant."));
            break;
        }
        LocalDate due = mandate.adjustment().map(Adjustment::selectionDay).orElse(null);
        if (due == null) findings.error(0, "", noRebalanceDay(day));
        else if (received != null && received.isAfter(due))
            findings.warn(
                    0,
                    "",
                    Problem.of(
                            WeightFault.LATE,
                            "the weights for {day} were received on {received}, after the selection day, {due}.",
                            day,
                            received,
                            due));
    }

    private Problem noRebalanceDay(LocalDate date) {
        Problem wrong =
                Problem.of(WeightFault.WRONG_DAY, "{day} is no rebalance day of {index}.", date, definition.id());
        return new Timetable(definition, market.data().calendars(), rulings)
                .upTo(date.plusMonths(13)).stream()
                        .map(Adjustment::adjustmentDay)
                        .filter(date::isBefore)
                        .findFirst()
                        .map(next -> wrong.advise("The next one is {next}.", next))
                        .orElse(wrong);
    }

    private void checkSum(double sum, List<Instrument> omitted, WeightFindings findings) {
        Phrase total = Phrase.of(
                "the weights{forDay} add up to {sum}",
                day == null ? "" : " for " + day,
                new Measure(sum, Decimals.brief(Decimals.round(sum * 100, 8)) + "%"));
        if (Math.abs(sum - 1) > Mandate.SUM_TOLERANCE + 1e-12) {
            Problem wrong = Problem.of(WeightFault.WRONG_SUM, "{total}, more than 0.05 points from 100%.", total);
            if (!omitted.isEmpty() && omitted.size() <= MOST_OMITTED_NAMED)
                wrong = wrong.advise(
                        "Not in the file: {omitted}.",
                        Phrase.joined(
                                ", ", omitted.stream().map(Instrument::title).toList()));
            findings.error(0, "", wrong.advise("Ask for a corrected file."));
        } else if (Math.abs(sum - 1) > 1e-9) {
            findings.warn(
                    0,
                    "",
                    Problem.of(WeightFault.SCALED, "{total}, and are scaled to 100% if the file is approved.", total));
        }
    }

    private History history(Instrument member) {
        return histories.require(member.id(), "a component");
    }
}
