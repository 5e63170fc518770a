package org.plumbline.data.read.internal.cells;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Says what the fields of a Data License reply mean, by their names and by the settings in its header. */
record BloombergFields(InputFile file, Map<String, String> settings) {
    /** A pricing source may stand between the pair and the word. */
    private static final Pattern PAIR = Pattern.compile("[A-Z]{6}( [A-Z0-9]{3,4})? Curncy");

    /** One unit of these is worth about a dollar. */
    private static final Set<String> LARGE = Set.of("USD", "EUR", "GBP", "CHF", "CAD", "AUD", "NZD", "SGD");

    /** One unit of these is worth a cent or less, so a rate may be for 100 or more of them. */
    private static final Set<String> SMALL = Set.of("JPY", "KRW", "IDR", "VND", "HUF", "CLP", "COP", "ISK");

    /** Since currencies have floated, one yen has cost less than this in a large currency, and 100 yen have cost more. */
    private static final double MOST_FOR_A_YEN = 0.05;

    /** Pairs among other securities make a table of their own, which is read when it is asked for. */
    List<Grid> grids(Records table, List<Problem> notes) {
        nameFields(table);
        followPeriod(table);
        if (!table.has("PX_LAST") || table.entries().stream().noneMatch(BloombergFields::isPair))
            return List.of(prices(table).grid("", notes));
        if (table.all("id", PAIR)) return List.of(rates(table).grid("", notes));
        Records pairs = rates(table.takeOut(BloombergFields::isPair));
        table.warn(Problem.of(Fault.PASSED_OVER, "its currency pairs were left out, since they are no prices.")
                .advise("Import it again with {flag} for them.", Flags.of(Option.SHEET, "rates")));
        // The choice of a sheet is remembered for the next day's reply.
        pairs.warn(Problem.of(Fault.PASSED_OVER, "only its currency pairs were read.")
                .advise("If its prices are not stored yet, import it with {flag}.", Flags.of(Option.SHEET, "prices")));
        return List.of(prices(table).grid("prices", notes), pairs.grid("rates", notes, true));
    }

    private static boolean isPair(Records.Entry entry) {
        return PAIR.matcher(entry.get("id")).matches();
    }

    /** Bloomberg's name stays in brackets, so that a flag can still name the column by it. */
    private static void nameFields(Records table) {
        if (!table.has("date"))
            Stream.of("LAST_UPDATE_DT", "PX_CLOSE_DT")
                    .filter(table::has)
                    .findFirst()
                    .ifPresent(field -> table.rename(field, "date (" + field + ")"));
        if (table.has("date (PX_CLOSE_DT)", "PX_LAST"))
            table.warn(Problem.of(
                            Fault.ASSUMED,
                            "PX_LAST was dated by PX_CLOSE_DT, which is an earlier day while a market is open.")
                    .advise("Ask for LAST_UPDATE_DT too."));
        table.rename("ID_ISIN", "isin");
    }

    private void followPeriod(Records table) {
        if (setting("HIST_OPTION").startsWith("AV"))
            throw Problem.of(Fault.INVALID, "{file} holds averages (HIST_OPTION), which are no closes.", file.place())
                    .advise("Ask again without HIST_OPTION.")
                    .refusal();
        if (setting("HIST_PERIOD").matches("|D.*")) return;
        table.drop("PX_VOLUME");
        table.warn(Problem.of(
                        Fault.ASSUMED,
                        "it has one close for each week or longer period (HIST_PERIOD), and no day's volume.")
                .advise("For daily closes, ask again without HIST_PERIOD."));
    }

    /** Bloomberg converts a history into HIST_CRNCY, whatever CRNCY says of the listing. */
    private Records prices(Records table) {
        String currency = settings.getOrDefault("HIST_CRNCY", "");
        if (currency.isEmpty()) return table;
        table.drop("CRNCY");
        table.fill("currency (HIST_CRNCY)", entry -> currency);
        return table;
    }

    private Records rates(Records table) {
        if (!setting("HIST_CRNCY").isEmpty())
            table.warn(Problem.of(Fault.ASSUMED, "the rates were read as they stand, though HIST_CRNCY is set.")
                    .advise("Ask for currency pairs without it."));
        List<String> units =
                table.entries().stream().map(entry -> units(entry, table)).toList();
        if (units.stream().anyMatch(count -> !count.equals("1")))
            for (int at = 0; at < units.size(); at++) table.entries().get(at).set("unit", units.get(at));
        table.fill("id", entry -> entry.get("id").substring(0, 6));
        table.rename("id", "pair");
        table.rename("PX_LAST", "rate (PX_LAST)");
        return table;
    }

    /** How many units of its base a rate is for. Bloomberg scales some pairs, and a reply does not say which. */
    private String units(Records.Entry entry, Records table) {
        String base = entry.get("id").substring(0, 3);
        String quote = entry.get("id").substring(3, 6);
        String rate = entry.get("PX_LAST");
        if (LARGE.contains(base) || !rate.matches("\\d*\\.?\\d+")) return "1";
        if (base.equals("JPY") && LARGE.contains(quote)) {
            if (Double.parseDouble(rate) < MOST_FOR_A_YEN) return "1";
            table.warn(
                    Problem.of(Fault.ASSUMED, "{pair} was read as the price of 100 yen, by its size.", base + quote));
            return "100";
        }
        if (SMALL.contains(base))
            throw Problem.of(
                            Fault.AMBIGUOUS,
                            "{file} does not say whether {pair} is the price of one {base}, or of 100 or more.",
                            file.place(),
                            base + quote,
                            base)
                    .advise("Ask for {other} Curncy instead.", (LARGE.contains(quote) ? quote : "USD") + base)
                    .refusal();
        table.warn(Problem.of(
                        Fault.ASSUMED,
                        "{pair} was read as the price of one {base}, but Bloomberg quotes some pairs for 100 units or more.",
                        base + quote,
                        base)
                .advise("Check its size."));
        return "1";
    }

    private String setting(String name) {
        return settings.getOrDefault(name, "").toUpperCase(Locale.ROOT);
    }
}
