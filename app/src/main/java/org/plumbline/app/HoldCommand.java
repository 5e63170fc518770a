package org.plumbline.app;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.data.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Puts indices on hold, or releases them. */
@Command(
        description = "Keep indices that you distrust from being published, until they are released.",
        footer = "%nExample: plumbline hold SRET --by \"your name\" --reason \"A dividend is in doubt\"")
final class HoldCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "INDEX", arity = "1..*", description = "The ids. Overlays on them wait too.")
    List<String> indices = new ArrayList<>();

    @Option(names = "--release", description = "Take them off hold.")
    boolean release;

    @Option(names = "--by", paramLabel = "NAME", required = true, description = "Who holds or releases them.")
    String by = "";

    @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "It stays in their history.")
    String reason = "";

    HoldCommand(Plumbline root) {
        super(root);
    }

    @Override
    int run(Workspace workspace) {
        terminal.say(
                release
                        ? "Released: " + String.join(", ", workspace.holds().release(indices, by, reason)) + "."
                        : "On hold until released: "
                                + String.join(", ", workspace.holds().put(indices, by, reason)) + ".");
        return DONE;
    }
}
