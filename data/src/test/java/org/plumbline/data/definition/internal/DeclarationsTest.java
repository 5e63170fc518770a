package org.plumbline.data.definition.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.plumbline.data.definition.Key;
import org.plumbline.model.Words;
import org.plumbline.model.internal.formula.Formula;

class DeclarationsTest {
    /** When this fails, its message has the rows to paste into the manual. */
    @Test
    void theManualsTablesAreTheDeclarations() throws IOException {
        List<String> table = Files.readAllLines(Path.of("../docs/definitions.md")).stream()
                .dropWhile(line -> !line.startsWith("| Key | Holds |"))
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .toList();
        assertThat(table)
                .containsExactlyElementsOf(
                        Declarations.ALL.stream().map(DeclarationsTest::row).toList());
    }

    @Test
    void noKeyHidesAnother() {
        for (Declared<?> key : Declarations.ALL)
            assertThat(Declarations.ALL)
                    .filteredOn(other -> other.matches(key.of("mine").name()))
                    .containsExactly(key);
    }

    @Test
    void everyDefaultAndAlternativeIsAValueThatItsKeyAllows() {
        for (Declared<?> key : Declarations.ALL) {
            List<String> typed = new ArrayList<>(key.declaration().alternatives);
            typed.add(key.fallback());
            for (String text : typed) {
                Object value = ValueSyntax.of(key).parse(text);
                assertThat(value).as("%s = %s", key, text).isNotNull();
                Declaration.Range range = key.declaration().range;
                if (value instanceof Number number)
                    assertThat(number.doubleValue()).as("%s", key).isBetween(range.least(), range.most());
            }
        }
    }

    @Test
    void everyNumberHasARangeButTheBoundsOfAScreen() {
        assertThat(Declarations.ALL)
                .filteredOn(key -> key.type() == Key.Type.NUMBER || key.type() == Key.Type.WHOLE)
                .filteredOn(key -> key.declaration().range.equals(Declaration.Range.ANY))
                .allMatch(key -> key.section().equals(ScreenKeys.SECTION));
    }

    @Test
    void aChoiceOffersEveryConstantOfItsEnum() {
        for (Declared<?> key : Declarations.ALL)
            assertThat(key.choices()).as("%s", key).hasSameSizeAs(key.declaration().constants);
    }

    @Test
    void aParameterHasTheNameOfItsKey() {
        assertThat(Declarations.ALL)
                .allMatch(key -> key.declaration().parameter == null
                        || (!key.isPerMember()
                                && key.declaration().parameter.name().equals(key.name())));
    }

    @Test
    void aReconciliationTriesOnlyWhatCanChangeTheFormulasLevels() {
        assertThat(IndexKeys.RETURN.alternatives(Formula.DIVISOR)).containsExactly("price", "net", "gross");
        assertThat(IndexKeys.RETURN.alternatives(Formula.OVERLAY)).isEmpty();
        assertThat(EventKeys.REINVEST_AT.alternatives(Formula.SHARES)).isEmpty();
    }

    private static String row(Declared<?> key) {
        List<Formula> formulas =
                Arrays.stream(Formula.values()).filter(key::appliesTo).toList();
        String initials = formulas.size() == Formula.values().length
                ? "all"
                : formulas.stream()
                        .map(formula -> formula.name().substring(0, 1))
                        .collect(Collectors.joining(" "));
        return "| " + String.join(" | ", code(key.name()), holds(key), code(key.fallback()), initials, key.meaning())
                + " |";
    }

    private static String holds(Declared<?> key) {
        if (!key.choices().isEmpty())
            return key.choices().stream().map(DeclarationsTest::code).collect(Collectors.joining(", "));
        return switch (key.type()) {
            case TEXT, DATE, NUMBER, TEXTS, NUMBERS, DATES -> Words.key(key.type());
            case WHOLE -> "whole number";
            case WHOLES -> "whole numbers";
            case FLAG -> "true or false";
        };
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }
}
