package org.plumbline.model.review.internal.inspection;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.review.Isin;
import org.plumbline.model.review.internal.Naming;
import org.plumbline.model.review.internal.WeightFault;

/** Matches the rows of a weight file to an index's universe: by a code, by a name, or as a reviewer has said. */
public final class RowMatcher {
    private final String index;
    private final Instruments instruments;
    private final int day;
    private final Map<String, Instrument> members = new TreeMap<>();
    private final Map<String, Set<Instrument>> byName = new HashMap<>();
    private final Map<String, String> matched = new HashMap<>();
    private final Lookalikes lookalikes;

    /**
     * A member of the universe, or else why the row names none.
     *
     * @param isStranger whether nothing in the row is known, so that a reviewer may say what it stands for
     * @param matchedNames those of the row's names that only a reviewer's match explains
     */
    public record Match(
            @Nullable Instrument component, @Nullable Problem fault, boolean isStranger, List<String> matchedNames) {}

    /**
     * Takes null for the latest codes.
     *
     * @param matches the id that a reviewer has given each name or ticker
     */
    public RowMatcher(
            String index,
            List<Instrument> universe,
            Instruments instruments,
            @Nullable LocalDate date,
            Map<String, String> matches) {
        this.index = index;
        this.instruments = instruments;
        this.day = date == null ? Days.NEVER - 1 : Days.of(date);
        for (Instrument member : universe) {
            members.put(member.id(), member);
            Stream.of(member, member.on(day), member.latest())
                    .map(version -> Naming.plain(version.name()))
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> byName.computeIfAbsent(name, key -> new LinkedHashSet<>())
                            .add(member));
        }
        matches.forEach((written, id) -> matched.put(key(written), id));
        lookalikes = new Lookalikes(members.values());
    }

    /** What a match is remembered by. Only case and spacing are passed over, since a ticker's every character counts. */
    public static String key(String written) {
        return written.strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT);
    }

    public Match match(Naming row) {
        Map<Instrument, String> named = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        for (String identifier : row.identifiers()) {
            find(identifier)
                    .ifPresentOrElse(
                            instrument -> named.putIfAbsent(instrument, identifier), () -> unknown.add(identifier));
        }
        // Names vary too much for an unknown one to count against a code.
        if (!named.isEmpty() || unknown.stream().noneMatch(Isin::hasShape))
            find(row.name()).ifPresent(instrument -> named.putIfAbsent(instrument, row.name()));
        if (named.isEmpty()) return new Match(null, null, true, List.of());

        Instrument first = named.keySet().iterator().next();
        List<String> claims = new ArrayList<>(named.entrySet().stream()
                .map(entry -> entry.getValue() + " is " + label(entry.getKey()))
                .toList());
        for (String identifier : unknown) {
            // An ISIN that two listings share does not speak against either.
            if (instruments.matching(identifier, day).contains(first)) continue;
            boolean ric = identifier.matches("(?i)\\w+\\.[A-Z]{1,2}|LP\\d+")
                    && !first.attribute("ric").isEmpty();
            if (Isin.hasShape(identifier) && !Isin.isValid(identifier))
                return new Match(null, outside(identifier, row), false, List.of());
            if (Isin.hasShape(identifier) || ric) claims.add(identifier + " is not");
        }
        if (claims.size() > 1)
            return new Match(
                    null,
                    Problem.of(
                                    WeightFault.IDENTIFIERS_DISAGREE,
                                    "the identifiers disagree: {claims}.",
                                    Phrase.joined(", but ", claims))
                            .advise("Ask which is meant."),
                    false,
                    List.of());
        if (!members.containsKey(first.id()))
            return new Match(null, outside(requireNonNull(named.get(first)), row), false, List.of());
        List<String> matchedNames = Stream.concat(row.identifiers().stream(), Stream.of(row.name()))
                .filter(text -> member(text).isEmpty() && matched.containsKey(key(text)))
                .toList();
        return new Match(members.get(first.id()), null, false, matchedNames);
    }

    /** Why a row names no member. It is worded only when asked for, since finding a suggestion is slow. */
    public Problem faultOf(Naming row, Match match) {
        if (match.fault() != null) return match.fault();
        String written = strangeName(row);
        if (written.isEmpty())
            return Problem.of(WeightFault.NOT_IN_UNIVERSE, "this weight belongs to no instrument.")
                    .advise("Ask for its ISIN.");
        List<Instrument> several = meant(written);
        Problem problem = several.size() < 2
                ? outside(written, row)
                : Problem.of(
                        WeightFault.NOT_IN_UNIVERSE,
                        "{written} could be any of {instruments}.",
                        written,
                        Words.some(several.stream().map(Instrument::title).toList(), 4));
        return suggestions(row).isEmpty()
                ? problem
                : problem.instruct(
                        Remedy.Action.MATCH_NAME,
                        "If so, say it once with {flag}.",
                        Term.flag(
                                "match",
                                "\"" + written + "=" + suggestions(row).get(0).id() + "\""));
    }

    /** The name of a row that nothing explains, which is the one for a reviewer to match. */
    public static String strangeName(Naming row) {
        return row.identifiers().stream().filter(Isin::hasShape).findFirst().orElse(row.written());
    }

    /** The members that a row most likely stands for, best first. */
    public List<Instrument> suggestions(Naming row) {
        List<Instrument> several = meant(strangeName(row));
        return several.size() > 1 ? several : lookalikes.of(strangeName(row), row.name());
    }

    /** The member that a text names with no reviewer's help. */
    public Optional<Instrument> member(String text) {
        List<Instrument> found = meant(text);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The instrument that a text names, in the universe or not. */
    public Optional<Instrument> find(String text) {
        if (text.isEmpty()) return Optional.empty();
        return member(text)
                .or(() -> Optional.ofNullable(matched.get(key(text))).flatMap(instruments::find))
                .or(() -> Optional.of(instruments.matching(text, day))
                        .filter(all -> all.size() == 1)
                        .map(all -> all.get(0)));
    }

    /** The members that have this code, or else, if no instrument has it, this name. */
    private List<Instrument> meant(String text) {
        List<Instrument> coded = instruments.matching(text, day);
        return coded.isEmpty()
                ? List.copyOf(byName.getOrDefault(Naming.plain(text), Set.of()))
                : coded.stream().filter(each -> members.containsKey(each.id())).toList();
    }

    private Problem outside(String written, Naming row) {
        Problem stranger = Problem.of(
                WeightFault.NOT_IN_UNIVERSE,
                "{written}{checkDigit} is not in the universe of {index}.",
                written,
                Isin.hasShape(written) && !Isin.isValid(written) ? " has a bad check digit and" : "",
                index);
        // A known instrument is no slip of the pen.
        List<Instrument> near = find(written).isPresent() ? List.of() : lookalikes.of(written, row.name());
        return near.isEmpty()
                ? stranger.advise("Ask for a file without it.")
                : stranger.advise(
                        "Did you mean {member}?",
                        near.stream().limit(3).map(Instrument::title).collect(Collectors.joining(" or ")));
    }

    private static String label(Instrument instrument) {
        return instrument.name().isEmpty() ? instrument.id() : instrument.name();
    }
}
