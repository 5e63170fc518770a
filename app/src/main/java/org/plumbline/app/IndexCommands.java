package org.plumbline.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Impact;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.internal.IdleAmendments;
import org.plumbline.data.internal.Namesakes;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.selection.internal.FirstFile;
import org.plumbline.views.Place;
import org.plumbline.views.View;
import org.plumbline.views.Window;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands about the indices themselves. */
final class IndexCommands {
    private IndexCommands() {}

    @Command(
            description = "Open the window at an index, a day and a view.",
            footer = "%nExample: plumbline open SOLTVS1 --date 2020-03-12 --view rebalances")
    static final class Open implements Callable<Integer> {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @Option(names = "--date", paramLabel = "D", description = "By default the last day.")
        @Nullable
        LocalDate date;

        @Option(
                names = "--view",
                paramLabel = "V",
                description =
                        "today, events, data, audit, overview, day, constituents, rebalances, performance, weights, oversight, what-if, decisions or history.")
        @Nullable
        String view;

        private final Plumbline root;

        Open(Plumbline root) {
            this.root = root;
        }

        @Override
        public Integer call() {
            View screen = view == null
                    ? null
                    : Words.constant(View.class, view)
                            .filter(found -> found.isTab() || View.ofWorkspace().contains(found))
                            .orElseThrow(() -> new CommandLine.ParameterException(
                                    new CommandLine(this).setCommandName("plumbline open"),
                                    "there is no view " + view + ". Use today, events, data, audit, "
                                            + View.tabs().stream()
                                                    .map(Words::key)
                                                    .collect(Collectors.joining(", ")) + "."));
            String id = index;
            if (!BuiltIns.IDS.contains(id)) {
                try (Workspace workspace = root.open()) {
                    id = workspace.state().catalog().require(index);
                }
            }
            return Window.open(new Place(root.folder(), id, date, screen));
        }
    }

    @Command(description = "List the indices.", footer = "%nExample: plumbline list")
    static final class ListIndices extends WorkspaceCommand {
        ListIndices(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Catalog catalog = workspace.state().catalog();
            try (Csv table = terminal.table("id,name,currency,return,isin,start,guideline,version")) {
                for (String id : catalog.ids()) {
                    Definition index = catalog.definition(id).on(LocalDate.MAX);
                    table.row(
                            id,
                            index.name(),
                            index.currency(),
                            index.returnType().abbreviation(),
                            index.isin(),
                            index.start(),
                            index.guideline(),
                            catalog.version(id));
                }
            }
            return DONE;
        }
    }

    @Command(description = "Print an index's whole definition as TOML.", footer = "%nExample: plumbline show SRET")
    static final class Show extends WorkspaceCommand {
        @Parameters(paramLabel = "INDEX", description = "The index's id.")
        String index = "";

        @CommandLine.Mixin
        Basis basis = new Basis();

        @Option(
                names = "--date",
                paramLabel = "D",
                description = "Print the rules in force on this day, in place of the amendments.")
        @Nullable
        LocalDate date;

        Show(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Settings settings = basis.state(workspace, index).settings(index).with(basis.whatIf);
            terminal.out.print((date == null ? settings : settings.on(date)).toToml());
            return DONE;
        }
    }

    @Command(
            description = "Add an index of your own, or a new version of it.",
            footer = "%nExample: plumbline define my-reit.toml")
    static final class Define extends WorkspaceCommand {
        @Parameters(paramLabel = "FILE.toml", description = "The definition.")
        @Nullable
        Path file;

        @Mixin
        Actor actor = new Actor();

        Define(Plumbline root) {
            super(root);
        }

        @Override
        int run(Workspace workspace) {
            Impact impact = workspace.impactOfDefining(given(file), terminal);
            announce(impact);
            if (!impact.isNone())
                terminal.note(
                        "a new version holds from the start. To change the rules from a day on, define the old one again, and amend it.");
            Optional<Catalog.Own> defined = workspace.define(given(file), actor.name);
            defined.ifPresent(stored -> {
                workspace.state().catalog().cautions(stored.id()).forEach(terminal::warn);
                Problem.texts(IdleAmendments.of(
                                workspace.state().catalog().definition(stored.id()),
                                workspace.state().data().calendars()))
                        .forEach(terminal::warn);
                new Namesakes(workspace.state()).doubts(stored.id()).forEach(terminal::warn);
                State state = workspace.state();
                FirstFile.awaited(
                                state.definition(stored.id(), Map.of()),
                                state.data().calendars(),
                                state.rulings(stored.id()))
                        .ifPresent(wanted -> terminal.note(wanted.toString()));
            });
            terminal.say(defined.map(stored -> stored.id() + " is defined, as version " + stored.version() + ".")
                    .orElse("That is the current version already."));
            return DONE;
        }
    }
}
