package org.plumbline.app;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Backup;
import org.plumbline.data.store.internal.Damaged;
import org.plumbline.data.store.internal.Salvaged;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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
            List<AuditEntry> trail = workspace.auditTrail();
            Map<Integer, String> accounts = workspace.accounts();
            try (Csv table = terminal.table("entry,at,by,action,summary,hash,account")) {
                trail.forEach(link -> table.row(
                        link.entry(),
                        link.at(),
                        link.actor(),
                        link.action(),
                        link.summary(),
                        link.hash(),
                        accounts.getOrDefault(link.entry(), "")));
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
        List<String> losses(Workspace workspace) {
            return workspace.losses().all();
        }

        @Override
        int run(Workspace workspace) {
            List<String> problems = workspace.verify(terminal);
            if (!problems.isEmpty())
                throw new Refused(Stream.concat(
                                Problem.behind(problems).stream(),
                                Stream.of(Damaged.withRemedy(
                                        Problem.of(Fault.DAMAGED, "The workspace does not verify."))))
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

        @Option(
                names = "--salvage",
                description = "Save all that still verifies of a damaged workspace, and name what is lost.")
        boolean salvage;

        @Mixin
        Actor actor = new Actor();

        MakeBackup(Plumbline root) {
            super(root);
        }

        /** A workspace that needs a salvage may not open. */
        @Override
        public Integer call() {
            if (!salvage) return super.call();
            Salvaged saved = Backup.salvage(
                    root.folder(), given(file), actor.name, Clock.systemUTC(), root.patience(), terminal);
            saved.findings().forEach(terminal::warn);
            terminal.say(file + " is written. " + saved.summary() + " Restore it into a new folder.");
            return DONE;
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
            workspace.losses().unseen().forEach(terminal::warn);
            terminal.say(Words.count(workspace.auditTrail().size(), "record") + " restored into " + workspace.folder()
                    + ".");
            return DONE;
        }
    }
}
