package org.plumbline.views.performance;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.plumbline.data.State;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.internal.published.PublishedAttribution;
import org.plumbline.data.internal.published.PublishedChange;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.analysis.Performance;
import org.plumbline.model.formula.Run;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Desk;

/** A span of the chosen index: where its change came from, and how others did. */
public final class PerformanceModel {
    /** The closes that the span runs between. */
    public final ObjectProperty<LocalDate> from = new SimpleObjectProperty<>();

    public final ObjectProperty<LocalDate> to = new SimpleObjectProperty<>();
    public final ObjectProperty<Attribution.By> by = new SimpleObjectProperty<>(Attribution.By.ID);
    public final StringProperty sentence = new SimpleStringProperty("");

    /** What the attribution's reader must know of published levels that differ; mostly empty. */
    public final StringProperty againstPublished = new SimpleStringProperty("");

    public final StringProperty problem = new SimpleStringProperty("");
    public final ObjectProperty<List<Attribution.Row>> groups = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Bar>> bars = new SimpleObjectProperty<>(List.of());
    public final ObservableList<String> others = FXCollections.observableArrayList();

    /** The chosen index first. */
    public final ObjectProperty<List<Performance>> compared = new SimpleObjectProperty<>(List.of());

    public final StringProperty comparedCaption = new SimpleStringProperty("");
    public final ObjectProperty<Plot> levels = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<Plot> differences = new SimpleObjectProperty<>(Plot.EMPTY);

    private final Desk desk;

    private Map<String, LevelComparison> published = Map.of();

    private record Side(
            LocalDate from,
            List<Performance> rows,
            Map<String, LevelComparison> published,
            Plot levels,
            Plot differences) {}

