package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Disk;
import org.plumbline.data.State;
import org.plumbline.data.WeightDesk;
import org.plumbline.data.WeightPlanner;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.review.WeightReview;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The review of a selection party's weight files. */
@Command(
        name = "weights",
        description = "Check, approve or reject a weight file.",
        footer = "%nExample: plumbline weights check november.xlsx --index SOLTARES --rebalance 2019-11-04")
final class WeightCommands {
    private WeightCommands() {}

    static CommandLine group(Plumbline root) {
        return new CommandLine(new WeightCommands())
                .addSubcommand("check", new Check(root))
                .addSubcommand("approve", new Approve(root))
                .addSubcommand("reject", new Reject(root))
                .addSubcommand("status", new ListStandings(root))
                .addSubcommand("template", new Template(root))
                .addSubcommand("history", new ListSubmissions(root));
    }

    /** A command about one index's weight files. */
    abstract static class OfIndex extends WorkspaceCommand {
        @Option(
                names = "--index",
                paramLabel = "I",
                required = true,
                description = "The index that the weights are for.")
        String index = "";

        OfIndex(Plumbline root) {
            super(root);
        }
    }

    /** A command about one file. */
    abstract static class OfFile extends OfIndex {
        @Parameters(paramLabel = "FILE", description = "The file as it was received.")
        @Nullable
        Path file;

        @Option(
                names = "--rebalance",
                paramLabel = "D",
                description = "The rebalance day; by default every one that the file names.")
        @Nullable
        LocalDate rebalance;

        @Option(names = "--received", paramLabel = "D", description = "When it came; by default today.")
        @Nullable
        LocalDate received;

        @Mixin
        ReadFlags flags = new ReadFlags();

        OfFile(Plumbline root) {
            super(root);
        }

        WeightDesk.Checked check(Workspace workspace) {
            WeightDesk.Checked checked =
                    workspace.weights().check(index, given(file), flags.options(), rebalance, received);
            checked.findings().forEach(finding -> terminal.say(finding.message()));
            checked.notes().forEach(terminal::note);
            announce(checked.impact());
            return checked;
        }
    }

    @Command(
            description = "Print a file's weights and its findings. Exits 1 if it cannot be approved.",
            footer = "%nExample: plumbline weights check november.xlsx --index SOLTARES --rebalance 2019-11-04")
    static final class Check extends OfFile {
        @Option(
                names = "--findings",
                paramLabel = "FILE.csv",
                description = "Also write the findings there, to send back.")
        @Nullable
        Path findings;

        Check(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            WeightDesk.Checked checked = check(workspace);
            if (findings != null) Disk.writeCsv(findings, checked::writeFindings);
            try (Csv table = terminal.table("id,weight,rebalance_date")) {
                for (WeightReview day : checked.days()) {
                    day.lines().stream()
                            .filter(line -> line.row() > 0)
                            .sorted(Comparator.comparing(WeightReview.Line::id))
                            .forEach(line ->
                                    table.row(line.id(), line.weight(), Objects.toString(day.rebalanceDay(), "")));
                }
            }
            if (checked.days().size() == 1 && checked.canBeApproved()) {
                WeightReview day = checked.days().get(0);
                terminal.say("Turnover from " + day.baseline() + ": " + Decimals.percent(day.turnover(), 2)
                        + ". Estimated transaction cost: " + Decimals.fixed(day.estimatedCost() * 1e4, 2) + " bp.");
            }
            return checked.canBeApproved() ? DONE : REFUSED_OR_DIFFERENT;
        }
    }

    /** A command that records a verdict. */
    abstract static class Verdict extends OfFile {
        @Option(names = "--by", paramLabel = "NAME", required = true, description = "The reviewer.")
        String by = "";

        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                description = "Needed to approve a file with warnings, or to reject one without errors.")
        String reason = "";

        Verdict(Plumbline root) {
            super(root);
        }
    }

    @Command(
            description = "Approve a file, so that its weights reach the calculation.",
            footer =
                    "%nExample: plumbline weights approve november.xlsx --index SOLTARES --rebalance 2019-11-04 --by \"your name\"")
    static final class Approve extends Verdict {
        Approve(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            WeightDesk.Checked checked = untilCurrent(() -> {
                WeightDesk.Checked reviewed = check(workspace);
                workspace.weights().approve(reviewed, by, reason);
                return reviewed;
            });
            terminal.say(checked.file() + " is approved for "
                    + Words.some(
                            checked.days().stream()
                                    .map(day -> String.valueOf(day.rebalanceDay()))
                                    .toList(),
                            3) + ".");
            return DONE;
        }
    }

    @Command(
            description = "Reject a file, and keep it on record.",
            footer =
                    "%nExample: plumbline weights reject november.xlsx --index SOLTARES --rebalance 2019-11-04 --by \"your name\" --reason \"Wrong month\"")
    static final class Reject extends Verdict {
        Reject(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            WeightDesk.Checked checked;
            try {
                checked = check(workspace);
            } catch (Refusal unreadable) {
                checked = workspace.weights().unreadable(index, given(file), unreadable);
            }
            workspace.weights().reject(checked, by, reason);
            terminal.say(checked.file() + " is rejected, and kept on record.");
            return DONE;
        }
    }

    @Command(
            description = "List every rebalance as approved, rejected, pending or on the default weights.",
            footer = "%nExample: plumbline weights status --index SOLTARES")
    static final class ListStandings extends OfIndex {
        ListStandings(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            List<WeightPlanner.Standing> standings =
                    workspace.weights().planner(index).standings();
            try (Csv table = terminal.table("rebalance_date,selection_day,status,file,by")) {
                standings.forEach(standing -> table.row(
                        standing.rebalanceDay(),
                        standing.selectionDay(),
                        Words.key(standing.status()),
                        standing.submission().map(Submission::file).orElse(""),
                        standing.submission().map(Submission::reviewer).orElse("")));
            }
            return DONE;
        }
    }

    @Command(
            description = "Print a blank weight file.",
            footer = "%nExample: plumbline weights template --index SOLTARES --rebalance 2019-11-04")
    static final class Template extends OfIndex {
        @Option(
                names = "--rebalance",
                paramLabel = "D",
                description = "The rebalance day; by default the first one pending.")
        @Nullable
        LocalDate rebalance;

        Template(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            workspace.weights().planner(index).writeTemplate(rebalance, terminal.out);
            return DONE;
        }
    }

    @Command(
            description = "List the submissions and their verdicts.",
            footer = "%nExample: plumbline weights history --index SOLTARES")
    static final class ListSubmissions extends OfIndex {

        ListSubmissions(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            State state = workspace.state();
            List<Submission> submissions = state.submissions(state.catalog().require(index));
            try (Csv table = terminal.table("at,file,rebalance_dates,verdict,by,reason,sha256")) {
                submissions.forEach(made -> table.row(
                        made.at(),
                        made.file(),
                        made.rebalanceDays().stream().map(LocalDate::toString).collect(Collectors.joining(" ")),
                        made.verdict(),
                        made.reviewer(),
                        made.reason(),
                        made.sha256()));
            }
            return DONE;
        }
    }
}
