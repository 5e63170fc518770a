package org.plumbline.data.definition;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.control.Thresholds;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Unit;

/** Puts a validated {@link Definition} together from settings. */
public final class Assembly {

    private final Checked keys;

    private final Predicate<String> calendarExists;

    private Assembly(Settings settings) {
        this(settings, id -> true);
    }

    private Assembly(Settings settings, Predicate<String> calendarExists) {
        this.calendarExists = calendarExists;
        this.keys = new Checked(settings);
    }

    /** Refuses with every mistake found, each with its line and key. */
    public static Definition of(Settings settings) {
        return of(settings, id -> true);
    }

    /** The same, where its calendars must also be among these. */
    public static Definition of(Settings settings, Calendars calendars) {
        return of(settings, calendars::has);
    }

    private static Definition of(Settings settings, Predicate<String> calendarExists) {
        Function<Settings, Definition> assembly = rules -> new Assembly(rules, calendarExists).definition();
        Definition original = assembly.apply(settings);
        return original.with(new LifeAssembly(settings, assembly).life(original));
    }

    /** The thresholds of the checks before publishing. */
    public static Thresholds thresholds(Settings settings) {
        Assembly assembly = new Assembly(settings);
        Thresholds thresholds = assembly.thresholds();
        assembly.keys.finish();
        return thresholds;
    }

    private Thresholds thresholds() {
        return new Thresholds(
                keys.number("controls.missing_closes", 0, 1),
                keys.whole("controls.rate_age_days", 0, 10_000),
                keys.number("controls.price_move", 0, 4),
                keys.number("controls.price_move_bp", 0, 10_000),
                keys.number("controls.level_move", 0, 4));
    }

    private Definition definition() {
        String id = keys.required("id");
        String formula = keys.required("formula");
        String currency = keys.required("currency");
        keys.required("start");
        if (formula.equals("shares") || formula.equals("divisor") || formula.equals("overlay")) keys.required("return");
        if (Keys.find("weighting").orElseThrow().formulas().contains(formula)) keys.required("weighting");
        keys.finish();
        keys.require(id.matches("[A-Z0-9][A-Z0-9_-]{0,31}"), "id", "use up to 32 capital letters, digits, _ and -.");
        keys.require(
                Unit.parse(currency)
                        .filter(unit -> unit.currency().equals(currency))
                        .isPresent(),
                "currency",
                "give a currency code such as USD.");
        for (String key : keys.settings.keys()) {
            keys.require(
                    Keys.find(key).orElseThrow().formulas().contains(formula),
                    key,
                    "it does not apply to " + id + ", whose formula is " + formula + ". Leave it out.");
        }
        Terms terms = switch (formula) {
            case "basket" -> basket();
            case "volatility_target" -> volatilityTarget();
            case "overlay" -> overlay();
            default -> equity(formula.equals("divisor"));
        };
        Map<String, String> sections = new HashMap<>();
        keys.settings.names("sections", false).forEach(topic -> sections.put(topic, keys.text("sections." + topic)));
        CalendarRule calendar = new CalendarRule(
                calendars("calendar.open"),
                calendars("calendar.trading"),
                keys.flag("calendar.full_sessions"),
                keys.date("calendar.from"));
        Definition definition = new Definition(
                id,
                keys.settings.has("name") ? keys.text("name") : id,
                keys.text("isin"),
                currency,
                returnType(terms),
                keys.text("guideline"),
                sections,
                requireNonNull(keys.date("start")),
                keys.number("base_level", 1e-3, 1e9),
                keys.whole("decimals", 0, 10),
                keys.flag("carry_rounded"),
                calendar,
                terms);
        thresholds();
        keys.finish();
        return definition;
    }

    private ReturnType returnType(Terms terms) {
        if (terms.findSelection().isPresent() || terms.isOverlay()) return keys.choice("return", ReturnType.class);
        ReturnType only = terms.holdsTotalReturnLevels() ? ReturnType.GROSS : ReturnType.PRICE;
        keys.require(
                !keys.settings.has("return") || keys.text("return").equals(Words.key(only)),
                "return",
                "this formula is always " + Words.key(only) + ".");
        return only;
    }

    private List<String> calendars(String key) {
        List<String> ids = keys.texts(key);
        ids.forEach(id -> keys.require(
                calendarExists.test(id),
                key,
                "there is no calendar " + id + ". Use " + String.join(", ", Calendars.ids())
                        + ", or import a holidays file for it first."));
        return ids;
    }

    private Terms basket() {
        Weighting weighting = new WeightingAssembly(keys).weighting();
        keys.require(weighting.isStated(), "weighting", "a basket takes fixed or submitted weights.");
        return new Terms.Basket(new ScheduleAssembly(keys).schedule(), weighting, keys.number("fee", 0, 0.2));
    }

    private Terms volatilityTarget() {
        LocalDate start = keys.date("start");
        LocalDate end = keys.date("final");
        keys.require(
                end == null || start == null || end.isAfter(start),
                "final",
                end + " is not after the start, " + start + ". Set a later final date, or final=none.");
        return new Terms.VolatilityTarget(
                fund(""),
                keys.settings.has("substitute.fund") ? fund("substitute.") : null,
                keys.required("rate"),
                keys.number("target_volatility", 0.0001, 1),
                keys.number("maximum_weight", 0.01, 4),
                keys.number("lower_bound", 0, 1),
                keys.number("upper_bound", 1, 100),
                keys.whole("volatility_returns", 2, 1000),
                keys.number("fee", 0, 0.2),
                end,
                keys.whole("cut_off_days", 1, 60),
                keys.places("carried_decimals"));
    }

