package org.plumbline.data.read.internal.values;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Quotation;
import org.plumbline.data.read.internal.layout.SeriesKinds;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Unit;

/** Turns rows into exchange rates for one unit of their base. */
final class FxRows implements Consumer<Line> {
    private static final Problem NO_RATE = Problem.of(Fault.INVALID, "is no exchange rate: it must be above 0.");

    private static final Pattern INDEX = Pattern.compile("(?i)\\b(index|indeks|weighted|basket|effective)\\b");

    private final Fields fields;
    private final DateColumn date;
    private final NumberColumn rate;
    private final NumberColumn units;
    private final boolean paired;
    private final Function<Line, String> first;
    private final Function<Line, String> second;
    private final Map<String, Quotation> pairs = new HashMap<>();

    /** The units of the first row with each base. They cannot differ by the quote. */
    private final Map<String, Counted> firstCounts = new HashMap<>();

    private final Map<String, Boolean> indices = new HashMap<>();
    /** SDMX's column that says what the values are measured in; -1 if there is none. */
    private final int measure;

    private boolean noted;

    private record Counted(String quote, double units) {}

    FxRows(Fields fields) {
        this.fields = fields;
        date = fields.date("date");
        rate = fields.number("rate", Use.AMOUNT);
        units = fields.number("unit", Use.AMOUNT);
        paired = fields.has("pair");
        measure = fields.table().titles().stream()
                .map(title -> Headers.bare(title).matches("unit(measure)?"))
                .toList()
                .indexOf(true);
        first = fields.name(paired ? "pair" : "base");
        second = paired ? line -> "" : fields.name("quote");
    }

    @Override
    public void accept(Line line) {
        int day = date.read(line);
        if (!paired && dropsAsIndex(line)) return;
        Quotation pair = pairs.computeIfAbsent(
                first.apply(line) + second.apply(line), text -> quoted(first.apply(line), second.apply(line)));
        double value =
                fields.positive(fields.value(rate, line), pair.base() + "/" + pair.quote(), line, rate.column, NO_RATE);
        double per = unitsPerRate(line, pair);
        if (Double.isNaN(value)) return;
        double count = Double.isNaN(per) ? Math.max(1, pair.units()) : per;
        if (count != 1 && !noted) {
            noted = true;
            fields.pass.remarks.note(
                    Problem.of(Fault.ASSUMED, "rates that are quoted for several units were divided by their number.")
                            .at(fields.table().place()));
        }
        fields.add(
                Kind.FX,
                pair.base(),
                pair.quote(),
                day,
                count == 1 ? value : Decimals.significant(value / count),
                null,
                line,
                rate.column);
    }

    /** A bank lists its trade-weighted indices among the currencies, under codes such as I44 or TWI. */
    private boolean dropsAsIndex(Line line) {
        String code = first.apply(line);
        boolean isIndex = indices.computeIfAbsent(
                code,
                unseen -> Quotation.of(code).isEmpty()
                        && line.filled().stream()
                                .anyMatch(cell -> INDEX.matcher(cell).find()));
        if (!isIndex) return false;
        fields.pass.explainedRow = line.number;
        fields.pass.remarks.note(Problem.of(
                        Fault.PASSED_OVER, "passed over the rows of {code}, which is an index and no currency.", code)
                .at(fields.table().place()));
        return true;
    }

    /** How many units of the base a row's rate is for; NaN if the row does not say. */
    private double unitsPerRate(Line line, Quotation pair) {
        String field =
                fields.has("unit_power") && !NumberText.isNumber(fields.text(line, "unit")) ? "unit_power" : "unit";
        String cell = fields.text(line, field);
        if (Cells.isNoValue(cell)) return Double.NaN;
        double per;
        if (field.equals("unit_power")) per = cell.matches("[0-6]([.,]0+)?") ? Math.pow(10, cell.charAt(0) - '0') : 0;
        else if (fields.isConstant(field)) per = Integer.parseInt(cell);
        else per = NumberText.isNumber(cell) ? units.read(line) : Quotation.units(cell);
        if (field.equals("unit") && cell.equals("0"))
            throw fields.fault(
                    field,
                    Problem.of(ReadFault.NOT_UNITS, "is no number of units of {currency}.", pair.base())
                            .advise(
                                    "If the column holds powers of ten, give {powers}. If it says something else, pass it over with {none}",
                                    Flags.map("unit_power", fields.table().title(units.column)),
                                    Flags.map(field, "")));
        if (per <= 0 || (pair.units() > 1 && per != pair.units()))
            throw fields.fault(
                    field,
                    Problem.of(ReadFault.NOT_UNITS, "is no number of units of {currency}.", pair.base())
                            .advise(
                                    "If the column says something else, pass it over with {flag}",
                                    Flags.map(field, "")));
        if (per > 1
                && field.equals("unit_power")
                && measure >= 0
                && line.cell(measure).equals(pair.quote()))
            throw fields.fault(
                    field,
                    Problem.of(
                                    Fault.AMBIGUOUS,
                                    "could count the units of {base}, or scale the rate, which the column {column} gives in {quote}.",
                                    pair.base(),
                                    fields.table().title(measure),
                                    pair.quote())
                            .advise(
                                    "If it counts units, remove that column. Otherwise multiply the rate out, and write 0 here."));
        if (!paired && countsTheQuote(pair, per))
            throw fields.fault(
                    field,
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

    /** With one base given for all rows, units that stand beside each row's currency are that currency's. */
    private boolean countsTheQuote(Quotation pair, double per) {
        boolean isGiven = fields.isConstant("base")
                || (fields.column("base") >= Line.SUPPLIED && fields.column("quote") < Line.SUPPLIED);
        if (isGiven) return per > 1;
        if (fields.has("unit_power") || Headers.is("unit", fields.table().title(units.column))) return false;
        Counted earlier = firstCounts.computeIfAbsent(pair.base(), base -> new Counted(pair.quote(), per));
        return earlier.units() != per && !earlier.quote().equals(pair.quote());
    }

    private Quotation quoted(String one, String other) {
        Quotation said = Quotation.of(one)
                .filter(found -> found.isPair() == paired && !one.equals("GBp"))
                .orElse(null);
        String[] pair;
        if (said != null) pair = new String[] {said.base(), paired ? said.quote() : other};
        else pair = paired ? SeriesKinds.pair(one) : new String[] {one, other};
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
        return new Quotation(base, quote, said == null ? 0 : said.units(), Quotation.Form.PAIR);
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
}
