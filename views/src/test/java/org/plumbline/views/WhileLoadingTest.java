package org.plumbline.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.data.UserPreferences;
import org.plumbline.views.constituents.ConstituentsModel;
import org.plumbline.views.day.DayModel;
import org.plumbline.views.decisions.DecisionsModel;
import org.plumbline.views.history.HistoryModel;
import org.plumbline.views.instrument.InstrumentModel;
import org.plumbline.views.oversight.AheadModel;
import org.plumbline.views.oversight.OversightModel;
import org.plumbline.views.overview.OverviewModel;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.performance.PerformanceModel;
import org.plumbline.views.rebalances.RebalancesModel;
import org.plumbline.views.rebalances.VolatilityModel;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Tasks;
import org.plumbline.views.today.TodayModel;
import org.plumbline.views.whatif.WhatIfModel;

/** What the screens hold between a request and its answer. Work is done at once, but its results wait until the test delivers them. */
class WhileLoadingTest extends AtDesk {
    private final Deque<Runnable> results = new ArrayDeque<>();

    /** {@code words} are the fields that hold sentences about the index. Every list and chart is looked at without being named. */
    record Screen(View view, String index, Function<Desk, Object> model, List<String> words) {
        Screen(View view, String index, Function<Desk, Object> model, String... words) {
            this(view, index, model, List.of(words));
        }
    }

    static Stream<Screen> screens() {
        return Stream.of(
                new Screen(View.OVERVIEW, "SFWUSP", OverviewModel::new, "sentence"),
                new Screen(View.DAY, "SFWUSP", DayModel::new, "sentence", "readings"),
                new Screen(View.CONSTITUENTS, "SFWUSP", ConstituentsModel::new, "caption"),
                new Screen(View.REBALANCES, "SFWUSP", RebalancesModel::new, "title", "facts", "selectionTitle"),
                new Screen(View.REBALANCES, "SOLTVS1", VolatilityModel::new, "verdict", "shares", "returnsTitle"),
                new Screen(View.PERFORMANCE, "SFWUSP", PerformanceModel::new, "sentence", "comparedCaption"),
                new Screen(View.WHAT_IF, "SFWUSP", WhatIfModel::new, "sentence"),
                new Screen(View.DECISIONS, "SFWUSP", DecisionsModel::new),
                new Screen(View.OVERSIGHT, "SFWUSP", OversightModel::new, "reconciliationSummary"),
                new Screen(
                        View.OVERSIGHT,
                        "SFWUSP",
                        desk -> {
                            AheadModel ahead = new AheadModel(desk);
                            ahead.shown.set(true);
                            return ahead;
                        },
                        "openingCaption"),
                new Screen(View.HISTORY, "SFWUSP", HistoryModel::new, "notice"));
    }

    @BeforeEach
    void fill() {
        Samples.load(
                workspace,
                Samples.write(
                        folder.resolve("decisions.csv"),
                        "date,index,decision,id,value,reason\n2012-05-04,SFWUSP,estimate,A,90,Halted\n"));
        publish("SFWUSP", THURSDAY);
    }

