package org.plumbline.app;

import org.plumbline.data.Workspace;
import picocli.CommandLine.Option;

/** The flag of a command that stores something in the user's own name unless told otherwise. */
final class Actor {
    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Who the audit trail names; by default the user of this computer.")
    String name = Workspace.user();
}
