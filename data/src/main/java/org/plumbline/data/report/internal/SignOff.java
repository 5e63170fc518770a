package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Styles.Look;

/**
 * The block that closes a report's first sheet: whose report it is, when it was made, and lines to sign on.
 *
 * @param administrator empty if the workspace names none
 */
public record SignOff(String administrator, LocalDate produced) {
    /** About how high it is, with a footnote of two lines below it. */
    public static final int POINTS = 120;

    private static final int ROOM_TO_SIGN = 10;

    public void write(PrintedSheet page) {
        page.keepTogether(POINTS);
        page.heading("Sign-off");
        page.line(
                "Administrator: " + (administrator.isEmpty() ? "not named in this workspace" : administrator)
                        + ". Produced on " + produced + ".",
                Look.WRAPPED);
        for (String role : List.of("Prepared by", "For the oversight committee")) {
            page.newRow(ROOM_TO_SIGN);
            page.add(List.of(Entry.ruled(role + " (name, signature and date):").across(page.columns())));
        }
    }
}
