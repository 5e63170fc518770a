package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * Looks for the units that exchange rates are quoted for wherever no known header gives them: in a column of 1s and 100s,
 * above the rates, or in a title. What it finds is used or refused, since a rate for 100 units is wrong a hundredfold.
 *
 * @param head the first rows of the file as it came
 */
record RateUnits(Layout layout, List<Line> head, RateRemarks remarks) {
    /** Units in a title: "per 100", "x100", "for 100 units" or "in hundreds". */
    private static final Pattern IN_TITLE = Pattern.compile(
            "(?i)\\b(?:per|je|pro|pour|pr\\.?) 10|(?<![\\p{L}\\d])[x×] ?100|\\b100[0 ,.']* ?(?:units|einheiten)|\\bfor 100"
                    + "|\\b(?:per|in) (?:hundred|thousand)");

    private static final Pattern FACTOR = Pattern.compile("(?i)fa[ck]t|mult|unit|scal|ratio|einheit");

    /** Settles the direction and the units of a layout of exchange rates, and says how its headings were read. */
    static Layout checked(Layout layout, Grid grid) {
        if (layout.kind() != Kind.FX) return layout;
        RateRemarks remarks = RateRemarks.of(grid);
        Layout directed = new RateDirections(layout, remarks).checked();
        RateUnits units = new RateUnits(directed, grid.head(), remarks);
        directed.bindings().forEach(units::requireOneFactor);
        return withReading(layout.table().options().mapping().containsKey("unit") ? directed : units.bound());
    }

    /** EURUSD has one meaning, and needs no note. EUR/USD has two. */
    private static Layout withReading(Layout layout) {
        List<String> pairs = layout.bindings().stream()
                .flatMap(binding -> RateDirections.pairOf(binding).stream())
                .sorted((one, other) -> Integer.compare(other.units(), one.units()))
                .map(Quotation::toString)
                .distinct()
                .toList();
        boolean isOpen = layout.table().grid() instanceof RateGrid
                || layout.table().titles().stream().anyMatch(title -> title.contains("/") && SeriesKinds.isPair(title));
        return pairs.isEmpty() || !isOpen
                ? layout
                : layout.noting(Problem.of(Fault.ASSUMED, "its rates were read as {pairs}.", Words.some(pairs, 6))
                        .at(layout.table().place()));
    }

    private Layout bound() {
        List<Problem> notes = new ArrayList<>(layout.notes());
        List<Layout.Binding> bindings = layout.bindings().stream()
                .map(binding -> hasUnits(binding) ? binding : withUnits(binding, notes))
                .toList();
        boolean areGiven = bindings.stream().anyMatch(RateUnits::hasUnits);
        bindings = bindings.stream()
                .map(binding -> hasUnits(binding) ? binding : byTitle(binding, areGiven))
                .toList();
        return new Layout(table(), Kind.FX, layout.shape(), bindings, layout.named(), notes, layout.vendor());
    }

    /** Accounting systems give a factor for each side of a pair, and only the base's is read. */
    private void requireOneFactor(Layout.Binding binding) {
        int units = binding.columns().getOrDefault("unit", Line.ABSENT);
        if (units >= Line.SUPPLIED) return;
        for (int other : columnsOfUnits(binding)) {
            if (!FACTOR.matcher(table().title(other)).find()) continue;
            table().scan(line -> {
                int factor = Quotation.units(line.cell(other));
                if (factor <= 1 || factor == Quotation.units(line.cell(units))) return true;
                throw Problem.of(
                                ReadFault.UNCLEAR_COLUMN,
                                "the column {other} has a factor of {factor} beside the units under {units}.",
                                table().title(other),
                                factor,
                                table().title(units))
                        .at(table().place(line))
                        .advise("If it counts the quote currency, multiply the rates by it. Then remove the column.")
                        .refusal();
            });
        }
    }

    private static boolean hasUnits(Layout.Binding binding) {
        return binding.constants().containsKey("unit")
                || binding.columns().containsKey("unit")
                || binding.columns().containsKey("unit_power");
    }

