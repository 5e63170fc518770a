package org.plumbline.data.internal.undo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Shelf;
import org.plumbline.data.store.Snapshot;
import org.plumbline.data.store.internal.Histories;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Statement;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/**
 * Additions and deletions are stored as the whole memberships that follow from them, and cannot be worked out again. An
 * undo must therefore not change the membership that they were applied to.
 */
final class WorkedOutLists {
    private final String list;
    private final Ledger before;
    private final Ledger after;

    /** By day and member, in the order of the entries. */
    private final NavigableMap<Integer, Map<String, List<Statement>>> statements = new TreeMap<>();

    /** By the place of an import in the audit trail, the days on which it carried members over. */
    private final NavigableMap<Integer, SortedSet<Integer>> carriedOn = new TreeMap<>();

    private final Map<Integer, Ledger.Entry> entries = new HashMap<>();

    private WorkedOutLists(Snapshot data, String list, Ledger before, Ledger after) {
        this.list = list;
        this.before = before;
        this.after = after;
        Shelf shelf = data.shelf(Kind.LISTS);
        Histories histories = new Histories(
                after,
                data.imports(),
                shelf,
                data.instruments(),
                new Histories.Scope(Kind.LISTS, key -> key.name().equals(list), (key, day) -> true));
        for (SeriesKey key : shelf.keys())
            if (key.name().equals(list)) histories.of(key).forEach((day, said) -> take(key.field(), day, said));
    }

    /** Refuses an undo that would leave a membership which no standing file bears out. One that a person typed gets a warning. */
    static void requireGrounds(Snapshot data, Ledger before, Ledger after, Consumer<Problem> warn) {
        data.shelf(Kind.LISTS).keysOf(before.ids(entry -> before.stands(entry) != after.stands(entry))).stream()
                .map(SeriesKey::name)
                .distinct()
                .sorted()
                .forEach(list -> new WorkedOutLists(data, list, before, after).requireGrounds(warn));
    }

    private void take(String member, int day, List<Statement> said) {
        statements.computeIfAbsent(day, first -> new HashMap<>()).put(member, said);
        for (Statement statement : said) {
            Ledger.Entry by = statement.by();
            if (statement.row() > 0
                    || statement.value().isNone()
                    || by.number() == 0
                    || by.isUndo()
                    || !by.isMarked()
                    || !after.stands(by)) continue;
            entries.put(by.id(), by);
            carriedOn.computeIfAbsent(by.id(), first -> new TreeSet<>()).add(day);
        }
    }

    private void requireGrounds(Consumer<Problem> warn) {
        for (Ledger.Entry entry : inOrder(0)) {
            Ledger then = new Ledger(
                    before.entries().stream()
                            .filter(earlier -> earlier.id() < entry.id())
                            .toList(),
                    (kind, ids, each) -> {});
            for (int day : daysOf(entry)) {
                Set<String> ground = ground(entry, day, then);
                if (ground.equals(ground(entry, day, after))) continue;
                if (before.stands(entry) && !ground.equals(ground(entry, day, before))) continue;
                if (entry.isTyped()) {
                    warn.accept(Problem.of(
                                    Fault.CONFLICT,
                                    "{entry} was typed as a change to another membership of the list {list}. Its whole membership of {date} holds as it was then.",
                                    entry.label(),
                                    list,
                                    Days.date(day))
                            .advise("If it should not, undo that too, and enter its change again."));
                    break;
                }
                if (!before.stands(entry))
                    throw Problem.of(
                                    Fault.CONFLICT,
                                    "this would bring back {entry}, which changed a membership of the list {list} that no longer holds.",
                                    entry.label(),
                                    list)
                            .advise("Enter its additions and deletions again instead.")
                            .refusal();
                throw restsOnIt(entry, day);
            }
        }
    }

    private Refusal restsOnIt(Ledger.Entry first, int day) {
        List<String> later = new ArrayList<>();
        for (Ledger.Entry entry : inOrder(first.id())) if (daysOf(entry).last() >= day) later.add(0, entry.label());
        return Problem.of(
                        Fault.CONFLICT,
                        "{entry} applied additions or deletions to the list {list} as this import left it, and the result would stay.",
                        first.label(),
                        list)
                .advise(
                        "First undo {entries}. Then undo this one, and enter those changes again.",
                        Words.some(later, 12))
                .refusal();
    }

    private List<Ledger.Entry> inOrder(int from) {
        return entries.values().stream()
                .filter(entry -> entry.id() >= from)
                .sorted(Comparator.comparingInt(Ledger.Entry::id))
                .toList();
    }

    private SortedSet<Integer> daysOf(Ledger.Entry entry) {
        return carriedOn.getOrDefault(entry.id(), new TreeSet<>());
    }

    /** The membership on a day by the entries before this one, less the members that it names itself. */
    private Set<String> ground(Ledger.Entry entry, int day, Ledger ledger) {
        Set<String> members = new HashSet<>();
        for (Map<String, List<Statement>> ofDay :
                statements.headMap(day, true).descendingMap().values()) {
            ofDay.forEach((member, said) -> said.stream()
                    .filter(each -> each.by().id() < entry.id()
                            && !each.by().isUndo()
                            && each.how() != Statement.How.SET_ASIDE
                            && ledger.stands(each.by()))
                    .reduce((earlier, later) -> later)
                    .filter(last -> !last.value().isNone())
                    .ifPresent(last -> members.add(member)));
            if (!members.isEmpty()) break;
        }
        statements.getOrDefault(day, Map.of()).forEach((member, said) -> {
            if (said.stream().anyMatch(each -> each.by().id() == entry.id() && each.row() > 0)) members.remove(member);
        });
        return members;
    }
}
