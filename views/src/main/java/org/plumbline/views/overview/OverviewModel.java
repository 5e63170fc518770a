package org.plumbline.views.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.plumbline.data.State;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.internal.published.PublishedDay;
import org.plumbline.model.Days;
import org.plumbline.model.Statistics;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Day;
import org.plumbline.views.View;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.Span;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;

/** The figures and curves of the Overview screen. */
public final class OverviewModel {

    public final BooleanProperty logarithmic = new SimpleBooleanProperty();
    public final BooleanProperty drawdown = new SimpleBooleanProperty();
    public final ObjectProperty<Span> span = new SimpleObjectProperty<>(Span.ALL);
    public final ObjectProperty<List<Figure>> figures = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<Plot> plot = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<List<YearReturns>> returns = new SimpleObjectProperty<>(List.of());
    public final StringProperty sentence = new SimpleStringProperty("");

    /** Both are empty where published and calculated levels agree. */
    public final StringProperty againstPublished = new SimpleStringProperty("");

    public final StringProperty returnsCaption = new SimpleStringProperty("");
    public final ObservableList<Run> compared = FXCollections.observableArrayList();

    private final Desk desk;

    /** A tile. Its value is NaN when there is none. */
    public record Figure(String title, double value, int places, String unit, String remark, boolean alarming) {}

    /** Fractions by month from 1, and NaN where there is none. */
    public record YearReturns(int year, Map<Integer, Double> months, double total) {}

    public OverviewModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(this, figures, plot, returns, sentence, againstPublished, returnsCaption);
        desk.state().addListener((property, before, now) -> compared.clear());
        desk.follow(
                View.OVERVIEW,
                () -> plot.set(desk.run().map(this::plot).orElse(Plot.EMPTY)),
                desk.calculation(),
                logarithmic,
                drawdown,
                compared);
        desk.follow(
                View.OVERVIEW,
                () -> returns.set(desk.run().map(OverviewModel::returns).orElse(List.of())),
                desk.calculation());
        desk.follow(
                View.OVERVIEW,
                () -> desk.run().ifPresent(run -> desk.day().get().ifPresent(day -> show(run, day))),
                desk.day(),
                desk.findings.own());
    }

    /** Lays another index over the chart, rebased. */
    public void compare(String index) {
        State state = desk.state().get();
        if (index.equals(desk.index().get())
                || compared.stream().anyMatch(run -> run.definition().id().equals(index))) return;
        desk.tasks.run(
                "compare " + index,
                "Calculating " + index,
                progress -> state.run(List.of(index), Map.of(), null, progress).get(0),
                compared::add,
                problem -> {
                    compared.clear();
                    desk.dialogs.refuse(problem);
                });
    }

    /** The months up to the selected day. */
    public void showMonths(int months) {
        desk.date().get().ifPresent(date -> span.set(new Span(Days.of(date.minusMonths(months)), Days.of(date))));
    }

    private Plot plot(Run run) {
        List<Plot.Curve> curves = Stream.concat(
                        Stream.of(run),
                        compared.stream()
                                .filter(other -> !other.definition()
                                        .id()
                                        .equals(run.definition().id())))
                .map(each -> drawdown.get()
                        ? Plot.Curve.of(each.definition().id(), each.dates(), Statistics.drawdowns(each.levels()))
                        : Plot.Curve.of(each))
                .toList();
        List<Plot.Marks> marks = Stream.of(
                        Plot.Marks.of("Rebalances", run, run::rebalances),
                        Plot.Marks.of("Actions", run, run::hasAction),
                        Plot.Marks.of("Dividends", run, run::hasDividend),
                        new Plot.Marks(
                                "Amendments",
                                run.definition().life().amendments().stream()
                                        .mapToInt(made -> Days.of(made.from()))
                                        .toArray()))
                .filter(row -> row.days().length > 0)
                .toList();
        DoubleFunction<String> format = drawdown.get()
                ? Formats::percent
                : level -> Formats.number(level, run.definition().publishedDecimals());
        return new Plot(curves, List.of(), marks, format, logarithmic.get() && !drawdown.get(), !drawdown.get())
                .launchedAs(run)
                .beside(desk.published().all(), drawdown.get() ? publishedDrawdown(run) : LevelDifference::published);
    }

    /** The fall of a published level from the highest of those before it. */
    private ToDoubleFunction<LevelDifference> publishedDrawdown(Run run) {
        double[] levels = run.levels().clone();
        for (LevelDifference day : desk.published().all()) {
            if (run.indexOf(day.date()) >= 0 && !Double.isNaN(day.published()))
                levels[run.indexOf(day.date())] = day.published();
        }
        double[] falls = Statistics.drawdowns(levels);
        return day -> Double.isNaN(day.change().basisPoints()) ? Double.NaN : falls[run.indexOf(day.date())];
    }

    private static List<YearReturns> returns(Run run) {
        Map<Integer, Map<Integer, Double>> months = new HashMap<>();
        Statistics.returnsBy(YearMonth::from, run.dates(), run.levels())
                .forEach((month, value) -> months.computeIfAbsent(month.getYear(), year -> new HashMap<>())
                        .put(month.getMonthValue(), value));
        return Statistics.returnsBy(LocalDate::getYear, run.dates(), run.levels()).entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByKey().reversed())
                .map(year ->
                        new YearReturns(year.getKey(), months.getOrDefault(year.getKey(), Map.of()), year.getValue()))
                .toList();
    }

    private void show(Run run, Day day) {
        figures.set(
                Stream.concat(new DayFigures(run, day, desk.published()).all().stream(), Stream.of(openWarnings(run)))
                        .toList());
        PublishedDay published = new PublishedDay(run, desk.published(), day.date());
        sentence.set(published.lead() + WindowVoice.words(day.summaryPhrase()));
        againstPublished.set(published.remark());
        int differing = desk.published().all().size();
        returnsCaption.set(
                differing == 0
                        ? ""
                        : "These returns are of the calculated levels, which differ from the published ones on "
                                + Words.count(differing, "day") + ".");
    }

    private Figure openWarnings(Run run) {
        Optional<List<State.Noted>> findings = desk.findings.own().get();
        long data =
                findings.orElse(List.of()).stream().filter(State.Noted::isOpen).count();
        int warnings = run.warnings().size();
        return new Figure(
                "Open warnings",
                (double) data + warnings,
                0,
                "",
                findings.isEmpty() ? "checking the data" : data + " data, " + warnings + " calculation",
                data + warnings > 0);
    }
}
