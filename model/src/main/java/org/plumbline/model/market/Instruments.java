package org.plumbline.model.market;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.model.Days;
import org.plumbline.model.internal.Identifiers;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;

/**
 * The known instruments, found by id, ISIN, RIC, SEDOL or Bloomberg ticker. What is said of an ISIN or RIC here holds
 * for all four.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Instruments {
    private final Map<String, Instrument> byId = new HashMap<>();
    private final Map<String, List<Claim>> byAlias = new HashMap<>();
    private final Set<String> passedOn = new HashSet<>();
    private final List<Instrument> all;

    private final Map<String, String> former;

    /** An instrument has an ISIN or RIC from one day until the day before another. */
    private record Claim(Instrument instrument, int from, int until) {}

    public Instruments(Collection<Instrument> instruments) {
        this(instruments, Map.of());
    }

    /** Takes the id for each ISIN or RIC that an instrument once had. It still names it, unless another has it now. */
    public Instruments(Collection<Instrument> instruments, Map<String, String> formerNames) {
        former = Map.copyOf(formerNames);
        all = instruments.stream().sorted(Comparator.comparing(Instrument::id)).toList();
        for (Instrument instrument : all) {
            byId.put(instrument.id(), instrument);
            claim(instrument.id(), new Claim(instrument, Integer.MIN_VALUE, Days.NEVER));
            Identifiers.ATTRIBUTES.forEach(attribute -> claimAll(instrument, attribute));
        }
        former.forEach((alias, id) -> {
            if (byId.containsKey(id) && !byAlias.containsKey(alias.toUpperCase(Locale.ROOT)))
                claim(alias, new Claim(byId.get(id), Integer.MIN_VALUE, Days.NEVER));
        });
    }

    private void claimAll(Instrument instrument, String attribute) {
        String alias = instrument.attribute(attribute);
        int from = Integer.MIN_VALUE;
        for (Instrument.Change change : instrument.changes()) {
            String next = change.attributes().getOrDefault(attribute, alias);
            if (next.equals(alias)) continue;
            claim(attribute, alias, new Claim(instrument, from, change.day()));
            alias = next;
            from = change.day();
        }
        claim(attribute, alias, new Claim(instrument, from, Days.NEVER));
    }

    private void claim(String attribute, String alias, Claim claim) {
        Identifiers.spellings(attribute, alias).forEach(spelling -> claim(spelling, claim));
    }

    private void claim(String alias, Claim claim) {
        if (alias.isEmpty()) return;
        String key = alias.toUpperCase(Locale.ROOT);
        List<Claim> claims = byAlias.computeIfAbsent(key, first -> new ArrayList<>(1));
        if (claims.stream()
                .anyMatch(other ->
                        !other.instrument().id().equals(claim.instrument().id())
                                && (other.from() != claim.from() || other.until() != claim.until()))) passedOn.add(key);
        claims.add(claim);
    }

    /** Whether an ISIN or RIC has named different instruments at different times. */
    public boolean hasPassedOn(String identifier) {
        return !passedOn.isEmpty()
                && !byId.containsKey(identifier)
                && passedOn.contains(identifier.toUpperCase(Locale.ROOT));
    }

    /** The id for each ISIN or RIC that an instrument once had. */
    public Map<String, String> formerNames() {
        return former;
    }

    /** By id. */
    public List<Instrument> all() {
        return all;
    }

    /** Every instrument that the text could name: more than one when two listings share an ISIN. */
    public List<Instrument> matching(String identifier) {
        return matching(identifier, Days.NEVER - 1);
    }

    /** On a day: whoever took it last, and of two that had it from the beginning, the one that gave it up. */
    public List<Instrument> matching(String identifier, int day) {
        Instrument exact = byId.get(identifier);
        if (exact != null) return List.of(exact);
        List<Claim> claims = byAlias.getOrDefault(identifier.toUpperCase(Locale.ROOT), List.of());
        if (claims.size() < 2)
            return claims.isEmpty() ? List.of() : List.of(claims.get(0).instrument());
        Comparator<Claim> order = Comparator.<Claim>comparingLong(claim -> day < claim.from()
                        ? (1L << 40) + claim.from()
                        : day >= claim.until() ? (1L << 39) - claim.until() : -(long) claim.from())
                .thenComparingInt(Claim::until);
        Claim best = Collections.min(claims, order);
        return claims.stream()
                .filter(claim -> order.compare(claim, best) == 0)
                .map(Claim::instrument)
                .distinct()
                .toList();
    }

    /** The id of the instrument that the text named on a day, or the text as written when there is none. */
    public String idOf(String identifier, int day) {
        List<Instrument> named = matching(identifier, day);
        return named.size() == 1 ? named.get(0).id() : identifier;
    }

    /** Every id that the text has named at some time. */
    public List<String> everNamedBy(String identifier) {
        return byAlias.getOrDefault(identifier.toUpperCase(Locale.ROOT), List.of()).stream()
                .map(claim -> claim.instrument().id())
                .distinct()
                .toList();
    }

    public Optional<Instrument> find(String identifier) {
        List<Instrument> named = matching(identifier);
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** The id of the instrument named, or the text as written when there is none. */
    public String idOf(String identifier) {
        return find(identifier).map(Instrument::id).orElse(identifier);
    }

    /** The instrument, for a calculation that cannot do without its currency. */
    public Instrument require(String identifier, String neededAs) {
        return find(identifier)
                .orElseThrow(() -> Problem.of(
                                Fault.MISSING_DATA,
                                "{instrument} is {role}, but its currency is unknown.",
                                Term.instrument(identifier),
                                neededAs)
                        .advise("Import an instruments file with its id and currency.")
                        .offer(Remedy.Action.IMPORT)
                        .offer(Remedy.Action.REGISTER)
                        .refusal());
    }
}
