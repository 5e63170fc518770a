package org.plumbline.views.today;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.plumbline.data.State;
import org.plumbline.data.close.Standing;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.working.Day;
import org.plumbline.views.View;
import org.plumbline.views.data.Remedies;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Bars;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Tasks;

/** The selected index's checks, each with its figures and the way to its remedy, beside its largest movers. */
final class StandingPane {
    private static final int MOVERS = 7;

    private final Desk desk;
    private final TodayModel model;
    private final TodayForms forms;
    private final Remedies remedies;
    private final Runnable importFiles;
    private final HBox head = Ui.row();
    private final VBox checks = Ui.id("checks", new VBox(3));
    private final ObjectProperty<List<Bar>> movers = new SimpleObjectProperty<>(List.of());
    private Optional<Standing> shown = Optional.empty();

    private StandingPane(TodayForms forms, Runnable importFiles) {
        this.desk = forms.desk();
        this.model = forms.model();
        this.forms = forms;
        this.remedies = new Remedies(desk, forms.owner());
        this.importFiles = importFiles;
    }

    static Region create(TodayForms forms, Runnable importFiles) {
        StandingPane pane = new StandingPane(forms, importFiles);
        forms.model().selected.addListener((property, before, now) -> pane.show());
        Ui.watch(forms.model().rows, rows -> pane.show());
        pane.checks.setPadding(new Insets(0, 12, 0, 0));
        pane.head.setMinHeight(28);
        VBox side = Ui.wide(
                320,
                Ui.column(
                        Ui.label("Largest movers, in points", "caption"),
                        Ui.styled(
                                new Bars("movers", pane.movers, 170)
                                        .leading(id -> pane.desk.places.open(id, pane.model.date.get())),
                                "tight")));
        return Ui.page(
                pane.head,
                Ui.grow(new HBox(
                        12,
                        Ui.grow(Ui.scrolling(pane.checks)),
                        Ui.shownIf(pane.movers.isNotEqualTo(List.of()), side))));
    }

