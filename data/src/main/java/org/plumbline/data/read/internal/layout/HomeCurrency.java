package org.plumbline.data.read.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.data.facts.internal.CurrencyCodes;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;

/** The currency in which a central bank's table prices the others, where its title or its form says so. */
final class HomeCurrency {
    private static final Properties BANKS = Headers.load("banks.properties");
    private static final Pattern TITLE = Pattern.compile(
            "(?<!\\p{L})([A-Z]{3}) (?:per|pr\\.?|je|pro|pour) (?:10* )?(?i:units?|enheder|einheiten|unités)");
    private static final int ROWS = 12;

    private HomeCurrency() {}

    static Optional<String> of(List<Line> head, char separator) {
        String top = head.stream()
                .limit(ROWS)
                .map(line -> String.join(
                        separator == 0 ? ";" : String.valueOf(separator), line.texts(Math.min(line.width(), 100))))
                .collect(Collectors.joining("\n"));
        Matcher title = TITLE.matcher(top);
        if (title.find() && CurrencyCodes.has(title.group(1))) return Optional.of(title.group(1));
        String folded = Cells.folded(top);
        return BANKS.stringPropertyNames().stream()
                .sorted()
                .filter(code ->
                        Pattern.compile(BANKS.getProperty(code)).matcher(folded).find())
                .findFirst();
    }
}
