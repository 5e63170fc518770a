package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.read.HoldingsFile;
import org.plumbline.data.reconcile.RuleSearch;
import org.plumbline.data.report.Pack;
import org.plumbline.data.report.Report;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.control.Breach;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.HoldingsComparison;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.review.Tolerance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands that publish levels and account for them. */
final class OversightCommands {
    private OversightCommands() {}

    @Command(
            description = "Freeze the levels up to a day.",
            footer = "%nExample: plumbline publish SOLTARES --to 2026-06-30 --by \"your name\"")
    static final class Publish extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @Option(names = "--to", paramLabel = "D", required = true, description = "The last day to publish.")
        @Nullable
        LocalDate to;

        @Option(names = "--by", paramLabel = "NAME", required = true, description = "The publisher.")
        String by = "";

        @Option(names = "--reason", paramLabel = "TEXT", description = "Needed to change published levels.")
        String reason = "";

        @Option(
                names = {"--set", "--as-of"},
                hidden = true)
        List<String> whatIf = new ArrayList<>();

        Publish(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            if (!whatIf.isEmpty())
                throw Problem.of(Fault.NOT_ALLOWED, "only the stored definition on today's data can be published.")
                        .advise("Leave out --set and --as-of, or make the what-if an index with define.")
                        .refusal();
            Optional<Publication> made = workspace.oversight().publish(index, given(to), by, reason, terminal);
            warnAbout(workspace.state(), List.of(workspace.state().run(index, Map.of(), to)));
            made.ifPresent(publication -> workspace
                    .oversight()
                    .unmetChecks(publication)
                    .forEach(breach -> terminal.warn(publication.index() + ", " + breach.message())));
            terminal.say(made.map(publication -> "Publication " + publication.number() + " of " + publication.index()
                            + " is stored: " + publication.from() + " to " + publication.to() + ", on import "
                            + publication.importNumber() + ".")
                    .orElse("These levels are published already."));
            keepBackup(workspace);
            return DONE;
        }
    }

    @Command(
            description = "List an index's publications, or its published levels.",
            footer = "%nExample: plumbline publications SOLTARES")
    static final class Publications extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @Option(names = "--levels", description = "Print the published levels that are in force.")
        boolean levels;

        @Option(names = "--checks", description = "Print each check that a publication went out in spite of.")
        boolean checks;

        Publications(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            State state = workspace.state();
            List<Publication> all = workspace.oversight().publications(state, index);
            try (Csv table = terminal.table(
                    levels
                            ? "date,index,level,publication"
                            : checks
                                    ? "publication,check,date,finding,by,reason"
                                    : "publication,from,to,at,by,reason,import,definition,product,checks")) {
                if (checks && !levels) {
                    all.forEach(made -> workspace
                            .oversight()
                            .unmetChecks(made)
                            .forEach(breach -> table.row(
                                    made.number(),
                                    Words.key(breach.check()),
                                    breach.date(),
                                    breach.text(),
                                    made.publisher(),
                                    made.reason())));
                } else if (levels) {
                    workspace
                            .oversight()
                            .published(state, index)
                            .forEach((date, level) -> table.row(
                                    date,
                                    level.publication().index(),
                                    Decimals.fixed(
                                            level.level(), level.publication().decimals()),
                                    level.publication().number()));
                } else {
                    all.forEach(made -> table.row(
                            made.number(),
                            made.from(),
                            made.to(),
                            made.at(),
                            made.publisher(),
                            made.reason(),
                            made.importNumber(),
                            made.definitionVersion(),
                            made.productVersion(),
                            Breach.names(workspace.oversight().unmetChecks(made))));
                }
            }
            markSynthetic(state);
            return DONE;
        }
    }

    @Command(
            description = "Show or set from how many basis points a restatement is material.",
            footer = "%nExample: plumbline materiality 5")
    static final class Materiality extends WorkspaceCommand {
        @Parameters(paramLabel = "BP", arity = "0..1", description = "The new threshold.")
        @Nullable
        Double basisPoints;

        @Mixin
        Actor actor = new Actor();

        Materiality(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            if (basisPoints != null) workspace.oversight().setMateriality(basisPoints, actor.name);
            try (Csv table = terminal.table("materiality_bp")) {
                table.row(workspace.oversight().materiality());
            }
            return DONE;
        }
    }

    @Command(
            description =
                    "Print where imported official levels differ from ours, and look for the rule behind it. Exits 1 if they do.",
            footer = "%nExample: plumbline reconcile SFWUSP")
    static final class Reconcile extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @Mixin
        Basis basis = new Basis();

        @Option(
                names = "--tolerance",
                paramLabel = "T",
                description = "The gap that is no break: points, like 0.02, or basis points, like 3bp.")
        String tolerance = "";

        @Option(
                names = "--holdings",
                paramLabel = "FILE",
                description =
                        "Compare holdings in place of levels, with a closing file or a fund's holdings. A tolerance is then of the weights, and 1bp by default.")
        @Nullable
        Path holdings;

        @Option(
                names = "--date",
                paramLabel = "D",
                description = "The day of those holdings; by default the file's own, or else the last.")
        @Nullable
        LocalDate date;

        @Mixin
        ReadFlags flags = new ReadFlags();

        Reconcile(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            State state = basis.state(workspace, index);
            Tolerance allowed = Tolerance.parse(tolerance);
            requireUsage(holdings != null || date == null, "--date goes with --holdings.");
            if (holdings != null) return holdings(state, HoldingsFile.read(holdings, flags.options()), allowed);
            Reconciliation result = workspace.oversight().reconcile(state, index, basis.whatIf, allowed, terminal);
            Definition definition = state.definition(index, basis.whatIf);
            try (Csv table = terminal.table("date,official,calculated,difference_bp")) {
                result.breaks()
                        .forEach(gap -> table.row(
                                gap.date(),
                                definition.published(gap.official()),
                                definition.published(gap.calculated()),
                                Decimals.fixed(gap.basisPoints(), 4)));
            }
            markSynthetic(state);
            new RuleSearch(workspace.oversight(), state, index, basis.whatIf, allowed)
                    .findings(result, terminal)
                    .forEach(terminal::say);
            return result.breaks().isEmpty() ? DONE : REFUSED_OR_DIFFERENT;
        }

        private int holdings(State state, HoldingsFile file, Tolerance allowed) {
            Run run = state.run(List.of(index), basis.whatIf, date != null ? date : file.date(), terminal)
                    .get(0);
            LocalDate day = date != null ? date : file.date() != null ? file.date() : run.lastDate();
            HoldingsComparison result = HoldingsComparison.of(run, day, file.rows(), allowed);
            try (Csv table = terminal.table(
                    "id,name,difference,our_weight,their_weight,our_shares,their_shares,our_price,their_price")) {
                result.differences()
                        .forEach(line -> table.row(
                                line.id(),
                                line.name(),
                                line.difference(),
                                line.ourWeight(),
                                line.theirWeight(),
                                line.ourShares(),
                                line.theirShares(),
                                line.ourPrice(),
                                line.theirPrice()));
            }
            markSynthetic(state);
            file.notes().forEach(terminal::note);
            terminal.say(result.summary());
            return result.differences().isEmpty() ? DONE : REFUSED_OR_DIFFERENT;
        }
    }

    @Command(
            description = "Write the committee workbook. With several indices, a family summary.",
            footer = "%nExample: plumbline report SOLTARES --from 2026-01-01 -o soltares.xlsx")
    static final class WriteReport extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", arity = "0..*", description = "The indices' ids.")
        List<String> indices = new ArrayList<>();

        @Option(
                names = "--all",
                description = "The committee pack of all published indices, with the exceptions first.")
        boolean all;

        @Option(names = "--from", paramLabel = "D", description = "By default the start.")
        @Nullable
        LocalDate from;

        @Option(names = "--to", paramLabel = "D", description = "By default the last close.")
        @Nullable
        LocalDate to;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE.xlsx",
                required = true,
                description = "Written whole or not at all.")
        @Nullable
        Path file;

        @Mixin
        Basis basis = new Basis();

        WriteReport(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            requireOrder(from, to);
            requireUsage(all == indices.isEmpty(), "name the indices, or give --all.");
            requireUsage(!all || basis.whatIf.isEmpty(), "a pack shows what was published, and takes no --set.");
            State state = basis.state(workspace, indices);
            if (all) {
                new Pack(workspace, state, from, to).write(given(file), terminal);
            } else {
                new Report(workspace, state, indices, basis.whatIf, from, basis.until(workspace, indices.get(0), to))
                        .write(given(file), terminal);
                basis.warnIfNotAsPublished(workspace, indices.get(0), terminal);
            }
            markSynthetic(state);
            terminal.say(file + " is written.");
            return DONE;
        }
    }
}
