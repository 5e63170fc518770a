package org.plumbline.views.constituents;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.Performance;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.WorkingText;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Desk;

/** The holdings of the selected day, their weights by group and over time, and one instrument's prices and events. */
public final class ConstituentsModel {
    private static final int SAMPLES = 150;
    private static final int GROUPS_SHOWN = 7;

    /** What weights are added up by. */
    public enum Grouping {
        COUNTRY,
        CURRENCY,
        INDUSTRY_GROUP,
        COMPONENT
    }

    /** An event of the selected instrument. */
    public record EventRow(LocalDate date, String terms, Source source) {}

    public final ObjectProperty<Grouping> grouping = new SimpleObjectProperty<>(Grouping.COUNTRY);
    /** The groups that there are, and those that the table is narrowed to; none means all. */
    public final ObjectProperty<List<String>> groups = new SimpleObjectProperty<>(List.of());

    public final ObjectProperty<Set<String>> filter = new SimpleObjectProperty<>(Set.of());
    public final ObjectProperty<List<Holding>> rows = new SimpleObjectProperty<>(List.of());
    public final StringProperty caption = new SimpleStringProperty("");
    public final ObjectProperty<List<Bar>> breakdown = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<Plot> overTime = new SimpleObjectProperty<>(Plot.EMPTY);
    public final StringProperty selected = new SimpleStringProperty("");
    public final StringProperty selectedTitle =
            new SimpleStringProperty("Select a constituent to see its prices and events.");
    public final ObjectProperty<Plot> prices = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<List<EventRow>> events = new SimpleObjectProperty<>(List.of());

    private final Desk desk;
    private final Map<String, Double> changes = new HashMap<>();

    private record Detail(String title, Plot prices, List<EventRow> events) {}

