package org.plumbline.views.today;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.plumbline.data.Disk;
import org.plumbline.data.close.Board;
import org.plumbline.data.life.internal.Announcements;
import org.plumbline.data.life.internal.Notice;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;

/** The notices of Today's board. They are worked out once the board is shown, so it never waits for them. */
public final class NoticesModel {
    /** Those that are due first. They stay as they were while the board is worked out again. */
    public final ObjectProperty<List<Announcements.Due>> notices = new SimpleObjectProperty<>(List.of());

    public final ObjectProperty<Optional<Notice>> selected = new SimpleObjectProperty<>(Optional.empty());

    /** Such as "Notices (2 due)". */
    public final StringProperty title = new SimpleStringProperty("Notices");

    /** Why they could not be worked out; else empty. */
    public final StringProperty problem = new SimpleStringProperty("");

    private final Desk desk;
    private final Announcements announcements;

    public NoticesModel(Desk desk, ObservableValue<Optional<Board>> board) {
        this.desk = desk;
        announcements = desk.workspace.announcements();
        board.addListener((property, before, now) -> follow(now));
        follow(board.getValue());
    }

    /** Under the name that a close gives it. */
    public void save() {
        selected.get()
                .ifPresent(notice -> desk.save(
                        "Save the notice",
                        notice.fileName(),
                        file -> Disk.writeWhole(
                                file, out -> out.write(notice.text().getBytes(StandardCharsets.UTF_8)))));
    }

    private void follow(Optional<Board> board) {
        board.ifPresentOrElse(
                known -> desk.tasks.run(
                        this,
                        "Writing the notices",
                        progress -> announcements.on(known, progress),
                        this::show,
                        problems -> {
                            show(new Announcements.Found<>(List.of(), List.of()));
                            title.set("Notices (not known)");
                            problem.set(problems.text());
                        }),
                () -> desk.tasks.drop(this));
    }

    private void show(Announcements.Found<Announcements.Due> found) {
        List<Announcements.Due> all = found.notices();
        List<Notice> shown = all.stream().map(Announcements.Due::notice).toList();
        Optional<Notice> kept =
                selected.get().filter(shown::contains).or(() -> shown.stream().findFirst());
        long due = all.stream().filter(each -> !each.isOut()).count();
        problem.set(found.problems().stream().map(WindowVoice::sentence).collect(Collectors.joining("\n")));
        title.set("Notices (" + (due == 0 ? String.valueOf(all.size()) : due + " due")
                + (found.problems().isEmpty() ? "" : ", some missing") + ")");
        notices.set(all);
        selected.set(kept);
    }
}
