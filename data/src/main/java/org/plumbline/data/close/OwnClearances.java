package org.plumbline.data.close;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.control.internal.DayEvidence.Deed;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.review.internal.Doubt;

/** The doubts that one person has cleared: findings that they acknowledged, and holds that they released. */
final class OwnClearances {
    private final Archive archive;
    private final State state;
    private final Closer closer;
    private final Progress progress;
    private final List<Acknowledged> acknowledged;
    private final List<Hold> releases;

    private record Acknowledged(State.Noted noted, Doubt doubt, int entry) {}

    OwnClearances(Archive archive, State state, Closer closer, Progress progress) {
        this.archive = archive;
        this.state = state;
        this.closer = closer;
        this.progress = progress;
        Map<String, Integer> entries = archive.records().acknowledgementEntries(state.entry());
        acknowledged = state.findings(progress).stream()
                .filter(noted -> noted.acknowledgement() != null
                        && closer.is(noted.acknowledgement().by()))
                .map(noted ->
                        new Acknowledged(noted, state.doubtBehind(noted), entries.getOrDefault(noted.reference(), 0)))
                .toList();
        releases = archive.records().holds(state.entry()).stream()
                .filter(hold -> hold.isRelease() && closer.is(hold.by()))
                .toList();
    }

    /** A finding that lasts, such as a stale price, counts on its own day, and after that until the index is next published. */
    List<Deed> ofTheDay(InputsOfDay inputs, Unpublished unpublished) {
        return acknowledged.stream()
                .filter(own -> inputs.isDoubtedBy(own.doubt())
                        && (unpublished.has(own.entry())
                                || inputs.spans(
                                        Days.of(requireNonNull(own.doubt().date())))
                                || !inputs.isOwnInputDoubtedBy(own.doubt())))
                .map(own -> deed(own.doubt()))
                .toList();
    }

    /** What would hold the close as a whole: a hold, or a finding that arose after its day was published. */
    List<Deed> ofTheClose(Run run, Optional<LastClose> lastClose, Unpublished unpublished) {
        List<Deed> deeds = new ArrayList<>();
        List<String> resting = state.restingOn(run.definition().id());
        for (Hold release : releases) {
            if (resting.contains(release.index()) && unpublished.has(release.entry()))
                deeds.add(closer.did(Phrase.of("released the hold on {index}", release.index())));
        }
        List<State.Noted> fresh = acknowledged.stream()
                .filter(own -> unpublished.has(own.entry()))
                .map(Acknowledged::noted)
                .toList();
        lastClose.ifPresent(last -> new LateFindings(archive, state, fresh, progress)
                .of(run, last)
                .forEach(doubt -> deeds.add(deed(doubt))));
        return deeds;
    }

    private Deed deed(Doubt doubt) {
        return new Deed(
                closer.name(),
                Phrase.of("acknowledged a finding on {id} of {date}", doubt.id(), requireNonNull(doubt.date())),
                List.of(doubt.id()));
    }
}
