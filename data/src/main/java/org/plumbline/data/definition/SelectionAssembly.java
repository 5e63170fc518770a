package org.plumbline.data.definition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.model.Words;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.SelectionRules.Best;

/** Puts screens, rankings and the review together from settings. */
record SelectionAssembly(Checked keys) {

    SelectionRules rules(boolean reviews) {
        List<SelectionRules.Ranking> rankings =
                keys.members("rankings").stream().map(this::ranking).toList();
        Map<String, String> groups = new HashMap<>();
        for (String group : keys.settings.names("industry_groups", false)) {
            keys.texts("industry_groups." + group)
                    .forEach(subindustry -> groups.put(subindustry.toLowerCase(Locale.ROOT), group));
        }
        SelectionRules.Review review = null;
        if (reviews) {
            String reserve = keys.text("review.reserve");
            keys.require(
                    rankings.stream().anyMatch(ranking -> ranking.name().equals(reserve)),
                    "review.reserve",
                    "a schedule with review months needs the name of one of the rankings here.");
            review = new SelectionRules.Review(
                    reserve, keys.number("review.cut", 0.001, 1), keys.text("review.rank_by"));
        }
        return new SelectionRules(
                keys.text("selection.list").toUpperCase(Locale.ROOT),
                keys.text("selection.exclude_list").toUpperCase(Locale.ROOT),
                keys.text("selection.unpriced").equals("error"),
                keys.members("screens").stream().map(this::screen).toList(),
                rankings,
                groups,
                keys.text("selection.untaxed_country"),
                review,
                keys.flag("selection.follow_list"));
    }

    private SelectionRules.Screen screen(String name) {
        String key = "screens." + name + ".";
        List<SelectionRules.Test> tests = Arrays.stream(SelectionRules.Test.values())
                .filter(test -> keys.settings.has(key + Words.key(test))
                        && !keys.text(key + "known").equals("false"))
                .toList();
        keys.require(
                tests.size() == 1,
                key + "figure",
                "a screen needs exactly one of " + String.join(", ", Words.keys(SelectionRules.Test.class))
                        + ". Set an inherited one to \"none\" to replace it.");
        SelectionRules.Test test = tests.isEmpty() ? SelectionRules.Test.KNOWN : tests.get(0);
        double threshold = keys.settings.value(key + Words.key(test)) instanceof Double number ? number : Double.NaN;
        boolean lower = test == SelectionRules.Test.AT_LEAST || test == SelectionRules.Test.ABOVE;
        boolean upper = test == SelectionRules.Test.AT_MOST || test == SelectionRules.Test.BELOW;
        if (!lower) keys.forbid("this screen has no lower bound to replace.", key + "members_at_least");
        if (!upper) keys.forbid("this screen has no upper bound to replace.", key + "members_at_most");
        return new SelectionRules.Screen(
                name,
                keys.required(key + "figure"),
                test,
                threshold,
                keys.texts(key + Words.key(test)),
                keys.text(key + "at_review").equals("components"),
                keys.number(
                        key + (lower ? "members_at_least" : "members_at_most"),
                        -Double.MAX_VALUE,
                        Double.MAX_VALUE,
                        Double.NaN));
    }

    private SelectionRules.Ranking ranking(String name) {
        String key = "rankings." + name + ".";
        List<String> criteria = keys.texts(key + "criteria");
        keys.require(
                criteria.isEmpty() == keys.settings.has(key + "figure"),
                key + "figure",
                "a ranking needs either a figure or criteria.");
        boolean capped = keys.settings.has(key + "group_by") || keys.settings.has(key + "group_cap");
        int count = keys.whole(key + "count", 1, 100_000);
        int enter = (int) keys.number(key + "enter_within", 0, 100_000, 0);
        int stay =
                (int) keys.number(key + "stay_within", 1, 100_000, keys.settings.has(key + "enter_within") ? count : 0);
        keys.require(
                enter <= count,
                key + "enter_within",
                "it is more than the " + count + " that go on. Give " + count + " or fewer.");
        keys.require(
                stay >= enter,
                key + "stay_within",
                "it is less than the rank that enters, " + enter + ". Give a rank from there on.");
        return new SelectionRules.Ranking(
                name,
                keys.text(key + "figure"),
                keys.choice(key + "best", Best.class),
                criteria.stream()
                        .map(criterion -> criterion(criterion, key + "criteria"))
                        .toList(),
                count,
                keys.text(key + "tie_figure"),
                keys.choice(key + "tie_best", Best.class),
                capped ? keys.required(key + "group_by") : "",
                capped ? keys.whole(key + "group_cap", 1, 100_000) : 0,
                enter,
                stay);
    }

    private SelectionRules.Criterion criterion(String name, String usedAt) {
        String key = "criteria." + (name.isEmpty() ? "?" : name) + ".";
        List<String> figures = keys.texts(key + "figures");
        keys.require(!figures.isEmpty(), usedAt, "the criterion " + name + " has no figures. Add " + key + "figures.");
        return new SelectionRules.Criterion(
                name,
                figures,
                keys.choice(key + "best", Best.class),
                keys.text(key + "combine").equals("greatest"),
                keys.flag(key + "positive_only"));
    }
}
