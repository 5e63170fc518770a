package org.plumbline.data.store.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.data.facts.Batch;

/**
 * What an entry about market data records besides the values that it changes.
 *
 * @param settings how the user said that its files are to be read
 * @param repeated how many of its values were in force already, or were set aside
 * @param undoes the audit entries that it takes back
 */
public record ImportDetails(
        Heading heading,
        List<Batch.Origin> files,
        Map<String, String> settings,
        List<Mark> marks,
        int added,
        int corrected,
        int repeated,
        Set<Integer> undoes) {
    /** Its line in the audit trail. */
    public record Heading(String actor, String action, String summary) {}
}
