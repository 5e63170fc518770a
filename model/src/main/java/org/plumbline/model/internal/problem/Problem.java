package org.plumbline.model.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.Refusal;

/**
 * A refusal, a warning, a finding or a breach: what kind it is, where, with what figures, and what to do about it.
 *
 * @param statement what is wrong, written to follow "error: " or "warning: ", with its full stop
 */
public record Problem(ProblemKind kind, Place place, Phrase statement, List<Remedy> remedies) {
    /** A place among the figures becomes the problem's own. */
    public static Problem of(ProblemKind kind, String template, Object... figures) {
        Place named = Stream.of(figures)
                .filter(Place.class::isInstance)
                .map(Place.class::cast)
                .findFirst()
                .orElse(Place.NOWHERE);
        return new Problem(kind, named, new Phrase(template, List.of(figures)), List.of());
    }

    /** One of which only the words are known. */
    public static Problem ofProse(String text) {
        return of(Fault.PROSE, "{text}", text);
    }

    /** Why something was refused. */
    public static List<Problem> behind(Refusal refusal) {
        return refusal instanceof Refused refused ? refused.reasons() : behind(refusal.problems());
    }

    /** As the command line words each. */
    public static List<String> texts(List<Problem> problems) {
        return new Texts(problems);
    }

    /** The problems that {@link #texts} was given. Any other list, and a copy of that one, has only prose. */
    public static List<Problem> behind(List<String> texts) {
        return texts instanceof Texts kept
                ? kept.problems
                : texts.stream().map(Problem::ofProse).toList();
    }

    /** A place in a file is said first, unless the statement names one itself. */
    public Problem at(Place newPlace) {
        return new Problem(kind, newPlace, statement, remedies);
    }

    /** Adds to the place, as in {@code at(place -> place.subject(id))}. */
    public Problem at(UnaryOperator<Place> more) {
        return at(more.apply(place));
    }

    /** Adds a sentence on what to do, which holds on the command line and in the window alike. */
    public Problem advise(String template, Object... figures) {
        return with(new Remedy(Remedy.Action.ADVICE, new Phrase(template, List.of(figures))));
    }

    /** Adds a button for the window. */
    public Problem offer(Remedy.Action action) {
        return with(new Remedy(action, Phrase.EMPTY));
    }

    /** Adds a button for the window, and the sentence that names the command or the flag in its place. */
    public Problem instruct(Remedy.Action action, String template, Object... figures) {
        return with(new Remedy(action, new Phrase(template, List.of(figures))));
    }

    /** The same problem, with words before it such as "SRET stops on 2024-01-02: ". */
    public Problem after(String template, Object... figures) {
        Phrase lead = new Phrase(template, List.of(figures));
        Phrase longer = leadsWithPlace()
                ? Phrase.of("{lead}{place}: {cause}", lead, place, statement)
                : Phrase.of("{lead}{cause}", lead, statement);
        return new Problem(kind, place, longer, remedies);
    }

    public Optional<Object> figure(String name) {
        return statement.figure(name);
    }

    /** The statement without what {@link #after} put before it. */
    public Phrase cause() {
        return figure("cause").orElse(statement) instanceof Phrase cause ? cause : statement;
    }

    public boolean is(ProblemKind other) {
        return kind.equals(other);
    }

    public Refused refusal() {
        return new Refused(List.of(this));
    }

    public Refused refusal(Throwable cause) {
        return new Refused(this, cause);
    }

    /** Where, what, and what to do. */
    public String in(Voice voice) {
        return (leadsWithPlace() ? place + ": " : "") + withoutPlace(voice);
    }

    /** What, and what to do: for a reader who is at the place already. */
    public String withoutPlace(Voice voice) {
        return Stream.concat(Stream.of(statement.in(voice)), remedies.stream().map(voice::remedy))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Whether it begins with something whose case must be kept, such as a file's name. */
    public boolean beginsWithFigure() {
        return leadsWithPlace() || statement.beginsWithFigure();
    }

    /** As the command line words it. */
    @Override
    public String toString() {
        return in(Voice.COMMAND_LINE);
    }

    private Problem with(Remedy remedy) {
        return new Problem(
                kind,
                place,
                statement,
                Stream.concat(remedies.stream(), Stream.of(remedy)).toList());
    }

    private boolean leadsWithPlace() {
        return !place.file().isEmpty() && !namesPlace(statement);
    }

    private static boolean namesPlace(Phrase phrase) {
        return phrase.figures().stream()
                .anyMatch(figure -> figure instanceof Place || (figure instanceof Phrase inner && namesPlace(inner)));
    }
}
