package org.plumbline.data.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Csv;
import org.plumbline.data.Disk;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;

/**
 * Writes a day's files, each whole or not at all. For a published day they come from the state that was published.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class DayFiles {
    private static final String LEVELS = "date,index,isin,currency,level,change_bp,publication,remark";

    private final Workspace workspace;

    /**
     * What was done.
     *
     * @param unpublished indices whose files say that the day is not published
     * @param problems why an index has no files
     */
    public record Written(List<Path> files, List<String> unpublished, List<String> problems) {}

    public DayFiles(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The indices that have a published level on a day, in the order of the catalog. */
    public List<String> publishedOn(LocalDate date) {
        State state = workspace.state();
        Set<String> published = workspace.oversight().publications(state).stream()
                .map(Publication::index)
                .collect(Collectors.toSet());
        return state.catalog().ids().stream()
                .filter(index -> published.contains(index)
                        && workspace.oversight().published(state, index).containsKey(date))
                .toList();
    }

    /** The folder is created if need be. An index that fails stops no other. */
    public Written write(List<String> indices, LocalDate date, Path folder, Progress progress) {
        State now = workspace.state();
        Set<String> wanted = indices.stream().map(now.catalog()::require).collect(Collectors.toSet());
        Map<String, NavigableMap<LocalDate, Oversight.Published>> published = new LinkedHashMap<>();
        now.catalog().ids().stream()
                .filter(wanted::contains)
                .forEach(index -> published.put(index, workspace.oversight().published(now, index)));
        Map<Integer, List<Publication>> byEntry = new TreeMap<>();
        List<String> unpublished = new ArrayList<>();
        published.forEach((index, levels) -> {
            Oversight.Published level = levels.get(date);
            if (level == null) unpublished.add(index);
            else
                byEntry.computeIfAbsent(level.publication().entry(), entry -> new ArrayList<>())
                        .add(level.publication());
        });
        Output output = new Output(date, folder, published, progress);
        byEntry.values()
                .forEach(together -> output.add(
                        workspace.stateOf(together),
                        together.stream().map(Publication::index).toList()));
        output.add(now, unpublished);
        unpublished.retainAll(output.levels.keySet());
        if (!output.levels.isEmpty())
            output.write(
                    "levels",
                    LEVELS,
                    published.keySet().stream()
                            .filter(output.levels::containsKey)
                            .map(output.levels::get)
                            .toList());
        return new Written(
                List.copyOf(output.files), List.copyOf(unpublished), Problem.texts(List.copyOf(output.problems)));
    }

    private static final class Output {
        final Set<Path> files = new ConcurrentSkipListSet<>();
        final Set<Problem> problems = new ConcurrentSkipListSet<>(Comparator.comparing(Problem::toString));
        final Map<String, List<Object>> levels = new ConcurrentHashMap<>();
        private final LocalDate date;
        private final Path folder;
        private final Map<String, NavigableMap<LocalDate, Oversight.Published>> published;
        private final Progress progress;

        Output(
                LocalDate date,
                Path folder,
                Map<String, NavigableMap<LocalDate, Oversight.Published>> published,
                Progress progress) {
            this.date = date;
            this.folder = folder;
            this.published = published;
            this.progress = progress;
        }

        void add(State state, List<String> indices) {
            new Runs(state, Map.of(), progress)
                    .each(indices.stream().collect(Collectors.toMap(index -> index, index -> date)), attempt -> {
                        Run run = attempt.run();
                        try {
                            if (run == null) problems.addAll(attempt.problems());
                            else if (run.indexOf(date) < 0) problems.add(run.noLevel(date));
                            else add(run, state.isSynthetic());
                        } catch (Refusal refusal) {
                            problems.addAll(Problem.behind(refusal));
                        }
                    });
        }

        private void add(Run run, boolean synthetic) {
            Definition index = run.definition().on(date);
            int position = run.indexOf(date);
            NavigableMap<LocalDate, Oversight.Published> sent = requireNonNull(published.get(index.id()));
            Oversight.Published frozen = sent.get(date);
            double level = PublishedLevels.rounded(run, position);
            if (frozen != null && frozen.level() != level) {
                throw Problem.of(
                                Fault.CONFLICT,
                                "{index} was published at {published} on {date}, and this version of Plumbline gives {level} from the same data, so its files would not add up.",
                                index.id(),
                                index.published(frozen.level()),
                                date,
                                index.published(level))
                        .at(Place.ofIndex(index.id()).date(date))
                        .advise("Restate the day first.")
                        .offer(Action.SHOW_RESTATEMENTS)
                        .refusal();
            }
            Map.Entry<LocalDate, Oversight.Published> before = frozen == null ? null : sent.lowerEntry(date);
            double previous = before != null ? before.getValue().level() : PublishedLevels.rounded(run, position - 1);
            String remark = Stream.of(
                            synthetic ? "synthetic data" : "",
                            frozen == null ? "not published" : "",
                            run.definition().life().isBackTested(date) ? "back-tested" : "")
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("; "));
            IndexRows rows = new IndexRows(run, position, remark);
            write(index.id() + "_closing", IndexRows.COMPOSITION, rows.closing());
            if (!run.hasEnded()) write(index.id() + "_opening", IndexRows.COMPOSITION, rows.opening());
            List<List<Object>> proForma = rows.proForma();
            if (!proForma.isEmpty()) write(index.id() + "_proforma", IndexRows.PRO_FORMA, proForma);
            write(index.id() + "_events", IndexRows.EVENTS, rows.events());
            levels.put(
                    index.id(),
                    List.of(
                            date,
                            index.id(),
                            index.isin(),
                            index.currency(),
                            index.published(level),
                            Decimals.fixed((level / previous - 1) * 1e4, 2),
                            frozen == null ? "" : frozen.publication().number(),
                            remark));
        }

        void write(String name, String header, List<List<Object>> rows) {
            Path file = folder.resolve(name + "_" + date + ".csv");
            try {
                Files.createDirectories(folder);
            } catch (IOException failure) {
                throw Problem.of(
                                Fault.FILE,
                                "the folder {folder} cannot be created: {why}.",
                                folder,
                                Disk.reason(failure))
                        .advise("Choose another.")
                        .refusal(failure);
            }
            Disk.writeWhole(file, out -> {
                try (Csv csv = new Csv(new OutputStreamWriter(out, StandardCharsets.UTF_8), ',')) {
                    csv.row(List.of(header.split(",")));
                    rows.forEach(csv::row);
                }
            });
            files.add(file);
        }
    }
}
