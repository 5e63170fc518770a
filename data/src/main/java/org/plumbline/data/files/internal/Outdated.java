package org.plumbline.data.files.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/**
 * Files of a published day that today's data would write otherwise.
 *
 * @param files their names
 * @param ids the instruments whose events or membership differ, or else whose figures do
 */
public record Outdated(String index, LocalDate day, List<String> files, List<String> ids) {
    /** One for each day. */
    public static List<Problem> problems(List<Outdated> all) {
        return byDay(all).entrySet().stream()
                .map(day -> problem(day.getKey(), day.getValue()))
                .toList();
    }

    public static SortedMap<LocalDate, List<Outdated>> byDay(List<Outdated> all) {
        return all.stream().collect(Collectors.groupingBy(Outdated::day, TreeMap::new, Collectors.toList()));
    }

    private static Problem problem(LocalDate day, List<Outdated> found) {
        List<String> files = found.stream().flatMap(one -> one.files().stream()).toList();
        return Problem.of(
                        Fault.CONFLICT,
                        "today's data no longer gives {files} as issued. The difference is in {ids}.",
                        Words.some(files, 3),
                        Words.some(
                                found.stream()
                                        .flatMap(one -> one.ids().stream())
                                        .distinct()
                                        .toList(),
                                4))
                .instruct(
                        Action.REISSUE,
                        "Write them anew with files {indices} --date {day} --reissue, and give -o, --by and --reason.",
                        found.stream().map(Outdated::index).collect(Collectors.joining(" ")),
                        day);
    }
}
