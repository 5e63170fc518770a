package org.plumbline.data.internal.restating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.plumbline.data.Oversight;
import org.plumbline.data.Product;
import org.plumbline.data.Reproduction;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;

/** Calculates a publication's levels again from what it froze. Where that gives another level, the stored one stands. */
public record Reproducer(Archive archive, Publication publication) {
    public Reproduction upTo(LocalDate to, Progress progress) {
        State state = archive.states().of(List.of(publication));
        String index = publication.index();
        PublishedLevels inForce = archive.published(state, state.catalog().require(index));
        NavigableMap<LocalDate, Oversight.Published> published = inForce.byDate();
        Run run = requireNonNull(new Runs(state, Map.of(), progress)
                        .all(Map.of(index, to))
                        .get(index))
                .run();
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        for (int at = 0; run != null && at < run.size(); at++) levels.put(run.date(at), run.level(at));
        List<LocalDate> differing =
                run == null ? List.copyOf(published.headMap(to, true).keySet()) : dates(inForce.differences(run, to));
        List<LocalDate> unsettled = run == null ? differing : dates(inForce.changes(run, to));
        Map<Publication, Series> stored = new HashMap<>();
        for (LocalDate date : differing) {
            Oversight.Published level = published.get(date);
            if (level == null) levels.remove(date);
            else
                levels.put(
                        date,
                        stored.computeIfAbsent(level.publication(), this::storedLevels)
                                .valueOn(Days.of(date)));
        }
        return new Reproduction(
                levels,
                run,
                !unsettled.isEmpty() ? whyTheyDiffer(unsettled) : differing.isEmpty() ? "" : whyTheyStand(differing));
    }

    private static List<LocalDate> dates(List<Restatement.Change> changes) {
        return changes.stream().map(Restatement.Change::date).toList();
    }

    private String whyTheyStand(List<LocalDate> standing) {
        return "a correction was carried forward, so the data of this publication does not give "
                + Words.count(standing.size(), "earlier level") + " of " + publication.index() + " as published, from "
                + standing.get(0) + " on.";
    }

    private Series storedLevels(Publication made) {
        return archive.records().levels(made).toSeries(at -> Source.BUILT_IN);
    }

    private String whyTheyDiffer(List<LocalDate> differing) {
        String levels = Words.count(differing.size(), "level") + " of " + publication.index();
        String lost = archive.losses().before(publication.entry());
        if (!lost.isEmpty())
            return "since the loss of " + lost + ", what is on record does not give " + levels + " as published, from "
                    + differing.get(0) + " on.";
        return "version " + Product.VERSION + " does not give " + levels + ", from " + differing.get(0)
                + " on, as version " + publication.productVersion() + " published them from the same data.";
    }
}
