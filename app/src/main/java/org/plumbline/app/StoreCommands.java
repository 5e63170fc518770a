package org.plumbline.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Commands about the workspace's records as a whole. */
final class StoreCommands {
    private StoreCommands() {}

    @Command(description = "Print the audit trail.", footer = "%nExample: plumbline audit")
    static final class Audit extends WorkspaceCommand {
        Audit(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            try (Csv table = terminal.table("entry,at,by,action,summary,hash")) {
                workspace
                        .auditTrail()
                        .forEach(link -> table.row(
                                link.entry(), link.at(), link.actor(), link.action(), link.summary(), link.hash()));
            }
            return DONE;
        }
    }

    @Command(description = "Check the audit trail's chain and the stored data.", footer = "%nExample: plumbline verify")
    static final class Verify extends WorkspaceCommand {
        Verify(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            List<String> problems = workspace.verify(terminal);
            if (!problems.isEmpty())
                throw new Refusal(Stream.concat(
                                problems.stream(),
                                Stream.of("The workspace does not verify. Restore a backup into a new folder."))
                        .toList());
            List<AuditEntry> trail = workspace.auditTrail();
            terminal.say(
                    trail.isEmpty()
                            ? "The workspace is empty."
                            : "The workspace verifies: " + Words.count(trail.size(), "record")
                                    + ", and the last hash is "
                                    + trail.get(trail.size() - 1).hash() + ".");
            return DONE;
        }
    }

    @Command(
            description = "Write the whole workspace to one portable file.",
            footer = "%nExample: plumbline backup june.plumbline")
    static final class MakeBackup extends WorkspaceCommand {
        @Parameters(paramLabel = "FILE", description = "Written whole or not at all.")
        @Nullable
        Path file;

        MakeBackup(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            workspace.backup(given(file), terminal);
            terminal.say(file + " is written.");
            return DONE;
        }
    }

    @Command(
            description = "Fill an empty workspace from a backup.",
            footer = "%nExample: plumbline -w restored restore june.plumbline")
    static final class Restore extends WorkspaceCommand {
        @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
        @Nullable
        Path file;

        Restore(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            workspace.restore(given(file), terminal);
            terminal.say(Words.count(workspace.auditTrail().size(), "record") + " restored into " + workspace.folder()
                    + ".");
            return DONE;
        }
    }
}
