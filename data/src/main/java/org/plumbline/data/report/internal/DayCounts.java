package org.plumbline.data.report.internal;

/**
 * How the days of a period went out.
 *
 * @param held not out clean at their own close: overridden, caught up late, waiting for a changed input, or still unpublished
 * @param restated the levels that the period's restatements changed, those of earlier periods included
 */
public record DayCounts(int due, int published, int held, int overridden, int restated) {
    static final DayCounts NONE = new DayCounts(0, 0, 0, 0, 0);

    DayCounts plus(DayCounts other) {
        return new DayCounts(
                due + other.due,
                published + other.published,
                held + other.held,
                overridden + other.overridden,
                restated + other.restated);
    }
}
