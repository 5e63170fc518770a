package org.plumbline.data.definition.internal;

import java.util.List;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** Puts the terms of an overlay together. */
record OverlayAssembly(Checked keys) {
    Terms terms() {
        Terms.RiskControl control = keys.has(ExposureKeys.TARGET_VOLATILITY) ? riskControl() : null;
        return new Terms.Overlay(
                keys.requiredText(ExposureKeys.UNDERLYING),
                keys.number(ExposureKeys.EXPOSURE),
                control,
                new Terms.Funding(
                        keys.text(FeeKeys.RATE),
                        keys.flag(FeeKeys.FUNDED),
                        keys.number(FeeKeys.SPREAD),
                        keys.number(FeeKeys.BORROW_COST),
                        keys.whole(FeeKeys.RATE_DAY_COUNT)),
                keys.number(FeeKeys.FEE),
                keys.number(FeeKeys.FEE_POINTS),
                keys.whole(FeeKeys.FEE_DAY_COUNT));
    }

    private Terms.RiskControl riskControl() {
        List<Integer> windows = keys.wholes(ExposureKeys.VOLATILITY_WINDOWS);
        List<Double> decays = keys.numbers(ExposureKeys.VOLATILITY_DECAYS);
        if (windows.isEmpty() && decays.isEmpty())
            keys.reject(
                    ExposureKeys.VOLATILITY_WINDOWS,
                    Problem.of(Fault.NOT_GIVEN, "a target volatility needs an estimate.")
                            .advise("Give windows, such as 20 and 60, or decays."));
        return new Terms.RiskControl(
                keys.number(ExposureKeys.TARGET_VOLATILITY),
                keys.number(ExposureKeys.MAXIMUM_WEIGHT),
                windows,
                decays,
                keys.date(ExposureKeys.VOLATILITY_FROM),
                keys.whole(ExposureKeys.VOLATILITY_LAG),
                keys.number(ExposureKeys.THRESHOLD));
    }
}
