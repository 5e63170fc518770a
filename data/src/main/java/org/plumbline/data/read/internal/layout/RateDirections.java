package org.plumbline.data.read.internal.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Direction.Verdict;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * Holds the direction of each pair against what the file says in words. Many banks write USD/EUR for dollars per euro,
 * against the market's custom, and say so only in a title or a row of units.
 */
record RateDirections(Layout layout, RateRemarks remarks) {
    /** The field that is mapped to nothing to pass over such words. */
    private static final String FIELD = "direction";

    private static final Pattern INVERTED =
            Pattern.compile("\\b(indire[ck]t|inver(s|se|ted)|reciprocal|mengennotierung)\\b");
    private static final Pattern EXCEPTION = Pattern.compile("\\b(except|unless|ausser|sauf)\\b");
    private static final int MOST_TEXTS = 10_000;

    /** Words of the file that bear on one pair. */
    private record Said(String text, int row, Verdict verdict, boolean isOwn, boolean isSure) {}

    Layout checked() {
        if (table().options().mapping().containsKey(FIELD)) return layout;
        if (layout.bindings().stream().allMatch(binding -> pairOf(binding).isPresent())) return byColumn();
        layout.bindings().forEach(this::checkRows);
        return layout;
    }

    /** The base of all rates, if a title such as "foreign currency per euro" gives it without exception; else empty. */
    static String commonBase(List<Line> head) {
        List<String> titles = head.stream()
                .filter(line -> line.filled().size() <= 2)
                .map(RateRemarks::text)
                .toList();
        List<String> bases = titles.stream()
                .flatMap(title -> Direction.in(title).stream())
                .flatMap(direction -> direction.commonBase().stream())
                .distinct()
                .toList();
        return bases.size() == 1 && titles.stream().noneMatch(RateDirections::hasException) ? bases.get(0) : "";
    }

    /** The pair of all a binding's rates; empty if its rows each name their own. */
    static Optional<Quotation> pairOf(Layout.Binding binding) {
        return Optional.ofNullable(SeriesKinds.pair(binding.constants().getOrDefault("pair", "")))
                .map(pair -> new Quotation(
                        pair[0],
                        pair[1],
                        Integer.parseInt(binding.constants().getOrDefault("unit", "0")),
                        Quotation.Form.PAIR));
    }

    /** A pair in a heading is turned if the words leave no doubt about any column. */
    private Layout byColumn() {
        List<Line> headings = layout.shape() == Shape.TRANSPOSED
                ? RateRemarks.of(table().grid()).lines()
                : remarks.lines();
        Map<Layout.Binding, List<Said>> said = new LinkedHashMap<>();
        layout.bindings().forEach(binding -> said.put(binding, about(binding, headings)));
        List<Layout.Binding> bindings = new ArrayList<>();
        List<Problem> notes = new ArrayList<>(layout.notes());
        for (Layout.Binding binding : layout.bindings()) {
            Said against = requireNonNull(said.get(binding)).stream()
                    .filter(one -> one.verdict() == Verdict.OPPOSES)
                    .findFirst()
                    .orElse(null);
            if (against == null) {
                bindings.add(binding);
                continue;
            }
            Quotation pair = pairOf(binding).orElseThrow();
            boolean isClear = against.isSure()
                    && pair.units() <= 1
                    && table().options().get(Option.ID).isEmpty()
                    && Quotation.of(heading(binding)).filter(Quotation::isPair).isPresent()
                    && said.entrySet().stream()
                            .allMatch(other -> allowsTurning(
                                    other.getValue(), other.getKey().equals(binding)));
            if (!isClear) throw contradicted(against.text(), against.row(), pair);
            Map<String, String> constants = new HashMap<>(binding.constants());
            constants.put("pair", pair.quote() + pair.base());
            bindings.add(new Layout.Binding(binding.columns(), constants));
            notes.add(Problem.of(
                            Fault.ASSUMED,
                            "a pair's second currency was taken as its base, since the file says {words}.",
                            Cells.quoted(against.text()))
                    .at(table().place())
                    .advise("If that is wrong, pass the words over with {flag}", Flags.map(FIELD, "")));
        }
        return new Layout(table(), Kind.FX, layout.shape(), bindings, layout.named(), notes, layout.vendor());
    }

    /** A column about which nothing is said, or which a title leaves as it is, shows that the pairs follow no one rule. */
    private static boolean allowsTurning(List<Said> said, boolean isTurned) {
        return !said.isEmpty()
                && said.stream().allMatch(one -> one.verdict() == Verdict.OPPOSES || (one.isOwn() && !isTurned));
    }

    /** What a column's own headings and footnotes say; failing that, what the titles do. */
    private List<Said> about(Layout.Binding binding, List<Line> headings) {
        Quotation pair = pairOf(binding).orElseThrow();
        int rate = rateOf(binding);
        List<Said> said = new ArrayList<>();
        for (Line line : headings) {
            boolean isOfColumns = line.filled().size() > 2 || table().repeatsHeader(line);
            if (isOfColumns || layout.bindings().size() == 1) {
                if (RateHeadings.givesDirection(line.cell(rate), pair))
                    return List.of(new Said(line.cell(rate), line.number, Verdict.AGREES, true, true));
                said.addAll(judged(line.cell(rate), line, pair, isOfColumns));
            }
        }
        for (Line line : remarks.titles(table())) {
            String mark = RateRemarks.markOf(line, table());
            if (mark.isEmpty() || mark.equals(RateRemarks.markAfter(heading(binding))))
                said.addAll(judged(RateRemarks.text(line), line, pair, !mark.isEmpty()));
        }
        return said.stream().anyMatch(Said::isOwn)
                ? said.stream().filter(Said::isOwn).toList()
                : said;
    }

