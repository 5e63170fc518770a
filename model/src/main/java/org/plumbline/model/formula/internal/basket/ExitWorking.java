package org.plumbline.model.formula.internal.basket;

import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.working.BasketLeg;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Subject;

/** Explains the {@link Exits} of one day. */
record ExitWorking(Exits exits, int previousDay) {
    private static final String SECTION = "§4.4";

    Step raise() {
        return Step.of("Removal before the open: the NOSH of the others are multiplied by", exits.raise())
                .section(SECTION)
                .resting(true, Reading.LEAVER_SPREAD)
                .formula("1 + V / K", "1 + # / #", exits.freed(), exits.kept())
                .with(
                        sum("V, the worth of what leaves, at its exit price", exits.freed())
                                .with(() -> exits.leavers().stream()
                                        .map(part -> worth(part).with(exitPrice(part)))
                                        .toList()),
                        sum("K, the worth of the others", exits.kept())
                                .with(() -> exits.stayers().stream()
                                        .map(ExitWorking::worth)
                                        .toList()));
    }

    /** A leaver's last TRICCL, which gives its profit or loss of the day. */
    Step level(Exits.Part leaver, BasketLeg leg) {
        return Step.of("TRICCL at the exit price", leg.level())
                .section(SECTION)
                .formula(
                        "TRICCL_t = exit price / ICCL_{t−1} × TRICCL_{t−1}",
                        leg.previousClose() == 0 ? "" : "# / # × #",
                        leg.close(),
                        leg.previousClose(),
                        leg.previousLevel())
                .with(exitPrice(leaver));
    }

    private Step exitPrice(Exits.Part leaver) {
        CorporateEvent removal = leaver.history().removal().orElseThrow();
        return Step.of(Phrase.of("Exit price ({event})", removal.terms()), leaver.price())
                .from(removal.source())
                .with(Inputs.price("Close", leaver.history(), previousDay));
    }

    private static Step sum(String label, double points) {
        return Step.of(label, points).formula("Σ NOSH_{t−1} × TRICCL × FX_{t−1}", "");
    }

    private static Step worth(Exits.Part part) {
        return Step.of(part.history().instrument().title(), part.worth())
                .about(Subject.termOfSum(part.history().id()))
                .formula("", "# × # × #", part.shares(), part.level(), part.fx());
    }
}
