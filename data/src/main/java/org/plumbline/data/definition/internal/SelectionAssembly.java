package org.plumbline.data.definition.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.model.Words;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.SelectionRules.Test;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Puts the universe, the screens, the rankings and the review together. */
record SelectionAssembly(Checked keys) {
    SelectionRules rules(boolean reviews) {
        List<SelectionRules.Ranking> rankings =
                keys.members(RankingKeys.SECTION).stream().map(this::ranking).toList();
        SelectionRules.Review review = reviews ? review(rankings) : null;
        return new SelectionRules(
                keys.text(UniverseKeys.LIST).toUpperCase(Locale.ROOT),
                keys.text(UniverseKeys.EXCLUDE_LIST).toUpperCase(Locale.ROOT),
                keys.is(UniverseKeys.UNPRICED, UniverseKeys.Unpriced.ERROR),
                keys.members(ScreenKeys.SECTION).stream().map(this::screen).toList(),
                rankings,
                groupsBySubindustry(),
                keys.text(UniverseKeys.UNTAXED_COUNTRY),
                review,
                keys.flag(UniverseKeys.FOLLOW_LIST));
    }

    private Map<String, String> groupsBySubindustry() {
        Map<String, String> groups = new HashMap<>();
        for (String group : keys.members(UniverseKeys.INDUSTRY_GROUP_SECTION)) {
            for (String subindustry : keys.texts(UniverseKeys.INDUSTRY_GROUP.of(group)))
                groups.put(subindustry.toLowerCase(Locale.ROOT), group);
        }
        return groups;
    }

    private SelectionRules.Review review(List<SelectionRules.Ranking> rankings) {
        String reserve = keys.text(ScheduleKeys.REVIEW_RESERVE);
        if (rankings.stream().noneMatch(ranking -> ranking.name().equals(reserve)))
            keys.reject(
                    ScheduleKeys.REVIEW_RESERVE,
                    Problem.of(
                            Fault.NOT_FOUND,
                            "a schedule with review months needs the name of one of the rankings here."));
        return new SelectionRules.Review(
                reserve, keys.number(ScheduleKeys.REVIEW_CUT), keys.text(ScheduleKeys.REVIEW_RANK_BY));
    }

    private SelectionRules.Screen screen(String name) {
        Test test = testOf(name);
        boolean lower = test == Test.AT_LEAST || test == Test.ABOVE;
        boolean upper = test == Test.AT_MOST || test == Test.BELOW;
        Declared<Double> membersAtLeast = ScreenKeys.MEMBERS_AT_LEAST.of(name);
        Declared<Double> membersAtMost = ScreenKeys.MEMBERS_AT_MOST.of(name);
        if (!lower) keys.forbid(membersAtLeast, Phrase.of("this screen has no lower bound to replace."));
        if (!upper) keys.forbid(membersAtMost, Phrase.of("this screen has no upper bound to replace."));
        return new SelectionRules.Screen(
                name,
                keys.requiredText(ScreenKeys.FIGURE.of(name)),
                test,
                bound(name, test),
                listedValues(name, test),
                keys.is(ScreenKeys.AT_REVIEW.of(name), ScreenKeys.AtReview.COMPONENTS),
                keys.numberOr(lower ? membersAtLeast : membersAtMost, Double.NaN));
    }

    private Test testOf(String screen) {
        Declared<Boolean> known = ScreenKeys.KNOWN.of(screen);
        boolean switchedOff = keys.has(known) && !keys.flag(known);
        List<Test> tests = Arrays.stream(Test.values())
                .filter(test -> !switchedOff && keys.has(ScreenKeys.keyOf(test).of(screen)))
                .toList();
        if (tests.size() != 1)
            keys.reject(
                    ScreenKeys.FIGURE.of(screen),
                    Problem.of(
                                    Fault.INVALID,
                                    "a screen needs exactly one of {tests}.",
                                    String.join(", ", Words.keys(Test.class)))
                            .advise("Set an inherited one to \"none\" to replace it."));
        return tests.isEmpty() ? Test.KNOWN : tests.get(0);
    }

