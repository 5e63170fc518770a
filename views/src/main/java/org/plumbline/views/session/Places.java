package org.plumbline.views.session;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Source;
import org.plumbline.views.View;

/** Leads from a name, a day or a source to its place, and keeps the way back. */
public final class Places {
    /** The instrument whose page is shown, and its day there. */
    public final StringProperty instrument = new SimpleStringProperty("");

    public final ObjectProperty<Optional<LocalDate>> instrumentDay = new SimpleObjectProperty<>(Optional.empty());

    /** What the Data screen was last asked to show. */
    public final ObjectProperty<Optional<SeriesKey>> series = new SimpleObjectProperty<>(Optional.empty());

    /** The rebalance that the Weights screen was last asked to review a file for. */
    public final ObjectProperty<Optional<LocalDate>> rebalance = new SimpleObjectProperty<>(Optional.empty());

    /** What the Events screen was last asked to show. */
    public final ObjectProperty<Optional<EventAt>> event = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the Data screen shows only the findings that concern the chosen index. */
    public final BooleanProperty findingsOfIndex = new SimpleBooleanProperty();

    public final IntegerProperty importNumber = new SimpleIntegerProperty();
    public final ObservableList<Spot> behind = FXCollections.observableArrayList();
    public final ObservableList<Spot> ahead = FXCollections.observableArrayList();

    private final Desk desk;
    private Spot current;
    private boolean moving;

    /** Where the user has been. Stepping through days makes no new one. */
    public record Spot(View view, String index, String instrument, Optional<LocalDate> day) {}

    /** An instrument's event. Where none is given, or it is stored no longer, it stands for the one nearest to the date. */
    public record EventAt(String id, LocalDate date, Optional<CorporateEvent> event) {}

    Places(Desk desk) {
        this.desk = desk;
        current = here();
        Stream.of(desk.view, desk.index(), instrument)
                .forEach(part -> part.addListener((property, before, now) -> note(true)));
        Stream.of(desk.date(), instrumentDay).forEach(day -> day.addListener((property, before, now) -> note(false)));
    }

    /** Forgets the way here, which the user did not take. */
    public void begin() {
        behind.clear();
    }

    public void back() {
        step(behind, ahead);
    }

    public void forward() {
        step(ahead, behind);
    }

    /** An index, an instrument, a currency pair or a rate, on a day or else the chosen one. */
    public void open(String name, @Nullable LocalDate date) {
        State state = desk.state().get();
        Optional<LocalDate> day = Optional.ofNullable(date).or(desk.date()::get);
        String id = state.data().instruments().idOf(name);
        boolean isInstrument = state.data().instruments().find(name).isPresent()
                || !state.data().shelf(Kind.PRICES).fields(name).isEmpty();
        if (!isInstrument && state.catalog().ids().contains(name))
            show(new Spot(View.DAY, name, instrument.get(), day));
        else if (isInstrument) show(new Spot(View.INSTRUMENT, desk.index().get(), id, day));
        else if (!name.equals("CASH"))
            series(
                    name.contains("/")
                            ? new SeriesKey(
                                    Kind.FX,
                                    name.substring(0, name.indexOf('/')),
                                    name.substring(name.indexOf('/') + 1))
                            : new SeriesKey(name.length() == 2 ? Kind.WITHHOLDING : Kind.RATES, name, ""));
    }

    /** The working of a day. */
    public void day(String index, LocalDate date) {
        go(index, date, View.DAY, "");
    }

    /** An index on a screen and perhaps one of its tabs, at a day or else the chosen one. */
    public void go(String index, @Nullable LocalDate date, View screen, String tab) {
        show(new Spot(screen, index, instrument.get(), Optional.ofNullable(date)));
        toTab(tab);
    }

    /** The Events screen, at one event among its instrument's others. */
    public void event(String id, LocalDate date, Optional<CorporateEvent> stored) {
        event.set(Optional.empty());
        event.set(Optional.of(new EventAt(id, date, stored)));
        desk.view.set(View.EVENTS);
    }

    public void series(SeriesKey key) {
        series.set(Optional.empty());
        series.set(Optional.of(key));
        toData("tab-coverage");
    }

    /** The import that a value came from. What is built in or calculated has none. */
    public void source(Source source) {
        if (source.importNumber() == 0) return;
        importNumber.set(0);
        importNumber.set(source.importNumber());
        toData("tab-imports");
    }

    public void reviewWeights(String index, @Nullable LocalDate rebalanceDay) {
        go(index, rebalanceDay, View.WEIGHTS, "tab-review");
        rebalance.set(Optional.empty());
        rebalance.set(Optional.ofNullable(rebalanceDay));
    }

    /** Several changes as one step of the way. */
    public void inOneStep(Runnable changes) {
        moving = true;
        try {
            changes.run();
        } finally {
            moving = false;
        }
        note(true);
    }

    /** The Data screen, on one of its tabs. */
    public void toData(String tab) {
        findingsOfIndex.set(false);
        desk.view.set(View.DATA);
        toTab(tab);
    }

    /** The Data screen, on the findings that concern the chosen index. */
    public void toFindingsOfIndex() {
        toData("tab-findings");
        findingsOfIndex.set(true);
    }

    private void toTab(String tab) {
        desk.tab.set("");
        desk.tab.set(tab);
    }

    private void show(Spot spot) {
        inOneStep(() -> {
            desk.select(spot.index());
            instrument.set(spot.instrument());
            if (spot.view() == View.INSTRUMENT) instrumentDay.set(spot.day());
            else spot.day().ifPresent(desk::select);
            desk.view.set(spot.view());
        });
    }

    private void step(List<Spot> from, List<Spot> to) {
        if (from.isEmpty()) return;
        to.add(current);
        current = from.remove(from.size() - 1);
        show(current);
    }

    private void note(boolean mayBeNew) {
        if (moving) return;
        Spot now = here();
        if (mayBeNew
                && (now.view() != current.view()
                        || !now.index().equals(current.index())
                        || !now.instrument().equals(current.instrument()))) {
            behind.add(current);
            ahead.clear();
        }
        current = now;
    }

    private Spot here() {
        return new Spot(
                desk.view.get(),
                desk.index().get(),
                instrument.get(),
                desk.view.get() == View.INSTRUMENT
                        ? instrumentDay.get()
                        : desk.date().get());
    }
}
