package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Takes every row of a store or a backup, each table's in order, and says whether the audit trail's hashes hold. */
final class Verification {
    private final Map<Integer, ContentHash> contents = new TreeMap<>();
    private final List<AuditEntry> links = new ArrayList<>();

    /** The fingerprints of the entries that a later one has put on record as damaged. They must stay as it found them. */
    private final Set<Object> fingerprints = new HashSet<>();

    void add(String table, List<@Nullable Object> row) {
        if (table.equals("audit")) {
            links.add(AuditEntry.of(row));
            return;
        }
        if (table.equals("loss")) fingerprints.add(requireNonNull(row.get(4)));
        contents.computeIfAbsent((Integer) requireNonNull(row.get(0)), entry -> new ContentHash())
                .add(table, row);
    }

    /** What does not verify; empty when all is whole. It can be asked only once. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        String previousHash = "";
        int expected = 1;
        for (AuditEntry link : links) {
            Phrase name = Phrase.of("audit entry {entry} ({action} of {time})", link.entry(), link.action(), link.at());
            String content = Objects.requireNonNullElseGet(contents.remove(link.entry()), ContentHash::new)
                    .finish();
            boolean isOnRecord = !fingerprints.isEmpty() && fingerprints.contains(link.fingerprint(content));
            if (link.entry() != expected)
                problems.add(Problem.of(Fault.DAMAGED, "audit entry {entry} is missing.", expected));
            else if (!isOnRecord && !link.chainedTo(previousHash).equals(link.hash()))
                problems.add(Problem.of(
                        Fault.DAMAGED, "{name} was altered: its hash does not follow from the entry before.", name));
            if (!isOnRecord && !content.equals(link.contentHash()))
                problems.add(Problem.of(Fault.DAMAGED, "the data stored by {name} was altered.", name));
            previousHash = link.hash();
            expected = link.entry() + 1;
        }
        contents.keySet()
                .forEach(entry -> problems.add(Problem.of(
                        Fault.DAMAGED, "there is data of entry {entry}, which the audit trail does not have.", entry)));
        return problems;
    }
}
