package org.plumbline.views.day;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.definition.Wording;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Step;
import org.plumbline.model.working.WorkingText;
import org.plumbline.model.working.internal.Subject;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.WindowVoice;

/** The selected day's working, and the waterfall from the previous level. */
public final class DayModel {
    private static final int PLACES = 6;
    private static final int MOVERS = 6;

    public final ObjectProperty<List<Step>> working = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Bar>> waterfall = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Bar>> movers = new SimpleObjectProperty<>(List.of());
    public final StringProperty sentence = new SimpleStringProperty("");
    /** Carried prices and stale rates. */
    public final StringProperty cautions = new SimpleStringProperty("");

    /** Those in force on the day. */
    public final StringProperty amendments = new SimpleStringProperty("");

    public final StringProperty readings = new SimpleStringProperty("");

    private final Desk desk;

    private record Worked(Day day, List<Step> steps, Set<String> marks, Set<Reading> readings) {}

    public DayModel(Desk desk) {
        this.desk = desk;
        desk.follow(
                View.DAY,
                () -> desk.day()
                        .get()
                        .ifPresent(day -> desk.tasks.run(
                                this, "Writing the working", progress -> work(day), this::show, desk.dialogs::refuse)),
                desk.day());
    }

    /** The working as the explain command prints it. */
    public String asText() {
        String mark = desk.state().get().isSynthetic() ? " (synthetic data)" : "";
        return desk.day()
                .get()
                .map(day -> new WorkingText()
                        .line(desk.index().get() + " on " + day.date() + mark)
                        .day(day)
                        .finish())
                .orElse("");
    }

    /** A step's label in the window's words. */
    public String label(Step step) {
        Phrase words = step.caption().words();
        // A label that begins with an id keeps its case, but one that begins with the name of a figure needs a capital.
        boolean beginsWithTerm = words.beginsWithFigure() && words.figures().get(0) instanceof Term;
        return beginsWithTerm ? Words.capital(WindowVoice.words(words)) : WindowVoice.words(words);
    }

    /** The id of the instrument, index or currency pair that a step is about; empty if there is no page to open. */
    public String subject(Step step) {
        Subject subject = step.caption().subject();
        State state = desk.state().get();
        boolean hasPage = subject.kind() == Subject.Kind.FX_FIXING
                || state.data().instruments().find(subject.id()).isPresent()
                || state.catalog().ids().contains(subject.id());
        return hasPage ? subject.id() : "";
    }

    /** Steps that are all about different components, with the largest contributors first. Others stay as they are. */
    public List<Step> ordered(List<Step> steps) {
        Map<String, Double> points = desk.day().get().stream()
                .flatMap(day -> day.contributions().stream())
                .collect(
                        Collectors.toMap(part -> part.instrument().id(), part -> Math.abs(part.points()), Double::sum));
        return steps.stream()
                        .map(step -> step.caption().subject())
                        .allMatch(subject ->
                                subject.kind() == Subject.Kind.TERM_OF_SUM && points.containsKey(subject.id()))
                ? steps.stream()
                        .sorted(Comparator.comparingDouble(step ->
                                -points.getOrDefault(step.caption().subject().id(), 0.0)))
                        .toList()
                : steps;
    }

    /** The shown figures add up exactly: what rounding them leaves goes to the last bar, which is rounding anyway. */
    static List<Bar> bars(Day day) {
        List<Bar> bars = new ArrayList<>();
        double start = Decimals.round(day.previousLevel(), PLACES);
        double end = Decimals.round(day.level(), PLACES);
        if (!day.waterfall().isEmpty()) bars.add(new Bar("Previous level", 0, 0, Formats.number(start, PLACES), true));
        double sum = 0;
        for (int at = 0; at < day.waterfall().size(); at++) {
            Day.Change change = day.waterfall().get(at);
            double points =
                    Decimals.round(at + 1 < day.waterfall().size() ? change.points() : end - start - sum, PLACES);
            bars.add(new Bar(change.label(), sum, sum + points, Formats.signed(points, PLACES), false));
            sum += points;
        }
        bars.add(new Bar("Level", 0, 0, Formats.number(end, PLACES), true));
        return bars;
    }

    private static Worked work(Day day) {
        Worked worked = new Worked(day, day.working().get(), new LinkedHashSet<>(), EnumSet.noneOf(Reading.class));
        Stream.concat(day.valued().stream(), day.holdings().stream())
                .filter(held -> !held.note().isEmpty())
                .forEach(held -> worked.marks().add(held.id() + ": " + held.note()));
        for (Step step : worked.steps()) {
            step.survey(found -> {
                worked.readings().addAll(found.readings());
                // The holdings have already named each close that is carried.
                if (found.source() != null
                        && !found.mark().isEmpty()
                        && found.caption().subject().kind() != Subject.Kind.CLOSE)
                    worked.marks().add(WindowVoice.words(found.caption().words()) + ": " + found.mark());
            });
        }
        return worked;
    }

    private void show(Worked worked) {
        working.set(worked.steps());
        waterfall.set(bars(worked.day()));
        movers.set(worked.day().movers(MOVERS).stream()
                .map(mover -> Bar.of(mover, worked.day()))
                .toList());
        sentence.set(WindowVoice.words(worked.day().summaryPhrase()));
        amendments.set(desk.run().stream()
                .flatMap(run -> run.definition().life().inForce(worked.day().date()).stream())
                .map(made -> "From " + made.from() + ". " + Wording.pairs(made.changes()) + ". " + made.reason()
                        + (made.approval().isEmpty() ? "" : " (" + made.approval() + ")"))
                .collect(Collectors.joining("\n\n")));
        cautions.set(worked.marks().stream().limit(8).collect(Collectors.joining("\n"))
                + (worked.marks().size() > 8 ? "\nand " + (worked.marks().size() - 8) + " more" : ""));
        readings.set(worked.readings().stream()
                .map(reading -> Words.capital(Words.label(reading)) + ". " + reading.choice())
                .collect(Collectors.joining("\n\n")));
    }
}
