package org.plumbline.app;

import java.util.List;

/** The commands, in the order in which the help lists them. */
final class Commands {
    static final List<String> NAMES = List.of(
            "open",
            "demo",
            "status",
            "close",
            "files",
            "controls",
            "import",
            "undo",
            "export",
            "imports",
            "check",
            "acknowledge",
            "correct",
            "withdraw",
            "list",
            "show",
            "define",
            "amend",
            "history",
            "notice",
            "levels",
            "holdings",
            "explain",
            "attribution",
            "schedule",
            "calendar",
            "holiday",
            "weights",
            "ahead",
            "publish",
            "publications",
            "restatements",
            "materiality",
            "reconcile",
            "report",
            "audit",
            "verify",
            "backup",
            "restore");

    private Commands() {}

    static Object create(String name, Plumbline root) {
        return switch (name) {
            case "open" -> new IndexCommands.Open(root);
            case "demo" -> new DataCommands.LoadDemo(root);
            case "status" -> new CloseCommands.Status(root);
            case "close" -> new CloseCommands.Close(root);
            case "files" -> new CloseCommands.WriteFiles(root);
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
            case "list" -> new IndexCommands.ListIndices(root);
            case "show" -> new IndexCommands.Show(root);
            case "define" -> new IndexCommands.Define(root);
            case "amend" -> new LifeCommands.Amend(root);
            case "history" -> new LifeCommands.ShowHistory(root);
            case "notice" -> new LifeCommands.Notice(root);
            case "levels" -> new LevelCommands.Levels(root);
            case "holdings" -> new LevelCommands.Holdings(root);
            case "explain" -> new LevelCommands.Explain(root);
            case "ahead" -> new LevelCommands.Ahead(root);
            case "schedule" -> new CalendarCommands.ShowSchedule(root);
            case "calendar" -> new CalendarCommands.ShowCalendar(root);
            case "holiday" -> new CalendarCommands.Holiday(root);
            case "weights" -> WeightCommands.group(root);
            case "publish" -> new OversightCommands.Publish(root);
            case "publications" -> new OversightCommands.Publications(root);
            case "restatements" -> new OversightCommands.Restatements(root);
            case "materiality" -> new OversightCommands.Materiality(root);
            case "reconcile" -> new OversightCommands.Reconcile(root);
            case "report" -> new OversightCommands.WriteReport(root);
            case "audit" -> new StoreCommands.Audit(root);
            case "verify" -> new StoreCommands.Verify(root);
            case "backup" -> new StoreCommands.MakeBackup(root);
            case "restore" -> new StoreCommands.Restore(root);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
