package org.plumbline.data.definition;

import java.util.List;
import java.util.function.UnaryOperator;
import org.plumbline.model.Words;
import org.plumbline.model.definition.SelectionRules;

/** Whether a key means anything beside the others. {@code value} gives each key's as typed, and empty if it is unset. */
public record Relevance(UnaryOperator<String> value) {
    private static final List<String> TESTS = Words.keys(SelectionRules.Test.class);

    public boolean applies(String name) {
        Key key = Keys.find(name).orElseThrow();
        String formula = value.apply("formula");
        if (!key.formulas().contains(formula)) return false;
        String table = name.substring(0, name.lastIndexOf('.') + 1);
        String weighting = value.apply("weighting");
        boolean stated = weighting.equals("fixed") || weighting.equals("submitted");
        boolean overlay = formula.equals("overlay");
        if (stated && name.matches("(selection|screens|rankings|criteria|industry_groups)\\..*")) return false;
        if (name.startsWith("screens.") && TESTS.contains(name.substring(table.length())))
            return isSet(name) || TESTS.stream().noneMatch(test -> isSet(table + test));
        return switch (key.name()) {
            case "return" -> overlay || formula.equals("shares") || formula.equals("divisor");
            case "weights.figure", "weights.inverse" -> weighting.equals("figure");
            case "weights.by_rank" -> weighting.equals("rank");
            case "weights.cap",
                    "weights.floor",
                    "weights.group_by",
                    "weights.large_above",
                    "weights.fixed_on",
                    "weights.fixing_lead" -> !stated && !weighting.equals("price");
            case "weights.group_cap" -> follows("weights.group_by");
            case "weights.large_total", "weights.rest_cap" -> follows("weights.large_above");
            case "weights.trigger" -> follows("schedule.reweight_months");
            case "weight_review.change_warning", "weight_review.turnover_warning" -> weighting.equals("submitted");
            case "selection.follow_list" -> follows("selection.list");
            case "review.reserve", "review.cut", "review.rank_by", "screens.*.at_review" ->
                follows("schedule.review_months");
            case "screens.*.members_at_least" -> isSet(table + "at_least") || isSet(table + "above");
            case "screens.*.members_at_most" -> isSet(table + "at_most") || isSet(table + "below");
            case "rankings.*.figure", "rankings.*.best" -> isSet(table + "figure") || !isSet(table + "criteria");
            case "rankings.*.criteria" -> isSet(name) || !isSet(table + "figure");
            case "rankings.*.tie_best" -> isSet(table + "tie_figure");
            case "rankings.*.group_cap" -> isSet(table + "group_by");
            case "schedule.selection_lead", "schedule.lead_unit", "schedule.lead_from" ->
                !isSet("schedule.selection_day");
            case "schedule.selection_months_before" -> follows("schedule.selection_day");
            case "special_dividends" -> value.apply("return").equals("price");
            case "divisor_decimals" -> formula.equals("divisor");
            case "calendar.full_sessions" -> follows("calendar.trading");
            case "calendar.from" -> isSet("calendar.open") || isSet("calendar.trading");
            case "exposure" -> !isSet("target_volatility");
            case "maximum_weight", "volatility_windows", "volatility_decays", "volatility_lag", "threshold" ->
                !overlay || isSet("target_volatility");
            case "volatility_from" -> follows("volatility_decays");
            case "substitute.nav_lag", "substitute.execution_delay" -> follows("substitute.fund");
            default -> true;
        };
    }

    private boolean follows(String other) {
        return isSet(other) && applies(other);
    }

    private boolean isSet(String name) {
        return !value.apply(name).isEmpty();
    }
}
