package org.plumbline.model.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.WeightRules;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Basis;

/** Weighs those chosen for one adjustment: raw weights, then limits, then quantities if they are fixed on an earlier day. */
final class Weigher {
    private final Definition definition;
    private final Terms.Equity terms;
    private final Weighting weighting;
    private final WeightRules rules;
    private final Histories histories;
    private final Adjustment adjustment;
    private final Fixing fixing;
    private final int day;
    private final List<Candidate> chosen;
    private final List<History> ranked;

    /** Takes those chosen in the order of ids, and at least all of them best first if weights go by rank. */
    Weigher(
            Definition definition,
            Terms.Equity terms,
            Histories histories,
            Adjustment adjustment,
            List<Candidate> chosen,
            List<History> ranked) {
        this.definition = definition;
        this.terms = terms;
        this.weighting = terms.weighting();
        this.rules = weighting.rules();
        this.histories = histories;
        this.adjustment = adjustment;
        this.fixing = new Fixing(definition, histories.market(), adjustment);
        this.day = fixing.day();
        this.chosen = chosen.stream()
                .filter(candidate -> !histories.isRemoved(candidate.history, day))
                .toList();
        this.ranked = ranked;
    }

    /** The weights or numbers of shares to rebalance to. Numbers of shares are carried through the events up to a day. */
    Target target(int until) {
        if (chosen.isEmpty()) return new Target(List.of(), false, "");
        if (weighting.isOneShareEach())
            return new Target(parts(at -> 1), true, "")
                    .basedOn(new Basis(Basis.Kind.ONE_SHARE_EACH, Phrase.of("one share each")));
        if (weighting.isPlainFloat() && rules.fixed()) return floatShares(until);
        double[] raw = raw();
        Limiter limiter = new Limiter(rules.limits(), raw, groups());
        double sum = Arrays.stream(raw).sum();
        boolean plain =
                weighting.scheme() == Weighting.Scheme.EQUAL && rules.limits().isNone() && !rules.fixed();
        if (plain) return new Target(parts(at -> 1), false, "").basedOn(basis());
        List<History> order =
                chosen.stream().map(candidate -> candidate.history).toList();
        return new Target(
                        parts(at -> rules.fixed()
                                ? fixing.quantity(order.get(at), limiter.weights[at], until)
                                : limiter.weights[at]),
                        rules.fixed(),
                        "",
                        true,
                        history -> order.contains(history)
                                ? working(
                                        history,
                                        raw[order.indexOf(history)],
                                        sum,
                                        limiter,
                                        order.indexOf(history),
                                        until)
                                : List.of())
                .basedOn(basis());
    }

    /** The weights as they are worked out, by id. It notes on each candidate what a limit did. */
    Map<String, Double> explain() {
        Map<String, Double> weights = new HashMap<>();
        if (weighting.isOneShareEach() || (weighting.isPlainFloat() && rules.fixed())) {
            for (Candidate candidate : chosen) {
                double shares = weighting.isOneShareEach() ? 1 : candidate.number("float_shares");
                weights.put(
                        candidate.id(),
                        shares
                                * candidate.number("price")
                                * histories
                                        .market()
                                        .conversion(candidate.history.unitOn(day), definition.unit())
                                        .find(day));
            }
            return weights;
        }
        if (chosen.isEmpty()) return weights;
        double[] raw = raw();
        double sum = Arrays.stream(raw).sum();
        Limiter limiter = new Limiter(rules.limits(), raw, groups());
        for (int at = 0; at < raw.length; at++) {
            int each = at;
            weights.put(chosen.get(at).id(), limiter.weights[at]);
            if (!rules.limits().isNone())
                chosen.get(at)
                        .suffix(() -> Phrase.of(
                                "; its raw weight of {raw} becomes {weight}, {why}",
                                Measure.percent(raw[each] / sum, 2),
                                Measure.percent(limiter.weights[each], 2),
                                limiter.why(each)));
        }
        return weights;
    }

    private Basis basis() {
        Phrase scheme = switch (weighting.scheme()) {
            case FLOAT_CAP -> Phrase.of("free-float weights");
            case FIGURE ->
                Phrase.of(
                        "weights by {inverse}{figure}", rules.inverse() ? "inverse " : "", Term.figure(rules.figure()));
            case RANK -> Phrase.of("weights by rank");
            default -> Phrase.of("equal weights");
        };
        return Basis.of(Phrase.of(
                "{scheme}{limits}{fixing}",
                scheme,
                rules.limits().isNone() ? "" : " within limits",
                rules.fixed() ? ", fixed on " + adjustment.fixingDay() : ""));
    }

    private List<Target.Part> parts(IntToDoubleFunction amount) {
        List<Target.Part> parts = new ArrayList<>(chosen.size());
        for (int at = 0; at < chosen.size(); at++)
            parts.add(new Target.Part(chosen.get(at).history, amount.applyAsDouble(at), null));
        return parts;
    }

    private Figures figures(Candidate candidate) {
        return adjustment.fixingDay().equals(adjustment.selectionDay())
                ? candidate.figures
                : new Figures(histories.market(), terms.selection(), candidate.history, day);
    }

