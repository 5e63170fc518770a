package org.plumbline.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Csv;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.internal.Revision;
import org.plumbline.data.internal.readings.LevelShift;
import org.plumbline.data.internal.readings.NewerReading;
import org.plumbline.data.internal.readings.Readings;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the newer readings of the guidelines, and adopts them. */
@Command(
        description = "List the built-in indices that have a newer reading of their guideline, or adopt it.",
        footer =
                "%nExample: plumbline readings --adopt SRET SRETP --from 2027-01-04 --by \"Index committee\" --reason \"Minutes of 2026-12-10\"")
final class ReadingsCommand extends WorkspaceCommand {
    @Option(names = "--adopt", paramLabel = "INDEX", arity = "1..*", description = "The indices that take it.")
    List<String> indices = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "D",
            description = "Adopt it from this day, as an amendment. By default it applies from the start.")
    @Nullable
    LocalDate from;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "Go back to an earlier revision, from the start. By default it is the latest.")
    @Nullable
    Integer revision;

    @Option(names = "--by", paramLabel = "NAME", description = "Who approved it.")
    String by = "";

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why.")
    String reason = "";

    @Option(names = "--dry-run", description = "Print what it would do to the levels, and store nothing.")
    boolean dryRun;

    ReadingsCommand(Plumbline root) {
        super(root);
    }

    @Override
    int run(Workspace workspace) {
        Readings readings = workspace.readings();
        if (indices.isEmpty()) {
            requireUsage(
                    from == null && revision == null && by.isEmpty() && reason.isEmpty() && !dryRun,
                    "name the indices with --adopt.");
            return list(readings.newer());
        }
        requireUsage(
                dryRun || (!by.isEmpty() && !reason.isEmpty()),
                "give --by and --reason for the record, or try it with --dry-run.");
        Readings.Request request = new Readings.Request(indices, from, revision == null ? Revision.LATEST : revision);
        return untilCurrent(() -> {
            Readings.Plan plan = readings.plan(request, terminal);
            Readings.Effect effect = readings.effect(plan, terminal);
            if (dryRun) print(effect.shifts());
            else effect.shifts().forEach(shift -> terminal.say(shift.sentence()));
            markSynthetic(plan.before());
            Problem.texts(effect.notes()).forEach(terminal::note);
            Problem.texts(plan.doubts()).forEach(terminal::warn);
            if (!dryRun) readings.store(plan, by, reason, terminal);
            terminal.say(dryRun ? "Nothing was stored." : plan.confirmation());
            return DONE;
        });
    }

    private int list(List<NewerReading> all) {
        try (Csv table = terminal.table("index,revision,latest,changes")) {
            all.forEach(newer -> table.row(newer.index(), newer.revision(), newer.latest(), newer.words()));
        }
        terminal.say(
                all.isEmpty()
                        ? "Every built-in index has the latest readings."
                        : "To see what one would do to the levels, run readings --adopt "
                                + all.get(0).index() + " --dry-run.");
        return DONE;
    }

    private void print(List<LevelShift> shifts) {
        try (Csv table =
                terminal.table("index,levels,changed,first_change,largest_bp,largest_on,last_day,current,revised")) {
            shifts.forEach(shift -> table.row(
                    shift.index(),
                    shift.days(),
                    shift.changed(),
                    Objects.toString(shift.first(), ""),
                    Decimals.fixed(shift.largest(), 2),
                    Objects.toString(shift.largestOn(), ""),
                    shift.last(),
                    Decimals.fixed(shift.current(), shift.decimals()),
                    Decimals.fixed(shift.revised(), shift.decimals())));
        }
    }
}
