package org.plumbline.views.data;

import java.time.LocalDate;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.control.internal.SecondOpinion;
import org.plumbline.model.control.internal.TheirValue;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Series;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;

/** Taking the second source's closes or FX rates of one day as corrections. */
public record SecondSourceModel(Desk desk, List<Choice> choices) {
    /** One value that can be taken, in words that set it beside ours. */
    public record Choice(TheirValue value, String words, BooleanProperty isTaken) {}

    /** For those of some instruments or pairs that the second source has. It reads the store. */
    public static SecondSourceModel of(Desk desk, State state, List<String> ids, LocalDate date) {
        SecondOpinion opinion = SecondOpinion.usual(state.market());
        return new SecondSourceModel(
                desk,
                opinion.toTake(ids, date).stream()
                        .map(value -> new Choice(value, words(state, value), new SimpleBooleanProperty(true)))
                        .toList());
    }

    public void store(Outcome outcome, Runnable then) {
        List<TheirValue> taken = choices.stream()
                .filter(choice -> choice.isTaken().get())
                .map(Choice::value)
                .toList();
        outcome.propose(
                desk,
                "Storing the correction",
                progress -> {
                    if (taken.isEmpty())
                        throw Problem.of(Fault.NOT_GIVEN, "no value of the second source is chosen.")
                                .advise("Tick those to take.")
                                .refusal();
                    Importer importer = desk.workspace.importer(desk.person.name());
                    return Proposal.of(
                            importer,
                            importer.taking(taken),
                            TheirValue.reason(taken),
                            progress,
                            number -> "Taken from the second source, as import " + number + ": " + listed(taken) + ".");
                },
                then);
    }

    private static String listed(List<TheirValue> values) {
        return Words.some(
                values.stream()
                        .map(value -> value.id() + " at " + Decimals.plain(value.value()))
                        .toList(),
                3);
    }

    private static String words(State state, TheirValue value) {
        String[] pair = value.id().split("/", -1);
        Series ours = value.isFx()
                ? state.data().fixings(pair[0], pair[1])
                : state.data().closes(value.id());
        int at = ours.indexOf(Days.of(value.date()));
        String name = state.data()
                .instruments()
                .find(value.id())
                .map(Instrument::title)
                .orElse(value.id());
        return name + ": " + Decimals.plain(value.value())
                + (at < 0 ? ", where we have none" : " in place of " + Decimals.plain(ours.value(at)));
    }
}
