package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Days;
import org.plumbline.model.control.DayChecks;
import org.plumbline.model.market.Series;

/** The last close sets the day to be closed, so one with a mistyped date leaves every index without its closes. */
final class StrayClose {
    private static final int MOST_STRAYS = 3;

    private StrayClose() {}

    /** Names the closes that set the day, if they are few and no index has any. */
    static Optional<String> note(State state, LocalDate date, Collection<Standing> standings) {
        int day = Days.of(date);
        List<DayChecks> checks = standings.stream()
                .map(Standing::checks)
                .filter(Objects::nonNull)
                .filter(made -> made.closesDue() > 0)
                .toList();
        if (day != state.data().lastClose()
                || checks.isEmpty()
                || checks.stream().anyMatch(made -> made.closesReceived() > 0)) return Optional.empty();
        List<String> closes = new ArrayList<>();
        for (String id : state.data().shelf(Kind.PRICES).names()) {
            Series series = state.data().closes(id);
            if (series.lastDay() == day) closes.add(id + " (" + series.source(series.size() - 1) + ")");
        }
        return closes.size() > MOST_STRAYS
                ? Optional.empty()
                : Optional.of(date + " is the last day with any close, but only " + String.join(" and ", closes)
                        + (closes.size() == 1 ? " has" : " have")
                        + " one. If that date is wrong, withdraw the close or undo its import.");
    }
}
