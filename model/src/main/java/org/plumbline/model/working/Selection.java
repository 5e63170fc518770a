package org.plumbline.model.working;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.model.calendar.Adjustment;

/**
 * Why each candidate is in or out.
 *
 * @param funnel how many were left after each rule
 * @param candidates those chosen first
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Selection(Adjustment adjustment, List<Stage> funnel, List<Candidate> candidates, List<Reading> readings) {

    /** A rule, and the number of candidates that were left after it. */
    public record Stage(String rule, int left) {}

    /**
     * One instrument that was considered.
     *
     * @param weight the target as a fraction, as known on the selection day; 0 when it is not chosen
     * @param figures those that a rule looked at, in that order
     * @param ranks by ranking or criterion; 1 is best
     */
    public record Candidate(
            String id,
            String name,
            boolean chosen,
            double weight,
            String reason,
            Map<String, String> figures,
            Map<String, Integer> ranks) {}

    public List<Candidate> chosen() {
        return candidates.stream().filter(Candidate::chosen).toList();
    }

    public Optional<Candidate> candidate(String id) {
        return candidates.stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst();
    }

    /** By id. */
    public Map<String, String> reasons() {
        return candidates.stream().collect(Collectors.toMap(Candidate::id, Candidate::reason));
    }
}
