package org.plumbline.views.definition;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.internal.readings.LevelShift;
import org.plumbline.data.internal.readings.NewerReading;
import org.plumbline.data.internal.readings.Readings;
import org.plumbline.model.Words;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Proposal;
import org.plumbline.views.session.WindowVoice;

/** The choice to adopt a newer reading: for which indices, from when, and what that would do to their levels. */
final class ReadingModel {
    final BooleanProperty fromTheStart = new SimpleBooleanProperty();
    final ObjectProperty<LocalDate> day;
    final BooleanProperty withFamily = new SimpleBooleanProperty(true);
    final StringProperty reason = new SimpleStringProperty("");

    /** What the choice would do, a line for each index. */
    final StringProperty effect = new SimpleStringProperty("");

    /** What it would do to published levels, and any other doubt. */
    final StringProperty doubts = new SimpleStringProperty("");

    private final Desk desk;
    private final NewerReading newer;

    /** A day that is still ahead changes no level yet, so the effect from the start is shown beside it. */
    private record Preview(Readings.Plan plan, Readings.Effect effect, List<LevelShift> fromTheStart) {}

    /** It begins with the choice that changes no level: from the day given. */
    ReadingModel(Desk desk, NewerReading newer, LocalDate firstOpenDay) {
        this.desk = desk;
        this.newer = newer;
        day = new SimpleObjectProperty<>(firstOpenDay);
        for (ObservableValue<?> choice : List.<ObservableValue<?>>of(fromTheStart, day, withFamily))
            choice.addListener((property, before, now) -> preview());
        preview();
    }

    /** The others of the family that have the newer reading still to adopt. */
    List<String> family() {
        Catalog catalog = desk.latest().get().catalog();
        return Stream.concat(Stream.of(newer.builtIn()), catalog.relatives(newer.builtIn()).stream())
                .filter(id -> !id.equals(newer.index())
                        && NewerReading.of(catalog, id).isPresent())
                .toList();
    }

    void adopt(Outcome outcome, Runnable then) {
        Readings readings = desk.workspace.readings();
        Readings.Request request = request(fromTheStart.get());
        String why = reason.get();
        outcome.propose(
                desk,
                "Adopting the reading",
                progress -> {
                    Proposal.requireNameAndReason(desk.person.name(), why);
                    Readings.Plan plan = readings.plan(request, progress);
                    // The form has shown the other doubts already.
                    return new Proposal(
                            plan.impact().summary(),
                            new Problems(plan.impact().reasons()),
                            "Adopt it all the same",
                            later -> {
                                readings.store(plan, desk.person.name(), why, later);
                                return plan.confirmation();
                            });
                },
                then);
    }

    /** From the start, the user's indices follow the built-in one, and are not named. */
    private Readings.Request request(boolean isFromTheStart) {
        Catalog catalog = desk.latest().get().catalog();
        List<String> chosen = Stream.concat(
                        Stream.of(newer.index()), withFamily.get() ? family().stream() : Stream.empty())
                .toList();
        return isFromTheStart
                ? new Readings.Request(
                        Stream.concat(
                                        Stream.of(newer.builtIn()),
                                        chosen.stream().filter(id -> !catalog.isOwn(id)))
                                .distinct()
                                .toList(),
                        null,
                        newer.latest())
                : new Readings.Request(chosen, day.get(), newer.latest());
    }

    private void preview() {
        Readings readings = desk.workspace.readings();
        Readings.Request request = request(fromTheStart.get());
        Readings.Request whole = request(true);
        effect.set("Calculating…");
        doubts.set("");
        desk.tasks.run(
                this,
                "Comparing the readings",
                progress -> {
                    Readings.Plan plan = readings.plan(request, progress);
                    return new Preview(
                            plan,
                            readings.effect(plan, progress),
                            request.from() == null
                                    ? List.of()
                                    : readings.effect(readings.plan(whole, progress), progress)
                                            .shifts());
                },
                made -> {
                    effect.set(Stream.of(
                                    made.effect().shifts().stream().map(LevelShift::sentence),
                                    made.effect().notes().stream().map(WindowVoice::sentence),
                                    made.fromTheStart().stream()
                                            .filter(shift -> shift.index().equals(newer.index()))
                                            .map(shift -> "For comparison, from the start. " + shift.sentence()))
                            .flatMap(lines -> lines)
                            .collect(Collectors.joining("\n")));
                    doubts.set(Stream.concat(
                                    made.plan().warnings().stream()
                                            .map(WindowVoice::sentence)
                                            .map(Words::capital),
                                    made.plan().impact().isNone()
                                            ? Stream.empty()
                                            : Stream.of(made.plan().impact().summary()))
                            .collect(Collectors.joining("\n")));
                },
                problems -> {
                    effect.set("");
                    doubts.set(problems.text());
                });
    }
}
