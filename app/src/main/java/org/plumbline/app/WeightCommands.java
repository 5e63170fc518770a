package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Disk;
import org.plumbline.data.Impact;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.data.internal.weights.ReviewRequest;
import org.plumbline.data.internal.weights.Reviews;
import org.plumbline.data.report.internal.ReviewWorkbook;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.WeightReview;
import org.plumbline.model.review.internal.DayOutcome;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The review of a selection party's weight files. */
@Command(
        name = "weights",
        description = "Check, approve or reject a weight file, or withdraw an approval.",
        footer = "%nExample: plumbline weights check november.xlsx --index SOLTARES --rebalance 2019-11-04")
final class WeightCommands {
    private WeightCommands() {}

    static CommandLine group(Plumbline root) {
        return new CommandLine(new WeightCommands())
                .addSubcommand("check", new Check(root))
                .addSubcommand("approve", new Approve(root))
                .addSubcommand("reject", new Reject(root))
                .addSubcommand("withdraw", new Withdraw(root))
                .addSubcommand("status", new WeightListings.Standings(root))
                .addSubcommand("template", new WeightListings.Template(root))
                .addSubcommand("history", new WeightListings.Submissions(root))
                .addSubcommand("record", new WeightListings.SaveRecord(root))
                .addSubcommand("matches", new WeightListings.Matches(root));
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

        @Option(
                names = "--received",
                paramLabel = "D",
                description = "When it came; by default the day of its mail, or else today.")
        @Nullable
        LocalDate received;

        @Option(
                names = "--match",
                paramLabel = "NAME=ID",
                description =
                        "The instrument that an unknown name or ticker stands for. A verdict has it remembered, and NAME= has it forgotten.")
        Map<String, String> matches = new LinkedHashMap<>();

        @Mixin
        ReadFlags flags = new ReadFlags();

        OfFile(Plumbline root) {
            super(root);
        }

        Review review(Workspace workspace) {
            Review review = workspace
                    .weights()
                    .reviews()
                    .review(ReviewRequest.of(index, given(file))
                            .withOptions(flags.options())
                            .withRebalanceDay(rebalance)
                            .withReceived(received)
                            .withMatches(matches));
            if (review.origin().isKnown())
                terminal.note("the weights were read from " + review.origin().words() + ".");
            review.findings().forEach(doubt -> terminal.say(Finding.of(doubt).message()));
            Problem.texts(review.notes()).forEach(terminal::note);
            announce(review.impact());
            return review;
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

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE.xlsx",
                description = "Also write the record of the review there.")
        @Nullable
        Path output;

        Check(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Review review = review(workspace);
            if (findings != null) Disk.writeCsv(apartFromTheFile(findings), review::writeFindings);
            if (output != null)
                ReviewWorkbook.write(workspace.weights().reviews().record(review), apartFromTheFile(output));
            if (review.origin().isKnown()) print(review);
            if (review.days().size() == 1 && review.canBeApproved())
                summarise(review.days().get(0).outcome());
            return review.canBeApproved() ? DONE : REFUSED_OR_DIFFERENT;
        }

        private Path apartFromTheFile(Path target) {
            requireUsage(
                    !target.toAbsolutePath()
                            .normalize()
                            .equals(given(file).toAbsolutePath().normalize()),
                    target + " is the file under review. Name another file to write.");
            return target;
        }

        private void print(Review review) {
            try (Csv table = terminal.table("id,weight,rebalance_date")) {
                for (WeightReview day : review.weightReviews()) {
                    day.lines().stream()
                            .filter(line -> line.row() > 0)
                            .sorted(Comparator.comparing(WeightReview.Line::id))
                            .forEach(line ->
                                    table.row(line.id(), line.weight(), Objects.toString(day.rebalanceDay(), "")));
                }
            }
        }

        private void summarise(DayOutcome day) {
            terminal.say(
                    Double.isNaN(day.turnover())
                            ? "This is the first composition, of "
                                    + Words.count(day.trades().size(), "instrument") + "."
                            : "Turnover from " + day.baseline() + ": " + Decimals.percent(day.turnover(), 2)
                                    + ". Estimated transaction cost: " + Decimals.fixed(day.cost() * 1e4, 2) + " bp.");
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
            Submission approval =
                    untilCurrent(() -> workspace.weights().reviews().approve(review(workspace), by, reason));
            terminal.say(approval.file() + " is approved for "
                    + Words.some(
                            approval.rebalanceDays().stream()
                                    .map(String::valueOf)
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
            Review review = review(workspace);
            Submission rejection = workspace.weights().reviews().reject(review, by, reason);
            terminal.say(rejection.file() + " is rejected, and kept on record.");
            workspace.state().approvalsInForce(rejection.index()).forEach((day, approval) -> {
                if (review.rebalanceDays().contains(day))
                    terminal.note(approval.file() + " stays in force for " + day + ".");
            });
            return DONE;
        }

        /** A rejection moves no level. */
        @Override
        void announce(Impact impact) {}
    }

    @Command(
            description = "Take back the approval that is in force for a rebalance. Both stay on record.",
            footer =
                    "%nExample: plumbline weights withdraw --index SOLTARES --rebalance 2019-11-04 --by \"your name\" --reason \"Meant for December\"")
    static final class Withdraw extends OfIndex {
        @Option(names = "--rebalance", paramLabel = "D", required = true, description = "The rebalance day.")
        @Nullable
        LocalDate rebalance;

        @Option(names = "--by", paramLabel = "NAME", required = true, description = "The reviewer.")
        String by = "";

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the record.")
        String reason = "";

        Withdraw(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Reviews reviews = workspace.weights().reviews();
            LocalDate day = given(rebalance);
            Submission approval = untilCurrent(() -> {
                Impact impact = reviews.impactOfWithdrawal(index, day);
                announce(impact);
                return reviews.withdraw(index, day, by, reason, impact);
            });
            terminal.say("The approval of " + approval.file() + " for " + day + " is withdrawn.");
            workspace
                    .weights()
                    .planner(index)
                    .agenda()
                    .on(day)
                    .ifPresent(item -> terminal.note(
                            item.status() == Agenda.Status.APPROVED
                                    ? item.submission().orElseThrow().file()
                                            + " now applies, which is approved for the index that this one extends."
                                    : "until another file is approved, " + item.withoutFile() + "."));
            return DONE;
        }
    }
}
