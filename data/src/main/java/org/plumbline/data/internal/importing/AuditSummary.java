package org.plumbline.data.internal.importing;

import java.util.stream.Collectors;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.model.Words;

/** Words an import's line in the audit trail. */
final class AuditSummary {
    private AuditSummary() {}

    static String of(PendingImport plan, String reason) {
        String what = plan.request.isOfFiles() ? ofFiles(plan) : plan.request.isUndo() ? ofUndo(plan) : ofTyped(plan);
        return what + (reason.isBlank() ? "" : ". Reason: " + reason);
    }

    /** For files that had nothing new, but were read with options to remember. */
    static String ofSettings(PendingImport plan) {
        return "How to read files like " + fileNames(plan);
    }

    private static String ofFiles(PendingImport plan) {
        return (plan.isSecondSource() ? "Second source: " : "") + fileNames(plan) + " (" + plan.total() + ")"
                + (plan.setAside == 0
                        ? ""
                        : ", with " + Words.count(plan.setAside, "value") + " set aside for a correction")
                + (plan.request.overCorrections() ? ", over corrections" : "");
    }

    private static String ofUndo(PendingImport plan) {
        return plan.files.get(0).name() + " (" + Words.count(plan.total().corrected(), "value") + ")"
                + (plan.undoes.size() > 1 ? ", with the files that repeated it" : "");
    }

    private static String ofTyped(PendingImport plan) {
        if (!plan.summary.isEmpty()) return plan.summary;
        return plan.changes.entrySet().stream()
                .map(change -> ofTyped(change.getKey(), change.getValue()))
                .collect(Collectors.joining("; "));
    }

    private static String ofTyped(SeriesKey key, Facts typed) {
        return key.kind() + " " + key.label() + (typed.day(0) == 0 ? "" : " on " + Days.text(typed.day(0))) + ": "
                + typed.shown(0);
    }

    private static String fileNames(PendingImport plan) {
        return Words.some(plan.files.stream().map(Batch.Origin::name).toList(), 4);
    }
}
