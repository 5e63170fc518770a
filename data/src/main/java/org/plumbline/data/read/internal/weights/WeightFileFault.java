package org.plumbline.data.read.internal.weights;

import org.plumbline.model.internal.problem.ProblemKind;

/** What the reading of a weight file can find. The names are stored with a submission. */
public enum WeightFileFault implements ProblemKind {
    /** Several columns, sheets or attachments could hold the weights. */
    SEVERAL_WEIGHTS,
    /** The weights that were read are headed as old ones, or as a benchmark's. */
    OLD_WEIGHTS,
    /** Weights stand in rows, a column or a sheet that a spreadsheet does not show. */
    HIDDEN_WEIGHTS,
    /** A dash or a blank was taken as a weight of 0. */
    BLANK_WEIGHT,
    /** An attachment, a sheet or a column that may hold weights could not be read. */
    UNREAD_PART,
    /** A weight file's title or name points to another rebalance. */
    OTHER_REBALANCE,
    /** A weight file's title or name points to another index. */
    OTHER_INDEX,
    /** A weight file's title or name calls it a draft. */
    DRAFT_WEIGHTS,
    /** A row has a weight, but is struck through or marked to be removed or replaced. */
    MARKED_ROW
}
