package org.plumbline.views.session;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.definition.Wording;
import org.plumbline.model.selection.Figures;

/** Messages are written for the command line. This puts the window's own words in place of its flags, commands and keys. */
public final class PlainWords {
    /** A pattern and its replacement, the more particular first. */
    private static final List<Map.Entry<Pattern, String>> PHRASES = phrases(
            "with -w|from the File menu",
            "Check -w|Open another from the File menu",
            ", or allow longer with --wait|",
            "Run explain on|Open the Rebalances screen on",
            "Run check, and|Look at the findings on the Data screen, and",
            "The (list) command shows them all|The list on the left shows them all",
            "The (export|imports) command|The Data screen",
            "The history command|The History screen",
            "use close with --accept (\\S+) and a --reason|accept $1 on Today, with a reason",
            "--rebalance\\b|the field “Rebalance day”",
            "--kind (prices|fx|rates)|the kind “$1”",
            "--kind\\b|the field “Kind”",
            "--dates (day|month)-first|dates “$1 first”",
            "--decimal (point|comma)|a decimal $1",
            "--closes (as|split)-(\\w+)|closes “$1 $2”",
            "--map \\w+=(?![A-Za-z])|the column choices",
            "--map( \\w+=\\w+)?|the column choices",
            "--(base|zone) ([A-Z][\\w/]+)|the $1 $2",
            "--(id|column|sheet|base|encoding|zone|fill|where|closes|dates|decimal)\\b|the “$1” setting",
            "--forget\\b|“Forget”",
            "with backup --salvage FILE|with “Salvage…”",
            "give --over-corrections|tick “Over corrections”",
            "give --with-repeats|tick “Also undo files that only repeated it”",
            " \\((keys?) [\\w.*, ]+\\)|");

    /** The import dialog has a box for each flag, and names it. */
    private static final List<Map.Entry<Pattern, String>> BOXES = phrases(
            "(?m), with --.*To read it afresh, give --forget or other flags\\.|.",
            "give --over-corrections|tick “Over corrections”",
            "([gG])ive --|$1o to --",
            "--fill( \\w+=\\w+)?|the Supply box",
            "--where( \\w+=\\w+)?|the Only rows box",
            "--zone (\\w+/\\w+)|$1, in the Time zone box",
            "--closes ([\\w-]+)|$1 in the Closes box",
            "--map, as in --map \\S+\\.|the Columns boxes.",
            "--map( \\w+=\\w*)?|the Columns boxes",
            "--dates( day-first or --dates month-first)?|the Dates box",
            "--decimal( point or --decimal comma)?|the Decimal mark box",
            "--base, such as --base EUR|the Base currency",
            "--kind prices,|the Kind: prices,",
            "--column|the Value column box",
            "--kind|the Kind box",
            "--id|the Series id box",
            "--sheet|the Sheet box",
            "--encoding|the Encoding box");

    /** Not inside a file's name. */
    private static final Pattern KEY = Pattern.compile("(?<![\\w./-])[a-z]+(?:[._][a-z0-9]+)+(?![\\w/-]|\\.\\w)");

    private static final Set<String> FIGURES = Stream.concat(
                    Figures.DERIVED.stream(),
                    Stream.of(
                            "float_shares",
                            "shares_outstanding",
                            "listing_country",
                            "industry_group",
                            "negative_outlook",
                            "price_to_book",
                            "price_to_earnings",
                            "ev_to_ebitda",
                            "gross_margin"))
            .collect(Collectors.toSet());

    private PlainWords() {}

    public static String of(String message) {
        String text = reworded(message, PHRASES);
        // Where a message asks for a file, the column's own name is what helps.
        boolean aboutAFile = text.contains("Import") || text.contains(", row ") || text.contains(", key ");
        return aboutAFile ? text : KEY.matcher(text).replaceAll(found -> Matcher.quoteReplacement(word(found.group())));
    }

    public static String inImportDialog(String message) {
        return reworded(message, BOXES);
    }

    /** Figures with their values, each under its plain name. */
    public static String figures(Map<String, ?> values) {
        return values.entrySet().stream()
                .map(figure -> Figures.label(figure.getKey()) + ": " + figure.getValue())
                .collect(Collectors.joining("; "));
    }

    private static List<Map.Entry<Pattern, String>> phrases(String... lines) {
        return Stream.of(lines)
                .map(line -> Map.entry(
                        Pattern.compile(line.substring(0, line.lastIndexOf('|'))),
                        line.substring(line.lastIndexOf('|') + 1)))
                .toList();
    }

    private static String reworded(String message, List<Map.Entry<Pattern, String>> phrases) {
        String text = message;
        for (Map.Entry<Pattern, String> phrase : phrases)
            text = phrase.getKey().matcher(text).replaceAll(phrase.getValue());
        return text;
    }

    private static String word(String name) {
        return FIGURES.contains(name)
                ? Figures.label(name)
                : Wording.of(name).map(wording -> "“" + wording.label() + "”").orElse(name);
    }
}
