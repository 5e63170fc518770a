package org.plumbline.data.internal.legacy;

import java.util.regex.Pattern;

/**
 * The one place where stored words are read for their meaning. Versions 1.0 and 1.1 recorded some facts only in a
 * sentence or a name, and the store never rewrites a record. The words here are therefore part of the store's format, and
 * must not follow a message that is reworded.
 */
public final class OldRecords {
    private static final String UNDO_OF = "undo of import ";
    private static final String REASON = ". Reason: ";

    /** How each sentence of advice in an unmet check began. Any other full stop may be in a name, as in "J. Smith". */
    private static final Pattern ADVICE = Pattern.compile(
            "(?s)\\. (Import |Check |Correct |Withdraw one |Give its |Review the |Mend or |Someone else |If it is right|If it was halted"
                    + "|The limit is |Largest movers|The restatements |The closes may |The committee may |Pence and pounds |That is about |Did you mean |\\S+ stops if it ).*");

    private OldRecords() {}

    /** The name under which an undo lists its first file. */
    public static String nameOfUndo(int importNumber) {
        return UNDO_OF + importNumber;
    }

    /** The import that an undo took back. Formats 1 and 2 of the store say so only in the name of its first file. */
    public static int importUndoneBy(String nameOfFirstFile) {
        return Integer.parseInt(nameOfFirstFile.substring(UNDO_OF.length()));
    }

    /** The source that an undo gives a value which it takes from an earlier file, such as "prices.csv, restored". */
    public static String citing(String file, boolean changesTheValue) {
        return file + (changesTheValue ? ", restored" : ", repeated");
    }

    /** Whether the source that an undo gave a value leads back to that file. */
    public static boolean cites(String sourceInUndo, String file) {
        return sourceInUndo.startsWith(file + ", ");
    }

    /** The reason that was given for an import or an acknowledgement, which every format keeps only at the end of its summary. */
    public static String reasonIn(String summary) {
        int at = summary.indexOf(REASON);
        return at < 0 ? "" : summary.substring(at + REASON.length());
    }

    /** Such a summary without its reason. */
    public static String withoutReason(String summary) {
        int at = summary.indexOf(REASON);
        return at < 0 ? summary : summary.substring(0, at);
    }

    /** Whether a weight file came after its selection day, from the findings that formats 1 and 2 stored as one text. */
    public static boolean cameLate(String findings) {
        return findings.contains(", after the selection day, ");
    }

    /** What was wrong, from the text that format 2 stored of an unmet check.  */
    public static String statementOf(String unmetCheck) {
        return ADVICE.matcher(unmetCheck).replaceFirst(".");
    }

    /** Whether a line of the findings that formats 1 and 2 stored as one text is an error, and not a warning. */
    public static boolean isError(String finding) {
        return finding.startsWith("error: ");
    }

    /** Such a line without its severity. */
    public static String withoutSeverity(String finding) {
        return finding.replaceFirst("^(error|warning): ", "");
    }
}
