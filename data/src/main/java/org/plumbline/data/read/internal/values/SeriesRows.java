package org.plumbline.data.read.internal.values;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.NamedColumns;
import org.plumbline.data.read.internal.layout.SeriesKinds;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.Unit;

/** Turns rows of dated numbers into facts: FX, rates, withholding, official levels and fundamentals. */
record SeriesRows(Fields fields) {
    /** As in "100 JPY" or "JPY 100". */
    private static final Pattern UNITS = Pattern.compile("(?i)(10+) ?([A-Z]{3}.*)|([A-Z]{3}) ?\\(?(10+)\\)?");

    Consumer<Line> fx() {
        DateColumn date = fields.date("date");
        NumberColumn rate = fields.number("rate", Use.AMOUNT);
        boolean paired = fields.has("pair");
        Function<Line, String> first = fields.name(paired ? "pair" : "base");
        Function<Line, String> second = paired ? line -> "" : fields.name("quote");
        NumberColumn units = fields.number("unit", Use.AMOUNT);
        Map<String, Quoted> pairs = new HashMap<>();
        return line -> {
            int day = date.read(line);
            Quoted pair = pairs.computeIfAbsent(
                    first.apply(line) + second.apply(line),
                    text -> quoted(first.apply(line), second.apply(line), paired));
            double value = fields.value(rate, line);
            fields.require(!(value <= 0), "rate", "is no exchange rate: it must be above 0.");
            double per = NumberText.isNumber(line.cell(units.column)) || Cells.isNoValue(line.cell(units.column))
                    ? units.read(line)
                    : 0;
            fields.require(
                    !(per <= 0),
                    "unit",
                    "is no number of units. If the column says something else, pass it over with --map unit=");
            fields.require(
                    !(per > 1 && fields.isConstant("base")),
                    "unit",
                    "says that the rate is for several units of this row's currency, which is then the base. Leave out --base, and give --map base=HEADER and --fill quote=CODE.");
            double count = Double.isNaN(per) ? pair.units() : per;
            if (count != 1)
                fields.pass.remarks.note(fields.table().where()
                        + ": rates that are quoted for several units were divided by their number.");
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

    private record Quoted(String base, String quote, double units) {}

    private Quoted quoted(String first, String second, boolean paired) {
        Matcher units = UNITS.matcher(first);
        String text = !units.matches() ? first : units.group(2) != null ? units.group(2) : units.group(3);
        String[] pair = paired ? SeriesKinds.pair(text) : new String[] {text, second};
        fields.require(pair != null, "pair", "is no currency pair. Write it like EURUSD or EUR/USD.");
        String base = currency(requireNonNull(pair)[0], paired ? "pair" : "base");
        String quote = currency(pair[1], paired ? "pair" : "quote");
        fields.require(
                !base.equals(quote), paired ? "pair" : "quote", "has one currency on both sides. Remove the row.");
        return new Quoted(
                base,
                quote,
                !units.matches() ? 1 : Double.parseDouble(units.group(1) != null ? units.group(1) : units.group(4)));
    }

    private String currency(String text, String field) {
        Unit unit = fields.unit(text.equals("GBp") ? text : text.toUpperCase(Locale.ROOT), field);
        fields.require(
                unit.factor() == 1,
                field,
                "is a hundredth of " + unit.currency() + ". Give the rate for " + unit.currency() + ".");
        return unit.code();
    }

    /** Rates, withholding and official levels: a name, a date and a number within bounds. */
    Consumer<Line> plain(Kind kind, double least, double most, String otherwise) {
        DateColumn date = fields.date("date");
        String nameField = Layout.nameField(kind);
        String valueField = Layout.valueField(kind);
        Function<Line, String> name = fields.name(nameField);
        NumberColumn number = fields.number(valueField, kind == Kind.OFFICIAL ? Use.AMOUNT : Use.PERCENT);
        boolean inBasisPoints = kind != Kind.OFFICIAL
                && Headers.bare(Headers.unitIn(fields.table().title(number.column)))
                        .matches("bps?|basispoints");
        if (inBasisPoints)
            fields.pass.remarks.note(fields.table().where() + ": its basis points were converted to percent.");
        return line -> {
            int day = date.read(line);
            String written = name.apply(line).toUpperCase(Locale.ROOT);
            String series = kind == Kind.WITHHOLDING
                    ? fields.country(written, nameField)
                    : written.startsWith(".") ? written.substring(1) : written;
            double value =
                    inBasisPoints ? Decimals.significant(fields.value(number, line) / 100) : fields.value(number, line);
            if (Double.isNaN(value)) return;
            fields.require(value >= least && value <= most, valueField, otherwise);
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
                        number.column, "is a spreadsheet's error. Mend its formula, or leave the cell blank.");
            if (numeric.get() == null) numeric.set(!flags && NumberText.isNumber(cell));
            boolean isNumber = Objects.equals(numeric.get(), true);
            String text =
                    isNumber ? null : flags || Fields.isFlagWord(cell) ? fields.flag(line, field) : Cells.text(cell);
            double value =
                    isNumber ? number.read(line) : "true".equals(text) ? 1 : "false".equals(text) ? 0 : Double.NaN;
            fields.require(!(count && value < 0), field, "is no number of shares: it must be 0 or more.");
            fields.add(Kind.FUNDAMENTALS, id.apply(line), field, date.read(line, id), value, text, line, number.column);
        };
    }
}
