package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.legacy.OldRecords;
import org.plumbline.model.Progress;
import org.plumbline.model.review.Finding;

/** The data findings that people have looked at and let pass. */
final class Acknowledgements {
    private static final int MOST_IN_WORDS = 3;

    private final Trail trail;
    private final SortedMap<Integer, List<Finding>> byEntry = new TreeMap<>();

    /** A finding that later data has taken away is looked up as it stood when it was acknowledged. */
    Acknowledgements(Archive archive, State state, Trail trail, Progress progress) {
        this.trail = trail;
        Map<String, Integer> entries = archive.records().acknowledgementEntries(state.entry());
        if (entries.isEmpty()) return;
        Map<String, Finding> known = new HashMap<>();
        note(state, known, progress);
        new TreeSet<>(entries.values())
                .stream()
                        .filter(entry -> entries.entrySet().stream()
                                .anyMatch(one -> one.getValue().equals(entry) && !known.containsKey(one.getKey())))
                        .forEach(entry -> note(archive.states().at(entry), known, progress));
        new TreeMap<>(entries).forEach((reference, entry) -> {
            if (known.containsKey(reference))
                byEntry.computeIfAbsent(entry, first -> new ArrayList<>()).add(known.get(reference));
        });
    }

    /** One happening for each entry, with those of its findings that are wanted. */
    List<Happening> of(Predicate<Finding> wanted) {
        List<Happening> all = new ArrayList<>();
        byEntry.forEach((entry, findings) -> {
            List<Finding> own = findings.stream().filter(wanted).toList();
            if (own.isEmpty()) return;
            Happening.Recorded recorded = trail.recorded(entry);
            List<LocalDate> days = own.stream()
                    .flatMap(finding -> Stream.ofNullable(finding.date()))
                    .sorted()
                    .toList();
            all.add(Happening.of(
                    Topic.ACKNOWLEDGEMENT,
                    days.isEmpty() ? recorded.on() : days.get(0),
                    days.isEmpty() ? recorded.on() : days.get(days.size() - 1),
                    inWords(own),
                    OldRecords.reasonIn(trail.link(entry).summary()),
                    recorded));
        });
        return all;
    }

    static String inWords(List<Finding> findings) {
        return (findings.size() > MOST_IN_WORDS ? findings.size() + " findings, among them these. " : "")
                + findings.stream()
                        .limit(MOST_IN_WORDS)
                        .map(finding -> finding.id() + (finding.date() == null ? "" : ", " + finding.date()) + ": "
                                + finding.text())
                        .collect(Collectors.joining(" "));
    }

    private static void note(State state, Map<String, Finding> known, Progress progress) {
        state.findings(progress).forEach(noted -> known.putIfAbsent(noted.reference(), noted.finding()));
    }
}
