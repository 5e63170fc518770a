package org.plumbline.views.session;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.ProblemKind;
import org.plumbline.model.internal.problem.Refused;

/** Problems that are shown together, such as all the reasons for one refusal. */
public record Problems(List<Problem> all) {
    public static final Problems NONE = new Problems(List.of());
    public static final Problems CANCELLED = of(Problem.of(Fault.CANCELLED, "this was cancelled."));

    public static Problems of(Problem problem) {
        return new Problems(List.of(problem));
    }

    public static Problems of(Refusal refusal) {
        return new Problems(Problem.behind(refusal));
    }

    /** From a released signature that returns texts. */
    public static Problems behind(List<String> texts) {
        return new Problems(Problem.behind(texts));
    }

    /** These, and then others. */
    public Problems and(Problems others) {
        return new Problems(Stream.concat(all.stream(), others.all.stream()).toList());
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean has(ProblemKind kind) {
        return all.stream().anyMatch(problem -> problem.is(kind));
    }

    public boolean isCancelled() {
        return has(Fault.CANCELLED);
    }

    public Refusal refusal() {
        return new Refused(all);
    }

    /** In the window's words, each on a line. */
    public String text() {
        return String.join("\n", lines());
    }

    public List<String> lines() {
        return all.stream().map(WindowVoice::sentence).toList();
    }
}
