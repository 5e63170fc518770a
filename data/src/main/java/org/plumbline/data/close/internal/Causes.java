package org.plumbline.data.close.internal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.State;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Cause.About;
import org.plumbline.data.close.internal.Cause.Symptom;
import org.plumbline.data.close.internal.Grounds.Failure;
import org.plumbline.data.definition.Assembly;
import org.plumbline.model.Days;
import org.plumbline.model.control.Check;
import org.plumbline.model.control.internal.LevelMove;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Series;
import org.plumbline.model.working.Day;

/**
 * Groups what holds the indices of a board by cause. One wrong close may fail three checks in each of six indices and
 * keep their overlays waiting, and is one cause. Every unmet check and every obstacle belongs to at least one.
 */
public final class Causes {
    /** These are about an index or a person, whichever instruments they name. Any other check is about the series that it names. */
    private static final Set<Check> NOT_OF_DATA =
            Set.of(Check.DEFAULT_WEIGHTS, Check.SAME_PERSON, Check.COMPOSITION, Check.UNDERLYING);

    /** Where an import would mend more series than this, the cause is a file and not each of them. */
    private static final int MOST_SINGLE_GAPS = 3;

    private final Board board;
    private final State state;
    private final Map<String, Standing> held = new LinkedHashMap<>();
    private final Map<String, List<Placed>> byIndex = new HashMap<>();
    private final Map<Cause.Key, Set<String>> awaited = new HashMap<>();
    private final Map<Map.Entry<String, LocalDate>, List<Mover>> movers = new HashMap<>();

    private record Placed(Cause.Key key, Symptom symptom) {}

    private Causes(Board board) {
        this.board = board;
        state = board.state();
        for (Standing standing : board.standings()) {
            if (!standing.status().needsAttention()) continue;
            held.put(standing.index(), standing);
            for (Failure failure : standing.grounds().failures()) {
                if (asksForImport(failure))
                    awaited.computeIfAbsent(ofCheck(failure, ""), first -> new HashSet<>())
                            .addAll(failure.unmet().ids());
            }
        }
    }

    /** Obstacles first, then the causes that hold most indices. Of those, one about a single instrument comes last. */
    public static List<Cause> of(Board board) {
        return new Causes(board).all();
    }

    private List<Cause> all() {
        Map<Cause.Key, List<Symptom>> grouped = new LinkedHashMap<>();
        for (Standing standing : held.values()) {
            for (Placed placed : place(standing))
                grouped.computeIfAbsent(placed.key(), first -> new ArrayList<>())
                        .add(placed.symptom());
        }
        return grouped.entrySet().stream()
                .map(group -> cause(group.getKey(), group.getValue()))
                .sorted(Comparator.comparing((Cause cause) -> cause.key().about() != About.OBSTACLE)
                        .thenComparing(cause -> -cause.indices().size())
                        .thenComparing(cause -> cause.key().about() == About.INSTRUMENT))
                .toList();
    }

    private List<Placed> place(Standing standing) {
        List<Placed> known = byIndex.get(standing.index());
        if (known != null) return known;
        List<Placed> placed = new ArrayList<>();
        List<Failure> unexplained = new ArrayList<>();
        for (Failure failure : standing.grounds().failures()) {
            if (failure.check() == Check.LEVEL_MOVE && failure.unmet().ids().isEmpty()) unexplained.add(failure);
            else placed.addAll(place(standing.index(), failure));
        }
        for (Failure move : unexplained) {
            List<Cause.Key> behind = behindMove(standing, move.unmet().date(), placed);
            for (Cause.Key key : behind.isEmpty() ? List.of(ofCheck(move, "")) : behind)
                placed.add(new Placed(key, whole(standing.index(), move)));
        }
        for (Problem obstacle : standing.grounds().obstacles()) placed.add(place(standing.index(), obstacle, placed));
        byIndex.put(standing.index(), placed);
        return placed;
    }

