package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.files.DayFiles;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the commands write into the outbox, and what they say of it. */
final class FileCommands {
    private FileCommands() {}

    /** Writes the files of a close, and returns the exit code. */
    static int send(Workspace workspace, DailyClose.Closed closed, Path folder, Terminal terminal) {
        DayFiles files = workspace.dayFiles();
        LocalDate date = closed.board().question().date();
        return report(files.write(files.publishedOn(date), date, folder, terminal), folder, terminal);
    }

    private static int report(DayFiles.Written written, Path folder, Terminal terminal) {
        if (!written.unpublished().isEmpty())
            terminal.warn(
                    "the day is not published for " + Words.some(written.unpublished(), 6) + ", and the files say so.");
        written.problems().forEach(problem -> terminal.say("error: " + problem));
        terminal.say("Written to " + folder + ": " + Words.count(written.files().size(), "file") + ".");
        return written.problems().isEmpty() ? WorkspaceCommand.DONE : WorkspaceCommand.REFUSED_OR_DIFFERENT;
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

        WriteFiles(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            DayFiles files = workspace.dayFiles();
            List<String> wanted = indices.isEmpty() ? files.publishedOn(given(date)) : indices;
            if (wanted.isEmpty())
                throw Problem.of(Fault.NOT_FOUND, "no index is published on {date}.", given(date))
                        .advise("Close the day, or name the indices.")
                        .refusal();
            DayFiles.Written written = files.write(wanted, given(date), given(folder), terminal);
            try (Csv table = terminal.table("file")) {
                written.files().forEach(file -> table.row(file.toString()));
            }
            markSynthetic(workspace.state());
            return report(written, given(folder), terminal);
        }
    }
}
