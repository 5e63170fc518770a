package org.plumbline.views.history;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.happenings.internal.ChangedValue;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.life.Chronicle;
import org.plumbline.data.life.Notices;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;

/** All that has happened to the chosen index, and more of one entry or else the notices that are due. */
public final class HistoryModel {
    /** Those of the chosen kinds, with the latest first. */
    public final ObjectProperty<List<Happening>> rows = new SimpleObjectProperty<>(List.of());

    public final ObjectProperty<Optional<Happening>> selected = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty noticeTitle = new SimpleStringProperty("");
    public final StringProperty notice = new SimpleStringProperty("");

    /** What the selected entry changed in the inputs; none unless it is an intervention. */
    public final ObjectProperty<List<ChangedValue>> values = new SimpleObjectProperty<>(List.of());

    /** What held the index when those values were changed, as sentences. */
    public final StringProperty hold = new SimpleStringProperty("");

    final ObservableList<Kinds> offered = FXCollections.observableArrayList(Kinds.in(List.of()));
    final ObjectProperty<@Nullable Kinds> kinds = new SimpleObjectProperty<>(Kinds.ALL);

    private final Desk desk;
    private List<Happening> all = List.of();

    public HistoryModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(this, rows, selected, noticeTitle, notice, values, hold);
        desk.index().addListener((property, before, now) -> all = List.of());
        kinds.addListener((property, before, now) -> filter());
        desk.follow(View.HISTORY, this::read, desk.calculation());
        desk.follow(View.HISTORY, this::write, selected, desk.date(), desk.calculation());
    }

    /** To the working of the first level that it counts for. */
    public void open(Happening made) {
        desk.run()
                .ifPresent(run -> desk.places.day(
                        desk.index().get(),
                        run.date(Math.min(run.size() - 1, run.floor(made.from().minusDays(1)) + 1))));
    }

    public void saveNotice() {
        String text = notice.get();
        desk.save(
                "Save the notice",
                desk.index().get() + "-notice.txt",
                file -> Disk.writeWhole(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    }

    public void withdraw(Happening amendment, String reason, Outcome outcome, Runnable then) {
        outcome.propose(
                desk,
                "Withdrawing the amendment",
                progress -> Proposal.of(
                        desk.workspace.amendments(),
                        desk.workspace
                                .amendments()
                                .planWithdrawal(amendment.details().amendment(), progress),
                        desk.person.name(),
                        reason),
                then);
    }

    private void read() {
        if (desk.calculation().get().isEmpty()) return;
        Chronicle chronicle = chronicle();
        boolean isWhatIf = !desk.whatIf().get().isEmpty();
        Run run = desk.run().orElse(null);
        selected.set(Optional.empty());
        desk.tasks.run(
                rows,
                "Reading the history",
                progress -> new ArrayList<>(desk.workspace
                        .happenings(chronicle.state(), progress)
                        .history(chronicle.index(), isWhatIf ? asDefined(chronicle, progress) : run, KeyChange::words)),
                history -> {
                    Collections.reverse(history);
                    show(history);
                },
                problems -> {
                    show(List.of());
                    desk.dialogs.refuse(problems);
                });
    }

    private void show(List<Happening> history) {
        Kinds before = kinds.get();
        all = history;
        kinds.setValue(null);
        offered.setAll(Kinds.in(history));
        kinds.setValue(offered.contains(before) ? before : Kinds.ALL);
    }

    private void filter() {
        Kinds chosen = kinds.get();
        if (chosen == null) return;
        rows.set(chosen.among(all));
        if (selected.get().filter(rows.get()::contains).isEmpty()) selected.set(Optional.empty());
    }

    private void write() {
        Optional<Happening> chosen = selected.get();
        Optional<LocalDate> date = desk.date().get();
        Chronicle chronicle = chronicle();
        noticeTitle.set(chosen.map(made -> made.topic().title() + ", " + made.days())
                .or(() -> date.map(day -> "Notices due after the close of " + day))
                .orElse("Notices"));
        notice.set("");
        hold.set("");
        values.set(chosen.map(made -> made.details().values()).orElse(List.of()));
        if (!values.get().isEmpty()) {
            lookUpHold(chronicle, chosen.orElseThrow());
            return;
        }
        desk.tasks.run(
                notice,
                "Writing the notice",
                progress -> chosen.map(made -> made.details().notice().apply(progress))
                        .or(() -> date.map(day -> due(chronicle, day, progress)))
                        .orElse(""),
                text -> {
                    notice.set(text);
                    chosen.filter(made -> !text.isEmpty())
                            .ifPresent(made -> noticeTitle.set(
                                    "Notice of the " + Words.label(made.topic()) + " of " + made.from()));
                },
                problems -> noticeTitle.set(problems.text()));
    }

    /** It shares the notice's task, so that the answer for an earlier row is dropped. */
    private void lookUpHold(Chronicle chronicle, Happening intervention) {
        hold.set("Looking up what held the index…");
        desk.tasks.run(
                notice,
                "Looking up the hold",
                progress -> desk.workspace
                        .happenings(chronicle.state(), progress)
                        .withHold(chronicle.index(), intervention)
                        .details()
                        .hold(),
                found -> hold.set(
                        found.isEmpty()
                                ? "No check of these values held the index at the time."
                                : "What held the index at the time: " + found),
                problems -> hold.set(problems.text()));
    }

    private static String due(Chronicle chronicle, LocalDate date, Progress progress) {
        Run run = chronicle
                .state()
                .run(List.of(chronicle.index()), Map.of(), date, progress)
                .get(0);
        return Arrays.stream(Notices.Subject.values())
                .flatMap(subject -> chronicle.notices().due(run, subject, progress).stream())
                .collect(Collectors.joining(Notices.SEPARATOR));
    }

    /** A what-if is no part of the history. Null if the index cannot be calculated without it. */
    private static @Nullable Run asDefined(Chronicle chronicle, Progress progress) {
        try {
            return chronicle
                    .state()
                    .run(List.of(chronicle.index()), Map.of(), null, progress)
                    .get(0);
        } catch (Refusal incalculable) {
            return null;
        }
    }

    private Chronicle chronicle() {
        return new Chronicle(desk.workspace, desk.state().get(), desk.index().get());
    }
}
