package org.plumbline.views.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.read.Preview;
import org.plumbline.model.internal.problem.Problem;

/**
 * The remedies on offer. They are for one file at a time, since a folder may hold hundreds with the same problem.
 *
 * @param table the table of that file; empty if no file has a remedy
 * @param forAllFiles those that concern the whole import
 */
public record Fixes(Optional<Preview> table, List<Fix> forTable, List<Fix> forAllFiles) {
    static final Fixes NONE = new Fixes(Optional.empty(), List.of(), List.of());

    /** For the selected table if it has any, and else for the first that has. What stops the import comes before warnings and notes. */
    static Fixes of(ImportPlan plan, Optional<Preview> selected) {
        List<Problem> problems = plan.reasons().isEmpty()
                ? Stream.concat(plan.warned().stream(), plan.noted().stream()).toList()
                : plan.reasons();
        Map<Path, Map<String, Fix>> byFile = new LinkedHashMap<>();
        List<Fix> forAll = new ArrayList<>();
        for (Problem problem : problems) {
            for (Fix fix : Fix.of(problem)) {
                if (fix.isForAllFiles()) forAll.add(fix);
                else
                    fileOf(problem, plan)
                            .ifPresent(file -> byFile.computeIfAbsent(file, first -> new LinkedHashMap<>())
                                    .putIfAbsent(fix.caption(), fix));
            }
        }
        Optional<Preview> table = Stream.concat(selected.stream(), plan.previews().stream())
                .filter(candidate -> byFile.containsKey(candidate.path()))
                .findFirst();
        Map<String, Fix> forFile = table.map(Preview::path).map(byFile::get).orElse(Map.of());
        return new Fixes(
                table, List.copyOf(forFile.values()), forAll.stream().distinct().toList());
    }

    /** A problem that arose in the comparison with the store knows its file only by name. */
    private static Optional<Path> fileOf(Problem problem, ImportPlan plan) {
        return plan.details()
                .fileOf(problem)
                .or(() -> plan.previews().stream()
                        .filter(table -> table.where().equals(problem.place().file()))
                        .map(Preview::path)
                        .findFirst());
    }
}
