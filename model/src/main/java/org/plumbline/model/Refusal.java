package org.plumbline.model;

import java.util.List;

/**
 * Work that cannot be done with what the user gave. Each problem says where, what and what to do, and is shown as it
 * is, with no stack trace.
 */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Refusal(String problem) {
        this(List.of(problem));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Refusal(String problem, Throwable cause) {
        super(problem, cause);
        this.problems = List.of(problem);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Refusal(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }
    /** Each thing that is wrong, in sentences that are written for a user. The message has them one to a line. */
    public List<String> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return String.join("\n", problems);
    }
}
