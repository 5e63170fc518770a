package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Statistics;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** The days of a run that a report covers, by position, both ends included. */
record Period(Run run, int first, int last) {

    static Period of(Run run, @Nullable LocalDate from) {
        int first = from == null ? 0 : run.floor(from.minusDays(1)) + 1;
        if (from != null && first >= run.size())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "{index} has no level from {from} on: its last is of {last}.",
                            run.definition().id(),
                            from,
                            run.lastDate())
                    .at(Place.ofIndex(run.definition().id()))
                    .advise("Choose an earlier first day.")
                    .refusal();
        return new Period(run, first, run.size() - 1);
    }

    Definition definition() {
        return run.definition();
    }

    LocalDate from() {
        return run.date(first);
    }

    LocalDate to() {
        return run.date(last);
    }

    boolean contains(@Nullable LocalDate date) {
        return date != null && !date.isBefore(from()) && !date.isAfter(to());
    }

    int size() {
        return last - first + 1;
    }

    /** The position that performance is measured from: the close before the period, or the start. */
    int base() {
        return Math.max(0, first - 1);
    }

    double totalReturn() {
        return run.level(last) / run.level(base()) - 1;
    }

    double annualReturn() {
        return Statistics.annualised(totalReturn(), Days.of(to()) - Days.of(run.date(base())));
    }

    double volatility() {
        return Statistics.realisedVolatility(run.dates().subList(base(), last + 1), path());
    }

    double largestFall() {
        return Arrays.stream(Statistics.drawdowns(path())).min().orElse(0);
    }

    DoubleSummaryStatistics dailyReturns() {
        return IntStream.rangeClosed(base() + 1, last)
                .mapToDouble(at -> run.level(at) / run.level(at - 1) - 1)
                .summaryStatistics();
    }

    long rebalances() {
        return IntStream.rangeClosed(first, last).filter(run::rebalances).count();
    }

    private double[] path() {
        return Arrays.copyOfRange(run.levels(), base(), last + 1);
    }
}
