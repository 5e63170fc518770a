package org.plumbline.views.instrument;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.inquiry.Holders;
import org.plumbline.data.internal.events.EventLine;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.control.internal.SecondOpinion;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.selection.Figures;
import org.plumbline.views.View;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.parts.Span;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.ShownFigures;

/** One instrument: its closes with every version, events, findings, attributes over time, and the indices that hold it. */
public final class InstrumentModel {
    /**
     * A close as it was stored, with its move from the one in force before, after its events.
     *
     * @param second the second source's close of that day; NaN if it has none
     * @param differs whether that contradicts the close in force
     */
    public record Close(State.Version version, double change, double second, boolean differs) {}

    /** Attributes from a day on. */
    public record Entry(String date, String text, Source source) {}

    private record Page(
            String title,
            String facts,
            Plot plot,
            List<Close> closes,
            List<EventLine> events,
            List<Entry> attributes) {}

    public final StringProperty title = new SimpleStringProperty("");
    public final StringProperty facts = new SimpleStringProperty("");
    public final ObjectProperty<Plot> plot = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<Span> span = new SimpleObjectProperty<>(Span.ALL);

    /** The latest first, like the events. */
    public final ObjectProperty<List<Close>> closes = new SimpleObjectProperty<>(List.of());

    public final ObjectProperty<List<EventLine>> events = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Entry>> attributes = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<State.Noted>> findings = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Holders.Stake>> stakes = new SimpleObjectProperty<>(List.of());
    public final StringProperty stakesCaption = new SimpleStringProperty("");

    private final Desk desk;

    public InstrumentModel(Desk desk) {
        this.desk = desk;
        ShownFigures page = new ShownFigures(desk.tasks, this, title, facts, plot, closes, events, attributes);
        desk.follow(View.INSTRUMENT, page::forget, desk.places.instrument);
        desk.follow(
                View.INSTRUMENT,
                () -> span.set(desk.places
                        .instrumentDay
                        .get()
                        .map(day -> new Span(Days.of(day) - 270, Days.of(day) + 90))
                        .orElse(Span.ALL)),
                desk.places.instrument);
        desk.follow(View.INSTRUMENT, this::load, desk.places.instrument, desk.state(), desk.findings.all());
        desk.follow(
                View.INSTRUMENT, this::findHolders, desk.places.instrument, desk.state(), desk.places.instrumentDay);
    }

    private void load() {
        State state = desk.state().get();
        String id = desk.places.instrument.get();
        List<State.Noted> own = desk.findings.all().get().orElse(List.of()).stream()
                .filter(noted -> noted.finding().id().equals(id))
                .sorted(Comparator.comparing((State.Noted noted) ->
                                requireNonNull(noted.finding().date()))
                        .reversed())
                .toList();
        findings.set(own);
        desk.tasks.run(
                this,
                "Reading " + id,
                progress -> page(state, id, own),
                page -> {
                    title.set(page.title());
                    facts.set(page.facts());
                    plot.set(page.plot());
                    closes.set(page.closes());
                    events.set(page.events());
                    attributes.set(page.attributes());
                },
                problems -> facts.set(problems.text()));
    }

    private void findHolders() {
        State state = desk.state().get();
        String id = desk.places.instrument.get();
        LocalDate day = desk.places
                .instrumentDay
                .get()
                .orElseGet(() -> Days.date(Math.max(0, state.data().lastClose())));
        stakes.set(List.of());
        stakesCaption.set("Calculating who holds it…");
        desk.tasks.run(
                stakes,
                "Looking for the indices that hold " + id,
                progress -> Holders.of(state, id, day, progress),
                found -> {
                    stakes.set(found.stream()
                            .sorted(Comparator.comparing(
                                    stake -> !stake.index().equals(desk.index().get())))
                            .toList());
                    stakesCaption.set((found.isEmpty()
                                    ? "No index holds it"
                                    : found.size() == 1 ? "1 index holds it" : found.size() + " indices hold it")
                            + " after the close of " + day);
                },
                problems -> stakesCaption.set(problems.text()));
    }

    private static Page page(State state, String id, List<State.Noted> findings) {
        History found =
                state.market().histories(History.Rules.PLAIN, Rulings.NONE).find(id);
        History history = found != null ? found : state.market().provisionalHistory(id);
        Series stored = state.data().closes(id);
        Series theirs = state.data().secondSource().closes(id);
        List<Close> closes = new ArrayList<>();
        for (State.Version version : state.versions(new SeriesKey(Kind.PRICES, id, SeriesKey.CLOSE))) {
            int at = stored.indexOf(Days.of(version.date()));
            int other = theirs.indexOf(Days.of(version.date()));
            closes.add(new Close(
                    version,
                    version.inForce() && at > 0
                            ? stored.value(at) / history.madeEx(stored.day(at - 1), stored.day(at)) - 1
                            : Double.NaN,
                    other < 0 ? Double.NaN : theirs.value(other),
                    version.inForce() && other >= 0 && !SecondOpinion.agree(stored.value(at), theirs.value(other))));
        }
        Collections.reverse(closes);
        List<CorporateEvent> events = state.data().events(id).stream()
                .sorted(Comparator.comparingInt(CorporateEvent::day).reversed())
                .toList();
        Plot plot = Plot.of(price -> Formats.number(price, 2), Plot.Curve.of("Close", stored))
                .marked(Stream.of(
                                new Plot.Marks(
                                        "Findings",
                                        findings.stream()
                                                .mapToInt(noted -> Days.of(requireNonNull(
                                                        noted.finding().date())))
                                                .toArray()),
                                new Plot.Marks(
                                        "Events",
                                        events.stream()
                                                .mapToInt(CorporateEvent::day)
                                                .toArray()))
                        .filter(marks -> marks.days().length > 0)
                        .toArray(Plot.Marks[]::new));
        Instrument now = history.instrument().latest();
        String facts = found == null
                ? "It is in no instruments file, so no index can hold it."
                : Stream.of("currency", "country", "exchange", "isin", "ric", "sedol", "bloomberg", "subindustry")
                        .map(now::attribute)
                        .filter(text -> !text.isEmpty() && !text.equals(id))
                        .collect(Collectors.joining("  ·  "));
        return new Page(
                now.title(),
                facts,
                plot,
                closes,
                events.stream()
                        .map(event -> EventLine.of(state.data(), id, event))
                        .toList(),
                found == null ? List.of() : attributes(found.instrument()));
    }

    private static List<Entry> attributes(Instrument instrument) {
        Map<String, String> first = new HashMap<>(instrument.attributes());
        first.put("currency", instrument.unit().code());
        Function<Map<String, String>, String> words = values -> Words.capital(new TreeMap<>(values)
                .entrySet().stream()
                        .map(figure -> Figures.label(figure.getKey()) + ": " + figure.getValue())
                        .collect(Collectors.joining("; ")));
        return Stream.concat(
                        Stream.of(new Entry("The start", words.apply(first), instrument.source())),
                        instrument.changes().stream()
                                .map(change -> new Entry(
                                        Days.text(change.day()), words.apply(change.attributes()), change.source())))
                .toList();
    }
}
