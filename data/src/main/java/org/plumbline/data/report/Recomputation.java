package org.plumbline.data.report;

import java.util.List;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.working.Day;

/** Writes a formula's inputs into the workbook day by day, and gives each level as an Excel formula on them. */
interface Recomputation {
    String TERMS = "Terms";
    /** The sheets that these write, in the order in which they close the workbook. */
    List<String> SHEETS = List.of(TERMS, "Basket", "Fund", "Cash", "Working", "Daily", "Positions");

    /** How the levels are recomputed, for the note on their sheet. */
    String note();

    /** Takes the days of the period in order, with the row that each has on the Levels sheet. */
    Live level(Day day, int row);

    static Recomputation of(Book book, Period period) {
        Terms terms = period.definition().terms();
        if (terms instanceof Terms.Basket basket) return new BasketRecomputation(book, period, basket);
        if (terms instanceof Terms.VolatilityTarget target) return new VolatilityRecomputation(book, period, target);
        return new EquityRecomputation(book, period);
    }

    static TableSheet terms(Book book) {
        return book.table(
                TERMS,
                "The definition's figures that the formulas use. Blue cells are inputs.",
                TableSheet.Column.text("Term"),
                TableSheet.Column.input("Value", 8));
    }

    /** Adds a term, and returns the reference to it. */
    static String term(TableSheet terms, String name, double value) {
        return TERMS + "!$B$" + terms.add(name, value);
    }
}
