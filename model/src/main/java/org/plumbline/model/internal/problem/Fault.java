package org.plumbline.model.internal.problem;

/** The kinds of problem that can arise anywhere. */
public enum Fault implements ProblemKind {
    /** Something that was typed or read is malformed or out of range. */
    INVALID,
    /** Something that must be given was left out. */
    NOT_GIVEN,
    /** A name or a number stands for nothing that is known. */
    NOT_FOUND,
    /** It can be read in more than one way, and the user must say which. */
    AMBIGUOUS,
    /** Market data that the work needs has not been imported. */
    MISSING_DATA,
    /** It contradicts something else that was given or is stored. */
    CONFLICT,
    /** The index's rules or the workspace's controls do not allow it. */
    NOT_ALLOWED,
    /** There is nothing to do. */
    NO_CHANGE,
    /** The work went on, on an assumption that the user should know. */
    ASSUMED,
    /** The work went on without some of what was given. */
    PASSED_OVER,
    /** A file or a folder could not be read or written. */
    FILE,
    /** Another process holds the workspace, or has changed it meanwhile. */
    BUSY,
    /** A workspace or a backup fails its checks, or has lost records. */
    DAMAGED,
    /** The user stopped the work. */
    CANCELLED,
    /** A fault in Plumbline itself, which is in the log. */
    UNEXPECTED,
    /** Only its words are known, since it came through a released signature or from an old record. */
    PROSE
}
