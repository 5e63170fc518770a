package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Chooses among the columns of a dividends or actions file, which often has several dates, amounts and ids. */
public final class EventHeaders {
    private static final int SAMPLE = 200;
    private static final Pattern NOUN = anyOf("amount_noun");
    private static final Pattern AS_PAID = anyOf("amount_as_paid");
    private static final Pattern ADJUSTED = anyOf("amount_adjusted");
    private static final Pattern GROSS = anyOf("amount_gross");
    private static final Pattern NET = anyOf("amount_net");
    private static final Pattern SIDE_STATUS = anyOf("side_status");
    private static final Pattern OLD_THEN_NEW = anyOf("old_then_new");
    private static final Pattern OTHER_DATE = anyOf("other_date");
    private static final Pattern AMOUNT = Pattern.compile("(?:%s|%s|%s|%s|%s)+(?:(?:in)?(?:usd|eur|gbp|gbx|chf|jpy))?"
            .formatted(AS_PAID, ADJUSTED, GROSS, NET, NOUN));

    private final Table table;
    private final Headers.Names names;

    public EventHeaders(Table table, Headers.Names names) {
        this.table = table;
        this.names = names;
    }

    public static boolean isOfEvents(Kind kind) {
        return kind == Kind.DIVIDENDS || kind == Kind.ACTIONS;
    }

    /** Whether a header is that of a dividend's amount, of whichever sort. */
    public static boolean isAmount(String header) {
        return header.length() <= 60 && AMOUNT.matcher(Headers.bare(header)).matches();
    }

    /** Whether a header such as "Pay Date Status" gives the status of something else than the event. */
    public static boolean isSideStatus(String header) {
        return Headers.bare(header).contains("status") && has(SIDE_STATUS, header);
    }

    /** Whether a header such as "Ratio (old:new)" says that the old shares are named first. */
    public static boolean namesOldFirst(String header) {
        return has(OLD_THEN_NEW, header);
    }

    public static boolean isAdjustedAmount(String header) {
        return has(ADJUSTED, header) && !has(AS_PAID, header);
    }

    public static boolean isNetAmount(String header) {
        return isAmount(header) && has(NET, header);
    }

    /** The columns that say when a row was announced or updated, or which version it is. The most telling comes first. */
    public static List<Integer> written(Table table) {
        return Headers.synonyms("written").stream()
                .flatMap(stem -> columns(table, title -> Headers.bare(title).contains(stem))
                        .filter(column ->
                                stem.equals("version") || stem.equals("revision") || holdsDates(table, column)))
                .distinct()
                .toList();
    }

    /** The first few hundred cells of a column that have a value. */
    public static List<String> sample(Table table, int column) {
        List<String> cells = new ArrayList<>();
        table.scan(line -> {
            if (!Cells.isNoValue(line.cell(column))) cells.add(Cells.text(line.cell(column)));
            return cells.size() < SAMPLE;
        });
        return cells;
    }

    /** Whether the column headed "action" only tells a database to insert, update or delete the row. */
    boolean actionIsStatus() {
        if (names.all("action").size() != 1 || !(names.has("amount") || names.has("loose_action"))) return false;
        List<String> cells = sample(table, names.one("action"));
        return !cells.isEmpty()
                && cells.stream().allMatch(cell -> {
                    Wording wording = Wording.of(cell);
                    return cell.matches("[IUDAN]")
                            || (wording.isPlain()
                                    && !wording.senses().isEmpty()
                                    && Wording.STATUSES.containsAll(wording.senses()));
                });
    }

