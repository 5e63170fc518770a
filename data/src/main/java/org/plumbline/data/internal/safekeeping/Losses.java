package org.plumbline.data.internal.safekeeping;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.internal.Loss;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** The entries that say which records a damaged store has lost, and when a user must hear of them. */
public record Losses(Records records) {
    /**
     * How many numbers to leave out after the last publication, version or amendment that there is, since lost records may
     * have had them. Takes the audit trail's action for it, and its entry or 0.
     */
    public int numbersToSkip(String action, int afterEntry) {
        return (int) records.lost().stream()
                .filter(lost -> lost.entry() > afterEntry
                        && List.of(action, Loss.UNKNOWN_ACTION).contains(lost.action()))
                .count();
    }

    /** Names the records before an entry that are lost, such as "record 5"; empty for none. */
    public String before(int entry) {
        List<String> numbers = records.lost().stream()
                .filter(lost -> lost.entry() < entry)
                .map(lost -> String.valueOf(lost.entry()))
                .toList();
        return numbers.isEmpty() ? "" : (numbers.size() == 1 ? "record " : "records ") + Words.some(numbers, 5);
    }

    /** A warning for each loss, oldest first. */
    public List<String> all() {
        return warnings(0);
    }

    /** The warnings of losses that no one has stored anything after, and so may not have seen. */
    public List<String> unseen() {
        return warnings(records.store().lastEntry());
    }

    /** The warnings of losses that the next close is the first to rest on. */
    public List<String> sinceLastPublication() {
        if (records.losses().isEmpty()) return all();
        return warnings(records.publications(records.store().lastEntry()).stream()
                .mapToInt(publication -> publication.entry())
                .max()
                .orElse(0));
    }

    private List<String> warnings(int fromEntry) {
        Stream<Problem> losses = records.losses().stream()
                .filter(loss -> loss.entry() >= fromEntry)
                .map(Losses::warning);
        return Problem.texts(Stream.concat(losses, records.lacksHead() ? Stream.of(Loss.NO_HEAD) : Stream.empty())
                .toList());
    }

    private static Problem warning(AuditEntry loss) {
        return Problem.of(
                Fault.DAMAGED, "{summary} Record {entry} of the audit trail notes this.", loss.summary(), loss.entry());
    }
}
