package org.plumbline.views.day;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.definition.Wording;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.internal.published.PublishedChange;
import org.plumbline.data.internal.published.PublishedDay;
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
    /** Empty where the published and the calculated levels agree. */
    public final StringProperty againstPublished = new SimpleStringProperty("");

    /** Carried prices and stale rates. */
    public final StringProperty cautions = new SimpleStringProperty("");

    /** Those in force on the day. */
    public final StringProperty amendments = new SimpleStringProperty("");

    public final StringProperty readings = new SimpleStringProperty("");

    private final Desk desk;

    private record Worked(Day day, List<Step> steps, Set<String> marks, Set<Reading> readings) {}

    public DayModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(
                this, working, waterfall, movers, sentence, againstPublished, cautions, amendments, readings);
        desk.follow(View.DAY, () -> desk.day().get().ifPresent(this::load), desk.day());
    }

    private Optional<PublishedDay> published(Day day) {
        return desk.run().map(run -> new PublishedDay(run, desk.published(), day.date()));
    }

    private void load(Day day) {
        published(day)
                .ifPresent(published -> desk.tasks.run(
                        this,
                        "Writing the working",
                        progress -> work(day),
                        worked -> show(worked, published),
                        desk.dialogs::refuse));
    }

    /** The working as the explain command prints it. */
    public String asText() {
        String mark = desk.state().get().isSynthetic() ? " (synthetic data)" : "";
        return desk.day()
                .get()
                .flatMap(day -> published(day).map(published -> {
                    WorkingText text = new WorkingText().line(desk.index().get() + " on " + day.date() + mark);
                    if (!published.remark().isEmpty()) text.line(published.remark());
                    return text.day(published.addTo(day)).finish();
                }))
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
        return bars("Previous level", day.previousLevel(), day.waterfall(), "Level", day.level());
    }

    private static List<Bar> bars(String first, double from, List<Day.Change> parts, String last, double to) {
        List<Bar> bars = new ArrayList<>();
        double start = Decimals.round(from, PLACES);
        double end = Decimals.round(to, PLACES);
        if (!parts.isEmpty()) bars.add(new Bar(first, 0, 0, Formats.number(start, PLACES), true));
        double sum = 0;
        for (int at = 0; at < parts.size(); at++) {
            Day.Change change = parts.get(at);
            double points = Decimals.round(at + 1 < parts.size() ? change.points() : end - start - sum, PLACES);
            bars.add(new Bar(change.label(), sum, sum + points, Formats.signed(points, PLACES), false));
            sum += points;
        }
        bars.add(new Bar(last, 0, 0, Formats.number(end, PLACES), true));
        return bars;
    }

    /** From published level to published level, where a correction carried forward lies between. */
    private static List<Bar> bars(Day day, PublishedChange change) {
        List<Day.Change> parts = new ArrayList<>(day.waterfall());
        parts.add(parts.size() - 1, new Day.Change(LevelDifference.CARRIED_FORWARD, change.step()));
        return bars(
                "Published before",
                change.start().published(),
                parts,
                change.end().forward() == null ? "Level" : "Published level",
                change.end().published());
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

    private void show(Worked worked, PublishedDay published) {
        againstPublished.set(published.remark());
        // The step comes first, since below hundreds of components nobody would find it.
        working.set(Stream.concat(published.step().stream(), worked.steps().stream())
                .toList());
        waterfall.set(
                published.change().map(change -> bars(worked.day(), change)).orElseGet(() -> bars(worked.day())));
        movers.set(worked.day().movers(MOVERS).stream()
                .map(mover -> Bar.of(mover, worked.day()))
                .toList());
        sentence.set(published.lead() + WindowVoice.words(worked.day().summaryPhrase()));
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
