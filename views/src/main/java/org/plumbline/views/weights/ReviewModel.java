package org.plumbline.views.weights;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.Impact;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRequest;
import org.plumbline.data.internal.weights.Reviews;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;

/** The review of one weight file: what the reviewer says about it, what the checks make of it, and the verdict. */
final class ReviewModel {

    /** A verdict that has just been given. */
    record Decided(String text, ReviewRecord record) {}

    /** Empty while no file is open. */
    final StringProperty fileName = new SimpleStringProperty("");

    /** Null for the days that the file names. */
    final ObjectProperty<@Nullable LocalDate> rebalanceDay = new SimpleObjectProperty<>();

    /** Null for the day of the file's mail, or else today. */
    final ObjectProperty<@Nullable LocalDate> received = new SimpleObjectProperty<>();

    final ObjectProperty<Optional<Review>> review = new SimpleObjectProperty<>(Optional.empty());

    /** A file may cover several rebalances, of which one is shown. */
    final ObservableList<Review.Day> days = FXCollections.observableArrayList();

    final ObjectProperty<Review.@Nullable Day> day = new SimpleObjectProperty<>();

    /** The reviewer's choice of a sheet and a column. */
    final ObjectProperty<ReadOptions> options = new SimpleObjectProperty<>(ReadOptions.NONE);

    /** The id that the reviewer has given each unknown name of this file. */
    final ObjectProperty<Map<String, String>> matches = new SimpleObjectProperty<>(Map.of());

    /** Whether the review that is shown takes in every choice so far. No verdict can be given until it does. */
    final BooleanProperty isCurrent = new SimpleBooleanProperty();

    /** The days of the review for which this very file is the approved one. */
    final ObjectProperty<List<LocalDate>> inForce = new SimpleObjectProperty<>(List.of());

    final ObjectProperty<Optional<Decided>> decided = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty reason = new SimpleStringProperty("");
    final Outcome outcome = new Outcome();

    private final Desk desk;
    private final AgendaModel agenda;

    /** Read once, so that every choice applies to the same bytes. */
    private @Nullable ReviewRequest file;

    /** Until the user chooses a day, a file's own dates go before the first open rebalance. */
    private boolean isDayChosen;

    /** The first open rebalance when the file was opened. It stays put, whatever is stored during the review. */
    private @Nullable LocalDate suggested;

    /** Whether the properties are being set from here, and not by the user. */
    private boolean isSetting;

    ReviewModel(Desk desk, AgendaModel agenda) {
        this.desk = desk;
        this.agenda = agenda;
        desk.follow(View.WEIGHTS, this::startAfresh, desk.index());
        agenda.agenda.addListener(changed -> {
            if (agenda.agenda.get().isEmpty() || file == null) suggestDay();
            else check();
        });
        rebalanceDay.addListener((property, before, now) -> {
            if (isSetting) return;
            isDayChosen = true;
            check();
        });
        for (ObservableValue<?> choice : List.<ObservableValue<?>>of(received, options, matches))
            choice.addListener((property, before, now) -> {
                if (!isSetting) check();
            });
        desk.follow(View.WEIGHTS, () -> desk.places.rebalance.get().ifPresent(this::chooseDay), desk.places.rebalance);
    }

    /** Takes null for the days that the file names. */
    void chooseDay(@Nullable LocalDate chosen) {
        isDayChosen = true;
        quietly(() -> rebalanceDay.setValue(chosen));
        check();
    }

    /** Those of the review, or the day that the next file is for. */
    List<LocalDate> rebalanceDays() {
        return review.get()
                .map(Review::rebalanceDays)
                .orElse(Stream.ofNullable(rebalanceDay.get()).toList());
    }

    List<Caution> cautions() {
        return agenda.agenda
                .get()
                .map(known -> Caution.of(known, rebalanceDays(), review.get()))
                .orElse(List.of());
    }

    void choose() {
        desk.dialogs.chooseFiles("Choose the weight file", false).forEach(this::open);
    }

    void open(Path path) {
        String index = desk.index().get();
        open(() -> ReviewRequest.of(index, path));
    }

    /** The demo's file with faults to find. */
    void openSample() {
        String index = desk.index().get();
        open(() -> ReviewRequest.sample(index));
    }

    void match(String written, String id) {
        Map<String, String> more = new TreeMap<>(matches.get());
        more.put(written, id);
        matches.set(more);
    }

    /** Sets a remembered name aside. The verdict has it forgotten. */
    void forget(String written) {
        match(written, "");
    }

    void undoMatch(String written) {
        Map<String, String> fewer = new TreeMap<>(matches.get());
        fewer.remove(written);
        matches.set(fewer);
    }

