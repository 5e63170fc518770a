package org.plumbline.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.data.Csv;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.restating.Shares;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets the published levels against those that today's data gives. */
@Command(
        description = "Print the published levels that today's data would change. Exits 1 if there are any.",
        footer = "%nExample: plumbline restatements SOLTVS1")
final class RestatementsCommand extends WorkspaceCommand {
    @Parameters(paramLabel = "INDEX", arity = "0..*", description = "By default every index that has been published.")
    List<String> indices = new ArrayList<>();

    @Option(
            names = "--all",
            description = "Also list the differences that were carried forward. They do not count for the exit status.")
    boolean withSettled;

    @Mixin
    Basis basis = new Basis();

    RestatementsCommand(Plumbline root) {
        super(root);
    }

    @Override
    int run(Workspace workspace) {
        State state = basis.state(workspace, indices);
        Oversight oversight = workspace.oversight();
        List<String> published = oversight.publications(workspace.state()).stream()
                .map(Publication::index)
                .distinct()
                .sorted()
                .toList();
        List<Restatement> all = (indices.isEmpty() ? published : indices)
                .stream()
                        .map(index -> oversight.restatement(state, index, basis.whatIf, terminal))
                        .toList();
        try (Csv table = terminal.table(
                "date,published,recalculated,difference_bp,index,material,cause,carried_forward,shares")) {
            for (Restatement restatement : all) {
                SortedMap<LocalDate, List<Object>> rows = new TreeMap<>();
                restatement
                        .changes()
                        .forEach(change -> rows.put(
                                change.date(), row(restatement, change, chiefCause(restatement, change), false)));
                if (withSettled)
                    settled(workspace, state, restatement.index())
                            .forEach((change, reason) ->
                                    rows.put(change.date(), row(restatement, change, reason, true)));
                rows.values().forEach(table::row);
            }
        }
        markSynthetic(state);
        for (Restatement restatement : all) {
            terminal.say(
                    published.contains(restatement.index())
                            ? restatement.summary()
                            : restatement.index() + " has not been published.");
            restatement.causes().forEach(cause -> terminal.say("  Cause: " + cause.text()));
            int carried =
                    workspace.state().published(restatement.index()).forwards().size();
            if (carried > 0 && !withSettled)
                terminal.say("  Carried forward: " + Words.count(carried, "correction")
                        + ". List their differences with --all.");
        }
        return all.stream().allMatch(restatement -> restatement.changes().isEmpty()) ? DONE : REFUSED_OR_DIFFERENT;
    }

    /** The differences that stand, each with the reason that it was carried forward for. */
    private Map<Restatement.Change, String> settled(Workspace workspace, State state, String index) {
        PublishedLevels published = workspace.state().published(index);
        if (published.forwards().isEmpty()) return Map.of();
        Map<LocalDate, String> reasons = new HashMap<>();
        published
                .forwards()
                .forEach(forward -> forward.changes().forEach(change -> reasons.put(change.date(), forward.reason())));
        LocalDate last = published.lastDate().orElseThrow();
        Run run = state.run(List.of(index), basis.whatIf, last, terminal).get(0);
        return published.differences(run, last).stream()
                .filter(published::isSettled)
                .collect(Collectors.toMap(change -> change, change -> reasons.getOrDefault(change.date(), "")));
    }

    /** Scripts know the column as one cause, with no figure after it. */
    private static String chiefCause(Restatement of, Restatement.Change change) {
        return of.causes() instanceof Shares shares ? shares.largestOf(change.date()) : of.causeOf(change);
    }

    private static List<Object> row(Restatement of, Restatement.Change change, String cause, boolean isSettled) {
        return List.of(
                change.date(),
                Decimals.fixed(change.published(), of.decimals()),
                Decimals.fixed(change.recalculated(), of.decimals()),
                Decimals.fixed(change.basisPoints(), 2),
                of.index(),
                change.material(),
                cause,
                isSettled,
                isSettled ? "" : of.causeOf(change));
    }
}
