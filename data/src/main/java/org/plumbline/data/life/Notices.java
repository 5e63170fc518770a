package org.plumbline.data.life;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.data.Restatement;
import org.plumbline.data.life.internal.CorrectionNotices;
import org.plumbline.data.life.internal.IndexNotices;
import org.plumbline.data.life.internal.Notice;
import org.plumbline.data.life.internal.RebalanceNotices;
import org.plumbline.model.Progress;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.formula.Run;

/**
 * The plain text that announces a change of an index to its users.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Notices {
    /** Stands between two notices that are printed together. */
    public static final String SEPARATOR = Notice.SEPARATOR;

    private final Chronicle chronicle;
    private final IndexNotices notices;

    /** What a notice can be about. */
    public enum Subject {
        REBALANCE,
        ADJUSTMENT,
        AMENDMENT,
        RESTATEMENT
    }

    Notices(Chronicle chronicle, IndexNotices notices) {
        this.chronicle = chronicle;
        this.notices = notices;
    }

    /**
     * What is known at a run's last close and still to come, what has become known since the close before, and any
     * restatement that is still to be published. It includes those that have gone out already.
     */
    public List<String> due(Run run, Subject subject, Progress progress) {
        List<Notice> due = switch (subject) {
            case REBALANCE -> notices.rebalances(run);
            case ADJUSTMENT -> notices.adjustments(run, notices.lookback(run));
            case AMENDMENT -> notices.amendments(run.lastDate());
            case RESTATEMENT ->
                Stream.concat(
                                notices.corrections(notices.lookback(run).entry(), run.lastDate()).stream()
                                        .map(made -> made.notice().apply(progress)),
                                pendingRestatement(progress))
                        .toList();
        };
        return due.stream().map(Notice::text).toList();
    }

    /** The last notice that is dated up to a run's last close. */
    public Optional<String> latest(Run run, Subject subject, Progress progress) {
        return switch (subject) {
            case REBALANCE -> run.lastSelection(run.lastDate()).map(last -> of(run, last));
            case ADJUSTMENT ->
                latest(
                        chronicle.milestones(run),
                        Set.of(Milestone.Type.DECISION, Milestone.Type.MEMBER_CHANGE),
                        run,
                        progress);
            case AMENDMENT -> latest(chronicle.milestones(null), Set.of(Milestone.Type.AMENDMENT), run, progress);
            case RESTATEMENT ->
                notices.corrections().stream()
                        .filter(made -> !made.date().isAfter(run.lastDate()))
                        .reduce((earlier, later) -> later)
                        .map(made -> made.notice().apply(progress).text());
        };
    }

    /** The notice of a rebalance: who enters and who leaves, against the last close that the run has before it. */
    public String of(Run run, Adjustment adjustment) {
        return new RebalanceNotices(notices.page()).of(run, adjustment).text();
    }

    /** Says how many published levels change, between which days, and by how much. */
    public static String span(List<Restatement.Change> changes) {
        return CorrectionNotices.span(changes);
    }

    /** A draft for the differences that no close has dealt with yet. */
    private Stream<Notice> pendingRestatement(Progress progress) {
        return Stream.of(chronicle
                        .workspace()
                        .oversight()
                        .restatement(chronicle.state(), chronicle.index(), Map.of(), progress))
                .filter(pending -> !pending.changes().isEmpty())
                .map(pending -> new CorrectionNotices(notices.page()).of(pending, null));
    }

    private static Optional<String> latest(
            List<Milestone> history, Set<Milestone.Type> types, Run run, Progress progress) {
        return history.stream()
                .filter(made -> types.contains(made.type()) && !made.date().isAfter(run.lastDate()))
                .reduce((earlier, later) -> later)
                .map(made -> made.notice().apply(progress));
    }
}
