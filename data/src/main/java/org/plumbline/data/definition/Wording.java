package org.plumbline.data.definition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.data.internal.disk.Resources;
import org.plumbline.model.Words;
import org.plumbline.model.selection.Figures;

/**
 * A key in plain words, for a form.
 *
 * @param section with a {@code *} for the user's name of a screen, a ranking or the like
 * @param unit empty for none; a fraction with the unit % is shown as a percentage
 */
public record Wording(Key key, String section, String label, String unit, String meaning) {
    private static final List<String> LINES = Resources.text(Wording.class, "wording.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .toList();

    /** Every key that a form shows, in its order. */
    public static final List<Wording> ALL = read();

    private static List<Wording> read() {
        List<Wording> all = new ArrayList<>();
        String section = "";
        for (String line : LINES) {
            String[] parts = (line + "|||").split("\\|", -1);
            if (line.startsWith("[")) section = line.substring(1, line.length() - 1);
            if (line.startsWith("[") || parts[0].contains("=")) continue;
            Key key = Keys.find(parts[0]).orElseThrow();
            all.add(new Wording(
                    key,
                    section,
                    parts[1],
                    parts[2],
                    parts[3].isEmpty() ? key.meaning().replace("`", "") : parts[3]));
        }
        return List.copyOf(all);
    }

    public static Optional<Wording> of(String name) {
        return ALL.stream().filter(wording -> wording.key().matches(name)).findFirst();
    }

    /** Keys with their values, for a reader: "Cap 8%, Places (size) 20". */
    public static String pairs(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(pair -> of(pair.getKey())
                        .map(wording -> wording.pair(pair.getKey(), pair.getValue()))
                        .orElse(
                                pair.getKey().endsWith(".enabled")
                                        ? "without "
                                                + pair.getKey()
                                                        .replace(".enabled", "")
                                                        .replaceFirst("s?\\.", " ")
                                        : pair.getKey() + " " + pair.getValue()))
                .collect(Collectors.joining("; "));
    }

    /** What stands for the {@code *} in a key's name; empty if it has none. */
    public String memberOf(String name) {
        int star = key.name().indexOf('*');
        return star < 0 ? "" : name.substring(star, name.length() - (key.name().length() - star - 1));
    }

    public boolean namesAFigure() {
        return key.name().matches(".*\\.(figure|tie_figure|group_by|rank_by)");
    }

    /** A value as a form shows it. */
    public String shown(String typed) {
        return isPercentage() && key.parse(typed) instanceof Double
                ? new BigDecimal(typed).movePointRight(2).stripTrailingZeros().toPlainString()
                : typed;
    }

    /** The reverse. What is no number stays, to be refused. */
    public String typed(String shown) {
        String text = isPercentage() ? shown.replace("%", "").strip() : shown.strip();
        return isPercentage() && key.parse(text) instanceof Double
                ? new BigDecimal(text).movePointLeft(2).stripTrailingZeros().toPlainString()
                : text;
    }

    /** One of its choices, or a figure, in words. */
    public String choice(String value) {
        if (key.type() == Key.Type.FLAG && !value.isEmpty()) return value.equals("true") ? "Yes" : "No";
        if (namesAFigure()) return Words.capital(Figures.label(value));
        if (key.choices().isEmpty()) return value;
        String prefix = key.name() + "=" + value + "|";
        return LINES.stream()
                .filter(line -> line.startsWith(prefix))
                .findFirst()
                .map(line -> line.substring(prefix.length()))
                .orElse(Words.capital(value.replace('_', ' ')));
    }

    private String pair(String name, String value) {
        String member = memberOf(name);
        return label + (member.isEmpty() ? "" : " (" + member + ")") + ": "
                + (value.isEmpty()
                        ? "none"
                        : choice(shown(value)) + (isPercentage() ? "%" : unit.isEmpty() ? "" : " " + unit));
    }

    private boolean isPercentage() {
        return unit.equals("%");
    }
}
