package org.plumbline.data.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Happenings;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.report.internal.ComplianceSheets;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.model.Progress;
import org.plumbline.model.definition.Life;

/** What needs attention in the indices of one report, from the one list of what happened. */
final class Attention {
    private final State state;
    private final State today;
    private final Span span;
    private final Happenings then;
    private final Happenings now;

    Attention(Workspace workspace, State state, Span span, Progress progress) {
        this.state = state;
        this.span = span;
        today = state.isLatest() ? state : workspace.state();
        then = workspace.happenings(state, progress);
        now = state.isLatest() ? then : workspace.happenings(today, progress);
    }

    /** With the most serious first. */
    List<Happening> of(Period period, LevelComparison compared) {
        String id = period.definition().id();
        List<Happening> all = new ArrayList<>(then.in(span, id, period.run()));
        // Only today's data and definition can call for a correction.
        if (!compared.isOfToday()) all.removeIf(made -> made.topic() == Topic.UNSETTLED);
        if (state.isLatest()) return all;
        // A report of an earlier state must not hide what has been done about its days since.
        all.removeIf(made -> made.topic() == Topic.NOT_PUBLISHED);
        now.in(span, id, null).stream()
                .filter(made -> made.topic() == Topic.NOT_PUBLISHED
                        || (made.entry() > state.entry() && span.overlaps(made.from(), made.to())))
                .forEach(all::add);
        all.sort(Comparator.comparing(Happening::topic).thenComparing(Happening::from));
        return all;
    }

    /** The whole life of an index, by its days. */
    List<Happening> history(Period period) {
        return then.history(period.definition().id(), period.run(), KeyChange::words);
    }

    void writeCompliance(Spreadsheet spreadsheet, List<Period> periods, boolean isWhatIf) {
        ComplianceSheets.write(
                spreadsheet,
                state,
                then,
                span,
                periods.stream().map(Period::run).toList(),
                isWhatIf);
    }

    boolean isEverPublished(Period period) {
        return today.published(period.definition().id()).lastDate().isPresent();
    }

    /** What a reader must know of an index's levels, though nothing happened. */
    List<String> caveats(Period period, LevelComparison compared) {
        List<String> caveats = new ArrayList<>();
        if (!isEverPublished(period))
            caveats.add("The index has never been published: all its levels are only calculated.");
        else if (!compared.isOfToday())
            caveats.add(
                    "These levels rest on a what-if or on earlier data, so the report does not say whether a published level is to be corrected.");
        Life life = period.definition().life();
        if (life.isBackTested(period.from())) caveats.add("Levels before " + life.launch() + " are back-tested.");
        // The close before the period counts, since the period's return is measured from it.
        List<LevelDifference> standing = compared.between(period.run().date(period.base()), period.to()).stream()
                .filter(LevelDifference::stands)
                .toList();
        if (!standing.isEmpty()) caveats.add(LevelComparison.summary(standing) + " What was published stands.");
        return caveats;
    }
}