    /** Binds the fields for which a list of names does not find the right column. {@code stated}: the user named the kind. */
    void choose(Kind kind, boolean stated, Map<String, Integer> columns, Map<String, String> constants) {
        List<Integer> exDates = columns(table, EventHeaders::isExDate).toList();
        if (isOpen("ex_date")
                && exDates.size() == 1
                && names.all("ex_date").stream().allMatch(column -> Headers.is("date", table.title(column)))
                && holdsDates(table, exDates.get(0))) columns.put("ex_date", exDates.get(0));
        boolean holdsEvents = stated || (!exDates.isEmpty() && !names.hasExactly(SeriesKey.CLOSE));
        if (kind == Kind.DIVIDENDS && isOpen("amount") && (holdsEvents || names.has("amount")))
            bestAmount().ifPresent(column -> columns.putIfAbsent("amount", column));
        if (actionIsStatus() && isOpen("status") && isOpen("action") && !names.has("status"))
            columns.put("status", names.one("action"));
        if (kind != Kind.ACTIONS || !isOpen("action") || (names.has("action") && !actionIsStatus())) return;
        if (!stated
                && (names.has("amount")
                        || names.hasExactly(SeriesKey.CLOSE)
                        || bestAmount().isPresent())) return;
        boolean ofSplits = Stream.of("ratio_new", "ratio")
                .flatMap(field -> names.all(field).stream())
                .anyMatch(column -> Headers.bare(table.title(column)).contains("split"));
        Optional<Integer> named = Headers.synonyms("loose_action").stream()
                .flatMap(name -> columns(table, title -> Headers.bare(title).equals(name)))
                .filter(column -> sample(table, column).stream()
                        .map(Wording::of)
                        .anyMatch(wording -> wording.hasAny(Wording.ACTIONS) || wording.hasAny(Wording.DIVIDENDS)))
                .findFirst();
        if (named.isPresent() && (holdsEvents || ofSplits)) columns.put("action", named.get());
        else if (ofSplits && (holdsEvents || names.has("ratio_old"))) constants.put("action", "split");
    }

    /** The column of a dividend's amount in a file of actions; absent if there is no one such column. */
    public int amount() {
        List<Integer> usual = names.all("amount");
        return (isOpen("amount") ? bestAmount() : Optional.<Integer>empty())
                .orElse(usual.size() == 1 ? usual.get(0) : Line.ABSENT);
    }

