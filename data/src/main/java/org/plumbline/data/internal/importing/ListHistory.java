package org.plumbline.data.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.MemberRow;
import org.plumbline.data.facts.internal.MemberRow.Says;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Membership;

/** Turns one list's spans, additions and deletions into the whole memberships that the store keeps. */
final class ListHistory {
    private final PendingImport plan;
    private final Batch batch;
    private final String list;
    private final Spellings spellings;
    private final Instruments instruments;

    /** The memberships of the store, overlaid by those of the import. Each holds its members by id. */
    private final NavigableMap<Integer, Map<String, Member>> memberships = new TreeMap<>();

    /** The days whose memberships the import states. */
    private final Set<Integer> stated = new TreeSet<>();

    /** {@code row} is 0 for a member that no row names, since it was carried over from the membership before. */
    private record Member(String written, int file, int row) {}

    private ListHistory(PendingImport plan, Batch batch, String list, Spellings spellings, Instruments instruments) {
        this.plan = plan;
        this.batch = batch;
        this.list = list;
        this.spellings = spellings;
        this.instruments = instruments;
    }

    /** Adds to the batch the memberships that follow from its member rows. */
    static void complete(PendingImport plan, Batch batch, Spellings spellings, Instruments instruments) {
        batch.memberRows().stream()
                .collect(Collectors.groupingBy(MemberRow::list, TreeMap::new, Collectors.toList()))
                .forEach((list, rows) -> new ListHistory(plan, batch, list, spellings, instruments).complete(rows));
    }

    /** A membership that was worked out from an earlier one does not follow when that is corrected or undone. */
    static void warnOfLaterChanges(PendingImport plan, Set<String> exceptLists) {
        Map<String, Integer> lastDays = new TreeMap<>();
        plan.changes.forEach((key, facts) -> {
            if (key.kind() == Kind.LISTS && !exceptLists.contains(key.name()))
                for (int at = 0; at < facts.size(); at++) lastDays.merge(key.name(), facts.day(at), Math::max);
        });
        lastDays.forEach((list, day) -> {
            Map.Entry<Integer, Membership> next = plan.before.memberships(list).higherEntry(day);
            if (next != null
                    && IntStream.range(0, next.getValue().ids().size())
                            .anyMatch(at -> next.getValue().sources().apply(at).row() == 0))
                plan.warn(
                        Problem.of(
                                        Fault.CONFLICT,
                                        "the list {list} of {later} was worked out from the membership before it, which this changes. It stays as it is.",
                                        list,
                                        Days.date(next.getKey()))
                                .advise(
                                        "If it should follow, undo the additions and deletions of that date, and enter them again."));
        });
    }

    private void complete(List<MemberRow> rows) {
        int file = rows.get(0).file();
        plan.before.knowing(instruments).memberships(list).forEach((day, stored) -> {
            Map<String, Member> members = new HashMap<>();
            for (int at = 0; at < stored.ids().size(); at++)
                members.put(
                        stored.ids().get(at),
                        new Member(
                                stored.ids().get(at),
                                file,
                                stored.sources().apply(at).row()));
            memberships.put(day, members);
        });
        takeWholeLists();
        rows.stream()
                .filter(row -> row.says() == Says.STAYS)
                .forEach(row -> state(row.day()).put(id(row), member(row)));
        List<MemberRow> spans =
                rows.stream().filter(row -> row.says() == Says.SPAN).toList();
        if (!spans.isEmpty()) applySpans(spans);
        NavigableMap<Integer, List<MemberRow>> changes = rows.stream()
                .filter(row -> row.says() == Says.JOINS || row.says() == Says.LEAVES)
                .collect(Collectors.groupingBy(MemberRow::day, TreeMap::new, Collectors.toList()));
        warnOfUnnamedLeavers(rows);
        if (!changes.isEmpty()) applyChanges(changes);
        for (int day : stated)
            memberships
                    .getOrDefault(day, Map.of())
                    .values()
                    .forEach(member -> batch.facts(Kind.LISTS, list, member.written())
                            .add(day, 1, null, Facts.place(member.file(), member.row())));
    }

    /** The import's own whole memberships of this list leave the batch, and return to it with the changes made. */
    private void takeWholeLists() {
        batch.series().entrySet().removeIf(series -> {
            SeriesKey key = series.getKey();
            if (key.kind() != Kind.LISTS || !key.name().equals(list)) return false;
            Facts facts = series.getValue();
            for (int at = 0; at < facts.size(); at++)
                state(facts.day(at))
                        .put(id(key.field(), facts.day(at)), new Member(key.field(), facts.file(at), facts.row(at)));
            return true;
        });
    }

    /** The import's membership of a day, which takes the place of the stored one. */
    private Map<String, Member> state(int day) {
        if (stated.add(day)) memberships.remove(day);
        return memberships.computeIfAbsent(day, first -> new HashMap<>());
    }

