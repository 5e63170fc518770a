package org.plumbline.data.read.internal.cells;

import org.plumbline.model.internal.problem.Problem;

/** A cell that cannot be used. It carries no stack trace, since a bad file may have thousands. */
public final class CellFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final int column;

    /** Its statement continues a sentence that begins with the cell's text. It has no place yet. */
    public final transient Problem problem;

    /** Whether it holds for the whole column, so that saying it once is enough. */
    public final boolean isOfColumn;

    public CellFault(int column, Problem problem) {
        this(column, problem, false);
    }

    private CellFault(int column, Problem problem, boolean isOfColumn) {
        super(null, null, false, false);
        this.column = column;
        this.problem = problem;
        this.isOfColumn = isOfColumn;
    }

    public static CellFault ofColumn(int column, Problem problem) {
        return new CellFault(column, problem, true);
    }
}