    /** As paid before adjusted, and gross before net. Empty if the usual names will do, or two are equally good. */
    private Optional<Integer> bestAmount() {
        List<Integer> all = Stream.concat(
                        names.all("amount").stream(),
                        columns(
                                table,
                                title -> isAmount(title)
                                        && has(NOUN, title)
                                        && !Headers.bare(title).matches("cash|rate|value")))
                .distinct()
                .toList();
        List<Integer> candidates = all.isEmpty()
                ? columns(table, title -> has(GROSS, title) && isAmount(title)).toList()
                : all;
        int best = candidates.stream().mapToInt(this::merit).max().orElse(0);
        if (names.all("amount").size() == 1 && merit(names.one("amount")) == best) return Optional.empty();
        // Beside an adjusted or a net amount, a plain "value" is the one as paid.
        if (best < 0 && names.hasExactly("value"))
            return Optional.of(table.findWhole("value")).filter(column -> column >= 0);
        List<Integer> found =
                candidates.stream().filter(column -> merit(column) == best).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private int merit(int column) {
        String title = table.title(column);
        return (has(AS_PAID, title) ? 2 : isAdjustedAmount(title) ? -8 : 0)
                + (has(GROSS, title) ? 1 : isNetAmount(title) ? -4 : 0);
    }

    private boolean isOpen(String field) {
        return !table.options().mapping().containsKey(field) && table.supplied(field) < 0;
    }

    /** Refuses a layout whose ex-date is some other date, and mends one whose "id" is the event's and not the instrument's. */
    static Layout checked(Layout layout, Known known) {
        if (!isOfEvents(layout.kind())) return layout;
        Table table = layout.table();
        String mapped = table.options().mapping().getOrDefault("ex_date", "");
        for (Layout.Binding binding : layout.bindings()) {
            int dates = binding.columns().getOrDefault("ex_date", Line.ABSENT);
            if (isOtherDate(table.title(dates)) && (mapped.isEmpty() || table.find(mapped) != dates))
                throw noExDate(table, dates);
        }
        return layout.shape() == Shape.LONG ? withInstrumentsId(layout, known) : layout;
    }

    /** Why a table of events that has dates, but no ex-date, is refused. Empty for any other table. */
    static Optional<Refusal> withoutExDate(Table table) {
        Headers.Names names = new Headers.Names(table);
        String kind = table.options().get(Option.KIND);
        boolean ofEvents = kind.isEmpty() ? names.has("amount") || names.has("action") : isOfEvents(Kind.parse(kind));
        return !ofEvents
                        || names.has("ex_date")
                        || columns(table, EventHeaders::isExDate).findAny().isPresent()
                ? Optional.empty()
                : columns(table, EventHeaders::isOtherDate)
                        .filter(column -> holdsDates(table, column))
                        .findFirst()
                        .map(column -> noExDate(table, column));
    }

    private static Refusal noExDate(Table table, int column) {
        return Problem.of(
                        Fault.NOT_GIVEN,
                        "the column {column} is no ex-date, and the price falls on the ex-date.",
                        table.title(column))
                .at(table.place(table.header()))
                .advise(
                        "Get a file with ex-dates, or name their column. If these are the ex-dates after all, say so with {flag}.",
                        Flags.map("ex_date", table.title(column)))
                .refusal();
    }

    private static Layout withInstrumentsId(Layout layout, Known known) {
        Table table = layout.table();
        Layout.Binding binding = layout.bindings().get(0);
        int id = binding.columns().getOrDefault("id", Line.ABSENT);
        Optional<Integer> other = Stream.of("isin", "ric", "ticker")
                .flatMap(field -> new Headers.Names(table).all(field).stream())
                .findFirst();
        if (other.isEmpty()
                || id >= Line.SUPPLIED
                || !Headers.bare(table.title(id)).equals("id")
                || table.options().mapping().containsKey("id")) return layout;
        Predicate<String> isKnown =
                name -> known.isInstrument(name) || known.holds().test(name);
        List<String> ids = sample(table, id);
        List<String> tickers = sample(table, other.get());
        boolean numbersRows = ids.stream().allMatch(each -> each.matches("\\d+"))
                && ids.stream().distinct().count() > tickers.stream().distinct().count();
        if (ids.stream().anyMatch(isKnown)
                || tickers.size() < ids.size()
                || !(numbersRows
                        || tickers.stream().anyMatch(isKnown)
                        || ids.stream().allMatch(each -> each.length() >= 24))) return layout;
        Map<String, Integer> columns = new LinkedHashMap<>(binding.columns());
        columns.put("id", other.get());
        // An id that recurs on another date is some vendor's name for the instrument.
        if (ids.stream().distinct().count() == ids.size()
                && !table.options().mapping().containsKey("event_id")) columns.putIfAbsent("event_id", id);
        return new Layout(
                        table,
                        layout.kind(),
                        layout.shape(),
                        List.of(new Layout.Binding(columns, binding.constants())),
                        layout.named(),
                        layout.notes(),
                        layout.vendor())
                .noting(Problem.of(
                                Fault.ASSUMED,
                                "the instruments were taken from the column {column}, since {id} holds none that is known.",
                                table.title(other.get()),
                                table.title(id))
                        .at(table.place())
                        .advise("If it does name them, give {flag}.", Flags.map("id", table.title(id))));
    }

    private static boolean isExDate(String header) {
        return Wording.words(header).contains("ex") || (Headers.is("ex_date", header) && !Headers.is("date", header));
    }

    private static boolean isOtherDate(String header) {
        return !isExDate(header) && (has(OTHER_DATE, header) || Headers.is("pay_date", header));
    }

    private static boolean holdsDates(Table table, int column) {
        return sample(table, column).stream().anyMatch(DateText::isDateOrSerial);
    }

    private static Stream<Integer> columns(Table table, Predicate<String> titled) {
        return IntStream.range(0, table.header().width())
                .filter(column -> titled.test(table.title(column)))
                .boxed();
    }

    private static boolean has(Pattern part, String header) {
        return part.matcher(Headers.bare(header)).find();
    }

    private static Pattern anyOf(String key) {
        return Pattern.compile(String.join("|", Headers.synonyms(key)));
    }
}