    /** Spans are the list's whole history from their first day to their last, so stored dates in between are stated anew. */
    private void applySpans(List<MemberRow> spans) {
        NavigableMap<Integer, MemberRow> turns = new TreeMap<>();
        spans.forEach(span -> turns.put(span.day(), span));
        spans.stream().filter(span -> span.until() != MemberRow.OPEN).forEach(span -> turns.put(span.until(), span));
        NavigableSet<Integer> days = new TreeSet<>(turns.keySet());
        days.addAll(memberships.subMap(turns.firstKey(), turns.lastKey()).keySet());
        for (MemberRow span : spans) {
            String id = id(span);
            Member member = member(span);
            days.subSet(span.day(), span.until()).forEach(day -> state(day).put(id, member));
        }
        days.stream()
                .filter(day -> !stated.contains(day))
                .findFirst()
                .ifPresent(day -> plan.refuse(empty(turns.floorEntry(day).getValue(), day)
                        .advise("Leave the end blank for those that are still members.")));
        Map.Entry<Integer, Map<String, Member>> later = memberships.higherEntry(days.last());
        if (later != null
                && !later.getValue()
                        .keySet()
                        .equals(memberships.getOrDefault(days.last(), Map.of()).keySet()))
            plan.warn(Problem.of(
                            Fault.CONFLICT,
                            "its last change is on {last}. The list {list} has other members from {later}, and those stay.",
                            Days.date(days.last()),
                            list,
                            Days.date(later.getKey()))
                    .at(place(spans.get(0)).row(0))
                    .advise("If they should not, undo the import that brought them."));
    }

    /** A change holds through later memberships that were themselves worked out from changes, and ends at a whole list. */
    private void applyChanges(NavigableMap<Integer, List<MemberRow>> changes) {
        MemberRow first = changes.firstEntry().getValue().get(0);
        if (memberships.floorKey(first.day()) == null) {
            plan.refuse(
                    Problem.of(
                                    Fault.NOT_FOUND,
                                    "these are additions and deletions, and the list {list} has no members by {date} to apply them to.",
                                    list,
                                    Days.date(first.day()))
                            .at(place(first))
                            .advise(
                                    "Import its whole membership of that date or an earlier one first, with the columns date, list and id."));
            return;
        }
        NavigableSet<Integer> days = new TreeSet<>(changes.keySet());
        days.addAll(memberships.tailMap(first.day()).keySet());
        Map<String, MemberRow> carried = new TreeMap<>();
        for (int day : days) {
            boolean isOwn = stated.contains(day);
            Map<String, Member> members =
                    memberships.getOrDefault(day, memberships.floorEntry(day).getValue());
            List<MemberRow> due = new ArrayList<>();
            if (memberships.containsKey(day)) due.addAll(stillDue(carried, day, members));
            List<MemberRow> own = changes.getOrDefault(day, List.of());
            if (due.isEmpty() && own.isEmpty()) continue;
            MemberRow cited = own.isEmpty() ? due.get(0) : own.get(0);
            Map<String, Member> changed = new HashMap<>();
            members.forEach((id, member) -> changed.put(id, isOwn ? member : new Member(id, cited.file(), 0)));
            due.forEach(row -> apply(row, new Member(id(row), row.file(), 0), changed));
            refuseContradictions(own);
            if (!isOwn && memberships.containsKey(day)) warnIfItMayReplace(own, members);
            for (MemberRow row : own) {
                boolean isNew = !agrees(row, changed);
                if (isNew) carried.put(id(row), row);
                else if (!isOwn) warnIfIdle(row);
                apply(row, member(row), changed);
            }
            if (changed.isEmpty())
                plan.refuse(empty(cited, day).advise("Add another member on that date or before it."));
            memberships.put(day, changed);
            stated.add(day);
        }
        plan.note(Problem.of(
                        Fault.ASSUMED,
                        "its rows were read as additions and deletions. From {date} the list {list} has {members}.",
                        Days.date(changes.lastKey()),
                        list,
                        Measure.count(
                                memberships
                                        .floorEntry(changes.lastKey())
                                        .getValue()
                                        .size(),
                                "member"))
                .at(place(first).row(0)));
    }

    /** Of the changes made on earlier days, those that a later membership lacks and should have. */
    private List<MemberRow> stillDue(Map<String, MemberRow> carried, int day, Map<String, Member> members) {
        boolean isWhole = members.values().stream().allMatch(member -> member.row() > 0);
        carried.values().removeIf(row -> agrees(row, members));
        carried.values().removeIf(row -> {
            Member named = members.get(id(row));
            boolean ends = isWhole || (named != null && named.row() > 0);
            Problem problem = ends
                    ? Problem.of(
                            Fault.CONFLICT,
                            "{member} {does} again on {date}, since the list {list} of that date says so.",
                            Term.instrument(id(row)),
                            row.says() == Says.JOINS ? "leaves" : "joins",
                            Days.date(day),
                            list)
                    : Problem.of(
                                    Fault.ASSUMED,
                                    "this change of {member} was carried into the later memberships of the list {list}, which were worked out without it.",
                                    Term.instrument(id(row)),
                                    list)
                            .advise("If a later file takes it back, import that again.");
            if (!plan.warnings().contains(problem.at(place(row)))) plan.warn(problem.at(place(row)));
            return ends;
        });
        return List.copyOf(carried.values());
    }

