package org.plumbline.model.review;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;
import org.plumbline.model.review.internal.Doubts;
import org.plumbline.model.review.internal.events.EventTwins;
import org.plumbline.model.review.internal.events.MergerPrice;
import org.plumbline.model.review.internal.events.SameDayBasis;

/**
 * The checks on stored data.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class DataChecks {
    private final Market market;
    private final MarketData data;
    private final List<Doubt> findings = Collections.synchronizedList(new ArrayList<>());

    /** A stored series, by the name that it was imported under. */
    public record Named(String name, Series series) {}

    /**
     * What there is to check, besides the snapshot.
     *
     * @param instrumentSeries one series for every name that stands for an instrument, known or not
     * @param fixings FX and interest rates
     */
    public record Inventory(
            List<Named> instrumentSeries,
            List<Named> fixings,
            List<Decision> decisions,
            List<Definition> definitions) {}

    private DataChecks(Market market) {
        this.market = market;
        this.data = market.data();
    }

    /** Errors first, then by date. */
    public static List<Finding> run(Market market, Inventory inventory, Progress progress) {
        return run(market, inventory, index -> true, progress);
    }

    /** The same, asking for withholding rates only where an index that is in use needs them. */
    public static List<Finding> run(
            Market market, Inventory inventory, Predicate<Definition> inUse, Progress progress) {
        DataChecks checks = new DataChecks(market);
        Histories histories = market.histories(History.Rules.PLAIN, Rulings.NONE);
        Parallel.forEach(inventory.instrumentSeries(), named -> histories.find(named.name()));
        List<History> known = new ArrayList<>();
        for (Named named : inventory.instrumentSeries()) {
            History history = histories.find(named.name());
            if (history != null) known.add(history);
            else checks.unknown(named);
        }
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(known, history -> {
            progress.report("Checking the data", (double) done.incrementAndGet() / known.size());
            new PriceChecks(history, market.data().calendars(), checks.findings)
                    .run(market.data().lastClose());
            checks.events(history);
            MergerPrice.find(market, histories, history).ifPresent(checks.findings::add);
        });
        inventory
                .fixings()
                .forEach(named -> new FixingChecks(market.data(), named, checks.findings).run(inventory.decisions()));
        inventory.decisions().forEach(checks::decision);
        checks.currencies(
                known.stream().filter(history -> !history.closes().isEmpty()).toList(), inventory.definitions());
        List<Definition> used = inventory.definitions().stream()
                .filter(inUse)
                .flatMap(index -> index.versions().stream())
                .toList();
        checks.findings.addAll(WithholdingChecks.run(market.data(), known, used));
        checks.findings.addAll(HaltChecks.run(market.data(), known, used, inventory.decisions()));
        return new Doubts<>(
                checks.findings.stream()
                        .sorted(Comparator.comparing((Doubt finding) -> !finding.isError())
                                .thenComparing(finding -> requireNonNull(finding.date()))
                                .thenComparing(Doubt::id)
                                .thenComparing(Doubt::text))
                        .toList(),
                Finding::of);
    }

    /** Its closes are still checked: a fault in them does not wait for an instruments file. */
    private void unknown(Named named) {
        Set<String> ids =
                data.instruments().all().stream().map(Instrument::id).collect(Collectors.toCollection(TreeSet::new));
        findings.add(Doubt.warning(
                named.series().day(0),
                named.name(),
                named.series().source(0),
                Problem.of(
                                Anomaly.UNKNOWN_INSTRUMENT,
                                "Unknown instrument: no instruments file has it, so no index can hold it.{suggestion}",
                                ids.size() < 1000 ? Words.suggestion(named.name(), ids) : "")
                        .advise("Import its id and currency.")
                        .offer(Action.IMPORT)));
        History history = market.provisionalHistory(named.name());
        new PriceChecks(history, data.calendars(), findings).run(history.lastClose());
        events(history);
    }

    private void events(History history) {
        List<Doubt> ofDividends = new ArrayList<>();
        DividendChecks.run(history, ofDividends);
        findings.addAll(ofDividends);
        // A finding is known by its check and its row, and the checks of a dividend share one name.
        EventTwins.find(data, history).stream()
                .filter(twin -> ofDividends.stream()
                        .noneMatch(
                                other -> other.code().equals(twin.code()) && Objects.equals(other.date(), twin.date())))
                .forEach(findings::add);
        findings.addAll(SameDayBasis.find(data, history));
    }

    private void decision(Decision decision) {
        boolean rate = decision.type() == Decision.Type.RATE_SUCCESSOR;
        for (String id : List.of(decision.id(), decision.otherId())) {
            if (!id.isEmpty()
                    && (rate
                            ? data.rates(id).isEmpty()
                            : data.closes(data.instruments().idOf(id, decision.day()))
                                    .isEmpty())) {
                findings.add(Doubt.warning(
                        decision.day(),
                        id,
                        decision.source(),
                        Problem.of(
                                        Anomaly.DECISION_WITHOUT_DATA,
                                        "The {type} decision names {id}, which has no data.",
                                        Term.figure(Words.key(decision.type())),
                                        id)
                                .advise("Check the id, or import its series.")
                                .offer(Action.IMPORT)));
            }
        }
    }

    /** Each currency must convert into the workspace's commonest one, and into that of every index that names its instruments. */
    private void currencies(List<History> priced, List<Definition> definitions) {
        Map<String, Long> counts = priced.stream()
                .collect(Collectors.groupingBy(
                        history -> history.unitOn(history.lastClose()).currency(),
                        TreeMap::new,
                        Collectors.counting()));
        Set<String> reported = new HashSet<>();
        counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(
                        commonest -> report(inconvertible(priced, commonest.getKey()), commonest.getKey(), reported));
        Map<String, List<History>> byCurrency = new HashMap<>();
        for (Definition definition : definitions) {
            List<History> inconvertible =
                    byCurrency.computeIfAbsent(definition.currency(), currency -> inconvertible(priced, currency));
            if (inconvertible.isEmpty()) continue;
            Set<String> named = definition.weighting().stream()
                    .flatMap(weighting -> weighting.components().stream())
                    .map(component -> data.instruments().idOf(component.id()))
                    .collect(Collectors.toCollection(HashSet::new));
            definition
                    .terms()
                    .findSelection()
                    .flatMap(rules -> data.list(rules.list(), Days.NEVER))
                    .ifPresent(list -> named.addAll(list.ids()));
            report(
                    inconvertible.stream()
                            .filter(history -> named.contains(history.id()))
                            .toList(),
                    definition.currency(),
                    reported);
        }
    }

    private List<History> inconvertible(List<History> histories, String currency) {
        Unit wanted = new Unit(currency);
        return histories.stream()
                .filter(history -> Double.isNaN(market.conversion(history.unitOn(history.lastClose()), wanted)
                        .find(history.lastClose())))
                .toList();
    }

    private void report(List<History> inconvertible, String currency, Set<String> reported) {
        for (History history : inconvertible) {
            String pair = history.unitOn(history.lastClose()).currency() + "/" + currency;
            if (reported.add(pair)) {
                findings.add(Doubt.warning(
                        history.closes().day(0),
                        pair,
                        history.instrument().source(),
                        Problem.of(
                                        Anomaly.MISSING_FX,
                                        "Missing FX: {id} is quoted in {unit}, and no fixing converts that to {currency}.",
                                        Term.instrument(history.id()),
                                        history.unitOn(history.lastClose()),
                                        currency)
                                .advise("Import an fx file.")
                                .offer(Action.IMPORT)));
            }
        }
    }
}
