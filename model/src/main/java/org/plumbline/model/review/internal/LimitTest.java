package org.plumbline.model.review.internal;

/**
 * One rule that a weight file is held to, with how it fared. The texts are for people: they name no key or flag, and no
 * logic reads them.
 *
 * @param rule such as "Largest weight"
 * @param limit such as "at most 5%"
 * @param actual such as "6.20%, Segro"
 */
public record LimitTest(String rule, String limit, String actual, Outcome outcome) {
    /** The names are stored with a verdict. */
    public enum Outcome {
        PASS,
        /** It can be approved with a reason. */
        WARNING,
        FAIL,
        /** The data or the file does not allow the test, and the actual figure says why. */
        NOT_TESTED
    }
}
