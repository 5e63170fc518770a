package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.Policy;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Difference;
import org.plumbline.data.close.internal.Forwarding;
import org.plumbline.data.close.internal.UsualFiles;
import org.plumbline.data.happenings.internal.YearlyReviews;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Voice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of the daily close. */
final class CloseCommands {
    private CloseCommands() {}

    /** A command that prints where indices stand. */
    abstract static class OfBoard extends WorkspaceCommand {
        @Parameters(
                paramLabel = "INDEX",
                arity = "0..*",
                description = "By default those that have been published and have not ended.")
        List<String> indices = new ArrayList<>();

        OfBoard(Plumbline root) {
            super(root);
        }

        @Override
        List<String> losses(Workspace workspace) {
            return workspace.losses().sinceLastPublication();
        }

        int print(Board board) {
            try (Csv table = terminal.table("index,date,level,change_bp,state,checks,published_to")) {
                board.standings()
                        .forEach(standing -> table.row(
                                standing.index(),
                                board.question().date(),
                                standing.levelText(),
                                Decimals.fixed(standing.change() * 1e4, 2),
                                Words.key(standing.status()),
                                Breach.names(standing.breaches()),
                                standing.publishedTo().map(LocalDate::toString).orElse("")));
            }
            markSynthetic(board.state());
            Map<String, List<String>> unmet = new LinkedHashMap<>();
            for (Standing standing : board.standings())
                standing.breaches()
                        .forEach(breach -> unmet.computeIfAbsent(breach.message(), text -> new ArrayList<>())
                                .add(standing.index()));
            for (Standing standing : board.standings())
                for (Problem warning : standing.grounds().warnings())
                    unmet.computeIfAbsent(
                                    warning.place().date() + ": " + warning.withoutPlace(Voice.COMMAND_LINE),
                                    text -> new ArrayList<>())
                            .add(standing.index());
            unmet.forEach((text, ids) -> terminal.warn(String.join(", ", ids) + ", " + text));
            board.in(Standing.Status.FAILED).forEach(standing -> terminal.say("error: " + standing.problem()));
            board.in(Standing.Status.HELD).stream()
                    .filter(standing -> !standing.problem().isEmpty())
                    .forEach(standing ->
                            terminal.say("error: " + standing.index() + " cannot go out: " + standing.problem()));
            board.notes().forEach(terminal::note);
            List<String> undecided = board.in(Standing.Status.HELD).stream()
                    .filter(standing -> standing.grounds()
                            .difference()
                            .filter(Difference::isOpen)
                            .isPresent())
                    .map(Standing::index)
                    .toList();
            if (!undecided.isEmpty())
                terminal.note(
                        "For " + Words.some(undecided, 6)
                                + ", close with --accept restates the published levels, and with --forward leaves them standing.");
            terminal.say(
                    board.standings().isEmpty()
                            ? "No index is being published. Name the indices for their first close."
                            : board.question().date() + ": " + board.tally() + ".");
            return board.needsAttention() ? REFUSED_OR_DIFFERENT : DONE;
        }
    }

    @Command(
            description =
                    "Say which indices are ready to publish, and what holds the others. Exits 1 if any is held or failed.",
            footer = "%nExample: plumbline status --date 2026-06-30")
    static final class Status extends OfBoard {
        @Option(names = "--date", paramLabel = "D", description = "By default the last day with any close.")
        @Nullable
        LocalDate date;

        @Option(
                names = "--by",
                paramLabel = "NAME",
                description = "Who would close, for four eyes; by default the user of this computer.")
        String by = Workspace.user();

        @Mixin
        Basis basis = new Basis();

        Status(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            State state = basis.state(workspace, indices);
            Board.Question question =
                    new Board.Question(indices, date != null ? date : DailyClose.latestDay(state), by, basis.whatIf);
            Board board = workspace.dailyClose().board(state, question, standing -> {}, terminal);
            if (!board.standings().isEmpty())
                workspace
                        .backups()
                        .reminder()
                        .ifPresent(
                                reminder -> terminal.note(
                                        reminder
                                                + " Make one with backup FILE, or have each close keep one with controls --backups FOLDER."));
            UsualFiles.note(board).ifPresent(note -> terminal.note(note.toString()));
            String overdue =
                    YearlyReviews.reminder(workspace.minutes().reviews(state).overdue(board));
            if (!overdue.isEmpty()) terminal.note(overdue + " Once it is held, record it with minute --about review.");
            FileCommands.warn(workspace, board, terminal);
            return print(board);
        }
    }

    @Command(
            description =
                    "Publish every index that is ready or accepted, in one transaction. Exits 1 if any stays held or failed.",
            footer = "%nExample: plumbline close --date 2026-06-30 --by \"your name\" -o outbox")
    static final class Close extends OfBoard {
        @Option(names = "--date", paramLabel = "D", required = true, description = "The day to publish up to.")
        @Nullable
        LocalDate date;