    /** A screen takes NaN for a test that has no bound. */
    private double bound(String screen, Test test) {
        return switch (test) {
            case AT_LEAST -> keys.number(ScreenKeys.AT_LEAST.of(screen));
            case ABOVE -> keys.number(ScreenKeys.ABOVE.of(screen));
            case AT_MOST -> keys.number(ScreenKeys.AT_MOST.of(screen));
            case BELOW -> keys.number(ScreenKeys.BELOW.of(screen));
            case ONE_OF, NONE_OF, KNOWN -> Double.NaN;
        };
    }

    private List<String> listedValues(String screen, Test test) {
        return switch (test) {
            case ONE_OF -> keys.texts(ScreenKeys.ONE_OF.of(screen));
            case NONE_OF -> keys.texts(ScreenKeys.NONE_OF.of(screen));
            case AT_LEAST, ABOVE, AT_MOST, BELOW, KNOWN -> List.of();
        };
    }

    private SelectionRules.Ranking ranking(String name) {
        Declared<String> figure = RankingKeys.FIGURE.of(name);
        Declared<List<String>> criteriaKey = RankingKeys.CRITERIA.of(name);
        List<String> criteria = keys.texts(criteriaKey);
        if (criteria.isEmpty() != keys.has(figure))
            keys.reject(figure, Problem.of(Fault.INVALID, "a ranking needs either a figure or criteria."));
        int count = keys.whole(RankingKeys.COUNT.of(name));
        int enter = keys.wholeOr(RankingKeys.ENTER_WITHIN.of(name), 0);
        int stay =
                keys.wholeOr(RankingKeys.STAY_WITHIN.of(name), keys.has(RankingKeys.ENTER_WITHIN.of(name)) ? count : 0);
        checkBuffer(name, count, enter, stay);
        boolean capped = keys.has(RankingKeys.GROUP_BY.of(name)) || keys.has(RankingKeys.GROUP_CAP.of(name));
        return new SelectionRules.Ranking(
                name,
                keys.text(figure),
                keys.choice(RankingKeys.BEST.of(name)),
                criteria.stream()
                        .map(criterion -> criterion(criterion, criteriaKey))
                        .toList(),
                count,
                keys.text(RankingKeys.TIE_FIGURE.of(name)),
                keys.choice(RankingKeys.TIE_BEST.of(name)),
                capped ? keys.requiredText(RankingKeys.GROUP_BY.of(name)) : "",
                capped ? keys.whole(RankingKeys.GROUP_CAP.of(name)) : 0,
                enter,
                stay);
    }

    private void checkBuffer(String ranking, int count, int enter, int stay) {
        if (enter > count)
            keys.reject(
                    RankingKeys.ENTER_WITHIN.of(ranking),
                    Problem.of(Fault.CONFLICT, "it is more than the {count} that go on.", count)
                            .advise("Give {count} or fewer.", count));
        if (stay < enter)
            keys.reject(
                    RankingKeys.STAY_WITHIN.of(ranking),
                    Problem.of(Fault.CONFLICT, "it is less than the rank that enters, {rank}.", enter)
                            .advise("Give a rank from there on."));
    }

    private SelectionRules.Criterion criterion(String name, Declared<?> namedBy) {
        // No key has an empty member, and the message needs one to show.
        String member = name.isEmpty() ? "?" : name;
        Declared<List<String>> figuresKey = RankingKeys.CRITERION_FIGURES.of(member);
        List<String> figures = keys.texts(figuresKey);
        if (figures.isEmpty())
            keys.reject(
                    namedBy,
                    Problem.of(Fault.NOT_FOUND, "the criterion {criterion} has no figures.", name)
                            .advise("Add {key}.", figuresKey.term()));
        return new SelectionRules.Criterion(
                name,
                figures,
                keys.choice(RankingKeys.CRITERION_BEST.of(member)),
                keys.is(RankingKeys.CRITERION_COMBINE.of(member), RankingKeys.Combine.GREATEST),
                keys.flag(RankingKeys.CRITERION_POSITIVE_ONLY.of(member)));
    }
}
