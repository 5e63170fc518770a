package org.plumbline.views.shell;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Product;
import org.plumbline.model.formula.Run;
import org.plumbline.views.View;
import org.plumbline.views.events.MemberForm;
import org.plumbline.views.oversight.AuditModel;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Dialogs;

/** The menu bar, with the shortcuts. */
final class Menus {
    /** The screens of Ctrl+0 to Ctrl+9. */
    private static final List<View> NUMBERED = List.copyOf(EnumSet.range(View.TODAY, View.DATA));

    private Menus() {}

    /** Without a workspace, only what opens one is there. */
    static MenuBar create(MainWindow window, Dialogs dialogs, @Nullable Actions actions) {
        Menu recent = new Menu("Open _recent");
        window.recent().forEach(folder -> {
            MenuItem item = item(folder.toString(), "", () -> window.open(folder));
            item.setMnemonicParsing(false);
            recent.getItems().add(item);
        });
        recent.setDisable(recent.getItems().isEmpty());
        Menu file = new Menu("_File", null, item("_Open or create a workspace…", "Shortcut+O", window::choose), recent);
        Menu view = new Menu("_View");
        MenuBar bar = new MenuBar(file, view);
        if (actions != null) {
            Desk desk = actions.desk();
            file.getItems()
                    .addAll(
                            new SeparatorMenuItem(),
                            item("Change _who is working…", "", desk.person::change),
                            item("_Import…", "Shortcut+I", actions::importFiles),
                            item("Register instruments…", "", actions::registerInstruments),
                            item("Add an event: a dividend, split or other corporate action…", "", actions::addEvent),
                            item("Add or remove a member of a list…", "", () -> MemberForm.show(desk, actions.stage())),
                            item("Load the _demo", "", desk::loadDemo),
                            item("Load the demo with a day to _close", "", desk::loadDemoMorning),
                            new SeparatorMenuItem(),
                            item("Record a minute…", "", actions::minute),
                            item("Committee re_port…", "Shortcut+R", actions::report),
                            new SeparatorMenuItem(),
                            item("_Back up…", "", () -> AuditModel.backup(desk)),
                            item("Res_tore…", "", () -> AuditModel.restore(desk)),
                            item("Sal_vage…", "", window::salvage));
            bar.getMenus().add(1, indexMenu(actions));
            for (View screen : View.ofWorkspace()) view.getItems().add(screenItem(desk, screen));
            view.getItems().add(new SeparatorMenuItem());
            for (View screen : View.tabs()) view.getItems().add(screenItem(desk, screen));
            view.getItems().add(new SeparatorMenuItem());
            bar.getMenus()
                    .add(new Menu(
                            "_Go",
                            null,
                            finder(actions, bar),
                            item("Back", "Shortcut+Open Bracket", desk.places::back),
                            item("Forward", "Shortcut+Close Bracket", desk.places::forward),
                            item(
                                    "Find an index",
                                    "Shortcut+F",
                                    () -> actions.stage()
                                            .getScene()
                                            .lookup("#index-search")
                                            .requestFocus()),
                            new SeparatorMenuItem(),
                            item("Previous day", "Alt+Left", () -> desk.stepDays(-1)),
                            item("Next day", "Alt+Right", () -> desk.stepDays(1)),
                            item("Last rebalance", "Alt+Shift+Left", () -> desk.stepTo(-1, Run::rebalances)),
                            item("Next rebalance", "Alt+Shift+Right", () -> desk.stepTo(1, Run::rebalances)),
                            item("First day", "Alt+Home", () -> desk.run().ifPresent(run -> desk.select(run.date(0)))),
                            item(
                                    "Last day",
                                    "Alt+End",
                                    () -> desk.run().ifPresent(run -> desk.select(run.lastDate())))));
        }
        file.getItems().addAll(new SeparatorMenuItem(), item("_Quit", "Shortcut+Q", window::close));
        view.getItems().add(item("Light or dark _theme", "Shortcut+T", window::toggleTheme));
        bar.getMenus()
                .add(new Menu(
                        "_Help",
                        null,
                        item("_Manual", "F1", window::manual),
                        item(
                                "_About Plumbline",
                                "",
                                () -> dialogs.inform("Plumbline " + Product.VERSION + ". " + Product.DISCLAIMER))));
        bar.getMenus().forEach(Menus::giveMnemonics);
        return bar;
    }

