package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.internal.Doubt;

/**
 * Finds the open findings that a publication could not see. A spike, for one, shows only when the next close takes it
 * back. Such a finding holds the next close, and no later one.
 */
final class LateFindings {
    /** Calendar days. No check of the data looks further ahead than this for the evidence on a day. */
    private static final int LOOKS_BACK = 31;

    private final Archive archive;
    private final State state;
    private final List<State.Noted> open;
    private final Progress progress;

    /** The references of the findings that there were at a publication, by its audit entry. */
    private final Map<Integer, Set<String>> known = new HashMap<>();

    LateFindings(Archive archive, State state, List<State.Noted> open, Progress progress) {
        this.archive = archive;
        this.state = state;
        this.open = open;
        this.progress = progress;
    }

    List<Doubt> of(Run run, LastClose last) {
        LocalDate from = last.date().minusDays(LOOKS_BACK);
        List<State.Noted> recent = open.stream()
                .filter(noted -> {
                    LocalDate date = noted.finding().date();
                    return date != null && date.isAfter(from) && !date.isAfter(last.date());
                })
                .toList();
        int until = run.floor(last.date());
        if (recent.isEmpty() || until < 0) return List.of();
        Set<State.Noted> concerning = new LinkedHashSet<>();
        run.replay(Math.max(0, run.floor(from)), until, position -> true, day -> {
            InputsOfDay inputs = new InputsOfDay(run, day);
            for (State.Noted noted : recent) {
                if (!concerning.contains(noted) && inputs.isDoubtedBy(state.doubtBehind(noted))) concerning.add(noted);
            }
        });
        return concerning.stream()
                .filter(noted -> !knownAt(last.publication()).contains(noted.reference()))
                .map(state::doubtBehind)
                .toList();
    }

    private synchronized Set<String> knownAt(Publication publication) {
        Set<String> references = known.get(publication.entry());
        if (references == null) {
            references = archive.states().of(List.of(publication)).findings(progress).stream()
                    .map(State.Noted::reference)
                    .collect(Collectors.toSet());
            known.put(publication.entry(), references);
        }
        return references;
    }
}
