package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.model.Progress;

/**
 * One thing that happened to an index, or that is so.
 *
 * @param from the first of the days that it is about
 * @param to the last of them; {@link LocalDate#MAX} while it lasts
 * @param what one or more whole sentences
 * @param reason as a person gave it; else empty
 * @param recorded empty where it follows from the calculation or the definition
 */
public record Happening(
        Topic topic,
        LocalDate from,
        LocalDate to,
        String what,
        String reason,
        Optional<Recorded> recorded,
        Details details) {
    /** The audit entry behind it. */
    public record Recorded(int entry, LocalDate on, String by) {
        public static Recorded of(AuditEntry link) {
            return new Recorded(link.entry(), LocalDate.ofInstant(link.at(), ZoneId.systemDefault()), link.actor());
        }
    }

    /**
     * What only some happenings have.
     *
     * @param record who recorded it and when, in more words than {@link Recorded} has; else empty
     * @param amendment the number of a recorded amendment that can be withdrawn; else 0
     * @param values what an intervention changed
     * @param hold what held the index when an intervention was made, as sentences; empty if nothing did or it was not looked up
     * @param notice its announcement, written when it is asked for; empty if it needs none
     */
    public record Details(
            String record, int amendment, List<ChangedValue> values, String hold, Function<Progress, String> notice) {
        public static final Details NONE = of("", progress -> "");

        public static Details of(String record, Function<Progress, String> notice) {
            return new Details(record, 0, List.of(), "", notice);
        }
    }

    /** What is equal for the indices of a family that share a happening, so that a report can list it once. */
    public record Key(
            Topic topic, LocalDate from, LocalDate to, String what, String reason, Optional<Recorded> recorded) {}

    /** One that no one recorded. */
    public static Happening of(Topic topic, LocalDate from, LocalDate to, String what) {
        return new Happening(topic, from, to, what, "", Optional.empty(), Details.NONE);
    }

    public static Happening of(
            Topic topic, LocalDate from, LocalDate to, String what, String reason, Recorded recorded) {
        return new Happening(topic, from, to, what, reason, Optional.of(recorded), Details.NONE);
    }

    public Happening with(Details others) {
        return new Happening(topic, from, to, what, reason, recorded, others);
    }

    Happening as(Topic other) {
        return new Happening(other, from, to, what, reason, recorded, details);
    }

    public Key key() {
        return new Key(topic, from, to, what, reason, recorded);
    }

    /** 0 without one. */
    public int entry() {
        return recorded.map(Recorded::entry).orElse(0);
    }

    /** Empty where no one acted. */
    public String by() {
        return recorded.map(Recorded::by).orElse("");
    }

    /** Such as "Ann on 2024-03-06"; empty where no one acted. */
    public String record() {
        return details.record().isEmpty()
                ? recorded.map(made -> made.by() + " on " + made.on()).orElse("")
                : details.record();
    }

    /** Such as "2024-03-05 to 2024-03-07". */
    public String days() {
        return from.equals(to) ? from.toString() : to.equals(LocalDate.MAX) ? "From " + from : from + " to " + to;
    }
}
