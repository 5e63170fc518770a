package org.plumbline.model.review;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.internal.LegalRate;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/** Looks for faults in one FX or interest rate. */
record FixingChecks(MarketData data, DataChecks.Named named, List<Doubt> findings) {
    /** As logarithms. Sterling fell 8% on the day after its referendum. */
    private static final double FX_SPIKE = 0.08;

    private static final double FX_STEP = 0.1;

    /** Worth a word even in a currency that no instrument has. */
    private static final double FX_BREAK = 1;

    /** In percentage points. */
    private static final double RATE_SPIKE = 2;

    private static final int LONGEST_GAP = 10;

    void run(List<Decision> decisions) {
        Series series = named.series();
        boolean used = !isFx()
                || data.instruments().all().stream()
                        .flatMap(instrument -> Stream.of(
                                instrument.unit().currency(),
                                instrument.unitOn(Days.NEVER).currency()))
                        .anyMatch(currency -> named.name().endsWith(currency)
                                || (named.name().startsWith(currency)
                                        && !currency.equals("EUR")
                                        && !currency.equals("USD")));
        boolean succeeded = decisions.stream()
                .anyMatch(decision -> decision.type() == Decision.Type.RATE_SUCCESSOR
                        && decision.id().equals(named.name()));
        // No fixing is due once the euro has replaced one of the currencies.
        int replaced = isFx() ? LegalRate.endOf(named.name()) : Days.NEVER;
        if (used && !succeeded && series.lastDay() + 14 < Math.min(data.lastClose(), replaced))
            warn(series.size() - 1, ended());
        boolean daily = (series.lastDay() - series.day(0)) / series.size() < 4;
        for (int at = 1; at < series.size(); at++) {
            boolean gap = series.day(at) - series.day(at - 1) > LONGEST_GAP;
            if (used && daily && gap && series.day(at - 1) + LONGEST_GAP < replaced)
                warn(
                        at,
                        Problem.of(Anomaly.GAP, "Gap: no fixing since {since}.", Days.date(series.day(at - 1)))
                                .advise("Import the days between.")
                                .offer(Action.IMPORT));
            if (isSpike(at)) {
                if (used)
                    warn(
                            at,
                            Problem.of(
                                            Anomaly.SPIKE,
                                            "Spike: a fixing of {fixing} between {before} and {after}.",
                                            Measure.brief(series.value(at)),
                                            Measure.brief(series.value(at - 1)),
                                            Measure.brief(series.value(at + 1)))
                                    .advise("Check it with the source."));
            } else if (isFx() && !isSpike(at - 1)) {
                step(at, used && !gap);
            }
        }
    }

    private void step(int at, boolean small) {
        double before = named.series().value(at - 1);
        double after = named.series().value(at);
        double size = Math.abs(move(at));
        boolean reciprocal = size > FX_STEP / 2 && Math.abs(Math.log(before * after)) < Math.min(0.03, size / 4);
        if (!reciprocal && size <= (small ? FX_STEP : FX_BREAK)) return;
        Problem step = Problem.of(
                Anomaly.STEP,
                "Step: the rate goes from {before} to {after}, and does not come back.",
                Measure.brief(before),
                Measure.brief(after));
        warn(
                at,
                reciprocal
                        ? step.advise("That is about its reciprocal: the pair may have been turned round.")
                        : step.advise("Check whether its quotation or its units have changed."));
    }

    private Problem ended() {
        Problem ended = Problem.of(
                        Anomaly.SERIES_ENDS,
                        "Stale series: its fixings end here, while prices run to {marketEnd}.",
                        Days.date(data.lastClose()))
                .offer(Action.IMPORT);
        return isFx()
                ? ended.advise("Import later ones.")
                : ended.advise("Import later ones, or record a {type} decision.", Term.figure("rate_successor"))
                        .offer(Action.RECORD_DECISION);
    }

    private boolean isSpike(int at) {
        return at > 0
                && at + 1 < named.series().size()
                && Math.abs(move(at)) > (isFx() ? FX_SPIKE : RATE_SPIKE)
                && Math.abs(move(at) + move(at + 1)) < 0.3 * Math.abs(move(at));
    }

    private double move(int at) {
        Series series = named.series();
        return isFx() ? Math.log(series.value(at) / series.value(at - 1)) : series.value(at) - series.value(at - 1);
    }

    private boolean isFx() {
        return named.name().contains("/");
    }

    private void warn(int at, Problem problem) {
        findings.add(Doubt.warning(
                named.series().day(at), named.name(), named.series().source(at), problem));
    }
}
