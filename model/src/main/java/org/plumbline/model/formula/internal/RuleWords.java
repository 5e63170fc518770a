package org.plumbline.model.formula.internal;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.Decimals;

/** Phrases that several formulas describe their rules with. */
public final class RuleWords {
    private RuleWords() {}

    public static String aim(double target, double most) {
        return "aiming at a volatility of " + Decimals.briefPercent(target) + " with an exposure of at most "
                + Decimals.briefPercent(most);
    }

    /** Such as ", less a fee of 5% a year", with {@code link} before it; empty without a fee. */
    public static String fee(String link, double fraction, double points) {
        List<String> parts = new ArrayList<>();
        if (fraction != 0) parts.add(Decimals.briefPercent(fraction));
        if (points != 0) parts.add(Decimals.plain(points) + (points == 1 ? " index point" : " index points"));
        return parts.isEmpty() ? "" : link + " a fee of " + String.join(" and ", parts) + " a year";
    }
}
