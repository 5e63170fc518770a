package org.plumbline.data.read.internal.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.selection.Figures;

/** Recognises a table by the names of its columns: Plumbline's own, their synonyms, and vendors' files of one series. */
public final class NamedColumns {
    /** Fields that the built-in selections read as numbers. */
    public static final List<String> NUMERIC_FUNDAMENTALS = Stream.concat(
                    Stream.of(
                            "shares_outstanding",
                            "float_shares",
                            "dividend_frequency",
                            "roe",
                            "roa",
                            "price_to_book",
                            "price_to_earnings",
                            "ev_to_ebitda",
                            "eps",
                            "gross_margin"),
                    Figures.DERIVED.stream().filter(name -> !name.equals("price")))
            .toList();

    /** The more particular kinds come first. */
    private static final List<Kind> KINDS = List.of(
            Kind.DECISIONS,
            Kind.HOLIDAYS,
            Kind.ACTIONS,
            Kind.LISTS,
            Kind.OFFICIAL,
            Kind.FX,
            Kind.WITHHOLDING,
            Kind.PRICES,
            Kind.DIVIDENDS,
            Kind.RATES,
            Kind.FUNDAMENTALS,
            Kind.INSTRUMENTS);

    private final Table table;
    private final Headers.Names names;
    private final ReadOptions options;

    public NamedColumns(Table table) {
        this.table = table;
        this.names = new Headers.Names(table);
        this.options = table.options();
    }

    public Optional<Layout> layout() {
        if (!options.get(Option.KIND).isEmpty()) return bind(Kind.parse(options.get(Option.KIND)), true);
        return KINDS.stream()
                .filter(this::isPlausible)
                .flatMap(kind -> bind(kind, false).stream())
                .findFirst();
    }

    public boolean isWeightFile() {
        return names.has("weight") && (names.has("id") || names.has("name"));
    }

    private boolean hasFundamentals() {
        return names.has("negative_outlook") || NUMERIC_FUNDAMENTALS.stream().anyMatch(names::has);
    }

    /** Without --kind, a header must not fit a kind by accident. */
    private boolean isPlausible(Kind kind) {
        return switch (kind) {
            case PRICES -> names.hasExactly(SeriesKey.CLOSE) || !hasFundamentals();
            case ACTIONS ->
                (!names.has("list") || names.has("ratio"))
                        && (!names.has("amount") || !new EventHeaders(table, names).actionIsStatus());
            case DIVIDENDS, RATES -> !hasFundamentals();
            case FUNDAMENTALS ->
                hasFundamentals()
                        || (names.hasExactly("date")
                                && names.hasExactly("id")
                                && !isWeightFile()
                                && !names.has("loose_value")
                                && !names.has("open")
                                && table.titles().stream().noneMatch(Headers::isAdjusted));
            case INSTRUMENTS -> !names.has("ex_date") && !names.has("weight") && !names.has(SeriesKey.CLOSE);
            // With --id standing in for their names, these would fit any series of numbers.
            case OFFICIAL, WITHHOLDING, LISTS -> names.has(Layout.nameField(kind));
            case FX ->
                names.has("pair")
                        || (names.has("quote")
                                && (names.has("base")
                                        || !options.get(Option.BASE).isEmpty()));
            default -> true;
        };
    }

