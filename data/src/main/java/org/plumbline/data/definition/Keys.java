package org.plumbline.data.definition;

import static org.plumbline.data.definition.Key.Type.DATE;
import static org.plumbline.data.definition.Key.Type.FLAG;
import static org.plumbline.data.definition.Key.Type.NUMBER;
import static org.plumbline.data.definition.Key.Type.TEXT;
import static org.plumbline.data.definition.Key.Type.TEXTS;
import static org.plumbline.data.definition.Key.Type.WHOLE;
import static org.plumbline.data.definition.Key.Type.WHOLES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.model.Words;

/** Every definition key. A test holds docs/definitions.md to this list. */
public final class Keys {
    /** Keys that name an index, which another index does not inherit and a what-if cannot change. */
    public static final Set<String> IDENTITY = Set.of("id", "name", "isin", "extends", "family");

    private static final Set<String> ANY = Set.of("basket", "volatility_target", "shares", "divisor", "overlay");
    private static final Set<String> OVERLAY = Set.of("overlay");
    private static final Set<String> EXPOSED = Set.of("volatility_target", "overlay");
    private static final Set<String> SCHEDULED = Set.of("basket", "shares", "divisor");
    private static final Set<String> EQUITY = Set.of("shares", "divisor");
    private static final Set<String> BASKET = Set.of("basket");
    private static final Set<String> FUND = Set.of("volatility_target");

