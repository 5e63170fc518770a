package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.data.State;
import org.plumbline.model.Words;

/**
 * Every index of a close, as one state of the workspace gives it.
 *
 * @param standings one for each index, in the order of the catalog
 * @param notes what else the user should know
 */
public record Board(
        @Deprecated State state,
        @Deprecated Question question,
        List<Standing> standings,
        @Deprecated List<String> notes) {
    /**
     * Which indices, on which day, and for whom.
     *
     * @param named these are on the board whatever their state
     * @param withPublished whether those that have been published and have not ended are too
     */
    public record Question(
            @Deprecated List<String> named,
            @Deprecated boolean withPublished,
            @Deprecated LocalDate date,
            @Deprecated String by,
            @Deprecated Map<String, String> whatIf) {
        /**
         * Asks about some indices on one day.
         *
         * @param named their ids; with none, it means those that have been published and have not ended
         * @param date the day to close
         * @param by who would publish them, as the audit trail is to name that person
         * @param whatIf keys of the definitions with other values; it must be empty for a board that is to be published
         */
        public Question(List<String> named, LocalDate date, String by, Map<String, String> whatIf) {
            this(named, named.isEmpty(), date, by, whatIf);
        }
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public List<Standing> in(Standing.Status status) {
        return standings.stream()
                .filter(standing -> standing.status() == status)
                .toList();
    }
    /** Whether any index is held or has failed. */
    public boolean needsAttention() {
        return standings.stream().anyMatch(standing -> standing.status().needsAttention());
    }

    /**
     * "38 ready, 2 held, 1 no session".
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public String tally() {
        return Arrays.stream(Standing.Status.values())
                .filter(status -> !in(status).isEmpty())
                .map(status -> in(status).size() + " " + Words.label(status))
                .collect(Collectors.joining(", "));
    }
}
