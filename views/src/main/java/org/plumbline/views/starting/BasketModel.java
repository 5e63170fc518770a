package org.plumbline.views.starting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.internal.starting.BasketStart;
import org.plumbline.data.internal.starting.NewInstrument;
import org.plumbline.data.internal.starting.PlainBasket;
import org.plumbline.data.internal.starting.PricedInstrument;
import org.plumbline.data.internal.starting.Rebalancing;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.WindowVoice;

/** A plain basket while it is put together. Its start, its remarks and its back-test follow each change. */
public final class BasketModel {
    /** Up to so many instruments, a workspace most likely holds just those that the basket is meant for. */
    private static final int FEW = 12;

    private static final String FILE = "the plain basket";

    /** An instrument that has closes, and its part in the basket. */
    public static final class Row {
        public final PricedInstrument priced;
        public final BooleanProperty ticked = new SimpleBooleanProperty();

        /** In percent, as it is typed; blank for an equal part of the rest. */
        public final StringProperty weight = new SimpleStringProperty("");

        /** The weight that it gets; empty while there is none. */
        public final StringProperty share = new SimpleStringProperty("");

        private Row(PricedInstrument priced) {
            this.priced = priced;
        }

        private PlainBasket.Member member() {
            String typed = weight.get().replaceFirst("%\\s*$", "").strip();
            if (!typed.matches("(-?\\d{0,9}\\.?\\d{1,15}|\\d{1,9}\\.)?"))
                throw Problem.of(
                                Fault.INVALID,
                                "the weight of {id}, \"{written}\", is no number.",
                                priced.ticker(),
                                typed)
                        .advise("Write it in percent with a decimal point, like 12.5.")
                        .refusal();
            return new PlainBasket.Member(
                    priced, Optional.of(typed).filter(text -> !text.isEmpty()).map(BigDecimal::new));
        }
    }

    private record Found(State state, List<PricedInstrument> instruments, Set<String> unregistered) {}

    private record Tried(PlainBasket.Draft draft, Run run) {}

    private final ObservableList<Row> all = FXCollections.observableArrayList();

    /** Those that the search lets through. */
    public final FilteredList<Row> rows = new FilteredList<>(all);

    public final StringProperty search = new SimpleStringProperty("");
    public final StringProperty id = new SimpleStringProperty("");
    public final StringProperty name = new SimpleStringProperty("Plain basket");
    public final StringProperty currency = new SimpleStringProperty("");
    public final ObjectProperty<Boolean> reinvests = new SimpleObjectProperty<>(false);
    public final ObjectProperty<Rebalancing> rebalancing = new SimpleObjectProperty<>(Rebalancing.QUARTERLY);

    /** When it starts and why, how far it runs, and whether dividends count. */
    public final StringProperty summary = new SimpleStringProperty("");

    public final StringProperty cautions = new SimpleStringProperty("");
    public final StringProperty toml = new SimpleStringProperty("");
    public final ObjectProperty<Plot> plot = new SimpleObjectProperty<>(Plot.EMPTY);
    public final StringProperty whenEmpty = new SimpleStringProperty("Reading…");

    /** Names the ids that cannot be ticked, since they are no instruments yet; else empty. */
    public final StringProperty unregistered = new SimpleStringProperty("");

    /** The caption of {@link #leaveOutsidersOut}; empty while the closes of all that are ticked overlap. */
    public final StringProperty leaveOut = new SimpleStringProperty("");

    /** Whether what is shown is what would be saved. */
    public final BooleanProperty canSave = new SimpleBooleanProperty();

    public final Outcome outcome = new Outcome();

    private final Desk desk;
    /** A click on Save that came while the last change was still being tried. */
    private Runnable onceTried = () -> {};

    private final Set<String> wanted;
    private final ChangeListener<State> onMove = (property, before, now) -> load();
    private @Nullable State state;
    private boolean currencyIsChosen;

    /** Whether this class is itself setting fields. */
    private boolean filling;

    /** The {@code wanted} ids begin ticked. In a workspace of few instruments, all do. */
    public BasketModel(Desk desk, Set<String> wanted) {
        this.desk = desk;
        this.wanted = wanted;
        currency.addListener((property, before, now) -> currencyIsChosen |= !filling);
        for (ObservableValue<?> value : List.of(id, name, currency, reinvests, rebalancing)) follow(value);
        search.addListener((property, before, text) ->
                rows.setPredicate(row -> (row.priced.instrument().title() + " " + row.priced.ticker())
                        .toLowerCase(Locale.ROOT)
                        .contains(text.strip().toLowerCase(Locale.ROOT))));
        desk.latest().addListener(onMove);
        load();
    }

    public void tickShown(boolean ticked) {
        atOnce(() -> rows.forEach(row -> row.ticked.set(ticked)));
    }

    public void leaveOutsidersOut() {
        List<PricedInstrument> outsiders = outsiders();
        atOnce(() -> all.stream().filter(row -> outsiders.contains(row.priced)).forEach(row -> row.ticked.set(false)));
    }

    /** Defines the index, and shows it. */
    public void save(Runnable then) {
        if (!canSave.get()) return;
        if (desk.tasks.isRunning(this)) {
            onceTried = () -> save(then);
            return;
        }
        PlainBasket basket = basket();
        String text = toml.get();
        outcome.store(
                desk,
                "Saving " + basket.id(),
                progress -> {
                    // Another process may have taken the id since, and this must not become a version of its index.
                    basket.draft(desk.workspace.state());
                    desk.workspace.define(FILE, text, desk.person.name());
                    return basket.id() + " is saved.";
                },
                () -> {
                    close();
                    desk.selectOnceKnown(basket.id());
                    then.run();
                });
    }