    public static final List<Key> ALL = List.of(
            key("id", TEXT, ANY, "", "Capital letters, digits, `_` and `-`."),
            key("name", TEXT, ANY, "", "The full name; the id if absent."),
            key("isin", TEXT, ANY, "", "The index's own ISIN."),
            key("extends", TEXT, ANY, "", "The index whose other keys this one inherits."),
            key("family", TEXT, ANY, "", "Indices of one family share their decisions."),
            key("group", TEXT, ANY, "", "The heading of a built-in index in the window's list."),
            key("guideline", TEXT, ANY, "", "The rule book's title and version, for reports."),
            choice(
                    "formula",
                    ANY,
                    "",
                    "How the level is calculated.",
                    "basket",
                    "volatility_target",
                    "shares",
                    "divisor",
                    "overlay"),
            key("currency", TEXT, ANY, "", "The index currency."),
            choice(
                    "return",
                    ANY,
                    "",
                    "How much of a regular dividend is reinvested. A basket is gross, a volatility target price. An overlay's is only a label.",
                    "price",
                    "net",
                    "gross"),
            key("start", DATE, ANY, "", "The first calculation day."),
            key(
                    "launch",
                    DATE,
                    ANY,
                    "",
                    "Earlier levels are back-tested, and marked so. Yours does not inherit a built-in index's."),
            key("end", DATE, ANY, "", "The last day with a level."),
            key("base_level", NUMBER, ANY, "100", "The level on that day."),
            key("decimals", WHOLE, ANY, "2", "Places of a published level."),
            key("carry_rounded", FLAG, ANY, "false", "Whether the calculation goes on from the published level."),
            key("fee", NUMBER, Set.of("basket", "volatility_target", "overlay"), "0", "A fraction a year."),
            key(
                    "controls.missing_closes",
                    NUMBER,
                    ANY,
                    "0.01",
                    "The index is held when more of its weight has no close."),
            key("controls.rate_age_days", WHOLE, ANY, "7", "It is held when an interest rate is older."),
            key(
                    "controls.price_move",
                    NUMBER,
                    ANY,
                    "0.15",
                    "It is held when a component moves more, after its events,"),
            key("controls.price_move_bp", NUMBER, ANY, "5", "and that moves the level by more basis points than this."),
            key("controls.level_move", NUMBER, ANY, "0.05", "It is held when the level moves more."),
            key(
                    "calendar.open",
                    TEXTS,
                    ANY,
                    "",
                    "Calendars that must all be open on a calculation day; every weekday if absent."),
            key("calendar.trading", TEXTS, SCHEDULED, "", "Calendars that must also be open on an adjustment day."),
            key(
                    "calendar.full_sessions",
                    FLAG,
                    SCHEDULED,
                    "false",
                    "Whether an early close of those postpones it too."),
            key("calendar.from", DATE, ANY, "", "Before this date, holidays are ignored."),
            key(
                    "schedule.months",
                    WHOLES,
                    SCHEDULED,
                    "",
                    "Months of a full selection, 1 to 12; never again after the start if absent."),
            key("schedule.dates", Key.Type.DATES, SCHEDULED, "", "Further adjustment days with a full selection."),
            key(
                    "schedule.reweight_months",
                    WHOLES,
                    EQUITY,
                    "",
                    "Months in which the members are weighted anew, with no selection."),
            key("schedule.review_months", WHOLES, EQUITY, "", "Months of a dividend-cut review."),
            key(
                    "schedule.day",
                    TEXT,
                    SCHEDULED,
                    "last business day",
                    "`first` to `fourth` or `last`, then `business day` or a weekday."),
            key(
                    "schedule.selection_lead",
                    WHOLE,
                    SCHEDULED,
                    "0",
                    "How long before the adjustment day the selection day is."),
            choice(
                    "schedule.lead_unit",
                    SCHEDULED,
                    "weekdays",
                    "What that lead counts.",
                    "weekdays",
                    "business_days",
                    "calendar_days"),
            choice(
                    "schedule.lead_from",
                    SCHEDULED,
                    "scheduled",
                    "Which adjustment day it counts from.",
                    "scheduled",
                    "postponed"),
            key(
                    "schedule.selection_day",
                    TEXT,
                    SCHEDULED,
                    "",
                    "The selection day by a rule of its own, written like the adjustment day. It replaces the lead."),
            key(
                    "schedule.selection_months_before",
                    WHOLE,
                    SCHEDULED,
                    "0",
                    "How many months before the adjustment's that day lies."),
            key("schedule.rebalance_days", WHOLE, EQUITY, "1", "Trading days over which new weights are phased in."),
            choice(
                    "weighting",
                    SCHEDULED,
                    "",
                    "`fixed` and `submitted` need components; a basket takes only these.",
                    "equal",
                    "float_cap",
                    "figure",
                    "rank",
                    "price",
                    "fixed",
                    "submitted"),
            key("weights.figure", TEXT, EQUITY, "", "The figure that gives the raw weight."),
            key("weights.inverse", FLAG, EQUITY, "false", "Whether its reciprocal does."),
            key("weights.by_rank", Key.Type.NUMBERS, EQUITY, "", "The raw weights by the last ranking, best first."),
            choice(
                    "weights.fixed_on",
                    EQUITY,
                    "",
                    "From the selection day weights drift until the adjustment; else they are implemented as worked out. Only free float is fixed unless this says so.",
                    "selection",
                    "adjustment"),
            key(
                    "weights.fixing_lead",
                    WHOLE,
                    EQUITY,
                    "",
                    "Or they are fixed this many business days before the adjustment day as scheduled."),
            key("weights.cap", NUMBER, EQUITY, "", "The most that a component may weigh when weights are worked out."),
            key("weights.floor", NUMBER, EQUITY, "", "The least that it may weigh."),
            key("weights.group_by", TEXT, EQUITY, "", "The figure that names a component's group."),
            key("weights.group_cap", NUMBER, EQUITY, "", "The most that a group may weigh."),
            key("weights.large_above", NUMBER, EQUITY, "", "A weight above this is a large one: the 5 of 5/10/40."),
            key("weights.large_total", NUMBER, EQUITY, "", "The most that the large ones may add up to: the 40."),
            key(
                    "weights.rest_cap",
                    NUMBER,
                    EQUITY,
                    "",
                    "The cap of the others once that rule acts; the bound of a large one if absent."),
            key(
                    "weights.trigger",
                    NUMBER,
                    EQUITY,
                    "",
                    "A reweighting takes place only if a weight is above this on its selection day."),
            key(
                    "weight_review.change_warning",
                    NUMBER,
                    SCHEDULED,
                    "0.05",
                    "A submitted weight that moves by more needs a reason."),
            key(
                    "weight_review.turnover_warning",
                    NUMBER,
                    SCHEDULED,
                    "0.2",
                    "One-way turnover above this needs a reason."),
            key(
                    "components.*.weight",
                    NUMBER,
                    SCHEDULED,
                    "0",
                    "The fixed or default weight of the instrument named, as a fraction."),
            key("components.*.rate", TEXT, BASKET, "", "The rate of its replication cost."),
            key("components.*.spread", NUMBER, BASKET, "0", "Added to that rate, as a fraction a year."),
            key("components.*.transaction_cost", NUMBER, BASKET, "0", "A fraction of the value traded."),
            key("components.*.enabled", FLAG, SCHEDULED, "true", "`false` drops an inherited component."),
            key("fund", TEXT, FUND, "", "The fund's id, ISIN or RIC."),
            key("nav_lag", WHOLE, FUND, "0", "L, in days."),
            key("execution_delay", WHOLE, FUND, "0", "D, in days."),
            key("substitute.fund", TEXT, FUND, "", "The fund that takes over after a fund exposure event."),
            key("substitute.nav_lag", WHOLE, FUND, "0", "Its L."),
            key("substitute.execution_delay", WHOLE, FUND, "0", "Its D."),
            key("underlying", TEXT, OVERLAY, "", "Another index, or else an instrument."),
            key(
                    "exposure",
                    NUMBER,
                    OVERLAY,
                    "1",
                    "2 doubles each day's move, and -1 inverts it. A target volatility replaces it."),
            key("rate", TEXT, EXPOSED, "", "The rate that cash earns and borrowing costs."),
            key(
                    "funded",
                    FLAG,
                    OVERLAY,
                    "true",
                    "Whether the whole level earns that rate; `false` gives an excess return."),
            key("spread", NUMBER, OVERLAY, "0", "Paid a year on borrowed money, besides the rate."),
            key("borrow_cost", NUMBER, OVERLAY, "0", "Paid a year on what is sold short."),
            key("rate_day_count", WHOLE, OVERLAY, "360", "Days in a year of interest."),
            key("fee_points", NUMBER, OVERLAY, "0", "A decrement in index points a year."),
            key("fee_day_count", WHOLE, OVERLAY, "365", "Days in a year of fees."),
            key("target_volatility", NUMBER, EXPOSED, "", "A fraction a year."),
            key("maximum_weight", NUMBER, EXPOSED, "1", "The cap on the weight that the target calls for."),
            key(
                    "volatility_windows",
                    WHOLES,
                    OVERLAY,
                    "",
                    "Numbers of daily returns. The greatest of all estimates counts."),
            key(
                    "volatility_decays",
                    Key.Type.NUMBERS,
                    OVERLAY,
                    "",
                    "Decay factors of exponentially weighted estimates, such as 0.94."),
            key(
                    "volatility_from",
                    DATE,
                    OVERLAY,
                    "",
                    "The day that those begin on; the underlying's first return if absent."),
            key(
                    "volatility_lag",
                    WHOLE,
                    OVERLAY,
                    "0",
                    "The volatility is that of so many of the underlying's days earlier."),
            key("threshold", NUMBER, OVERLAY, "0", "The exposure changes only by more than this."),
            key("lower_bound", NUMBER, FUND, "1", "It rebalances when effective ÷ optimal weight is below this,"),
            key("upper_bound", NUMBER, FUND, "1", "or above this."),
            key("volatility_returns", WHOLE, FUND, "22", "Daily returns in the volatility."),
            key("final", DATE, FUND, "", "The expected final date; no end if absent."),
            key("cut_off_days", WHOLE, FUND, "6", "Business days by which the last NAV must have come."),
            key("carried_decimals", WHOLE, FUND, "", "Places that levels are carried at; unrounded if absent."),
            key("price_decimals", WHOLE, EQUITY, "", "Places that closes are rounded to; unrounded if absent."),
            key("share_decimals", WHOLE, EQUITY, "", "Likewise for shares."),
            key("divisor_decimals", WHOLE, EQUITY, "", "Likewise for the divisor."),
            choice(
                    "special_dividends",
                    EQUITY,
                    "gross",
                    "What a price index reinvests of a special dividend.",
                    "none",
                    "net",
                    "gross"),
            key("dividend_disadvantage", FLAG, EQUITY, "true", "Whether a rights issue's N counts."),
            choice(
                    "spin_offs",
                    EQUITY,
                    "join",
                    "The child joins until the next adjustment, or is reinvested in its parent.",
                    "join",
                    "reinvest"),
            choice(
                    "removals",
                    EQUITY,
                    "exit",
                    "A removed component leaves at once, stays until a rebalance, or is replaced by the best left of the last ranking.",
                    "exit",
                    "stay",
                    "replace"),
            choice(
                    "reinvest_at",
                    Set.of("divisor"),
                    "open",
                    "When a regular dividend moves the divisor.",
                    "open",
                    "close"),
            key(
                    "selection.list",
                    TEXT,
                    EQUITY,
                    "",
                    "The list that is the universe; else the components; else every instrument."),
            key(
                    "selection.follow_list",
                    FLAG,
                    EQUITY,
                    "false",
                    "Whether the components change whenever that list does."),
            key("selection.exclude_list", TEXT, EQUITY, "", "Companies with an instrument on this list are left out."),
            choice("selection.unpriced", EQUITY, "skip", "What a member without a close does.", "skip", "error"),
            key("selection.untaxed_country", TEXT, EQUITY, "", "Its dividends count in full in `dividend_yield`."),
            key(
                    "screens.*.figure",
                    TEXT,
                    EQUITY,
                    "",
                    "The figure that the screen tests, with one of the next seven keys."),
            key("screens.*.at_least", NUMBER, EQUITY, "", "Passes from this value up."),
            key("screens.*.above", NUMBER, EQUITY, "", "Passes above this value."),
            key("screens.*.at_most", NUMBER, EQUITY, "", "Passes up to this value."),
            key("screens.*.below", NUMBER, EQUITY, "", "Passes below this value."),
            key("screens.*.one_of", TEXTS, EQUITY, "", "Passes with one of these values."),
            key("screens.*.none_of", TEXTS, EQUITY, "", "Passes with any other value, or none."),
            key("screens.*.known", FLAG, EQUITY, "", "`true`: passes with any value."),
            key("screens.*.members_at_least", NUMBER, EQUITY, "", "The lower bound for a member."),
            key("screens.*.members_at_most", NUMBER, EQUITY, "", "The upper bound for a member."),
            choice(
                    "screens.*.at_review",
                    EQUITY,
                    "entrants",
                    "Whom it tests at a dividend-cut review.",
                    "entrants",
                    "components"),
            key("screens.*.enabled", FLAG, EQUITY, "true", "`false` drops an inherited screen."),
            key("rankings.*.figure", TEXT, EQUITY, "", "Rank by this figure, missing values last,"),
            key("rankings.*.criteria", TEXTS, EQUITY, "", "or by the mean rank of these criteria."),
            choice("rankings.*.best", EQUITY, "high", "Which end of the figure is best.", "high", "low"),
            key("rankings.*.count", WHOLE, EQUITY, "", "How many go on."),
            key("rankings.*.enter_within", WHOLE, EQUITY, "", "A buffer: ranks up to this are taken first,"),
            key(
                    "rankings.*.stay_within",
                    WHOLE,
                    EQUITY,
                    "",
                    "then members ranked up to this, then the best of the rest."),
            key("rankings.*.tie_figure", TEXT, EQUITY, "", "Settles ties; the lower id settles the rest."),
            choice("rankings.*.tie_best", EQUITY, "high", "Which end of that is best.", "high", "low"),
            key("rankings.*.group_by", TEXT, EQUITY, "", "The figure that names a candidate's group."),
            key("rankings.*.group_cap", WHOLE, EQUITY, "", "The most that one group may have."),
            key("rankings.*.enabled", FLAG, EQUITY, "true", "`false` drops an inherited ranking."),
            key("criteria.*.figures", TEXTS, EQUITY, "", "Its inputs. A candidate that lacks one ranks last."),
            choice("criteria.*.best", EQUITY, "high", "Which end of them is best.", "high", "low"),
            choice("criteria.*.combine", EQUITY, "mean_rank", "How they make one rank.", "mean_rank", "greatest"),
            key("criteria.*.positive_only", FLAG, EQUITY, "false", "Whether 0 or less counts as missing."),
            key(
                    "industry_groups.*",
                    TEXTS,
                    EQUITY,
                    "",
                    "The subindustries of the group named; gives the figure `industry_group`."),
            key("review.reserve", TEXT, EQUITY, "", "The ranking whose survivors may enter at a review."),
            key("review.cut", NUMBER, EQUITY, "0.2", "The fall in the dividend that counts as a cut."),
            key("review.rank_by", TEXT, EQUITY, "indicated_yield", "What they compete by, highest first."),
            key(
                    "sections.*",
                    TEXT,
                    EQUITY,
                    "",
                    "The section that a working cites for `level`, `dividends`, `actions`, `removals`, `selection` or `rebalance`."));

