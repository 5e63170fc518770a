package org.plumbline.views.shell;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.plumbline.model.Words;
import org.plumbline.model.selection.internal.FirstFile;
import org.plumbline.views.View;
import org.plumbline.views.constituents.ConstituentsScreen;
import org.plumbline.views.data.DataScreen;
import org.plumbline.views.day.DayScreen;
import org.plumbline.views.decisions.DecisionsScreen;
import org.plumbline.views.events.EventsScreen;
import org.plumbline.views.history.HistoryScreen;
import org.plumbline.views.instrument.InstrumentScreen;
import org.plumbline.views.oversight.AuditScreen;
import org.plumbline.views.oversight.OversightScreen;
import org.plumbline.views.overview.OverviewScreen;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.performance.PerformanceScreen;
import org.plumbline.views.rebalances.RebalancesScreen;
import org.plumbline.views.session.Calculation;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Problems;
import org.plumbline.views.today.TodayModel;
import org.plumbline.views.today.TodayScreen;
import org.plumbline.views.weights.WeightsScreen;
import org.plumbline.views.whatif.WhatIfScreen;

/** The tabs. A screen is built when it is first shown, and one that needs levels gives way to a notice while there are none. */
final class Screens {
    private static final Set<View> NEED_LEVELS =
            EnumSet.of(View.OVERVIEW, View.DAY, View.CONSTITUENTS, View.REBALANCES, View.PERFORMANCE);

    private final Desk desk;
    private final Actions actions;
    private final NoLevels notice;
    private final Map<View, Node> built = new EnumMap<>(View.class);
    private final Map<View, Tab> tabOf = new EnumMap<>(View.class);
    private final TabPane tabs = Ui.id("screens", Ui.tabs());

    private Screens(Desk desk, Actions actions) {
        this.desk = desk;
        this.actions = actions;
        this.notice = new NoLevels(desk, actions);
    }

    /** A screen about the whole workspace, or else the chosen index's header and tabs. */
    static StackPane create(Desk desk, Actions actions, TodayModel today) {
        StackPane main = new StackPane();
        Map<View, Node> pages = new EnumMap<>(View.class);
        Ui.watch(desk.view, view -> {
            Node page = pages.computeIfAbsent(view.isTab() ? View.OVERVIEW : view, first -> switch (first) {
                case TODAY -> TodayScreen.create(desk, today, actions.stage(), actions::importFiles);
                case EVENTS -> EventsScreen.create(desk, actions.stage(), actions::importFiles);
                case INSTRUMENT -> InstrumentScreen.create(desk, actions.stage());
                case DATA -> data(desk, actions);
                case AUDIT ->
                    new VBox(Header.ofWorkspace(desk, actions, View.AUDIT), Ui.grow(AuditScreen.create(desk)));
                case START -> Welcome.page(desk, actions);
                default -> new VBox(Header.create(desk, actions), tabs(desk, actions), firstFileReminder(desk));
            });
            if (!main.getChildren().contains(page)) main.getChildren().setAll(page);
        });
        return main;
    }

    private static Node data(Desk desk, Actions actions) {
        Node screen = DataScreen.create(desk, actions.stage());
        desk.tab.addListener((property, before, id) -> selectTab(screen, id));
        return new VBox(Header.ofWorkspace(desk, actions, View.DATA), Header.publicationBanner(desk), screen);
    }

    /** Under the screens that work without levels, and would not otherwise say why there are none. */
    private static Node firstFileReminder(Desk desk) {
        Set<View> silent = EnumSet.of(View.DECISIONS, View.OVERSIGHT, View.HISTORY);
        VBox reminder = ProblemBox.of(
                "first-file",
                Bindings.createObjectBinding(
                        () -> desk.calculation()
                                .get()
                                .map(Calculation::problems)
                                .filter(problems ->
                                        silent.contains(desk.view.get()) && FirstFile.isAmong(problems.all()))
                                .orElse(Problems.NONE),
                        desk.calculation(),
                        desk.view),
                "warning-box");
        reminder.setPadding(new Insets(0, 12, 8, 12));
        return Ui.id("reminder", reminder);
    }

    private static Node tabs(Desk desk, Actions actions) {
        Screens screens = new Screens(desk, actions);
        for (View view : View.tabs()) {
            Tab tab = Ui.tab("tab-" + Words.key(view), view.title(), new StackPane());
            tab.setUserData(view);
            screens.tabOf.put(view, tab);
            screens.tabs.getTabs().add(tab);
        }
        Ui.watch(desk.view, view -> {
            if (view.isTab()) screens.tabs.getSelectionModel().select(screens.tabOf.get(view));
            screens.show();
        });
        screens.tabs
                .getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, now) -> desk.view.set((View) now.getUserData()));
        desk.calculation().addListener((property, before, now) -> screens.show());
        desk.state().addListener((property, before, now) -> screens.show());
        desk.tab.addListener((property, before, id) -> screens.built.values().forEach(screen -> selectTab(screen, id)));
        return screens.tabs;
    }

    private static void selectTab(Node screen, String id) {
        for (Node found : screen.lookupAll(".tab-pane")) {
            TabPane pane = (TabPane) found;
            pane.getTabs().stream().filter(tab -> id.equals(tab.getId())).forEach(pane.getSelectionModel()::select);
        }
    }

    private void show() {
        View view = desk.view.get();
        if (!view.isTab()) return;
        StackPane holder = (StackPane) requireNonNull(tabOf.get(view)).getContent();
        boolean blocked = NEED_LEVELS.contains(view) && desk.run().isEmpty();
        holder.getChildren().remove(notice.node());
        // While the first calculation runs, the UI thread has time to build.
        if ((!blocked || desk.state().get().hasData()) && !built.containsKey(view))
            holder.getChildren().add(built.computeIfAbsent(view, this::build));
        holder.getChildren().forEach(screen -> screen.setVisible(!blocked));
        if (blocked) holder.getChildren().add(notice.current());
    }

    private Node build(View view) {
        return switch (view) {
            case TODAY, INSTRUMENT, EVENTS, DATA, AUDIT, START ->
                throw new IllegalArgumentException(view + " is no tab");
            case PERFORMANCE -> PerformanceScreen.create(desk);
            case OVERVIEW -> OverviewScreen.create(desk);
            case DAY -> DayScreen.create(desk);
            case CONSTITUENTS -> ConstituentsScreen.create(desk);
            case REBALANCES -> RebalancesScreen.create(desk);
            case WHAT_IF -> WhatIfScreen.create(desk, actions.stage());
            case HISTORY -> HistoryScreen.create(desk, actions.stage());
            case DECISIONS -> DecisionsScreen.create(desk);
            case WEIGHTS -> WeightsScreen.create(desk, actions.stage());

            case OVERSIGHT -> OversightScreen.create(desk, actions::report);
        };
    }
}