    private static List<Said> judged(String text, Line line, Quotation pair, boolean isOwn) {
        List<Said> said = Direction.in(text).stream()
                .map(direction -> new Said(
                        text,
                        line.number,
                        direction.on(pair.base(), pair.quote()),
                        isOwn,
                        !direction.isOfSeveral() && !hasException(text)))
                .filter(one -> one.verdict() != Verdict.SILENT)
                .toList();
        return said.isEmpty() && isOwn && INVERTED.matcher(Cells.folded(text)).find()
                ? List.of(new Said(text, line.number, Verdict.OPPOSES, true, false))
                : said;
    }

    /** Rows that name their own currencies are never turned. Words that speak against them refuse the file. */
    private void checkRows(Layout.Binding binding) {
        int rate = rateOf(binding);
        List<Integer> unread = IntStream.range(0, table().header().width())
                .filter(column -> layout.bindings().stream()
                        .noneMatch(any -> any.columns().containsValue(column)))
                .boxed()
                .toList();
        List<Line> titles = remarks.titles(table());
        Map<List<String>, Optional<Quotation>> pairs = new HashMap<>();
        Set<List<String>> seen = new HashSet<>();
        Map<String, Boolean> invertedBySide = new HashMap<>();
        table().scan(line -> {
            if (!NumberText.isNumber(line.cell(rate))) return true;
            List<String> names = Stream.of("pair", "base", "quote")
                    .map(field -> line.cell(binding.columns().getOrDefault(field, Line.ABSENT)))
                    .toList();
            boolean isNew = !pairs.containsKey(names);
            Quotation pair = pairs.computeIfAbsent(names, RateDirections::named).orElse(null);
            if (pair == null) return true;
            if (isNew) {
                titles.forEach(title -> requireAgreement(RateRemarks.text(title), title, pair));
                requireAgreement(table().title(rate), table().header(), pair);
            }
            for (int column : unread) {
                String cell = line.cell(column);
                if (cell.length() > 1 && NumberText.isNumber(cell)) continue;
                if (!seen.add(List.of(pair.base(), pair.quote(), table().title(column), cell))) continue;
                requireAgreement(cell, line, pair);
                isInverted(table().title(column), cell).ifPresent(inverted -> {
                    // USD/JPY may be direct where EUR/USD is indirect. Pairs with one currency on the same side cannot
                    // differ so.
                    for (String side : List.of(column + pair.base() + "/", column + "/" + pair.quote())) {
                        if (!invertedBySide
                                .computeIfAbsent(side, first -> inverted)
                                .equals(inverted)) throw ofBothDirections(column, line);
                    }
                });
            }
            if (seen.size() > MOST_TEXTS) seen.clear();
            return true;
        });
    }

    private static Optional<Quotation> named(List<String> pairBaseQuote) {
        if (!pairBaseQuote.get(0).isEmpty())
            return Quotation.of(pairBaseQuote.get(0)).filter(Quotation::isPair);
        return Quotation.of(pairBaseQuote.get(1))
                .flatMap(base -> Quotation.of(pairBaseQuote.get(2))
                        .map(quote -> new Quotation(base.base(), quote.base(), base.units(), Quotation.Form.PAIR)));
    }

    /** Empty if the cell is not about the method of quotation. */
    private static Optional<Boolean> isInverted(String header, String cell) {
        String text = Cells.folded(cell);
        if (INVERTED.matcher(Cells.folded(header).replace('_', ' ')).find()
                && text.matches("|[01yn]|yes|no|true|false")) return Optional.of(text.matches("[1y]|yes|true"));
        if (INVERTED.matcher(text).lookingAt()) return Optional.of(true);
        return text.matches("(dire[ck]t|preisnotierung)\\b.*") ? Optional.of(false) : Optional.empty();
    }

    /** "Per euro, except GBP, which is dollars per pound" speaks both ways, and so not against the pair. */
    private void requireAgreement(String text, Line line, Quotation pair) {
        List<Said> said = judged(text, line, pair, false);
        if (!said.isEmpty() && said.stream().allMatch(one -> one.verdict() == Verdict.OPPOSES))
            throw contradicted(text, line.number, pair);
    }

    private Refusal contradicted(String words, int row, Quotation pair) {
        return Problem.of(
                        Fault.CONFLICT,
                        "{words} speaks against reading the rates as {pair}.",
                        Cells.quoted(words),
                        pair.toString())
                .at(table().place().row(row))
                .advise(
                        "If they are {opposite}, name the pair with {quote} as its base, which comes first. Otherwise pass the words over with {flag}",
                        new Quotation(/* base= */ pair.quote(), /* quote= */ pair.base(), 0, pair.form()).toString(),
                        pair.quote(),
                        Flags.map(FIELD, ""))
                .refusal();
    }

    private Refusal ofBothDirections(int column, Line line) {
        return Problem.of(
                        Fault.CONFLICT,
                        "the column {column} says that some rates are inverted and others are not, although their pairs are written alike.",
                        table().title(column))
                .at(table().place(line))
                .advise(
                        "Swap the currencies of those that are not the price of their base. If all are, pass the column over with {flag}",
                        Flags.map(FIELD, ""))
                .refusal();
    }

    private static boolean hasException(String text) {
        return EXCEPTION.matcher(Cells.folded(text)).find();
    }

    private String heading(Layout.Binding binding) {
        return table().title(rateOf(binding));
    }

    private static int rateOf(Layout.Binding binding) {
        return requireNonNull(binding.columns().get("rate"));
    }

    private Table table() {
        return layout.table();
    }
}
