package org.plumbline.model.working;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.internal.Annotated;
import org.plumbline.model.working.internal.Caption;
import org.plumbline.model.working.internal.Subject;

/**
 * One line of a working: a formula with the day's figures in it, an input with its source, or a remark. Parts that do
 * not apply are empty. In a formula, {@code _t} and {@code _{t−1}} are subscripts.
 *
 * @param value NaN for a remark
 * @param mark what a reader should notice, such as a carried price
 * @param parts the steps that this one rests on, built when they are asked for
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Step(
        String label,
        String section,
        String formula,
        String figures,
        double value,
        @Nullable Source source,
        String mark,
        List<Reading> readings,
        Supplier<List<Step>> parts) {

    public static Step of(String label, double value) {
        return new Step(label, "", "", "", value, null, "", List.of(), List::of);
    }

    public static Step remark(String label) {
        return of(label, Double.NaN);
    }

    /** A step whose label the window words for itself. */
    public static Step of(Phrase label, double value) {
        return of(label.toString(), value).captioned(new Caption(label, label.template(), Subject.NONE), List::of);
    }

    public static Step remark(Phrase label) {
        return of(label, Double.NaN);
    }

    /** Its label as data, for Plumbline's own modules. */
    public Caption caption() {
        return Annotated.factsOf(parts, Caption.class)
                .orElseGet(() -> new Caption(Phrase.verbatim(label), label, Subject.NONE));
    }

    public Step about(Subject subject) {
        return captioned(caption().about(subject), parts);
    }

    private Step captioned(Caption caption, Supplier<List<Step>> newParts) {
        return new Step(
                label, section, formula, figures, value, source, mark, readings, new Annotated<>(caption, newParts));
    }

    public Step section(String newSection) {
        return new Step(label, newSection, formula, figures, value, source, mark, readings, parts);
    }

    /** Sets the formula, and the same with the day's numbers in place of each {@code #}. */
    public Step formula(String symbols, String pattern, double... numbers) {
        return new Step(label, section, symbols, fill(pattern, numbers), value, source, mark, readings, parts);
    }

    public Step from(@Nullable Source newSource) {
        return new Step(label, section, formula, figures, value, newSource, mark, readings, parts);
    }

    public Step marked(String newMark) {
        return new Step(label, section, formula, figures, value, source, newMark, readings, parts);
    }

    /** Names a reading if the condition holds. */
    public Step resting(boolean holds, Reading reading) {
        if (!holds) return this;
        List<Reading> more =
                Stream.concat(readings.stream(), Stream.of(reading)).toList();
        return new Step(label, section, formula, figures, value, source, mark, more, parts);
    }

    public Step with(Supplier<List<Step>> newParts) {
        return captioned(caption(), newParts);
    }

    public Step with(Step... newParts) {
        return with(() -> List.of(newParts));
    }

    public List<Step> children() {
        return parts.get();
    }

    /** Visits this step and those below it. Of a long list of like steps it takes the first fifty and every marked one. */
    public void survey(Consumer<Step> visitor) {
        visitor.accept(this);
        List<Step> below = children();
        for (int at = 0; at < below.size(); at++) {
            if (at < 50 || !below.get(at).mark().isEmpty()) below.get(at).survey(visitor);
        }
    }

    /** The pattern with a number in place of each {@code #}; a negative one goes in brackets after an operator. */
    public static String fill(String pattern, double... numbers) {
        StringBuilder text = new StringBuilder();
        int next = 0;
        for (int at = 0; at < pattern.length(); at++) {
            if (pattern.charAt(at) != '#' || next == numbers.length) {
                text.append(pattern.charAt(at));
                continue;
            }
            double number = numbers[next++];
            boolean afterOperator = at > 1 && "+−×/".indexOf(pattern.charAt(at - 2)) >= 0;
            text.append(number < 0 && afterOperator ? "(" + Decimals.brief(number) + ")" : Decimals.brief(number));
        }
        return text.toString();
    }
}
