package org.plumbline.app;

import java.util.OptionalInt;
import java.util.function.Function;
import org.plumbline.data.Impact;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.Workspace;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags and the steps of a command that stores one typed value. */
final class Entering {
    @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why.")
    String reason = "";

    @Option(names = "--dry-run", description = "Say which published levels it would change, and store nothing.")
    boolean dryRun;

    @Mixin
    Actor actor = new Actor();

    /** Says what it does to published levels, then stores it. Returns whether that value now holds. */
    boolean store(WorkspaceCommand command, Workspace workspace, Function<Importer, ImportPlan> planning) {
        Importer importer = workspace.importer(actor.name);
        Terminal terminal = command.terminal;
        return command.untilCurrent(() -> {
            ImportPlan plan = planning.apply(importer);
            plan.notes().forEach(terminal::note);
            plan.warnings().forEach(terminal::warn);
            Impact impact = importer.impact(plan, terminal);
            command.announce(impact);
            if (dryRun) {
                terminal.say("Nothing was stored." + (impact.isNone() ? " " + impact.summary() : ""));
                return false;
            }
            OptionalInt number = importer.store(plan, reason, terminal);
            terminal.say(
                    number.isPresent()
                            ? "Stored as import " + number.getAsInt() + "."
                            : "That is what is stored already.");
            return true;
        });
    }
}
