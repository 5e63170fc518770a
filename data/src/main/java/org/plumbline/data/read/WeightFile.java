package org.plumbline.data.read;

import java.util.List;
import org.plumbline.data.read.internal.WeightTable;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;

/**
 * A selection party's weight file, read but not yet judged.
 *
 * @param where the file and sheet
 * @param notes what was assumed or passed over
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record WeightFile(String where, List<WeightRow> rows, List<String> notes) {
    /** Refuses a file in which no table of weights can be found. */
    public static WeightFile read(String name, byte[] content, ReadOptions given) {
        WeightTable read = WeightTable.read(name, content, given);
        return new WeightFile(read.table().where(), read.rows(), Problem.texts(read.notes()));
    }
}