    private Layout.Binding withUnits(Layout.Binding binding, List<Problem> notes) {
        if (table().grid() instanceof RateGrid) return binding;
        List<Integer> found = layout.bindings().size() == 1 ? columnsOfUnits(binding) : List.of();
        if (found.size() > 1)
            throw Problem.of(
                            ReadFault.UNCLEAR_COLUMN,
                            "the columns {columns} could each give the units that the rates are for.",
                            Words.some(found.stream().map(table()::title).toList(), 4))
                    .at(table().place(table().header()))
                    .advise("Choose with {flag}.", Flags.map("unit", "NAME"))
                    .refusal();
        if (found.isEmpty()) {
            Optional<Integer> powers =
                    layout.bindings().size() == 1 ? new RatePowers(table(), binding).column() : Optional.empty();
            return powers.map(column -> withPowers(binding, column, notes)).orElseGet(() -> byHeading(binding));
        }
        notes.add(Problem.of(
                        Fault.ASSUMED,
                        "the column {column} was read as the number of units that each rate is for.",
                        table().title(found.get(0)))
                .at(table().place())
                .advise("If it says something else, pass it over with {flag}", Flags.map("unit", "")));
        Map<String, Integer> columns = new HashMap<>(binding.columns());
        columns.put("unit", found.get(0));
        return new Layout.Binding(columns, binding.constants());
    }

    private Layout.Binding withPowers(Layout.Binding binding, int column, List<Problem> notes) {
        notes.add(Problem.of(
                        Fault.ASSUMED,
                        "the column {column} was read as the units that each rate is for, as a power of ten.",
                        table().title(column))
                .at(table().place())
                .advise("If it says something else, pass it over with {flag}", Flags.map("unit", "")));
        Map<String, Integer> columns = new HashMap<>(binding.columns());
        columns.put("unit_power", column);
        return new Layout.Binding(columns, binding.constants());
    }

    /** The unread columns in which nearly every rate has a power of ten, and some have more than 1. */
    private List<Integer> columnsOfUnits(Layout.Binding binding) {
        int rate = Objects.requireNonNull(binding.columns().get("rate"));
        Set<Integer> open = new HashSet<>(IntStream.range(0, table().header().width())
                .filter(column -> !binding.columns().containsValue(column))
                .boxed()
                .toList());
        Map<Integer, Integer> lead = new HashMap<>();
        Set<Integer> several = new HashSet<>();
        Map<String, Integer> unitsOf = new HashMap<>();
        table().scan(line -> {
            if (open.isEmpty() || !NumberText.isNumber(line.cell(rate))) return !open.isEmpty();
            open.removeIf(column -> {
                if (Cells.isNoValue(line.cell(column))) return false;
                int units = unitsOf.computeIfAbsent(line.cell(column), Quotation::units);
                if (units > 1) several.add(column);
                return lead.merge(column, units > 0 ? 1 : -2, Integer::sum) < -10;
            });
            return true;
        });
        return open.stream()
                .filter(column -> several.contains(column) && lead.getOrDefault(column, 0) >= 0)
                .sorted()
                .toList();
    }

    private Layout.Binding byHeading(Layout.Binding binding) {
        int rate = Objects.requireNonNull(binding.columns().get("rate"));
        if (layout.shape() == Shape.TRANSPOSED) return binding;
        int dates = binding.columns().getOrDefault("date", 0);
        List<Line> above = head.stream()
                .takeWhile(line -> line.number <= table().header().number
                        || (!NumberText.isNumber(line.cell(rate)) && layout.shape() != Shape.LONG)
                        || (dates < Line.SUPPLIED && line.cell(dates).chars().noneMatch(Character::isDigit)))
                .filter(line -> line.filled().size() > 1
                        && !DateText.isDate(line.cell(dates))
                        && Quotation.of(line.cell(dates)).isEmpty())
                .toList();
        RateHeadings headings = new RateHeadings(above, dates < Line.SUPPLIED ? dates : 0, table().where());
        Optional<Quotation> said = headings.of(rate).filter(one -> one.isTelling() || one.units() > 1);
        String base = side(binding, 0);
        if (said.isPresent()
                && binding.constants().containsKey("pair")
                && said.get().form() != Quotation.Form.MENTION
                && !said.get().base().equals(base))
            throw Problem.of(
                            Fault.CONFLICT,
                            "the column {column} gives the price of {priced}, and was to be read as that of {base}.",
                            table().title(rate),
                            said.get().base(),
                            base)
                    .at(table().place())
                    .advise("Name the pair with {priced} first.", said.get().base())
                    .refusal();
        int units = Math.max(
                said.map(Quotation::units).orElse(0),
                Math.max(headings.unitsRow(rate), Quotation.unitsIn(table().title(rate))));
        return units > 1 ? per(binding, units) : binding;
    }

