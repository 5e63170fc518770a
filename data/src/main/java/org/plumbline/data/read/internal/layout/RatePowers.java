package org.plumbline.data.read.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.internal.problem.Problem;

/** Looks for a column that gives the units of exchange rates as a power of ten, under a header that is not known. */
record RatePowers(Table table, Layout.Binding binding) {
    private static final Pattern POWER = Pattern.compile(
            "10 ?(\\^|\\*\\*|e\\b|hoch)|power|poten[zsct]|puissance|e[xs]po(n|sant)|\\bexp\\b|log ?10|unit ?mult");
    private static final Pattern SCALE = Pattern.compile("mult|scal|skal|fa[ck]tor|unit");
    /** Other things that are counted in small numbers. */
    private static final Pattern OTHER = Pattern.compile(
            "de[cz]im|digit|precis|places|stellen|\\bdps?\\b|pip|day|\\btage?\\b|lag|settle|spot|tenor|status|flag|type|source|version|revision|quality|count\\b|volume|trades|change|\\b(id|no|nr|row|index)\\b|^$");

    /** The column, if its header says what it is. One that only looks like powers is refused. */
    Optional<Integer> column() {
        int rate = Objects.requireNonNull(binding.columns().get("rate"));
        Map<Integer, Set<Integer>> powers = new TreeMap<>();
        for (int column = 0; column < table.header().width(); column++) {
            if (!binding.columns().containsValue(column)) powers.put(column, new HashSet<>());
        }
        table.scan(line -> {
            if (NumberText.isNumber(line.cell(rate)))
                powers.entrySet().removeIf(column -> !takes(column.getValue(), line.cell(column.getKey())));
            return !powers.isEmpty();
        });
        List<Integer> found = powers.entrySet().stream()
                .filter(column -> couldBePowers(header(column.getKey()), column.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        if (found.isEmpty()) return Optional.empty();
        if (found.size() == 1 && POWER.matcher(header(found.get(0))).find()) return Optional.of(found.get(0));
        String title = table.title(found.get(0));
        throw Problem.of(
                        ReadFault.UNCLEAR_COLUMN,
                        "the column {column} could give the units that the rates are for, as a power of ten.",
                        title)
                .at(table.place(table.header()))
                .advise(
                        "If a 2 there means 100 units, give {use}. Otherwise pass it over with {none}",
                        Flags.map("unit_power", title),
                        Flags.map("unit", ""))
                .refusal();
    }

    private static boolean takes(Set<Integer> powers, String cell) {
        if (Cells.isNoValue(cell)) return true;
        if (!cell.matches("-?[0-6]([.,]0+)?")) return false;
        powers.add(Integer.parseInt(cell.replaceFirst("[.,].*", "")));
        return true;
    }

    /** Nearly every table has a currency that is quoted for one unit, and a 0 for it. */
    private static boolean couldBePowers(String header, Set<Integer> powers) {
        boolean hasHundreds = powers.stream().anyMatch(power -> Math.abs(power) > 1);
        if (POWER.matcher(header).find())
            return hasHundreds || (powers.contains(1) && (powers.contains(0) || !header.contains("mult")));
        if (OTHER.matcher(header).find()) return false;
        return hasHundreds && (powers.contains(0) || SCALE.matcher(header).find());
    }

    private String header(int column) {
        return Cells.folded(table.header().cell(column)).replace('_', ' ');
    }
}
