package org.plumbline.views.data;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;

/** Correcting or adding one close, with the closes around it in view. */
public final class CloseCorrectionModel {
    private static final int CLOSES_SHOWN = 4;

    public final StringProperty id = new SimpleStringProperty();
    public final StringProperty close = new SimpleStringProperty("");
    public final StringProperty reason = new SimpleStringProperty("");
    public final StringProperty unit = new SimpleStringProperty("");

    /** The latest first. */
    public final ObjectProperty<List<State.Version>> recent = new SimpleObjectProperty<>(List.of());

    private final Desk desk;
    private final LocalDate date;

    public CloseCorrectionModel(Desk desk, String firstId, LocalDate date) {
        this.desk = desk;
        this.date = date;
        id.addListener((property, before, now) -> load(now));
        id.set(firstId);
    }

    public void store(Outcome outcome, Runnable then) {
        Map<String, String> row = Map.of(
                "date", date.toString(), "id", id.get(), "close", close.get().strip());
        String why = reason.get();
        String by = desk.user.get();
        outcome.propose(
                desk,
                "Storing the correction",
                progress -> Proposal.ofRow(
                        desk.workspace.importer(by),
                        Kind.PRICES,
                        row,
                        why,
                        progress,
                        number -> "The close is stored, as import " + number + "."),
                then);
    }

    private void load(String instrument) {
        State state = desk.latest().get();
        unit.set(state.data()
                .instruments()
                .find(instrument)
                .map(known -> known.unitOn(Days.of(date)).code())
                .orElse(""));
        desk.tasks.run(
                this,
                "Reading the closes",
                progress -> state.versions(new SeriesKey(Kind.PRICES, instrument, SeriesKey.CLOSE)).stream()
                        .filter(version -> version.inForce() && !version.date().isAfter(date))
                        .sorted(Comparator.comparing(State.Version::date).reversed())
                        .limit(CLOSES_SHOWN)
                        .toList(),
                recent::set,
                desk.dialogs::refuse);
    }
}
