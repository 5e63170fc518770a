package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    /** No run of days without a level is longer. */
    private static final int DAYS_OF_HOLIDAYS = 30;

    /** The members of each membership that had no close until shortly before its day. */
    private final Map<Map.Entry<String, Integer>, List<History>> late = new ConcurrentHashMap<>();

    /** Takes the positions that have something due, and keeps them up to date. Returns whether anything changed. */
    boolean follow(Books books, List<Position> due, int day) {
        String name = books.terms().selection().list();
        Portfolio portfolio = books.portfolio();
        Membership list = books.context().market().data().list(name, day).orElse(null);
        if (list == null) return false;
        boolean isNew = list.day() > portfolio.day();
        List<History> wanted = isNew ? members(books, name, list) : firstTraded(books, name, list);
        if (!isNew && wanted.isEmpty()) return false;
        Set<String> held = portfolio.positions().stream().map(Position::id).collect(Collectors.toSet());
        Set<String> listed = wanted.stream()
                .filter(history -> !books.histories().isRemoved(history, day))
                .map(History::id)
                .collect(Collectors.toSet());
        List<Position> leavers = isNew
                ? portfolio.positions().stream()
                        .filter(position -> !listed.contains(position.id()))
                        .toList()
                : List.of();
        double freed = leavers.stream().mapToDouble(Position::value).sum();
        Weighting weighting = books.rebalancer().weighting();
        boolean ownShares = books.terms().divisor() && (weighting.isOneShareEach() || weighting.isPlainFloat());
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
                entering.stream().map(history -> books.enter(history, due, day)).toList();
        for (Position entrant : entrants)
            entrant.setShares(books.formula()
                    .roundShares(
                            ownShares
                                    ? ownShares(books, entrant, name)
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
        EquityJournal journal = books.journal();
        boolean rescales = ownShares || entrants.isEmpty();
        if (journal != null) journal.leaving();
        if (rescales) books.formula().afterRemoval(portfolio, before, after);
        if (journal != null)
            journal.followed(
                    name,
                    list,
                    leavers,
                    entrants,
                    ownShares ? Double.NaN : freed,
                    rescales ? before : Double.NaN,
                    after);
        return true;
    }

    private static double ownShares(Books books, Position entrant, String list) {
        int day = books.portfolio().day();
        double shares = books.isOneShareEach() ? 1 : books.selections().floatShares(entrant.history, day);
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

    private static List<History> members(Books books, String name, Membership list) {
        List<History> members = new ArrayList<>();
        for (String id : list.ids()) {
            History history = books.histories().find(id);
            if (history != null) members.add(history);
            else
                books.context()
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

    /** Those whose first close is the one that today opens from. */
    private List<History> firstTraded(Books books, String name, Membership list) {
        int previous = books.portfolio().day();
        return late
                .computeIfAbsent(
                        Map.entry(name, list.day()),
                        key -> members(books, name, list).stream()
                                .filter(history -> !history.hasPrice(
                                        Math.max(list.day(), books.context().start()) - DAYS_OF_HOLIDAYS))
                                .toList())
                .stream()
                .filter(history -> history.hasPrice(previous)
                        && books.context().businessDayAfter(history.closes().day(0) - 1) == previous)
                .toList();
    }
}
