package org.plumbline.data.read.internal.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.EventHeaders;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Wording;
import org.plumbline.data.read.internal.layout.Wording.Sense;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.text.RatioText;
import org.plumbline.data.read.internal.text.TermsText;
import org.plumbline.data.read.internal.values.ActionRatio.Description;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Unit;

/** Turns rows into actions, and into the dividends that exchanges list among them. */
final class ActionRows implements Consumer<Line> {
    private static final List<EventType> ACTIONS =
            Arrays.stream(EventType.values()).filter(type -> !type.isDividend()).toList();

    private final Fields fields;
    private final DateColumn date;
    private final Function<Line, String> id;
    private final Function<Line, String> action;
    private final NumberColumn prices;
    private final NumberColumn disadvantages;
    private final NumberColumn faceValues;
    private final NumberColumn amounts;
    private final int currencies;
    private final EventRows events;
    private final ActionRatio ratios;

    ActionRows(Fields fields) {
        this.fields = fields;
        date = fields.date("ex_date");
        id = fields.name("id");
        action = fields.name("action");
        events = new EventRows(fields);
        ratios = new ActionRatio(fields, events.remarks);
        prices = fields.number("price", Use.AMOUNT);
        disadvantages = fields.number("dividend_disadvantage", Use.AMOUNT);
        Headers.Names names = new Headers.Names(fields.table());
        faceValues = new NumberColumn(fields.table(), only(names.all("face_value")), Use.AMOUNT);
        amounts = new NumberColumn(fields.table(), new EventHeaders(fields.table(), names).amount(), Use.AMOUNT);
        currencies = only(names.all("currency"));
    }

    private static int only(List<Integer> columns) {
        return columns.size() == 1 ? columns.get(0) : Line.ABSENT;
    }

    @Override
    public void accept(Line line) {
        List<ActionName> all = ActionName.in(fields.text(line, "action"), events.marks::wording);
        List<ActionName> names = all.stream().filter(name -> !name.isNoEvent()).toList();
        if (names.isEmpty()) {
            events.remarks.noEvent(line.number);
            events.passOver();
            return;
        }
        int day = date.read(line, id);
        String instrument = id.apply(line);
        String cell = action.apply(line);
        Sense status = events.marks.status(line);
        if (status == Sense.ESTIMATED) {
            events.remarks.estimated(line.number);
            events.passOver();
            return;
        }
        List<EventRow.Terms> found = new ArrayList<>();
        for (ActionName name : names) {
            EventType type = name.type().orElseGet(() -> fields.choice(cell, "action", EventType.class, ACTIONS));
            boolean alone = names.size() == 1;
            boolean cancelled = status == Sense.CANCELLED;
            found.add(
                    type.isDividend()
                            ? dividend(line, name, type, alone, cancelled)
                            : action(line, name, type, alone, cancelled));
        }
        if (found.stream().map(EventRow.Terms::field).distinct().count() < found.size())
            throw fields.fault(
                    "action",
                    Problem.of(Fault.AMBIGUOUS, "names two events of one type.")
                            .advise("Give each a row, or add them up."));
        found.forEach(terms -> events.add(line, 0, instrument, day, terms, status));
    }

