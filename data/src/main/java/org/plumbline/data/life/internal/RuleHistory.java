package org.plumbline.data.life.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.internal.defining.Version;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.model.Refusal;

/** The changes to an index's rules that have no day of their own: versions of its definition, and the workspace's controls. */
public record RuleHistory(Archive archive) {
    /** A new version may change the weight of every component. */
    private static final int MOST_KEYS = 12;

    /** {@code on} is the day that it was stored. */
    public record Change(int entry, LocalDate on, boolean isVersion, boolean loosens, String what, String record) {}

    /** Oldest first. {@code wording} names a key with its values. */
    public List<Change> of(State state, String index, Function<KeyChange, String> wording) {
        Map<Integer, AuditEntry> trail = archive.records().store().auditTrail().stream()
                .collect(Collectors.toMap(AuditEntry::entry, link -> link));
        Map<Integer, String> accounts = archive.records().accounts();
        List<Change> all = new ArrayList<>();
        Noting noting = (entry, isVersion, loosens, what) -> {
            AuditEntry link = requireNonNull(trail.get(entry));
            LocalDate on = LocalDate.ofInstant(link.at(), ZoneId.systemDefault());
            String account = accounts.getOrDefault(entry, link.actor());
            all.add(new Change(
                    entry,
                    on,
                    isVersion,
                    loosens,
                    what,
                    link.actor() + " on " + on
                            + (account.equals(link.actor()) ? "" : ", from the account " + account)));
        };
        versions(state, index, wording, noting);
        control(state, Archive.FOUR_EYES, "Four eyes", noting);
        control(state, Archive.ENFORCE, "Enforcing the checks on scripts", noting);
        materiality(state, noting);
        all.sort(Comparator.comparingInt(Change::entry));
        return all;
    }

    @FunctionalInterface
    private interface Noting {
        void note(int entry, boolean isVersion, boolean loosens, String what);
    }

    private void versions(State state, String index, Function<KeyChange, String> wording, Noting noting) {
        Catalog catalog = new Catalog(List.of()).with(state.catalog().revisions());
        for (Version version : Version.upTo(archive.records(), state.entry())) {
            Catalog before = catalog;
            catalog = catalog.with(version.own());
            if (!catalog.ids().contains(index)) continue;
            String name = "Version " + version.own().version() + " of "
                    + version.own().id();
            boolean isOwn = version.own().id().equals(index);
            try {
                if (!catalog.lineage(index).contains(version.own().id())) continue;
                List<KeyChange> changes = Version.changes(before, catalog, index);
                if (changes.isEmpty() && !(isOwn && before.isOwn(index))) continue;
                noting.note(
                        version.entry(),
                        true,
                        changes.stream().anyMatch(KeyChange::loosens),
                        name
                                + (changes.isEmpty()
                                        ? " changes no key from the start."
                                        : ", from the start. " + listed(changes, wording)));
            } catch (Refusal unreadable) {
                // A version that it extended may have been lost with a damaged store.
                if (isOwn) noting.note(version.entry(), true, false, name + ", whose rules can no longer be read.");
            }
        }
    }

    private static String listed(List<KeyChange> changes, Function<KeyChange, String> wording) {
        long shown =
                Math.max(MOST_KEYS, changes.stream().filter(KeyChange::loosens).count());
        return changes.stream().limit(shown).map(wording).collect(Collectors.joining("; "))
                + (changes.size() > shown ? "; and " + (changes.size() - shown) + " more" : "");
    }

    private void control(State state, String setting, String name, Noting noting) {
        archive.records().valuesOf(setting, state.entry()).forEach((entry, value) -> {
            boolean isOff = value.equals("off");
            noting.note(
                    entry,
                    false,
                    isOff,
                    name + ": " + value + " (was " + (isOff ? "on" : "off") + "), for the whole workspace.");
        });
    }

    private void materiality(State state, Noting noting) {
        String before = Archive.USUAL_MATERIALITY;
        for (Map.Entry<Integer, String> set :
                archive.records().valuesOf(Archive.MATERIALITY, state.entry()).entrySet()) {
            if (!set.getValue().equals(before))
                noting.note(
                        set.getKey(),
                        false,
                        Double.parseDouble(set.getValue()) > Double.parseDouble(before),
                        "A restatement is material from " + set.getValue() + " bp (was " + before
                                + " bp), for the whole workspace.");
            before = set.getValue();
        }
    }
}
