package org.plumbline.views.definition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.definition.internal.IdleAmendments;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Statistics;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.Turnover;
import org.plumbline.model.formula.Run;
import org.plumbline.model.selection.internal.FirstFile;
import org.plumbline.model.working.Holding;
import org.plumbline.views.definition.EditorModel.Statistic;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Calculation;
import org.plumbline.views.session.WindowVoice;

/** What the editor shows of an index that is calculated before it is saved. */
record BackTest(String cautions, Plot plot, List<Statistic> statistics, String caption, List<Holding> holdings) {
    static BackTest none(String why) {
        return new BackTest(why, Plot.EMPTY, List.of(), "", List.of());
    }

    static BackTest of(State state, String id, Progress progress) {
        Calculation calculation = Calculation.of(state, id, Map.of(), null, progress);
        Run run = calculation.run();
        if (run == null && awaitsItsFirstFile(calculation, id))
            return BackTest.none(
                    "There is no back-test yet: its start needs a weight file. Save the index, and approve the"
                            + " selection party's file for "
                            + state.definition(id, Map.of()).start() + " on the Weights screen.");
        if (run == null) throw calculation.problems().refusal();
        int last = run.size() - 1;
        List<Plot.Curve> curves = Stream.concat(Stream.of(run), run.underlying(last).stream())
                .map(Plot.Curve::of)
                .toList();
        List<Holding> held = run.day(last).holdings().stream()
                .sorted(Comparator.comparingDouble(holding -> -holding.weight()))
                .toList();
        return new BackTest(
                cautions(state, calculation, run),
                new Plot(curves, List.of(), List.of(), level -> Formats.number(level, 2), false, true).launchedAs(run),
                statistics(run, progress),
                Words.count(held.size(), "holding") + " after the close of " + run.lastDate(),
                held);
    }

    /** That is no mistake: a file can be approved only for an index that is saved. */
    private static boolean awaitsItsFirstFile(Calculation calculation, String id) {
        return calculation.problems().all().stream()
                .anyMatch(problem -> problem.is(FirstFile.NOT_APPROVED)
                        && problem.place().index().equals(id));
    }

    private static List<Statistic> statistics(Run run, Progress progress) {
        int last = run.size() - 1;
        int days = Days.of(run.lastDate()) - Days.of(run.date(0));
        double total = run.level(last) / run.level(0) - 1;
        progress.report("Adding up the turnover", -1);
        double turnover = Turnover.of(run, 1, last);
        return List.of(
                new Statistic(
                        "Last level",
                        Formats.number(run.level(last), run.rules(last).publishedDecimals())),
                days < 365
                        ? new Statistic("Return", Formats.signedPercent(total))
                        : new Statistic("Return a year", Formats.signedPercent(Statistics.annualised(total, days))),
                new Statistic("Volatility", Formats.percent(Statistics.realisedVolatility(run.dates(), run.levels()))),
                new Statistic(
                        "Largest fall",
                        Formats.percent(Arrays.stream(Statistics.drawdowns(run.levels()))
                                .min()
                                .orElse(0))),
                new Statistic("Turnover a year", Formats.percent(turnover * 365.25 / days)));
    }

    /** The first two things that the author should know. */
    private static String cautions(State state, Calculation calculation, Run run) {
        return Stream.of(
                        calculation.problems().all().stream(),
                        state.catalog().cautionsAsProblems(calculation.index()).stream(),
                        IdleAmendments.of(run.definition(), state.data().calendars()).stream(),
                        run.warningProblems().stream())
                .flatMap(problems -> problems)
                .map(WindowVoice::sentence)
                .distinct()
                .limit(2)
                .collect(Collectors.joining("\n"));
    }
}