    private EventRow.Terms action(Line line, ActionName name, EventType type, boolean alone, boolean cancelled) {
        if ((type == EventType.STOCK_DIVIDEND || type == EventType.RIGHTS)
                && name.wording().has(Sense.OTHER_SECURITY))
            throw fields.fault(
                    "action",
                    Problem.of(Fault.AMBIGUOUS, "gives another security, and no ordinary shares.")
                            .advise("Enter its worth as a special dividend or a spin-off, or leave the row out."));
        List<Description> words = descriptions(line, name, type, alone);
        double ratio = ratios.read(line, type, words, alone);
        String other = fields.optionalName(line, "other_id");
        double scale = toListingUnit(line, type == EventType.SPIN_OFF ? other : id.apply(line));
        double price = scale == 1 ? price(line, type, words) : Decimals.significant(price(line, type, words) * scale);
        double disadvantage =
                scale == 1 ? disadvantages.read(line) : Decimals.significant(disadvantages.read(line) * scale);
        if (!cancelled) {
            // A file without these columns has its terms in the words.
            if (!type.isRemoval()
                    && Double.isNaN(ratio)
                    && !fields.has("ratio")
                    && fields.has("action")
                    && !name.wording().isPlain())
                throw fields.fault(
                        "action",
                        Problem.of(Fault.NOT_GIVEN, "has no ratio that can be read.")
                                .advise("Write it like \"1 for 5\", or give it in a column headed ratio."));
            if (type.isRemoval()
                    && Double.isNaN(ratio)
                    && Double.isNaN(price)
                    && name.text().matches("(?s).*\\b\\d.*"))
                throw fields.fault(
                        "action",
                        Problem.of(Fault.AMBIGUOUS, "has a figure that could be an exit price, a cash part or a ratio.")
                                .advise("Give the terms in the columns ratio, price and other_id."));
            checkAction(type, ratio, price, disadvantage);
            if ((type == EventType.SPIN_OFF && other.isEmpty()) || other.equals(id.apply(line)))
                throw misfit("other_id", type, Phrase.of("the id of the other company"));
            if (type == EventType.TAKEOVER
                    && other.isEmpty()
                    && !Headers.bare(name.text()).equals("takeover"))
                events.remarks.removal(Cells.quoted(name.text()), Words.key(type), line.number);
        }
        return new EventRow.Terms(
                type,
                other,
                ratio,
                new EventFields.ActionText(price, disadvantage, other, isOnCumBasis(line)).joined());
    }

    /** The action's own words, and any other cell that names the same action or holds nothing but terms. */
    private List<Description> descriptions(Line line, ActionName name, EventType type, boolean alone) {
        List<Description> words =
                new ArrayList<>(List.of(new Description(fields.column("action"), name.text(), name.wording())));
        if (!alone) return words;
        if (ratios.isInWords(line))
            words.add(new Description(
                    fields.column("ratio"),
                    fields.text(line, "ratio"),
                    events.marks.wording(fields.text(line, "ratio"))));
        for (int column : events.marks.described()) {
            String text = Cells.text(line.cell(column));
            if (column == fields.column("action") || text.isEmpty()) continue;
            Wording wording =
                    events.marks.wording(Fields.isYes(text) ? fields.table().title(column) : text);
            boolean namesIt = new ActionName(text, wording).type().equals(Optional.of(type));
            boolean onlyTerms = !wording.hasAny(Wording.ACTIONS)
                    && !wording.hasAny(Wording.DIVIDENDS)
                    && new TermsText(text)
                            .ratio(true)
                            .filter(RatioText::certain)
                            .isPresent();
            if (!wording.isCompany() && (namesIt || onlyTerms)) words.add(new Description(column, text, wording));
        }
        return words;
    }

    /** An action's price is stored in the listing unit, which a header or a currency column may depart from. */
    private double toListingUnit(Line line, String instrument) {
        if (!NumberText.isNumber(line.cell(prices.column))) return 1;
        Unit stated = fields.currencyOf(prices.column)
                .or(() -> Headers.currency(Cells.text(line.cell(currencies))))
                .orElse(null);
        int day = date.read(line, id);
        Instruments known = fields.pass.known.instruments();
        Unit listing = known.find(known.idOf(instrument, day))
                .map(found -> found.unitOn(day))
                .orElse(null);
        if (stated == null || listing == null || stated.equals(listing)) return 1;
        if (!stated.currency().equals(listing.currency()))
            throw fields.fault(
                    "price",
                    Problem.of(
                                    Fault.CONFLICT,
                                    "is in {stated}, and {instrument} is quoted in {listing}.",
                                    stated,
                                    Term.instrument(instrument),
                                    listing)
                            .advise("Give the price in {listing}.", listing));
        fields.pass.consulted.add(currencies);
        fields.pass.remarks.warn(Problem.of(
                        Fault.ASSUMED,
                        "prices in {stated} were converted to {listing}, the listing unit.",
                        stated,
                        listing)
                .at(fields.table().place()));
        return stated.convert(1, listing);
    }

    private double price(Line line, EventType type, List<Description> words) {
        double stated = prices.read(line);
        if (!Double.isNaN(stated) || (type != EventType.RIGHTS && type != EventType.BUYBACK)) return stated;
        for (Description description : words) {
            TermsText terms = new TermsText(description.text());
            if (!Double.isNaN(terms.premium())) {
                double face = faceValues.read(line);
                fields.pass.consulted.add(faceValues.column);
                if (face > 0) return Decimals.significant(face + terms.premium());
                throw new CellFault(
                        description.column(),
                        Problem.of(
                                        Fault.NOT_GIVEN,
                                        "gives the price as a premium over the face value, and the row has no face value.")
                                .advise(
                                        "Add a column headed face value or price, or give {flag}.",
                                        Flags.of(Option.FILL, "face_value=VALUE")));
            }
            if (!Double.isNaN(terms.price())) return terms.price();
        }
        return Double.NaN;
    }