    private void show() {
        Optional<Standing> standing = model.standingOf(model.selected.get());
        if (standing.isPresent() && standing.equals(shown)) return;
        shown = standing;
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
                        Ui.button("open-day", "Open the working", () -> go(index, model.date.get(), View.DAY, "")));
        if (standing.status() == Standing.Status.HELD) {
            Button accept = Ui.button(
                    "accept",
                    "Accept with a reason…",
                    () -> model.board.get().ifPresent(board -> forms.accept(board, standing)));
            accept.disableProperty().bind(model.board.map(Optional::isEmpty));
            head.getChildren().add(accept);
        }
        checks.getChildren()
                .add(Ui.paragraph(
                        Tasks.sentences(List.of(standing.problem())),
                        standing.status().needsAttention() ? "problem" : "muted"));
        if (standing.status() == Standing.Status.FAILED)
            checks.getChildren().add(Ui.button("import-for-failed", "Import files", importFiles));
        for (Breach breach : standing.breaches()) {
            String day = breach.date().equals(model.date.get()) || breach.check() == Check.RESTATES
                    ? ""
                    : breach.date() + ": ";
            HBox line = line(
                    breach.check(),
                    Feather.ALERT_TRIANGLE,
                    "mark-held",
                    Ui.paragraph(day + Tasks.sentences(List.of(breach.text())), "caution-text"));
            remedy(index, breach).forEach(button -> line.getChildren().add(Ui.styled(button, "small")));
            checks.getChildren().add(line);
        }
        DayChecks figures = standing.checks();
        for (Check check : Check.values()) {
            if (check == Check.UNDERLYING
                    && Optional.ofNullable(standing.run())
                            .flatMap(run -> run.underlying(run.size() - 1))
                            .isEmpty()) continue;
            if (figures == null || standing.breaches().stream().anyMatch(breach -> breach.check() == check)) continue;
            // What a published day went out in spite of.
            Optional<Breach> past = figures.breaches().stream()
                    .filter(breach -> breach.check() == check)
                    .findFirst();
            checks.getChildren()
                    .add(
                            past.isPresent()
                                    ? line(
                                            check,
                                            Feather.ALERT_TRIANGLE,
                                            "mark-no_session",
                                            Ui.paragraph(
                                                    Tasks.sentences(
                                                            List.of(past.get().text())),
                                                    "muted"))
                                    : line(
                                            check,
                                            Feather.CHECK,
                                            "mark-published",
                                            Ui.paragraph(whenMet(check, figures), "muted")));
        }
        Day day = standing.day();
        if (day != null)
            movers.set(
                    day.movers(MOVERS).stream().map(mover -> Bar.of(mover, day)).toList());
    }

    private String whenMet(Check check, DayChecks figures) {
        if (check == Check.SAME_PERSON)
            return model.policy.get().fourEyes()
                    ? "These days use nothing that " + desk.user.get() + " entered or approved."
                    : "Turned off.";
        return figures.figures()
                .getOrDefault(check, check == Check.UNDERLYING ? "It is not held." : "None would change.");
    }

    private List<Button> remedy(String index, Breach breach) {
        String id = "remedy-" + Words.key(breach.check());
        LocalDate date = breach.date();
        if (breach.ids().isEmpty() && breach.text().startsWith("and ")) return List.of();
        return switch (breach.check()) {
            case MISSING_CLOSES ->
                List.of(
                        Ui.button(id, "Enter…", () -> remedies.correctClose(breach.ids(), date)),
                        Ui.button("import-closes", "Import…", importFiles));
            case MISSING_FIXINGS -> List.of(Ui.button(id, "Import…", importFiles));
            case PRICE_MOVE ->
                List.of(Ui.styled(
                        Ui.button(id, "Correct…", () -> remedies.correctClose(breach.ids(), date)), "accent"));
            case OPEN_FINDING ->
                List.of(
                        Ui.button(
                                "open-finding",
                                "Look at it",
                                () -> desk.places.inOneStep(() -> {
                                    desk.select(index);
                                    desk.places.open(breach.ids().get(0), date);
                                })),
                        Ui.button(id, "Acknowledge…", () -> acknowledge(breach)));
            case DEFAULT_WEIGHTS ->
                List.of(Ui.button(id, "Review a file", () -> go(index, date, View.WEIGHTS, "tab-review")));
            case RESTATES ->
                List.of(Ui.button(id, "See them", () -> go(index, date, View.OVERSIGHT, "tab-restatements")));
            case UNDERLYING ->
                List.of(Ui.button(
                        id, "Open " + breach.ids().get(0), () -> go(breach.ids().get(0), date, View.DAY, "")));
            case LEVEL_MOVE, SAME_PERSON -> List.of();
        };
    }

    private void acknowledge(Breach breach) {
        State state = desk.latest().get();
        desk.tasks.run(
                this,
                "Reading the finding",
                progress -> state.findings(progress).stream()
                        .filter(noted -> noted.isOpen()
                                && breach.ids().contains(noted.finding().id())
                                && breach.text().contains(noted.finding().text())
                                && breach.text()
                                        .contains(
                                                Objects.toString(noted.finding().source(), "")))
                        .toList(),
                found -> {
                    if (!found.isEmpty()) remedies.acknowledge(found);
                },
                desk.dialogs::refuse);
    }

    private void go(String index, @Nullable LocalDate date, View view, String tab) {
        if (date != null) desk.places.go(index, date, view, tab);
    }

    private static HBox line(Check check, Feather icon, String style, Label text) {
        Label subject = Ui.wide(134, Ui.styled(new Label(check.subject(), new FontIcon(icon)), "mark", style));
        HBox line = new HBox(8, subject, Ui.grow(text));
        line.setFillHeight(false);
        return line;
    }
}
