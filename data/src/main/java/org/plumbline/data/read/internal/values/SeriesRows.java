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
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Gathering;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.DatedColumns;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.NamedColumns;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Unit;

/** Turns rows of dated numbers into facts: prices, FX, rates, withholding, official levels, dividends and fundamentals. */
record SeriesRows(Fields fields, Batch batch) {

    Consumer<Line> prices() {
        DateColumn date = fields.date("date");
        Function<Line, String> id = fields.name("id");
        NumberColumn close = fields.number(SeriesKey.CLOSE, Use.AMOUNT);
        NumberColumn volume = fields.number(SeriesKey.VOLUME, Use.VOLUME);
        Gathering closes = batch.gather(Kind.PRICES, SeriesKey.CLOSE, fields.file());
        Gathering volumes = batch.gather(Kind.PRICES, SeriesKey.VOLUME, fields.file());
        Consumer<Line> extras = fields.has("dividend") || fields.has("split") || fields.has("currency")
                ? vendorExtras(date, id)
                : line -> {};
        return line -> {
            int day = date.read(line);
            String instrument = id.apply(line);
            double price = value(close, line);
            double traded = volume.read(line);
            if (price <= 0)
                throw new CellFault(close.column, "is no price: it must be above 0. Correct it, or leave it blank.");
            if (traded < 0) throw new CellFault(volume.column, "is no volume: it must be 0 or more.");
            extras.accept(line);
            if (Double.isNaN(price)) return;
            int row = fields.row(line, close.column);
            closes.add(instrument, day, price, row);
            if (!Double.isNaN(traded)) volumes.add(instrument, day, traded, row);
        };
    }

    /** A vendor's dividend is per share after a split of the same day; ours is per share before it. */
    private Consumer<Line> vendorExtras(DateColumn date, Function<Line, String> id) {
        NumberColumn dividend = fields.number("dividend", Use.AMOUNT);
        NumberColumn split = fields.number("split", Use.AMOUNT);
        return line -> {
            String instrument = id.apply(line);
            double ratio = split.read(line);
            double amount = dividend.read(line);
            fields.require(!(ratio < 0), "split", "is no split ratio: it must be above 0.");
            fields.require(!(amount < 0), "dividend", "is no dividend: it must be 0 or more.");
            long place = fields.place(line, date.column);
            if (ratio > 0 && ratio != 1) {
                batch.facts(Kind.ACTIONS, instrument, Words.key(EventType.SPLIT))
                        .add(date.read(line), ratio, SeriesKey.join("", "", ""), place);
                amount = Decimals.significant(amount * ratio);
            }
            if (amount > 0)
                batch.facts(Kind.DIVIDENDS, instrument, "regular").add(date.read(line), amount, null, place);
            if (!batch.statedUnits().containsKey(instrument)) {
                Unit.parse(fields.text(line, "currency"))
                        .ifPresent(unit -> batch.statedUnits()
                                .put(
                                        instrument,
                                        new Batch.StatedUnit(
                                                unit, fields.table().where(line))));
            }
        };
    }

    Consumer<Line> fx() {
        DateColumn date = fields.date("date");
        NumberColumn rate = fields.number("rate", Use.AMOUNT);
        boolean paired = fields.has("pair");
        Function<Line, String> first = fields.name(paired ? "pair" : "base");
        Function<Line, String> second = paired ? line -> "" : fields.name("quote");
        Map<String, Facts> series = new HashMap<>();
        return line -> {
            int day = date.read(line);
            Facts facts = series.computeIfAbsent(first.apply(line) + second.apply(line), text -> {
                String[] pair = paired ? DatedColumns.pair(text) : new String[] {first.apply(line), second.apply(line)};
                fields.require(pair != null, "pair", "is no currency pair. Write it like EURUSD or EUR/USD.");
                String base = currency(requireNonNull(pair)[0], paired ? "pair" : "base");
                String quote = currency(pair[1], paired ? "pair" : "quote");
                fields.require(
                        !base.equals(quote),
                        paired ? "pair" : "quote",
                        "has one currency on both sides. Remove the row.");
                return batch.facts(Kind.FX, base, quote);
            });
            double value = value(rate, line);
            fields.require(!(value <= 0), "rate", "is no exchange rate: it must be above 0.");
            if (!Double.isNaN(value)) facts.add(day, value, null, fields.place(line, rate.column));
        };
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
        return line -> {
            int day = date.read(line);
            String written = name.apply(line).toUpperCase(Locale.ROOT);
            String series = kind == Kind.WITHHOLDING
                    ? fields.country(written, nameField)
                    : written.startsWith(".") ? written.substring(1) : written;
            double value = value(number, line);
            if (Double.isNaN(value)) return;
            fields.require(value >= least && value <= most, valueField, otherwise);
            batch.facts(kind, series, "").add(day, value, null, fields.place(line, number.column));
        };
    }

    Consumer<Line> dividends() {
        DateColumn date = fields.date("ex_date");
        Function<Line, String> id = fields.name("id");
        NumberColumn amount = fields.number("amount", Use.AMOUNT);
        return line -> {
            int day = date.read(line);
            String instrument = id.apply(line);
            double paid = amount.read(line);
            // In a column per instrument, most days have none.
            if (fields.isConstant("id") && (Double.isNaN(paid) || paid == 0)) return;
            fields.require(paid >= 0, "amount", "is no dividend. Give an amount of 0 or more.");
            String currency = fields.optionalName(line, "currency");
            batch.facts(Kind.DIVIDENDS, instrument, dividendType(line))
                    .add(
                            day,
                            paid,
                            currency.isEmpty()
                                    ? null
                                    : fields.unit(currency, "currency").code(),
                            fields.place(line, amount.column));
        };
    }

    private String dividendType(Line line) {
        String type = fields.optionalName(line, "type");
        if (type.isEmpty()
                || type.equals("regular")
                || type.matches("(?iu)regular|ordinary|interim|final|regulär|ordentlich|ordinaire|ordinario"))
            return "regular";
        fields.require(
                type.matches("(?iu)special|extraordinary|sonder.*|exceptionnel|straordinario"),
                "type",
                "is unknown. Use regular or special.");
        return "special";
    }

    Consumer<Line> fundamentals() {
        DateColumn date = fields.date("date");
        Function<Line, String> id = fields.name("id");
        List<Consumer<Line>> readers = fields.names().stream()
                .filter(field -> !field.equals("date") && !field.equals("id"))
                .map(field -> fundamental(field, date, id))
                .toList();
        return line -> {
            date.read(line);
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
            if (numeric.get() == null) numeric.set(!flags && NumberText.isNumber(cell));
            boolean isNumber = Objects.equals(numeric.get(), true);
            String text =
                    isNumber ? null : flags || Fields.isFlagWord(cell) ? fields.flag(line, field) : Cells.text(cell);
            double value =
                    isNumber ? number.read(line) : "true".equals(text) ? 1 : "false".equals(text) ? 0 : Double.NaN;
            fields.require(!(count && value < 0), field, "is no number of shares: it must be 0 or more.");
            batch.facts(Kind.FUNDAMENTALS, id.apply(line), field)
                    .add(date.read(line), value, text, fields.place(line, number.column));
        };
    }

    /** A row of a text file that stops before its value was cut short, which is not the same as a blank. */
    private double value(NumberColumn number, Line line) {
        if (number.column >= line.width()
                && fields.table().grid().separator() != 0
                && !fields.isConstant("id")
                && !fields.isConstant("pair")) {
            throw new CellFault(number.column, "is missing: the row stops short. Check that the file is whole.");
        }
        return number.read(line);
    }
}
