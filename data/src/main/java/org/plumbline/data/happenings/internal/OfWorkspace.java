package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.internal.EntryKind;

/** What bears on every index: lost records, settings besides the controls of the close, and entries of an unknown kind. */
record OfWorkspace(Archive archive, Trail trail) {
    /** {@link RuleHistory} has these, with their values before and after. */
    private static final Set<String> CONTROLS = Set.of(Archive.FOUR_EYES, Archive.ENFORCE, Archive.MATERIALITY);

    List<Happening> all() {
        List<Happening> all = new ArrayList<>();
        Set<Integer> lost =
                archive.records().lost().stream().map(AuditEntry::entry).collect(Collectors.toSet());
        for (AuditEntry link : trail.links()) {
            Happening.Recorded recorded = Happening.Recorded.of(link);
            LocalDate day = recorded.on();
            EntryKind kind = EntryKind.of(link.action()).orElse(null);
            if (lost.contains(link.entry())) continue;
            if (kind == null) all.add(Happening.of(Topic.OTHER, day, day, link.summary(), "", recorded));
            else if (kind == EntryKind.LOSS)
                all.add(Happening.of(Topic.LOSS, day, LocalDate.MAX, link.summary(), "", recorded));
            else if (kind == EntryKind.SETTING && isOfNote(link))
                all.add(Happening.of(Topic.CONTROL, day, day, link.summary() + ".", "", recorded));
        }
        return all;
    }

    private boolean isOfNote(AuditEntry setting) {
        return archive.records().settingsOf(setting.entry()).stream()
                .anyMatch(name -> !CONTROLS.contains(name) && !Routine.isOfReading(name));
    }
}
