package org.plumbline.data.read.internal.values;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.NamedColumns;
import org.plumbline.data.read.internal.layout.SeriesKinds;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Unit;

/** Turns rows of dated numbers into facts: FX, rates, withholding, official levels and fundamentals. */
record SeriesRows(Fields fields) {
    /** As in "100 JPY" or "JPY 100". */
    private static final Pattern UNITS = Pattern.compile("(?i)(10+) ?([A-Z]{3}.*)|([A-Z]{3}) ?\\(?(10+)\\)?");

    private static final Problem NO_INTEREST_RATE =
            Problem.of(Fault.INVALID, "is no interest rate.").advise("Give it in percent, such as 0.75.");
    private static final Problem NO_EXCHANGE_RATE =
            Problem.of(Fault.INVALID, "is no exchange rate: it must be above 0.");
    private static final Problem NO_TAX_RATE =
            Problem.of(Fault.INVALID, "is no tax rate.").advise("Give it in percent, from 0 to 100.");
    private static final Problem NO_LEVEL = Problem.of(Fault.INVALID, "is no level: it must be above 0.");

    Consumer<Line> fx() {
        DateColumn date = fields.date("date");
        NumberColumn rate = fields.number("rate", Use.AMOUNT);
        boolean paired = fields.has("pair");
        Function<Line, String> first = fields.name(paired ? "pair" : "base");
        Function<Line, String> second = paired ? line -> "" : fields.name("quote");
        NumberColumn units = fields.number("unit", Use.AMOUNT);
        Map<String, Quoted> pairs = new HashMap<>();
        AtomicBoolean noted = new AtomicBoolean();
        return line -> {
            int day = date.read(line);
            Quoted pair = pairs.computeIfAbsent(
                    first.apply(line) + second.apply(line),
                    text -> quoted(first.apply(line), second.apply(line), paired));
            double value = fields.positive(
                    fields.value(rate, line), pair.base() + "/" + pair.quote(), line, rate.column, NO_EXCHANGE_RATE);
            double per = unitsPerRate(units, line);
            double count = Double.isNaN(per) ? pair.units() : per;
            if (count != 1 && !noted.getAndSet(true))
                fields.pass.remarks.note(Problem.of(
                                Fault.ASSUMED, "rates that are quoted for several units were divided by their number.")
                        .at(fields.table().place()));
            if (!Double.isNaN(value))
                fields.add(
                        Kind.FX,
                        pair.base(),
                        pair.quote(),
                        day,
                        count == 1 ? value : Decimals.significant(value / count),
                        null,
                        line,
                        rate.column);
        };
    }

    /** How many units of the base a row's rate is for; NaN if the row does not say. */
    private double unitsPerRate(NumberColumn units, Line line) {
        String cell = line.cell(units.column);
        double per = NumberText.isNumber(cell) || Cells.isNoValue(cell) ? units.read(line) : 0;
        if (per <= 0)
            throw fields.fault(
                    "unit",
                    Problem.of(ReadFault.NOT_UNITS, "is no number of units.")
                            .advise(
                                    "If the column says something else, pass it over with {flag}",
                                    Flags.map("unit", "")));
        if (per > 1 && fields.isConstant("base"))
            throw fields.fault(
                    "unit",
                    Problem.of(
                                    ReadFault.RATE_FOR_SEVERAL_UNITS,
                                    "says that the rate is for several units of this row's currency, which is then the base.")
                            .advise(
                                    "Leave out {base}, and give {map} and {fill}.",
                                    Flags.of(Option.BASE),
                                    Flags.map("base", "HEADER"),
                                    Flags.of(Option.FILL, "quote=CODE")));
        return per;
    }

    private record Quoted(String base, String quote, double units) {}

    private Quoted quoted(String first, String second, boolean paired) {
        Matcher units = UNITS.matcher(first);
        String text = !units.matches() ? first : units.group(2) != null ? units.group(2) : units.group(3);
        String[] pair = paired ? SeriesKinds.pair(text) : new String[] {text, second};
        if (pair == null)
            throw fields.fault(
                    "pair",
                    Problem.of(Fault.INVALID, "is no currency pair.").advise("Write it like EURUSD or EUR/USD."));
        String base = currency(pair[0], paired ? "pair" : "base");
        String quote = currency(pair[1], paired ? "pair" : "quote");
        if (base.equals(quote))
            throw fields.fault(
                    paired ? "pair" : "quote",
                    Problem.of(Fault.INVALID, "has one currency on both sides.").advise("Remove the row."));
        return new Quoted(
                base,
                quote,
                !units.matches() ? 1 : Double.parseDouble(units.group(1) != null ? units.group(1) : units.group(4)));
    }

    private String currency(String text, String field) {
        Unit unit = fields.unit(text.equals("GBp") ? text : text.toUpperCase(Locale.ROOT), field);
        // Fixings against fils have always been taken.
        if (unit.factor() != 1 && !unit.currency().equals("KWD"))
            throw fields.fault(
                    field,
                    Problem.of(Fault.INVALID, "is a hundredth of {currency}.", unit.currency())
                            .advise("Give the rate for {currency}.", unit.currency()));
        return unit.code();
    }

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
