package org.plumbline.model.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Source;
import org.plumbline.model.working.Warnings;

/** A selection from the whole universe: exclusions, then screens, then rankings. */
final class FullSelection {
    private final Terms.Equity terms;
    private final SelectionRules rules;
    private final Histories histories;
    private final MarketData data;
    private final Warnings warnings;

    /**
     * Those chosen, in the order of ids.
     *
     * @param survivors of each ranking, by its name: the reserve of the following reviews
     * @param ranked all that the last ranking had, best first
     */
    record Result(List<Candidate> chosen, Map<String, List<History>> survivors, List<History> ranked) {}

    FullSelection(Terms.Equity terms, Histories histories, Warnings warnings) {
        this.terms = terms;
        this.rules = terms.selection();
        this.histories = histories;
        this.data = histories.market().data();
        this.warnings = warnings;
    }

    Result select(Round round) {
        List<Candidate> left = universe(round);
        round.keep(left, () -> Phrase.of("not removed"), round::isListed);
        if (!rules.excludeList().isEmpty()) exclude(round, left);
        if (!rules.unpricedIsError()) round.keepPriced(left, candidate -> hasClose(candidate, round.listDay()));
        for (SelectionRules.Screen screen : rules.screens()) round.screen(left, screen);
        if (round.isExplained())
            left.forEach(
                    candidate -> candidate.because(() -> Phrase.of("is in the universe, and no rule leaves it out")));

        Map<String, List<History>> survivors = new HashMap<>();
        List<History> ranked = List.of();
        for (SelectionRules.Ranking ranking : rules.rankings()) {
            warnOfUnknownFigures(ranking, left, round.day);
            List<Candidate> order = Rankings.ordered(ranking, left);
            ranked = order.stream().map(candidate -> candidate.history).toList();
            left = Rankings.keep(ranking, order);
            round.stage(Rankings.describe(ranking), left.size());
            survivors.put(
                    ranking.name(),
                    left.stream().map(candidate -> candidate.history).toList());
        }
        int places = rules.rankings().isEmpty()
                ? 0
                : rules.rankings().get(rules.rankings().size() - 1).count();
        if (left.size() < places) {
            warnings.warn(
                    round.day,
                    Problem.of(
                                    Fault.ASSUMED,
                                    "the selection filled only {filled} of its {places} places.",
                                    left.size(),
                                    places)
                            .offer(Remedy.Action.SHOW_SELECTION));
        }
        return new Result(left, survivors, ranked);
    }

    private List<Candidate> universe(Round round) {
        List<String> ids;
        String name;
        if (!rules.list().isEmpty()) {
            name = "on list " + rules.list();
            ids = data.list(rules.list(), round.listDay())
                    .orElseThrow(() -> Problem.of(
                                    Fault.MISSING_DATA,
                                    "list {list} has no members on or before {date}, the {kind} day.",
                                    rules.list(),
                                    Days.date(round.listDay()),
                                    rules.followsList() ? "adjustment" : "selection")
                            .advise("Import a lists file with its membership of that day or earlier.")
                            .offer(Remedy.Action.IMPORT)
                            .refusal())
                    .ids();
        } else if (!terms.weighting().components().isEmpty()) {
            name = "named in the definition";
            ids = terms.weighting().components().stream()
                    .map(component -> data.instruments().idOf(component.id()))
                    .sorted()
                    .toList();
        } else {
            name = "in the workspace";
            ids = data.instruments().all().stream()
                    .filter(known -> !known.source().equals(Source.BUILT_IN)
                            || data.closes(known.id()).floor(round.day) >= 0)
                    .map(Instrument::id)
                    .toList();
        }
        List<Candidate> candidates = new ArrayList<>(ids.size());
        for (String id : ids) {
            History history = histories.find(id);
            if (history != null) candidates.add(round.consider(history));
            else stranger(id, name, round);
        }
        round.stage(Phrase.verbatim(name), ids.size());
        if (candidates.size() < ids.size()) round.stage(Phrase.of("in an instruments file"), candidates.size());
        return candidates;
    }

    private void stranger(String id, String universe, Round round) {
        if (rules.unpricedIsError() && !excludedCompanies(round).containsKey(id)) {
            histories.require(id, universe + " on " + Days.text(round.day));
        }
        round.stranger(id);
        warnings.warn(
                "unknown " + id,
                round.day,
                () -> Problem.of(
                                Fault.PASSED_OVER,
                                "{instrument} is {universe} but in no instruments file, so it cannot be selected.",
                                Term.instrument(id),
                                universe)
                        .offer(Remedy.Action.IMPORT));
    }

    /** Core §2.1: a company is out when any of its instruments is on the list. */
    private void exclude(Round round, List<Candidate> left) {
        Map<String, String> excluded = excludedCompanies(round);
        round.keep(left, () -> Phrase.of("company not on list {list}", rules.excludeList()), candidate -> {
            String listed = excluded.get(candidate.history.companyOn(round.day));
            if (listed != null)
                candidate.because(() -> Phrase.of(
                        "its company is on list {list}, as {instrument}",
                        rules.excludeList(),
                        Term.instrument(listed)));
            return listed == null;
        });
    }

    /** The listed instrument of each excluded company. */
    private Map<String, String> excludedCompanies(Round round) {
        Map<String, String> excluded = new HashMap<>();
        if (rules.excludeList().isEmpty()) return excluded;
        Optional<Membership> list = data.list(rules.excludeList(), round.day);
        if (list.isEmpty()) {
            warnings.warn(
                    "no exclusions",
                    round.day,
                    () -> Problem.of(
                                    Fault.ASSUMED,
                                    "list {list} is not on file for this day, so no company is excluded.",
                                    rules.excludeList())
                            .advise("Import it if one should be.")
                            .offer(Remedy.Action.IMPORT));
        }
        for (String id : list.map(Membership::ids).orElse(List.of())) {
            excluded.putIfAbsent(
                    data.instruments()
                            .find(id)
                            .map(known -> known.on(round.day).attribute("company"))
                            .orElse(id),
                    id);
        }
        return excluded;
    }

    /** A misspelt or unimported figure would leave the choice to the ids. */
    private void warnOfUnknownFigures(SelectionRules.Ranking ranking, List<Candidate> candidates, int day) {
        Stream.concat(
                        Stream.of(ranking.figure()),
                        ranking.criteria().stream().flatMap(criterion -> criterion.figures().stream()))
                .filter(figure -> !figure.isEmpty()
                        && !candidates.isEmpty()
                        && candidates.stream().allMatch(candidate -> Double.isNaN(candidate.figures.number(figure))))
                .forEach(figure -> warnings.warn("figure " + figure, day, () -> unknownFigure(figure, ranking)));
    }

    /** A figure that must be supplied keeps the name that its file needs. */
    private static Problem unknownFigure(String figure, SelectionRules.Ranking ranking) {
        boolean derived = Figures.DERIVED.contains(figure);
        Problem problem = Problem.of(
                Fault.MISSING_DATA,
                "no candidate has {figure}, which the {ranking} ranking uses.{suggestion}",
                derived ? Term.figure(figure) : figure,
                ranking.name(),
                derived ? "" : Words.suggestion(figure, Figures.DERIVED));
        return (derived
                        ? problem.advise("Import earlier prices or the missing data.")
                        : problem.advise("Import it as a fundamental."))
                .offer(Remedy.Action.IMPORT);
    }

    private static boolean hasClose(Candidate candidate, int day) {
        if (candidate.history.hasPrice(day)) return true;
        candidate.because(() -> Phrase.of("has no close on or before the selection day"));
        return false;
    }
}