    @ParameterizedTest
    @MethodSource("screens")
    void aScreenHoldsNothingOfTheLastIndexOnceAnotherIsChosen(Screen screen) throws IllegalAccessException {
        if (screen.index().equals("SOLTVS1")) Samples.load(workspace, Samples.fund(folder));
        open(screen.index(), screen.view());
        Object model = screen.model().apply(desk);
        deliver();
        assertThat(figures(model, screen.words())).isNotEmpty();

        desk.select("SRET");

        assertThat(figures(model, screen.words())).isEmpty();
        assertThat(desk.date().get()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("screens")
    void workThatWasUnderWayForTheLastIndexNeverShows(Screen screen) throws IllegalAccessException {
        if (screen.index().equals("SOLTVS1")) Samples.load(workspace, Samples.fund(folder));
        open(screen.index(), screen.view());
        deliver();
        Object model = screen.model().apply(desk);
        int underWay = results.size();

        desk.view.set(View.EVENTS);
        desk.select("SRET");
        for (int result = 0; result < underWay; result++) results.remove().run();

        assertThat(figures(model, screen.words())).isEmpty();
    }

    @Test
    void anInstrumentsPageHoldsNothingOfTheLastInstrument() throws IllegalAccessException {
        open("SFWUSP", View.OVERVIEW);
        InstrumentModel model = new InstrumentModel(desk);
        desk.places.open("A", FRIDAY);
        deliver();
        assertThat(model.title.get()).contains("Alpha");

        desk.places.open("B", FRIDAY);

        assertThat(figures(model, List.of("title", "facts")))
                // Its findings are at hand at once.
                .isSubsetOf("findings");
    }

    @Test
    void todayNeverSaysThatNothingIsPublishedWhileItLoads() {
        open("SFWUSP", View.TODAY);
        TodayModel today = today();
        while (!results.isEmpty()) {
            assertThat(today.isEmpty.get()).isFalse();
            results.remove().run();
        }
        assertThat(today.rows.get()).hasSize(1);
    }

    @Test
    void todayShowsNothingOfOneDayUnderAnothersDate() {
        open("SFWUSP", View.TODAY);
        TodayModel today = today();
        deliver();
        assertThat(today.standingOf("SFWUSP")).isPresent();
        today.date.set(WEDNESDAY);
        assertThat(today.standingOf("SFWUSP")).isEmpty();
        assertThat(today.tally.get()).isEqualTo("Calculating…");
    }

    @Test
    void theScreensFollowTodaysDate() {
        open("SFWUSG", View.TODAY);
        TodayModel today = today();
        deliver();

        today.date.set(THURSDAY);
        desk.view.set(View.OVERVIEW);
        desk.select("SFWUSP");
        deliver();
        assertThat(desk.date().get()).contains(THURSDAY);

        desk.select(WEDNESDAY);
        desk.view.set(View.TODAY);
        desk.view.set(View.DAY);
        assertThat(desk.date().get()).contains(THURSDAY);

        desk.places.back();
        desk.places.back();
        assertThat(desk.date().get()).as("the way back keeps its own day").contains(WEDNESDAY);
    }

    @Test
    void aDayThatWasLookedAtEarlierGivesWayToTodaysLatest() {
        open("SFWUSP", View.OVERVIEW);
        today();
        desk.select(WEDNESDAY);
        deliver();

        desk.view.set(View.TODAY);
        load("date,id,close\n2012-05-07,A,90\n2012-05-07,B,102\n");
        deliver();
        desk.view.set(View.OVERVIEW);

        assertThat(desk.date().get()).contains(LocalDate.of(2012, 5, 7));
    }

    private TodayModel today() {
        return new TodayModel(desk, new UserPreferences(folder.resolve("window.properties")), null);
    }

    private void open(String index, View view) {
        desk = new Desk(
                workspace,
                new Tasks(Runnable::run, results::add, failure -> {
                    throw new AssertionError(failure);
                }),
                dialogs,
                index,
                null);
        desk.view.set(view);
    }

    private void deliver() {
        while (!results.isEmpty()) results.remove().run();
    }

    /** The names of the model's lists, charts and named sentences that are not empty. */
    private static List<String> figures(Object model, List<String> words) throws IllegalAccessException {
        List<String> found = new ArrayList<>();
        for (Field field : model.getClass().getFields()) {
            if (!(field.get(model) instanceof ObservableValue<?> property)) continue;
            Object value = property.getValue();
            if ((value instanceof List<?> list && !list.isEmpty())
                    || (value instanceof Optional<?> one && one.isPresent())
                    || (value instanceof Plot plot && !plot.equals(Plot.EMPTY))
                    || (words.contains(field.getName()) && !value.equals(""))) found.add(field.getName());
        }
        return found;
    }
}
