package org.plumbline.data.internal.starting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.plumbline.data.State;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Template;
import org.plumbline.data.definition.internal.CalendarKeys;
import org.plumbline.data.definition.internal.ComponentKeys;
import org.plumbline.data.definition.internal.IndexKeys;
import org.plumbline.data.definition.internal.ScheduleKeys;
import org.plumbline.data.facts.internal.CloseDigits;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Unit;

/**
 * An index of named instruments at fixed weights, which needs only their closes and FX. It becomes an ordinary definition.
 *
 * @param reinvests whether stored dividends are reinvested, gross; else it is a price index
 */
public record PlainBasket(
        String id, String name, String currency, boolean reinvests, Rebalancing rebalancing, List<Member> members) {
    /** The template that gives the keys which are not chosen here. */
    public static final String TEMPLATE = "plain-basket.toml";

    /** A member's closes may end so many days before another's without a remark: exchanges have different holidays. */
    private static final int DAYS_OF_GRACE = 7;

    /** Without a weight, in percent, it has an equal part of what the others leave. */
    public record Member(PricedInstrument priced, Optional<BigDecimal> percent) {}

    /**
     * The basket as a definition.
     *
     * @param cautions what makes its levels less than they seem
     */
    public record Draft(String toml, BasketStart start, List<Problem> cautions) {}

    /** Refuses a basket that could not be defined or started. */
    public Draft draft(State state) {
        if (members.isEmpty())
            throw Problem.of(Fault.NOT_GIVEN, "the basket is empty.")
                    .advise("Tick its instruments.")
                    .refusal();
        requireFreeId(state);
        Map<String, Double> weights = weights();
        BasketStart start = BasketStart.of(instruments(), unit(), state.market());
        Map<String, String> keys = new LinkedHashMap<>();
        Settings template = Template.ALL.stream()
                .filter(each -> each.file().equals(TEMPLATE))
                .findFirst()
                .orElseThrow()
                .settings();
        template.keys().stream().filter(ComponentKeys.WEIGHT::matches).forEach(key -> keys.put(key, ""));
        keys.put(IndexKeys.ID.name(), id);
        keys.put(IndexKeys.NAME.name(), name);
        keys.put(IndexKeys.CURRENCY.name(), unit().code());
        keys.put(IndexKeys.RETURN.name(), Words.key(reinvests ? ReturnType.GROSS : ReturnType.PRICE));
        keys.put(IndexKeys.START.name(), start.date().toString());
        keys.put(ScheduleKeys.MONTHS.name(), rebalancing.months);
        if (rebalancing == Rebalancing.NEVER) keys.put(ScheduleKeys.DAY.name(), "");
        else keys.put(CalendarKeys.TRADING.name(), String.join(", ", calendars(state)));
        weights.forEach(
                (member, weight) -> keys.put(ComponentKeys.WEIGHT.of(member).name(), Decimals.plain(weight)));
        return new Draft(template.edited(keys), start, cautions(state));
    }

    /** As fractions, by id. Typed weights are never scaled: those that cannot add up to 100% are refused. */
    public Map<String, Double> weights() {
        BigDecimal typed = BigDecimal.ZERO;
        for (Member member : members) {
            if (member.percent.filter(percent -> percent.signum() <= 0).isPresent())
                throw Problem.of(Fault.INVALID, "the weight of {id} is not above 0.", member.priced.ticker())
                        .advise("Raise it, or leave the instrument out.")
                        .refusal();
            typed = typed.add(member.percent.orElse(BigDecimal.ZERO));
        }
        long open = members.stream().filter(member -> member.percent.isEmpty()).count();
        BigDecimal rest = BigDecimal.valueOf(100).subtract(typed);
        if (open == 0 && rest.signum() != 0)
            throw Problem.of(Fault.INVALID, "the weights add up to {sum}%.", typed.toPlainString())
                    .advise("Make them add up to 100%, or leave one blank to take the rest.")
                    .refusal();
        if (open > 0 && rest.signum() <= 0)
            throw Problem.of(
                            Fault.INVALID,
                            "the typed weights add up to {sum}%, which leaves nothing for the others.",
                            typed.toPlainString())
                    .advise("Lower them, or leave the others out.")
                    .refusal();
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Member member : members)
            weights.put(
                    member.priced.id(),
                    member.percent
                            .orElseGet(() -> rest.divide(BigDecimal.valueOf(open), MathContext.DECIMAL64))
                            .movePointLeft(2)
                            .doubleValue());
        return weights;
    }

    /** Says whether dividends count, and whose are stored. */
    public Phrase dividends() {
        List<String> payers = tickers(priced -> priced.dividends() > 0);
        if (reinvests)
            return Phrase.of(
                    "Stored dividends are reinvested before tax. A separate column of adjusted closes brings none.");
        return payers.isEmpty()
                ? Phrase.of(
                        "Regular dividends do not count: this is a price index. None are stored for these instruments.")
                : Phrase.of(
                        "Regular dividends do not count: this is a price index. Those of {payers} are stored, and can be reinvested.",
                        Words.some(payers, 4));
    }

    private List<Problem> cautions(State state) {
        List<Problem> cautions = new ArrayList<>();
        List<String> unpaid = tickers(priced -> priced.dividends() == 0);
        if (reinvests && !unpaid.isEmpty())
            cautions.add(Problem.of(
                    Fault.ASSUMED,
                    "no dividends are stored for {ids}. If any were paid, the levels are too low.",
                    Words.some(unpaid, 6)));
        List<String> adjusted = tickers(priced -> priced.dividends() > 0
                && CloseDigits.lookAdjusted(priced.closes().size(), priced.closes()::value));
        if (reinvests && !adjusted.isEmpty()) cautions.add(CloseDigits.countedTwice(adjusted));
        int end =
                instruments().stream().mapToInt(PricedInstrument::lastDay).max().orElseThrow();
        List<String> ended = instruments().stream()
                .filter(priced -> priced.lastDay() < end - DAYS_OF_GRACE)
                .map(priced -> priced.ticker() + " (" + Days.text(priced.lastDay()) + ")")
                .toList();
        if (!ended.isEmpty())
            cautions.add(Problem.of(
                    Fault.ASSUMED,
                    "the closes of {ids} end early, and the last one is carried until {end}.",
                    Words.some(ended, 6),
                    Days.date(end)));
        Unit unit = unit();
        List<String> unfixed = tickers(priced ->
                state.market().conversion(priced.instrument().unit(), unit).fixedOn(end) < end - DAYS_OF_GRACE);
        if (!unfixed.isEmpty())
            cautions.add(Problem.of(
                    Fault.ASSUMED,
                    "the FX for {ids} ends before the closes do on {end}, and the last fixing is carried until then.",
                    Words.some(unfixed, 6),
                    Days.date(end)));
        List<String> anywhere = tickers(priced -> !state.data().calendars().has(exchange(priced)));
        if (!anywhere.isEmpty())
            cautions.add(Problem.of(
                    Fault.ASSUMED,
                    "no exchange's calendar is known for {ids}, so the daily close will ask for a close on every weekday.",
                    Words.some(anywhere, 6)));
        return cautions;
    }

    private void requireFreeId(State state) {
        if (!id.matches("[A-Z0-9][A-Z0-9_-]*"))
            throw Problem.of(Fault.INVALID, "the index needs an id.")
                    .advise("Write it in capital letters, digits, _ and -.")
                    .refusal();
        if (state.catalog().ids().contains(id))
            throw Problem.of(Fault.CONFLICT, "another index has the id {id}.", id)
                    .advise("Type a new one.")
                    .refusal();
    }

    private Unit unit() {
        return Unit.parse(currency)
                .filter(unit -> unit.factor() == 1)
                .orElseThrow(() -> Problem.of(Fault.INVALID, "the index needs a currency.")
                        .advise("Give a code such as EUR.")
                        .refusal());
    }

    /** A rebalance waits until all of these are open. */
    private List<String> calendars(State state) {
        return instruments().stream()
                .map(PlainBasket::exchange)
                .filter(state.data().calendars()::has)
                .distinct()
                .sorted()
                .toList();
    }

    private static String exchange(PricedInstrument priced) {
        return priced.instrument().attribute("exchange");
    }

    private List<String> tickers(Predicate<PricedInstrument> wanted) {
        return instruments().stream()
                .filter(wanted)
                .map(PricedInstrument::ticker)
                .toList();
    }

    private List<PricedInstrument> instruments() {
        return members.stream().map(Member::priced).toList();
    }
}
