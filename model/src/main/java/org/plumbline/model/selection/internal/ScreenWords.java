package org.plumbline.model.selection.internal;

import java.util.Locale;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.definition.SelectionRules.Screen;

/** How a screen and its figures are worded, in a selection and in the review of a weight file alike. */
public final class ScreenWords {
    private ScreenWords() {}

    /** Whether it has values to match, and no bound. */
    public static boolean testsText(Screen screen) {
        return switch (screen.test()) {
            case ONE_OF, NONE_OF, KNOWN -> true;
            case AT_LEAST, ABOVE, AT_MOST, BELOW -> false;
        };
    }

    /** Such as "at least 15, or 12 for a member". */
    public static String condition(Screen screen) {
        String values = String.join(", ", screen.values());
        return switch (screen.test()) {
            case KNOWN -> "known";
            case ONE_OF -> (screen.values().size() > 1 ? "one of " : "") + values;
            case NONE_OF -> (screen.values().size() > 1 ? "none of " : "not ") + values;
            default ->
                Words.label(screen.test()) + " " + shown(screen.threshold())
                        + (Double.isNaN(screen.membersThreshold())
                                ? ""
                                : ", or " + shown(screen.membersThreshold()) + " for a member");
        };
    }

    public static String shown(double value) {
        return Math.abs(value) >= 1e5
                ? String.format(Locale.ROOT, "%,.0f", value)
                : Decimals.brief(Decimals.round(value, 6));
    }
}
