package org.plumbline.data;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;

/**
 * A publication's levels, calculated again from what it froze. Where that differs from what was stored, the stored level stands.
 *
 * @param levels unrounded
 * @param run null if it can no longer be calculated
 * @param difference what a reader must be told; empty if the calculation gives every stored level
 */
public record Reproduction(
        NavigableMap<LocalDate, Double> levels, @Nullable Run run, String difference) {
    static Reproduction of(
            Workspace workspace, Records records, Publication publication, LocalDate to, Progress progress) {
        State state = workspace.stateOf(publication);
        NavigableMap<LocalDate, Oversight.Published> published =
                workspace.oversight().published(state, publication.index());
        Run run = requireNonNull(new Runs(state, Map.of(), progress)
                        .all(Map.of(publication.index(), to))
                        .get(publication.index()))
                .run();
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        for (int at = 0; run != null && at < run.size(); at++) levels.put(run.date(at), run.level(at));
        List<LocalDate> differing = run == null
                ? List.copyOf(published.headMap(to, true).keySet())
                : new PublishedLevels(published, 0)
                        .changes(run, to).stream().map(Restatement.Change::date).toList();
        Map<Publication, Series> stored = new HashMap<>();
        for (LocalDate date : differing) {
            Oversight.Published level = published.get(date);
            if (level == null) levels.remove(date);
            else
                levels.put(
                        date,
                        stored.computeIfAbsent(
                                        level.publication(),
                                        made -> records.levels(made).toSeries(at -> Source.BUILT_IN))
                                .valueOn(Days.of(date)));
        }
        String lost = differing.isEmpty() ? "" : workspace.losses().before(publication.entry());
        return new Reproduction(
                levels,
                run,
                differing.isEmpty()
                        ? ""
                        : !lost.isEmpty()
                                ? "since the loss of " + lost + ", what is on record does not give "
                                        + Words.count(differing.size(), "level") + " of " + publication.index()
                                        + " as published, from " + differing.get(0) + " on."
                                : "version " + Product.VERSION + " does not give "
                                        + Words.count(differing.size(), "level")
                                        + " of " + publication.index() + ", from " + differing.get(0)
                                        + " on, as version "
                                        + publication.productVersion() + " published them from the same data.");
    }
}
