package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.Optional;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.facts.internal.EventFields;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;

/**
 * One stored value that a person, an undo or a later file has changed.
 *
 * @param day 0 for what holds from the beginning, such as a currency
 * @param before none where there had been no value
 * @param after none where it was taken out
 */
public record ChangedValue(SeriesKey key, int day, Value before, Value after) {
    public Optional<LocalDate> date() {
        return day == 0 ? Optional.empty() : Optional.of(Days.date(day));
    }

    /** Such as "Close of Alpha (A)". */
    public String subject(Instruments instruments) {
        String field = EventFields.eventOf(key.field())
                .replace('\t', ' ')
                .replace('_', ' ')
                .strip();
        String id = key.instrument();
        String name = instruments.find(id).map(Instrument::title).orElse(id);
        String details = EventFields.isDetails(key.field()) ? "pay date and id of the " : "";
        return Words.capital(
                switch (key.kind()) {
                    case PRICES, INSTRUMENTS, FUNDAMENTALS -> field + " of " + name;
                    case SECOND_PRICES -> "second source's " + field + " of " + name;
                    case DIVIDENDS -> details + field + " dividend of " + name;
                    case ACTIONS -> details + field + " of " + name;
                    case FX -> "FX rate " + key.label();
                    case SECOND_FX -> "second source's FX rate " + key.label();
                    case RATES -> "interest rate " + key.name();
                    case LISTS -> name + " in the list " + key.name();
                    case WITHHOLDING -> "withholding tax of " + key.name();
                    case DECISIONS -> "decision " + field + " for " + key.name();
                    case OFFICIAL -> "official level of " + key.name();
                    case HOLIDAYS -> "calendar " + key.name();
                });
    }

    public String beforeShown() {
        return shown(before);
    }

    public String afterShown() {
        return shown(after);
    }

    /** Such as "Close of Alpha (A) on 2024-03-06: from 1020 to 102." */
    public String sentence(Instruments instruments) {
        return subject(instruments) + date().map(date -> " on " + date).orElse("") + ": from " + beforeShown() + " to "
                + afterShown() + ".";
    }

    private String shown(Value value) {
        if (key.kind() == Kind.LISTS) return value.isNone() || value.number() == 0 ? "no member" : "member";
        return value.isNone() ? "none" : value.shown();
    }
}
