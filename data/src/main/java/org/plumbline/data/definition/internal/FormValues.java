package org.plumbline.data.definition.internal;

import java.util.function.UnaryOperator;
import org.plumbline.model.Words;
import org.plumbline.model.internal.formula.Formula;

/**
 * What a form holds, as one of its keys sees it. A key with a {@code *} is looked up for the same member.
 *
 * @param typed gives a key's value by its name, and empty if it is unset
 * @param key the key whose relevance is in question
 */
public record FormValues(UnaryOperator<String> typed, Formula formula, Declared<?> key, String member) {
    /** Whether the key of that name means anything beside the others. None does until a formula is chosen. */
    public static boolean isRelevant(String name, UnaryOperator<String> typed) {
        Declared<?> key = Declarations.get(name);
        return Formula.named(typed.apply(IndexKeys.FORMULA.name()))
                .filter(formula -> new FormValues(typed, formula, key, key.memberIn(name)).isRelevant())
                .isPresent();
    }

    boolean isSet(Declared<?> other) {
        return !text(other).isEmpty();
    }

    <E extends Enum<E>> boolean is(Declared<E> other, E choice) {
        return text(other).equals(Words.key(choice));
    }

    private boolean isRelevant() {
        Condition condition = key.declaration().condition;
        Declared<?> needed = key.declaration().needed;
        return key.appliesTo(formula)
                && key.section().isRelevant(this)
                && (condition == null || condition.holds(this))
                && (needed == null || (isSet(needed) && new FormValues(typed, formula, needed, member).isRelevant()));
    }

    private String text(Declared<?> other) {
        return typed.apply(other.of(member).name());
    }
}
