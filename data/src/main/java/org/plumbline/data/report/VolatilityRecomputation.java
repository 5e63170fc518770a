package org.plumbline.data.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.DateUtil;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.FundEvents;
import org.plumbline.model.market.RateSeries;
import org.plumbline.model.market.Series;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.VolatilityDecision;
import org.plumbline.model.working.VolatilityDecision.Verdict;

/** Target Volatility §2 as Excel formulas, the decisions included. It runs from the start, since each day rests on all before it. */
final class VolatilityRecomputation implements Recomputation {
    private final Definition definition;
    private final Run run;
    private final TermCells cells;
    private final Map<String, Map<LocalDate, Integer>> navRows = new HashMap<>();
    private final Map<String, FundEvents> events = new HashMap<>();
    private final Map<LocalDate, Integer> cashRows = new HashMap<>();
    private final Map<LocalDate, Integer> workingRows = new HashMap<>();

    VolatilityRecomputation(Spreadsheet spreadsheet, Period period) {
        this.definition = period.definition();
        this.run = period.run();
        this.cells = new TermCells(spreadsheet);
        List<Day> days = new ArrayList<>();
        period.run().replay(0, period.last(), position -> true, days::add);
        funds(spreadsheet, days);
        cash(spreadsheet);
        working(spreadsheet, days);
    }

    @Override
    public String note() {
        return "Recomputed is worked out on the sheet Working, by live formulas on the sheets Fund, Cash and Terms: the volatility, each decision, the shares and the level.";
    }

    @Override
    public FormulaCell level(Day day, int row) {
        return new FormulaCell("Working!D" + workingRows.get(day.date()), day.level());
    }

    private void funds(Spreadsheet spreadsheet, List<Day> days) {
        Map<String, SortedMap<LocalDate, Double>> navs = new LinkedHashMap<>();
        for (Day day : days) {
            VolatilityDecision decision = requireNonNull(day.volatility());
            navs.computeIfAbsent(levelFund(day), key -> new TreeMap<>()).put(day.date(), decision.levelNav());
            SortedMap<LocalDate, Double> held = navs.computeIfAbsent(decision.fund(), key -> new TreeMap<>());
            held.put(day.date(), decision.nav());
            for (VolatilityDecision.FundReturn daily : decision.returns()) {
                held.put(
                        daily.from(),
                        run.market().data().closes(decision.fund()).valueOn(Days.of(daily.from())));
                held.put(daily.date(), daily.nav());
            }
        }
        TableSheet sheet = spreadsheet.table(
                "Fund",
                "NAVs on the fund's valuation dates. A split or the like multiplies the NAVs before it by its factor. Blue cells are inputs.",
                Column.date("Date"),
                Column.text("Fund"),
                Column.input("NAV", 4),
                Column.number("Log return", 8),
                Column.input("Event factor P′/P", 6));
        navs.forEach((fund, byDate) -> {
            Map<LocalDate, Integer> rows = navRows.computeIfAbsent(fund, key -> new HashMap<>());
            Map.Entry<LocalDate, Double> previous = null;
            for (Map.Entry<LocalDate, Double> nav : byDate.entrySet()) {
                int row = sheet.nextRow();
                double factor = previous == null ? 1 : factor(fund, previous.getKey(), nav.getKey());
                Object logReturn = previous == null
                        ? ""
                        : FormulaCell.of(
                                "LN(C#/(C@*E#))",
                                row,
                                row - 1,
                                Math.log(nav.getValue() / (previous.getValue() * factor)));
                rows.put(nav.getKey(), sheet.add(nav.getKey(), fund, nav.getValue(), logReturn, factor));
                previous = nav;
            }
        });
    }

    private double factor(String fund, LocalDate after, LocalDate until) {
        return events.computeIfAbsent(fund, id -> FundEvents.of(run.market(), run.rulings(), id))
                .factor(Days.of(after), Days.of(until));
    }

