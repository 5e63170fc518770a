package org.plumbline.model.formula.internal.volatility;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.market.Effect;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Step;

/** Explains what a fund's split, or another of its events, does to its earlier NAVs and to the shares held. */
final class FundEventWorking {
    private FundEventWorking() {}

    /** The events since the previous close, each with the shares before and after it. */
    static List<AppliedEvent> applied(FundValuations fund, Close previous, int day) {
        List<AppliedEvent> applied = new ArrayList<>();
        double shares = previous.shares();
        for (Effect effect : fund.events.between(previous.day(), day)) {
            double after = shares * effect.before() / effect.after();
            applied.add(new AppliedEvent(
                    fund.id,
                    effect.event().terms(),
                    false,
                    effect.before(),
                    effect.after(),
                    shares,
                    after,
                    effect.event().source()));
            shares = after;
        }
        return applied;
    }

    /** Takes the step of an earlier close's NAV, and returns it as it is unless events have come since. */
    static Step comparable(Context context, FundValuations fund, Close earlier, int day, Step nav) {
        List<Step> events = steps(context, fund, earlier.day(), day);
        if (events.isEmpty()) return nav;
        return Step.of("NAV of the last rebalancing date, after the fund's events since", fund.navOf(earlier, day))
                .formula("NAV_y × P′/P", "# × #", earlier.nav(), fund.events.factor(earlier.day(), day))
                .with(() -> Stream.concat(Stream.of(nav), events.stream()).toList());
    }

    static List<Step> steps(Context context, FundValuations fund, int after, int until) {
        return fund.events.between(after, until).stream()
                .map(effect -> Step.of("Factor on earlier NAVs", effect.after() / effect.before())
                        .resting(true, Reading.FUND_EVENTS)
                        .formula("P′/P", "# / #", effect.after(), effect.before())
                        .with(Inputs.effect(context, fund.events.history(), effect)))
                .toList();
    }
}
