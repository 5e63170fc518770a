package org.plumbline.data.internal.events;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.internal.importing.TypedEdit;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Source;

/**
 * One instrument that a person adds to a list, or takes out of it, from a date. A list's rows of one date are its whole
 * membership, so the entry states the whole membership of that date, and of each later date that would undo the change.
 *
 * @param untilNext whether it leaves the list's later dates alone, so that the change ends on the next one
 */
public record MemberEdit(String list, String instrument, boolean joins, LocalDate from, boolean untilNext) {
    public MemberEdit {
        list = list.strip().toUpperCase(Locale.ROOT);
    }

    /** Refuses a change that is none, or that the list cannot take. */
    public ImportPlan plan(Importer importer) {
        return importer.edit(data -> {
            List<TypedEdit.Listed> memberships = memberships(data);
            String summary = (joins ? "Added " + id(data) + " to" : "Removed " + id(data) + " from") + " the list "
                    + list
                    + " from " + from
                    + (memberships.size() == 1 ? "" : ", and on " + Words.count(memberships.size() - 1, "later date"));
            return new TypedEdit(summary, Kind.LISTS, Map.of(), List.of(), memberships);
        });
    }

    /** The change as the list would have it once it is stored. */
    public ListChange change(Snapshot data) {
        return new ListChange(list, Days.of(from), id(data), joins, Source.BUILT_IN);
    }

    /** What becomes of the list, on the date and on its later ones. */
    public List<Phrase> consequences(Snapshot data) {
        List<TypedEdit.Listed> changed = memberships(data);
        Term member = Term.instrument(id(data));
        List<Phrase> said = new ArrayList<>();
        said.add(Phrase.of(
                "from {date} the list has {members}.",
                from,
                Measure.count(changed.get(0).ids().size(), "member")));
        if (changed.size() > 1)
            said.add(Phrase.of(
                    "its later memberships are changed too: {dates}.",
                    Words.some(
                            changed.stream()
                                    .skip(1)
                                    .map(later -> Days.text(later.day()))
                                    .toList(),
                            6)));
        Membership next = Optional.ofNullable(data.memberships(list)
                        .higherEntry(changed.get(changed.size() - 1).day()))
                .map(Map.Entry::getValue)
                .orElse(null);
        if (next != null && agrees(next, id(data)))
            said.add(Phrase.of(
                    "the list makes this change itself on {date}, and stays as it is from then on.",
                    Days.date(next.day())));
        else if (next != null)
            said.add(Phrase.of(
                    "on {date} {member} {does} again, by the list's next membership.",
                    Days.date(next.day()),
                    member,
                    joins ? "leaves" : "joins"));
        said.add(Phrase.of("a membership that is imported later holds as its file has it."));
        return said;
    }

    private String id(Snapshot data) {
        return data.instruments().idOf(instrument, Days.of(from));
    }

    /** That of the date, and the later ones up to the first that has the change already. */
    private List<TypedEdit.Listed> memberships(Snapshot data) {
        String id = id(data);
        List<TypedEdit.Listed> changed = new ArrayList<>(List.of(changed(inForce(data, id), Days.of(from), id)));
        for (Membership later :
                data.memberships(list).tailMap(Days.of(from), false).values()) {
            if (untilNext || agrees(later, id)) break;
            changed.add(changed(later, later.day(), id));
        }
        return changed;
    }

    private Membership inForce(Snapshot data, String id) {
        NavigableMap<Integer, Membership> all = data.memberships(list);
        if (all.isEmpty())
            throw Problem.of(
                            Fault.NOT_FOUND,
                            "there is no list {list}.{hint}",
                            list,
                            Words.suggestion(list, data.shelf(Kind.LISTS).names()))
                    .advise("A new list begins with a file of its members.")
                    .refusal();
        Membership current = data.list(list, Days.of(from))
                .orElseThrow(() -> Problem.of(
                                Fault.INVALID,
                                "the list {list} begins on {first}, after {date}.",
                                list,
                                Days.date(all.firstKey()),
                                from)
                        .advise("Choose a later date.")
                        .refusal());
        if (agrees(current, id))
            throw Problem.of(
                            Fault.NO_CHANGE,
                            "{member} is {state} the list {list} on {date}.",
                            Term.instrument(id),
                            joins ? "already on" : "not on",
                            list,
                            from)
                    .advise("Check the instrument and the date.")
                    .refusal();
        if (joins) data.instruments().require(id, "to join the list " + list);
        return current;
    }

    private boolean agrees(Membership membership, String id) {
        return membership.ids().contains(id) == joins;
    }

    private TypedEdit.Listed changed(Membership membership, int day, String id) {
        List<String> ids = new ArrayList<>(membership.ids());
        if (joins) ids.add(id);
        else ids.remove(id);
        // A date without rows would count as no change.
        if (ids.isEmpty())
            throw Problem.of(Fault.INVALID, "the list {list} would be empty on {date}.", list, Days.date(day))
                    .advise("Add another member first.")
                    .refusal();
        return new TypedEdit.Listed(list, day, List.copyOf(ids));
    }
}
