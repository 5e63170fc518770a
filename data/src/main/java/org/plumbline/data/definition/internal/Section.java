package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.Key;

/** A section of the definition form. Its keys are declared on it, and the form and the manual keep their order. */
public final class Section {
    private final String title;
    private final Scope scope;
    private final @Nullable Condition condition;
    private final List<Declared<?>> keys = new ArrayList<>();
    private @Nullable Declared<Boolean> enabling;

    /**
     * A section whose keys are for {@code scope}, unless one says otherwise.
     *
     * @param title with a {@code *} where there is one section for each screen, ranking or the like
     */
    Section(String title, Scope scope) {
        this(title, scope, null);
    }

    /** One of which no key is relevant unless the condition holds. */
    Section(String title, Scope scope, @Nullable Condition condition) {
        this.title = title;
        this.scope = scope;
        this.condition = condition;
    }

    public String title() {
        return title;
    }

    public List<Declared<?>> keys() {
        return Collections.unmodifiableList(keys);
    }

    /** The key that switches one of its screens, rankings or components off. Empty if none can be. */
    public Optional<Declared<Boolean>> enablingKey() {
        return Optional.ofNullable(enabling);
    }

    Declaration<String> text(String name) {
        return new Declaration<>(this, name, Key.Type.TEXT);
    }

    Declaration<LocalDate> date(String name) {
        return new Declaration<>(this, name, Key.Type.DATE);
    }

    Declaration<Double> number(String name) {
        return new Declaration<>(this, name, Key.Type.NUMBER);
    }

    Declaration<Integer> whole(String name) {
        return new Declaration<>(this, name, Key.Type.WHOLE);
    }

    Declaration<Boolean> flag(String name) {
        return new Declaration<>(this, name, Key.Type.FLAG);
    }

    Declaration<List<String>> texts(String name) {
        return new Declaration<>(this, name, Key.Type.TEXTS);
    }

    Declaration<List<Integer>> wholes(String name) {
        return new Declaration<>(this, name, Key.Type.WHOLES);
    }

    Declaration<List<Double>> numbers(String name) {
        return new Declaration<>(this, name, Key.Type.NUMBERS);
    }

    Declaration<List<LocalDate>> dates(String name) {
        return new Declaration<>(this, name, Key.Type.DATES);
    }

    /** A key that holds one of an enum's constants, written in lower case. */
    <E extends Enum<E>> Declaration<E> choice(String name, Class<E> type) {
        Declaration<E> declaration = new Declaration<>(this, name, Key.Type.TEXT);
        declaration.constants = List.of(type.getEnumConstants());
        return declaration;
    }

    /** Declares its {@link #enablingKey}. */
    Declared<Boolean> enabling(String name, String meaning) {
        Declared<Boolean> key = flag(name).byDefault("true").means(meaning);
        enabling = key;
        return key;
    }

    Scope scope() {
        return scope;
    }

    boolean isRelevant(FormValues form) {
        return condition == null || condition.holds(form);
    }

    void add(Declared<?> key) {
        keys.add(key);
    }
}
