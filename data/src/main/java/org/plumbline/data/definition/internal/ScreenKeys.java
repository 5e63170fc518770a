package org.plumbline.data.definition.internal;

import java.util.Arrays;
import java.util.List;
import org.plumbline.model.definition.SelectionRules.Test;

/** The keys of a screen, which lets through the candidates whose figure passes one test. */
public final class ScreenKeys {
    static final Section SECTION = new Section("Screen *", Feature.SELECTION, WeightKeys.NOT_FIXED);

    /** Once one test is filled in, the others are of no use. */
    private static final Condition THE_ONLY_TEST =
            form -> form.isSet(form.key()) || Arrays.stream(Test.values()).noneMatch(test -> form.isSet(keyOf(test)));

    public static final Declared<String> FIGURE = SECTION.text("screens.*.figure")
            .label("Figure")
            .names(Declared.Names.FIGURE)
            .hint("Fill in one of the tests below.")
            .means(
                    "The figure that the screen tests. The screen also needs exactly one of the next seven keys, which is its test.");

    public static final Declared<Double> AT_LEAST = SECTION.number("screens.*.at_least")
            .label("At least")
            .when(THE_ONLY_TEST)
            .means("A candidate passes if its figure is this value or more.");

    public static final Declared<Double> ABOVE = SECTION.number("screens.*.above")
            .label("Above")
            .when(THE_ONLY_TEST)
            .means("A candidate passes if its figure is above this value.");

    public static final Declared<Double> AT_MOST = SECTION.number("screens.*.at_most")
            .label("At most")
            .when(THE_ONLY_TEST)
            .means("A candidate passes if its figure is this value or less.");

    public static final Declared<Double> BELOW = SECTION.number("screens.*.below")
            .label("Below")
            .when(THE_ONLY_TEST)
            .means("A candidate passes if its figure is below this value.");

    public static final Declared<List<String>> ONE_OF = SECTION.texts("screens.*.one_of")
            .label("One of")
            .when(THE_ONLY_TEST)
            .means("A candidate passes if its figure is one of these values.");

    public static final Declared<List<String>> NONE_OF = SECTION.texts("screens.*.none_of")
            .label("None of")
            .when(THE_ONLY_TEST)
            .means("A candidate passes if its figure is none of these values, or is missing.");

    public static final Declared<Boolean> KNOWN = SECTION.flag("screens.*.known")
            .label("Is known")
            .when(THE_ONLY_TEST)
            .hint("A candidate passes if it has the figure, whatever the value.")
            .means("With `true`, a candidate passes if it has the figure, whatever the value.");

    public static final Declared<Double> MEMBERS_AT_LEAST = SECTION.number("screens.*.members_at_least")
            .label("For members, at least")
            .when(form -> form.isSet(AT_LEAST) || form.isSet(ABOVE))
            .means("A current member of the index is tested against this lower bound instead.");

    public static final Declared<Double> MEMBERS_AT_MOST = SECTION.number("screens.*.members_at_most")
            .label("For members, at most")
            .when(form -> form.isSet(AT_MOST) || form.isSet(BELOW))
            .means("A current member of the index is tested against this upper bound instead.");

    public static final Declared<AtReview> AT_REVIEW = SECTION.choice("screens.*.at_review", AtReview.class)
            .label("At a review it tests")
            .byDefault("entrants")
            .needs(ScheduleKeys.REVIEW_MONTHS)
            .means(
                    "Whether, at a dividend review, the screen tests the candidates that might enter or the current components.");

    public static final Declared<Boolean> ENABLED = SECTION.enabling(
            "screens.*.enabled", "With `false`, a screen that was inherited from another index is dropped.");

    /** Whom a screen tests at a dividend-cut review. */
    public enum AtReview {
        ENTRANTS,
        COMPONENTS
    }

    private ScreenKeys() {}

    /** The key that sets a test. */
    static Declared<?> keyOf(Test test) {
        return switch (test) {
            case AT_LEAST -> AT_LEAST;
            case ABOVE -> ABOVE;
            case AT_MOST -> AT_MOST;
            case BELOW -> BELOW;
            case ONE_OF -> ONE_OF;
            case NONE_OF -> NONE_OF;
            case KNOWN -> KNOWN;
        };
    }
}
