package org.plumbline.data.store;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.data.store.internal.Loss;
import org.plumbline.data.store.internal.Salvaged;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/**
 * A whole store made of the {@link Remains} of a damaged one. An entry is kept whole or not at all. One that is lost
 * keeps its number, and a last entry puts the losses on record.
 */
final class Reassembly {
    private static final String LOSS = "loss";
    private static final String UNKNOWN = Loss.UNKNOWN_ACTION;
    private static final Set<String> IMPORTS = Set.of(Ledger.IMPORT, Ledger.CORRECTION, Ledger.DECISION, Ledger.UNDO);
    private static final int MOST_IN_SUMMARY = 20;
    private static final int LONGEST_QUOTE = 140;

    /** A link further than this beyond the others has a damaged number. */
    private static final int WIDEST_GAP = 10_000;

    private final Remains remains;
    private final Instant now;
    private final List<Part> parts = new ArrayList<>();

    /** The fingerprints of the entries that an earlier loss has put on record. */
    private final Set<Object> fingerprints = new HashSet<>();

    private enum Fate {
        WHOLE,

        /** Its rows verify, but its link cannot, since the link before it is gone. */
        UNLINKED,
        LOST
    }

    private record Part(AuditEntry link, Content content, Fate fate) {}

    /** Takes the entries from 1 to {@code known}, and with {@code more} the later ones that the file has. */
    Reassembly(Remains remains, int known, boolean more, Instant now) {
        this.remains = remains;
        this.now = now.truncatedTo(ChronoUnit.SECONDS);
        for (int entry : remains.links().keySet())
            remains.asH2Gives(entry).rows(LOSS).forEach(row -> fingerprints.add(requireNonNull(row.get(4))));
        Integer lastFound = remains.links().floorKey(known + remains.links().size() + WIDEST_GAP);
        int last = more && lastFound != null ? Math.max(known, lastFound) : known;
        for (int entry = 1; entry <= last; entry++) parts.add(part(entry));
        while (parts.size() > Math.max(known, remains.lastOfH2())
                && parts.get(parts.size() - 1).link().action().equals(UNKNOWN)) parts.remove(parts.size() - 1);
        keepImportNumbers();
    }

    List<Integer> lostEntries() {
        return parts.stream()
                .filter(part -> part.fate() == Fate.LOST)
                .map(part -> part.link().entry())
                .toList();
    }

    Salvaged outcome() {
        int lost = lostEntries().size();
        return new Salvaged(parts.size() - lost, lost, findings());
    }

    /** Every row of the new store. {@code actor} is who puts the losses on record. */
    Content rows(String actor) {
        Content all = new Content();
        List<Part> unverifiable = new ArrayList<>();
        String previousHash = "";
        for (Part part : parts) {
            all.add("audit", part.link().toRow());
            all.addAll(part.content());
            if (part.fate() != Fate.WHOLE
                    || (!fingerprints.contains(fingerprint(part))
                            && !part.link()
                                    .chainedTo(previousHash)
                                    .equals(part.link().hash()))) unverifiable.add(part);
            previousHash = part.link().hash();
        }
        if (unverifiable.isEmpty()) return all;
        Entries.make(
                parts.size() + 1,
                previousHash,
                new Entries.Heading(now, actor, LOSS, summary()),
                rows -> {
                    unverifiable.forEach(part -> rows.insert(
                            LOSS, part.link().entry(), part.fate() == Fate.LOST ? 1 : 0, fingerprint(part)));
                    Entries.addAccount(rows);
                },
                all::add);
        return all;
    }

    private Part part(int entry) {
        List<AuditEntry> found = links(entry).stream()
                .sorted(Comparator.comparing(link -> !isFollowed(link.hash(), entry)))
                .toList();
        Content given = remains.asH2Gives(entry);
        for (AuditEntry link : found)
            if (!fingerprints.isEmpty() && fingerprints.contains(link.fingerprint(given.hash())))
                return new Part(link, given, Fate.WHOLE);
        String previousHash = entry == 1 ? "" : parts.get(entry - 2).link().hash();
        // Where only a link's own hash is damaged, the next link vouches for the rest of it.
        List<AuditEntry> linked = found.stream()
                .filter(link -> link.chainedTo(previousHash).equals(link.hash())
                        || isFollowed(link.chainedTo(previousHash), entry))
                .map(link -> link.withHash(link.chainedTo(previousHash)))
                .toList();
        boolean isUnlinked = linked.isEmpty() && entry > 1 && links(entry - 1).isEmpty();
        for (AuditEntry link : isUnlinked ? found : linked) {
            Optional<Content> content = remains.contentOf(link);
            if (content.isPresent()) return new Part(link, content.get(), isUnlinked ? Fate.UNLINKED : Fate.WHOLE);
        }
        if (!linked.isEmpty()) return new Part(linked.get(0), new Content(), Fate.LOST);
        AuditEntry blank =
                new AuditEntry(entry, now, "unknown", UNKNOWN, "This record was lost.", new Content().hash(), "");
        // With the hash that the lost link had, the next one still verifies.
        return new Part(
                blank.withHash(
                        found.isEmpty()
                                ? blank.chainedTo(previousHash)
                                : found.get(0).hash()),
                new Content(),
                Fate.LOST);
    }

