package org.plumbline.model.internal.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Words with named gaps, such as "{index} has no level on {date}.", and the figures that fill the gaps in order. The
 * template is always a literal, so a user's text is only ever a figure.
 *
 * @param figures each a {@link Term}, a {@link Measure}, a {@link Place}, another phrase or problem, or anything that
 *     reads well as its {@code toString}
 */
public record Phrase(String template, List<Object> figures) {
    public static final Phrase EMPTY = of("");

    public static Phrase of(String template, Object... figures) {
        return new Phrase(template, List.of(figures));
    }

    /** Words that are the same in every voice. */
    public static Phrase verbatim(String text) {
        return of("{text}", text);
    }

    /** Figures one after another, with a separator such as ", " between them. */
    public static Phrase joined(String separator, List<?> items) {
        return new Phrase(String.join(separator, Collections.nCopies(items.size(), "{item}")), List.copyOf(items));
    }

    /** The first figure of that name, here or in a phrase within this one. */
    public Optional<Object> figure(String name) {
        int at = gaps().indexOf(name);
        if (at >= 0) return Optional.of(figures.get(at));
        return figures.stream()
                .flatMap(figure -> figure instanceof Phrase inner ? inner.figure(name).stream() : Stream.empty())
                .findFirst();
    }

    /** The names of the gaps, in order. */
    public List<String> gaps() {
        List<String> names = new ArrayList<>();
        for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1))
            names.add(template.substring(open + 1, template.indexOf('}', open)));
        return names;
    }

    public String in(Voice voice) {
        StringBuilder words = new StringBuilder();
        int from = 0;
        for (Object figure : figures) {
            int open = template.indexOf('{', from);
            words.append(template, from, open).append(worded(figure, voice));
            from = template.indexOf('}', open) + 1;
        }
        return words.append(template, from, template.length()).toString();
    }

    /** Whether it begins with a figure, such as a file's name, whose case must be kept. */
    public boolean beginsWithFigure() {
        if (!template.startsWith("{")) return false;
        Object first = figures.get(0);
        if (first instanceof Problem inner) return inner.beginsWithFigure();
        return !(first instanceof Phrase inner) || inner.beginsWithFigure();
    }

    /** As the command line words it. */
    @Override
    public String toString() {
        return in(Voice.COMMAND_LINE);
    }

    private static String worded(Object figure, Voice voice) {
        if (figure instanceof Term term) return voice.term(term);
        if (figure instanceof Phrase phrase) return phrase.in(voice);
        if (figure instanceof Problem problem) return problem.in(voice);
        return figure.toString();
    }
}
