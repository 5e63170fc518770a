package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Membership;

/** Makes the components those of a list before the open, at the previous close's prices, so that the level stays. */
final class ListFollower {
    /** More calendar days than any run of holidays lasts. */
    private static final int DAYS_OF_HOLIDAYS = 30;

    /** By list and date, the members that had no close until shortly before that date, and so may join later. */
    private final Map<Map.Entry<String, Integer>, List<History>> late = new ConcurrentHashMap<>();

    /** Returns whether anything changed. It also updates {@code due}, the positions that have events today. */
    boolean follow(OpeningState state, List<Position> due, int day) {
        String name = state.terms().selection().list();
        Portfolio portfolio = state.portfolio();
        Membership list = state.context().market().data().list(name, day).orElse(null);
        if (list == null) return false;
        boolean isNew = list.day() > portfolio.day();
        List<History> wanted = isNew ? members(state, name, list) : firstTraded(state, name, list);
        if (!isNew && wanted.isEmpty()) return false;
        Set<String> held = portfolio.positions().stream().map(Position::id).collect(Collectors.toSet());
        Set<String> listed = wanted.stream()
                .filter(history -> !state.histories().isRemoved(history, day))
                .map(History::id)
                .collect(Collectors.toSet());
        List<Position> leavers = isNew
                ? portfolio.positions().stream()
                        .filter(position -> !listed.contains(position.id()))
                        .toList()
                : List.of();
        double freed = leavers.stream().mapToDouble(Position::value).sum();
        Weighting weighting = state.rebalancer().weighting();
        boolean ownShares = state.terms().divisor() && (weighting.isOneShareEach() || weighting.isPlainFloat());
        List<History> entering = !ownShares && freed == 0
                ? List.of()
                : wanted.stream()
                        .filter(history -> listed.contains(history.id())
                                && !held.contains(history.id())
                                && history.hasPrice(portfolio.day()))
                        .toList();
        if (leavers.isEmpty() && entering.isEmpty()) return false;

        double before = portfolio.value();
        due.removeAll(leavers);
        leavers.forEach(portfolio::remove);
        List<Position> entrants =
                entering.stream().map(history -> state.enter(history, due, day)).toList();
        for (Position entrant : entrants)
            entrant.setShares(state.formula()
                    .roundShares(
                            ownShares
                                    ? ownShares(state, entrant, name)
                                    : freed / entrants.size() / (entrant.price() * entrant.fx.value)));
        double after = portfolio.value();
        if (!(after > 0))
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "list {list} of {date} leaves no component with a price.",
                            name,
                            Days.date(list.day()))
                    .advise("Correct the list, or import its members' closes.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        state.rebalancer().membersChanged(portfolio, day, leavers, entrants);
        EquityJournal journal = state.journal();
        boolean rescales = ownShares || entrants.isEmpty();
        if (journal != null) journal.members.beforeRescaling();
        if (rescales) state.formula().afterRemoval(portfolio, before, after);
        if (journal != null)
            journal.members.followed(
                    name,
                    list,
                    leavers,
                    entrants,
                    ownShares ? OptionalDouble.empty() : OptionalDouble.of(freed),
                    rescales ? new Rescaling(before, after) : null);
        return true;
    }

    private static double ownShares(OpeningState state, Position entrant, String list) {
        int day = state.portfolio().day();
        double shares = state.isOneShareEach() ? 1 : state.selections().floatShares(entrant.history, day);
        if (!(shares >= 0))
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "{instrument} joins list {list}, and has no float_shares figure on or before {date}.",
                            Term.instrument(entrant.id()),
                            list,
                            Days.date(day))
                    .at(place -> place.subject(entrant.id()))
                    .advise("Import a fundamentals file with it.")
                    .offer(Remedy.Action.IMPORT)
                    .refusal();
        return shares;
    }

    private static List<History> members(OpeningState state, String name, Membership list) {
        List<History> members = new ArrayList<>();
        for (String id : list.ids()) {
            History history = state.histories().find(id);
            if (history != null) members.add(history);
            else
                state.context()
                        .warnings()
                        .warn(
                                "unknown " + id,
                                list.day(),
                                () -> Problem.of(
                                                Fault.PASSED_OVER,
                                                "{instrument} is on list {list} but in no instruments file, so it cannot be selected.",
                                                Term.instrument(id),
                                                name)
                                        .offer(Remedy.Action.IMPORT));
        }
        return members;
    }

    /** The list's members whose first close is the one that today opens from. */
    private List<History> firstTraded(OpeningState state, String name, Membership list) {
        int previous = state.portfolio().day();
        return late
                .computeIfAbsent(
                        Map.entry(name, list.day()),
                        key -> members(state, name, list).stream()
                                .filter(history -> !history.hasPrice(
                                        Math.max(list.day(), state.context().start()) - DAYS_OF_HOLIDAYS))
                                .toList())
                .stream()
                .filter(history -> history.hasPrice(previous)
                        && state.context().businessDayAfter(history.closes().day(0) - 1) == previous)
                .toList();
    }
}
