package org.plumbline.model.selection;

import java.util.List;
import java.util.Map;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Statistics;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;
import org.plumbline.model.selection.internal.Screened;

/**
 * One instrument's figures on a selection day: derived from its history, or else supplied. Missing ones are NaN.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Figures {
    /** The figures that are derived unless the user supplies them for the day. */
    public static final List<String> DERIVED = List.of(
            "price",
            "market_cap_usd",
            "float_cap_usd",
            "adv_1m_usd",
            "adv_3m_usd",
            "adv_6m_usd",
            "volatility_90d",
            "volatility_3m",
            "volatility_1y",
            "rsi_30d",
            "dividend_yield",
            "indicated_yield");

    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("market_cap_usd", "market value in USD"),
            Map.entry("float_cap_usd", "free-float value in USD"),
            Map.entry("adv_1m_usd", "daily trading in USD, 1 month"),
            Map.entry("adv_3m_usd", "daily trading in USD, 3 months"),
            Map.entry("adv_6m_usd", "daily trading in USD, 6 months"),
            Map.entry("volatility_90d", "volatility, 90 days"),
            Map.entry("volatility_3m", "volatility, 3 months"),
            Map.entry("volatility_1y", "volatility, 1 year"),
            Map.entry("rsi_30d", "relative strength, 30 days"),
            Map.entry("float_shares", "free-float shares"),
            Map.entry("roe", "return on equity"),
            Map.entry("roa", "return on assets"),
            Map.entry("eps", "earnings per share"),
            Map.entry("ev_to_ebitda", "EV to EBITDA"),
            Map.entry("reit", "REIT"));

    private static final Unit USD = new Unit("USD");

    private final Market market;
    private final SelectionRules rules;
    private final History history;
    private final int day;

    public Figures(Market market, SelectionRules rules, History history, int day) {
        this.market = market;
        this.rules = rules;
        this.history = history;
        this.day = day;
    }

    /** Whether a name is that of a figure which Plumbline derives or has words for. */
    public static boolean isWellKnown(String name) {
        return DERIVED.contains(name) || LABELS.containsKey(name);
    }

    /** A figure's name for a reader. */
    public static String label(String name) {
        return LABELS.getOrDefault(name, name.replace('_', ' '));
    }

    /** Applies a screen, with the members' bound if the instrument is one. */
    public Screened test(SelectionRules.Screen screen, boolean member) {
        Candidate candidate = new Candidate(history, this, false);
        candidate.member = member;
        return Screens.test(screen, candidate);
    }

    /** The instrument with the attributes of the selection day. */
    Instrument instrument() {
        return history.instrument().on(day);
    }

    double number(String name) {
        Series supplied = history.fundamental(name);
        int latest = supplied.floor(day);
        if (latest >= 0 && supplied.day(latest) == day) return supplied.value(latest);
        return switch (name) {
            case "price" -> history.priceOn(day);
            case "shares_outstanding", "float_shares" -> shares(name, day);
            case "market_cap_usd" -> inDollars(shares("shares_outstanding", day) * history.priceOn(day), day);
            case "float_cap_usd" -> inDollars(shares("float_shares", day) * history.priceOn(day), day);
            case "adv_1m_usd" -> valueTraded(1);
            case "adv_3m_usd" -> valueTraded(3);
            case "adv_6m_usd" -> valueTraded(6);
            case "volatility_90d" -> volatility(history.closes().floor(day) - 90);
            case "volatility_3m" -> volatility(history.closes().floor(Days.minusMonths(day, 3)));
            case "volatility_1y" -> volatility(history.closes().floor(Days.minusMonths(day, 12)));
            case "rsi_30d" -> relativeStrength();
            case "dividend_yield" -> dividendYield();
            case "indicated_yield" -> indicatedYield();
            default -> latest < 0 ? Double.NaN : supplied.value(latest);
        };
    }

    /** An attribute, a flag or another field as text; empty when missing. */
    public String text(String name) {
        Series supplied = history.fundamental(name);
        int at = supplied.floor(day);
        if (at >= 0) return supplied.text(at).isEmpty() ? Decimals.plain(supplied.value(at)) : supplied.text(at);
        if (DERIVED.contains(name)) return Decimals.plain(number(name));
        return name.equals("industry_group")
                ? rules.industryGroup(instrument())
                : instrument().attribute(name);
    }

    /** A share count as known on the selection day, carried through the events up to another day. Buy-backs do not count. */
    double shares(String field, int until) {
        Series counts = history.fundamental(field);
        int at = counts.floor(day);
        if (at < 0) return Double.NaN;
        double shares = counts.value(at);
        for (Effect effect : history.capitalChanges(counts.day(at), until)) {
            if (effect.type() != EventType.BUYBACK) shares *= effect.shareMultiple();
        }
        return shares;
    }

    /** The last regular dividend with an ex-date up to a day, made comparable with today's shares. */
    double lastDividend(int until) {
        int at = regularDividendBefore(history.firstEffectAfter(until));
        return at < 0 ? Double.NaN : comparableDividend(at);
    }

    private double inDollars(double amount, int on) {
        return Double.isNaN(amount)
                ? amount
                : amount * market.conversion(history.unitOn(on), USD).on(on);
    }

    /** The mean daily value traded in USD. Close and volume are of one day, so neither is adjusted. Days without a volume are left out. */
    private double valueTraded(int months) {
        Series closes = history.closes();
        Series volumes = market.data().volumes(history.id());
        Conversion toDollars = market.conversion(history.unitOn(day), USD);
        boolean changes = !history.instrument().changes().isEmpty();
        double sum = 0;
        int rows = 0;
        int last = closes.floor(day);
        int traded = -1;
        for (int at = closes.floor(Days.minusMonths(day, months)) + 1; at <= last; at++) {
            boolean follows = traded + 1 < volumes.size() && volumes.day(traded + 1) == closes.day(at);
            traded = follows ? traded + 1 : volumes.indexOf(closes.day(at));
            if (traded < 0) continue;
            if (changes) toDollars = market.conversion(history.unitOn(closes.day(at)), USD);
            sum += closes.value(at) * volumes.value(traded) * toDollars.on(closes.day(at));
            rows++;
        }
        return rows == 0 ? Double.NaN : sum / rows;
    }

    private double volatility(int firstRow) {
        double[] closes = comparableCloses(firstRow);
        if (closes.length < 3) return Double.NaN;
        double[] returns = new double[closes.length - 1];
        for (int at = 0; at < returns.length; at++) returns[at] = Math.log(closes[at + 1] / closes[at]);
        return Statistics.annualVolatility(returns);
    }

    private double relativeStrength() {
        double[] closes = comparableCloses(history.closes().floor(day) - 30);
        if (closes.length == 0) return Double.NaN;
        double gains = 0;
        double losses = 0;
        for (int at = 1; at < closes.length; at++) {
            if (Decimals.compare(closes[at], closes[at - 1]) == 0) continue;
            gains += Math.max(0, closes[at] - closes[at - 1]);
            losses += Math.max(0, closes[at - 1] - closes[at]);
        }
        return gains + losses == 0 ? 50 : 100 * gains / (gains + losses);
    }

    private double dividendYield() {
        double price = history.priceOn(day);
        if (!(price > 0)) return Double.NaN;
        double paid = 0;
        for (int at = history.firstEffectAfter(Days.minusMonths(day, 12)); history.effectDay(at) <= day; at++) {
            if (history.effect(at).type() == EventType.REGULAR_DIVIDEND) paid += comparableDividend(at);
        }
        boolean untaxed =
                !rules.untaxedCountry().isEmpty() && instrument().country().equals(rules.untaxedCountry());
        return paid == 0 || untaxed ? paid / price : paid * (1 - history.withholding(day)) / price;
    }

    private double indicatedYield() {
        double price = history.priceOn(day);
        int last = regularDividendBefore(history.firstEffectAfter(day));
        if (!(price > 0) || last < 0) return Double.NaN;
        double payments = history.fundamental("dividend_frequency").valueOn(day);
        if (Double.isNaN(payments)) {
            int before = regularDividendBefore(last);
            int gap = before < 0 ? Integer.MAX_VALUE : history.effectDay(last) - history.effectDay(before);
            payments = gap <= 45 ? 12 : gap <= 135 ? 4 : gap <= 270 ? 2 : 1;
        }
        return comparableDividend(last) * payments / price;
    }

    private int regularDividendBefore(int position) {
        int at = position - 1;
        while (at >= 0 && history.effect(at).type() != EventType.REGULAR_DIVIDEND) at--;
        return at;
    }

    /** A dividend per share of the selection day. One with the same ex-date as an event counts as before it. */
    private double comparableDividend(int at) {
        double amount = history.effect(at).usable().amount() * unitFactor(history.effectDay(at) - 1);
        for (Effect change : history.capitalChanges(history.effectDay(at) - 1, day)) amount *= priceFactor(change);
        return amount;
    }

    /** The closes from a row up to the day, those before an event times its P′/P. Empty when the row does not exist. */
    private double[] comparableCloses(int firstRow) {
        if (firstRow < 0) return new double[0];
        Series closes = history.closes();
        double[] comparable = new double[closes.floor(day) - firstRow + 1];
        for (int at = 0; at < comparable.length; at++) comparable[at] = closes.value(firstRow + at);
        if (!history.instrument().changes().isEmpty()) {
            for (int at = 0; at < comparable.length; at++) comparable[at] *= unitFactor(closes.day(firstRow + at));
        }
        for (Effect change : history.capitalChanges(closes.day(firstRow), day)) {
            double factor = priceFactor(change);
            for (int at = closes.floor(change.day() - 1); at >= firstRow; at--) comparable[at - firstRow] *= factor;
        }
        return comparable;
    }

    /** The factor that takes a price of an earlier day into the unit of the selection day's price. */
    private double unitFactor(int from) {
        double factor = history.unitFactor(from, day);
        if (Double.isNaN(factor))
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "{instrument} changed from {before} to {after}, and there is no fixing for the day of that change.",
                            Term.instrument(history.id()),
                            history.unitOn(from),
                            history.unitOn(day))
                    .at(place -> place.subject(history.id()))
                    .advise("Import an fx file with it.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        return factor;
    }

    /** P′/P. Before the first close there is no P, and only the share multiple is known. */
    private static double priceFactor(Effect change) {
        return Double.isNaN(change.usable().before()) ? 1 / change.shareMultiple() : change.after() / change.before();
    }
}
