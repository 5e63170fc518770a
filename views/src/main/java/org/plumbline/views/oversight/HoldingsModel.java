package org.plumbline.views.oversight;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.HoldingsFile;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.review.HoldingsComparison;
import org.plumbline.model.review.Tolerance;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Problems;

/** The chosen day's holdings against someone else's file. */
public final class HoldingsModel {
    public final BooleanProperty differencesOnly = new SimpleBooleanProperty(true);
    public final StringProperty summary = new SimpleStringProperty("");
    public final StringProperty problem = new SimpleStringProperty("");
    public final ObjectProperty<List<HoldingsComparison.Line>> lines = new SimpleObjectProperty<>(List.of());

    private final Desk desk;
    private @Nullable Path file;

    public HoldingsModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(this, lines, problem);
        desk.index().addListener((property, before, now) -> file = null);
        desk.follow(View.OVERSIGHT, this::compare, desk.calculation(), desk.date(), differencesOnly);
    }

    public void choose() {
        desk.dialogs
                .chooseFiles("Choose a closing file or a fund's holdings", false)
                .forEach(chosen -> {
                    file = chosen;
                    compare();
                });
    }

    private void compare() {
        Path path = file;
        lines.set(List.of());
        problem.set("");
        summary.set(
                "Hold the chosen day's holdings against an administrator's closing file or a fund's holdings. Nothing is stored.");
        if (path == null) return;
        desk.run()
                .ifPresent(run -> desk.date()
                        .get()
                        .ifPresent(chosen -> desk.tasks.run(
                                this,
                                "Comparing with " + path.getFileName(),
                                progress -> {
                                    HoldingsFile theirs = HoldingsFile.read(path, ReadOptions.NONE);
                                    return Map.entry(
                                            HoldingsComparison.of(
                                                    run,
                                                    Objects.requireNonNullElse(theirs.date(), chosen),
                                                    theirs.rows(),
                                                    Tolerance.NONE),
                                            theirs.notes());
                                },
                                result -> {
                                    summary.set((path.getFileName() + ". "
                                                    + result.getKey().summary() + "\n"
                                                    + Problems.behind(result.getValue())
                                                            .text())
                                            .strip());
                                    lines.set(
                                            differencesOnly.get()
                                                    ? result.getKey().differences()
                                                    : result.getKey().lines());
                                },
                                problems -> problem.set(problems.text()))));
    }
}
