package org.plumbline.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands that bring data in and out. */
final class DataCommands {
    private DataCommands() {}

    @Command(
            description = "Fill an empty workspace with the synthetic demo.",
            footer = "%nExample: plumbline -w trial demo")
    static final class LoadDemo extends WorkspaceCommand {
        @Option(
                names = "--morning",
                description = "Also publish up to the day before the last, on which one index is held.")
        boolean morning;

        LoadDemo(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            if (morning) workspace.loadDemoMorning(terminal);
            else workspace.loadDemo(terminal);
            terminal.say("The synthetic demo is in " + workspace.folder() + ": made-up data for all "
                    + BuiltIns.IDS.size() + " indices, to "
                    + Days.text(workspace.state().data().lastClose()) + "."
                    + (morning ? " That day is still to be closed: run status." : ""));
            return DONE;
        }
    }

    @Command(
            description = "Import files or folders, all or nothing.",
            footer = "%nExample: plumbline import libor.csv --kind rates --id GBP3M --column 3M")
    static final class Import extends WorkspaceCommand {
        @Parameters(
                paramLabel = "PATH",
                arity = "1..*",
                description =
                        "CSV, Excel, JSON, ECB XML, Data License, zip or gzip files, or folders of them. * and ? are wildcards.")
        List<String> paths = new ArrayList<>();

        @Option(names = "--forget", description = "Set aside the flags that were given for such files before.")
        boolean forget;

        @Option(names = "--reason", paramLabel = "TEXT", description = "A remark for the audit trail.")
        String reason = "";

        @Option(names = "--dry-run", description = "Say what would be stored, and store nothing.")
        boolean dryRun;

        @Option(
                names = "--over-corrections",
                description = "Take the files' values even where a person corrected or withdrew just those.")
        boolean overCorrections;

        @Option(
                names = "--second-source",
                description = "Keep the files' closes and FX only to compare with. They reach no level.")
        boolean secondSource;

        @Mixin
        MarketFlags flags = new MarketFlags();

        @Mixin
        Actor actor = new Actor();

        Import(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            ReadOptions options = flags.options().with(ReadOptions.Option.FORGET, forget ? "yes" : "");
            Map<Path, ReadOptions> files = new LinkedHashMap<>();
            for (String typed : paths) Wildcards.expand(typed).forEach(path -> files.put(path, options));
            return untilCurrent(() -> store(workspace.importer(actor.name), files));
        }

        private int store(Importer importer, Map<Path, ReadOptions> files) {
            ImportPlan plan = secondSource
                    ? importer.secondSource(files, overCorrections, terminal)
                    : importer.files(files, overCorrections, terminal);
            if (!plan.problems().isEmpty()) {
                throw new Refused(Stream.concat(
                                plan.reasons().stream(), Stream.of(Problem.of(Fault.NO_CHANGE, "Nothing was stored.")))
                        .toList());
            }
            plan.notes().forEach(terminal::note);
            plan.warnings().forEach(terminal::warn);
            plan.corrections().stream()
                    .limit(10)
                    .forEach(correction -> terminal.note(correction.series().kind() + " "
                            + correction.series().label()
                            + (correction.series().kind() == Kind.INSTRUMENTS ? "" : " of " + correction.date())
                            + " is corrected from " + correction.stored() + " to " + correction.value() + "."));
            announce(importer.impact(plan, terminal));
            OptionalInt number = dryRun ? OptionalInt.empty() : importer.store(plan, reason, terminal);
            try (Csv table = terminal.table("kind,new,unchanged,corrected")) {
                plan.counts()
                        .forEach((stored, counts) ->
                                table.row(stored, counts.added(), counts.unchanged(), counts.corrected()));
            }
            terminal.say((number.isPresent() ? "Import " + number.getAsInt() + " is stored: " : "Nothing was stored: ")
                    + plan.total() + ".");
            if (plan.onlyRepeats() && !dryRun)
                terminal.note(
                        "the audit trail records these files all the same, so what they say outlasts an undo of an earlier import.");
            return DONE;
        }
    }

    @Command(
            description = "Take an import back, by a further import. What later files also stated stays.",
            footer = "%nExample: plumbline undo 12 --reason \"Wrong file\"")
    static final class Undo extends WorkspaceCommand {
        @Parameters(paramLabel = "N", description = "The import's number, from the imports command.")
        int number;

        @Option(
                names = "--with-repeats",
                description = "Also take back later files that had nothing new and stated its values.")
        boolean withRepeats;

        @Mixin
        Entering entering = new Entering();

        Undo(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            entering.store(this, workspace, importer -> {
                ImportPlan plan = importer.undo(number, withRepeats, terminal);
                terminal.note("this undo changes " + Words.count(plan.total().corrected(), "value") + ".");
                return plan;
            });
            return DONE;
        }
    }

    @Command(
            description = "Print what is stored, in the clean form.",
            footer = "%nExample: plumbline export prices --id GB00B5ZN1N88")
    static final class Export extends WorkspaceCommand {
        @Parameters(paramLabel = "KIND", description = "Such as prices, fx, rates, dividends or actions.")
        String kind = "";

        @Option(names = "--id", paramLabel = "ID", description = "Only this instrument, rate, currency, list or index.")
        String id = "";

        @Option(names = "--as-of", paramLabel = "N", description = "As it stood after import N.")
        @Nullable
        Integer asOf;

        @Option(names = "--second-source", description = "The second source's prices or fx.")
        boolean secondSource;

        Export(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            State state = asOf == null ? workspace.state() : workspace.stateAfterImport(asOf);
            Kind stored = secondSource ? Kind.parse(kind).ofSecondSource() : Kind.parse(kind);
            if (state.export(stored, id, terminal.out) == 0)
                terminal.note("no " + kind + (secondSource ? " of a second source" : "") + " are stored"
                        + (id.isEmpty() ? "." : " for " + id + "."));
            markSynthetic(state);
            return DONE;
        }
    }

    @Command(description = "List the imports and their files.", footer = "%nExample: plumbline imports")
    static final class ListImports extends WorkspaceCommand {
        ListImports(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            State state = workspace.state();
            Ledger ledger = state.ledger();
            Set<Integer> second = state.data().secondSourceEntries();
            try (Csv table = terminal.table("import,at,by,file,sha256,undone_by,second_source")) {
                for (Ledger.Entry stored : ledger.entries()) {
                    if (stored.number() == 0) continue;
                    String undoneBy = ledger.undoneBy(stored)
                            .map(undo -> String.valueOf(undo.number()))
                            .orElse("");
                    for (Batch.Origin file : stored.files())
                        table.row(
                                stored.number(),
                                stored.audit().at(),
                                stored.audit().actor(),
                                file.name(),
                                file.sha256(),
                                undoneBy,
                                second.contains(stored.id()));
                }
            }
            return DONE;
        }
    }
}