        @Option(names = "--by", paramLabel = "NAME", required = true, description = "The publisher.")
        String by = "";

        @Option(
                names = "--accept",
                paramLabel = "INDEX",
                description = "Publish this index in spite of its checks. Repeatable.")
        List<String> accepted = new ArrayList<>();

        @Option(
                names = "--forward",
                paramLabel = "INDEX",
                description =
                        "Leave this index's published levels standing, and go on from the corrected data. Overlays on it follow. Repeatable.")
        List<String> forward = new ArrayList<>();

        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                description = "Needed with --accept and --forward. It stays with the publication.")
        String reason = "";

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FOLDER",
                description =
                        "Also bring this folder up to what is published: the day's files, corrections and a manifest.")
        @Nullable
        Path folder;

        Close(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            DailyClose close = workspace.dailyClose();
            Board.Question question = new Board.Question(
                    Stream.of(indices, accepted, forward).flatMap(List::stream).toList(),
                    indices.isEmpty(),
                    given(date),
                    by,
                    Map.of());
            Board board = close.board(workspace.state(), question, standing -> {}, terminal);
            FileCommands.warnOfOutdated(workspace, board, terminal);
            DailyClose.Closed closed =
                    close.close(Forwarding.of(board, forward), Set.copyOf(accepted), reason, terminal);
            int status = print(closed.board());
            sayCarriedForward(closed.board());
            terminal.say(
                    closed.publications().isEmpty()
                            ? "Nothing new was published."
                            : "Published now: "
                                    + Words.some(
                                            closed.publications().stream()
                                                    .map(Publication::index)
                                                    .toList(),
                                            6) + ".");
            try {
                return folder == null
                        ? status
                        : Math.max(status, FileCommands.send(workspace, closed, folder, terminal));
            } finally {
                keepBackup(workspace);
            }
        }

        private void sayCarriedForward(Board board) {
            List<String> differing = Forwarding.differing(board);
            forward.stream()
                    .map(board.state().catalog()::require)
                    .filter(index -> !differing.contains(index))
                    .forEach(index -> terminal.note(
                            "No published level of " + index + " would change, so nothing is carried forward."));
            for (Standing standing : board.in(Standing.Status.PUBLISHED))
                standing.grounds()
                        .difference()
                        .filter(Difference::isCarriedForward)
                        .ifPresent(difference -> {
                            String said =
                                    standing.index() + ": the correction is carried forward. " + difference.standing();
                            if (difference.isMaterial()) terminal.warn(said + " That is material.");
                            else terminal.say(said);
                        });
        }
    }

    @Command(
            description =
                    "Show or set the workspace's rules for publishing, where its backups are kept, and who its administrator is.",
            footer = "%nExample: plumbline controls --enforce on --four-eyes on")
    static final class Controls extends WorkspaceCommand {
        /** A setting, as it is typed. */
        enum Switch {
            ON,
            OFF
        }

        @Option(
                names = "--enforce",
                paramLabel = "on|off",
                description = "Whether publish refuses a day that does not meet the checks.")
        @Nullable
        Switch enforce;

        @Option(
                names = "--four-eyes",
                paramLabel = "on|off",
                description = "Whether an index is held for whoever corrected, decided or approved what it uses.")
        @Nullable
        Switch fourEyes;

        @Option(
                names = "--backups",
                paramLabel = "FOLDER|off",
                description = "Keep a verified backup there after each close, and thin out the old ones.")
        @Nullable
        String backups;

        @Option(
                names = "--administrator",
                paramLabel = "NAME",
                description = "The index administrator, whom the reports name. An empty name takes it away.")
        @Nullable
        String administrator;

        @Mixin
        Actor actor = new Actor();

        Controls(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            DailyClose close = workspace.dailyClose();
            Policy old = close.policy();
            Policy policy = new Policy(
                    enforce == null ? old.enforce() : enforce == Switch.ON,
                    fourEyes == null ? old.fourEyes() : fourEyes == Switch.ON);
            requireUsage(backups == null || !backups.isBlank(), "--backups needs a folder, or off.");
            String folder =
                    backups == null ? workspace.backups().folder() : backups.equalsIgnoreCase("off") ? "" : backups;
            close.setControls(policy, folder, actor.name);
            if (administrator != null) workspace.oversight().setAdministrator(administrator, actor.name);
            String kept = workspace.backups().folder();
            if (backups != null && !kept.isEmpty() && Path.of(kept).startsWith(workspace.folder()))
                terminal.warn(kept
                        + " lies inside the workspace, and would be lost with it. A folder on another disk is safer.");
            try (Csv table = terminal.table("enforce,four_eyes,backups,administrator")) {
                table.row(
                        policy.enforce() ? "on" : "off",
                        policy.fourEyes() ? "on" : "off",
                        kept.isEmpty() ? "off" : kept,
                        workspace.oversight().administrator());
            }
            return DONE;
        }
    }
}
