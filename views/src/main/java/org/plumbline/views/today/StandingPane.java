package org.plumbline.views.today;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.Verdict;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.selection.internal.FirstFile;
import org.plumbline.model.working.Day;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Offer;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.WindowVoice;

/** The selected index's checks, each with its figures and the way to its remedy, beside its largest movers. */
final class StandingPane {
    private static final int MOVERS = 7;

    private final Desk desk;
    private final TodayModel model;
    private final TodayForms forms;

    private final HBox head = Ui.row();
    private final VBox checks = Ui.id("checks", new VBox(3));
    private final ObjectProperty<List<Bar>> movers = new SimpleObjectProperty<>(List.of());

    private StandingPane(TodayForms forms) {
        this.desk = forms.desk();
        this.model = forms.model();
        this.forms = forms;
    }

    static Region create(TodayForms forms, Runnable allMovers) {
        StandingPane pane = new StandingPane(forms);
        Ui.watch(forms.model().selectedStanding, pane::show);
        pane.checks.setPadding(new Insets(0, 12, 0, 0));
        pane.head.setMinHeight(28);
        VBox side = Ui.wide(
                320,
                Ui.column(
                        Ui.row(
                                Ui.label("Largest movers, in points", "caption"),
                                Ui.spacer(),
                                Ui.id("all-movers", Ui.linked(Ui.label("See all"), allMovers))),
                        Ui.styled(
                                new Bars("largest-movers", pane.movers, 170)
                                        .leading(id -> pane.desk.places.open(id, pane.model.date.get())),
                                "tight")));
        return Ui.styled(
                Ui.column(
                        pane.head,
                        Ui.grow(new HBox(
                                12,
                                Ui.grow(Ui.scrolling(pane.checks)),
                                Ui.shownIf(pane.movers.isNotEqualTo(List.of()), side)))),
                "tab-page");
    }

    private void show(Optional<Standing> standing) {
        head.getChildren().clear();
        checks.getChildren().clear();
        movers.set(List.of());
        standing.ifPresent(this::fill);
    }

    private void fill(Standing standing) {
        String index = standing.index();
        head.getChildren()
                .addAll(
                        Ui.label(index, "heading"),
                        Ui.styled(new Label(desk.latest().get().settings(index).text("name")), "muted"),
                        Ui.spacer(),
                        Ui.button(
                                "open-day",
                                "Open the working",
                                () -> desk.places.go(index, model.date.get(), View.DAY, "")));
        Grounds grounds = standing.grounds();
        boolean isOnHold = model.onHold.get().contains(index);
        head.getChildren()
                .add(Ui.button("hold", isOnHold ? "Release…" : "Put on hold…", () -> forms.holdOrRelease(index)));
        if (standing.status() == Standing.Status.HELD && grounds.obstacles().isEmpty()) {
            Button accept =
                    Ui.button("accept-index", "Accept with a reason…", () -> forms.acceptIndices(List.of(index)));
            accept.disableProperty().bind(model.board.map(Optional::isEmpty));
            head.getChildren().add(accept);
        }
        showObstacles(standing, grounds.obstacles());
        grounds.failures().forEach(this::showFailure);
        grounds.warnings().forEach(this::showWarning);
        grounds.verdicts().forEach((check, verdict) -> {
            if (grounds.failures().stream().noneMatch(failure -> failure.check() == check)) showPassed(check, verdict);
        });
        Day day = standing.day();
        if (day != null)
            movers.set(
                    day.movers(MOVERS).stream().map(mover -> Bar.of(mover, day)).toList());
    }

    private void showObstacles(Standing standing, List<Problem> obstacles) {
        if (obstacles.isEmpty()) return;
        checks.getChildren()
                .add(Ui.paragraph(
                        new Problems(obstacles).text(), standing.status().needsAttention() ? "problem" : "muted"));
        List<Button> remedies = ProblemBox.buttons(
                standing.status() == Standing.Status.FAILED && !FirstFile.isAmong(obstacles)
                        ? obstacles.stream().map(StandingPane::mendable).toList()
                        : obstacles);
        if (!remedies.isEmpty()) checks.getChildren().add(Ui.row(remedies.toArray(Node[]::new)));
    }

    /** Whatever stops a calculation, more data may mend it, unless it waits for a weight file. */
    static Problem mendable(Problem obstacle) {
        return FirstFile.isAmong(List.of(obstacle)) ? obstacle : obstacle.offer(Action.IMPORT);
    }

    private void showWarning(Problem warning) {
        LocalDate date = warning.place().date();
        String day = date == null || date.equals(model.date.get()) ? "" : date + ": ";
        HBox line = line(
                "Warning",
                Feather.ALERT_CIRCLE,
                "mark-held",
                Ui.paragraph(day + WindowVoice.sentence(warning), "caution-text"));
        ProblemBox.buttons(List.of(warning))
                .forEach(button -> line.getChildren().add(Ui.styled(button, "small")));
        checks.getChildren().add(line);
    }

    private void showFailure(Grounds.Failure failure) {
        LocalDate date = failure.unmet().date();
        // A restatement names its own first day.
        String day = date.equals(model.date.get()) || failure.check() == Check.RESTATES ? "" : date + ": ";
        HBox line = line(
                failure.check().subject(),
                Feather.ALERT_TRIANGLE,
                "mark-held",
                Ui.paragraph(day + WindowVoice.sentence(failure.problem()), "caution-text"));
        if (failure.check() == Check.RESTATES)
            line.getChildren()
                    .add(Ui.styled(Ui.button("index-forward", "Carry forward…", forms::carryForward), "small"));
        for (Offer offer : Offer.of(failure.unmet())) {
            Button button = Ui.styled(ProblemBox.button(offer), "small");
            line.getChildren().add(offer.action() == Action.CORRECT_CLOSE ? Ui.styled(button, "accent") : button);
        }
        checks.getChildren().add(line);
    }

    /** A check that is met, or that a published day went out in spite of. */
    private void showPassed(Check check, Verdict verdict) {
        if (!verdict.unmet().isEmpty())
            checks.getChildren()
                    .add(line(
                            check.subject(),
                            Feather.ALERT_TRIANGLE,
                            "mark-no_session",
                            Ui.paragraph(
                                    WindowVoice.sentence(verdict.unmet().get(0).problem()), "muted")));
        else
            verdict.whenMet()
                    .get()
                    .ifPresent(figures -> checks.getChildren()
                            .add(line(
                                    check.subject(),
                                    Feather.CHECK,
                                    "mark-published",
                                    Ui.paragraph(WindowVoice.words(figures), "muted"))));
    }

    /** A heading with its sign, and a sentence beside it. */
    static HBox line(String heading, Feather icon, String style, Label text) {
        Label subject = Ui.wide(134, Ui.styled(new Label(heading, new FontIcon(icon)), "mark", style));
        HBox line = new HBox(8, subject, Ui.grow(text));
        line.setFillHeight(false);
        return line;
    }
}