    private static MenuItem screenItem(Desk desk, View screen) {
        String keys = switch (screen) {
            case EVENTS -> "Shortcut+Shift+E";
            case AUDIT -> "Shortcut+Shift+A";
            default -> NUMBERED.contains(screen) ? "Shortcut+" + NUMBERED.indexOf(screen) : "";
        };
        return item(screen.title(), keys, () -> desk.view.set(screen));
    }

    /** Each item without one gets its first letter that is still free. */
    private static void giveMnemonics(Menu menu) {
        List<MenuItem> items =
                menu.getItems().stream().filter(item -> item.getText() != null).toList();
        Set<Character> taken = items.stream()
                .map(MenuItem::getText)
                .filter(text -> text.contains("_"))
                .map(text -> Character.toLowerCase(text.charAt(text.indexOf('_') + 1)))
                .collect(Collectors.toCollection(HashSet::new));
        for (MenuItem item : items) {
            String text = item.getText();
            for (int at = 0; at < text.length() && !item.getText().contains("_"); at++) {
                if (Character.isLetter(text.charAt(at)) && taken.add(Character.toLowerCase(text.charAt(at))))
                    item.setText(text.substring(0, at) + "_" + text.substring(at));
            }
        }
    }

    /** Tables and text fields would otherwise take the stepping keys for themselves. */
    static void stepFirst(Scene scene, Supplier<MenuBar> bar) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!event.isAltDown()) return;
            bar.get().getMenus().stream()
                    .flatMap(menu -> menu.getItems().stream())
                    .filter(item -> item.getAccelerator() != null
                            && item.getAccelerator().match(event))
                    .findFirst()
                    .ifPresent(item -> {
                        item.fire();
                        event.consume();
                    });
        });
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = new MenuItem(text);
        if (!keys.isEmpty()) item.setAccelerator(KeyCombination.keyCombination(keys));
        item.setOnAction(event -> action.run());
        return item;
    }

    private static MenuItem finder(Actions actions, MenuBar bar) {
        MenuItem item = item("Find anything…", "Shortcut+K", () -> Finder.show(actions.desk(), actions.stage(), bar));
        item.setUserData(Finder.MENU_ITEM);
        return item;
    }

    /** The items about one index name it, since a screen about the whole workspace shows none. */
    private static Menu indexMenu(Actions actions) {
        Menu menu = new Menu(
                "_Index",
                null,
                item("Make a plain _basket…", "", actions::plainBasket),
                item("De_fine an index…", "Shortcut+N", actions::define),
                item("Define one from a TOM_L file…", "", actions::defineFromFile),
                new SeparatorMenuItem());
        MenuItem edit = item("", "Shortcut+E", actions::edit);
        MenuItem needs = item("", "", actions::needs);
        MenuItem hold = item("", "", actions::holdOrRelease);
        MenuItem retire = item("", "", actions::retire);
        // An id may have an underscore, which would mark a mnemonic.
        List.of(edit, needs, hold, retire).forEach(item -> item.setMnemonicParsing(false));
        Ui.watch(actions.desk().index(), id -> {
            edit.setText("Edit " + id + ", or make one like it…");
            needs.setText("What " + id + " needs…");
            hold.setText("Put " + id + " on hold, or release it…");
            retire.setText("Retire " + id + "…");
        });
        menu.getItems().addAll(edit, needs, hold, retire);
        return menu;
    }
}
