package org.plumbline.model.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.calendar.internal.Sessions;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;

/**
 * One instrument's closes and events, and from them its price on any day.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class History {
    private final Market market;
    private final Instrument instrument;
    private final Rules rules;
    private final Series closes;
    private final Series prices;
    private final Effect[] effects;
    private final int[] effectDays;
    private final Map<CorporateEvent, Problem> faults;

    /** The events as they are stored, by what they became where their ratio is per share of the cum-day. */
    private final Map<CorporateEvent, CorporateEvent> onCumBasis = new HashMap<>(0);

    private final List<Effect> capitalChanges;
    private final int[] changeDays;
    private final List<CorporateEvent> ignored = new ArrayList<>(0);
    private final @Nullable CorporateEvent removal;
    private final int removalDay;
    private final int lastClose;
    private final int firstClose;
    private final String id;
    private final String company;
    private final Map<String, Series> fundamentals = new ConcurrentHashMap<>(4);
    private volatile @Nullable Series withholding;

    /**
     * What guidelines differ in when they read prices.
     *
     * @param decimals places that closes are rounded to as they are read
     * @param dividendDisadvantage whether a rights issue's N counts
     * @param amended the rules that hold from later days
     */
    public record Rules(int decimals, boolean dividendDisadvantage, List<Map.Entry<Integer, Rules>> amended) {
        public static final Rules PLAIN = new Rules(Decimals.UNROUNDED, true);

        public Rules(int decimals, boolean dividendDisadvantage) {
            this(decimals, dividendDisadvantage, List.of());
        }

        /** These, and others from a day that is not before any earlier change. */
        public Rules from(int day, Rules later) {
            Rules last = on(Days.NEVER);
            return last.decimals == later.decimals && last.dividendDisadvantage == later.dividendDisadvantage
                    ? this
                    : new Rules(
                            decimals,
                            dividendDisadvantage,
                            Stream.concat(amended.stream(), Stream.of(Map.entry(day, later)))
                                    .toList());
        }

        private Rules on(int day) {
            Rules rules = this;
            for (Map.Entry<Integer, Rules> change : amended) {
                if (change.getKey() <= day) rules = change.getValue();
            }
            return rules;
        }
    }

    History(Market market, Instrument instrument, Rules rules, Series rawCloses) {
        this.market = market;
        this.instrument = instrument;
        this.rules = rules;
        List<CorporateEvent> events = new ArrayList<>(market.data().events(instrument.id()));
        events.sort(CorporateEvent.ORDER);
        removal = events.stream()
                .filter(event -> event.type().isRemoval())
                .findFirst()
                .orElse(null);
        removalDay = removal == null ? Days.NEVER : removal.day();
        Series read = rules.decimals() == Decimals.UNROUNDED && rules.amended().isEmpty()
                ? rawCloses
                : rawCloses.rounded(day -> rules.on(day).decimals());
        closes = isInsolvent() ? read : read.until(removalDay);

        List<Effect> resolved = new ArrayList<>(events.size());
        List<Series.Point> theoretical = new ArrayList<>(0);
        ExPrices exPrices = new ExPrices(market, instrument);
        List<Effect> changes = new ArrayList<>(0);
        Effect last = null;
        double multipleOfTheDay = 1;
        for (CorporateEvent stored : events) {
            if (stored.day() > removalDay) ignored.add(stored);
            if (stored.day() > removalDay || stored.type().isRemoval()) continue;
            multipleOfTheDay = last != null && last.day() == stored.day() ? multipleOfTheDay * last.shareMultiple() : 1;
            CorporateEvent event = perShareHeldNow(stored, multipleOfTheDay);
            int cum = closes.floor(event.day() - 1);
            double price = cum < 0 ? Double.NaN : closes.value(cum);
            if (cum >= 0 && last != null && last.day() > closes.day(cum)) price = last.after();
            last = exPrices.of(
                    event,
                    price,
                    instrument.unitOn(cum < 0 ? event.day() : closes.day(cum)),
                    rules.on(event.day()).dividendDisadvantage());
            resolved.add(last);
            if (!event.type().isDividend()) changes.add(last);
            boolean closedThatDay = cum + 1 < closes.size() && closes.day(cum + 1) == event.day();
            if (cum >= 0 && !closedThatDay)
                theoretical.add(new Series.Point(event.day(), last.after(), event.source()));
        }
        faults = exPrices.faults;
        capitalChanges = List.copyOf(changes);
        changeDays = new int[changes.size()];
        Arrays.setAll(changeDays, at -> changes.get(at).day());
        effects = resolved.toArray(Effect[]::new);
        effectDays = new int[effects.length];
        Arrays.setAll(effectDays, at -> effects[at].day());
        prices = closes.with(theoretical);
        lastClose = closes.lastDay();
        firstClose = closes.isEmpty() ? Days.NEVER : closes.day(0);
        id = instrument.id();
        company = instrument.attribute("company");
    }

    /** A ratio on the cum basis is divided by the share multiple of its day's earlier events. */
    private CorporateEvent perShareHeldNow(CorporateEvent stored, double multiple) {
        if (multiple == 1 || !market.data().details(instrument.id(), stored).onCumBasis()) return stored;
        CorporateEvent converted = stored.withRatio(stored.ratio() / multiple);
        onCumBasis.put(converted, stored);
        return converted;
    }

    /** An effect's event as it is stored. Only a ratio on the cum basis differs from the effect's own. */
    public CorporateEvent stated(Effect effect) {
        return onCumBasis.getOrDefault(effect.event(), effect.event());
    }

    /** This history with more closes: an administrator's estimates, or a spun-off share's first worth. */
    public History with(List<Series.Point> added) {
        return new History(market, instrument, rules, closes.with(added));
    }

    public Instrument instrument() {
        return instrument;
    }

    /** With the attributes of a day, in the unit of that day's price. */
    public Instrument instrumentOn(int day) {
        if (instrument.changes().isEmpty()) return instrument;
        return new Instrument(id, unitOn(day), instrument.on(day).attributes(), instrument.source());
    }

    /** The unit of a day's price: that of the close's own date, also when it is carried. */
    public Unit unitOn(int day) {
        return instrument.changes().isEmpty() ? instrument.unit() : instrument.unitOn(closedOn(day));
    }

    /** The day of the first close after a day that is in another unit than that day's price; {@link Days#NEVER} if none is. */
    public int requotedAfter(int day) {
        for (Instrument.Change change : instrument.changes()) {
            int first = closes.floor(change.day() - 1) + 1;
            if (first < closes.size()
                    && closes.day(first) > day
                    && !unitOn(closes.day(first)).equals(unitOn(day))) return closes.day(first);
        }
        return Days.NEVER;
    }

    /** What takes one day's price into the unit of a later day's, at the fixing of each change; NaN if one is missing. */
    public double unitFactor(int from, int to) {
        double factor = 1;
        for (Instrument.Change change : instrument.changes()) {
            if (change.day() > closedOn(from) && change.day() <= closedOn(to))
                factor *= market.conversion(instrument.unitOn(change.day() - 1), instrument.unitOn(change.day()))
                        .find(change.day());
        }
        return factor;
    }

    /** One day's price, made ex for the events up to a later day and taken into that day's unit. */
    public double madeEx(int from, int to) {
        double price = prices.valueOn(from) * unitFactor(from, to);
        for (int at = firstEffectAfter(from); effectDay(at) <= to; at++)
            price *= effects[at].after() / effects[at].before();
        return price;
    }

    /** The n-th session of its exchange after a day. Without a calendar every weekday is one. */
    public int sessionAfter(int day, int n) {
        int session = day;
        for (int left = n; left > 0; ) {
            if (hasSession(++session)) left--;
        }
        return session;
    }

    public String id() {
        return id;
    }

    public String company() {
        return company;
    }

    public String companyOn(int day) {
        return instrument.changes().isEmpty() ? company : instrument.on(day).attribute("company");
    }

    /** The closes that count: none after a removal, unless it is an insolvency. */
    public Series closes() {
        return closes;
    }

    /** The closes, and the theoretical ex-price on each ex-date that has no close. */
    public Series prices() {
        return prices;
    }

    public int lastClose() {
        return lastClose;
    }

    public Effect effect(int at) {
        return effects[at];
    }

    /** {@link Effect#problem} as data, without the source that leads it. Empty for an effect that can be used. */
    public Optional<Problem> faultOf(Effect effect) {
        return effect.problem() == null ? Optional.empty() : Optional.ofNullable(faults.get(effect.event()));
    }

    /** {@link Days#NEVER} past the last. */
    public int effectDay(int at) {
        return at < effectDays.length ? effectDays[at] : Days.NEVER;
    }

    /** The position of the first effect with an ex-date after the day. */
    public int firstEffectAfter(int day) {
        int at = Arrays.binarySearch(effectDays, day + 1);
        if (at < 0) return -at - 1;
        while (at > 0 && effectDays[at - 1] > day) at--;
        return at;
    }

    /** The effects other than cash dividends with an ex-date in (after, until]. */
    public List<Effect> capitalChanges(int after, int until) {
        int from = 0;
        while (from < changeDays.length && changeDays[from] <= after) from++;
        int to = from;
        while (to < changeDays.length && changeDays[to] <= until) to++;
        return from == to ? List.of() : capitalChanges.subList(from, to);
    }

    /** Events dated after the removal. */
    public List<CorporateEvent> ignoredEvents() {
        return Collections.unmodifiableList(ignored);
    }

    public Optional<CorporateEvent> removal() {
        return Optional.ofNullable(removal);
    }

    /** {@link Days#NEVER} when there is no removal. */
    public int removalDay() {
        return removalDay;
    }

    public boolean isInsolvent() {
        return removal != null && removal.type() == EventType.INSOLVENCY;
    }

    public boolean hasPrice(int day) {
        return firstClose <= day;
    }

    /** The price in the listing unit, or NaN before the first close. */
    public double priceOn(int day) {
        if (day >= removalDay && isInsolvent() && isWorthless(day)) return 0;
        int at = prices.floor(day);
        if (at < 0) return Double.NaN;
        int close = prices == closes ? at : closes.floor(day);
        if (closes.day(close) < prices.day(at)) {
            for (int e = firstEffectAfter(closes.day(close)); effectDay(e) <= day; e++) effects[e].usable();
        }
        return prices.value(at);
    }

    /**
     * Adds the value of some shares on each of the days to its sum, from a position on.
     *
     * @return the most calendar days by which a price was carried
     */
    public int addValues(double shares, int[] days, int from, double[] sums) {
        if (!isInsolvent()) return prices.addMultiple(shares, days, from, sums);
        for (int at = from; at < days.length; at++)
            sums[at] += days[at] >= removalDay && isWorthless(days[at]) ? 0 : shares * prices.valueOn(days[at]);
        return Integer.MAX_VALUE;
    }

    /** A field of its fundamentals. Selections ask for the same ones again and again. */
    public Series fundamental(String field) {
        Series known = fundamentals.get(field);
        return known != null
                ? known
                : fundamentals.computeIfAbsent(field, name -> market.data().fundamental(id, name));
    }

    /**
     * The fraction withheld from its dividends on a day. It is never assumed to be 0.
     *
     * @throws Refusal when no rate is on file
     */
    public double withholding(int day) {
        Instrument payer = instrument.on(day);
        Series rates = withholding;
        if (rates == null || !instrument.changes().isEmpty()) {
            rates = market.data().withholding(payer.country());
            withholding = rates;
        }
        double percent = rates.valueOn(day);
        if (!Double.isNaN(percent)) return percent / 100;
        Problem missing = payer.country().isEmpty()
                ? Problem.of(Fault.MISSING_DATA, "it has no country.")
                        .advise("Import an instruments file with its country.")
                : Problem.of(Fault.MISSING_DATA, "there is none for {country}.", payer.country())
                        .advise("Import a withholding file with that country's rate.");
        throw missing.after(
                        "the dividends of {instrument} need a withholding rate on {date}, but ",
                        Term.instrument(id),
                        Days.date(day))
                .at(place -> place.subject(id))
                .offer(Remedy.Action.IMPORT)
                .refusal();
    }

    /** Whether the day's price is an earlier day's close. */
    public boolean isCarried(int day) {
        int close = closes.floor(day);
        return close >= 0 && closes.day(close) != day && !(day >= removalDay && isInsolvent() && isWorthless(day));
    }

    /** Why the day's price is not that day's close; empty when it is. */
    public String carriedNote(int day) {
        int close = closes.floor(day);
        if (close < 0 || closes.day(close) == day) return "";
        if (day >= removalDay && isInsolvent() && isWorthless(day)) return "insolvent, with no close: worth 0";
        String carried = "carried from " + Days.text(closes.day(close));
        if (day > removalDay && !isInsolvent()) return carried + ", held since its removal";
        return prices.day(prices.floor(day)) > closes.day(close) ? carried + ", made ex" : carried;
    }

    /** An insolvent share is worth 0 after a session of its exchange without a close. */
    private boolean isWorthless(int day) {
        for (int session = day; session >= removalDay && closes.indexOf(session) < 0; session--) {
            if (sessions(session).countsForInsolvency(session)) return true;
        }
        return false;
    }

    /** The sessions of the exchange that lists it on a day. */
    public Sessions sessions(int day) {
        return new Sessions(market.data().calendars(), instrument.on(day).attribute("exchange"));
    }

    private boolean hasSession(int day) {
        return sessions(day).isOpen(day);
    }

    private int closedOn(int day) {
        int at = closes.floor(day);
        return at < 0 ? day : closes.day(at);
    }
}