    /** Empty unless the table has every column that the kind requires. {@code stated}: the user named the kind. */
    private Optional<Layout> bind(Kind kind, boolean stated) {
        Map<String, String> constants = constants(kind);
        boolean paired = kind == Kind.FX && (constants.containsKey("pair") || names.has("pair"));
        String valueField = Layout.valueField(kind);
        Map<String, Integer> columns = new LinkedHashMap<>();
        if (kind == Kind.OFFICIAL && stated && !names.has("index") && names.has("id"))
            columns.put("index", names.one("id"));

        if (!valueField.isEmpty() && !options.get(Option.COLUMN).isEmpty()) {
            int chosen = table.find(options.get(Option.COLUMN));
            if (chosen < 0) return Optional.empty();
            columns.put(valueField, chosen);
        }
        boolean chosenByUser = columns.containsKey(valueField);
        if (EventHeaders.isOfEvents(kind)) new EventHeaders(table, names).choose(kind, stated, columns, constants);
        boolean idsApart = kind == Kind.LISTS && new MemberHeaders(table, names).choose(columns, constants);
        // Once the kind is known, a vague header such as "Value" will do for its numbers.
        boolean loose = stated
                && !valueField.isEmpty()
                && !options.mapping().containsKey(valueField)
                && !names.has(valueField)
                && names.has("loose_value");
        boolean complete = kind.required().stream()
                .allMatch(field -> names.has(field)
                        || constants.containsKey(field)
                        || columns.containsKey(field)
                        || (idsApart && field.equals("id"))
                        || (paired && (field.equals("base") || field.equals("quote")))
                        || (kind == Kind.INSTRUMENTS && field.equals("currency") && names.has("from"))
                        || (loose && field.equals(valueField)));
        // --column says which values to read, not what they are.
        if (!complete || (!stated && chosenByUser && !names.has(valueField))) return Optional.empty();

        if (loose && !columns.containsKey(valueField)) columns.put(valueField, names.one("loose_value"));
        for (String field : Layout.fields(kind)) {
            // Where several columns could be one of these, each is judged by what it holds.
            if (Layout.EVENT_EXTRAS.contains(field) && names.all(field).size() > 1) continue;
            if (kind == Kind.LISTS && MemberHeaders.FIELDS.contains(field)) continue;
            if (!columns.containsKey(field) && names.has(field)) columns.put(field, names.one(field));
        }
        if (kind == Kind.FUNDAMENTALS && !addFields(columns)) return Optional.empty();
        if (kind == Kind.INSTRUMENTS
                && !names.has("name")
                && names.has("thing")
                && !columns.containsValue(names.one("thing"))) columns.put("name", names.one("thing"));
        List<Problem> notes =
                kind == Kind.FUNDAMENTALS && !stated && !hasFundamentals() ? List.of(guessedFundamentals()) : List.of();
        Shape shape = constants.containsKey(Layout.nameField(kind)) ? Shape.ONE_SERIES : Shape.LONG;
        return Optional.of(new Layout(
                table, kind, shape, List.of(new Layout.Binding(columns, constants)), true, notes, names.vendor()));
    }

    /** The fields that the options give for every row. */
    private Map<String, String> constants(Kind kind) {
        Map<String, String> constants = new HashMap<>();
        if (!options.get(Option.ID).isEmpty() && kind != Kind.INSTRUMENTS)
            constants.put(Layout.nameField(kind), options.get(Option.ID));
        if (kind == Kind.FX && !options.get(Option.BASE).isEmpty() && !names.has("base"))
            constants.put("base", options.get(Option.BASE));
        return constants;
    }

    private Problem guessedFundamentals() {
        return Problem.of(
                        ReadFault.GUESSED_KIND,
                        "{file} was read as fundamentals, since no other kind has its columns.",
                        table.place())
                .advise("If it is another kind, give {kind} and {map}.", Flags.of(Option.KIND), Flags.MAP);
    }

    /** Adds every other named column as a field of fundamentals, and says whether there was any. */
    private boolean addFields(Map<String, Integer> columns) {
        int before = columns.size();
        table.options().pairs(Option.FILL).forEach(fill -> {
            if (!names.hasExactly(fill.getKey()))
                columns.putIfAbsent(Cells.folded(fill.getKey()), table.supplied(fill.getKey()));
        });
        for (int column = 0; column < table.header().width(); column++) {
            String header = table.header().cell(column);
            String field = NUMERIC_FUNDAMENTALS.stream()
                    .filter(known -> Headers.bare(known).equals(Headers.bare(header)))
                    .findFirst()
                    .orElse(Cells.folded(header)
                            .replaceAll("[^\\p{L}\\p{N}]+", "_")
                            .replaceAll("^_|_$", ""));
            if (field.isEmpty() || columns.containsValue(column)) continue;
            if (columns.putIfAbsent(field, column) != null) {
                throw Problem.of(Fault.AMBIGUOUS, "two columns are named {column}.", field)
                        .at(table.place(table.header()))
                        .advise("Rename or remove one.")
                        .refusal();
            }
        }
        return columns.size() > before;
    }
}
