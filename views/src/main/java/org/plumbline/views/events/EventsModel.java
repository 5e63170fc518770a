package org.plumbline.views.events;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.data.internal.events.EventHolders;
import org.plumbline.data.internal.events.EventLine;
import org.plumbline.data.internal.events.EventListing;
import org.plumbline.model.Days;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.views.View;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Places;
import org.plumbline.views.session.Problems;

/** The events of the whole workspace, narrowed by period, index, instrument and kind, and the one that is selected. */
public final class EventsModel {
    /** Stands for every index in {@link #index}. */
    static final String ANY_INDEX = "";

    /** Where an ex-date lies from Today's day. */
    enum Period {
        TODAY,
        COMING,
        PAST,
        ALL
    }

    final ObjectProperty<Period> period = new SimpleObjectProperty<>(Period.TODAY);
    final StringProperty index = new SimpleStringProperty(ANY_INDEX);
    final StringProperty instrument = new SimpleStringProperty("");
    final ObjectProperty<EventKinds> kind = new SimpleObjectProperty<>(EventKinds.ALL);
    final BooleanProperty onlyDoubted = new SimpleBooleanProperty();
    final BooleanProperty withCancelled = new SimpleBooleanProperty();

    /** The coming ones from the nearest on, and the others from the latest back. */
    final ObjectProperty<List<EventRow>> rows = new SimpleObjectProperty<>(List.of());

    /** How many of each period the other filters leave. */
    final ObjectProperty<Map<Period, Integer>> counts = new SimpleObjectProperty<>(Map.of());

    final ObservableList<String> indices = FXCollections.observableArrayList(ANY_INDEX);

    /** The day that Today is on, which is that of the last closes unless another was chosen. */
    final ObjectProperty<LocalDate> today = new SimpleObjectProperty<>(LocalDate.EPOCH);

    /** Whether the workspace is known to have no event at all. */
    final BooleanProperty isEmpty = new SimpleBooleanProperty();

    /** Why there is no row. */
    final StringProperty whyNone = new SimpleStringProperty("Listing the events…");

    final ObjectProperty<Optional<EventRow>> selected = new SimpleObjectProperty<>(Optional.empty());
    final EventDetailModel detail;

    private final Desk desk;
    private @Nullable Loaded loaded;
    private Optional<EventHolders> holders = Optional.empty();
    /** The event that the user was led to, until it is shown. */
    private Optional<Places.EventAt> wanted = Optional.empty();

    /** Until the user or a link has chosen a period, it is the first that has events. */
    private boolean isPeriodChosen;

    private boolean settingFilters;

    private record Loaded(EventEffects effects, List<EventLine> lines, int today) {}

    private record Shown(List<EventRow> rows, Map<Period, Integer> counts, Period period) {}

    public EventsModel(Desk desk) {
        this.desk = desk;
        detail = new EventDetailModel(desk);
        selected.addListener((property, before, now) -> showDetail());
        period.addListener((property, before, now) -> isPeriodChosen |= !settingFilters);
        for (ObservableValue<?> filter : List.of(period, index, instrument, kind, onlyDoubted))
            filter.addListener((property, before, now) -> {
                if (!settingFilters) narrow();
            });
        desk.follow(View.EVENTS, this::load, desk.state(), desk.today, withCancelled);
        desk.follow(View.EVENTS, this::narrow, desk.findings.all());
        Ui.watch(desk.places.event, at -> at.ifPresent(this::goTo));
    }

    /** The id of the one instrument that the list is narrowed to; else empty. */
    String namedInstrument() {
        return desk.state()
                .get()
                .data()
                .instruments()
                .find(instrument.get().strip())
                .map(Instrument::id)
                .orElse("");
    }

    /** Lifts every filter. */
    void showAll() {
        setFilters("", Period.ALL);
        narrow();
    }

