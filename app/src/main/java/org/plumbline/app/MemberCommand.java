package org.plumbline.app;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.events.MemberEdit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds one member to a list, or removes one. */
@Command(
        description = "Add one instrument to a list from a date, or remove one.",
        footer =
                "%nExample: plumbline member FWPL --remove SYNC09 --from 2026-07-06 --reason \"The committee's minutes\"")
final class MemberCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "LIST", description = "The list's name.")
    String list = "";

    @Option(names = "--add", paramLabel = "ID", description = "The instrument that joins.")
    String joining = "";

    @Option(names = "--remove", paramLabel = "ID", description = "The instrument that leaves.")
    String leaving = "";

    @Option(names = "--from", paramLabel = "D", required = true, description = "The first day of the new membership.")
    @Nullable
    LocalDate from;

    @Option(
            names = "--until-next",
            description = "Leave the list's later dates as they are, so that the change ends on the next.")
    boolean untilNext;

    @Mixin
    Entering entering = new Entering();

    MemberCommand(Plumbline root) {
        super(root);
    }

    @Override
    int run(Workspace workspace) {
        requireUsage(joining.isEmpty() != leaving.isEmpty(), "give either --add or --remove.");
        MemberEdit edit = new MemberEdit(list, joining + leaving, leaving.isEmpty(), given(from), untilNext);
        edit.consequences(workspace.state().data()).forEach(said -> terminal.note(said.toString()));
        entering.store(this, workspace, edit::plan);
        return DONE;
    }
}