    public void close() {
        desk.latest().removeListener(onMove);
        desk.tasks.drop(this);
        desk.tasks.drop(onMove);
    }

    private void load() {
        desk.tasks.run(
                onMove,
                "Looking for closes",
                progress -> {
                    State now = desk.workspace.state();
                    return new Found(now, PricedInstrument.in(now.data()), NewInstrument.ids(now.data()));
                },
                this::show,
                outcome.problem::set);
    }

    /** What was ticked and typed outlasts an import that is made meanwhile. */
    private void show(Found found) {
        state = found.state();
        Map<String, Row> before = all.stream().collect(Collectors.toMap(row -> row.priced.id(), row -> row));
        List<Row> now = new ArrayList<>();
        for (PricedInstrument priced : found.instruments()) {
            Row row = new Row(priced);
            Row old = before.get(priced.id());
            row.ticked.set(
                    old != null
                            ? old.ticked.get()
                            : wanted.contains(priced.id())
                                    || found.instruments().size() <= FEW);
            if (old != null) row.weight.set(old.weight.get());
            row.weight.addListener((property, earlier, typed) -> {
                if (!typed.isBlank()) row.ticked.set(true);
            });
            follow(row.ticked);
            follow(row.weight);
            now.add(row);
        }
        whenEmpty.set(
                now.isEmpty()
                        ? (found.unregistered().isEmpty()
                                ? "No instrument has closes yet. Import some first."
                                : "Register the imported ids below, and they will be listed here.")
                        : "No instrument has this text.");
        unregistered.set(
                found.unregistered().isEmpty()
                        ? ""
                        : "Not registered, and so not listed: " + Words.some(found.unregistered(), 5) + ".");
        atOnce(() -> {
            all.setAll(now);
            if (id.get().isEmpty()) id.set(freeId(found.state()));
        });
    }

    private static String freeId(State state) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? "BASKET" : "BASKET" + number)
                .filter(free -> !state.catalog().ids().contains(free))
                .findFirst()
                .orElseThrow();
    }

    private void follow(ObservableValue<?> value) {
        value.addListener((property, before, now) -> {
            if (!filling) atOnce(() -> {});
        });
    }

    /** Makes some changes, and then tries the basket once. */
    private void atOnce(Runnable changes) {
        filling = true;
        changes.run();
        if (!currencyIsChosen) commonestCurrency().ifPresent(currency::set);
        filling = false;
        tryOut();
    }

    private Optional<String> commonestCurrency() {
        return ticked()
                .collect(Collectors.groupingBy(
                        row -> row.priced.instrument().unit().currency(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private Stream<Row> ticked() {
        return all.stream().filter(row -> row.ticked.get());
    }

    private List<PricedInstrument> outsiders() {
        return BasketStart.outsiders(ticked().map(row -> row.priced).toList());
    }

    private PlainBasket basket() {
        return new PlainBasket(
                id.get().strip().toUpperCase(Locale.ROOT),
                name.get().strip(),
                currency.get().strip(),
                reinvests.get(),
                rebalancing.get(),
                ticked().map(Row::member).toList());
    }

    private void tryOut() {
        State current = state;
        if (current == null) return;
        desk.tasks.drop(this);
        onceTried = () -> {};
        all.forEach(row -> row.share.set(""));
        List<String> outsiders =
                outsiders().stream().map(PricedInstrument::ticker).toList();
        leaveOut.set(outsiders.isEmpty() ? "" : "Leave out " + Words.some(outsiders, 3));
        if (ticked().findAny().isEmpty()) {
            fail(Problems.NONE);
            summary.set("Tick the instruments that the basket is to hold.");
            return;
        }
        try {
            PlainBasket basket = basket();
            Map<String, Double> weights = basket.weights();
            ticked().forEach(row -> row.share.set(Formats.percent(weights.getOrDefault(row.priced.id(), 0.0))));
            canSave.set(true);
            desk.tasks.run(
                    this,
                    "Back-testing",
                    progress -> backTest(basket, current, progress),
                    tried -> show(basket, tried),
                    this::fail);
        } catch (Refusal mistyped) {
            fail(Problems.of(mistyped));
        }
    }

    private static Tried backTest(PlainBasket basket, State state, Progress progress) {
        PlainBasket.Draft draft = basket.draft(state);
        State trial = state.with(state.catalog().with(new Catalog.Own(basket.id(), 1, FILE, draft.toml())));
        return new Tried(
                draft, trial.run(List.of(basket.id()), Map.of(), null, progress).get(0));
    }

    private void show(PlainBasket basket, Tried tried) {
        Run run = tried.run();
        outcome.problem.clear();
        summary.set(tried.draft().start().why().in(WindowVoice.USUAL) + " From " + Formats.number(run.level(0), 2)
                + " in " + run.definition().currency() + " it goes to " + Formats.number(run.level(run.size() - 1), 2)
                + " on " + run.lastDate() + ".\n"
                + basket.dividends().in(WindowVoice.USUAL));
        cautions.set(new Problems(tried.draft().cautions()).text());
        toml.set(tried.draft().toml());
        plot.set(new Plot(
                List.of(Plot.Curve.of(run)), List.of(), List.of(), level -> Formats.number(level, 2), false, true));
        onceTried.run();
    }

    private void fail(Problems problems) {
        canSave.set(false);
        outcome.problem.set(problems);
        summary.set("");
        cautions.set("");
        toml.set("");
        plot.set(Plot.EMPTY);
    }
}
