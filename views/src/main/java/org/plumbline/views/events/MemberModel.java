package org.plumbline.views.events;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.data.internal.events.MemberEdit;
import org.plumbline.model.Days;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.NamingVoice;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;

/** Adding one member to a list or removing one, with what that would do in view before it is stored. */
final class MemberModel {
    final StringProperty list = new SimpleStringProperty("");
    final StringProperty instrument = new SimpleStringProperty("");
    final ObjectProperty<Boolean> joins = new SimpleObjectProperty<>(true);
    final ObjectProperty<LocalDate> from;
    final BooleanProperty untilNext = new SimpleBooleanProperty();
    final StringProperty reason = new SimpleStringProperty("");

    /** What becomes of the list and of published levels, or why it cannot be done. */
    final StringProperty outlook = new SimpleStringProperty("");

    final ObjectProperty<Optional<EventEffects.OnIndices>> effect = new SimpleObjectProperty<>(Optional.empty());
    final List<String> lists;
    final InstrumentNames names;

    private final Desk desk;

    private record Preview(String outlook, EventEffects.OnIndices effect) {}

    /** It begins on the chosen index's list, and on the weekday after the last closes. */
    MemberModel(Desk desk) {
        this.desk = desk;
        State state = desk.latest().get();
        names = new InstrumentNames(state.data());
        lists = state.data().shelf(Kind.LISTS).names();
        int day = state.data().lastClose() == Integer.MIN_VALUE
                ? Days.of(LocalDate.now(ZoneId.systemDefault()))
                : state.data().lastClose() + 1;
        while (!Days.isWeekday(day)) day++;
        from = new SimpleObjectProperty<>(Days.date(day));
        list.set(Stream.concat(
                        ListChange.readBy(
                                state.catalog().definition(desk.index().get()), from.get())
                                .stream(),
                        lists.stream())
                .filter(lists::contains)
                .findFirst()
                .orElse(""));
        for (ObservableValue<?> field : List.of(list, instrument, joins, from, untilNext))
            field.addListener((property, before, now) -> preview());
        preview();
    }

    void store(Outcome outcome, Runnable then) {
        Supplier<MemberEdit> typed = typed();
        String why = reason.get();
        outcome.propose(
                desk,
                "Changing the list",
                progress -> {
                    Importer importer = desk.workspace.importer(desk.person.name());
                    return Proposal.of(
                            importer,
                            typed.get().plan(importer),
                            why,
                            progress,
                            number -> "The list is changed, as import " + number + ".");
                },
                then);
    }

    /** The form as it stands now, to be read off the UI thread. */
    private Supplier<MemberEdit> typed() {
        String name = list.get();
        String member = instrument.get();
        boolean joining = joins.get();
        LocalDate date = from.get();
        boolean ends = untilNext.get();
        return () -> new MemberEdit(name, names.require(member), joining, date, ends);
    }

    private void preview() {
        desk.tasks.drop(this);
        effect.set(Optional.empty());
        if (lists.isEmpty() || names.idOf(instrument.get()).isEmpty()) {
            outlook.set(
                    lists.isEmpty()
                            ? "This workspace has no list yet. A list begins with a file of its members."
                            : "Choose the instrument to see what the change does.");
            return;
        }
        outlook.set("Working out what it does…");
        Supplier<MemberEdit> typed = typed();
        Importer importer = desk.workspace.importer(desk.user.get());
        desk.tasks.run(
                this,
                "Working out the effect",
                progress -> {
                    MemberEdit edit = typed.get();
                    ImportPlan plan = edit.plan(importer);
                    NamingVoice voice = new NamingVoice(names.data().instruments());
                    String said = edit.consequences(names.data()).stream()
                            .map(voice::sentence)
                            .collect(Collectors.joining(" "));
                    return new Preview(
                            said + "\n" + importer.impact(plan, progress).summary(),
                            new EventEffects(importer.preview(plan)).of(edit.change(names.data()), progress));
                },
                found -> {
                    outlook.set(found.outlook());
                    effect.set(Optional.of(found.effect()));
                },
                problems -> outlook.set(problems.text()));
    }
}
