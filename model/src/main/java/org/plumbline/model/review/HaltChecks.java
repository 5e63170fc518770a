package org.plumbline.model.review;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.History;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.internal.Halts;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/** Finds long halts of instruments that an index in use may hold, and that no one has removed. */
final class HaltChecks {
    private HaltChecks() {}

    /** Each finding is dated on the session that makes the halt a long one. */
    static List<Doubt> run(MarketData data, List<History> histories, List<Definition> inUse, List<Decision> decisions) {
        List<Doubt> findings = new ArrayList<>();
        for (History history : inUse.isEmpty() ? List.<History>of() : histories) {
            Series closes = history.closes();
            for (int at = 0; at < closes.size(); at++) {
                int closedOn = closes.day(at);
                int next = at + 1 < closes.size() ? closes.day(at + 1) : data.lastClose() + 1;
                if (next - closedOn <= Halts.SESSIONS) continue;
                int day = history.sessionAfter(closedOn, Halts.SESSIONS);
                boolean removed = history.removalDay() <= day
                        || decisions.stream()
                                .anyMatch(made -> made.type() == Decision.Type.REMOVAL
                                        && made.day() > closedOn
                                        && made.day() <= day
                                        && data.instruments()
                                                .idOf(made.id(), made.day())
                                                .equals(history.id()));
                if (day < next
                        && !removed
                        && inUse.stream().anyMatch(index -> mayHold(data, index, history.id(), closedOn, day)))
                    findings.add(Doubt.warning(
                            day,
                            history.id(),
                            closes.source(at),
                            Halts.since(Anomaly.HALT, closedOn).after("Halted: ")));
            }
        }
        return findings;
    }

    private static boolean mayHold(MarketData data, Definition index, String id, int closedOn, int day) {
        SelectionRules selection = index.terms().findSelection().orElse(null);
        if (selection == null || Days.of(index.start()) > day) return false;
        if (!selection.list().isEmpty())
            return data.list(selection.list(), closedOn)
                    .filter(list -> list.ids().contains(id))
                    .isPresent();
        List<Weighting.Component> named = index.weighting().orElseThrow().components();
        return named.isEmpty()
                || named.stream()
                        .anyMatch(component ->
                                data.instruments().idOf(component.id()).equals(id));
    }
}
