package org.plumbline.model.review.internal.inspection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.WeightFault;

/** Collects what is found in a weight file for one rebalance, each at its row. Row 0 is the file as a whole. */
final class WeightFindings {
    private final Place file;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Problem> notes = new ArrayList<>();

    WeightFindings(Place file) {
        this.file = file;
    }

    void error(int row, String id, Problem problem) {
        doubts.add(new Doubt(Doubt.WEIGHTS, true, problem.at(file.row(row).subject(id))));
    }

    void warn(int row, String id, Problem problem) {
        doubts.add(new Doubt(Doubt.WEIGHTS, false, problem.at(file.row(row).subject(id))));
    }

    void note(int row, Problem problem) {
        notes.add(row == 0 ? problem : problem.at(file.row(row)));
    }

    boolean hasErrors() {
        return doubts.stream().anyMatch(Doubt::isError);
    }

    List<Doubt> of(WeightFault... kinds) {
        return doubts.stream()
                .filter(doubt -> Stream.of(kinds).anyMatch(doubt.problem()::is))
                .toList();
    }

    List<Doubt> errorsFirst() {
        return doubts.stream()
                .sorted(Comparator.comparing(doubt -> !doubt.isError()))
                .toList();
    }

    List<Problem> notes() {
        return List.copyOf(notes);
    }
}
