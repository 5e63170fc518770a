package org.plumbline.data.definition;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.model.Decimals;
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
    private static final List<String> ORDINALS = List.of("last", "", "first", "second", "third", "fourth");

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
        if (formula.equals("shares") || formula.equals("divisor")) keys.required("return");
        if (!formula.isEmpty() && !formula.equals("volatility_target")) keys.required("weighting");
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
        if (terms instanceof Terms.Equity) return keys.choice("return", ReturnType.class);
        ReturnType only = terms instanceof Terms.Basket ? ReturnType.GROSS : ReturnType.PRICE;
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
        Weighting weighting = weighting();
        keys.require(weighting.isStated(), "weighting", "a basket takes fixed or submitted weights.");
        return new Terms.Basket(schedule(), weighting, keys.number("fee", 0, 0.2));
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

    private Terms.Fund fund(String prefix) {
        return new Terms.Fund(
                keys.required(prefix + "fund"),
                keys.whole(prefix + "nav_lag", 0, 30),
                keys.whole(prefix + "execution_delay", 0, 30));
    }

    private Terms equity(boolean divisor) {
        Schedule schedule = schedule();
        Weighting weighting = weighting();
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
                keys.text("removals").equals("exit"));
    }

    private Weighting weighting() {
        List<Weighting.Component> components = keys.members("components").stream()
                .map(id -> {
                    String key = "components." + id + ".";
                    return new Weighting.Component(
                            id,
                            keys.number(key + "weight", -1, 2),
                            keys.text(key + "rate"),
                            keys.number(key + "spread", -0.2, 0.2),
                            keys.number(key + "transaction_cost", 0, 0.2));
                })
                .toList();
        Weighting weighting = new Weighting(
                keys.choice("weighting", Weighting.Scheme.class),
                components,
                keys.number("weight_review.change_warning", 0, 2),
                keys.number("weight_review.turnover_warning", 0, 2));
        double sum =
                components.stream().mapToDouble(Weighting.Component::weight).sum();
        keys.require(
                !weighting.isStated() || Math.abs(sum - 1) < 1e-6,
                "weighting",
                "the weights in [components] add up to " + Decimals.brief(sum) + ". Make them add up to 1.");
        return weighting;
    }

    private Schedule schedule() {
        return new Schedule(
                months("schedule.months"),
                months("schedule.review_months"),
                dayRule(),
                keys.whole("schedule.selection_lead", 0, 60),
                keys.choice("schedule.lead_unit", Schedule.LeadUnit.class),
                keys.text("schedule.lead_from").equals("postponed"),
                keys.whole("schedule.rebalance_days", 1, 15));
    }

    private Set<Integer> months(String key) {
        List<Long> months = keys.texts(key).stream().map(Long::valueOf).toList();
        keys.require(months.stream().allMatch(month -> month >= 1 && month <= 12), key, "months are numbered 1 to 12.");
        return months.stream().map(Long::intValue).collect(Collectors.toSet());
    }

    private Schedule.DayRule dayRule() {
        String[] words = (keys.text("schedule.day").toLowerCase(Locale.ROOT).strip() + " ").split(" ", 2);
        int ordinal = ORDINALS.indexOf(words[0]) - 1;
        DayOfWeek weekday = Words.constant(DayOfWeek.class, words[1]).orElse(null);
        keys.require(
                ordinal != -2
                        && ordinal != 0
                        && (weekday != null || words[1].strip().equals("business day")),
                "schedule.day",
                "write it like \"first business day\", \"last business day\" or \"third friday\".");
        return new Schedule.DayRule(ordinal, weekday);
    }
}
