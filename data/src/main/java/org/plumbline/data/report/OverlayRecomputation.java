package org.plumbline.data.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.OverlayLeg;
import org.plumbline.model.working.VolatilityDecision;

/** The overlay formula as Excel formulas, with the volatility and each exposure. */
final class OverlayRecomputation implements Recomputation {
    private final Definition definition;
    private final TermCells cells;
    private final TableSheet working;

    /** The row of each day of each underlying. */
    private final Map<String, NavigableMap<LocalDate, Integer>> rows = new HashMap<>();

    private final Map<String, List<OverlayLeg.Value>> histories = new HashMap<>();

    /** Each exponentially weighted estimate has a column, in this order. */
    private final List<Decay> decays;

    private boolean first = true;

    private record Decay(double factor, LocalDate from) {
        static Stream<Decay> of(Terms.@Nullable RiskControl control) {
            return control == null
                    ? Stream.empty()
                    : control.decays().stream()
                            .map(factor ->
                                    new Decay(factor, Objects.requireNonNullElse(control.from(), LocalDate.MIN)));
        }
    }

    OverlayRecomputation(Spreadsheet spreadsheet, Period period) {
        definition = period.definition();
        cells = new TermCells(spreadsheet);
        decays = definition.versions().stream()
                .flatMap(rules -> Decay.of(((Terms.Overlay) rules.terms()).control()))
                .distinct()
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.date("Date"),
                Column.text("Underlying"),
                Column.input("Level, " + definition.currency(), 4),
                Column.input("Event factor P′/P", 6),
                Column.number("Squared log return", 10)));
        decays.forEach(decay -> columns.add(Column.number("V, decay " + Decimals.plain(decay.factor()), 10)));
        TableSheet sheet = spreadsheet.table(
                "Underlying",
                "An index at its published precision, or an instrument's closes, in the overlay's currency. Blue cells are inputs.",
                columns.toArray(Column[]::new));
        Map<String, OverlayLeg> lastLegs = new LinkedHashMap<>();
        period.run()
                .replay(
                        period.first(),
                        period.last(),
                        position -> true,
                        day -> lastLegs.put(requireNonNull(day.overlay()).underlying(), day.overlay()));
        lastLegs.forEach((id, leg) -> underlying(sheet, id, leg.history().get()));
        working = spreadsheet.table(
                "Working",
                "The level from the exposure of the close before, then the exposure of this close. Blue cells are inputs.",
                Column.date("Date"),
                Column.number("U / U′", 8),
                Column.input("Rate of the day before, %", 4),
                Column.input("Level", 8),
                Column.percent("Volatility"),
                Column.percent("Exposure called for"),
                Column.percent("Exposure"));
    }

    @Override
    public String note() {
        return "Recomputed is worked out on the sheet Working, by live formulas on the sheets Underlying and Terms: any volatility, each exposure and the level.";
    }

    @Override
    public FormulaCell level(Day day, int levelsRow) {
        Definition rules = definition.on(day.date());
        Terms.Overlay terms = (Terms.Overlay) rules.terms();
        OverlayLeg leg = requireNonNull(day.overlay());
        ExposureDecision decision = Formula.exposure(definition, day).orElseThrow();
        NavigableMap<LocalDate, Integer> days = requireNonNull(rows.get(leg.underlying()));
        int today = requireNonNull(days.get(day.date()));
        int row = working.nextRow();
        BiFunction<String, Double, FormulaCell> live = (pattern, value) -> FormulaCell.of(pattern, row, row - 1, value);
        Terms.RiskControl control = terms.control();
        String wanted = control == null
                ? cells.of("Exposure", terms.exposure(), day.date())
                : "IF(E#=0,%1$s,MIN(%1$s,%2$s/E#))"
                        .formatted(
                                cells.of("Maximum exposure", control.maximumWeight(), day.date()),
                                cells.of("Target volatility", control.target(), day.date()));
        boolean forced = control == null
                || decision.verdict() == VolatilityDecision.Verdict.INITIAL
                || decision.verdict() == VolatilityDecision.Verdict.NEW_TARGET;
        int before = first ? 0 : requireNonNull(days.get(requireNonNull(leg.previousDate())));
        working.add(
                day.date(),
                first
                        ? ""
                        : new FormulaCell(
                                "Underlying!C" + today + "/Underlying!C" + before + "/PRODUCT(Underlying!D"
                                        + (before + 1) + ":D" + today + ")",
                                growth(leg, before - today)),
                first ? "" : (Object) leg.ratePercent(),
                first
                        ? (Object) day.level()
                        : live.apply(formula(terms, day.date()), day.level()).carried(rules),
                control == null
                        ? ""
                        : new FormulaCell(
                                volatility(control, today - control.lag()),
                                decision.targeting().orElseThrow().volatility()),
                live.apply(wanted, decision.wanted()),
                forced || control == null
                        ? live.apply("F#", decision.after())
                        : first
                                ? (Object) decision.after()
                                : live.apply(
                                        "IF(ABS(F#-G@)>" + cells.of("Threshold", control.threshold(), day.date())
                                                + ",F#,G@)",
                                        decision.after()));
        first = false;
        return new FormulaCell("Working!D" + row, day.level());
    }

    private double growth(OverlayLeg leg, int back) {
        List<OverlayLeg.Value> history = requireNonNull(histories.get(leg.underlying()));
        int from = Collections.binarySearch(
                history,
                new OverlayLeg.Value(requireNonNull(leg.previousDate()), 0, 0),
                Comparator.comparing(OverlayLeg.Value::date));
        return history.subList(from + 1, from - back + 1).stream()
                .mapToDouble(OverlayLeg.Value::factor)
                .reduce(
                        history.get(from - back).value() / history.get(from).value(),
                        (ratio, factor) -> ratio / factor);
    }

    private String formula(Terms.Overlay terms, LocalDate date) {
        Terms.Funding funding = terms.funding();
        String cash = cells.of("c: 1 if funded, 0 for an excess return", funding.funded() ? 1 : 0, date);
        String interest =
                "((" + cash + "-G@)*C#/100-MAX(G@-" + cash + ",0)*" + cells.of("Spread a year", funding.spread(), date)
                        + "-MAX(-G@,0)*" + cells.of("Borrowing cost a year", funding.borrowCost(), date) + ")";
        String feeYears = "*(A#-A@)/" + cells.of("Days in a year of fees", terms.feeDays(), date);
        return "MAX(0,D@*(1+G@*(B#-1)+" + interest + "*(A#-A@)/"
                + cells.of("Days in a year of interest", funding.days(), date) + "-"
                + cells.of("Fee a year", terms.fee(), date) + feeYears + ")-"
                + cells.of("Fee in points a year", terms.feePoints(), date) + feeYears + ")";
    }

    private String volatility(Terms.RiskControl control, int last) {
        return Stream.concat(
                        control.windows().stream()
                                .map(window -> "AVERAGE(Underlying!E" + (last - window + 1) + ":E" + last + ")"),
                        Decay.of(control).map(decay -> "Underlying!" + column(decay) + last))
                .collect(Collectors.joining(",", "SQRT(252*MAX(", "))"));
    }

    private String column(Decay decay) {
        return org.apache.poi.ss.util.CellReference.convertNumToColString(5 + decays.indexOf(decay));
    }

    private void underlying(TableSheet sheet, String id, List<OverlayLeg.Value> history) {
        histories.put(id, history);
        double[] variances = new double[decays.size()];
        Arrays.fill(variances, Double.NaN);
        double previous = Double.NaN;
        for (OverlayLeg.Value day : history) {
            int row = sheet.nextRow();
            double square = Math.pow(Math.log(day.value() / (previous * day.factor())), 2);
            List<Object> line = new ArrayList<>(List.of(
                    day.date(),
                    id,
                    day.value(),
                    day.factor(),
                    Double.isFinite(square) ? FormulaCell.of("LN(C#/(C@*D#))^2", row, row - 1, square) : ""));
            for (int at = 0; at < variances.length; at++) {
                Decay decay = decays.get(at);
                boolean begins = Double.isNaN(variances[at]);
                if (!day.date().isBefore(decay.from()))
                    variances[at] = begins ? square : decay.factor() * variances[at] + (1 - decay.factor()) * square;
                String factor = Decimals.plain(decay.factor());
                line.add(
                        Double.isFinite(variances[at])
                                ? FormulaCell.of(
                                        begins ? "E#" : factor + "*" + column(decay) + "@+(1-" + factor + ")*E#",
                                        row,
                                        row - 1,
                                        variances[at])
                                : "");
            }
            rows.computeIfAbsent(id, key -> new TreeMap<>()).put(day.date(), sheet.add(line.toArray()));
            previous = day.value();
        }
    }
}
