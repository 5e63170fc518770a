package org.plumbline.model.formula.internal.equity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.selection.Selections;

/**
 * The portfolio and the rules that a day's removals, list changes and events work on before the open.
 *
 * @param terms those in force on the day
 * @param rebalancer knows the weighting in force, and who may replace a leaver
 * @param journal null while nothing is recorded
 */
record OpeningState(
        Context context,
        Terms.Equity terms,
        Histories histories,
        Selections selections,
        Rebalancer rebalancer,
        Portfolio portfolio,
        EquityFormula formula,
        @Nullable EquityJournal journal) {
    boolean isOneShareEach() {
        return rebalancer.weighting().isOneShareEach();
    }

    /** A new position at the previous close. It is among those due if it has events today. */
    Position enter(History history, List<Position> due, int day) {
        Position position = portfolio.open(history, portfolio.day());
        portfolio.add(position);
        if (position.due() <= day) due.add(position);
        return position;
    }
}
