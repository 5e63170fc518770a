package org.plumbline.data.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.State;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Rulings;

/** Warns of a change that its index's users would hear of too late. */
public final class ShortNotice {
    private static final int TRADING_DAYS = 2;

    private ShortNotice() {}

    /** Empty if there is notice enough. */
    public static Optional<Problem> warning(State state, String index, String what, LocalDate from, LocalDate today) {
        BusinessDays days =
                new Timetable(state.catalog().definition(index), state.data().calendars(), Rulings.NONE).days();
        LocalDate earliest = days.plusTradingDays(today, TRADING_DAYS);
        return from.isBefore(earliest)
                ? Optional.of(Problem.of(
                                Fault.ASSUMED,
                                "{what} counts from {from}, which leaves the users of {index} less than two trading days' notice.",
                                what,
                                from,
                                index)
                        .at(Place.ofIndex(index))
                        .advise("From {earliest} on they would have it.", earliest))
                : Optional.empty();
    }

    /** For the first few decisions of an import that need notice. */
    public static List<Problem> ofDecisions(State state, Map<SeriesKey, Facts> changes, LocalDate today) {
        List<Problem> warnings = new ArrayList<>();
        changes.forEach((key, facts) -> {
            if (key.kind() != Kind.DECISIONS || !state.catalog().ids().contains(key.name()) || facts.isWithdrawal(0))
                return;
            String[] subject = SeriesKey.split(key.field(), 2);
            if (Words.constant(Decision.Type.class, subject[0]).orElseThrow().needsNotice())
                warning(
                                state,
                                key.name(),
                                "the " + subject[0] + " decision for " + subject[1],
                                Days.date(facts.day(0)),
                                today)
                        .ifPresent(warnings::add);
        });
        return warnings.size() <= 3
                ? warnings
                : List.of(
                        warnings.get(0),
                        Problem.of(Fault.ASSUMED, "and so do {count} more decisions.", warnings.size() - 1));
    }
}
