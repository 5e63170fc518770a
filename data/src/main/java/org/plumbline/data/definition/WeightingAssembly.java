package org.plumbline.data.definition;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.WeightRules;
import org.plumbline.model.definition.Weighting;

/** Puts a weighting with its components and limits together from settings. */
record WeightingAssembly(Checked keys) {
    private static final String[] LIMITS = {
        "weights.cap",
        "weights.floor",
        "weights.group_by",
        "weights.group_cap",
        "weights.large_above",
        "weights.large_total",
        "weights.rest_cap"
    };

    Weighting weighting() {
        List<Weighting.Component> components =
                keys.members("components").stream().map(this::component).toList();
        Weighting.Scheme scheme = keys.choice("weighting", Weighting.Scheme.class);
        Weighting weighting = new Weighting(
                scheme,
                components,
                keys.number("weight_review.change_warning", 0, 2),
                keys.number("weight_review.turnover_warning", 0, 2),
                rules(scheme));
        double sum =
                components.stream().mapToDouble(Weighting.Component::weight).sum();
        keys.require(
                !weighting.isStated() || Math.abs(sum - 1) < 1e-6,
                "weighting",
                "the weights in [components] add up to " + Decimals.brief(sum) + ". Make them add up to 1.");
        if (weighting.isStated() || weighting.isOneShareEach()) {
            keys.forbid(Words.key(scheme) + " weights take no limits.", LIMITS);
            keys.forbid(Words.key(scheme) + " weights are not fixed on an earlier day.", "weights.fixing_lead");
            keys.require(
                    !weighting.isStated() || !keys.text("weights.fixed_on").equals("selection"),
                    "weights.fixed_on",
                    "stated weights are implemented as they are. Leave it out.");
        }
        return weighting;
    }

    private Weighting.Component component(String id) {
        String key = "components." + id + ".";
        return new Weighting.Component(
                id,
                keys.number(key + "weight", -1, 2),
                keys.text(key + "rate"),
                keys.number(key + "spread", -0.2, 0.2),
                keys.number(key + "transaction_cost", 0, 0.2));
    }

    /** The keys of another scheme are passed over, so that an amendment need not unset them. */
    private WeightRules rules(Weighting.Scheme scheme) {
        boolean byFigure = scheme == Weighting.Scheme.FIGURE;
        if (scheme == Weighting.Scheme.RANK) keys.required("weights.by_rank");
        String fixedOn = keys.text("weights.fixed_on");
        if (fixedOn.equals("adjustment"))
            keys.forbid("weights that are fixed on the adjustment day have no lead.", "weights.fixing_lead");
        return new WeightRules(
                byFigure ? keys.required("weights.figure") : "",
                byFigure && keys.flag("weights.inverse"),
                keys.numbers("weights.by_rank", number -> number > 0, "every number must be above 0."),
                keys.settings.has("weights.fixing_lead")
                        || fixedOn.equals("selection")
                        || (fixedOn.isEmpty() && scheme == Weighting.Scheme.FLOAT_CAP),
                limits(),
                keys.number("weights.trigger", 0, 1, 0));
    }

    private WeightLimits limits() {
        boolean grouped = keys.settings.has("weights.group_by") || keys.settings.has("weights.group_cap");
        boolean concentrated = Stream.of("large_above", "large_total", "rest_cap")
                .anyMatch(name -> keys.settings.has("weights." + name));
        double cap = keys.number("weights.cap", 1e-6, 1, 1);
        double floor = keys.number("weights.floor", 0, 1, 0);
        double largeAbove = concentrated ? keys.number("weights.large_above", 1e-6, 1) : 1;
        double restCap = keys.number("weights.rest_cap", 1e-6, 1, largeAbove);
        keys.require(floor <= Math.min(cap, restCap), "weights.floor", "the floor is above a cap. Lower it.");
        keys.require(
                restCap <= largeAbove,
                "weights.rest_cap",
                "it is above the bound of a large weight, " + Decimals.briefPercent(largeAbove) + ". Lower it.");
        return new WeightLimits(
                cap,
                floor,
                grouped ? keys.required("weights.group_by") : "",
                grouped ? keys.number("weights.group_cap", 1e-6, 1) : 1,
                largeAbove,
                concentrated ? keys.number("weights.large_total", 0, 1) : 1,
                restCap);
    }
}