    /** P′/P of the fund that gave the level, since the calculation date before. */
    private FormulaCell factorCell(Day day) {
        String fund = levelFund(day);
        LocalDate before = run.date(run.indexOf(day.date()) - 1);
        return FormulaCell.of(
                "PRODUCT(Fund!E#:E@)",
                navRow(fund, before) + 1,
                navRow(fund, day.date()),
                factor(fund, before, day.date()));
    }

    private void cash(Spreadsheet spreadsheet) {
        String rate = terms(definition.start()).rate();
        Series fixings = new RateSeries(run.market().data(), run.rulings(), rate).percent();
        TableSheet sheet = spreadsheet.table(
                "Cash",
                "§2.4: "
                        + definition.versions().stream()
                                .map(rules -> rules.terms().rate())
                                .distinct()
                                .collect(Collectors.joining(", then "))
                        + ", with any successor and its spread, compounded on every date with a fixing. Blue cells are inputs.",
                Column.date("Date"),
                Column.input("Rate, %", 4),
                Column.number("RF", 10));
        int day = Days.of(definition.start());
        double level = 100;
        sheet.add(definition.start(), fixings.valueOn(day), level);
        for (LocalDate date : run.dates()) {
            if (!terms(date).rate().equals(rate)) {
                // The accrual that is open goes on at the amended rate.
                rate = terms(date).rate();
                fixings = new RateSeries(run.market().data(), run.rulings(), rate).percent();
                sheet.add(Days.date(day), fixings.valueOn(day), FormulaCell.of("C@", 0, sheet.nextRow() - 1, level));
            }
            for (int at = fixings.floor(day) + 1; at < fixings.size() && fixings.day(at) <= Days.of(date); at++) {
                level *= 1 + fixings.valueOn(day) / 100 * (fixings.day(at) - day) / 360;
                day = fixings.day(at);
                sheet.add(
                        Days.date(day),
                        fixings.value(at),
                        FormulaCell.of("C@*(1+B@/100*(A#-A@)/360)", sheet.nextRow(), sheet.nextRow() - 1, level));
            }
            cashRows.put(date, sheet.nextRow() - 1);
        }
    }

    private Terms.VolatilityTarget terms(LocalDate date) {
        return (Terms.VolatilityTarget) definition.on(date).terms();
    }

    private void working(Spreadsheet spreadsheet, List<Day> days) {
        TableSheet sheet = spreadsheet.table(
                "Working",
                "§2.2, §2.3 and §2.5 on every calculation date. The columns marked y carry the figures of the last rebalancing date. The event factor rescales that NAV and the old shares.",
                Column.date("Date"),
                Column.number("NAV", 4),
                Column.number("RF", 6),
                Column.number("Level", 10),
                Column.percent("Volatility"),
                Column.percent("Optimal weight"),
                Column.input("Far enough from the end", 0),
                Column.number("Rebalance", 0),
                Column.number("Old shares", 8),
                Column.number("New shares", 8),
                Column.percent("Effective weight y"),
                Column.number("Level y", 6),
                Column.number("NAV y", 4),
                Column.number("RF y", 6),
                Column.date("Date y"),
                Column.number("Dates since y", 0),
                Column.number("Event factor P′/P", 6));
        Day anchor = days.get(0);
        int since = 0;
        for (Day day : days) {
            VolatilityDecision decision = requireNonNull(day.volatility());
            since = decision.verdict().rebalances() ? 0 : since + 1;
            anchor = since == 0 ? day : anchor;
            workingRows.put(day.date(), sheet.add(row(day, decision, anchor, since, sheet.nextRow())));
        }
    }

