package org.plumbline.model.testing;

import static org.plumbline.model.testing.Indices.never;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.WeightLimits;
import org.plumbline.model.definition.WeightRules;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.History;

/**
 * Builds an index of the shares or the divisor formula. Unless told otherwise it weighs every instrument equally, is never
 * rebalanced and rounds nothing; spun-off companies join it, and removed ones leave at once.
 */
public final class EquityBuilder extends IndexBuilder<EquityBuilder> {
    private boolean divisor;
    private Schedule schedule = never().build();
    private Weighting.Scheme scheme = Weighting.Scheme.EQUAL;
    private List<Weighting.Component> components = List.of();
    private String figure = "";
    private boolean inverse;
    private List<Double> byRank = List.of();
    private @Nullable Boolean fixedOnSelection;
    private WeightLimits limits = WeightLimits.NONE;
    private double trigger;
    private String list = "";
    private String excludeList = "";
    private boolean followsList;
    private boolean unpricedIsError;
    private List<SelectionRules.Screen> screens = List.of();
    private List<SelectionRules.Ranking> rankings = List.of();
    private Map<String, String> industryGroups = Map.of();
    private String untaxedCountry = "";
    private SelectionRules.@Nullable Review review;
    private int priceDecimals = Decimals.UNROUNDED;
    private int shareDecimals = Decimals.UNROUNDED;
    private int divisorDecimals = Decimals.UNROUNDED;
    private boolean dividendDisadvantage = true;
    private ReturnType specialDividends = ReturnType.GROSS;
    private boolean spinOffsJoin = true;
    private Removals removals = Removals.EXIT;
    private boolean reinvestsAtClose;

    /** What becomes of a removed component. */
    public enum Removals {
        EXIT,
        STAY,
        REPLACE
    }

    EquityBuilder(String id) {
        super(id);
    }

    /** The same index in the divisor formula. */
    public EquityBuilder withDivisor() {
        return with(copy -> copy.divisor = true);
    }

    public EquityBuilder schedule(ScheduleBuilder when) {
        return with(copy -> copy.schedule = when.build());
    }

    public EquityBuilder weighting(Weighting.Scheme other) {
        return with(copy -> copy.scheme = other);
    }

    public EquityBuilder component(String component, double weight) {
        return with(copy -> copy.components = plus(components, new Weighting.Component(component, weight, "", 0, 0)));
    }

    public EquityBuilder weightedBy(String name) {
        return with(copy -> {
            copy.scheme = Weighting.Scheme.FIGURE;
            copy.figure = name;
        });
    }

    public EquityBuilder inversely() {
        return with(copy -> copy.inverse = true);
    }

    public EquityBuilder weightedByRank(Double... bestFirst) {
        return with(copy -> {
            copy.scheme = Weighting.Scheme.RANK;
            copy.byRank = List.of(bestFirst);
        });
    }

    /** By default, only free float and a schedule with a fixing lead turn weights into quantities early. */
    public EquityBuilder fixedOnSelection(boolean fixed) {
        return with(copy -> copy.fixedOnSelection = fixed);
    }

    public EquityBuilder limits(WeightLimits bounds) {
        return with(copy -> copy.limits = bounds);
    }

    /** A cap, and no other limit. */
    public EquityBuilder cap(double cap) {
        return with(copy -> copy.limits = new WeightLimits(cap, 0, "", 1, 1, 1, 1));
    }

    public EquityBuilder trigger(double weight) {
        return with(copy -> copy.trigger = weight);
    }

    public EquityBuilder list(String name) {
        return with(copy -> copy.list = name);
    }

    public EquityBuilder following(String name) {
        return with(copy -> {
            copy.list = name;
            copy.followsList = true;
        });
    }

    public EquityBuilder excluding(String name) {
        return with(copy -> copy.excludeList = name);
    }

    public EquityBuilder unpricedIsError() {
        return with(copy -> copy.unpricedIsError = true);
    }

    public EquityBuilder screens(SelectionRules.Screen... all) {
        return with(copy -> copy.screens = List.of(all));
    }

    public EquityBuilder rankings(SelectionRules.Ranking... all) {
        return with(copy -> copy.rankings = List.of(all));
    }

    /** Subindustries are in lower case. */
    public EquityBuilder industryGroups(Map<String, String> bySubindustry) {
        return with(copy -> copy.industryGroups = bySubindustry);
    }

    public EquityBuilder untaxedCountry(String country) {
        return with(copy -> copy.untaxedCountry = country);
    }

    public EquityBuilder review(String reserve, double cut) {
        return with(copy -> copy.review = new SelectionRules.Review(reserve, cut, "indicated_yield"));
    }

    public EquityBuilder priceDecimals(int places) {
        return with(copy -> copy.priceDecimals = places);
    }

    public EquityBuilder shareDecimals(int places) {
        return with(copy -> copy.shareDecimals = places);
    }

    public EquityBuilder divisorDecimals(int places) {
        return with(copy -> copy.divisorDecimals = places);
    }

    public EquityBuilder withoutDividendDisadvantage() {
        return with(copy -> copy.dividendDisadvantage = false);
    }

    public EquityBuilder specialDividends(ReturnType reinvested) {
        return with(copy -> copy.specialDividends = reinvested);
    }

    public EquityBuilder reinvestingSpinOffs() {
        return with(copy -> copy.spinOffsJoin = false);
    }

    public EquityBuilder removals(Removals treatment) {
        return with(copy -> copy.removals = treatment);
    }

    public EquityBuilder reinvestingAtClose() {
        return with(copy -> copy.reinvestsAtClose = true);
    }

    @Override
    Terms terms() {
        boolean fixed = fixedOnSelection != null
                ? fixedOnSelection
                : scheme == Weighting.Scheme.FLOAT_CAP || schedule.fixingLead() >= 0;
        return new Terms.Equity(
                divisor,
                schedule,
                new SelectionRules(
                        list,
                        excludeList,
                        unpricedIsError,
                        screens,
                        rankings,
                        industryGroups,
                        untaxedCountry,
                        review,
                        followsList),
                new Weighting(
                        scheme,
                        components,
                        0.05,
                        0.2,
                        new WeightRules(figure, inverse, byRank, fixed, limits, trigger)),
                new History.Rules(priceDecimals, dividendDisadvantage),
                shareDecimals,
                divisorDecimals,
                specialDividends,
                spinOffsJoin,
                removals != Removals.STAY,
                removals == Removals.REPLACE,
                reinvestsAtClose);
    }
}