    public ConstituentsModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(this, groups, rows, caption, breakdown, overTime, selected, selectedTitle, prices, events);
        desk.follow(
                View.CONSTITUENTS,
                () -> desk.run().ifPresent(run -> desk.day().get().ifPresent(day -> show(run, day))),
                desk.day(),
                grouping,
                filter);
        desk.follow(
                View.CONSTITUENTS,
                () -> desk.run().ifPresent(run -> {
                    Function<Instrument, String> group = group(run);
                    overTime.set(Plot.EMPTY);
                    desk.tasks.run(
                            overTime,
                            "Adding up weights over time",
                            progress -> overTime(run, group, progress),
                            overTime::set,
                            problem -> {});
                }),
                desk.calculation(),
                grouping);
        desk.follow(View.CONSTITUENTS, this::showSelected, selected, desk.state());
    }

    /** Its price's move on the shown day, after its events. NaN for cash, and on the first day. */
    public double change(Holding held) {
        return changes.getOrDefault(held.id(), Double.NaN);
    }

    private void measure(Run run, Day day) {
        changes.clear();
        int position = run.indexOf(day.date());
        Histories histories = run.histories();
        for (Holding held : position < 1 ? List.<Holding>of() : day.holdings()) {
            History history = held.isCash()
                    ? null
                    : Objects.requireNonNullElseGet(
                            histories.find(held.id()), () -> run.market().provisionalHistory(held.id()));
            if (held.isIndex())
                run.underlying(position)
                        .ifPresent(below ->
                                changes.put(held.id(), Performance.change(below, run.date(position - 1), day.date())));
            else if (history != null)
                changes.put(
                        held.id(),
                        history.prices().valueOn(Days.of(day.date()))
                                        / history.madeEx(Days.of(run.date(position - 1)), Days.of(day.date()))
                                - 1);
        }
    }

    private void show(Run run, Day day) {
        measure(run, day);
        Function<Instrument, String> group = group(run);
        Map<String, Double> weights = weights(day, group);
        groups.set(weights.keySet().stream().sorted().toList());
        rows.set(day.holdings().stream()
                .filter(held -> filter.get().isEmpty() || filter.get().contains(group.apply(held.instrument())))
                .sorted(Comparator.comparingDouble(held -> -held.weight()))
                .toList());
        caption.set(Words.count(day.holdings().size(), "component") + " after the close of " + day.date()
                + (day.rebalance() == null ? "." : " and its rebalance.")
                + switch (Formula.describe(run.definition()).pricing()) {
                    case QUOTE -> "";
                    case TOTAL_RETURN_LEVEL -> " Shares are NOSH, and prices are total-return levels.";
                }
                + " Contributions are in index points.");
        if (weights.size() == 1)
            caption.set(caption.get() + " All are in one group, " + groups.get().get(0)
                    + ", so the charts show components.");
        Map<String, Double> charted = weights.size() == 1 ? weights(day, Instrument::id) : weights;
        List<Bar> bars = new ArrayList<>(largest(charted).stream()
                .map(name -> bar(name, charted.getOrDefault(name, 0.0)))
                .toList());
        if (weights.size() > 1 && charted.size() > bars.size())
            bars.add(bar(
                    (charted.size() - bars.size()) + " more",
                    1 - bars.stream().mapToDouble(Bar::to).sum()));
        breakdown.set(bars);
    }

    private static Bar bar(String name, double weight) {
        return Bar.of(name, weight, Formats.percent(weight));
    }

    private static Plot overTime(Run run, Function<Instrument, String> group, Progress progress) {
        int every = Math.max(1, run.size() / SAMPLES);
        Map<LocalDate, Map<String, Double>> samples = new TreeMap<>();
        Map<String, Double> totals = new HashMap<>();
        run.replay(0, run.size() - 1, position -> position % every == 0 || position == run.size() - 1, day -> {
            progress.report("Adding up weights over time", (double) samples.size() * every / run.size());
            Map<String, Double> weights = weights(day, group);
            samples.put(day.date(), weights);
            weights.forEach((name, weight) -> totals.merge(name, weight, Double::sum));
        });
        // One group would be a flat line, so its components are drawn.
        if (totals.size() == 1 && run.day(run.size() - 1).holdings().size() > 1)
            return overTime(run, Instrument::id, progress);
        return Plot.of(
                Formats::percent,
                largest(totals).stream()
                        .map(name -> Plot.Curve.of(
                                name,
                                List.copyOf(samples.keySet()),
                                samples.values().stream()
                                        .mapToDouble(weights -> weights.getOrDefault(name, 0.0))
                                        .toArray()))
                        .toArray(Plot.Curve[]::new));
    }

    private void showSelected() {
        String id = selected.get();
        State state = desk.state().get();
        if (id.isEmpty()) return;
        desk.tasks.run(
                prices,
                "Reading " + id,
                progress -> detail(state, id),
                detail -> {
                    selectedTitle.set(detail.title());
                    prices.set(detail.prices());
                    events.set(detail.events());
                },
                problems -> selectedTitle.set(problems.text()));
    }

    private static Detail detail(State state, String id) {
        Series closes = state.data().closes(id);
        List<CorporateEvent> all = state.data().events(id).stream()
                .sorted(Comparator.comparingInt(CorporateEvent::day).reversed())
                .toList();
        Plot plot = Plot.of(price -> Formats.number(price, 2), Plot.Curve.of("Close", closes))
                .marked(new Plot.Marks(
                        "Events", all.stream().mapToInt(CorporateEvent::day).toArray()));
        String title = state.data()
                .instruments()
                .find(id)
                .map(known -> known.latest().title() + ", in " + known.unit()
                        + (known.latest().unit().equals(known.unit())
                                ? ""
                                : " and later in " + known.latest().unit()))
                .orElse(id + " has no prices of its own.");
        Stream<EventRow> changes = state.data().instruments().find(id).stream()
                .flatMap(known -> known.changes().stream())
                .map(change -> new EventRow(
                        Days.date(change.day()),
                        "Now " + WorkingText.pairs(new TreeMap<>(change.attributes())),
                        change.source()));
        return new Detail(
                title,
                plot,
                Stream.concat(
                                all.stream()
                                        .map(event -> new EventRow(
                                                Days.date(event.day()), Words.capital(event.terms()), event.source())),
                                changes)
                        .sorted(Comparator.comparing(EventRow::date).reversed())
                        .toList());
    }

    private Function<Instrument, String> group(Run run) {
        Function<Instrument, String> name = switch (grouping.get()) {
            case COUNTRY -> Instrument::country;
            case CURRENCY -> instrument -> instrument.unit().currency();
            case COMPONENT -> Instrument::id;
            case INDUSTRY_GROUP ->
                instrument -> run.definition()
                        .terms()
                        .findSelection()
                        .map(rules -> rules.industryGroup(instrument))
                        .filter(group -> !group.isEmpty())
                        .orElse(instrument.attribute("subindustry"));
        };
        return name.andThen(text -> text.isEmpty() ? "Not stated" : text);
    }

    private static Map<String, Double> weights(Day day, Function<Instrument, String> group) {
        return day.holdings().stream()
                .collect(Collectors.toMap(held -> group.apply(held.instrument()), Holding::weight, Double::sum));
    }

    private static List<String> largest(Map<String, Double> weights) {
        return weights.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(GROUPS_SHOWN)
                .map(Map.Entry::getKey)
                .toList();
    }
}
