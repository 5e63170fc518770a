package org.plumbline.data.read.internal.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Lays Yahoo's chart reply out as its CSV files are, so that its closes are known to be adjusted for splits. */
final class YahooChart {
    private YahooChart() {}

    static boolean isOne(Json object) {
        return object.get("meta").isObject()
                && object.get("indicators").get("quote").isList();
    }

    static void read(Json chart, Records table, String fileName) {
        Json stamps = chart.get("timestamp");
        Json quote = chart.get("indicators").get("quote").get(0);
        Map<String, Json> columns = new LinkedHashMap<>();
        for (String field : List.of("Open", "High", "Low", "Close", "Volume"))
            columns.put(field, quote.get(field.toLowerCase(Locale.ROOT)));
        columns.put("Adj Close", chart.get("indicators").get("adjclose").get(0).get("adjclose"));
        columns.values().removeIf(column -> !column.isList());
        JsonTables.requireOneLength(
                Stream.concat(Stream.of(stamps), columns.values().stream()).toList(), fileName);
        Json meta = chart.get("meta");
        Map<String, Records.Entry> days = new HashMap<>();
        for (int at = 0; at < stamps.items().size(); at++) {
            Records.Entry day = add(table, stamps.get(at), meta);
            days.put(day.get("Date"), day);
            for (Map.Entry<String, Json> column : columns.entrySet()) {
                Json value = column.getValue().get(at);
                day.set(column.getKey(), value.cell(), value.line());
            }
        }
        for (String kind : List.of("dividends", "splits")) {
            for (Json event : chart.get("events").get(kind).items()) {
                Records.Entry day = days.computeIfAbsent(
                        date(event.get("date"), meta), missing -> add(table, event.get("date"), meta));
                if (kind.equals("splits"))
                    day.set(
                            "Stock Splits",
                            event.get("numerator").text() + " for "
                                    + event.get("denominator").text(),
                            event.line());
                else
                    day.set(
                            "Dividends",
                            sum(day.get("Dividends"), event.get("amount").cell()),
                            event.line());
            }
        }
        if (meta.get("symbol").text().endsWith("=X")) table.rename("Close", "close");
        else if (!table.has("Stock Splits"))
            table.warn(Problem.of(
                            Fault.ASSUMED,
                            "Yahoo's closes are adjusted for splits, and this reply lists none. If there was one in its span or since, these are not the closes as traded.")
                    .advise("Ask for the chart up to today, with events=div,splits."));
    }

    private static Records.Entry add(Records table, Json stamp, Json meta) {
        return table.add(stamp.line())
                .set("Date", date(stamp, meta))
                .set("symbol", meta.get("symbol").cell())
                .set("currency", meta.get("currency").cell());
    }

    /** Two dividends of one day are paid together. */
    private static String sum(String earlier, String amount) {
        return Cells.isNumber(earlier) && Cells.isNumber(amount)
                ? Cells.number(new BigDecimal(Cells.text(earlier))
                        .add(new BigDecimal(Cells.text(amount)), MathContext.DECIMAL64)
                        .toString())
                : amount;
    }

    /** The day where the instrument trades. Without a zone the stamp stays, and its day is settled as any other's is. */
    private static String date(Json stamp, Json meta) {
        try {
            String named = meta.get("exchangeTimezoneName").text();
            ZoneId zone = named.isEmpty()
                    ? ZoneOffset.ofTotalSeconds(
                            Integer.parseInt(meta.get("gmtoffset").text()))
                    : ZoneId.of(named);
            return LocalDate.ofInstant(Instant.ofEpochSecond(Long.parseLong(stamp.text())), zone)
                    .toString();
        } catch (DateTimeException | NumberFormatException unclear) {
            return stamp.cell();
        }
    }
}