    private void goTo(Places.EventAt at) {
        wanted = Optional.of(at);
        setFilters(at.id(), Period.ALL);
        narrow();
    }

    private void setFilters(String id, Period span) {
        isPeriodChosen = true;
        settingFilters = true;
        instrument.set(id);
        index.set(ANY_INDEX);
        kind.set(EventKinds.ALL);
        onlyDoubted.set(false);
        period.set(span);
        settingFilters = false;
    }

    private void load() {
        State state = desk.state().get();
        boolean cancelledToo = withCancelled.get();
        Optional<LocalDate> chosenDay = desk.today.get();
        boolean isSameState = loaded != null && loaded.effects().state().equals(state);
        EventEffects effects = isSameState ? requireNonNull(loaded).effects() : new EventEffects(state);
        if (!isSameState) holders = Optional.empty();
        loaded = null;
        desk.tasks.drop(rows);
        desk.tasks.drop(indices);
        desk.tasks.run(
                this,
                "Listing the events",
                progress -> {
                    EventListing listing = new EventListing(state);
                    List<EventLine> lines = new ArrayList<>(listing.inForce(progress));
                    if (cancelledToo) lines.addAll(listing.outOfForce(progress));
                    lines.sort(EventLine.ORDER);
                    int lastClose = state.data().lastClose();
                    LocalDate latest = lastClose != Integer.MIN_VALUE
                            ? Days.date(lastClose)
                            : LocalDate.now(ZoneId.systemDefault());
                    return new Loaded(effects, lines, Days.of(chosenDay.orElse(latest)));
                },
                found -> {
                    loaded = found;
                    today.set(Days.date(found.today()));
                    isEmpty.set(found.lines().isEmpty());
                    narrow();
                    if (holders.isEmpty() && !found.lines().isEmpty()) findHolders(effects);
                },
                this::fail);
    }

    /** It calculates every index, so the list is shown first. */
    private void findHolders(EventEffects effects) {
        desk.tasks.run(
                indices,
                "Finding who holds what",
                progress -> new EventHolders(effects, progress),
                found -> {
                    holders = Optional.of(found);
                    found.indices().stream().filter(id -> !indices.contains(id)).forEach(indices::add);
                    narrow();
                },
                problems -> {
                    if (!index.get().equals(ANY_INDEX)) fail(problems);
                });
    }

    private void fail(Problems problems) {
        whyNone.set(problems.text());
        rows.set(List.of());
        selected.set(Optional.empty());
    }

    private void narrow() {
        Loaded from = loaded;
        if (from == null) return;
        State state = from.effects().state();
        Optional<EventHolders> known = holders;
        String ofIndex = index.get();
        // The rows stay as they are until it is known what the index holds.
        if (!ofIndex.equals(ANY_INDEX) && known.isEmpty()) return;
        String typed = instrument.get().strip();
        EventKinds kinds = kind.get();
        boolean doubted = onlyDoubted.get();
        Optional<Period> chosen = Optional.of(period.get()).filter(any -> isPeriodChosen);
        List<State.Noted> findings = desk.findings.all().get().orElse(List.of());
        desk.tasks.run(
                rows,
                "Listing the events",
                progress -> {
                    EventRow.Maker maker = new EventRow.Maker(state, findings, known);
                    List<EventRow> left = from.lines().stream()
                            .filter(kinds::includes)
                            .filter(naming(state.data().instruments(), typed))
                            .filter(
                                    ofIndex.equals(ANY_INDEX)
                                            ? line -> true
                                            : known.orElseThrow().concerning(ofIndex))
                            .map(maker::row)
                            .filter(row -> !doubted || row.isDoubted())
                            .toList();
                    return inPeriod(left, from.today(), chosen);
                },
                this::show,
                this::fail);
    }

