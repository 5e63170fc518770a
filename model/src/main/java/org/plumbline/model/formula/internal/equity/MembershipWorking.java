package org.plumbline.model.formula.internal.equity;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Subject;

/** Words the comings and goings before a day's open. */
record MembershipWorking(Definition definition, int previousDay, int day) {
    Step exit(Line line, String cause, Source source, List<Step> keeping) {
        return Step.of(
                        line.instrument(day).title() + ", " + cause + ": its " + Decimals.brief(line.shares())
                                + " shares leave at",
                        line.price())
                .about(Subject.of(line.history().id()))
                .section(definition.section("removals"))
                .from(source)
                .with(() -> Stream.concat(
                                Stream.of(Inputs.price("Price", line.history(), previousDay)), keeping.stream())
                        .toList());
    }

    /** Takes NaN for the value where its weighting gives its shares. */
    Step entrant(Line line, String why, double value) {
        Step step = Step.of(line.instrument(day).title() + " " + why + ": shares", line.shares())
                .about(Subject.of(line.history().id()))
                .section(definition.section("removals"))
                .with(() -> Stream.concat(
                                Stream.of(Inputs.price("Price", line.history(), previousDay)),
                                Inputs.fx(line.conversion(), definition.currency(), previousDay).stream())
                        .toList());
        return Double.isNaN(value)
                ? step.formula("", line.shares() == 1 ? "one share" : "its free-float shares")
                : step.formula("x = value freed / (p_{t−1} × f_{t−1})", "# / (# × #)", value, line.price(), line.fx());
    }

    /** What keeps the level when the market value goes from one figure to another; nothing for NaN. */
    List<Step> keeping(double before, double after, double oldDivisor, double newDivisor) {
        if (Double.isNaN(before)) return List.of();
        return List.of(
                Double.isNaN(oldDivisor)
                        ? Step.of("Every other component's shares are multiplied by", before / after)
                                .formula("M / M′", "# / #", before, after)
                        : Step.of("Divisor", newDivisor)
                                .formula("D′ = D × M′ / M", "# × # / #", oldDivisor, after, before));
    }
}
