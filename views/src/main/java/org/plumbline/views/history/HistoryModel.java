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
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.life.Chronicle;
import org.plumbline.data.life.Milestone;
import org.plumbline.data.life.Notices;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;

/** The chosen index's history, and the notice of one entry or else those that are due. */
public final class HistoryModel {
    /** The latest first. */
    public final ObjectProperty<List<Milestone>> milestones = new SimpleObjectProperty<>(List.of());

    public final ObjectProperty<Optional<Milestone>> selected = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty noticeTitle = new SimpleStringProperty("");
    public final StringProperty notice = new SimpleStringProperty("");

    private final Desk desk;

    public HistoryModel(Desk desk) {
        this.desk = desk;
        desk.follow(
                View.HISTORY,
                () -> {
                    Chronicle chronicle = chronicle();
                    boolean isWhatIf = !desk.whatIf().get().isEmpty();
                    Run run = desk.run().orElse(null);
                    selected.set(Optional.empty());
                    desk.tasks.run(
                            milestones,
                            "Reading the history",
                            progress -> new ArrayList<>(
                                    chronicle.milestonesInWords(isWhatIf ? asDefined(chronicle, progress) : run)),
                            all -> {
                                Collections.reverse(all);
                                milestones.set(all);
                            },
                            desk.dialogs::refuse);
                },
                desk.calculation());
        desk.follow(View.HISTORY, this::write, selected, desk.date(), desk.calculation());
    }

    /** To the working of the first level that it counts for. */
    public void open(Milestone milestone) {
        desk.run()
                .ifPresent(run -> desk.places.day(
                        desk.index().get(),
                        run.date(Math.min(
                                run.size() - 1, run.floor(milestone.date().minusDays(1)) + 1))));
    }

    public void saveNotice() {
        String text = notice.get();
        desk.save(
                "Save the notice",
                desk.index().get() + "-notice.txt",
                file -> Disk.writeWhole(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    }

    public void withdraw(Milestone amendment, String reason, Outcome outcome, Runnable then) {
        outcome.propose(
                desk,
                "Withdrawing the amendment",
                progress -> Proposal.of(
                        desk.workspace.amendments(),
                        desk.workspace.amendments().planWithdrawal(amendment.amendment(), progress),
                        desk.person.name(),
                        reason),
                then);
    }

    private void write() {
        Optional<Milestone> chosen = selected.get();
        Optional<LocalDate> date = desk.date().get();
        Chronicle chronicle = chronicle();
        noticeTitle.set(chosen.map(made -> "Notice of the " + Words.label(made.type()) + " of " + made.date())
                .or(() -> date.map(day -> "Notices due after the close of " + day))
                .orElse("Notices"));
        notice.set("");
        desk.tasks.run(
                notice,
                "Writing the notice",
                progress -> chosen.map(made -> made.notice().apply(progress))
                        .or(() -> date.map(day -> due(chronicle, day, progress)))
                        .orElse(""),
                notice::set,
                problems -> noticeTitle.set(problems.text()));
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
