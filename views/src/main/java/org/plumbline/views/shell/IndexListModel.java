package org.plumbline.views.shell;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.plumbline.data.definition.Catalog;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** Which indices the list shows, and in what order. The built-in ones that have no data are folded away. */
final class IndexListModel {
    private static final String OWN = "Your own";
    private static final String RETIRED = "Retired";

    /** An index, or with no id the heading of a group. */
    record Entry(String group, String id, String name, String variant, boolean isInUse) {
        static Entry heading(String group) {
            return new Entry(group, "", "", "", true);
        }
    }

    final StringProperty search = new SimpleStringProperty("");
    final BooleanProperty unfolded = new SimpleBooleanProperty();

    /** The user's own first, then the others that are in use, then those without data, and the retired ones last. */
    final ObjectProperty<List<Entry>> shown = new SimpleObjectProperty<>(List.of());

    /** The line that opens or closes the fold; empty if there is nothing to fold. */
    final StringProperty foldLine = new SimpleStringProperty("");

    final BooleanProperty noneInUse = new SimpleBooleanProperty();

    private final Desk desk;
    private List<Entry> all = List.of();

    /** Empty until an index's screen has been shown: the desk has an index even before the user chooses one. */
    private String chosen = "";

    IndexListModel(Desk desk) {
        this.desk = desk;
        for (ObservableValue<?> source : List.of(search, unfolded, desk.index(), desk.view))
            source.addListener((property, before, now) -> narrow());
        Ui.watch(
                desk.state(),
                state -> desk.tasks.run(
                        this,
                        "Listing the indices",
                        progress -> entries(DataPresence.of(desk.workspace, state)),
                        found -> {
                            all = found;
                            noneInUse.set(found.stream().noneMatch(Entry::isInUse));
                            narrow();
                        },
                        desk.dialogs::refuse));
    }

    private void narrow() {
        if (desk.view.get().isTab()) chosen = desk.index().get();
        String wanted = search.get().strip().toLowerCase(Locale.ROOT);
        List<Entry> left = all.stream()
                .filter(entry -> wanted.isEmpty()
                        ? unfolded.get() || !folds(entry)
                        : (entry.id() + " " + entry.name() + " " + entry.variant())
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted))
                .toList();
        if (!left.equals(shown.get())) shown.set(left);
        long folding = all.stream().filter(this::folds).count();
        foldLine.set(
                folding == 0 || !wanted.isEmpty()
                        ? ""
                        : (unfolded.get() ? "Hide " : "Show ") + folding + " without data");
    }

    private boolean folds(Entry entry) {
        return !entry.isInUse() && !entry.id().equals(chosen);
    }

    private static List<Entry> entries(DataPresence presence) {
        Catalog catalog = presence.state().catalog();
        int lastClose = presence.state().data().lastClose();
        return catalog.ids().stream()
                .map(id -> {
                    Definition index = catalog.definition(id);
                    LocalDate end = index.life().end();
                    boolean isInUse = presence.isInUse(id);
                    String group = isInUse && end != null && Days.of(end) <= lastClose
                            ? RETIRED
                            : catalog.isOwn(id) ? OWN : catalog.settings(id).text("group");
                    return new Entry(
                            group,
                            id,
                            index.name(),
                            index.currency() + " " + index.returnType().abbreviation(),
                            isInUse);
                })
                .sorted(Comparator.comparingInt(IndexListModel::rank))
                .toList();
    }

    private static int rank(Entry entry) {
        if (entry.group().equals(OWN)) return 0;
        if (entry.group().equals(RETIRED)) return 3;
        return entry.isInUse() ? 1 : 2;
    }
}
