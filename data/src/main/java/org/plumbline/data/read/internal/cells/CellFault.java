package org.plumbline.data.read.internal.cells;

/** A cell that cannot be used. It carries no stack trace, since a bad file may have millions. */
public final class CellFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final int column;
    public final String fault;
    /** Whether it holds for the whole column, so that saying it once is enough. */
    public final boolean ofColumn;

    /** The fault continues a sentence that begins with the cell's text. */
    public CellFault(int column, String fault) {
        this(column, fault, false);
    }

    public CellFault(int column, String fault, boolean ofColumn) {
        super(fault, null, false, false);
        this.column = column;
        this.fault = fault;
        this.ofColumn = ofColumn;
    }
}
