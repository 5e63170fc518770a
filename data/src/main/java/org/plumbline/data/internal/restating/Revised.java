package org.plumbline.data.internal.restating;

import java.util.Map;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.internal.state.Verdicts;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Days;
import org.plumbline.model.market.Source;

/** One thing that is otherwise now than when the levels were published. */
sealed interface Revised {
    /** Such as "prices A close of 2024-01-09: 100 → 102 (late.csv, row 2 (import 3))". */
    String text();

    /**
     * A value that is new, corrected or withdrawn. A list's members of one date count as one value, and so do an
     * instrument's attributes, since half of either would mean something else.
     *
     * @param subject its series, as a message calls it
     * @param day 0 if it has no date
     * @param before what each of its series had on that day when the levels were published
     */
    record Input(Kind kind, String subject, int day, Map<SeriesKey, Value> before, String change, Source source)
            implements Revised {
        @Override
        public String text() {
            return kind + " " + subject + (day == 0 ? "" : " of " + Days.text(day)) + ": " + change + " (" + source
                    + ")";
        }
    }

    /** A definition, an amendment, an approval or the withdrawal of one, with the rules as it left them. */
    record Rule(AuditEntry entry, Catalog catalog, Verdicts verdicts) implements Revised {
        @Override
        public String text() {
            return entry.action() + " by " + entry.actor() + ": " + entry.summary();
        }
    }
}