    private List<Placed> place(String index, Failure failure) {
        List<String> ids = failure.unmet().ids();
        Symptom whole = whole(index, failure);
        Standing below = failure.check() == Check.UNDERLYING && !ids.isEmpty() ? held.get(ids.get(0)) : null;
        if (below != null && !place(below).isEmpty())
            return place(below).stream()
                    .map(Placed::key)
                    .distinct()
                    .map(key -> new Placed(key, whole))
                    .toList();
        // Nothing holds the index below once it carries its correction forward, so the overlay goes out with it.
        if (failure.check() == Check.UNDERLYING && !ids.isEmpty() && isFreed(ids.get(0))) return List.of();
        if (failure.check() == Check.UNDERLYING)
            return List.of(new Placed(ofCheck(failure, String.join(", ", ids)), whole));
        // One correction shows from different days in indices that round or lag differently, and needs one choice.
        if (failure.check() == Check.RESTATES)
            return List.of(new Placed(
                    new Cause.Key(
                            About.CHECK,
                            Optional.of(Check.RESTATES),
                            "",
                            board.question().date()),
                    whole));
        if (ids.isEmpty()
                || NOT_OF_DATA.contains(failure.check())
                || (asksForImport(failure)
                        && awaited.getOrDefault(ofCheck(failure, ""), Set.of()).size() > MOST_SINGLE_GAPS))
            return List.of(new Placed(ofCheck(failure, ""), whole));
        // An exchange stands for the closes that follow it.
        if (about(ids.get(0)) == About.CHECK) return List.of(new Placed(ofCheck(failure, ids.get(0)), whole));
        // A finding may be about an earlier day than the one that it holds.
        LocalDate date = Objects.requireNonNullElse(
                failure.problem().place().date(), failure.unmet().date());
        List<Placed> each = new ArrayList<>();
        for (String id : new LinkedHashSet<>(ids)) {
            Cause.Key key = about(id) == About.CHECK
                    ? ofCheck(failure, id)
                    : new Cause.Key(about(id), Optional.empty(), asStored(id), date);
            Problem own = new Narrowing(id, ids).of(failure.problem(), move(index, key));
            each.add(new Placed(key, new Symptom(index, whole.check(), own, List.of(id))));
        }
        return each;
    }

    private boolean isFreed(String index) {
        return board.standings().stream()
                .anyMatch(below -> below.index().equals(index)
                        && (held.containsKey(index) || below.grounds().isCarriedForward()));
    }

    /** An obstacle that has the very remedies of an unmet check, as a hold has, is that check's. */
    private Placed place(String index, Problem obstacle, List<Placed> others) {
        Place place = obstacle.place();
        Set<Action> remedies = actions(obstacle);
        Cause.Key key = others.stream()
                .filter(other -> other.key().about() == About.CHECK
                        && !remedies.isEmpty()
                        && (actions(other.symptom().problem()).equals(remedies)
                                || (remedies.contains(Action.RELEASE_HOLD)
                                        && other.key().check().equals(Optional.of(Check.ON_HOLD)))))
                .map(Placed::key)
                .findFirst()
                .orElse(new Cause.Key(
                        About.OBSTACLE,
                        Optional.empty(),
                        place.subject().isEmpty() ? index : place.subject(),
                        Objects.requireNonNullElse(
                                place.date(), board.question().date())));
        return new Placed(key, new Symptom(index, Optional.empty(), obstacle, List.of(place.subject())));
    }

    /**
     * A level's move belongs to a series that is doubted anyway, if that gave most of it and the rest is within the limit.
     * An overlay's goes with its underlying's. Any other, such as a market's fall, is a cause of its own.
     */
    private List<Cause.Key> behindMove(Standing standing, LocalDate date, List<Placed> others) {
        Run run = standing.run();
        int position = run == null ? -1 : run.indexOf(date);
        if (run == null || position <= 0) return List.of();
        Standing below = run.underlying(position)
                .map(under -> held.get(under.definition().id()))
                .orElse(null);
        if (below != null)
            return place(below).stream()
                    .filter(placed -> placed.key().date().equals(date)
                            && placed.symptom().check().equals(Optional.of(Check.LEVEL_MOVE)))
                    .map(Placed::key)
                    .distinct()
                    .toList();
        double before = run.level(position - 1);
        double change = run.level(position) - before;
        double limit = Assembly.limits(state.settings(standing.index())
                        .with(board.question().whatIf())
                        .on(date))
                .applyAsDouble(LevelMove.MOVE);
        return others.stream()
                .map(Placed::key)
                .filter(key -> key.date().equals(date))
                .filter(key -> {
                    double rest = Math.abs(change - points(standing.index(), key));
                    return rest < Math.abs(change) / 2 && rest <= limit * before;
                })
                .limit(1)
                .toList();
    }

