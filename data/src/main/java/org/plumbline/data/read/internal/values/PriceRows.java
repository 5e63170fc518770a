package org.plumbline.data.read.internal.values;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Gathering;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Unit;

/** Turns rows into closes and volumes in the listing unit, with the dividends and splits that vendors put beside them. */
final class PriceRows implements Consumer<Line> {
    /** What a dollar or yen sign cannot stand for. */
    private static final Set<String> WITH_OWN_SIGN = Set.of("EUR", "GBP", "CHF");

    private static final Problem NO_PRICE =
            Problem.of(Fault.INVALID, "is no price: it must be above 0.").advise("Correct it, or leave it blank.");

    private final Fields fields;
    private final PassState pass;
    private final DateColumn date;
    private final Function<Line, String> id;
    private final NumberColumn close;
    private final NumberColumn volume;
    private final NumberColumn dividend;
    private final NumberColumn split;
    private final Gathering closes;
    private final Gathering volumes;
    private final Optional<Unit> headerUnit;
    private final boolean hasCurrency;
    private final boolean hasEvents;

    /** What the vendor marks with a minus before a close; empty if a minus is a sign. */
    private final String minus;

    /** Whether that has been noted, so that the note is not built for every row. */
    private boolean minusNoted;

    /** Likewise the units that closes were converted to, by the unit that they came in. */
    private final Map<Unit, Set<Unit>> conversionsNoted = new HashMap<>();

    PriceRows(Fields fields) {
        this.fields = fields;
        pass = fields.pass;
        date = fields.date("date");
        id = fields.name("id");
        close = fields.number(SeriesKey.CLOSE, Use.AMOUNT);
        volume = fields.number(SeriesKey.VOLUME, Use.VOLUME);
        dividend = fields.number("dividend", Use.AMOUNT);
        split = fields.number("split", Use.AMOUNT);
        closes = pass.batch.gather(Kind.PRICES, SeriesKey.CLOSE, fields.file());
        volumes = pass.batch.gather(Kind.PRICES, SeriesKey.VOLUME, fields.file());
        boolean passedOver = "".equals(fields.table().options().mapping().get("currency"));
        headerUnit = passedOver ? Optional.empty() : fields.currencyOf(close.column);
        hasCurrency = !passedOver && (fields.has("currency") || headerUnit.isPresent());
        hasEvents = fields.has("dividend") || fields.has("split");
        minus = pass.layout.vendor().minus();
    }

    @Override
    public void accept(Line line) {
        int day = date.read(line, id);
        String instrument = id.apply(line);
        double price = fields.value(close, line);
        double traded = volume.read(line);
        if (price <= 0 && !minus.isEmpty()) price = unsigned(price);
        price = fields.positive(price, instrument, line, close.column, NO_PRICE);
        if (traded < 0)
            throw new CellFault(volume.column, Problem.of(Fault.INVALID, "is no volume: it must be 0 or more."));
        char sign = close.takeSign();
        Unit stated = hasCurrency || sign != 0 ? statedUnit(line, instrument, sign) : null;
        Unit listing = stated == null
                ? null
                : pass.known
                        .instruments()
                        .find(pass.known.instruments().idOf(instrument, day))
                        .map(known -> known.unitOn(day))
                        .orElse(null);
        if (hasEvents) events(line, instrument, day, stated == null || isSame(stated, listing) ? null : stated.code());
        if (Double.isNaN(price)) return;
        int row = fields.row(line, close.column);
        if (stated != null && listing == null) {
            // It stays with the close, which is converted once its instrument is known.
            fields.add(Kind.PRICES, instrument, SeriesKey.CLOSE, day, price, stated.code(), line, close.column);
            pass.batch
                    .statedUnits()
                    .computeIfAbsent(
                            instrument,
                            first -> new Batch.StatedUnit(
                                    stated, fields.table().place(line).toString()));
        } else {
            closes.add(
                    instrument,
                    day,
                    stated == null || listing == null ? price : converted(price, stated, listing, instrument),
                    row);
            pass.values++;
        }
        if (Double.isNaN(traded)) return;
        volumes.add(instrument, day, traded, row);
        pass.values++;
    }

