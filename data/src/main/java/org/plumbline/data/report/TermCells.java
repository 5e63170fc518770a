package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;

/** The definition's figures as cells for formulas to refer to. A figure gets a further cell from the day that it is amended. */
final class TermCells {
    static final String SHEET = "Terms";

    private final TableSheet sheet;
    private final Map<String, Map.Entry<Double, String>> latest = new HashMap<>();

    TermCells(Spreadsheet spreadsheet) {
        sheet = spreadsheet
                .table(
                        SHEET,
                        "The definition's figures that the formulas use. Blue cells are inputs.",
                        TableSheet.Column.text("Term"),
                        TableSheet.Column.input("Value", 8))
                .printingAllRows();
    }

    /** The reference to a term's value on a day. Days must come in order. */
    String of(String name, double value, LocalDate date) {
        Map.Entry<Double, String> known = latest.get(name);
        if (known == null || known.getKey() != value) {
            known = Map.entry(value, SHEET + "!$B$" + sheet.add(known == null ? name : name + ", from " + date, value));
            latest.put(name, known);
        }
        return known.getValue();
    }
}
