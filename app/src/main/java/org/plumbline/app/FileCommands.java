package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.files.internal.Outbox;
import org.plumbline.data.files.internal.Outdated;
import org.plumbline.data.files.internal.Sent;
import org.plumbline.model.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the commands write into the outbox, and what they say of it. */
final class FileCommands {
    private FileCommands() {}

    /** Writes the files of a close, and returns the exit code. */
    static int send(Workspace workspace, DailyClose.Closed closed, Path folder, Terminal terminal) {
        return report(workspace.outbox().send(closed, folder, terminal), folder, terminal);
    }

    /** Says where the outbox does not agree with the record, or with today's data. */
    static void warn(Workspace workspace, Board board, Terminal terminal) {
        workspace
                .outbox()
                .unwritten()
                .ifPresent(unwritten -> terminal.warn(unwritten.problem().toString()));
        warnOfOutdated(workspace, board, terminal);
    }

    /** A close asks before it publishes, since afterwards only the new day's files are looked at. */
    static void warnOfOutdated(Workspace workspace, Board board, Terminal terminal) {
        Outdated.problems(workspace.outbox().outdated(board, terminal))
                .forEach(problem -> terminal.warn(problem.toString()));
    }

    private static int report(Sent sent, Path folder, Terminal terminal) {
        if (!sent.unpublished().isEmpty())
            terminal.warn(
                    "the day is not published for " + Words.some(sent.unpublished(), 6) + ", and the files say so.");
        sent.problems().forEach(problem -> terminal.say("error: " + problem));
        terminal.say("Written to " + folder + ": " + Words.count(sent.files().size(), "file") + ".");
        return sent.problems().isEmpty() ? WorkspaceCommand.DONE : WorkspaceCommand.REFUSED_OR_DIFFERENT;
    }

    @Command(
            description = "Write a day's levels, compositions and coming events as CSV files.",
            footer = "%nExample: plumbline files SRET SRETP --date 2026-06-30 -o outbox")
    static final class WriteFiles extends CloseCommands.OfBoard {
        @Option(names = "--date", paramLabel = "D", required = true, description = "A calculation day.")
        @Nullable
        LocalDate date;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FOLDER",
                required = true,
                description = "Created if need be.")
        @Nullable
        Path folder;

        @Option(
                names = "--reissue",
                description =
                        "Write a published day's opening, pro-forma and events files from today's data, on record.")
        boolean reissue;

        @Option(names = "--by", paramLabel = "NAME", description = "Who reissues them.")
        String by = "";

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why they are reissued.")
        String reason = "";

        WriteFiles(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            requireUsage(reissue || (by.isEmpty() && reason.isEmpty()), "--by and --reason go with --reissue.");
            Outbox outbox = workspace.outbox();
            if (reissue) {
                List<String> reissued = outbox.reissue(indices, given(date), by, reason, terminal);
                terminal.say(
                        reissued.isEmpty()
                                ? "Today's data gives the files as they were last issued, so nothing new is on record."
                                : "On record as reissued: the files of " + date + " for " + Words.some(reissued, 6)
                                        + ".");
            }
            Sent sent = outbox.write(indices, given(date), given(folder), terminal);
            try (Csv table = terminal.table("file")) {
                sent.files().forEach(file -> table.row(file.toString()));
            }
            markSynthetic(workspace.state());
            outbox.warnings(indices, given(date), terminal).forEach(problem -> terminal.warn(problem.toString()));
            outbox.unwritten()
                    .filter(unwritten -> sent.problems().isEmpty())
                    .ifPresent(unwritten -> terminal.warn(unwritten.problem().toString()));
            return report(sent, given(folder), terminal);
        }
    }
}
