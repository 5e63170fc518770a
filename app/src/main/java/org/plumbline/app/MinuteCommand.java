package org.plumbline.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Workspace;
import org.plumbline.model.review.internal.Minute;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Puts a minute on record. */
@Command(
        description = "Put a review of the methodology, a consultation, a complaint or an action on record.",
        footer =
                "%nExample: plumbline minute SRET --about review --date 2026-06-30 --by \"your name\" --text \"No change is needed\"")
final class MinuteCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "INDEX", arity = "0..*", description = "The ids; by default it is for all indices.")
    List<String> indices = new ArrayList<>();

    @Option(
            names = "--about",
            paramLabel = "KIND",
            required = true,
            description = "review, consultation, complaint or action.")
    Minute.About about = Minute.About.REVIEW;

    @Option(names = "--date", paramLabel = "D", required = true, description = "The day that it took place.")
    @Nullable
    LocalDate date;

    @Option(names = "--by", paramLabel = "NAME", required = true, description = "Who puts it on record.")
    String by = "";

    @Option(
            names = "--text",
            paramLabel = "TEXT",
            required = true,
            description = "It stays in the history, and the reports quote it.")
    String text = "";

    MinuteCommand(Plumbline root) {
        super(root);
    }

    @Override
    int run(Workspace workspace) {
        terminal.say(workspace.minutes().add(indices, about, given(date), by, text));
        return DONE;
    }
}
