package org.plumbline.model.internal.problem;

/** What sort of problem it is. An enum implements it: {@link Fault}, or one of a package whose logic tells more apart. */
public interface ProblemKind {
    String name();
}
