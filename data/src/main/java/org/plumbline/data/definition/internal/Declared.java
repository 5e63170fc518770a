package org.plumbline.data.definition.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.data.definition.Key;
import org.plumbline.model.Words;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Term;

/**
 * A key of a definition, as code refers to it. A {@code *} in its name stands for the user's name of a member, such as a
 * screen, and {@link #of} fills that in.
 *
 * @param <T> what it holds
 */
public final class Declared<T> {
    private final Declaration<T> declaration;
    private final String name;

    /** What a key's text can be the name of. */
    public enum Names {
        NOTHING,
        FIGURE,
        INDEX
    }

    Declared(Declaration<T> declaration, String name) {
        this.declaration = declaration;
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Its name as a figure of a problem. */
    public Term term() {
        return Term.key(name);
    }

    /** The key of one member: {@code screens.size.figure} for {@code screens.*.figure}. Any other key stays as it is. */
    public Declared<T> of(String member) {
        return new Declared<>(declaration, declaration.name.replace("*", member));
    }

    public boolean isPerMember() {
        return declaration.name.indexOf('*') >= 0;
    }

    /** Whether a name, as a user writes it, is this key or that of one of its members. */
    public boolean matches(String written) {
        String pattern = declaration.name;
        int star = pattern.indexOf('*');
        return star < 0
                ? pattern.equals(written)
                : written.length() >= pattern.length()
                        && written.startsWith(pattern.substring(0, star))
                        && written.endsWith(pattern.substring(star + 1));
    }

    /** What stands for the {@code *} in a name that {@link #matches}; empty if this key has none. */
    public String memberIn(String written) {
        int star = declaration.name.indexOf('*');
        return star < 0 ? "" : written.substring(star, written.length() - (declaration.name.length() - star - 1));
    }

    public Section section() {
        return declaration.section;
    }

    public Key.Type type() {
        return declaration.type;
    }

    /** Its default as a user would type it; empty for none. */
    public String fallback() {
        return declaration.fallback;
    }

    /** The manual's sentence, in Markdown. */
    public String meaning() {
        return declaration.meaning;
    }

    /** Empty for a key that the form leaves out. */
    public String label() {
        return declaration.label;
    }

    public Unit unit() {
        return declaration.unit;
    }

    /** What the form says under it. */
    public String hint() {
        return declaration.hint.isEmpty() ? declaration.meaning.replace("`", "") : declaration.hint;
    }

    public Names names() {
        return declaration.names;
    }

    public List<String> examples() {
        return declaration.examples;
    }

    /** The values that it allows, as they are written; empty if it is no choice. */
    public List<String> choices() {
        List<String> written = new ArrayList<>();
        for (T constant : declaration.options.keySet()) written.add(written(constant));
        return List.copyOf(written);
    }

    /** Whether a formula takes a choice. Both are given as they are written. */
    public boolean offers(String choice, String formula) {
        return declaration.withheld.entrySet().stream()
                .noneMatch(refused -> refused.getKey().key().equals(formula)
                        && written(refused.getValue()).equals(choice));
    }

    /** The form's words for a choice, where they are more than its name. */
    public Optional<String> labelOf(String choice) {
        return constant(choice).map(declaration.options::get).filter(words -> !words.isEmpty());
    }

    public boolean appliesTo(Formula formula) {
        return declaration.scope.covers(formula);
    }

    public boolean isIdentity() {
        return declaration.identity;
    }

    public boolean isAmendable() {
        return declaration.amendable;
    }

    public boolean endsTheIndex() {
        return declaration.endsTheIndex;
    }

    /** The values that a reconciliation tries for an index of this formula, as a user types them. */
    public List<String> alternatives(Formula formula) {
        return appliesTo(formula) && formula != declaration.notTriedFor ? declaration.alternatives : List.of();
    }

    public boolean isAboutDividends() {
        return declaration.aboutDividends;
    }

    /** The key as the API describes it. */
    public Key published() {
        List<String> formulas = new ArrayList<>();
        for (Formula formula : Formula.values()) {
            if (appliesTo(formula)) formulas.add(formula.key());
        }
        return new Key(name, type(), choices(), Set.copyOf(formulas), fallback(), meaning());
    }

    @Override
    public String toString() {
        return name;
    }

    /** The choice that is written so. */
    Optional<T> constant(String choice) {
        for (T constant : declaration.options.keySet()) {
            if (written(constant).equals(choice)) return Optional.of(constant);
        }
        return Optional.empty();
    }

    Declaration<T> declaration() {
        return declaration;
    }

    private String written(T constant) {
        return Words.key((Enum<?>) constant);
    }
}