    private Cause cause(Cause.Key key, List<Symptom> symptoms) {
        Map<String, Double> points = new HashMap<>();
        for (Symptom symptom : symptoms) {
            double given = points(symptom.index(), key);
            if (!Double.isNaN(given)) points.put(symptom.index(), given);
        }
        return new Cause(
                key, title(key), List.copyOf(symptoms), move(symptoms.get(0).index(), key), Map.copyOf(points));
    }

    private String title(Cause.Key key) {
        return switch (key.about()) {
            case INSTRUMENT ->
                state.data()
                        .instruments()
                        .find(key.subject())
                        .map(Instrument::name)
                        .filter(name -> !name.isEmpty())
                        .orElse(key.subject());
            case CURRENCY_PAIR, RATE, OBSTACLE -> key.subject();
            case CHECK -> key.check().orElseThrow().subject() + (key.subject().isEmpty() ? "" : ": " + key.subject());
        };
    }

    /** What an instrument or a currency pair gave an index on the cause's day; NaN if it gave nothing that can be told apart. */
    private double points(String index, Cause.Key key) {
        return moversOf(index, key)
                .mapToDouble(mover -> key.about() == About.CURRENCY_PAIR ? mover.fxPoints() : mover.points())
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    private double move(String index, Cause.Key key) {
        if (key.about() != About.CURRENCY_PAIR)
            return moversOf(index, key).mapToDouble(Mover::move).findFirst().orElse(Double.NaN);
        Series fixings = state.data()
                .fixings(key.subject().substring(0, 3), key.subject().substring(4));
        int at = fixings.indexOf(Days.of(key.date()));
        return at > 0 ? fixings.value(at) / fixings.value(at - 1) - 1 : Double.NaN;
    }

    /** The cause's instrument, or those that its currency pair converts. */
    private Stream<Mover> moversOf(String index, Cause.Key key) {
        Standing standing = requireNonNull(held.get(index));
        Run run = standing.run();
        boolean isPair = key.about() == About.CURRENCY_PAIR;
        if (run == null || run.indexOf(key.date()) < 0 || !(isPair || key.about() == About.INSTRUMENT))
            return Stream.empty();
        Day last = standing.day();
        return movers
                .computeIfAbsent(
                        Map.entry(index, key.date()),
                        first -> Mover.of(
                                run,
                                last != null && last.date().equals(key.date())
                                        ? last
                                        : run.day(run.indexOf(key.date()))))
                .stream()
                .filter(mover -> isPair
                        ? mover.pairs().contains(key.subject())
                        : mover.id().equals(key.subject()));
    }

    private About about(String id) {
        if (state.data().instruments().find(id).isPresent()
                || !state.data().closes(id).isEmpty()) return About.INSTRUMENT;
        if (id.matches("[A-Z]{3}/[A-Z]{3}")) return About.CURRENCY_PAIR;
        return state.data().rates(id).isEmpty() ? About.CHECK : About.RATE;
    }

    /** Checks name a pair either way round. */
    private String asStored(String id) {
        if (about(id) != About.CURRENCY_PAIR) return id;
        String base = id.substring(0, 3);
        String quote = id.substring(4);
        return state.data().fixings(base, quote).isEmpty()
                        && !state.data().fixings(quote, base).isEmpty()
                ? quote + "/" + base
                : id;
    }

    private static Symptom whole(String index, Failure failure) {
        return new Symptom(
                index,
                Optional.of(failure.check()),
                failure.problem(),
                failure.unmet().ids());
    }

    private static Cause.Key ofCheck(Failure failure, String subject) {
        return new Cause.Key(
                About.CHECK,
                Optional.of(failure.check()),
                subject,
                failure.unmet().date());
    }

    /** One that also leads to its series doubts a value that is there, and is about that series. */
    private static boolean asksForImport(Failure failure) {
        Set<Action> actions = actions(failure.problem());
        return actions.contains(Action.IMPORT) && !actions.contains(Action.SHOW_SUBJECT);
    }

    private static Set<Action> actions(Problem problem) {
        return problem.remedies().stream()
                .map(Remedy::action)
                .filter(action -> action != Action.ADVICE)
                .collect(Collectors.toSet());
    }
}
