package org.plumbline.data.read.internal.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Unit;

/** Turns rows into dividends. Rows of one ex-date and type that another column tells apart are several payments, and add up. */
final class DividendRows implements Consumer<Line> {
    private final Fields fields;
    private final DateColumn date;
    private final Function<Line, String> id;
    private final NumberColumn amount;
    private final DetailColumns details;

    /** The columns that can tell two payments of one day apart, such as a pay date. */
    private final List<Integer> otherColumns;

    private final Optional<Unit> headerUnit;
    private final Map<Key, Map<List<String>, Payment>> payments = new LinkedHashMap<>();

    private record Key(String id, String type, int day, String currency) {}

    /** A payment is stored under the name as written, so that undoing that ISIN or RIC takes it along. */
    private record Payment(String name, double amount, long place, int row, String details) {}

    DividendRows(Fields fields) {
        this.fields = fields;
        date = fields.date("ex_date");
        id = fields.name("id");
        amount = fields.number("amount", Use.AMOUNT);
        details = new DetailColumns(fields);
        headerUnit = fields.currencyOf(amount.column);
        Table table = fields.table();
        Set<Integer> read = Stream.of("ex_date", "id", "amount", "currency")
                .map(fields::column)
                .collect(Collectors.toSet());
        otherColumns = fields.pass.layout.bindings().size() > 1
                ? List.of()
                : IntStream.range(0, table.header().width())
                        .filter(column -> !read.contains(column)
                                && !table.header().cell(column).isEmpty()
                                && !Headers.is("bookkeeping", table.title(column)))
                        .boxed()
                        .toList();
        fields.pass.atTheEnd.add(() -> payments.forEach(this::addUp));
    }

    @Override
    public void accept(Line line) {
        int day = date.read(line, id);
        String instrument = fields.pass.known.instruments().idOf(id.apply(line), day);
        double paid = amount.read(line);
        // In a column per instrument, most days have none.
        if (fields.isConstant("id") && (Double.isNaN(paid) || paid == 0)) return;
        if (!(paid >= 0))
            throw fields.fault(
                    "amount", Problem.of(Fault.INVALID, "is no dividend.").advise("Give an amount of 0 or more."));
        String stated = fields.optionalName(line, "currency");
        char sign = amount.takeSign();
        String currency = !stated.isEmpty()
                ? fields.unit(stated, "currency").code()
                : headerUnit
                        .or(() -> Headers.currency(String.valueOf(sign)))
                        .map(Unit::code)
                        .orElse("");
        Key key = new Key(instrument, type(line), day, currency);
        Payment payment = new Payment(
                id.apply(line),
                paid,
                fields.place(line, amount.column),
                line.number,
                details.text(line, id.apply(line)));
        Payment same = payments.computeIfAbsent(key, first -> new LinkedHashMap<>(2))
                .putIfAbsent(otherColumns.stream().map(line::cell).toList(), payment);
        // Two amounts that nothing tells apart are left for the comparison to refuse.
        if (same != null && same.amount() != paid) add(key, paid, payment);
        fields.pass.values++;
    }

    private void addUp(Key key, Map<List<String>, Payment> rows) {
        List<Payment> all = List.copyOf(rows.values());
        double sum = all.size() == 1
                ? all.get(0).amount()
                : Decimals.significant(all.stream().mapToDouble(Payment::amount).sum());
        Payment first = all.get(0);
        // A sum has no one pay date.
        add(key, sum, all.size() == 1 ? first : new Payment(first.name(), sum, first.place(), first.row(), ""));
        if (all.size() == 1) return;
        List<List<String>> cells = List.copyOf(rows.keySet());
        int differs = IntStream.range(0, otherColumns.size())
                .filter(at -> !cells.get(0).get(at).equals(cells.get(1).get(at)))
                .findFirst()
                .orElseThrow();
        List<String> numbers =
                all.stream().map(payment -> String.valueOf(payment.row())).toList();
        fields.pass.remarks.warn(Problem.of(
                        Fault.ASSUMED,
                        "{file}, rows {rows}: {id} has {count} dividends on {date} that differ in {column}. They were added up to {sum}.",
                        fields.table().place(),
                        Words.some(numbers, 6),
                        Term.instrument(key.id()),
                        all.size(),
                        Days.date(key.day()),
                        fields.table().title(otherColumns.get(differs)),
                        new Measure(sum, Decimals.plain(sum)))
                .at(place -> place.subject(key.id()).date(Days.date(key.day())))
                .advise("If it was paid once, keep one row."));
    }

    private void add(Key key, double paid, Payment row) {
        fields.pass.add(
                Kind.DIVIDENDS,
                row.name(),
                key.type(),
                key.day(),
                paid,
                key.currency().isEmpty() ? null : key.currency(),
                row.place());
        if (!row.details().isEmpty())
            fields.pass.add(
                    Kind.DIVIDENDS,
                    row.name(),
                    EventFields.details(key.type()),
                    key.day(),
                    Double.NaN,
                    row.details(),
                    row.place());
    }

    private String type(Line line) {
        String type = Headers.bare(fields.optionalName(line, "type"));
        if (type.matches("|regular(cash)?|ordinary|interim|final|ordentlich|ordinaire|ordinario")) return "regular";
        if (type.matches(
                "returnofcapital|roc|capitalreturn|capitalrepayment|kapitalruckzahlung|remboursementdecapital|rimborsodicapitale"))
            return "return_of_capital";
        if (!type.matches("special(cash)?|extraordinary|sonder.*|exceptionnel|straordinario"))
            throw fields.fault(
                    "type",
                    Problem.of(Fault.NOT_FOUND, "is unknown.").advise("Use regular, special or return_of_capital."));
        return "special";
    }
}
