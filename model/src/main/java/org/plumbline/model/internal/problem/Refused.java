package org.plumbline.model.internal.problem;

import java.util.List;
import org.plumbline.model.Refusal;

/** A refusal that keeps its problems as data. Catch {@link Refusal}, and ask {@link Problem#behind}. */
public class Refused extends Refusal {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> reasons;

    public Refused(List<Problem> reasons) {
        super(Problem.texts(reasons));
        this.reasons = List.copyOf(reasons);
    }

    public Refused(Problem reason, Throwable cause) {
        super(reason.toString(), cause);
        this.reasons = List.of(reason);
    }

    List<Problem> reasons() {
        return reasons;
    }
}