    private Set<AuditEntry> links(int entry) {
        return remains.links().getOrDefault(entry, Set.of());
    }

    /** Whether a link of the next entry is chained to this hash. */
    private boolean isFollowed(String hash, int entry) {
        return links(entry + 1).stream().anyMatch(next -> next.chainedTo(hash).equals(next.hash()));
    }

    /** Sources and publications cite imports by number. So a lost import stays as an empty one, and no other takes its number. */
    private void keepImportNumbers() {
        List<Part> lost = new ArrayList<>();
        int last = 0;
        for (Part part : parts) {
            if (part.fate() == Fate.LOST) lost.add(part);
            for (List<@Nullable Object> row : part.fate() == Fate.LOST
                    ? List.<List<@Nullable Object>>of()
                    : part.content().rows("import")) {
                int number = (Integer) requireNonNull(row.get(2));
                addEmptyImports(
                        lost.stream()
                                .sorted(Comparator.comparing((Part each) -> !isImport(each))
                                        .thenComparing(
                                                each -> !each.link().action().equals(UNKNOWN)))
                                .limit(number - last - 1L)
                                .sorted(Comparator.comparingInt(
                                        each -> each.link().entry()))
                                .toList(),
                        last);
                lost.clear();
                last = number;
            }
        }
        addEmptyImports(
                lost.stream().filter(part -> isImport(part) || isBlank(part)).toList(), last);
    }

    private static boolean isImport(Part part) {
        return IMPORTS.contains(part.link().action());
    }

    private static void addEmptyImports(List<Part> lost, int numberBefore) {
        for (int at = 0; at < lost.size(); at++)
            lost.get(at)
                    .content()
                    .add("import", Arrays.asList(lost.get(at).link().entry(), 0, numberBefore + 1 + at, 0, 0, 0));
    }

    private static String fingerprint(Part part) {
        return part.link().fingerprint(part.content().hash());
    }

    private String summary() {
        List<Problem> findings = findings();
        return "The store was damaged. "
                + findings.stream()
                        .limit(MOST_IN_SUMMARY)
                        .map(finding -> Words.capital(finding.toString()))
                        .collect(Collectors.joining(" "))
                + (findings.size() > MOST_IN_SUMMARY
                        ? " In all, " + lostEntries().size() + " records are lost."
                        : "");
    }

    private List<Problem> findings() {
        List<Problem> findings = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            AuditEntry link = parts.get(at).link();
            if (parts.get(at).fate() == Fate.WHOLE) continue;
            if (parts.get(at).fate() == Fate.UNLINKED)
                findings.add(Problem.of(
                        Fault.DAMAGED,
                        "record {entry} is kept, since its data verifies, but its name, time and summary can no longer be checked.",
                        link.entry()));
            else if (!link.action().equals(UNKNOWN))
                findings.add(Problem.of(
                        Fault.DAMAGED,
                        "record {entry} is lost: the {action} by {actor} at {time} ({summary}).",
                        link.entry(),
                        link.action(),
                        link.actor(),
                        link.at(),
                        brief(link.summary())));
            else {
                while (at + 1 < parts.size() && isBlank(parts.get(at + 1))) at++;
                findings.add(lostWithoutTrace(link.entry(), at + 1));
            }
        }
        return findings;
    }

    private static String brief(String summary) {
        return summary.length() <= LONGEST_QUOTE ? summary : summary.substring(0, LONGEST_QUOTE) + "…";
    }

    private static boolean isBlank(Part part) {
        return part.fate() == Fate.LOST && part.link().action().equals(UNKNOWN);
    }

    private Problem lostWithoutTrace(int first, int last) {
        return first == last
                ? Problem.of(
                        Fault.DAMAGED,
                        "record {entry} is lost, and what it was cannot be told.{before}",
                        first,
                        whatCameBefore(first))
                : Problem.of(
                        Fault.DAMAGED,
                        "records {entry} to {last} are lost, and what they were cannot be told.{before}",
                        first,
                        last,
                        whatCameBefore(first));
    }

    private Phrase whatCameBefore(int entry) {
        if (entry == 1) return Phrase.EMPTY;
        AuditEntry before = parts.get(entry - 2).link();
        return Phrase.of(
                " The one before is the {action} by {actor} at {time}.", before.action(), before.actor(), before.at());
    }
}
