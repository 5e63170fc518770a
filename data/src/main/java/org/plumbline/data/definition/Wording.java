package org.plumbline.data.definition;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.data.definition.internal.Declarations;
import org.plumbline.data.definition.internal.Declared;
import org.plumbline.data.definition.internal.Unit;
import org.plumbline.data.definition.internal.ValueSyntax;
import org.plumbline.model.Words;
import org.plumbline.model.selection.Figures;

/**
 * A key in plain words, for a form.
 *
 * @param section with a {@code *} for the user's name of a screen, a ranking or the like
 * @param unit empty for none; a fraction with the unit % is shown as a percentage
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Wording(Key key, String section, String label, String unit, String meaning) {
    /** Every key that a form shows, in its order. */
    public static final List<Wording> ALL =
            Declarations.ALL.stream().flatMap(key -> of(key).stream()).toList();

    /** Empty for a name that is no key's, and for a key that no form shows. */
    public static Optional<Wording> of(String name) {
        return Declarations.find(name).flatMap(Wording::of);
    }

    private static Optional<Wording> of(Declared<?> key) {
        return key.label().isEmpty()
                ? Optional.empty()
                : Optional.of(new Wording(
                        key.published(),
                        key.section().title(),
                        key.label(),
                        key.unit().symbol(),
                        key.hint()));
    }

    /** Keys with their values, for a reader: "Cap: 8%; Places (size): 20". */
    public static String pairs(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(pair -> of(pair.getKey())
                        .map(wording -> wording.pair(pair.getKey(), pair.getValue()))
                        .orElseGet(() -> unlabelledPair(pair.getKey(), pair.getValue())))
                .collect(Collectors.joining("; "));
    }

    /** What stands for the {@code *} in a key's name; empty if it has none. */
    public String memberOf(String name) {
        int star = key.name().indexOf('*');
        return star < 0 ? "" : name.substring(star, name.length() - (key.name().length() - star - 1));
    }

    public boolean namesAFigure() {
        return declared()
                .filter(found -> found.names() == Declared.Names.FIGURE)
                .isPresent();
    }

    /** A value as a form shows it. */
    public String shown(String typed) {
        return isPercentage() && isNumber(typed)
                ? new BigDecimal(typed).movePointRight(2).stripTrailingZeros().toPlainString()
                : typed;
    }

    /** What a form shows, as it would be typed in a definition. A text that is no number stays, to be refused later. */
    public String typed(String shown) {
        String text = isPercentage() ? shown.replace("%", "").strip() : shown.strip();
        return isPercentage() && isNumber(text)
                ? new BigDecimal(text).movePointLeft(2).stripTrailingZeros().toPlainString()
                : text;
    }

    /** One of its choices, or a figure, in words. */
    public String choice(String value) {
        if (key.type() == Key.Type.FLAG && !value.isEmpty()) return value.equals("true") ? "Yes" : "No";
        if (namesAFigure()) return Words.capital(Figures.label(value));
        if (key.choices().isEmpty()) return value;
        return declared().flatMap(found -> found.labelOf(value)).orElse(Words.capital(value.replace('_', ' ')));
    }

    /** A value in words, with its unit. */
    public String withUnit(String value) {
        return value.isEmpty()
                ? "none"
                : choice(shown(value)) + (isPercentage() ? "%" : unit.isEmpty() ? "" : " " + unit);
    }

    private String pair(String name, String value) {
        String member = memberOf(name);
        return label + (member.isEmpty() ? "" : " (" + member + ")") + ": " + withUnit(value);
    }

    private boolean isPercentage() {
        return unit.equals(Unit.PERCENT.symbol());
    }

    private boolean isNumber(String text) {
        return new ValueSyntax(key.type(), key.choices()).parse(text) instanceof Double;
    }

    private Optional<Declared<?>> declared() {
        return Declarations.find(key.name());
    }

    /** "without screen size" for the key that switches that screen off, and else the name and the value. */
    private static String unlabelledPair(String name, String value) {
        return Declarations.find(name)
                .filter(found ->
                        found.section().enablingKey().filter(found::equals).isPresent())
                .map(found -> "without "
                        + found.section().title().toLowerCase(Locale.ROOT).replace("*", found.memberIn(name)))
                .orElse(name + " " + value);
    }
}
