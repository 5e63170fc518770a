package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.EventHeaders;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Wording.Sense;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Unit;

/** Turns rows into dividends. */
final class DividendRows implements Consumer<Line> {
    private final Fields fields;
    private final DateColumn date;
    private final Function<Line, String> id;
    private final NumberColumn amount;
    private final Optional<Unit> headerUnit;
    private final NumberColumn perShares;
    private final EventRows events;

    DividendRows(Fields fields) {
        this.fields = fields;
        date = fields.date("ex_date");
        id = fields.name("id");
        amount = fields.number("amount", Use.AMOUNT);
        headerUnit = fields.currencyOf(amount.column);
        List<Integer> counts = new Headers.Names(fields.table()).all("per_shares");
        perShares = new NumberColumn(fields.table(), counts.size() == 1 ? counts.get(0) : Line.ABSENT, Use.AMOUNT);
        events = new EventRows(fields);
        if (fields.pass.layout.bindings().size() == 1) warnOfAmount(fields, amount.column);
    }

    /** The formulas need the gross amount as it was paid. */
    static void warnOfAmount(Fields fields, int column) {
        String title = fields.table().title(column);
        if (EventHeaders.isAdjustedAmount(title))
            fields.pass.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the adjusted amounts of {column} were read as if they were paid. Before a split they are too small for the closes as traded.",
                            title)
                    .at(fields.table().place())
                    .advise("Get the unadjusted amounts, unless there has been no split since."));
        if (EventHeaders.isNetAmount(title))
            fields.pass.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the net amounts of {column} were read as gross, so a net index takes the tax off twice.",
                            title)
                    .at(fields.table().place())
                    .advise("Get the gross amounts, unless no tax was withheld."));
    }

    @Override
    public void accept(Line line) {
        int day = date.read(line, id);
        String name = id.apply(line);
        Sense status = events.marks.status(line);
        if (status == Sense.ESTIMATED) {
            events.remarks.estimated(line.number);
            events.passOver();
            return;
        }
        double paid = perShare(amount.read(line), line);
        if (status != Sense.CANCELLED) {
            // In a column per instrument, most days have none.
            if (fields.isConstant("id") && (Double.isNaN(paid) || paid == 0)) return;
            if (!(paid >= 0))
                throw fields.fault(
                        "amount", Problem.of(Fault.INVALID, "is no dividend.").advise("Give an amount of 0 or more."));
        }
        String stated = fields.optionalName(line, "currency");
        char sign = amount.takeSign();
        String currency = !stated.isEmpty()
                ? inHeadersUnit(fields.unit(stated, "currency")).code()
                : headerUnit
                        .or(() -> Headers.currency(String.valueOf(sign)))
                        .map(Unit::code)
                        .orElse(null);
        EventType type = events.marks.dividendType(line, Line.ABSENT);
        events.add(line, amount.column, name, day, new EventRow.Terms(type, "", Math.abs(paid), currency), status);
    }

    /** Under a header such as "Amount (pence)", GBP names the currency and not the unit. */
    private Unit inHeadersUnit(Unit stated) {
        return headerUnit
                .filter(unit -> unit.factor() < 1 && unit.currency().equals(stated.currency()))
                .orElse(stated);
    }

    private double perShare(double paid, Line line) {
        if (!NumberText.isNumber(line.cell(perShares.column))) return paid;
        double shares = perShares.read(line);
        if (!(shares > 0) || shares == 1) return paid;
        if (fields.pass.consulted.add(perShares.column))
            fields.pass.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the amounts were divided by the shares of the column {column}.",
                            fields.table().title(perShares.column))
                    .at(fields.table().place()));
        return Decimals.significant(paid / shares);
    }
}
