package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.life.Amendments;
import org.plumbline.data.life.Chronicle;
import org.plumbline.data.life.Notices;
import org.plumbline.data.report.StudyReport;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.Study;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.working.WorkingText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands about an index's life: its amendments, its history and its notices. */
final class LifeCommands {
    private LifeCommands() {}

    @Command(
            description = "Change the rules of indices from a day on, try such a change, or withdraw one.",
            footer =
                    "%nExample: plumbline amend SRET SRETP --from 2027-01-04 --set schedule.rebalance_days=3 --by \"Index committee\" --reason \"Minutes of 2026-12-10\"")
    static final class Amend extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", arity = "0..*", description = "The indices that it binds.")
        List<String> indices = new ArrayList<>();

        @Option(names = "--from", paramLabel = "D", description = "The first day of the new rules.")
        @Nullable
        LocalDate from;

        @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A key that changes. Repeatable.")
        Map<String, String> changes = new LinkedHashMap<>();

        @Option(names = "--withdraw", paramLabel = "N", description = "Take amendment N back. It stays on record.")
        @Nullable
        Integer withdraw;

        @Option(names = "--by", paramLabel = "NAME", description = "Who approved it.")
        String by = "";

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why.")
        String reason = "";

        @Option(
                names = "--dry-run",
                description = "Print what it would have changed from its day on, and store nothing.")
        boolean dryRun;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE.xlsx",
                description = "With --dry-run, also write that as a workbook.")
        @Nullable
        Path output;

        Amend(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            requireUsage(
                    withdraw != null || (!indices.isEmpty() && from != null && !changes.isEmpty()),
                    "name the indices, with --from and at least one --set.");
            requireUsage(
                    withdraw == null || (from == null && changes.isEmpty()),
                    "--withdraw takes no --from and no --set.");
            requireUsage(
                    dryRun || (!by.isEmpty() && !reason.isEmpty()),
                    "give --by and --reason for the record, or try it with --dry-run.");
            requireUsage(dryRun || output == null, "-o goes with --dry-run.");
            Amendments amendments = workspace.amendments();
            return untilCurrent(() -> {
                Amendments.Plan plan = withdraw != null
                        ? amendments.planWithdrawal(withdraw, terminal)
                        : amendments.plan(indices, given(from), changes, terminal);
                List<String> bound = plan.amendment().indices();
                if (!indices.isEmpty()
                        && !indices.stream()
                                .map(plan.catalog()::require)
                                .collect(Collectors.toSet())
                                .equals(Set.copyOf(bound)))
                    throw Problem.of(
                                    Fault.CONFLICT,
                                    "amendment {number} binds {indices}, and is withdrawn for all or none.",
                                    String.valueOf(withdraw),
                                    String.join(", ", bound))
                            .advise("Name them all, or no index.")
                            .refusal();
                plan.doubts().forEach(terminal::warn);
                if (dryRun) return study(plan, amendments.studies(plan, terminal));
                int number = amendments.store(plan, by, reason, terminal);
                terminal.say("Amendment " + number + " of " + Words.some(bound, 6)
                        + (plan.withdraws() ? " is withdrawn." : " is recorded, and counts from " + from + "."));
                return DONE;
            });
        }

        private int study(Amendments.Plan plan, List<Study> studies) {
            try (Csv table = terminal.table("index,from,to,measure,current,amended,change")) {
                for (Study study : studies) {
                    for (Study.Measure measure : study.measures()) {
                        int places = measure.scale() == Study.Scale.COUNT ? 0 : 6;
                        table.row(
                                study.current().definition().id(),
                                study.from(),
                                study.to(),
                                measure.name().toLowerCase(Locale.ROOT).replace(' ', '_'),
                                Decimals.fixed(measure.current(), places),
                                Decimals.fixed(measure.amended(), places),
                                Decimals.fixed(measure.change(), places));
                    }
                }
            }
            markSynthetic(plan.before());
            studies.forEach(
                    study -> terminal.say(study.current().definition().id() + ": " + study.componentsSentence()));
            if (studies.size() < plan.amendment().indices().size())
                terminal.note(
                        "an index with no levels from that day on has nothing to compare. Try an earlier --from to see what the rule would have done.");
            if (output != null) {
                DatedChange change = plan.amendment().change();
                new StudyReport(
                                plan.before(),
                                (plan.withdraws() ? "Without the amendment from " : "From ") + change.from() + ": "
                                        + WorkingText.pairs(change.keys().typed()),
                                studies,
                                plan.doubts())
                        .write(output);
                terminal.say(output + " is written.");
            }
            terminal.say("Nothing was stored."
                    + (plan.impact().isNone() ? " " + plan.impact().summary() : ""));
            return DONE;
        }
    }

    @Command(
            description = "List all that has happened to an index and is not routine, from its start to its end.",
            footer = "%nExample: plumbline history SRET")
    static final class ShowHistory extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        ShowHistory(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Chronicle chronicle = workspace.chronicle(index);
            List<Happening> all = workspace
                    .happenings(chronicle.state(), terminal)
                    .history(index, calculated(chronicle), KeyChange::asKey);
            terminal.endProgress();
            try (Csv table = terminal.table("date,type,what,reason,record")) {
                // Scripts know a backdated amendment as an amendment.
                all.forEach(made -> table.row(
                        made.from(),
                        Words.key(made.topic() == Topic.BACKDATED_AMENDMENT ? Topic.AMENDMENT : made.topic()),
                        made.what(),
                        made.reason(),
                        made.record()));
            }
            return DONE;
        }

        /** Null where it cannot be calculated. All that is on record can still be listed. */
        private @Nullable Run calculated(Chronicle chronicle) {
            String id = chronicle.state().catalog().require(index);
            try {
                return chronicle
                        .state()
                        .run(List.of(id), Map.of(), null, terminal)
                        .get(0);
            } catch (Refusal incalculable) {
                terminal.note("changes of members are not listed, since " + id
                        + " cannot be calculated. The levels command says why.");
                return null;
            }
        }
    }

    @Command(
            description =
                    "Print the announcements that are due: a rebalance, a change of members, a decision, a market disruption, an amendment, a correction.",
            footer = "%nExample: plumbline notice SRET --date 2026-01-27")
    static final class Notice extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @Option(names = "--date", paramLabel = "D", description = "The close to announce from; by default the last.")
        @Nullable
        LocalDate date;

        @Option(
                names = "--about",
                paramLabel = "WHAT",
                description = "Only rebalance, adjustment, amendment or restatement; the last one if none is due.")
        Notices.@Nullable Subject about;

        Notice(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Chronicle chronicle = workspace.chronicle(index);
            Run run = chronicle
                    .state()
                    .run(List.of(index), Map.of(), date, terminal)
                    .get(0);
            Notices notices = chronicle.notices();
            List<String> texts = new ArrayList<>();
            for (Notices.Subject subject : about == null ? List.of(Notices.Subject.values()) : List.of(about))
                texts.addAll(notices.due(run, subject, terminal));
            if (texts.isEmpty() && about != null)
                notices.latest(run, about, terminal).ifPresent(texts::add);
            terminal.endProgress();
            terminal.out.print(String.join(Notices.SEPARATOR, texts));
            if (texts.isEmpty())
                terminal.say("Nothing is to be announced for "
                        + run.definition().id() + " after the close of " + run.lastDate() + "."
                        + (about == null ? " With --about, this prints the last notice of a kind." : ""));
            return DONE;
        }
    }
}
