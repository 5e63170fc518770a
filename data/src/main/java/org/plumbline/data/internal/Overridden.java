package org.plumbline.data.internal;

import java.util.List;
import org.plumbline.data.internal.legacy.OldRecords;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.Submission;
import org.plumbline.data.store.internal.NotedProblem;
import org.plumbline.model.control.Breach;
import org.plumbline.model.review.internal.WeightFault;

/** What publications and approvals went ahead in spite of, whichever release stored them. */
public record Overridden(Records records) {
    /** What was wrong, without the advice: one for each of a publication's unmet checks, in their order. */
    public List<String> statements(Publication publication) {
        List<Breach> unmet = records.unmet(publication);
        List<NotedProblem> noted =
                unmet.isEmpty() ? List.of() : records.problems(publication.entry(), publication.index());
        return noted.size() == unmet.size()
                ? noted.stream().map(NotedProblem::statement).toList()
                : unmet.stream()
                        .map(breach -> OldRecords.statementOf(breach.text()))
                        .toList();
    }

    /** Whether a weight file came after its selection day. */
    public boolean cameLate(Submission submission) {
        if (submission.findings().isEmpty()) return false;
        List<NotedProblem> noted = records.problems(submission.entry(), submission.index());
        return noted.isEmpty()
                ? OldRecords.cameLate(submission.findings())
                : noted.stream().anyMatch(problem -> problem.kind().equals(WeightFault.LATE.name()));
    }
}
