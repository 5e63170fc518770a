package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.NamedColumns;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Turns rows of dated numbers into facts: rates, withholding, official levels and fundamentals. */
record SeriesRows(Fields fields) {
    private static final Problem NO_INTEREST_RATE =
            Problem.of(Fault.INVALID, "is no interest rate.").advise("Give it in percent, such as 0.75.");
    private static final Problem NO_TAX_RATE =
            Problem.of(Fault.INVALID, "is no tax rate.").advise("Give it in percent, from 0 to 100.");
    private static final Problem NO_LEVEL = Problem.of(Fault.INVALID, "is no level: it must be above 0.");

    Consumer<Line> rates() {
        return bounded(Kind.RATES, -50, 500, NO_INTEREST_RATE);
    }

    Consumer<Line> withholding() {
        return bounded(Kind.WITHHOLDING, 0, 100, NO_TAX_RATE);
    }

    Consumer<Line> officialLevels() {
        return bounded(Kind.OFFICIAL, Double.MIN_VALUE, Double.MAX_VALUE, NO_LEVEL);
    }

    /** Rows of a name, a date and a number within bounds. */
    private Consumer<Line> bounded(Kind kind, double least, double most, Problem outOfBounds) {
        DateColumn date = fields.date("date");
        String nameField = Layout.nameField(kind);
        String valueField = Layout.valueField(kind);
        Function<Line, String> name = fields.name(nameField);
        NumberColumn number = fields.number(valueField, kind == Kind.OFFICIAL ? Use.AMOUNT : Use.PERCENT);
        boolean inBasisPoints = kind != Kind.OFFICIAL
                && Headers.bare(Headers.unitIn(fields.table().title(number.column)))
                        .matches("bps?|basispoints");
        if (inBasisPoints)
            fields.pass.remarks.note(Problem.of(Fault.ASSUMED, "its basis points were converted to percent.")
                    .at(fields.table().place()));
        return line -> {
            int day = date.read(line);
            String written = name.apply(line).toUpperCase(Locale.ROOT);
            String series = kind == Kind.WITHHOLDING
                    ? fields.country(written, nameField)
                    : written.startsWith(".") ? written.substring(1) : written;
            double value =
                    inBasisPoints ? Decimals.significant(fields.value(number, line) / 100) : fields.value(number, line);
            if (kind == Kind.OFFICIAL) value = fields.positive(value, series, line, number.column, outOfBounds);
            if (Double.isNaN(value)) return;
            if (value < least || value > most) throw fields.fault(valueField, outOfBounds);
            fields.add(kind, series, "", day, value, null, line, number.column);
        };
    }

    Consumer<Line> fundamentals() {
        DateColumn date = fields.date("date");
        Function<Line, String> id = fields.name("id");
        List<Consumer<Line>> readers = fields.names().stream()
                .filter(field -> !field.equals("date") && !field.equals("id"))
                .map(field -> fundamental(field, date, id))
                .toList();
        return line -> {
            date.read(line, id);
            readers.forEach(reader -> reader.accept(line));
        };
    }

    /** A field of the user's own holds numbers if its first value is one, and else flags or texts. */
    private Consumer<Line> fundamental(String field, DateColumn date, Function<Line, String> id) {
        NumberColumn number = fields.number(field, Use.FIGURE);

        boolean flags = field.equals("negative_outlook");
        AtomicReference<Boolean> numeric =
                new AtomicReference<>(NamedColumns.NUMERIC_FUNDAMENTALS.contains(field) ? Boolean.TRUE : null);
        boolean count = field.contains("shares");
        return line -> {
            String cell = line.cell(number.column);
            if (Cells.isNoValue(cell)) return;
            if (Cells.isError(cell))
                throw new CellFault(
                        number.column,
                        Problem.of(Fault.INVALID, "is a spreadsheet's error.")
                                .advise("Mend its formula, or leave the cell blank."));
            if (numeric.get() == null) numeric.set(!flags && NumberText.isNumber(cell));
            boolean isNumber = Objects.equals(numeric.get(), true);
            String text =
                    isNumber ? null : flags || Fields.isFlagWord(cell) ? fields.flag(line, field) : Cells.text(cell);
            double value =
                    isNumber ? number.read(line) : "true".equals(text) ? 1 : "false".equals(text) ? 0 : Double.NaN;
            if (count && value < 0)
                throw fields.fault(field, Problem.of(Fault.INVALID, "is no number of shares: it must be 0 or more."));
            fields.add(Kind.FUNDAMENTALS, id.apply(line), field, date.read(line, id), value, text, line, number.column);
        };
    }
}