    private double unsigned(double price) {
        if (!minusNoted)
            pass.remarks.note(Problem.of(
                    Fault.ASSUMED,
                    "{file} is {vendor}'s, where a minus marks {meaning}. Those were read as closes, and 0 as no close.",
                    fields.table().place(),
                    pass.layout.vendor().name(),
                    minus));
        minusNoted = true;
        return price == 0 ? Double.NaN : -price;
    }

    private @Nullable Unit statedUnit(Line line, String instrument, char sign) {
        String code = hasCurrency ? fields.optionalName(line, "currency") : "";
        if (!code.isEmpty() && !Cells.isNoValue(code)) return fields.unit(code, "currency");
        if (headerUnit.isPresent() || sign == 0) return headerUnit.orElse(null);
        if (sign == '€' || sign == '£') return new Unit(sign == '€' ? "EUR" : "GBP");
        pass.known
                .instruments()
                .find(instrument)
                .filter(known -> known.changes().isEmpty()
                        && WITH_OWN_SIGN.contains(known.unit().currency()))
                .ifPresent(known -> {
                    throw new CellFault(
                            close.column,
                            Problem.of(
                                            Fault.CONFLICT,
                                            "has the sign {sign}, but {id} is quoted in {unit}.",
                                            sign,
                                            Term.instrument(known.id()),
                                            known.unit())
                                    .advise("Import its closes in that unit."));
                });
        return null;
    }

    private double converted(double price, Unit stated, Unit listing, String instrument) {
        if (isSame(stated, listing)) return price;
        if (!stated.currency().equals(listing.currency())) {
            throw new CellFault(
                    close.column,
                    Problem.of(
                                    ReadFault.OTHER_CURRENCY,
                                    "is in {stated}, but {id} is quoted in {unit}.",
                                    stated,
                                    Term.instrument(instrument),
                                    listing)
                            .advise("Import closes in that unit, or correct the instrument.")
                            .advise(
                                    "If that is no price's currency, pass it over with {flag}",
                                    Flags.map("currency", "")));
        }
        if (conversionsNoted.computeIfAbsent(stated, first -> new HashSet<>()).add(listing))
            pass.remarks.note(Problem.of(
                            Fault.ASSUMED,
                            "closes in {stated} were converted to the listing unit, {unit}.",
                            stated.toString(),
                            listing.toString())
                    .at(fields.table().place()));
        return stated.convert(price, listing);
    }

    /** A vendor's dividend is per share after a split of the same day; ours is per share before it. */
    private void events(Line line, String instrument, int day, @Nullable String currency) {
        double ratio = fields.ratio(split, line, false);
        double amount = dividend.read(line);
        if (ratio < 0) throw fields.fault("split", Problem.of(Fault.INVALID, "is no split ratio: it must be above 0."));
        if (amount < 0)
            throw fields.fault("dividend", Problem.of(Fault.INVALID, "is no dividend: it must be 0 or more."));
        if (ratio > 0 && ratio != 1) {
            fields.add(
                    Kind.ACTIONS,
                    instrument,
                    Words.key(EventType.SPLIT),
                    day,
                    ratio,
                    SeriesKey.join("", "", ""),
                    line,
                    date.column);
            amount = Decimals.significant(amount * ratio);
        }
        if (amount > 0)
            fields.add(Kind.DIVIDENDS, instrument, "regular", day, amount, amountUnit(currency), line, date.column);
    }

    private @Nullable String amountUnit(@Nullable String rowCurrency) {
        return fields.currencyOf(dividend.column).map(Unit::code).orElse(rowCurrency);
    }

    private static boolean isSame(Unit stated, @Nullable Unit listing) {
        return listing != null && stated.currency().equals(listing.currency()) && stated.factor() == listing.factor();
    }
}