    private EventRow.Terms dividend(Line line, ActionName name, EventType named, boolean alone, boolean cancelled) {
        if (name.wording().has(Sense.SHARES) && !name.wording().has(Sense.OPTIONAL))
            throw fields.fault(
                    "action",
                    Problem.of(Fault.AMBIGUOUS, "could be paid in cash or in shares.")
                            .advise("Write cash dividend or stock dividend."));
        Optional<TermsText.Cash> cash = new TermsText(name.text()).cash();
        double stated = alone ? amounts.read(line) : Double.NaN;
        double amount = cash.map(TermsText.Cash::amount).orElse(stated);
        if (!cancelled && (!(amount >= 0) || Math.abs(stated - amount) > 1e-9))
            throw fields.fault(
                    "action",
                    Problem.of(Fault.NOT_GIVEN, "is a dividend, and the row has no one clear amount per share for it.")
                            .advise(
                                    "Name the column of amounts with {map}, or keep only the actions with {where}.",
                                    Flags.map("amount", "HEADER"),
                                    Flags.of(Option.WHERE)));
        if (!Double.isNaN(stated) && fields.pass.consulted.add(amounts.column))
            DividendRows.warnOfAmount(fields, amounts.column);
        EventType marked = alone ? events.marks.dividendType(line, fields.column("action")) : named;
        events.remarks.dividend(line.number);
        return new EventRow.Terms(
                named == EventType.REGULAR_DIVIDEND ? marked : named,
                "",
                amount,
                currency(line, cash.map(TermsText.Cash::currency).orElse("")));
    }

    /** Null for the listing unit. */
    private @Nullable String currency(Line line, String inWords) {
        char sign = amounts.takeSign();
        // Several countries have a rupee or a dollar, so those signs stand for the listing's.
        Optional<Unit> written =
                inWords.matches("r[se]") ? Optional.empty() : Headers.currency(inWords.toUpperCase(Locale.ROOT));
        String cell = Cells.text(line.cell(currencies));
        if (written.isPresent() || Cells.isNoValue(cell))
            return written.or(() -> fields.currencyOf(amounts.column))
                    .or(() -> Headers.currency(String.valueOf(sign)))
                    .map(Unit::code)
                    .orElse(null);
        return Unit.parse(cell)
                .or(() -> Headers.currency(cell))
                .map(Unit::code)
                .orElseThrow(() -> new CellFault(
                        currencies, Problem.of(Fault.INVALID, "is no currency.").advise("Write a code such as USD.")));
    }

    private boolean isOnCumBasis(Line line) {
        String basis = fields.optionalName(line, "basis").toLowerCase(Locale.ROOT);
        if (!List.of("", "cum", "ex").contains(basis))
            throw fields.fault(
                    "basis",
                    Problem.of(Fault.NOT_FOUND, "is unknown.")
                            .advise(
                                    "Write cum for a ratio per share held on the cum-day. Leave it blank for one per share held after that day's earlier events."));
        return basis.equals("cum");
    }

    /** A number that was left blank is NaN. */
    private void checkAction(EventType type, double ratio, double price, double disadvantage) {
        if (Double.isNaN(ratio) ? !type.isRemoval() : ratio <= 0)
            throw misfit("ratio", type, Phrase.of("a ratio above 0"));
        if (type == EventType.BUYBACK && ratio >= 1)
            throw misfit("ratio", type, Phrase.of("the fraction of each share that is bought, below 1"));
        boolean needsPrice = type == EventType.RIGHTS || type == EventType.BUYBACK || type == EventType.SPIN_OFF;
        if (Double.isNaN(price) ? needsPrice : price < 0)
            throw misfit("price", type, Phrase.of("a price of 0 or more"));
        if (disadvantage < 0)
            throw fields.fault("dividend_disadvantage", Problem.of(Fault.INVALID, "must be 0 or more."));
    }

    private RuntimeException misfit(String field, EventType type, Phrase need) {
        return fields.fault(
                field,
                Problem.of(Fault.INVALID, "does not fit a {action}, which needs {need}.", Words.label(type), need));
    }
}
