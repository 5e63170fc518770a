package org.plumbline.data.read;

/** A cell that cannot be used. It carries no stack trace, since a bad file may have millions. */
final class CellFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int column;
    final String fault;
    /** Whether it holds for the whole column, so that saying it once is enough. */
    final boolean ofColumn;

    /** The fault continues a sentence that begins with the cell's text. */
    CellFault(int column, String fault) {
        this(column, fault, false);
    }

    CellFault(int column, String fault, boolean ofColumn) {
        super(fault, null, false, false);
        this.column = column;
        this.fault = fault;
        this.ofColumn = ofColumn;
    }
}
