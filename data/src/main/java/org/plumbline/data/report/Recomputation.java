package org.plumbline.data.report;

import java.util.List;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.working.Day;

/** Writes a formula's inputs into the workbook day by day, and gives each level as an Excel formula on them. */
interface Recomputation {

    /** The sheets that these write, in the order in which they close the workbook. */
    List<String> SHEETS =
            List.of(TermCells.SHEET, "Basket", "Fund", "Underlying", "Cash", "Working", "Events", "Positions");

    /** How the levels are recomputed, for the note on their sheet. */
    String note();

    /** Takes the days of the period in order, with the row that each has on the Levels sheet. */
    FormulaCell level(Day day, int row);

    /** The one place in the workbook that chooses by formula. */
    static Recomputation of(Spreadsheet spreadsheet, Period period) {
        return switch (Formula.of(period.definition().terms())) {
            case BASKET -> new BasketRecomputation(spreadsheet, period);
            case VOLATILITY_TARGET -> new VolatilityRecomputation(spreadsheet, period);
            case SHARES, DIVISOR -> new EquityRecomputation(spreadsheet, period);
            case OVERLAY -> new OverlayRecomputation(spreadsheet, period);
        };
    }
}
