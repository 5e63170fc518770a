package org.plumbline.app;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.store.Publication;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import picocli.CommandLine.Option;

/** The flags of every command that calculates: on which data, and with which changes to the definition. */
final class Basis {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "A what-if on the definition, stored nowhere. Repeatable. With from=D among them, it holds from that day on.")
    Map<String, String> whatIf = new LinkedHashMap<>();

    @Option(names = "--as-of", paramLabel = "N", description = "Use the data as it stood after import N.")
    @Nullable
    Integer asOf;

    @Option(
            names = "--publication",
            paramLabel = "N",
            description = "Use the data and definition of the index's publication N.")
    @Nullable
    Integer publication;

    State state(Workspace workspace, List<String> indices) {
        if (publication == null) return asOf == null ? workspace.state() : workspace.stateAfterImport(asOf);
        if (asOf != null || indices.size() != 1)
            throw Problem.of(Fault.CONFLICT, "--publication takes one index, and no --as-of.")
                    .advise("Leave one out.")
                    .refusal();
        return workspace.stateOf(published(workspace, indices.get(0)).orElseThrow());
    }

    State state(Workspace workspace, String index) {
        return state(workspace, List.of(index));
    }

    /** With --publication, a span ends where that does at the latest. */
    @Nullable
    LocalDate until(Workspace workspace, String index, @Nullable LocalDate to) {
        return published(workspace, index)
                .map(Publication::to)
                .filter(last -> to == null || last.isBefore(to))
                .orElse(to);
    }

    /** For a working or a workbook, which can only show the recalculation. */
    void warnIfNotAsPublished(Workspace workspace, String index, Terminal terminal) {
        published(workspace, index)
                .map(made -> workspace
                        .oversight()
                        .reproduce(made, made.to(), terminal)
                        .difference())
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> terminal.warn(
                        text + " This shows the recalculation; the levels command gives the stored ones."));
    }

    /** Empty without --publication. */
    Optional<Publication> published(Workspace workspace, String index) {
        Integer number = publication;
        if (number == null) return Optional.empty();
        List<Publication> all = workspace.oversight().publications(workspace.state(), index);
        Optional<Publication> found =
                all.stream().filter(made -> made.number() == number).findFirst();
        if (found.isEmpty())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "{index} has {publications}, and none numbered {number}.",
                            index,
                            Measure.count(all.size(), "publication"),
                            number)
                    .advise("The publications command lists them.")
                    .refusal();
        return found;
    }
}
