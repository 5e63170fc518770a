package org.plumbline.model.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.review.internal.WeightFault;

/** Matches the rows of a weight file to an index's components, by id, ISIN, RIC or name. */
final class Universe {
    private static final Pattern LEGAL_FORM =
            Pattern.compile("\\b(plc|the|ltd|limited|inc|corp|ag|sa|nv|se)\\b|[^a-z0-9]");

    private final String index;
    private final Instruments instruments;
    private final Map<String, Instrument> members = new TreeMap<>();
    private final Map<String, List<Instrument>> byName = new HashMap<>();

    /** A component, or else why the row names none. */
    record Match(@Nullable Instrument component, @Nullable Problem fault) {}

    Universe(String index, Weighting weighting, Instruments instruments) {
        this.index = index;
        this.instruments = instruments;
        for (Weighting.Component component : weighting.components()) {
            Instrument member = instruments.require(component.id(), "a component of " + index);
            members.put(member.id(), member);
            if (!member.name().isEmpty())
                byName.computeIfAbsent(plain(member.name()), key -> new ArrayList<>())
                        .add(member);
        }
    }

    Collection<Instrument> members() {
        return members.values();
    }

    Match match(WeightRow row) {
        Map<Instrument, String> named = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        for (String identifier : row.identifiers()) {
            find(identifier)
                    .ifPresentOrElse(
                            instrument -> named.putIfAbsent(instrument, identifier), () -> unknown.add(identifier));
        }
        Optional<Instrument> byTitle = find(row.name());
        // Names vary too much for an unknown one to count against a code.
        if (!named.isEmpty() || unknown.stream().noneMatch(Isin::hasShape))
            byTitle.ifPresent(instrument -> named.putIfAbsent(instrument, row.name()));
        if (named.isEmpty())
            return new Match(
                    null,
                    stranger(unknown.stream().filter(Isin::hasShape).findFirst().orElse(row.written())));

        Instrument first = named.keySet().iterator().next();
        List<String> claims = new ArrayList<>(named.entrySet().stream()
                .map(entry -> entry.getValue() + " is " + label(entry.getKey()))
                .toList());
        for (String identifier : unknown) {
            boolean ric = identifier.matches("(?i)\\w+\\.[A-Z]{1,2}|LP\\d+")
                    && !first.attribute("ric").isEmpty();
            if (Isin.hasShape(identifier) && !Isin.isValid(identifier)) return new Match(null, stranger(identifier));
            if (Isin.hasShape(identifier) || ric) claims.add(identifier + " is not");
        }
        if (claims.size() > 1)
            return new Match(
                    null,
                    Problem.of(
                                    WeightFault.IDENTIFIERS_DISAGREE,
                                    "the identifiers disagree: {claims}.",
                                    Phrase.joined(", but ", claims))
                            .advise("Ask which is meant."));
        return members.containsKey(first.id())
                ? new Match(first, null)
                : new Match(null, stranger(requireNonNull(named.get(first))));
    }

    private Optional<Instrument> find(String text) {
        List<Instrument> called = byName.getOrDefault(plain(text), List.of());
        return instruments.find(text).or(() -> called.size() == 1 ? Optional.of(called.get(0)) : Optional.empty());
    }

    private Problem stranger(String written) {
        if (written.isEmpty())
            return Problem.of(WeightFault.NOT_IN_UNIVERSE, "this weight belongs to no instrument.")
                    .advise("Ask for its ISIN.");
        Map<String, Instrument> spellings = new TreeMap<>();
        for (Instrument member : members.values()) {
            Stream.of(member.id(), member.attribute("isin"), member.attribute("ric"), member.name())
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> spellings.put(text, member));
        }
        Optional<Instrument> near = Words.nearest(written, spellings.keySet())
                .map(spellings::get)
                .or(() -> members.values().stream()
                        .filter(member -> plain(written).length() > 3
                                && plain(member.name()).contains(plain(written)))
                        .findFirst());
        Problem stranger = Problem.of(
                WeightFault.NOT_IN_UNIVERSE,
                "{written}{checkDigit} is not in the universe of {index}.",
                written,
                Isin.hasShape(written) && !Isin.isValid(written) ? " has a bad check digit and" : "",
                index);
        return near.map(member -> stranger.advise("Did you mean {member}?", member.title()))
                .orElse(stranger.advise("Ask for a file without it."));
    }

    private static String label(Instrument instrument) {
        return instrument.name().isEmpty() ? instrument.id() : instrument.name();
    }

    static String plain(String name) {
        return LEGAL_FORM.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
