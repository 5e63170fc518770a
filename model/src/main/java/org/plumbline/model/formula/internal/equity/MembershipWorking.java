package org.plumbline.model.formula.internal.equity;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.internal.Inputs;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.internal.Subject;

/** Builds the steps that explain who enters and leaves before a day's open. */
record MembershipWorking(Definition definition, int previousDay, int day) {
    Step exit(PositionSnapshot line, String cause, Source source, List<Step> keeping) {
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

    /** An entrant whose weighting gives its shares. */
    Step entrant(PositionSnapshot line, String why) {
        return shares(line, why).formula("", line.shares() == 1 ? "one share" : "its free-float shares");
    }

    /** An entrant that is bought for a value in the index currency. */
    Step buyer(PositionSnapshot line, String why, double value) {
        return shares(line, why)
                .formula("x = value freed / (p_{t−1} × f_{t−1})", "# / (# × #)", value, line.price(), line.fx());
    }

    /** What keeps the level: the divisor, or without one the shares of all other components. */
    Step keeping(Rescaling value, double oldDivisor, double newDivisor) {
        if (Double.isNaN(oldDivisor))
            return Step.of("Every other component's shares are multiplied by", value.before() / value.after())
                    .formula("M / M′", "# / #", value.before(), value.after());
        return Step.of("Divisor", newDivisor)
                .formula("D′ = D × M′ / M", "# × # / #", oldDivisor, value.after(), value.before());
    }

    private Step shares(PositionSnapshot line, String why) {
        return Step.of(line.instrument(day).title() + " " + why + ": shares", line.shares())
                .about(Subject.of(line.history().id()))
                .section(definition.section("removals"))
                .with(() -> Stream.concat(
                                Stream.of(Inputs.price("Price", line.history(), previousDay)),
                                Inputs.fx(line.conversion(), definition.currency(), previousDay).stream())
                        .toList());
    }
}
