package org.plumbline.data.definition.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Place;

/**
 * The keys that a definition names, in the order of its files.
 *
 * @param file where a problem is placed when its key is set nowhere
 */
public record Values(String file, Map<String, Value> byName) {
    /**
     * One key's value, and where it was set.
     *
     * @param value an empty text where the key is named only to unset it
     * @param origin such as "mine.toml, line 3"
     */
    public record Value(Object value, String origin) {
        public boolean isSet() {
            return !value.equals("");
        }
    }

    public boolean has(String name) {
        Value value = byName.get(name);
        return value != null && value.isSet();
    }

    /** The keys that are set, in order. */
    public List<String> names() {
        return byName.keySet().stream().filter(this::has).toList();
    }

    /** The value, or else the key's default, or else an empty text. */
    public Object value(String name) {
        if (has(name)) return requireNonNull(byName.get(name)).value();
        Declared<?> key = Declarations.get(name);
        Map<Formula, String> byFormula = key.declaration().fallbackByFormula;
        String fallback = byFormula.isEmpty()
                ? key.fallback()
                : formula().map(byFormula::get).orElse(key.fallback());
        return requireNonNull(ValueSyntax.of(key).parse(fallback));
    }

    /** The same as a user would type it. */
    public String text(String name) {
        Object value = value(name);
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(Values::plain)
                    .map(item -> item.contains(",") ? '"' + item + '"' : item)
                    .collect(Collectors.joining(", "));
        }
        return plain(value);
    }

    /** Empty while none is set. */
    public Optional<Formula> formula() {
        return Formula.named(text(IndexKeys.FORMULA.name()));
    }

    /** The user's names of the screens, rankings or the like that have any key of a section, in order. */
    List<String> members(Section section) {
        Set<String> members = new LinkedHashSet<>();
        for (String name : byName.keySet()) {
            Declared<?> key = Declarations.get(name);
            if (key.section().equals(section) && key.isPerMember()) members.add(key.memberIn(name));
        }
        return List.copyOf(members);
    }

    /** Where a key was set, or else where its table begins. */
    public Place place(String name) {
        String table = name.substring(0, name.lastIndexOf('.') + 1);
        Value value = byName.get(name);
        String origin = value != null
                ? value.origin()
                : byName.entrySet().stream()
                        .filter(entry -> !table.isEmpty() && entry.getKey().startsWith(table))
                        .map(entry -> entry.getValue().origin())
                        .findFirst()
                        .orElse(file);
        return Place.inFile(origin).key(name);
    }

    private static String plain(Object value) {
        return value instanceof Double number ? Decimals.plain(number) : value.toString();
    }
}