    /**
     * "DKK per 100 units" holds for all that are priced in DKK, "JPY and HUF per 100" for those two, and a footnote for the
     * columns with its star. Where other columns give their own units, only a title that singles this one out counts.
     */
    private Layout.Binding byTitle(Layout.Binding binding, boolean othersHaveUnits) {
        String heading = table().title(Objects.requireNonNull(binding.columns().get("rate")));
        for (Line line : remarks.titles(table())) {
            String title = RateRemarks.text(line);
            int units = unitsInTitle(title);
            if (units <= 1) continue;
            String mark = RateRemarks.markOf(line, table());
            if (!mark.isEmpty() && mark.equals(RateRemarks.markAfter(heading))) return per(binding, units);
            if (!mark.isEmpty()) continue;
            List<String> named = countedIn(title);
            boolean namesBases = layout.bindings().stream().anyMatch(other -> named.contains(side(other, 0)));
            if (namesBases ? !named.contains(side(binding, 0)) : othersHaveUnits) continue;
            if (namesBases || named.equals(List.of(side(binding, 1)))) return per(binding, units);
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{remark} speaks of rates for several units, and it is unclear which rates those are.",
                            Cells.quoted(title))
                    .at(table().place().row(line.number))
                    .advise(
                            "If it holds for all, give {all}. If it holds for none, pass it over with {none}",
                            Flags.of(Option.FILL, "unit=" + units),
                            Flags.map("unit", ""))
                    .refusal();
        }
        return binding;
    }

    /** 0 if the title speaks of none. */
    private static int unitsInTitle(String title) {
        Matcher found = IN_TITLE.matcher(title);
        if (!found.find()) return 0;
        return Quotation.unitsIn(title.substring(found.start())
                .replaceFirst("(?i)^(for |×)", "per ")
                .replaceFirst("(?i)^\\w+ hundreds?", "per 100")
                .replaceFirst("(?i)^\\w+ thousands?", "per 1000"));
    }

    /** The currencies that a title's units may be of. In "USD per 1, JPY per 100" and "CHF per 100 JPY" that is only the yen. */
    private static List<String> countedIn(String title) {
        String rest = title.replaceAll("(?i)[^;:.]*?\\bper (1|one|unit)\\b(?![,.' ]?0)[^,;]*[,;]", "");
        List<String> named = Quotation.currenciesIn(rest);
        return Quotation.of(rest)
                .filter(said -> said.isPair() && named.size() == 2)
                .map(said -> List.of(said.base()))
                .orElse(named);
    }

    /** The base (0) or the quote (1) of all a binding's rates; empty if its rows each name their own. */
    private String side(Layout.Binding binding, int side) {
        String[] pair = SeriesKinds.pair(binding.constants().getOrDefault("pair", ""));
        if (pair != null) return pair[side];
        return new Line(0, new String[0])
                .supplying(table().fills())
                .cell(binding.columns().getOrDefault(side == 0 ? "base" : "quote", Line.ABSENT));
    }

    private static Layout.Binding per(Layout.Binding binding, int units) {
        Map<String, String> constants = new HashMap<>(binding.constants());
        constants.put("unit", String.valueOf(units));
        return new Layout.Binding(binding.columns(), constants);
    }

    private Table table() {
        return layout.table();
    }
}