    /** An id or another identifier names that instrument alone. Any other text is looked for in names and ids. */
    private static Predicate<EventLine> naming(Instruments instruments, String typed) {
        if (typed.isEmpty()) return line -> true;
        Optional<Instrument> exact = instruments.find(typed);
        if (exact.isPresent()) return line -> line.concerns(exact.get().id());
        String text = typed.toLowerCase(Locale.ROOT);
        Map<String, Boolean> matches = new HashMap<>();
        return line -> matches.computeIfAbsent(
                        line.id(),
                        id -> instruments
                                .find(id)
                                .map(known -> known.latest().title())
                                .orElse(id)
                                .toLowerCase(Locale.ROOT)
                                .contains(text))
                || line.change()
                        .filter(change -> change.list().equalsIgnoreCase(typed))
                        .isPresent();
    }

    private static Shown inPeriod(List<EventRow> all, int today, Optional<Period> chosen) {
        // An ex-date on the weekend before it takes effect on that day too.
        int first = today;
        while (Days.isWeekday(today) && !Days.isWeekday(first - 1)) first--;
        Map<Period, List<EventRow>> byPeriod = new EnumMap<>(Period.class);
        for (Period each : Period.values()) byPeriod.put(each, new ArrayList<>());
        for (EventRow row : all) {
            int day = row.line().day();
            requireNonNull(byPeriod.get(day > today ? Period.COMING : day >= first ? Period.TODAY : Period.PAST))
                    .add(row);
        }
        byPeriod.put(Period.ALL, new ArrayList<>(all));
        Map<Period, Integer> counts = new EnumMap<>(Period.class);
        byPeriod.forEach((each, rows) -> counts.put(each, rows.size()));
        Period period = chosen.orElseGet(() -> Stream.of(Period.values())
                .filter(each -> counts.getOrDefault(each, 0) > 0)
                .findFirst()
                .orElse(Period.TODAY));
        List<EventRow> rows = requireNonNull(byPeriod.get(period));
        if (period != Period.COMING)
            rows.sort(Comparator.comparingInt(row -> -row.line().day()));
        return new Shown(rows, counts, period);
    }

    private void show(Shown shown) {
        settingFilters = true;
        period.set(shown.period());
        settingFilters = false;
        counts.set(shown.counts());
        whyNone.set(
                shown.counts().getOrDefault(Period.ALL, 0) == 0
                        ? "No event fits these filters."
                        : switch (shown.period()) {
                            case TODAY -> "None of them goes ex on " + today.get() + ".";
                            case COMING -> "None of them goes ex after " + today.get() + ".";
                            case PAST, ALL -> "None of them went ex before " + today.get() + ".";
                        });
        Optional<EventRow> next = toSelect(shown.rows());
        wanted = Optional.empty();
        rows.set(shown.rows());
        selected.set(next);
        showDetail();
    }

    /** The one that was asked for, or else the one that was selected, also if it has been changed or moved since. */
    private Optional<EventRow> toSelect(List<EventRow> all) {
        Optional<Places.EventAt> at = wanted.or(() -> selected.get().map(EventRow::at));
        if (at.isEmpty()) return all.stream().findFirst();
        List<EventRow> own = all.stream()
                .filter(row -> row.line().id().equals(at.get().id()))
                .toList();
        Optional<EventRow> near = wanted.isPresent()
                ? own.stream()
                        .min(Comparator.comparingInt(row ->
                                Math.abs(row.line().day() - Days.of(at.get().date()))))
                : own.stream()
                        .filter(row -> importOf(row)
                                > selected.get().map(EventsModel::importOf).orElse(0))
                        .max(Comparator.comparingInt(EventsModel::importOf));
        return own.stream()
                .filter(row -> row.at().equals(at.get()))
                .findFirst()
                .or(() -> near)
                .or(() -> all.stream().findFirst());
    }

    private static int importOf(EventRow row) {
        return row.line().source().importNumber();
    }

    private void showDetail() {
        if (loaded != null) detail.show(loaded.effects(), selected.get());
    }
}
