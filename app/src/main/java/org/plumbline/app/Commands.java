package org.plumbline.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The commands by task, in the order in which the help lists them. */
final class Commands {
    private record Group(String title, List<String> names) {}

    private static final List<Group> GROUPS = List.of(
            new Group("Getting started", List.of("open", "demo", "completion")),
            new Group("The daily close", List.of("status", "close", "hold", "files", "controls", "weights")),
            new Group(
                    "Market data",
                    List.of(
                            "import",
                            "imports",
                            "undo",
                            "export",
                            "check",
                            "acknowledge",
                            "correct",
                            "withdraw",
                            "move")),
            new Group("Events and lists", List.of("events", "member")),
            new Group("Levels and their reasons", List.of("levels", "holdings", "explain", "attribution", "ahead")),
            new Group(
                    "Indices and calendars",
                    List.of(
                            "list",
                            "show",
                            "define",
                            "needs",
                            "amend",
                            "readings",
                            "history",
                            "notice",
                            "schedule",
                            "calendar",
                            "holiday")),
            new Group(
                    "Oversight",
                    List.of("publish", "publications", "restatements", "materiality", "reconcile", "minute", "report")),
            new Group("The workspace", List.of("audit", "verify", "backup", "restore")));

    static final List<String> NAMES =
            GROUPS.stream().flatMap(group -> group.names().stream()).toList();

    private Commands() {}

    /** The help's list of the commands that it knows. */
    static String byTask(CommandLine.Help help) {
        StringBuilder text = new StringBuilder();
        for (Group group : GROUPS) {
            Map<String, CommandLine.Help> commands = new LinkedHashMap<>();
            group.names().stream()
                    .filter(help.subcommands()::containsKey)
                    .forEach(name -> commands.put(name, help.subcommands().get(name)));
            if (!commands.isEmpty())
                text.append(help.createHeading("%n%s:%n", group.title())).append(help.commandList(commands));
        }
        return text.toString();
    }

    static Object create(String name, Plumbline root) {
        return switch (name) {
            case "open" -> new IndexCommands.Open(root);
            case "completion" -> new Completion();
            case "demo" -> new DataCommands.LoadDemo(root);
            case "status" -> new CloseCommands.Status(root);
            case "close" -> new CloseCommands.Close(root);
            case "hold" -> new HoldCommand(root);
            case "files" -> new FileCommands.WriteFiles(root);
            case "controls" -> new CloseCommands.Controls(root);
            case "attribution" -> new LevelCommands.Attribute(root);
            case "import" -> new DataCommands.Import(root);
            case "undo" -> new DataCommands.Undo(root);
            case "export" -> new DataCommands.Export(root);
            case "imports" -> new DataCommands.ListImports(root);
            case "check" -> new CheckCommands.Check(root);
            case "acknowledge" -> new CheckCommands.Acknowledge(root);
            case "correct" -> new CheckCommands.Correct(root);
            case "withdraw" -> new CheckCommands.Withdraw(root);
            case "move" -> new MoveCommand(root);
            case "events" -> new EventsCommand(root);
            case "member" -> new MemberCommand(root);
            case "list" -> new IndexCommands.ListIndices(root);
            case "show" -> new IndexCommands.Show(root);
            case "define" -> new IndexCommands.Define(root);
            case "amend" -> new LifeCommands.Amend(root);
            case "readings" -> new ReadingsCommand(root);
            case "history" -> new LifeCommands.ShowHistory(root);
            case "notice" -> new LifeCommands.Notice(root);
            case "levels" -> new LevelCommands.Levels(root);
            case "holdings" -> new LevelCommands.Holdings(root);
            case "needs" -> new NeedsCommand(root);
            case "explain" -> new LevelCommands.Explain(root);
            case "ahead" -> new LevelCommands.Ahead(root);
            case "schedule" -> new CalendarCommands.ShowSchedule(root);
            case "calendar" -> new CalendarCommands.ShowCalendar(root);
            case "holiday" -> new CalendarCommands.Holiday(root);
            case "weights" -> WeightCommands.group(root);
            case "publish" -> new OversightCommands.Publish(root);
            case "publications" -> new OversightCommands.Publications(root);
            case "restatements" -> new RestatementsCommand(root);
            case "materiality" -> new OversightCommands.Materiality(root);
            case "reconcile" -> new OversightCommands.Reconcile(root);
            case "minute" -> new MinuteCommand(root);
            case "report" -> new OversightCommands.WriteReport(root);
            case "audit" -> new StoreCommands.Audit(root);
            case "verify" -> new StoreCommands.Verify(root);
            case "backup" -> new StoreCommands.MakeBackup(root);
            case "restore" -> new StoreCommands.Restore(root);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
