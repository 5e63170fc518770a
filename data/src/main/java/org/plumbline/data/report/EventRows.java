package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.data.report.internal.FormulaCell;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.Styles;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Words;
import org.plumbline.model.market.Effect;
import org.plumbline.model.working.Booking;

/**
 * The rows of the sheet Events. Its columns are D price, E amount, F ratio, G part reinvested or weight, H FX, I price
 * after, J shares before, K shares after and L value. In a formula, {@code #} stands for the row's own number.
 */
final class EventRows {
    private final TableSheet sheet;

    /** A row that has been written, with the number in its column of values. */
    record Written(int row, double value) {
        FormulaCell valueCell() {
            return new FormulaCell("Events!L" + row, value);
        }
    }

    /**
     * What a row holds beside the figures of its change of shares. Numbers that do not apply are NaN, and formulas empty.
     *
     * @param sharesAfter empty where the new shares are an input
     */
    record Cells(double amount, double factor, String priceAfter, String sharesAfter, Optional<FormulaCell> value) {
        static Cells of(String sharesAfter, Optional<FormulaCell> value) {
            return new Cells(Double.NaN, Double.NaN, "", sharesAfter, value);
        }
    }

    EventRows(Spreadsheet spreadsheet) {
        sheet = spreadsheet.table(
                "Events",
                "Every change of shares or of the divisor, in the order in which it is made. Amount is a dividend, or the price of an action or an exit, in the listing unit. Blue cells are inputs: change one, and the level moves.",
                Column.date("Date"),
                new Column("Component", Styles.TEXT, Styles.Look.PLAIN),
                new Column("Event", Styles.TEXT, Styles.Look.PLAIN),
                Column.input("Price", 4),
                Column.input("Amount", 4),
                Column.input("Ratio", 4),
                Column.input("Part reinvested, or weight", 6),
                Column.input("FX", 8),
                Column.number("Price after", 4),
                Column.number("Shares before", 6),
                Column.input("Shares after", 6),
                Column.number("Value", 6));
    }

    int nextRow() {
        return sheet.nextRow();
    }

    Written add(LocalDate date, Booking change, FormulaCell sharesBefore, Cells cells) {
        int row = sheet.nextRow();
        Effect effect = change.effect();
        sheet.add(
                date,
                change.id(),
                Words.capital(effect == null ? change.text() : Words.label(effect.type())),
                change.price(),
                cells.amount(),
                change.ratio(),
                cells.factor(),
                change.fx(),
                effect == null ? "" : FormulaCell.of(cells.priceAfter(), row, 0, effect.after()),
                sharesBefore,
                cells.sharesAfter().isEmpty()
                        ? (Object) change.shares()
                        : FormulaCell.of(cells.sharesAfter(), row, 0, change.shares()),
                cells.value()
                        .<Object>map(value -> FormulaCell.of(value.formula(), row, 0, value.value()))
                        .orElse(""));
        return new Written(row, cells.value().map(FormulaCell::value).orElse(0.0));
    }

    /** Adds a row with one figure of the whole index, and returns its cell. */
    FormulaCell total(LocalDate date, String what, String formula, double value) {
        return new Written(
                        sheet.add(date, "", what, "", "", "", "", "", "", "", "", new FormulaCell(formula, value)),
                        value)
                .valueCell();
    }

    /** The sum of the rows' values, with a range for rows that lie together. */
    static FormulaCell sum(List<Written> rows) {
        if (rows.isEmpty()) return FormulaCell.ZERO;
        List<String> ranges = new ArrayList<>();
        for (int from = 0, to = 0; from < rows.size(); from = ++to) {
            while (to + 1 < rows.size()
                    && rows.get(to + 1).row() == rows.get(to).row() + 1) to++;
            ranges.add(
                    "SUM(Events!L" + rows.get(from).row() + ":L" + rows.get(to).row() + ")");
        }
        return new FormulaCell(
                "(" + String.join("+", ranges) + ")",
                rows.stream().mapToDouble(Written::value).sum());
    }
}