    private Object[] row(Day day, VolatilityDecision decision, Day anchor, int since, int row) {
        Terms.VolatilityTarget terms = terms(day.date());
        Map<String, String> term = Map.of(
                "base", cells.of("Base level", definition.baseLevel(), day.date()),
                "target", cells.of("Target volatility", terms.target(), day.date()),
                "maximum", cells.of("Maximum optimal weight", terms.maximumWeight(), day.date()),
                "lower", cells.of("Lower bound", terms.lowerBound(), day.date()),
                "upper", cells.of("Upper bound", terms.upperBound(), day.date()),
                "fee", cells.of("Fee a year", terms.fee(), day.date()));
        boolean initial = decision.verdict() == Verdict.INITIAL;
        boolean substitution = decision.verdict() == Verdict.SUBSTITUTION;
        BiFunction<String, Double, FormulaCell> live = (pattern, value) -> FormulaCell.of(pattern, row, row - 1, value);
        BinaryOperator<String> ofY = (today, column) -> initial ? today : "IF(H#=1," + today + "," + column + "@)";
        int cashRow = requireNonNull(cashRows.get(day.date()));
        String nav = "Fund!C" + navRow(decision.fund(), day.date());
        String level = "L@*(1+K@*(B#/(M@*Q#)-1)+(1-K@)*(C#/N@-1))-" + term.get("base") + "*" + term.get("fee")
                + "*(A#-O@)/365";
        String returns =
                "Fund!D" + navRow(decision.fund(), decision.returns().get(0).date()) + ":D"
                        + navRow(
                                decision.fund(),
                                decision.returns().get(terms.returns() - 1).date());
        String lagged = row - decision.lag() < TableSheet.FIRST_ROW ? term.get("base") : "D" + (row - decision.lag());
        String decides = "IF(AND(OR(K@/F#>" + term.get("upper") + ",K@/F#<" + term.get("lower") + "),P@+1>="
                + decision.lag() + ",G#=1),1,0)";
        VolatilityDecision fixed = requireNonNull(anchor.volatility());
        return new Object[] {
            day.date(),
            live.apply("Fund!C" + navRow(levelFund(day), day.date()), decision.levelNav()),
            FormulaCell.of("Cash!C@*(1+Cash!B@/100*(A#-Cash!A@)/360)", row, cashRow, decision.cash()),
            initial
                    ? live.apply(requireNonNull(term.get("base")), day.level())
                    : live.apply(
                                    terms.levelDecimals() < 0
                                            ? level
                                            : "ROUND(" + level + "," + terms.levelDecimals() + ")",
                                    day.level())
                            .carried(definition.on(day.date())),
            live.apply("SQRT(252/" + (terms.returns() - 1) + "*SUMSQ(" + returns + "))", decision.volatility()),
            live.apply(
                    "IF(E#=0," + term.get("maximum") + ",MIN(" + term.get("maximum") + "," + term.get("target")
                            + "/E#))",
                    decision.optimalWeight()),
            decision.conditions().size() < 3 || decision.conditions().get(2).met() ? 1 : 0,
            initial || substitution || decision.verdict() == Verdict.NEW_TARGET
                    ? (Object) 1
                    : live.apply(decides, decision.verdict().rebalances() ? 1.0 : 0.0),
            initial
                    ? (Object) 0
                    : live.apply(substitution ? "(I@+J@)/Q#*B#/" + nav : "(I@+J@)/Q#", decision.oldShares()),
            live.apply("H#*" + lagged + "*(F#" + (initial ? "" : "-K@") + ")/" + nav, decision.newShares()),
            live.apply(ofY.apply("(I#+J#)*" + nav + "/D#", "K"), decision.effectiveWeight()),
            live.apply(ofY.apply("D#", "L"), anchor.level()),
            live.apply(ofY.apply(nav, "Q#*M"), fixed.nav() * factor(decision.fund(), anchor.date(), day.date())),
            live.apply(ofY.apply("C#", "N"), fixed.cash()),
            live.apply(ofY.apply("A#", "O"), DateUtil.getExcelDate(anchor.date())),
            initial ? (Object) 0 : live.apply("IF(H#=1,0,P@+1)", (double) since),
            initial ? (Object) 1 : factorCell(day)
        };
    }

    private int navRow(String fund, LocalDate date) {
        return requireNonNull(navRows.getOrDefault(fund, Map.of()).get(date));
    }

    /** The fund whose NAV the level used. */
    private static String levelFund(Day day) {
        return (day.valued().isEmpty() ? day.holdings() : day.valued()).get(0).id();
    }
}
