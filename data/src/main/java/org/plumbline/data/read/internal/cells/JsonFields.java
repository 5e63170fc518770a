package org.plumbline.data.read.internal.cells;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.plumbline.data.facts.internal.CurrencyCodes;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Gives the fields of JSON replies the names and forms that the columns of a CSV file have. */
final class JsonFields {
    /** Alpha Vantage numbers its keys, as in "4. close". */
    private static final Pattern NUMBERED = Pattern.compile("^\\d{1,2}[a-z]?\\. ");

    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");
    private static final Pattern METADATA = Pattern.compile("meta|metadata|header|info|query|params|parameters");
    private static final Pattern ID = Pattern.compile("id|symbol|ticker|isin|ric|instrument|security|pair");
    private static final Pattern DATE = Pattern.compile("t|d|day|datum|time|timestamp|datetime|.*date(utc)?");

    /** By the field that a key beside a table gives to its records. */
    private static final Map<String, Pattern> DESCRIBING = new TreeMap<>(Map.of(
            "id",
            Pattern.compile("symbol|ticker|isin|ric|instrument|security|datasetcode|seriesid"),
            "currency",
            Pattern.compile("currency|ccy"),
            "base",
            Pattern.compile("base|basecode|basecurrency|fromsymbol|source|from"),
            "quote",
            Pattern.compile("quote|quotecurrency|tosymbol|to|target"),
            "date",
            Pattern.compile("date|effectivedate|asof|asofdate|tradedate|rebalancedate"),
            "index",
            Pattern.compile("index"),
            "pair",
            Pattern.compile("pair|currencypair"),
            "unit",
            Pattern.compile("units?|scale|multiplier|nominal"),
            "price scale",
            Pattern.compile("price(scale|multiplier|factor|divisor)")));

    private static final Map<String, String> BAR = Map.of(
            "o", "open", "h", "high", "l", "low", "c", "close", "v", "volume", "vw", "vwap", "n", "trades", "T",
            "ticker", "t", "date");

