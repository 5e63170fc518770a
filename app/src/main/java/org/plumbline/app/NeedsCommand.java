package org.plumbline.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.disk.Trouble;
import org.plumbline.data.internal.needs.Checklist;
import org.plumbline.data.internal.needs.Need;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.selection.internal.Funnel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists every input of an index, and how much of it is on file. */
@Command(
        description =
                "List each input that an index needs, and whether it is there. Exits with 1 if one is missing or the index stops.",
        footer = "%nExample: plumbline needs SRET --blanks to-fill-in")
final class NeedsCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "INDEX", description = "The index's id.")
    String index = "";

    @Mixin
    Basis basis = new Basis();

    @Option(
            names = "--blanks",
            paramLabel = "DIR",
            description = "Write a blank file there for each input that is lacking.")
    @Nullable
    Path blanks;

    NeedsCommand(Plumbline root) {
        super(root);
    }

    @Override
    int run(Workspace workspace) {
        State state = basis.state(workspace, index);
        Checklist checklist = Checklist.of(state, index, basis.whatIf, terminal);
        try (Csv table = terminal.table("kind,what,state,detail")) {
            for (Need.Status status : List.of(Need.Status.MISSING, Need.Status.PARTIAL, Need.Status.THERE))
                checklist
                        .with(status)
                        .forEach(need -> table.row(
                                need.kindKey(),
                                need.name(),
                                Words.key(status),
                                need.detail().toString()));
        }
        markSynthetic(state);
        checklist
                .with(Need.Status.ASSUMED)
                .forEach(need -> terminal.warn(named(need) + need.found() + " " + need.purpose()));
        checklist
                .with(Need.Status.OPTIONAL)
                .forEach(need -> terminal.note("optional, " + named(need) + need.found() + " " + need.purpose()));
        Problem.texts(checklist.doubts()).forEach(terminal::warn);
        Problem.texts(checklist.stop()).forEach(terminal::warn);
        checklist.funnel().filter(Funnel::hadCandidates).ifPresent(this::print);
        if (blanks != null) writeBlanks(checklist, blanks);
        terminal.say(checklist.summary().toString());
        return checklist.isMet() ? DONE : REFUSED_OR_DIFFERENT;
    }

    private static String named(Need need) {
        return need.kindKey() + (need.name().equals(need.kindKey()) ? "" : " (" + need.name() + ")") + ": ";
    }

    private void print(Funnel funnel) {
        terminal.say("The selection of " + funnel.selectionDay() + ", rule by rule:");
        terminal.say("    fell    left");
        for (int at = 0; at < funnel.stages().size(); at++) {
            Funnel.Stage stage = funnel.stages().get(at);
            terminal.say(String.format(
                    Locale.ROOT, "%8s%8d  %s", at == 0 ? "" : funnel.fellAt(at), stage.left(), stage.rule()));
        }
    }

    /** A file that is there may have been filled in since, so it is never replaced. */
    private void writeBlanks(Checklist checklist, Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw Trouble.advised(
                            Problem.of(
                                    Fault.FILE,
                                    "the folder {folder} cannot be made: {reason}.",
                                    folder,
                                    Trouble.reason(failure)),
                            failure)
                    .refusal(failure);
        }
        for (Need need : checklist.needs()) {
            if (need.status() == Need.Status.THERE || need.status() == Need.Status.OPTIONAL) continue;
            Path file = folder.resolve(need.blank().name());
            if (Files.exists(file)) terminal.note(file + " is there already, and is left as it is.");
            else {
                need.blank().write(file);
                terminal.say(file + " is written.");
            }
        }
    }
}
