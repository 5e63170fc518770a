package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Puts the terms of a volatility target on a fund together. */
record FundAssembly(Checked keys) {
    Terms terms() {
        LocalDate end = finalDate();
        return new Terms.VolatilityTarget(
                fund(ExposureKeys.FUND, ExposureKeys.NAV_LAG, ExposureKeys.EXECUTION_DELAY),
                keys.has(ExposureKeys.SUBSTITUTE_FUND)
                        ? fund(
                                ExposureKeys.SUBSTITUTE_FUND,
                                ExposureKeys.SUBSTITUTE_NAV_LAG,
                                ExposureKeys.SUBSTITUTE_EXECUTION_DELAY)
                        : null,
                keys.requiredText(FeeKeys.RATE),
                keys.number(ExposureKeys.TARGET_VOLATILITY),
                keys.number(ExposureKeys.MAXIMUM_WEIGHT),
                keys.number(ExposureKeys.LOWER_BOUND),
                keys.number(ExposureKeys.UPPER_BOUND),
                keys.whole(ExposureKeys.VOLATILITY_RETURNS),
                keys.number(FeeKeys.FEE),
                end,
                keys.whole(ExposureKeys.CUT_OFF_DAYS),
                keys.places(RoundingKeys.CARRIED_DECIMALS));
    }

    private @Nullable LocalDate finalDate() {
        LocalDate start = keys.date(IndexKeys.START);
        LocalDate end = keys.date(ExposureKeys.FINAL);
        if (end != null && start != null && !end.isAfter(start))
            keys.reject(
                    ExposureKeys.FINAL,
                    Problem.of(Fault.CONFLICT, "{end} is not after the start, {start}.", end, start)
                            .advise("Set a later final date, or {key}=none.", ExposureKeys.FINAL.term()));
        return end;
    }

    private Terms.Fund fund(Declared<String> id, Declared<Integer> navLag, Declared<Integer> executionDelay) {
        return new Terms.Fund(keys.requiredText(id), keys.whole(navLag), keys.whole(executionDelay));
    }
}
