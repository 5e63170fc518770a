package org.plumbline.data;

import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.internal.weights.IndexInReview;
import org.plumbline.data.store.Submission;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instrument;

/**
 * What a reviewer plans with: where each rebalance stands, and the blank file to send out for one.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class WeightPlanner {
    private final Archive archive;
    private final State state;
    private final Definition definition;

    /** Unless a file is approved, the index falls back. A withdrawn approval counts as no file. */
    public enum Status {
        APPROVED,
        REJECTED,
        PENDING,
        DEFAULT_WEIGHTS
    }

    /** A rebalance, with the submission that decides its status if there is one. */
    public record Standing(
            LocalDate selectionDay, LocalDate rebalanceDay, Status status, Optional<Submission> submission) {}

    WeightPlanner(Archive archive, String index) {
        this.archive = archive;
        this.state = archive.state();
        this.definition = state.definition(index, Map.of());
    }

    /** With withdrawals, fallbacks and what is published. It is no part of the API. */
    public Agenda agenda() {
        return Agenda.of(archive, state, definition.id());
    }

    /** Oldest first. A rebalance is pending until the closes reach it; without any closes, until its day. */
    public List<Standing> standings() {
        return agenda().items().stream()
                .filter(item -> item.status() != Agenda.Status.UNUSED)
                .map(WeightPlanner::standing)
                .toList();
    }

    /**
     * A row for each instrument that may be given a weight. With no day, it is for the first rebalance that the closes have not reached
     * and no file is approved for, or for a start that needs a file.
     */
    public void writeTemplate(@Nullable LocalDate rebalanceDay, Writer out) {
        LocalDate day = rebalanceDay != null
                ? rebalanceDay
                : agenda().items().stream()
                        .filter(item -> item.isScheduled()
                                && item.status() != Agenda.Status.APPROVED
                                && (!item.isReached() || item.fallback().isEmpty()))
                        .map(Agenda.Item::rebalanceDay)
                        .findFirst()
                        .orElseThrow(() -> Problem.of(
                                        Fault.NOT_GIVEN, "no rebalance of {index} is pending.", definition.id())
                                .advise("Name the rebalance day.")
                                .refusal());
        List<Instrument> allowed = new IndexInReview(state, definition.id(), day, Map.of()).allowed(day);
        try (Csv csv = new Csv(out, ',')) {
            csv.row("rebalance_date", "id", "name", "weight");
            allowed.forEach(member -> csv.row(day, member.id(), member.name(), ""));
        }
    }

    private static Standing standing(Agenda.Item item) {
        Status status = switch (item.status()) {
            case APPROVED -> Status.APPROVED;
            case REJECTED -> Status.REJECTED;
            case WITHDRAWN, UNUSED, PENDING, FALLBACK -> item.isReached() ? Status.DEFAULT_WEIGHTS : Status.PENDING;
        };
        return new Standing(
                item.selectionDay(),
                item.rebalanceDay(),
                status,
                item.submission().filter(file -> item.withdrawal().isEmpty()));
    }
}
