package org.plumbline.model.market;

import org.plumbline.model.internal.problem.Place;

/**
 * Where a value came from.
 *
 * @param file the file's name, with its sheet if it has several
 * @param row counted from 1, as a spreadsheet shows it; 0 when there is none
 * @param importNumber 0 for what is built in or not stored
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Source(String file, int row, int importNumber) {
    public static final Source BUILT_IN = new Source("built in", 0, 0);

    /** The source of another index's levels. */
    public static final Source CALCULATED = new Source("calculated here", 0, 0);

    /** This row as the place of a problem. It is no part of the API. */
    public Place place() {
        return Place.inFile(file).row(row).importNumber(importNumber);
    }

    @Override
    public String toString() {
        return place().toString();
    }
}