    /** Core §1.5: as known on the fixing day. One that a followed list has gained since may be known only from then. */
    private Target floatShares(int until) {
        int adjustmentDay = Days.of(adjustment.adjustmentDay());
        List<String> missing = new ArrayList<>(0);
        List<Target.Part> parts = parts(at -> {
            History history = chosen.get(at).history;
            double shares = figures(chosen.get(at)).shares("float_shares", until);
            if (Double.isNaN(shares) && terms.selection().followsList())
                shares = new Figures(histories.market(), terms.selection(), history, until)
                        .shares("float_shares", until);
            if (!(shares >= 0) && !histories.isRemoved(history, adjustmentDay)) missing.add(history.id());
            return shares;
        });
        if (!missing.isEmpty())
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "there is no float_shares figure on or before {date}, the {kind} day, for {instruments}.",
                            Days.date(day),
                            fixing.dayName(),
                            Words.some(missing, 10))
                    .advise("Import a fundamentals file with it.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        return new Target(parts, true, "free-float shares", false, history -> floatWorking(history, until));
    }

    private double[] raw() {
        double[] raw = new double[chosen.size()];
        if (weighting.scheme() == Weighting.Scheme.RANK) {
            List<History> held =
                    chosen.stream().map(candidate -> candidate.history).toList();
            List<History> order = ranked.stream().filter(held::contains).toList();
            if (order.size() > rules.byRank().size())
                throw Problem.of(
                                Fault.CONFLICT,
                                "{key} has {numbers} for {count} components.",
                                Term.key("weights.by_rank"),
                                Measure.count(rules.byRank().size(), "number"),
                                order.size())
                        .advise("Give one for each.")
                        .refusal();
            Arrays.setAll(raw, at -> rules.byRank().get(order.indexOf(held.get(at))));
            return raw;
        }
        Arrays.fill(raw, 1);
        List<String> missing = new ArrayList<>(0);
        for (int at = 0; at < raw.length && weighting.scheme() != Weighting.Scheme.EQUAL; at++) {
            double value = figures(chosen.get(at)).number(figure());
            if (!(value > 0))
                missing.add(chosen.get(at).id() + (Double.isNaN(value) ? "" : " (" + Decimals.brief(value) + ")"));
            raw[at] = rules.inverse() ? 1 / value : value;
        }
        if (!missing.isEmpty())
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the weights need {figure} above 0 on {date}, the {kind} day, and there is none for {instruments}.",
                            Term.figure(figure()),
                            Days.date(day),
                            fixing.dayName(),
                            Words.some(missing, 10))
                    .advise("Import what it rests on, or add a screen on it.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        return raw;
    }

    private String figure() {
        return weighting.scheme() == Weighting.Scheme.FLOAT_CAP ? "float_cap_usd" : rules.figure();
    }

    private String[] groups() {
        String by = rules.limits().groupBy();
        if (by.isEmpty()) return new String[0];
        String[] groups =
                chosen.stream().map(candidate -> figures(candidate).text(by)).toArray(String[]::new);
        List<String> missing = IntStream.range(0, groups.length)
                .filter(at -> groups[at].isEmpty())
                .mapToObj(at -> chosen.get(at).id())
                .toList();
        if (!missing.isEmpty())
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the group cap needs the {figure} of {instruments} on {date}.",
                            Term.figure(by),
                            Words.some(missing, 10),
                            Days.date(day))
                    .advise("Import it, or add a screen on it.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        return groups;
    }

    private List<Step> working(History history, double raw, double sum, Limiter limiter, int at, int until) {
        Phrase name = switch (weighting.scheme()) {
            case EQUAL -> Phrase.of("1");
            case RANK -> Phrase.of("the number of its rank");
            default -> Phrase.of("{inverse}{figure}", rules.inverse() ? "1 / " : "", Term.figure(figure()));
        };
        List<Step> steps = new ArrayList<>(
                List.of(Step.of(Phrase.of("Raw weight on {date}, by {measure}", Days.date(day), name), raw / sum)
                        .formula("", "# / #", raw, sum)));
        if (!rules.limits().isNone()) steps.add(Step.of("Limited weight: " + limiter.why(at), limiter.weights[at]));
        if (rules.fixed()) steps.add(fixing.working(history, limiter.weights[at], until));
        return steps;
    }

    private List<Step> floatWorking(History history, int until) {
        Series counts = history.fundamental("float_shares");
        int at = counts.floor(day) >= 0 ? counts.floor(day) : counts.floor(until);
        if (at < 0) return List.of();
        List<Step> steps = new ArrayList<>(List.of(Step.of(
                        Phrase.of("{figure} of {date}", Term.figure("float_shares"), Days.date(counts.day(at))),
                        counts.value(at))
                .from(counts.source(at))));
        for (Effect effect : history.capitalChanges(counts.day(at), until)) {
            if (effect.type() != EventType.BUYBACK && effect.shareMultiple() != 1)
                steps.add(Step.of(
                                "Multiple for the " + effect.event().terms() + " of " + Days.text(effect.day()),
                                effect.shareMultiple())
                        .from(effect.event().source()));
        }
        return steps;
    }
}
