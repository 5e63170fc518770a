package org.plumbline.data.read.internal.values;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Session;
import org.plumbline.model.internal.Identifiers;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instrument;

/** Turns rows that describe something into facts: instruments, lists, decisions and holidays. */
record RecordRows(Fields fields) {
    private static final List<String> ATTRIBUTES = Stream.concat(
                    Instrument.ATTRIBUTES.stream(), Identifiers.ATTRIBUTES.stream())
            .distinct()
            .toList();

    Consumer<Line> instruments() {
        Function<Line, String> id = fields.name("id");
        Function<Line, String> currency = fields.name("currency");
        DateColumn from = fields.has("from") ? fields.date("from") : null;
        return line -> {
            String instrument = id.apply(line);
            boolean dated = from != null && !fields.text(line, "from").isEmpty();
            int day = from != null && dated ? from.read(line) : 0;
            if (dated && day <= 0)
                throw fields.fault(
                        "from",
                        Problem.of(Fault.INVALID, "is too early.")
                                .advise("Leave it blank for what held from the beginning."));
            if (!dated && !fields.has("currency"))
                throw fields.fault(
                        "from",
                        Problem.of(
                                Fault.NOT_GIVEN,
                                "must be filled in: a row without it needs a currency, and the file has no such column."));
            Map<String, String> attributes = new HashMap<>();
            if (!dated || !fields.optionalName(line, "currency").isEmpty())
                attributes.put(
                        "currency",
                        fields.unit(currency.apply(line), "currency").code());
            for (String attribute : ATTRIBUTES) {
                attributes.put(
                        attribute,
                        switch (attribute) {
                            case "reit", "restricted" -> fields.flag(line, attribute);
                            case "country", "listing_country" ->
                                fields.country(fields.optionalName(line, attribute), attribute);
                            case "isin", "exchange" ->
                                fields.optionalName(line, attribute).toUpperCase(Locale.ROOT);
                            case "sedol" -> Identifiers.sedol(fields.optionalName(line, attribute));
                            case "name" -> fields.text(line, attribute);
                            default -> fields.optionalName(line, attribute);
                        });
            }
            attributes.values().removeIf(String::isEmpty);
            if (attributes.isEmpty())
                throw fields.fault(
                        "from",
                        Problem.of(Fault.NO_CHANGE, "is the day of a change, but the row changes nothing.")
                                .advise("Fill in what changes, or remove the row."));
            attributes.forEach((attribute, text) ->
                    fields.add(Kind.INSTRUMENTS, instrument, attribute, day, Double.NaN, text, line, 0));
        };
    }

    Consumer<Line> decisions() {
        DateColumn date = fields.date("date");
        Function<Line, String> index = fields.name("index");
        Function<Line, String> decision = fields.name("decision");
        NumberColumn values = fields.number("value", Use.AMOUNT);
        return line -> {
            int day = date.read(line);
            Decision.Type type = fields.choice(
                    decision.apply(line), "decision", Decision.Type.class, List.of(Decision.Type.values()));
            UnaryOperator<String> spelled =
                    text -> type == Decision.Type.RATE_SUCCESSOR ? text.toUpperCase(Locale.ROOT) : text;
            String id = spelled.apply(fields.optionalName(line, "id"));
            String other = spelled.apply(fields.optionalName(line, "other_id"));
            double value = values.read(line);
            checkDecision(type, id, other, value);
            if (fields.text(line, "reason").isEmpty())
                throw fields.fault(
                        "reason", Problem.of(Fault.NOT_GIVEN, "must say why: every decision needs a reason."));
            fields.add(
                    Kind.DECISIONS,
                    index.apply(line).toUpperCase(Locale.ROOT),
                    SeriesKey.join(Words.key(type), id),
                    day,
                    value,
                    SeriesKey.join(other, fields.text(line, "reason")),
                    line,
                    0);
        };
    }

    private void checkDecision(Decision.Type type, String id, String other, double value) {
        boolean isOfWholeIndex = type == Decision.Type.FUND_EXPOSURE_EVENT || type == Decision.Type.MARKET_DISRUPTION;
        if (id.isEmpty() && !isOfWholeIndex)
            throw misfit("id", type, Phrase.of("the id of the fund, component or rate"));
        if (type == Decision.Type.REMOVAL && value < 0)
            throw misfit("value", type, Phrase.of("a price of 0 or more, or none for the previous one"));
        boolean isSuccession = type == Decision.Type.SUCCESSOR || type == Decision.Type.RATE_SUCCESSOR;
        if (isSuccession && (other.isEmpty() || other.equals(id)))
            throw misfit("other_id", type, Phrase.of("the id of the successor"));
        if (type == Decision.Type.ESTIMATE && !(value > 0)) throw misfit("value", type, Phrase.of("a price above 0"));
    }

    private RuntimeException misfit(String field, Decision.Type type, Phrase need) {
        return fields.fault(
                field,
                Problem.of(
                        Fault.INVALID,
                        "does not fit a decision of type {decision}, which needs {need}.",
                        Words.key(type),
                        need));
    }

    Consumer<Line> holidays() {
        DateColumn date = fields.date("date");
        Function<Line, String> calendar = fields.name("calendar");
        Function<Line, String> session = fields.name("session");
        return line -> {
            int day = date.read(line);
            String id = calendar.apply(line).toUpperCase(Locale.ROOT);
            if (!id.matches("[A-Z0-9][A-Z0-9_-]{0,31}"))
                throw fields.fault(
                        "calendar",
                        Problem.of(Fault.INVALID, "is no name for a calendar.")
                                .advise("Use letters, digits, _ and -, such as XNSE."));
            Session state = fields.choice(session.apply(line), "session", Session.class, List.of(Session.values()));
            fields.add(
                    Kind.HOLIDAYS,
                    id,
                    "",
                    day,
                    Double.NaN,
                    SeriesKey.join(Words.key(state), fields.text(line, "reason")),
                    line,
                    0);
        };
    }
}
