package org.plumbline.app;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Impact;
import org.plumbline.data.Overtaken;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.Namesakes;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import picocli.CommandLine;

/** A command that opens the workspace, does its work and closes it. */
abstract class WorkspaceCommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int REFUSED_OR_DIFFERENT = 1;
    private static final int ATTEMPTS = 8;

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec spec;

    final Terminal terminal;
    final Plumbline root;

    WorkspaceCommand(Plumbline root) {
        this.root = root;
        this.terminal = root.terminal;
    }

    /** Returns the exit status. */
    abstract int run(Workspace workspace);

    @Override
    public Integer call() {
        try (Workspace workspace = root.open()) {
            losses(workspace).forEach(terminal::warn);
            return run(workspace);
        }
    }

    /** Those to warn of before the work. */
    List<String> losses(Workspace workspace) {
        return workspace.losses().unseen();
    }

    /** After a close. What was published stands whether or not this succeeds, so a failure is a warning. */
    void keepBackup(Workspace workspace) {
        try {
            workspace
                    .backups()
                    .keep(terminal)
                    .ifPresent(file -> terminal.say("A verified backup is kept as " + file + "."));
        } catch (Refusal refusal) {
            terminal.warn(refusal.getMessage());
        }
    }

    /** Says what a reader of these levels must know. */
    void warnAbout(State state, List<Run> runs) {
        markSynthetic(state);
        Map<String, List<String>> indices = new LinkedHashMap<>();
        for (Run run : runs) {
            run.warnings()
                    .forEach(warning -> indices.computeIfAbsent(
                                    warning.date() + ": " + warning.text(), text -> new ArrayList<>())
                            .add(run.definition().id()));
            Descriptor formula = Formula.describe(run.definition());
            if (formula.mayRestOnIndex())
                new Namesakes(state).doubts(run.definition().id()).forEach(terminal::note);
            List<String> skipped = formula.levelDays() == Descriptor.LevelDays.FUND_VALUATIONS
                    ? run.skippedDays().stream().map(LocalDate::toString).toList()
                    : List.of();
            if (!skipped.isEmpty())
                terminal.note(run.definition().id() + " has no level on " + Words.count(skipped.size(), "business day")
                        + " without a NAV: " + Words.some(skipped, 100) + ".");
        }
        indices.forEach((text, ids) -> terminal.warn(Words.some(ids, 3) + ", " + text));
    }

    /** Before the change is stored. */
    void announce(Impact impact) {
        impact.lines().forEach(terminal::warn);
    }

    /** Prepares and stores again, a few times at most, while other processes change what the work would do. */
    <T> T untilCurrent(Supplier<T> work) {
        for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
            try {
                return work.get();
            } catch (Overtaken overtaken) {
                terminal.note("the workspace changed meanwhile, so this is prepared again.");
            }
        }
        return work.get();
    }

    void markSynthetic(State state) {
        if (state.isSynthetic())
            terminal.note("this workspace holds synthetic demo data, so these figures are made up.");
    }

    /** For flags that go together, or do not. */
    void requireUsage(boolean holds, String otherwise) {
        if (!holds) throw new CommandLine.ParameterException(given(spec).commandLine(), otherwise);
    }

    /** For the parameters that picocli requires. */
    static <T> T given(@Nullable T value) {
        return requireNonNull(value);
    }

    static void requireOrder(@Nullable LocalDate from, @Nullable LocalDate to) {
        if (from != null && to != null && from.isAfter(to))
            throw Problem.of(Fault.INVALID, "--from {from} is after --to {to}.", from, to)
                    .advise("Swap them.")
                    .refusal();
    }
}