    /** A file that repeats some of a day's stored changes, and lacks others, may be meant to replace them. */
    private void warnIfItMayReplace(List<MemberRow> own, Map<String, Member> stored) {
        Map.Entry<Integer, Map<String, Member>> before =
                own.isEmpty() ? null : memberships.lowerEntry(own.get(0).day());
        if (before == null || own.stream().noneMatch(row -> agrees(row, stored) && !agrees(row, before.getValue())))
            return;
        Set<String> others = new TreeSet<>(stored.keySet());
        others.addAll(before.getValue().keySet());
        others.removeIf(id -> stored.containsKey(id) && before.getValue().containsKey(id));
        own.forEach(row -> others.remove(id(row)));
        if (!others.isEmpty())
            plan.warn(Problem.of(
                            Fault.CONFLICT,
                            "it repeats some of the stored changes of the list {list} on {date}, but not those of {members}, which stay.",
                            list,
                            Days.date(own.get(0).day()),
                            Words.some(List.copyOf(others), 6))
                    .at(place(own.get(0)).row(0))
                    .advise("If it replaces an earlier file, undo that import first."));
    }

    /** A file that marks who stays and who leaves is taken as whole. It may not be, if it is silent on a member. */
    private void warnOfUnnamedLeavers(List<MemberRow> rows) {
        Map<Integer, List<MemberRow>> byDay =
                rows.stream().collect(Collectors.groupingBy(MemberRow::day, TreeMap::new, Collectors.toList()));
        for (Map.Entry<Integer, List<MemberRow>> day : byDay.entrySet()) {
            Map.Entry<Integer, Map<String, Member>> before = memberships.lowerEntry(day.getKey());
            if (before == null || day.getValue().stream().noneMatch(row -> row.says() == Says.STAYS)) continue;
            Set<String> unnamed = new TreeSet<>(before.getValue().keySet());
            day.getValue().forEach(row -> unnamed.remove(id(row)));
            if (unnamed.isEmpty()) continue;
            plan.warn(Problem.of(
                            Fault.ASSUMED,
                            "it was read as the whole list {list} of {date}, which therefore loses {members} too.",
                            list,
                            Days.date(day.getKey()),
                            Words.some(List.copyOf(unnamed), 6))
                    .at(place(day.getValue().get(0)).row(0))
                    .advise("If it holds only changes, mark each row Add or Delete."));
            return;
        }
    }

    /** A file that is sent again finds its changes made, and so they are judged by the day before. A mistyped id is idle on both. */
    private void warnIfIdle(MemberRow row) {
        Map.Entry<Integer, Map<String, Member>> before = memberships.lowerEntry(row.day());
        if (before == null ? row.says() == Says.LEAVES : agrees(row, before.getValue()))
            plan.warn(Problem.of(
                            Fault.NO_CHANGE,
                            "{member} is {state} the list {list} before {date}, so this row changes nothing.",
                            Term.instrument(id(row)),
                            row.says() == Says.JOINS ? "already on" : "not on",
                            list,
                            Days.date(row.day()))
                    .at(place(row))
                    .advise("Check its id, and that no earlier file of changes is missing."));
    }

    private void refuseContradictions(List<MemberRow> ofOneDay) {
        Map<String, MemberRow> seen = new HashMap<>();
        for (MemberRow row : ofOneDay) {
            MemberRow other = seen.putIfAbsent(id(row), row);
            if (other != null && other.says() != row.says())
                plan.refuse(Problem.of(
                                Fault.CONFLICT,
                                "{member} is both added and deleted on {date}, here and in {other}.",
                                Term.instrument(id(row)),
                                Days.date(row.day()),
                                place(other).toString())
                        .at(place(row))
                        .advise("Keep one, or neither if it stays a member."));
        }
    }

    private void apply(MemberRow row, Member member, Map<String, Member> members) {
        if (row.says() == Says.JOINS) members.put(id(row), member);
        else members.remove(id(row));
    }

    private boolean agrees(MemberRow row, Map<String, Member> members) {
        return members.containsKey(id(row)) == (row.says() == Says.JOINS);
    }

    /** The store keeps a membership as its rows, so one without any would count as no change. */
    private Problem empty(MemberRow cause, int day) {
        return Problem.of(Fault.INVALID, "the list {list} would be empty on {date}.", list, Days.date(day))
                .at(place(cause));
    }

    private Member member(MemberRow row) {
        return new Member(instruments.hasPassedOn(row.id()) ? id(row) : row.id(), row.file(), row.row());
    }

    private String id(MemberRow row) {
        return id(row.id(), row.day());
    }

    private String id(String written, int day) {
        return instruments.hasPassedOn(written)
                ? instruments.idOf(written, day)
                : spellings
                        .of(new SeriesKey(Kind.LISTS, list, written), instruments)
                        .field();
    }

    private Place place(MemberRow row) {
        return Place.inFile(plan.files.get(row.file()).name()).row(row.row());
    }
}
