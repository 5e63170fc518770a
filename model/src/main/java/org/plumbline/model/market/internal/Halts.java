package org.plumbline.model.market.internal;

import org.plumbline.model.Days;

/** When a component has been without a close for so long that its committee should look at it. */
public final class Halts {
    public static final int SESSIONS = 20;

    private Halts() {}

    /** Takes the day of the last close. */
    public static String advice(int closedOn) {
        return "no close for " + SESSIONS + " sessions since " + Days.text(closedOn)
                + ". The committee may record a removal decision, at a price of its choosing, and a reinstatement if trading resumes.";
    }
}
