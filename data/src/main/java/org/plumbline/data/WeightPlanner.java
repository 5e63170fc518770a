package org.plumbline.data;

import java.io.Writer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.review.WeightChecks;

/**
 * What a reviewer plans with: where each rebalance stands, and the blank file to send out for one.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class WeightPlanner {
    private static final int MONTHS_AHEAD = 3;

    private final State state;
    private final Definition definition;
    private final LocalDate today;

    /** A rejected or missing file leaves the default weights in force. */
    public enum Status {
        APPROVED,
        REJECTED,
        PENDING,
        DEFAULT_WEIGHTS
    }

    /** A rebalance, with the submission that decides its status if there is one. */
    public record Standing(
            LocalDate selectionDay, LocalDate rebalanceDay, Status status, Optional<Submission> submission) {}

    WeightPlanner(State state, String index, LocalDate today) {
        this.state = state;
        this.definition = state.definition(index, Map.of());
        this.today = today;
    }

    /** Oldest first. A rebalance is pending until the closes reach it; without any closes, until its day. */
    public List<Standing> standings() {
        WeightChecks checks = checks(null);
        LocalDate reached = checks.hasPrices() ? Days.date(state.data().lastClose()) : today.minusDays(1);
        Map<LocalDate, Submission> deciding = new HashMap<>();
        for (Submission made : state.submissions(definition.id())) {
            made.rebalanceDays()
                    .forEach(day -> deciding.merge(
                            day, made, (earlier, later) -> earlier.approved() && !later.approved() ? earlier : later));
        }
        return new Timetable(definition, state.data().calendars(), Rulings.NONE)
                .upTo(today.plusMonths(MONTHS_AHEAD)).stream()
                        .map(adjustment -> {
                            LocalDate day = adjustment.adjustmentDay();
                            Optional<Submission> made = Optional.ofNullable(deciding.get(day));
                            Status status = made.map(file -> file.approved() ? Status.APPROVED : Status.REJECTED)
                                    .orElse(day.isAfter(reached) ? Status.PENDING : Status.DEFAULT_WEIGHTS);
                            return new Standing(adjustment.selectionDay(), day, status, made);
                        })
                        .toList();
    }

    /** A row for each component that may be given a weight. With no day, it is for the first rebalance that is pending. */
    public void writeTemplate(@Nullable LocalDate rebalanceDay, Writer out) {
        LocalDate day = rebalanceDay != null
                ? rebalanceDay
                : standings().stream()
                        .filter(standing -> standing.status() == Status.PENDING)
                        .map(Standing::rebalanceDay)
                        .findFirst()
                        .orElseThrow(() -> Problem.of(
                                        Fault.NOT_GIVEN, "no rebalance of {index} is pending.", definition.id())
                                .advise("Name the rebalance day.")
                                .refusal());
        List<Instrument> eligible = checks(day).eligible();
        try (Csv csv = new Csv(out, ',')) {
            csv.row("rebalance_date", "id", "name", "weight");
            eligible.forEach(member -> csv.row(day, member.id(), member.name(), ""));
        }
    }

    private WeightChecks checks(@Nullable LocalDate day) {
        return new WeightChecks(definition, state.market(), "", day);
    }
}
