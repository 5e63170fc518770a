package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.internal.Archive;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.review.internal.NameMatch;
import org.plumbline.model.review.internal.inspection.RowMatcher;

/** What reviewers have said that the names in an index's files stand for: on record, and with the review at hand. */
final class NameMatches {
    private final Instruments instruments;
    /** By {@link RowMatcher#key}. */
    private final Map<String, NameMatch> remembered = new TreeMap<>();

    private final Map<String, Review.Match> given = new TreeMap<>();

    /** Refuses a match to an instrument that is not known. */
    NameMatches(State state, List<NameMatch> onRecord, Map<String, String> said) {
        instruments = state.data().instruments();
        onRecord.forEach(match -> remembered.put(RowMatcher.key(match.written()), match));
        said.forEach((written, target) -> {
            String id = target.isBlank()
                    ? ""
                    : instruments
                            .find(target.strip())
                            .map(Instrument::id)
                            .orElseThrow(() -> Problem.of(
                                            Fault.NOT_FOUND,
                                            "{written} cannot be matched to {target}, which is no known instrument.",
                                            written,
                                            target)
                                    .advise("Give the id of one that has been imported.")
                                    .refusal());
            NameMatch earlier = remembered.get(RowMatcher.key(written));
            if (!id.equals(earlier == null ? "" : instruments.idOf(earlier.id())))
                given.put(RowMatcher.key(written), new Review.Match(written.strip(), id, true));
        });
    }

    /** Those that count for an index: the latest for each name, made for it or for one that it extends. */
    static List<NameMatch> onRecord(Archive archive, State state, String index) {
        List<String> lineage = state.catalog().lineage(index);
        Map<String, NameMatch> latest = new TreeMap<>();
        for (NameMatch match : archive.records().submissionLog().matches(state.entry())) {
            if (lineage.contains(match.index())) latest.put(RowMatcher.key(match.written()), match);
        }
        return latest.values().stream().filter(match -> !match.id().isEmpty()).toList();
    }

    /** The id for each name. */
    Map<String, String> all() {
        Map<String, String> all = new HashMap<>();
        remembered.forEach((key, match) -> all.put(key, match.id()));
        given.forEach((key, match) -> all.put(key, match.id()));
        all.values().removeIf(String::isEmpty);
        return all;
    }

    /** What is kept with the verdict. Takes the id for each name that only a match explained. */
    List<Review.Match> kept(Map<String, String> used) {
        return Stream.concat(
                        used.entrySet().stream()
                                .map(use -> new Review.Match(
                                        use.getKey(), use.getValue(), given.containsKey(RowMatcher.key(use.getKey())))),
                        given.values().stream().filter(match -> match.id().isEmpty()))
                .toList();
    }

    /** No match is used without a word, and none is dropped without one. */
    List<Problem> notes(Map<String, String> used) {
        List<Problem> notes = new ArrayList<>();
        Map<String, Review.Match> unused = new TreeMap<>(given);
        used.forEach((written, id) -> {
            String key = RowMatcher.key(written);
            String title = instruments.find(id).map(Instrument::title).orElse(id);
            NameMatch earlier = given.containsKey(key) ? null : remembered.get(key);
            unused.remove(key);
            notes.add(
                    earlier == null
                            ? Problem.of(
                                    Fault.ASSUMED,
                                    "{written} is taken as {instrument}. A verdict puts that on record for later files.",
                                    written,
                                    title)
                            : Problem.of(
                                    Fault.ASSUMED,
                                    "{written} is taken as {instrument}, as {by} matched it on {day}.",
                                    written,
                                    title,
                                    earlier.by(),
                                    LocalDate.ofInstant(earlier.at(), ZoneOffset.UTC)));
        });
        for (Review.Match match : unused.values())
            notes.add(
                    match.id().isEmpty()
                            ? Problem.of(
                                    Fault.ASSUMED,
                                    "the match of {written} is not used. A verdict has it forgotten.",
                                    match.written())
                            : Problem.of(
                                    Fault.PASSED_OVER,
                                    "no row needs the match of {written}, so it is not kept.",
                                    match.written()));
        return notes;
    }
}
