package org.plumbline.data.read.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.cells.Cells;

/** Finds an action's terms in an announcement's words, such as "Rights 1:5 @ Premium Rs 10". */
public final class TermsText {
    /** No part of a date or a time, and no number whose comma may separate thousands. */
    private static final String NUMBER =
            "(?<![\\d:/]|\\d[.,-])(\\d{1,9}(?:\\.\\d{1,9}|,(?!\\d{3}(?!\\d))\\d{1,9})?)(?![.,]?\\d)";

    private static final String LAST = NUMBER.substring(NUMBER.indexOf("(\\d{1,9}")) + "(?![:/-]\\d)";
    private static final String MONEY = "(?:(?:rs|re|inr|usd|eur|gbp|chf)\\.? ?|[$€£₹] ?)";
    private static final String SHARES =
            "(?:[ -]+(?:new|old|existing|additional|bonus|ordinary|equity|shares?|neue|alte|aktien?|actions?|nouvelles?|anciennes?|nuov[ae]|azion[ei]|nuevas?|accion(?:es)?|nieuwe|aande(?:el|len)))*";
    private static final Pattern FOR = Pattern.compile(
            NUMBER + SHARES + "[ -]*(?:for|fur|pour|per|por|voor|ogni)(?: (?:every|each|je|ogni|cada))?[ -]*" + LAST);
    private static final Pattern INTO = Pattern.compile(NUMBER + SHARES + "[ -]+into[ -]+" + LAST);
    private static final Pattern COLON = Pattern.compile(NUMBER + "(?: ?[:/] ?|[ -](?:to|zu)[ -])" + LAST);
    private static final Pattern FACE_VALUE = Pattern.compile(
            MONEY + "?" + NUMBER + "[^\\d]{0,24}?\\b(?:to|auf|a|into) (?:face value )?(?:of )?" + MONEY + "?" + LAST);
    private static final Pattern OF_FACE_VALUE =
            Pattern.compile("face val|\\bfv\\b|par value|nominal|nennwert|\\br[se]\\b");
    private static final Pattern PERCENT = Pattern.compile(NUMBER + " ?(?:%|percent|per cent|pct)");
    private static final Pattern PRICE =
            Pattern.compile("(?:@|\\bat\\b|\\bzu\\b|\\bprice\\b)(?: an?)?(?: price)?(?: of)? ?" + MONEY + "?" + LAST
                    + "(?! ?(?:%|p\\b|pence|c\\b|cents?|for\\b))");
    private static final Pattern PREMIUM =
            Pattern.compile("\\b(?:premium|prem|prm)\\b\\.?(?: of)? ?" + MONEY + "?" + LAST);
    private static final Pattern CASH = Pattern.compile("(?:\\b(rs|re|inr|usd|eur|gbp|chf)\\.? ?|([$€£₹]) ?)" + LAST
            + "|" + NUMBER + " ?(usd|eur|gbp|chf|€|p\\b|pence|(?=per share))");

    private static final Pattern SPELLED = Pattern.compile("\\b(one|two|three|four|five|six|seven|eight|nine|ten)\\b");
    private static final List<String> NUMERALS =
            List.of("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

    private final String text;

    /** An amount of money. Its currency is as it was written, in lower case; empty if it was not. */
    public record Cash(double amount, String currency) {}

    public TermsText(String words) {
        text = SPELLED.matcher(Cells.folded(words).replaceAll("\\s+", " "))
                .replaceAll(found -> String.valueOf(NUMERALS.indexOf(found.group()) + 1));
    }

    /** Empty unless the words hold just one ratio. A face value that goes from 10 to 2 gives 10 for 2. */
    public Optional<RatioText> ratio(boolean ofSplit) {
        List<RatioText> found = new ArrayList<>();
        FOR.matcher(text)
                .results()
                .forEach(match -> found.add(new RatioText(number(match, 1), number(match, 2), true)));
        if (found.isEmpty() && ofSplit && OF_FACE_VALUE.matcher(text).find())
            FACE_VALUE
                    .matcher(text)
                    .results()
                    .forEach(match -> found.add(new RatioText(number(match, 1), number(match, 2), true)));
        if (found.isEmpty() && ofSplit)
            INTO.matcher(text)
                    .results()
                    .forEach(match -> found.add(new RatioText(number(match, 2), number(match, 1), true)));
        if (found.isEmpty())
            COLON.matcher(text)
                    .results()
                    .forEach(match -> found.add(new RatioText(number(match, 1), number(match, 2), false)));
        if (found.isEmpty() && !ofSplit)
            PERCENT.matcher(text).results().forEach(match -> found.add(new RatioText(number(match, 1), 100, true)));
        return only(found).filter(ratio -> ratio.fresh() > 0 && ratio.old() > 0);
    }

    /** As a fraction; NaN unless the words hold just one. */
    public double percentage() {
        return only(PERCENT.matcher(text)
                        .results()
                        .map(match -> number(match, 1) / 100)
                        .toList())
                .orElse(Double.NaN);
    }

    /** The subscription or offer price; NaN if there is none. */
    public double price() {
        return only(PRICE.matcher(text).results().map(match -> number(match, 1)).toList())
                .orElse(Double.NaN);
    }

    /** What the price exceeds the face value by; NaN if it is not given so. */
    public double premium() {
        return only(PREMIUM.matcher(text)
                        .results()
                        .map(match -> number(match, 1))
                        .toList())
                .orElse(text.matches(".*(\\bat|@) ?par\\b.*") ? 0 : Double.NaN);
    }

    /** Empty unless the words hold just one amount. */
    public Optional<Cash> cash() {
        List<MatchResult> found = CASH.matcher(text).results().toList();
        if (found.size() != 1) return Optional.empty();
        MatchResult match = found.get(0);
        return Optional.of(
                match.group(3) != null
                        ? new Cash(number(match, 3), match.group(match.group(1) != null ? 1 : 2))
                        : new Cash(number(match, 4), match.group(5)));
    }

    private static <T> Optional<T> only(List<T> found) {
        return found.stream().distinct().count() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static double number(MatchResult match, int group) {
        return Double.parseDouble(match.group(group).replace(',', '.'));
    }
}
