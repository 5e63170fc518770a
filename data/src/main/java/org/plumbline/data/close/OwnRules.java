package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.DatedChange;
import org.plumbline.data.definition.RecordedAmendment;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.defining.Version;
import org.plumbline.model.Days;
import org.plumbline.model.control.internal.DayEvidence.Deed;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.internal.problem.Phrase;

/** The definitions, amendments and revisions that one person stored or took back. Thresholds are part of these. */
final class OwnRules {
    private final State state;
    private final Closer closer;
    private final List<Version> versions;

    /** By the entry of the amendment. */
    private final Map<Integer, Integer> withdrawalEntries;

    /** By index: the amendments that this person was the first to write into its definition. */
    private final Map<String, List<DatedChange>> written = new HashMap<>();

    OwnRules(Archive archive, State state, Closer closer) {
        this.state = state;
        this.closer = closer;
        versions = Version.upTo(archive.records(), state.entry());
        withdrawalEntries = archive.records().amendments().withdrawalEntries();
        Set<String> seen = new HashSet<>();
        for (Version version : versions) {
            Catalog.Own own = version.own();
            for (DatedChange change : Settings.parse(own.file(), own.toml()).amendments()) {
                if (seen.add(own.id() + change.toToml()) && closer.is(own.by()))
                    written.computeIfAbsent(own.id(), id -> new ArrayList<>()).add(change);
            }
        }
    }

    /** What holds for every day of an index, be it in its own definition or in one that it extends. */
    List<Deed> fromTheStart(String index, Unpublished unpublished) {
        List<Deed> deeds = new ArrayList<>();
        List<String> lineage = state.catalog().lineage(index);
        for (Version version : versions) {
            Catalog.Own own = version.own();
            if (lineage.contains(own.id()) && closer.is(own.by()) && unpublished.has(version.entry()))
                deeds.add(closer.did(Phrase.of("defined version {number} of {index}", own.version(), own.id())));
        }
        state.catalog()
                .builtInOf(index)
                .flatMap(state.catalog().revisions()::lastAdoption)
                .filter(made -> closer.is(made.by()) && unpublished.has(made.entry()))
                .ifPresent(made ->
                        deeds.add(closer.did(Phrase.of("adopted revision {number} of the readings", made.revision()))));
        return deeds;
    }

    /** An amendment, or its withdrawal, counts on the amendment's first day, however long before it was stored. */
    List<Deed> dated(String index, InputsOfDay inputs, Unpublished unpublished) {
        List<Deed> deeds = new ArrayList<>();
        for (RecordedAmendment made : state.catalog().amendments()) {
            LocalDate from = made.change().from();
            if (!made.indices().contains(index) || from.isAfter(inputs.date())) continue;
            boolean begins = inputs.spans(Days.of(from));
            RecordedAmendment.Withdrawal taken = made.withdrawal();
            if (taken == null && closer.is(made.change().by()) && (begins || unpublished.has(made.entry())))
                deeds.add(closer.did(Phrase.of("recorded amendment {number}", made.number())));
            if (taken != null
                    && closer.is(taken.by())
                    && (begins || unpublished.has(withdrawalEntries.getOrDefault(made.entry(), 0))))
                deeds.add(closer.did(Phrase.of("withdrew amendment {number}", made.number())));
        }
        for (DatedChange change : written.getOrDefault(index, List.of())) {
            if (inputs.spans(Days.of(change.from()))
                    && state.catalog().written(index).amendments().stream()
                            .anyMatch(kept -> kept.from().equals(change.from())))
                deeds.add(closer.did(Phrase.of("wrote the amendment from {date} into the definition", change.from())));
        }
        return deeds;
    }
}
