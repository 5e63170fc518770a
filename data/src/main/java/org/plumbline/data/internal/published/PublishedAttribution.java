package org.plumbline.data.internal.published;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.model.formula.Run;

/**
 * An attribution that runs between the published levels where these stand.
 *
 * @param remarks what its reader must know of the levels; empty where published and calculated agree
 */
public record PublishedAttribution(Attribution split, List<String> remarks) {
    public static PublishedAttribution of(
            Run run, LevelComparison levels, LocalDate from, LocalDate to, Attribution.By by, Progress progress) {
        Attribution calculated = Attribution.of(run, from, to, by, progress);
        PublishedChange change = PublishedChange.between(run, levels, from, to);
        int places = run.definition().mostDecimals();
        List<String> remarks = new ArrayList<>();
        if (change.touchesCorrection())
            remarks.add("The span runs between published levels. As calculated, it runs from "
                    + Decimals.fixed(change.start().calculated(), places) + " to "
                    + Decimals.fixed(change.end().calculated(), places) + ". " + change.decisions());
        levels.between(calculated.from(), calculated.to()).stream()
                .map(LevelDifference::forward)
                .filter(Objects::nonNull)
                .distinct()
                .filter(forward -> !forward.equals(change.start().forward())
                        && !forward.equals(change.end().forward()))
                .forEach(forward -> remarks.add("Within the span, a correction was carried forward "
                        + LevelDifference.decision(forward) + " The rows hold it already."));
        Stream.of(calculated.from(), calculated.to())
                .distinct()
                .flatMap(date -> levels.on(date).stream())
                .filter(difference -> !difference.stands())
                .forEach(difference -> remarks.add(difference.kind() + " on " + difference.date() + ": "
                        + difference.figures() + ". The span takes the calculated level."));
        return new PublishedAttribution(change.applyTo(calculated), List.copyOf(remarks));
    }
}
