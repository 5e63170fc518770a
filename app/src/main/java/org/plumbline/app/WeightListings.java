package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.app.WeightCommands.OfIndex;
import org.plumbline.data.Csv;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.internal.weights.Lapse;
import org.plumbline.data.internal.weights.ReviewRecord;
import org.plumbline.data.internal.weights.ReviewRecords;
import org.plumbline.data.report.internal.ReviewWorkbook;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.review.internal.NameMatch;
import org.plumbline.model.review.internal.Withdrawal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands that show what is on record of an index's weight files, and what is due. */
final class WeightListings {
    private WeightListings() {}

    @Command(
            description = "List every rebalance with the state of its file, and what is in force for it.",
            footer = "%nExample: plumbline weights status --index SOLTARES")
    static final class Standings extends OfIndex {
        Standings(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Agenda agenda = workspace.weights().planner(index).agenda();
            try (Csv table = terminal.table("rebalance_date,selection_day,status,file,by,in_force")) {
                for (Agenda.Item item : agenda.items())
                    table.row(
                            item.rebalanceDay(),
                            item.selectionDay(),
                            item.status() == Agenda.Status.FALLBACK ? fallback(item) : Words.key(item.status()),
                            item.submission().map(Submission::file).orElse(""),
                            item.withdrawal()
                                    .map(Withdrawal::by)
                                    .or(() -> item.submission().map(Submission::reviewer))
                                    .orElse(""),
                            item.status() == Agenda.Status.APPROVED ? "file" : fallback(item));
            }
            Lapse.all(workspace.state(), workspace.state().catalog().require(index))
                    .forEach(lapse -> terminal.warn(lapse.problem().toString()));
            return DONE;
        }

        private static String fallback(Agenda.Item item) {
            return item.fallback()
                    .map(kind -> switch (kind) {
                        case DEFAULT -> "default_weights";
                        case LAST -> "last_weights";
                        case KEEP -> "holdings_kept";
                    })
                    .orElse("file_needed");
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
            description = "List the verdicts on weight files, and the approvals that were withdrawn.",
            footer = "%nExample: plumbline weights history --index SOLTARES")
    static final class Submissions extends OfIndex {
        Submissions(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            State state = workspace.state();
            String id = state.catalog().require(index);
            NavigableMap<LocalDate, Submission> inForce = state.approvalsInForce(id);
            ReviewRecords records = workspace.weights().reviews().recordsAt(state);
            SortedMap<Integer, Object[]> rows = new TreeMap<>();
            for (Submission made : state.submissions(id)) {
                ReviewRecord record = records.of(made);
                rows.put(made.entry(), new Object[] {
                    made.at(),
                    made.file(),
                    dates(record.rebalanceDays().stream()),
                    made.verdict(),
                    made.reviewer(),
                    made.reason(),
                    made.sha256(),
                    made.entry(),
                    record.origin().isKnown() ? record.origin().words() : "",
                    dates(record.daysInForce().stream().filter(day -> made.equals(inForce.get(day))))
                });
            }
            for (Withdrawal taken : state.withdrawals(id)) {
                Optional<Submission> approval = state.verdicts().approvalOf(taken);
                rows.put(taken.entry(), new Object[] {
                    taken.at(),
                    approval.map(Submission::file).orElse(""),
                    taken.rebalanceDay(),
                    "withdrawn",
                    taken.by(),
                    taken.reason(),
                    approval.map(Submission::sha256).orElse(""),
                    taken.entry(),
                    "",
                    ""
                });
            }
            try (Csv table =
                    terminal.table("at,file,rebalance_dates,verdict,by,reason,sha256,entry,read_from,in_force_for")) {
                rows.values().forEach(table::row);
            }
            return DONE;
        }

        private static String dates(Stream<LocalDate> days) {
            return days.map(LocalDate::toString).collect(Collectors.joining(" "));
        }
    }

    @Command(
            description = "Write the record of a review that has had its verdict, as a workbook.",
            footer = "%nExample: plumbline weights record --index SOLTARES --rebalance 2019-11-04 -o review.xlsx")
    static final class SaveRecord extends OfIndex {
        @Option(
                names = "--rebalance",
                paramLabel = "D",
                description = "Take the file that weights status names for this day.")
        @Nullable
        LocalDate rebalance;

        @Option(
                names = "--entry",
                paramLabel = "N",
                description = "Take this verdict of weights history. By default it is the latest.")
        @Nullable
        Integer entry;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE.xlsx",
                required = true,
                description = "Where to write it.")
        @Nullable
        Path output;

        SaveRecord(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            requireUsage(rebalance == null || entry == null, "Give --rebalance or --entry, and not both.");
            State state = workspace.state();
            String id = state.catalog().require(index);
            Optional<Submission> found = rebalance != null
                    ? workspace.weights().planner(id).agenda().on(rebalance).flatMap(Agenda.Item::submission)
                    : state.submissions(id).stream()
                            .filter(made -> entry == null || made.entry() == entry)
                            .max(Comparator.comparingInt(Submission::entry));
            Submission made = found.orElseThrow(() -> Problem.of(
                            Fault.NOT_FOUND, "{index} has no such verdict on a weight file.", id)
                    .instruct(Remedy.Action.REVIEW_WEIGHTS, "The command weights history lists those that it has.")
                    .refusal());
            ReviewWorkbook.write(workspace.weights().reviews().record(made), given(output));
            terminal.say("The record of " + made.file() + " is written to " + output + ".");
            return DONE;
        }
    }

    @Command(
            description = "List the names and tickers that reviewers have matched to instruments.",
            footer = "%nExample: plumbline weights matches --index SOLTARES")
    static final class Matches extends OfIndex {
        Matches(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            List<NameMatch> matches = workspace.weights().reviews().matches(index);
            try (Csv table = terminal.table("written,id,by,at")) {
                matches.forEach(match -> table.row(match.written(), match.id(), match.by(), match.at()));
            }
            return DONE;
        }
    }
}
