package org.plumbline.data.close.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.control.Check;
import org.plumbline.model.internal.problem.Problem;

/**
 * One thing that holds indices back, such as a wrong close, with every unmet check that comes of it.
 *
 * @param title an instrument's name, a currency pair, a rate, or else the heading of the check
 * @param symptoms never empty
 * @param move of the instrument's price after its events, or of the FX rate, as a fraction; else NaN
 * @param points what the subject gave each index on the day, where that is known
 */
public record Cause(Key key, String title, List<Symptom> symptoms, double move, Map<String, Double> points) {
    /** What a cause is about. */
    public enum About {
        INSTRUMENT,
        CURRENCY_PAIR,
        RATE,
        /** A check that blames no one series: a file that is missing, a market's fall, a restatement. */
        CHECK,
        /** An index cannot be calculated or published, which no acceptance changes. */
        OBSTACLE
    }

    /**
     * What tells one cause from another.
     *
     * @param check only of a cause that is about a check
     * @param subject a series' id, or what else sets the cause apart, such as an exchange or an index; it may be empty
     */
    public record Key(About about, Optional<Check> check, String subject, LocalDate date) {}

    /**
     * How a cause shows in one index.
     *
     * @param check empty for an obstacle
     * @param problem cut down to the cause's subject, where the check names several
     * @param ids those that its remedies are for
     */
    public record Symptom(String index, Optional<Check> check, Problem problem, List<String> ids) {
        /** Whether the index only waits for the one that it is on. */
        public boolean isWaiting() {
            return check.equals(Optional.of(Check.UNDERLYING));
        }
    }

    /** Those that it holds. */
    public List<String> indices() {
        return symptoms.stream().map(Symptom::index).distinct().toList();
    }

    public boolean holds(String index) {
        return symptoms.stream().anyMatch(symptom -> symptom.index().equals(index));
    }

    /** The symptom that says most: a level's move and an overlay's wait only follow from the others. */
    public Symptom chief() {
        return inOrder().get(0);
    }

    /** The chief symptom first. */
    public List<Symptom> inOrder() {
        return symptoms.stream()
                .sorted(Comparator.comparing(Symptom::isWaiting)
                        .thenComparing(symptom -> symptom.check().equals(Optional.of(Check.LEVEL_MOVE))))
                .toList();
    }

    /** Whether it is about one instrument, currency pair or rate. */
    public boolean isOfSeries() {
        return key.about() != About.CHECK && key.about() != About.OBSTACLE;
    }

    /** Whether a reason can override it. No reason overrides an obstacle. */
    public boolean isAcceptable() {
        return symptoms.stream().allMatch(symptom -> symptom.check().isPresent());
    }
}
