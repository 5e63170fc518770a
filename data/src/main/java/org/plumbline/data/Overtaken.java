package org.plumbline.data;

import org.plumbline.model.Refusal;

/** Something else was stored after this work was prepared, and changes what it would do. Prepare it again. */
public final class Overtaken extends Refusal {
    private static final long serialVersionUID = 1L;

    public Overtaken(String problem) {
        super(problem);
    }
}
