package org.plumbline.data.store.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.AuditEntry;

/** The entries that said something of market data, and which of them stand. An undo that is itself undone counts for nothing. */
public final class Ledger {
    /** The audit trail's actions. A repeat is a file that had nothing new, and it has no import number. */
    public static final String IMPORT = "import";

    public static final String REPEAT = "repeat";
    public static final String UNDO = "undo";
    public static final String CORRECTION = "correction";
    public static final String DECISION = "decision";

    private final NavigableMap<Integer, Entry> entries = new TreeMap<>();
    private final Map<Integer, Entry> imports = new HashMap<>();
    private final Map<Integer, Entry> undoneBy = new HashMap<>();
    private final Set<Integer> aboutToBeUndone;
    private final Marks marks;

    /**
     * An import, or a file that only repeated what was in force.
     *
     * @param number the import's, or 0 for a repeat
     * @param undoes the audit entries that it takes back
     * @param isMarked false if version 1.0 or 1.1 stored it, which kept only what an import changed
     */
    public record Entry(AuditEntry audit, int number, List<Batch.Origin> files, Set<Integer> undoes, boolean isMarked) {
        /** Its place in the audit trail. */
        public int id() {
            return audit.entry();
        }

        public boolean isUndo() {
            return audit.action().equals(UNDO);
        }

        public boolean isOfFiles() {
            return audit.action().equals(IMPORT) || audit.action().equals(REPEAT);
        }

        /** A correction, a withdrawal or a decision that a person typed. */
        public boolean isTyped() {
            return !isOfFiles() && !isUndo();
        }

        /** What a message calls it, such as "import 3". */
        public String label() {
            return number > 0 ? "import " + number : "record " + id();
        }
    }

    /** Reads the stored marks of some audit entries. */
    @FunctionalInterface
    public interface Marks {
        void read(Kind kind, Set<Integer> entries, BiConsumer<Integer, Mark> each);
    }

    public Ledger(Collection<Entry> all, Marks marks) {
        this(all, marks, Set.of());
    }

    private Ledger(Collection<Entry> all, Marks marks, Set<Integer> aboutToBeUndone) {
        this.marks = marks;
        this.aboutToBeUndone = aboutToBeUndone;
        for (Entry entry : all) {
            entries.put(entry.id(), entry);
            if (entry.number() > 0) imports.put(entry.number(), entry);
        }
        for (Entry entry : entries.descendingMap().values())
            if (stands(entry)) entry.undoes().forEach(undone -> undoneBy.put(undone, entry));
    }

    /** As it would be after one more undo, of these audit entries. */
    public Ledger undoing(Set<Integer> ids) {
        return new Ledger(entries.values(), marks, Set.copyOf(ids));
    }

    /** Oldest first. */
    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** The audit trail's numbers of the entries that are wanted. */
    public Set<Integer> ids(Predicate<Entry> wanted) {
        return entries.values().stream().filter(wanted).map(Entry::id).collect(Collectors.toSet());
    }

    public Entry ofImport(int number) {
        return requireNonNull(imports.get(number));
    }

    public Optional<Entry> ofImportIfAny(int number) {
        return Optional.ofNullable(imports.get(number));
    }

    public boolean stands(Entry entry) {
        return !undoneBy.containsKey(entry.id()) && !aboutToBeUndone.contains(entry.id());
    }

    public Optional<Entry> undoneBy(Entry entry) {
        return Optional.ofNullable(undoneBy.get(entry.id()));
    }

    public void forEachMark(Kind kind, Predicate<Entry> wanted, BiConsumer<Entry, Mark> each) {
        marks.read(
                kind,
                ids(wanted.and(Entry::isMarked)),
                (id, mark) -> each.accept(requireNonNull(entries.get(id)), mark));
    }
}
