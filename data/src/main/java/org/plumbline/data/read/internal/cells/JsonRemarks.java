package org.plumbline.data.read.internal.cells;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** What a reply says beside its data: that a request failed, that more pages follow, or that its prices are not daily or as traded. */
final class JsonRemarks {
    private static final Pattern MESSAGE =
            Pattern.compile("error|errormessage|errormsg|note|information|message|msg|detail|info|description");
    private static final Pattern FAILURE = Pattern.compile("errors?|errormessage|quandlerror");
    private static final Pattern NEXT =
            Pattern.compile("next(url|page|pagetoken|pageurl|cursor|cursorid|link)?|hasmore");

    /** Such a bar is dated by its first day, and closes on its last. */
    private static final Pattern LONG_BAR = Pattern.compile("\\d+(wk|week|mo|month)|5d");

    /** Alpha Vantage dates such bars by their last day. */
    private static final Pattern PERIOD_ENDS = Pattern.compile("(?i).*\\b(weekly|monthly)\\b.*");

    private final Set<String> failures = new LinkedHashSet<>();
    private String message = "";
    private String interval = "";
    private boolean paged;
    private boolean adjusted;
    private double total;

    /** Takes an object that stands around or beside the records. */
    void hear(Json object) {
        boolean failed = object.get("status").text().equalsIgnoreCase("error")
                || object.get("success").text().equals("false");
        for (int at = 0; at < object.keys().size(); at++) {
            String key = JsonFields.bare(object.keys().get(at));
            Json value = object.get(at);
            boolean isSet = !value.text().matches("|false|0");
            if (FAILURE.matcher(key).matches()
                    || (failed && MESSAGE.matcher(key).matches())) words(value).ifPresent(failures::add);
            if (message.isEmpty()
                    && key.matches("note|information|message|detail")
                    && object.keys().size() <= 3
                    && object.holdsOnly(Json::isPlain)) message = value.text();
            paged |= isSet && NEXT.matcher(key).matches();
            adjusted |= key.equals("adjusted") && value.text().equals("true");
            if (key.matches("interval|datagranularity")
                    && LONG_BAR.matcher(value.text()).matches()) interval = value.text();
            if (key.matches("total|count")
                    && Cells.isNumber(value.cell())
                    && object.keys().contains("limit")) total = Math.max(total, Cells.value(value.cell()));
        }
        // The Moscow Exchange's cursor.
        int all =
                object.get("columns").items().stream().map(Json::text).toList().indexOf("TOTAL");
        String count = object.get("data").get(0).get(all).cell();
        if (object.get("columns").get(all + 1).text().equals("PAGESIZE") && Cells.isNumber(count))
            total = Math.max(total, Cells.value(count));
        if (YahooChart.isOne(object)) hear(object.get("meta"));
    }

    /** For a reply with no table. */
    void refuseIfFailed(InputFile file) {
        String said = failures.stream().findFirst().orElse(message);
        if (!said.isEmpty())
            throw Problem.of(
                            Fault.INVALID,
                            "{file} holds no data, only the vendor's message {message}.",
                            file.place(),
                            quoted(said))
                    .advise("Settle that with the vendor, and download it again.")
                    .refusal();
    }

    void addTo(Records table, String path, InputFile file) {
        String span = interval.isEmpty() ? LongBars.span(table) : interval;
        boolean closes = table.has("close") || table.has("Close") || table.has("rate");
        if (closes && !span.isEmpty())
            throw Problem.of(
                            Fault.INVALID,
                            "{file} has bars of {interval}, whose closes are not those of the days that they are dated by.",
                            file.place(),
                            span)
                    .advise("Download daily bars.")
                    .refusal();
        if (closes && PERIOD_ENDS.matcher(path).matches()) {
            table.drop("volume", "dividend amount");
            table.warn(Problem.of(
                            Fault.PASSED_OVER,
                            "only the closes of its weeks or months were read, since their volumes and dividends are no single day's.")
                    .advise("Download daily bars for the rest."));
        }
        if (paged || total > table.entries().size())
            table.warn(Problem.of(Fault.ASSUMED, "this is one page of a longer reply.")
                    .advise("Download the other pages, and import them too."));
        if (adjusted && table.has("close"))
            table.warn(Problem.of(
                            Fault.ASSUMED,
                            "the reply says that its prices are adjusted. If there was a split in its span or since, these are not the closes as traded.")
                    .advise("Ask for them with adjusted=false."));
        failures.stream()
                .limit(5)
                .forEach(failure -> table.warn(
                        Problem.of(Fault.PASSED_OVER, "a part of the request failed: {message}.", quoted(failure))
                                .advise("Check that nothing is missing.")));
    }

    /** The longest text in a value, which in an error is its explanation. */
    private static Optional<String> words(Json value) {
        if (value.isPlain()) return Optional.of(value.text()).filter(text -> !text.matches("|false|0"));
        return value.items().stream()
                .flatMap(item -> words(item).stream())
                .max(Comparator.comparingInt(String::length));
    }

    private static String quoted(String text) {
        String line = text.replaceAll("\\p{Cntrl}+", " ");
        return '"' + (line.length() > 200 ? line.substring(0, 197) + "..." : line) + '"';
    }
}
