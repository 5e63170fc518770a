package org.plumbline.data.definition.internal;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.Key;
import org.plumbline.model.definition.internal.Parameter;
import org.plumbline.model.internal.formula.Formula;

/**
 * All that can be said of a key. A {@link Section} begins a declaration, and {@link #means} ends it. Nothing changes it
 * after that.
 *
 * @param <T> what the key holds
 */
final class Declaration<T> {
    final Section section;
    final String name;
    final Key.Type type;
    Scope scope;
    String fallback = "";
    final Map<Formula, String> fallbackByFormula = new EnumMap<>(Formula.class);
    final Map<Formula, T> withheld = new EnumMap<>(Formula.class);
    String meaning = "";

    String label = "";
    Unit unit = Unit.NONE;
    String hint = "";
    Declared.Names names = Declared.Names.NOTHING;
    List<String> examples = List.of();

    @Nullable
    Condition condition;

    @Nullable
    Declared<?> needed;

    List<T> constants = List.of();
    final Map<T, String> options = new LinkedHashMap<>();
    Range range = Range.ANY;
    final Map<Formula, Range> rangeByFormula = new EnumMap<>(Formula.class);

    @Nullable
    ItemRule itemRule;

    boolean identity;
    boolean amendable = true;
    boolean endsTheIndex;

    List<String> alternatives = List.of();

    @Nullable
    Formula notTriedFor;

    boolean aboutDividends;

    @Nullable
    Parameter<T> parameter;

    /** Both bounds are allowed. */
    record Range(double least, double most) {
        static final Range ANY = new Range(-Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** What each number of a list must be, and the sentence that says so. */
    record ItemRule(DoublePredicate fits, String sentence) {}

    Declaration(Section section, String name, Key.Type type) {
        this.section = section;
        this.name = name;
        this.type = type;
        this.scope = section.scope();
    }

    /** What the form calls it. A key without a label is not in the form. */
    Declaration<T> label(String words) {
        label = words;
        return this;
    }

    /** The same, for a number that has a unit. */
    Declaration<T> label(String words, Unit shownIn) {
        label = words;
        unit = shownIn;
        return this;
    }

    /** What the form says under it, where the manual's meaning would not do. */
    Declaration<T> hint(String sentence) {
        hint = sentence;
        return this;
    }

    /** The formulas that take it, where those are not its section's. */
    Declaration<T> onlyFor(Scope formulas) {
        scope = formulas;
        return this;
    }

    /** Its default, as a user would type it. */
    Declaration<T> byDefault(String typed) {
        fallback = typed;
        return this;
    }

    /** The same, for a formula that has another default. */
    Declaration<T> byDefault(Formula formula, String typed) {
        fallbackByFormula.put(formula, typed);
        return this;
    }

    /** The least and the most that a number may be. */
    Declaration<T> range(double least, double most) {
        range = new Range(least, most);
        return this;
    }

    /** The same, for a formula that allows another range. */
    Declaration<T> range(Formula formula, double least, double most) {
        rangeByFormula.put(formula, new Range(least, most));
        return this;
    }

    /** What each number of a list must be, and the sentence that refuses one that is not. */
    Declaration<T> eachItem(DoublePredicate fits, String sentence) {
        itemRule = new ItemRule(fits, sentence);
        return this;
    }

    /** Words a choice for the form. Word all or none: their order then replaces the enum's. */
    Declaration<T> option(T constant, String words) {
        options.put(constant, words);
        return this;
    }

    /** A choice that one formula refuses, and that its form therefore leaves out. */
    Declaration<T> withheldFrom(Formula formula, T constant) {
        withheld.put(formula, constant);
        return this;
    }

    /** Words every choice. */
    Declaration<T> options(Function<T, String> words) {
        for (T constant : constants) options.put(constant, words.apply(constant));
        return this;
    }

    /** What its text is the name of, so that the form can suggest such names. */
    Declaration<T> names(Declared.Names what) {
        names = what;
        return this;
    }

    /** Values that the form suggests. */
    Declaration<T> examples(List<String> values) {
        examples = values;
        return this;
    }

    /** It is relevant, and the form shows it, only while this holds. */
    Declaration<T> when(Condition holds) {
        condition = holds;
        return this;
    }

    /** It is relevant only while another key is set and relevant. */
    Declaration<T> needs(Declared<?> other) {
        needed = other;
        return this;
    }

    /** It names the index, so it is not inherited and a what-if cannot change it. */
    Declaration<T> identity() {
        identity = true;
        return this;
    }

    /** It makes the index the one that it is, so an amendment cannot change it. */
    Declaration<T> unamendable() {
        amendable = false;
        return this;
    }

    /** It is the date of the last level, so an amendment cannot set it before its own day. */
    Declaration<T> endsTheIndex() {
        endsTheIndex = true;
        return this;
    }

    /** The values that a reconciliation tries, in search of the cause of a gap. */
    Declaration<T> alternatives(String... typed) {
        alternatives = List.of(typed);
        return this;
    }

    /** A formula whose levels it cannot change, so that a reconciliation need not try it. */
    Declaration<T> notTriedFor(Formula formula) {
        notTriedFor = formula;
        return this;
    }

    /** A gap that it explains is a difference in the treatment of dividends. */
    Declaration<T> aboutDividends() {
        aboutDividends = true;
        return this;
    }

    /** Its value is checked and handed to the calculation that reads this parameter, so no assembly need read it. Not for a key with a {@code *}. */
    Declaration<T> passedAs(Parameter<T> read) {
        parameter = read;
        return this;
    }

    /** Gives the manual's sentence on it, and adds it to its section. */
    Declared<T> means(String sentence) {
        meaning = sentence;
        if (options.isEmpty()) {
            for (T constant : constants) options.put(constant, "");
        }
        Declared<T> key = new Declared<>(this, name);
        section.add(key);
        return key;
    }
}
