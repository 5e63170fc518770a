package org.plumbline.views.oversight;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.LookAhead;
import org.plumbline.model.Words;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Selection;
import org.plumbline.views.View;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;

/** What follows the selected close: the opening composition, the pro-forma one, and an indicative level. */
public final class AheadModel {
    public static final int SECONDS_BETWEEN_READINGS = 15;

    /** Whether its tab is the one shown. */
    public final BooleanProperty shown = new SimpleBooleanProperty();

    public final StringProperty openingCaption = new SimpleStringProperty("");
    public final ObjectProperty<List<Holding>> opening = new SimpleObjectProperty<>(List.of());
    public final StringProperty proFormaCaption = new SimpleStringProperty("");
    public final ObjectProperty<List<Selection.Candidate>> proForma = new SimpleObjectProperty<>(List.of());
    public final StringProperty indication =
            new SimpleStringProperty("Choose a file of fresher prices and FX. It is read every "
                    + SECONDS_BETWEEN_READINGS + " seconds while this is shown, and never stored.");

    private final Desk desk;
    private @Nullable Path file;

    public AheadModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(this, openingCaption, opening, proFormaCaption, proForma, indication);
        desk.follow(View.OVERSIGHT, this::load, desk.calculation(), desk.date(), shown);
    }

    public void chooseFile() {
        desk.dialogs
                .chooseFiles("Choose a file of fresher prices and FX", false)
                .forEach(chosen -> file = chosen);
        readAgain();
    }

    /** Does nothing while it is out of sight. */
    public void readAgain() {
        Path prices = file;
        if (prices == null) return;
        ahead().ifPresent(ahead -> desk.tasks.run(
                indication,
                "Reading " + prices.getFileName(),
                progress -> ahead.indicative(prices),
                result -> indication.set("Indicative level for " + result.day().date() + ": "
                        + ahead.run().definition().published(result.day().level()) + " ("
                        + Formats.signedPercent(result.day().change()) + "), from "
                        + Words.count(result.prices(), "price") + " and " + Words.count(result.fixings(), "fixing")
                        + " in " + prices.getFileName() + ", read at "
                        + LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS)
                        + ". It is not stored."),
                problems -> indication.set(problems.text())));
    }

    private Optional<LookAhead> ahead() {
        return desk.run()
                .filter(run -> shown.get() && desk.view.get() == View.OVERSIGHT && desk.position() >= 0)
                .map(run -> new LookAhead(run, desk.position()));
    }

    private void load() {
        opening.set(List.of());
        proForma.set(List.of());
        openingCaption.set(desk.calculation().get().isEmpty() ? "" : "The index has no level to look ahead from.");
        proFormaCaption.set("");
        ahead().ifPresent(ahead -> {
            openingCaption.set("Opening of " + ahead.nextDay());
            desk.tasks.run(
                    opening,
                    "Looking ahead",
                    progress -> ahead.opening(),
                    day -> {
                        opening.set(day.valued());
                        openingCaption.set("Opening of " + day.date()
                                + (day.events().isEmpty()
                                        ? ", with no known event."
                                        : ", after "
                                                + Words.some(
                                                        day.events().stream()
                                                                .map(event -> event.id() + " (" + event.terms() + ")")
                                                                .toList(),
                                                        2)
                                                + "."));
                    },
                    problems -> openingCaption.set(problems.text()));
            desk.tasks.run(
                    proForma,
                    "Looking ahead",
                    progress -> ahead.proForma(),
                    selection -> {
                        proForma.set(selection.map(Selection::chosen).orElse(List.of()));
                        proFormaCaption.set(selection
                                .map(made -> "Pro forma: selected on "
                                        + made.adjustment().selectionDay() + " for "
                                        + made.adjustment().adjustmentDay() + ".")
                                .orElse("Pro forma: no selection is waiting."));
                    },
                    problems -> proFormaCaption.set(problems.text()));
        });
        readAgain();
    }
}