    private static final Map<String, Optional<Key>> FOUND = new ConcurrentHashMap<>();

    private Keys() {}

    public static Optional<Key> find(String name) {
        return FOUND.computeIfAbsent(
                name, wanted -> ALL.stream().filter(key -> key.matches(wanted)).findFirst());
    }

    /** " Did you mean X?", or where to look. */
    static String hint(String unknown) {
        int first = unknown.indexOf('.');
        int last = unknown.lastIndexOf('.');
        String middle = first < last ? unknown.substring(first + 1, last) : "NAME";
        List<String> names =
                ALL.stream().map(key -> key.name().replace("*", middle)).toList();
        // A top-level key that is written below a [table] lands in that table.
        String tail = unknown.substring(last + 1);
        if (last > 0 && names.contains(tail)) return " Move " + tail + " above the first [table].";
        String suggestion = Words.suggestion(unknown, names);
        return suggestion.isEmpty() ? " docs/definitions.md lists the keys." : suggestion;
    }

    private static Key key(String name, Key.Type type, Set<String> formulas, String fallback, String meaning) {
        return new Key(name, type, List.of(), formulas, fallback, meaning);
    }

    private static Key choice(String name, Set<String> formulas, String fallback, String meaning, String... choices) {
        return new Key(name, TEXT, List.of(choices), formulas, fallback, meaning);
    }
}
