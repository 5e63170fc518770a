package org.plumbline.data;

import java.util.List;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;

/**
 * Something else was stored after this work was prepared, and changes what it would do. Nothing of it was stored:
 * prepare it again.
 */
public final class Overtaken extends Refused {
    private static final long serialVersionUID = 1L;

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Overtaken(String problem) {
        this(Problem.ofProse(problem));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Overtaken(Problem problem) {
        super(List.of(problem));
    }
}
