package org.plumbline.data.read.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.internal.CurrencyCodes;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.internal.problem.Problem;

/** What columns of dated numbers hold, where no header says it outright. */
public final class SeriesKinds {
    private static final Pattern PAIR = Pattern.compile("([A-Z]{3}) ?[/_.-]? ?([A-Z]{3})(=X?| CURNCY)?");

    private SeriesKinds() {}

    /** The base and the quote of a text such as EUR/USD; null if it is no pair. */
    public static String @Nullable [] pair(String text) {
        Matcher pair = PAIR.matcher(text.toUpperCase(Locale.ROOT));
        return pair.matches() ? new String[] {pair.group(1), pair.group(2)} : null;
    }

    static boolean isPair(String title) {
        String[] pair = pair(title);
        return pair != null && CurrencyCodes.has(pair[0]) && CurrencyCodes.has(pair[1]);
    }

    static Optional<Kind> byNames(List<String> names, Known known) {
        List<String> titles =
                names.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
        if (titles.stream().allMatch(known::isInstrument)) return Optional.of(Kind.PRICES);
        if (titles.stream().allMatch(SeriesKinds::isPair) || titles.stream().allMatch(CurrencyCodes::has))
            return Optional.of(Kind.FX);
        return Known.RATES.containsAll(titles) ? Optional.of(Kind.RATES) : Optional.empty();
    }

    /** The kind that the user named. Refuses if there is none. */
    static Kind stated(Table table) {
        String stated = table.options().get(ReadOptions.Option.KIND);
        if (stated.isEmpty())
            throw Problem.of(
                            ReadFault.UNSTATED_KIND,
                            "{file} holds dated numbers and does not say what they are.",
                            table.place())
                    .advise("Give {flag} prices, rates, fx, dividends or official.", Flags.of(Option.KIND))
                    .refusal();
        Kind kind = Kind.parse(stated);
        if (Layout.valueField(kind).isEmpty()) throw Layouts.unrecognised(table);
        return kind;
    }

    /** A binding of these columns, and of those that --fill supplies. */
    static Layout.Binding binding(Table table, Kind kind, Map<String, Integer> columns, Map<String, String> constants) {
        Map<String, Integer> all = new HashMap<>(columns);
        for (String field : Layout.fields(kind)) {
            if (table.supplied(field) >= 0 && !constants.containsKey(field))
                all.putIfAbsent(field, table.supplied(field));
        }
        return new Layout.Binding(all, constants);
    }
}