    private Terms overlay() {
        Terms.RiskControl control = null;
        if (keys.settings.has("target_volatility")) {
            List<Integer> windows =
                    keys
                            .numbers("volatility_windows", n -> n >= 1 && n <= 5000, "a window has 1 to 5000 returns.")
                            .stream()
                            .map(Double::intValue)
                            .toList();
            List<Double> decays = keys.numbers(
                    "volatility_decays",
                    decay -> decay > 0 && decay < 1,
                    "a decay lies between 0 and 1, such as 0.94.");
            keys.require(
                    !windows.isEmpty() || !decays.isEmpty(),
                    "volatility_windows",
                    "a target volatility needs an estimate. Give windows, such as 20 and 60, or decays.");
            control = new Terms.RiskControl(
                    keys.number("target_volatility", 0.0001, 1),
                    keys.number("maximum_weight", 0.01, 10),
                    windows,
                    decays,
                    keys.date("volatility_from"),
                    keys.whole("volatility_lag", 0, 30),
                    keys.number("threshold", 0, 4));
        }
        return new Terms.Overlay(
                keys.required("underlying"),
                keys.number("exposure", -20, 20),
                control,
                new Terms.Funding(
                        keys.text("rate"),
                        keys.flag("funded"),
                        keys.number("spread", -0.2, 0.5),
                        keys.number("borrow_cost", 0, 0.5),
                        keys.whole("rate_day_count", 200, 366)),
                keys.number("fee", -0.5, 0.5),
                keys.number("fee_points", -1e6, 1e6),
                keys.whole("fee_day_count", 200, 366));
    }

    private Terms.Fund fund(String prefix) {
        return new Terms.Fund(
                keys.required(prefix + "fund"),
                keys.whole(prefix + "nav_lag", 0, 30),
                keys.whole(prefix + "execution_delay", 0, 30));
    }

    private Terms equity(boolean divisor) {
        Schedule schedule = new ScheduleAssembly(keys).schedule();
        Weighting weighting = new WeightingAssembly(keys).weighting();
        SelectionRules selection =
                new SelectionAssembly(keys).rules(!schedule.reviewMonths().isEmpty());
        boolean selects = !selection.screens().isEmpty()
                || !selection.rankings().isEmpty()
                || !selection.list().isEmpty()
                || !selection.excludeList().isEmpty();
        keys.require(
                !weighting.isStated() || !selects,
                "weighting",
                "fixed and submitted weights name their components, so lists, screens and rankings would do nothing. Leave them out.");
        requireCoherent(divisor, schedule, selection, weighting);
        ReturnType special = keys.text("special_dividends").equals("none")
                ? ReturnType.PRICE
                : keys.choice("special_dividends", ReturnType.class);
        return new Terms.Equity(
                divisor,
                schedule,
                selection,
                weighting,
                new History.Rules(keys.places("price_decimals"), keys.flag("dividend_disadvantage")),
                keys.places("share_decimals"),
                keys.places("divisor_decimals"),
                special,
                keys.text("spin_offs").equals("join"),
                !keys.text("removals").equals("stay"),
                keys.text("removals").equals("replace"),
                keys.text("reinvest_at").equals("close"));
    }

    private void requireCoherent(boolean divisor, Schedule schedule, SelectionRules selection, Weighting weighting) {
        if (weighting.isOneShareEach()) {
            keys.require(divisor, "weighting", "one share each needs a divisor. Set the formula to divisor.");
            keys.require(
                    schedule.rebalanceDays() == 1,
                    "schedule.rebalance_days",
                    "one share each cannot be phased in. Set it to 1.");
            keys.forbid("a review sets weights, which one share each does not have.", "schedule.review_months");
        }
        if (weighting.scheme() == Weighting.Scheme.RANK) {
            List<SelectionRules.Ranking> rankings = selection.rankings();
            keys.require(!rankings.isEmpty(), "weighting", "weights by rank need a ranking. Add one.");
            int places =
                    rankings.isEmpty() ? 0 : rankings.get(rankings.size() - 1).count();
            keys.require(
                    weighting.rules().byRank().size() >= places || !keys.settings.has("weights.by_rank"),
                    "weights.by_rank",
                    "the last ranking has " + Words.count(places, "place") + ". Give a number for each.");
        }
        if (selection.followsList()) {
            keys.required("selection.list");
            keys.require(
                    selection.screens().isEmpty()
                            && selection.rankings().isEmpty()
                            && selection.excludeList().isEmpty(),
                    "selection.follow_list",
                    "the components are the whole list, so screens, rankings and exclusions would not hold. Leave them out, or set this to false.");
            keys.require(
                    divisor || !weighting.isPlainFloat(),
                    "selection.follow_list",
                    "entrants get their free-float shares, which needs a divisor. Set the formula to divisor.");
        }
    }
}
