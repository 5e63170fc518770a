package org.plumbline.data.definition.internal;

import java.util.List;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.WeightRules;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Puts a weighting together, with its components and its limits. */
record WeightingAssembly(Checked keys) {
    private static final List<Declared<?>> LIMITS = List.of(
            WeightKeys.CAP,
            WeightKeys.FLOOR,
            WeightKeys.GROUP_BY,
            WeightKeys.GROUP_CAP,
            WeightKeys.LARGE_ABOVE,
            WeightKeys.LARGE_TOTAL,
            WeightKeys.REST_CAP);

    /** Takes whether a selection party may go without default weights, as it may outside a basket. */
    Weighting weighting(boolean mayBeOpen) {
        List<Weighting.Component> components = keys.members(ComponentKeys.SECTION).stream()
                .map(this::component)
                .toList();
        Weighting.Scheme scheme = keys.choice(WeightKeys.WEIGHTING);
        Weighting weighting = new Weighting(
                scheme,
                components,
                keys.number(WeightKeys.CHANGE_WARNING),
                keys.number(WeightKeys.TURNOVER_WARNING),
                rules(scheme));
        boolean submitted = scheme == Weighting.Scheme.SUBMITTED;
        if (submitted && mayBeOpen && !SelectionParty.hasDefaultWeights(weighting)) forbidDefaultFallback();
        else if (weighting.isStated()) checkSum(components);
        if (submitted) checkLimitsOnFiles(weighting.rules().limits());
        else if (weighting.isStated() || weighting.isOneShareEach()) forbidLimitsAndFixing(weighting);
        return weighting;
    }

    private void checkSum(List<Weighting.Component> components) {
        double sum =
                components.stream().mapToDouble(Weighting.Component::weight).sum();
        if (!(Math.abs(sum - 1) < 1e-6))
            keys.reject(
                    WeightKeys.WEIGHTING,
                    Problem.of(Fault.INVALID, "the weights in [components] add up to {sum}.", Measure.brief(sum))
                            .advise("Make them add up to 1."));
    }

    private void forbidDefaultFallback() {
        if (keys.is(WeightKeys.FALLBACK, Fallback.DEFAULT))
            keys.reject(
                    WeightKeys.FALLBACK,
                    Problem.of(Fault.CONFLICT, "there are no default weights to fall back on.")
                            .advise("Give the components weights, or choose another fallback."));
    }

    /** Refuses limits that no file could keep to. */
    private void checkLimitsOnFiles(WeightLimits limits) {
        keys.forbid(
                WeightKeys.REST_CAP,
                Phrase.of("limits test a weight file and never change it, so nothing is capped afresh."));
        int least = keys.wholeOr(WeightKeys.MIN_COUNT, 1);
        int most = keys.wholeOr(WeightKeys.MAX_COUNT, Integer.MAX_VALUE);
        if (least > most)
            keys.reject(
                    WeightKeys.MIN_COUNT,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "it is more than {key}, which is {most}.",
                                    WeightKeys.MAX_COUNT.term(),
                                    most)
                            .advise("Lower it."));
        else if (Decimals.compare(most * limits.cap(), 1) < 0)
            keys.reject(
                    WeightKeys.MAX_COUNT,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "{count} of at most {cap} cannot add up to 100%.",
                                    Measure.count(most, "weight"),
                                    Measure.briefPercent(limits.cap()))
                            .advise("Raise it, or the cap."));
        else if (Decimals.compare(least * limits.floor(), 1) > 0)
            keys.reject(
                    WeightKeys.MIN_COUNT,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "{count} of at least {floor} add up to more than 100%.",
                                    Measure.count(least, "weight"),
                                    Measure.briefPercent(limits.floor()))
                            .advise("Lower it, or the floor."));
    }

    private void forbidLimitsAndFixing(Weighting weighting) {
        String scheme = Words.key(weighting.scheme());
        for (Declared<?> limit : LIMITS) keys.forbid(limit, Phrase.of("{scheme} weights take no limits.", scheme));
        keys.forbid(WeightKeys.FIXING_LEAD, Phrase.of("{scheme} weights are not fixed on an earlier day.", scheme));
        if (weighting.isStated() && keys.is(WeightKeys.FIXED_ON, WeightKeys.FixedOn.SELECTION))
            keys.reject(
                    WeightKeys.FIXED_ON,
                    Problem.of(Fault.CONFLICT, "stated weights are implemented as they are.")
                            .advise("Leave it out."));
    }

    private Weighting.Component component(String id) {
        return new Weighting.Component(
                id,
                keys.number(ComponentKeys.WEIGHT.of(id)),
                keys.text(ComponentKeys.RATE.of(id)),
                keys.number(ComponentKeys.SPREAD.of(id)),
                keys.number(ComponentKeys.TRANSACTION_COST.of(id)));
    }

    /** The keys of another scheme are passed over, so that an amendment need not unset them. */
    private WeightRules rules(Weighting.Scheme scheme) {
        boolean byFigure = scheme == Weighting.Scheme.FIGURE;
        if (scheme == Weighting.Scheme.RANK) keys.require(WeightKeys.BY_RANK);
        if (keys.is(WeightKeys.FIXED_ON, WeightKeys.FixedOn.ADJUSTMENT))
            keys.forbid(
                    WeightKeys.FIXING_LEAD, Phrase.of("weights that are fixed on the adjustment day have no lead."));
        boolean fixedEarlier = keys.has(WeightKeys.FIXING_LEAD)
                || keys.is(WeightKeys.FIXED_ON, WeightKeys.FixedOn.SELECTION)
                || (!keys.has(WeightKeys.FIXED_ON) && scheme == Weighting.Scheme.FLOAT_CAP);
        return new WeightRules(
                byFigure ? keys.requiredText(WeightKeys.FIGURE) : "",
                byFigure && keys.flag(WeightKeys.INVERSE),
                keys.numbers(WeightKeys.BY_RANK),
                fixedEarlier,
                limits(),
                keys.numberOr(WeightKeys.TRIGGER, 0));
    }

    /** A limit that is not set is one that no weight can break. */
    private WeightLimits limits() {
        boolean grouped = keys.has(WeightKeys.GROUP_BY) || keys.has(WeightKeys.GROUP_CAP);
        boolean limitsLargeOnes =
                keys.has(WeightKeys.LARGE_ABOVE) || keys.has(WeightKeys.LARGE_TOTAL) || keys.has(WeightKeys.REST_CAP);
        double cap = keys.numberOr(WeightKeys.CAP, 1);
        double floor = keys.numberOr(WeightKeys.FLOOR, 0);
        double largeAbove = limitsLargeOnes ? keys.number(WeightKeys.LARGE_ABOVE) : 1;
        double restCap = keys.numberOr(WeightKeys.REST_CAP, largeAbove);
        if (floor > Math.min(cap, restCap))
            keys.reject(
                    WeightKeys.FLOOR,
                    Problem.of(Fault.CONFLICT, "the floor is above a cap.").advise("Lower it."));
        if (restCap > largeAbove)
            keys.reject(
                    WeightKeys.REST_CAP,
                    Problem.of(
                                    Fault.CONFLICT,
                                    "it is above the bound of a large weight, {bound}.",
                                    Measure.briefPercent(largeAbove))
                            .advise("Lower it."));
        return new WeightLimits(
                cap,
                floor,
                grouped ? keys.requiredText(WeightKeys.GROUP_BY) : "",
                grouped ? keys.number(WeightKeys.GROUP_CAP) : 1,
                largeAbove,
                limitsLargeOnes ? keys.number(WeightKeys.LARGE_TOTAL) : 1,
                restCap);
    }
}
