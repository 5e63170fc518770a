package org.plumbline.model.market;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/**
 * An interest rate with its successions applied: from a decision's date it is the successor plus the spread.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class RateSeries {
    private final String id;
    private final Series percent;
    private final List<Decision> successions;
    private final Map<Decision, RateSeries> successors = new HashMap<>();

    public RateSeries(MarketData data, Rulings rulings, String id) {
        this(data, rulings.of(Decision.Type.RATE_SUCCESSOR), id);
    }

    private RateSeries(MarketData data, List<Decision> decisions, String id) {
        this.id = id;
        successions =
                decisions.stream().filter(decision -> decision.id().equals(id)).toList();
        List<Decision> others =
                decisions.stream().filter(decision -> !decision.id().equals(id)).toList();
        Series spliced = data.rates(id);
        for (Decision succession : successions) {
            RateSeries successor = new RateSeries(data, others, succession.otherId());
            successors.put(succession, successor);
            Series next = successor.percent;
            double spread = Double.isNaN(succession.value()) ? 0 : succession.value();
            spliced = spliced.until(succession.day() - 1)
                    .with(IntStream.range(next.floor(succession.day() - 1) + 1, next.size())
                            .mapToObj(at -> new Series.Point(next.day(at), next.value(at) + spread, next.source(at)))
                            .toList());
        }
        percent = spliced;
    }

    public String id() {
        return id;
    }

    /** The fixings, in percent a year. */
    public Series percent() {
        return percent;
    }

    /** The position of the last fixing on or before the day, for a calculation that needs one. */
    public int require(int day) {
        successionOn(day)
                .ifPresent(
                        succession -> requireNonNull(successors.get(succession)).require(day));
        int at = percent.floor(day);
        if (at < 0) {
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "there is no {rate} fixing on or before {date}{first}.",
                            id,
                            Days.date(day),
                            percent.isEmpty() ? "" : " (the first is of " + Days.text(percent.day(0)) + ")")
                    .at(place -> place.subject(id))
                    .advise("Import a rates file with {rate} from that day on.", id)
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        }
        return at;
    }

    /** The succession in force on a day. */
    public Optional<Decision> successionOn(int day) {
        for (int at = successions.size() - 1; at >= 0; at--) {
            if (successions.get(at).day() <= day) return Optional.of(successions.get(at));
        }
        return Optional.empty();
    }
}