    public PerformanceModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(
                this,
                sentence,
                againstPublished,
                problem,
                groups,
                bars,
                compared,
                comparedCaption,
                levels,
                differences);
        desk.follow(
                View.PERFORMANCE,
                () -> {
                    // The span stays while the chosen day is in it, and so while its chart is clicked.
                    boolean stays = from.get() != null
                            && to.get() != null
                            && desk.run()
                                    .filter(run -> run.indexOf(to.get()) >= 0)
                                    .isPresent()
                            && desk.date()
                                    .get()
                                    .filter(day -> !day.isBefore(from.get()) && !day.isAfter(to.get()))
                                    .isPresent();
                    if (!stays) showLast(day -> day.minusYears(1));
                },
                desk.calculation(),
                desk.date());
        desk.follow(View.PERFORMANCE, this::attribute, desk.calculation(), from, to, by);
        desk.follow(View.PERFORMANCE, this::compare, desk.calculation(), from, to, others);
    }

    /** Takes the span's first close from its last, which is the chosen day. */
    public void showLast(UnaryOperator<LocalDate> beginning) {
        desk.run()
                .ifPresent(run -> desk.date().get().ifPresent(last -> {
                    from.set(run.date(Math.max(0, run.floor(beginning.apply(last)))));
                    to.set(last);
                }));
    }

    /** Empty for a row such as the rounding, which leads nowhere. */
    public String id(Attribution.Row row) {
        State state = desk.state().get();
        boolean known = state.data().instruments().find(row.group()).isPresent()
                || state.catalog().ids().contains(row.group());
        return by.get() == Attribution.By.ID && known ? row.group() : "";
    }

    /** Of an instrument's group; else empty. */
    public String name(Attribution.Row row) {
        return by.get() != Attribution.By.ID
                ? ""
                : desk.state()
                        .get()
                        .data()
                        .instruments()
                        .find(row.group())
                        .map(known -> known.latest().name())
                        .orElse("");
    }

    /** The span's days of any of the indices, the latest first. */
    public List<LocalDate> days() {
        return compared.get().stream()
                .flatMap(row -> Stream.concat(
                        row.run().dates().stream(),
                        published(row.run()).all().stream().map(LevelDifference::date)))
                .filter(day -> !day.isBefore(from.get()) && !day.isAfter(to.get()))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** One of the compared runs beside its published levels. */
    public LevelComparison published(Run run) {
        return published.getOrDefault(run.definition().id(), LevelComparison.NONE);
    }

    /** The span's days on which that run is not what was published. */
    public List<LevelDifference> differing(Run run) {
        return from.get() == null || to.get() == null
                ? List.of()
                : published(run).between(from.get(), to.get());
    }

    /** Of a day in the table of levels. */
    public String remark(LocalDate day) {
        List<String> remarks = new ArrayList<>();
        for (Performance row : compared.get()) {
            Run run = row.run();
            if (run.definition().life().isBackTested(day)) remarks.add("Back-tested");
            String status =
                    published(run).publishedTo().isEmpty() ? "" : published(run).status(day);
            if (published(run).on(day).isEmpty()
                    && PublishedChange.ofDay(run, published(run), day).isPresent())
                status += (status.isEmpty() ? "" : ". ") + "Takes the step of a correction carried forward";
            if (!status.isEmpty())
                remarks.add((compared.get().size() > 1 ? run.definition().id() + ": " : "") + status);
        }
        return remarks.stream().distinct().collect(Collectors.joining(". "));
    }

    private Optional<Run> ready() {
        if (from.get() == null || to.get() == null) return Optional.empty();
        boolean ordered = from.get().isBefore(to.get());
        problem.set(ordered ? "" : "The span is empty. Choose a first day before the last.");
        return desk.run().filter(run -> ordered && run.floor(to.get()) >= 0);
    }

    private void attribute() {
        groups.set(List.of());
        bars.set(List.of());
        sentence.set("");
        againstPublished.set("");
        ready().ifPresent(run -> {
            LocalDate first = run.date(Math.max(0, run.floor(from.get())));
            LocalDate last = to.get();
            Attribution.By grouping = by.get();
            LevelComparison published = desk.published();
            desk.tasks.run(
                    groups,
                    "Attributing",
                    progress -> PublishedAttribution.of(run, published, first, last, grouping, progress),
                    split -> show(run, split),
                    problems -> problem.set(problems.text()));
        });
    }

    private void show(Run run, PublishedAttribution published) {
        Attribution split = published.split();
        againstPublished.set(String.join(" ", published.remarks()));
        int places = run.definition().mostDecimals();
        sentence.set("From " + Formats.number(split.startLevel(), places) + " on " + split.from() + " to "
                + Formats.number(split.endLevel(), places) + " on " + split.to() + ": "
                + Formats.signed(split.endLevel() - split.startLevel(), places) + " points, or "
                + Formats.signedPercent(split.endLevel() / split.startLevel() - 1) + ".");
        groups.set(split.rows());
        bars.set(split.rows().stream()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.points())))
                .limit(18)
                .sorted(Comparator.comparingDouble(row -> -row.points()))
                .map(row -> new Bar(
                        name(row).isEmpty() ? row.group() : name(row),
                        0,
                        row.points(),
                        Formats.signed(row.points(), places),
                        false,
                        id(row)))
                .toList());
    }

    private void compare() {
        State state = desk.state().get();
        List<String> ids =
                others.stream().filter(id -> !id.equals(desk.index().get())).toList();
        ready().ifPresent(run -> {
            LevelComparison own = desk.published();
            LocalDate first = from.get();
            LocalDate last = to.get();
            desk.tasks.run(
                    compared,
                    "Comparing",
                    progress -> {
                        List<Run> runs = new ArrayList<>(state.run(ids, Map.of(), last, progress));
                        Map<String, LevelComparison> beside =
                                new HashMap<>(Map.of(run.definition().id(), own));
                        runs.forEach(other ->
                                beside.put(other.definition().id(), LevelComparison.of(state, Map.of(), other, last)));
                        runs.add(0, run);
                        return side(runs, beside, first, last);
                    },
                    side -> {
                        comparedCaption.set(
                                "From the close of " + side.from()
                                        + ", each in its own currency. Differences and tracking errors are against "
                                        + run.definition().id() + "."
                                        + (side.published().values().stream()
                                                        .allMatch(each -> each.between(first, last)
                                                                .isEmpty())
                                                ? ""
                                                : " The figures are of the calculated levels, and the tab Levels shows the published ones that differ."));
                        published = side.published();
                        compared.set(side.rows());
                        levels.set(side.levels());
                        differences.set(side.differences());
                    },
                    refusal -> {
                        if (!ids.isEmpty() && !refusal.isCancelled()) others.remove(ids.get(ids.size() - 1));
                        problem.set(refusal.text());
                    });
        });
    }

    private static Side side(List<Run> runs, Map<String, LevelComparison> published, LocalDate wanted, LocalDate to) {
        Run own = runs.get(0);
        LocalDate from =
                runs.stream().map(run -> run.date(0)).reduce(wanted, BinaryOperator.maxBy(Comparator.naturalOrder()));
        BiFunction<Run, ToDoubleFunction<LocalDate>, Plot.Curve> curve = (run, figure) -> {
            List<LocalDate> days = Stream.concat(
                            Stream.of(from), run.dates().stream().filter(day -> day.isAfter(from) && !day.isAfter(to)))
                    .toList();
            return Plot.Curve.of(
                    run.definition().id(),
                    days,
                    days.stream().mapToDouble(figure).toArray());
        };
        Plot levels = Plot.of(
                level -> Formats.number(level, 2),
                runs.stream()
                        .map(run -> curve.apply(run, day -> 100 + 100 * Performance.change(run, from, day))
                                .named("%s, rebased"))
                        .toArray(Plot.Curve[]::new));
        Plot differences = runs.size() == 1
                ? Plot.EMPTY
                : Plot.of(
                        Formats::signedPercent,
                        runs.stream()
                                .map(run -> curve.apply(
                                                run,
                                                day -> Performance.change(run, from, day)
                                                        - Performance.change(own, from, day))
                                        .named(
                                                runs.indexOf(run) == 0
                                                        ? "%s"
                                                        : "%s less "
                                                                + own.definition()
                                                                        .id()))
                                .toArray(Plot.Curve[]::new));
        return new Side(
                from,
                runs.stream().map(run -> Performance.of(run, own, from, to)).toList(),
                published,
                levels.launchedAs(own)
                        .beside(
                                published
                                        .getOrDefault(own.definition().id(), LevelComparison.NONE)
                                        .between(from, to),
                                day -> 100 * day.published() / own.level(own.floor(from))),
                differences);
    }
}
