package org.plumbline.data.read.internal.outcome;

import org.plumbline.model.internal.problem.ProblemKind;

/** The problems of reading that logic tells apart, or that the import dialog gives its own advice on. */
public enum ReadFault implements ProblemKind {
    /** The columns are those of no kind of file. */
    UNKNOWN_COLUMNS,
    /** A JSON file holds nothing that has the shape of a table. */
    NO_TABLE,
    /** The kind that the user named needs a column that the file lacks. */
    MISSING_COLUMN,
    /** Several columns could hold one field. */
    UNCLEAR_COLUMN,
    /** Columns that may change what the numbers mean were not read. */
    UNREAD_COLUMNS,
    /** Some sheets of a workbook were not read. */
    UNREAD_SHEETS,
    /** The file holds dated numbers, and nothing says what they are. */
    UNSTATED_KIND,
    /** The file was read as fundamentals, since no other kind fits. */
    GUESSED_KIND,
    /** A weight file was offered as market data. */
    WEIGHT_FILE,
    /** The file holds one series, and nothing says whose. */
    UNNAMED_SERIES,
    /** The series' id was taken from the file's title or name. */
    GUESSED_SERIES,
    /** The id that the user gave is none of those in the file. */
    OTHER_SERIES,
    /** The user gave one id for a file that holds several. */
    SECOND_SERIES,
    /** A date could have its day or its month first. The figures dayFirst and monthFirst are the two readings. */
    UNCLEAR_DATES,
    /** A number's mark could be a decimal mark or separate thousands. */
    UNCLEAR_DECIMAL_MARK,
    /** The date of a time stamp depends on a time zone that is not known. */
    UNCLEAR_ZONE,
    /** Exchange rates do not say against which currency they are. */
    UNSTATED_BASE,
    /** The column that should say how many units a rate is for holds something else. */
    NOT_UNITS,
    /** A rate is for several units of the row's currency, though the user named another base. */
    RATE_FOR_SEVERAL_UNITS,
    /** A close is in another currency than its instrument's. */
    OTHER_CURRENCY,
    /** Closes do not move with a split in the same file. */
    LOOKS_SPLIT_ADJUSTED,
    /** A vendor's adjustment for splits was undone. */
    SPLITS_UNDONE,
    /** A quote that is not closed has swallowed the rows below it. */
    UNCLOSED_QUOTE,
    /** The file was read with the options that were given for the last one like it. */
    RECALLED
}