    private static final Pattern WRITTEN_DATE = Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}([T ].*)?");
    private static final Pattern OF_A_SPLIT = Pattern.compile(
            "id|symbol|ticker|label|.*date|split|splitfactor|splitratio|numerator|denominator|fromfactor|tofactor");
    private static final Pattern SPLIT_IN_WORDS = Pattern.compile("([\\d.]+)-for-([\\d.]+) (reverse )?split");
    private static final Pattern EVENT_DATE = Pattern.compile("(ex|payment|record|declaration)date");
    private static final Pattern EPOCH = Pattern.compile("-?\\d{9,18}|1\\d{18}");
    private static final Pattern PAIR = Pattern.compile("C:[A-Z]{6}|[A-Z]{3}/[A-Z]{3}|[A-Z]{6}=X|[A-Z]{3}=X");
    private static final Pattern HASH = Pattern.compile("[\\p{XDigit}-]{24,}");

    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

    private JsonFields() {}

    static String bare(String key) {
        return PUNCTUATION
                .matcher(NUMBERED.matcher(key).replaceFirst("").toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** Adds what an object, or the metadata in it, says of the records within it. */
    static Map<String, String> described(Json object, Map<String, String> around) {
        Map<String, String> fields = new LinkedHashMap<>(around);
        for (int at = 0; at < object.keys().size(); at++) {
            String key = bare(object.keys().get(at));
            Json value = object.get(at);
            if (value.isObject() && METADATA.matcher(key).matches()) fields.putAll(described(value, Map.of()));
            if (Cells.isNoValue(value.cell())) continue;
            DESCRIBING.forEach((field, keys) -> {
                if (keys.matcher(key).matches() && fits(field, value.text())) fields.put(field, value.cell());
            });
        }
        // A request's id is long, and a database's is a number.
        if (object.get("id").cell().matches("[A-Z^][\\w .:/=-]{0,19}"))
            fields.putIfAbsent("id", object.get("id").cell());
        for (String stamp : List.of("timestamp", "time_last_update_unix"))
            if (fields.containsKey("base") && !object.get(stamp).cell().isEmpty())
                fields.putIfAbsent("date", object.get(stamp).cell());
        // Rates may be for several units of the base.
        String amount = object.get("amount").cell();
        if ((fields.containsKey("base") || object.keys().contains("rates"))
                && !amount.isEmpty()
                && fits("unit", Cells.text(amount))) fields.put("unit", amount);
        // The National Bank of Poland gives zlotys for one unit of the currency, and names the zloty nowhere.
        if (object.get("no").text().contains("/NBP/")
                || object.get("rates").get(0).get("no").text().contains("/NBP/")) {
            fields.remove("currency");
            fields.put("quote", "PLN");
            if (!object.get("code").cell().isEmpty())
                fields.put("code", object.get("code").cell());
        }
        return fields;
    }

    static boolean isCurrency(String text) {
        return CurrencyCodes.has(text.toUpperCase(Locale.ROOT));
    }

    private static boolean fits(String field, String text) {
        return switch (field) {
            case "base", "quote" -> isCurrency(text);
            // FRED calls values that it has not transformed "lin".
            case "unit", "price scale" -> !text.matches("lin|1(\\.0+)?");
            default -> true;
        };
    }

    /** Whether a record has a field of its own that makes the one from around it needless. */
    static boolean has(Json record, String field) {
        for (int at = 0; at < record.keys().size(); at++) {
            String name = bare(record.keys().get(at));
            boolean same = switch (field) {
                case "id" -> ID.matcher(name).matches();
                case "date" ->
                    (DATE.matcher(name).matches()
                                    || WRITTEN_DATE
                                            .matcher(record.get(at).cell())
                                            .matches())
                            && !name.matches("(pay|payment|record|declaration)date");
                default -> name.equals(field);
            };
            if (same) return true;
        }
        return false;
    }

    static void settle(Records table, String path) {
        table.fields()
                .forEach(field -> table.rename(field, NUMBERED.matcher(field).replaceFirst("")));
        boolean bars = table.has("t", "o", "c");
        boolean wholeMarket = bars && table.has("T");
        if (bars) BAR.forEach(table::rename);
        settleQuotes(table);
        settleMoney(table);
        if (table.has("d") && !table.has("date")) table.rename("d", "date");
        if (table.all("index", Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|\\d{12,13}"))) table.rename("index", "date");
        for (String field : table.fields()) {
            if (DATE.matcher(bare(field)).matches())
                table.fill(
                        field,
                        entry -> date(
                                entry.get(field),
                                bars || EVENT_DATE.matcher(bare(field)).matches(),
                                wholeMarket));
            // The Bank of Canada's series.
            if (field.matches("FX[A-Z]{3}CAD")) table.rename(field, field.substring(2, 5) + "/CAD");
        }
        if (table.fields().stream().noneMatch(field -> bare(field).contains("date"))) table.rename("time", "date");
        // FRED's days on which a value was known are not the days that it is for.
        table.drop("realtime_start", "realtime_end");
        if (idIsOfTheRecord(table)) table.rename("id", "event_id");
        // FMP's columns would pass for Yahoo's.
        if (table.has("adjClose", "changeOverTime")) {
            table.rename("adjClose", "adjusted close");
            table.warn(
                    Problem.of(
                            Fault.ASSUMED,
                            "FMP's closes may be adjusted for splits. If there was one in this span or since, check that they are as traded."));
        }
        settleEvents(table, path);
        settleRates(table);
    }

    /** Replies of one record: Polygon's open and close, and Alpha Vantage's latest quote and rate. */
    private static void settleQuotes(Records table) {
        if (table.has("open", "close") && !table.has("to") && table.all("from", WRITTEN_DATE))
            table.rename("from", "date");
        if (!table.has("latest trading day") && !table.has("Last Refreshed", "Exchange Rate")) return;
        Map.of(
                        "latest trading day", "date",
                        "Last Refreshed", "date",
                        "From_Currency Code", "base",
                        "To_Currency Code", "quote")
                .forEach(table::rename);
        table.drop("From_Currency Name", "To_Currency Name");
        table.warn(Problem.of(Fault.ASSUMED, "this is the latest quote, which is no close while the market is open.")
                .advise("Check when it was fetched."));
    }

    /** An amount that comes with its currency, as in "amount": {"value": 12.5, "currency": "GBp"}. */
    private static void settleMoney(Records table) {
        for (String field : List.of("close", "price", "nav", "amount", "dividend")) {
            String number = table.has(field + ".value") ? field + ".value" : field + ".amount";
            String currency = field + ".currency";
            if (!table.has(number, currency) || table.has(field)) continue;
            table.rename(number, field);
            table.fill("currency", entry -> entry.get(entry.get(currency).isEmpty() ? "currency" : currency));
            table.drop(currency);
            return;
        }
    }

    /** Beside a ticker, an id is often no instrument's: Polygon's is the event's, and a database numbers its rows. */
    private static boolean idIsOfTheRecord(Records table) {
        String ticker = table.has("ticker") ? "ticker" : "symbol";
        if (!table.has("id", ticker)) return false;
        if (table.has("execution_date") || table.has("cash_amount") || table.all("id", HASH)) return true;
        ToLongFunction<Function<Records.Entry, String>> distinct =
                cell -> table.entries().stream().map(cell).distinct().count();
        return table.all("id", Pattern.compile("\\d+"))
                && distinct.applyAsLong(entry -> entry.get("id"))
                        == table.entries().size()
                && distinct.applyAsLong(entry -> entry.get(ticker))
                        < distinct.applyAsLong(entry -> entry.get(ticker) + " " + entry.get("date"));
    }

    /** A vendor's list of splits or dividends says what it is by the request, and hardly by its fields. */
    private static void settleEvents(Records table, String path) {
        if (table.has("value", "unadjustedValue", "paymentDate")) {
            table.rename("value", "adjusted dividend");
            table.rename("unadjustedValue", "dividend");
        }
        // Tiingo's codes.
        if (table.has("splitStatus"))
            table.fill("splitStatus", entry -> switch (entry.get("splitStatus")) {
                case "a" -> "active";
                case "c" -> "cancelled";
                default -> entry.get("splitStatus");
            });
        // Twelve Data's factors run the other way than other vendors' of the same names, and its words leave no doubt.
        if (table.has("from_factor", "to_factor") && table.all("description", SPLIT_IN_WORDS)) {
            table.fill(
                    "split ratio",
                    entry -> SPLIT_IN_WORDS.matcher(entry.get("description")).replaceFirst("$1 for $2"));
            table.drop("from_factor", "to_factor", "ratio", "description", "currency");
        }
        // Alpaca's.
        if (table.has("new_rate", "old_rate", "ex_date") && path.matches("(.*\\.)?(forward|reverse)_splits"))
            table.fill("action", entry -> "split");
        if (!table.fields().stream().map(JsonFields::bare).allMatch(OF_A_SPLIT.asMatchPredicate())) return;
        List.of("split_factor", "splitFactor", "split").forEach(field -> table.rename(field, "split ratio"));
        if (table.has("split ratio") || table.has("numerator", "denominator") || table.has("fromFactor", "toFactor"))
            table.fill("action", entry -> "split");
    }

    private static void settleRates(Records table) {
        if (table.has("quote", "code", "mid")) {
            table.drop("currency", "no");
            table.rename("code", "base");
            table.rename("mid", "rate");
        }
        for (String field : List.of("id", "ticker", "symbol")) {
            if (!table.has(field)
                    || table.has("pair")
                    || !table.entries().stream().allMatch(entry -> isPair(entry.get(field)))) continue;
            // Yahoo leaves the dollar out of JPY=X.
            table.fill(field, entry -> entry.get(field).replaceFirst("^C:", "").replaceFirst("^(?=[A-Z]{3}=X)", "USD"));
            table.rename(field, "pair");
            table.drop("currency");
        }
        if (table.has("pair") || table.has("base", "quote")) table.rename("close", "rate");
    }

    private static boolean isPair(String id) {
        return PAIR.matcher(id).matches()
                || (id.length() == 6 && CurrencyCodes.has(id.substring(0, 3)) && CurrencyCodes.has(id.substring(3)));
    }

    /**
     * A count since 1970 becomes a time stamp in UTC, whose day is settled as any other's is. Daily bars and events of American
     * shares begin at midnight in New York, and those of the whole market end at its close.
     */
    private static String date(String cell, boolean bars, boolean wholeMarket) {
        String text = Cells.text(cell);
        Instant instant;
        if (EPOCH.matcher(text).matches()) instant = instant(Long.parseLong(text));
        else if (bars && text.matches("\\d{4}-\\d\\d-\\d\\dT0[45]:00:00(\\.0+)?Z")) return text.substring(0, 10);
        else return cell;
        LocalDateTime utc = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        LocalDateTime local = LocalDateTime.ofInstant(instant, NEW_YORK);
        if (utc.toLocalTime().equals(LocalTime.MIDNIGHT))
            return utc.toLocalDate().toString();
        boolean american =
                bars && (local.toLocalTime().equals(LocalTime.MIDNIGHT) || (wholeMarket && local.getHour() == 16));
        return american ? local.toLocalDate().toString() : instant.toString();
    }

    /** Seconds, or their thousandths and so on: only one of them gives a year before 2100 and after the first weeks of 1970. */
    private static Instant instant(long count) {
        long seconds = count;
        while (Math.abs(seconds) > 4_102_444_800L) seconds /= 1000;
        return Instant.ofEpochSecond(seconds);
    }
}