    void decide(boolean approve) {
        Review seen = review.get().orElse(null);
        if (seen == null || !isCurrent.get()) return;
        String why = reason.get();
        String text = ReviewWords.decided(seen, approve);
        AtomicReference<ReviewRecord> kept = new AtomicReference<>();
        outcome.propose(
                desk,
                "Recording the verdict",
                unused -> Proposal.of(approve ? seen.impact() : Impact.NONE, progress -> {
                    kept.set(reviews()
                            .record(
                                    approve
                                            ? reviews().approve(seen, desk.person.name(), why)
                                            : reviews().reject(seen, desk.person.name(), why)));
                    return text;
                }),
                () -> {
                    // The user may have moved on to another file or index meanwhile.
                    if (file == null
                            || !Arrays.equals(file.content(), seen.request().content())) return;
                    // After a rejection, the corrected file is for the same day.
                    if (approve) isDayChosen = false;
                    close();
                    decided.set(Optional.of(new Decided(text, requireNonNull(kept.get()))));
                });
    }

    /** That of the file under review, or else that of the verdict just given. */
    void saveRecord() {
        review.get()
                .ifPresentOrElse(
                        open -> RecordModel.save(
                                desk, open.request().file(), () -> reviews().record(open)),
                        () -> decided.get()
                                .ifPresent(last ->
                                        RecordModel.save(desk, last.record().file(), last::record)));
    }

    void saveFindings() {
        review.get()
                .ifPresent(open -> desk.save(
                        "Save the findings", "findings.csv", target -> Disk.writeCsv(target, open::writeFindings)));
    }

    /** Puts the file away, with all that was said about it. */
    void close() {
        file = null;
        suggested = null;
        desk.tasks.drop(this);
        fileName.set("");
        reason.set("");
        decided.set(Optional.empty());
        outcome.problem.clear();
        quietly(() -> {
            received.setValue(null);
            options.set(ReadOptions.NONE);
            matches.set(Map.of());
        });
        show(null);
        suggestDay();
    }

    private void startAfresh() {
        isDayChosen = false;
        close();
    }

    private void open(Supplier<ReviewRequest> reading) {
        // A day of receipt that was given before any file was open is meant for this one.
        LocalDate came = file == null ? received.get() : null;
        close();
        quietly(() -> received.setValue(came));
        desk.tasks.run(
                this,
                "Opening the weight file",
                progress -> reading.get(),
                opened -> {
                    file = opened;
                    fileName.set(opened.file());
                    check();
                },
                outcome.problem::set);
    }

    private void check() {
        isCurrent.set(false);
        // Without the agenda there is no day to begin on. Its arrival brings the check.
        if (file == null || agenda.agenda.get().isEmpty()) return;
        if (suggested == null) suggested = agenda.firstOpen().orElse(null);
        boolean mayMove = !isDayChosen;
        ReviewRequest request = new ReviewRequest(
                file.index(),
                file.file(),
                file.content(),
                options.get(),
                mayMove ? suggested : rebalanceDay.get(),
                received.get(),
                matches.get());
        outcome.problem.clear();
        desk.tasks.run(
                this,
                "Checking " + request.file(),
                progress -> {
                    Review made = reviews().review(request);
                    if (mayMove && namesOtherDays(made)) made = reviews().review(request.withRebalanceDay(null));
                    return made;
                },
                this::show,
                problems -> {
                    show(null);
                    outcome.problem.set(problems);
                });
    }

    private static boolean namesOtherDays(Review made) {
        LocalDate asked = made.request().rebalanceDay();
        return asked != null
                && made.reading().rows().stream()
                        .anyMatch(row -> row.rebalanceDay() != null && !asked.equals(row.rebalanceDay()));
    }

    private void show(@Nullable Review result) {
        List<LocalDate> dates = result == null ? List.of() : result.rebalanceDays();
        String sha256 = result == null ? "" : result.sha256();
        if (result != null && !isDayChosen)
            quietly(() -> rebalanceDay.setValue(dates.size() == 1 ? dates.get(0) : null));
        inForce.set(dates.stream().filter(date -> isApproved(date, sha256)).toList());
        review.set(Optional.ofNullable(result));
        days.setAll(result == null ? List.of() : result.days());
        // The limits of one day must not look clean while another day breaks them.
        day.setValue(days.stream()
                .min(Comparator.comparing((Review.Day each) -> !each.review().hasErrors())
                        .thenComparing(each -> each.review().findings().isEmpty()))
                .orElse(null));
        isCurrent.set(result != null);
    }

    private boolean isApproved(LocalDate date, String sha256) {
        return agenda.on(date)
                .filter(item -> item.status() == Agenda.Status.APPROVED)
                .flatMap(Agenda.Item::submission)
                .filter(approval -> approval.sha256().equals(sha256))
                .isPresent();
    }

    private void suggestDay() {
        if (!isDayChosen) quietly(() -> rebalanceDay.setValue(agenda.firstOpen().orElse(null)));
    }

    /** Makes changes that are not the user's, and so bring no new check. */
    private void quietly(Runnable changes) {
        boolean was = isSetting;
        isSetting = true;
        try {
            changes.run();
        } finally {
            isSetting = was;
        }
    }

    private Reviews reviews() {
        return desk.workspace.weights().reviews();
    }
}
