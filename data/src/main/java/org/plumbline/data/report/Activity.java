package org.plumbline.data.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.MemberChange;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.analysis.internal.Turnover;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Booking;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Reading;
import org.plumbline.model.working.Rebalance;
import org.plumbline.model.working.VolatilityDecision;

/** What an index did in the period, gathered as its days go by: rebalances, decisions, events and readings. */
final class Activity {
    private final Period period;
    private final List<List<Object>> rebalances = new ArrayList<>();
    private final List<List<Object>> reasons = new ArrayList<>();
    private final List<List<Object>> volatility = new ArrayList<>();
    private final List<List<Object>> events = new ArrayList<>();
    private final Set<Reading> readings = EnumSet.noneOf(Reading.class);
    private final Set<Object> kindsOfDay = new HashSet<>();
    private final Set<String> held = new HashSet<>();
    private final Map<String, Double> contributions = new HashMap<>();
    /** The changes of members outside rebalances, by day. */
    private final Map<LocalDate, List<Turnover.Swap>> swaps;

    private double turnover;
    private int entrants;
    private int leavers;

    Activity(Period period) {
        this.period = period;
        swaps = Turnover.swaps(period.run(), period.first(), period.last()).stream()
                .collect(Collectors.groupingBy(Turnover.Swap::date));
    }

    /** The ids of everything that was held. */
    Set<String> held() {
        return held;
    }

    /** The one-way turnover of the period, without that of the first composition. */
    double turnover() {
        return turnover;
    }

    /** How many entered in the period, by a rebalance or otherwise. The first composition does not count. */
    int entrants() {
        return entrants;
    }

    int leavers() {
        return leavers;
    }

    /** Index points over the period, by name, with the costs and the fee. */
    Map<String, Double> contributions() {
        return contributions;
    }

    static String name(Instrument instrument) {
        return instrument.name().isEmpty() ? instrument.id() : instrument.name();
    }

    void add(Day day) {
        day.contributions().forEach(part -> contributions.merge(name(part.instrument()), part.points(), Double::sum));
        day.overheads().forEach(part -> contributions.merge(part.label(), part.points(), Double::sum));
        if (held.isEmpty() || day.rebalance() != null || !day.events().isEmpty())
            day.holdings().forEach(holding -> held.add(holding.id()));
        for (AppliedEvent event : day.events()) {
            events.add(List.of(
                    day.date(),
                    event.id(),
                    Words.capital(event.terms()),
                    event.priceBefore(),
                    event.priceAfter(),
                    event.sharesBefore(),
                    event.sharesAfter(),
                    event.source().toString(),
                    period.run()
                            .market()
                            .data()
                            .instruments()
                            .find(event.id())
                            .map(Instrument::name)
                            .orElse("")));
        }
        ExposureDecision decision = Formula.exposure(period.definition(), day).orElse(null);
        Rebalance rebalance = day.rebalance();
        List<Turnover.Swap> ofDay = swaps.getOrDefault(day.date(), List.of());
        ofDay.stream().filter(swap -> !swap.isAfterClose()).forEach(this::add);
        if (rebalance != null && !Double.isNaN(day.previousLevel())) {
            turnover += rebalance.turnover();
            // A fund or cash whose weight goes to nothing has not left.
            if (decision == null) {
                entrants += rebalance.entrants().size();
                leavers += rebalance.leavers().size();
            }
        }
        if (decision != null && decision.verdict() != VolatilityDecision.Verdict.INSIDE_BAND) {
            volatility.add(List.of(
                    day.date(),
                    Words.capital(Words.label(decision.verdict())),
                    decision.targeting()
                            .map(ExposureDecision.Targeting::volatility)
                            .orElse(Double.NaN),
                    decision.wanted(),
                    decision.before().orElse(Double.NaN),
                    decision.after(),
                    rebalance == null ? Double.NaN : rebalance.turnover(),
                    decision.sentence()));
        } else if (rebalance != null) {
            add(day.date(), rebalance);
        }
        ofDay.stream().filter(Turnover.Swap::isAfterClose).forEach(this::add);
        // Days of one kind rest on the same readings, so one working of each kind is read.
        List<Object> kind = List.of(
                day.facts().basis(),
                day.valued().stream().anyMatch(holding -> !holding.note().isEmpty()),
                day.date().getYear(),
                kindsOfEvent(day));
        if (kindsOfDay.add(kind) || day.date().equals(period.to()))
            day.working().get().forEach(step -> step.survey(part -> readings.addAll(part.readings())));
    }

    /** The types of the day's dividends and actions, and of its other changes of shares. */
    private Set<Object> kindsOfEvent(Day day) {
        Set<Object> kinds = new HashSet<>();
        for (Booking change : day.bookings())
            kinds.add(change.effect() == null ? change.kind() : change.effect().type());
        if (!kinds.isEmpty()) return kinds;
        // Only the shares and divisor formulas list their changes of shares. In the others an event is known by its
        // row.
        for (AppliedEvent applied : day.events())
            period.run().market().data().events(applied.id()).stream()
                    .filter(event -> event.source().equals(applied.source()))
                    .forEach(event -> kinds.add(event.type()));
        return kinds;
    }

    private void add(Turnover.Swap swap) {
        Map<Boolean, List<String>> entering = swap.changes().stream()
                .collect(Collectors.partitioningBy(
                        MemberChange::enters, Collectors.mapping(MemberChange::id, Collectors.toList())));
        List<String> in = entering.getOrDefault(true, List.of());
        List<String> out = entering.getOrDefault(false, List.of());
        turnover += swap.turnover();
        entrants += in.size();
        leavers += out.size();
        rebalances.add(List.of(
                swap.date(),
                "A change of members " + (swap.isAfterClose() ? "after the close" : "before the open"),
                swap.turnover(),
                Double.NaN,
                Double.NaN,
                Double.NaN,
                Words.some(in, 12),
                Words.some(out, 12)));
        for (MemberChange change : swap.changes())
            reasons.add(List.of(
                    change.date(),
                    change.id(),
                    change.instrument().name(),
                    change.enters() ? "Enters" : "Leaves",
                    change.enters() ? 0 : change.weight(),
                    change.enters() ? change.weight() : 0,
                    Words.capital(change.terms())));
    }

    private void add(LocalDate date, Rebalance rebalance) {
        rebalances.add(List.of(
                date,
                "To " + rebalance.basis()
                        + (rebalance.dayCount() > 1
                                ? ", day " + rebalance.dayNumber() + " of " + rebalance.dayCount()
                                : ""),
                rebalance.turnover(),
                rebalance.cost(),
                rebalance.divisorBefore(),
                rebalance.divisorAfter(),
                Words.some(rebalance.entrants(), 12),
                Words.some(rebalance.leavers(), 12)));
        if (rebalance.trades().stream().noneMatch(trade -> trade.enters() || trade.leaves())) return;
        Optional<ExplainedSelection> selection = new PartyRebalances(period.run())
                .tradedOn(date, rebalance.dayNumber())
                .flatMap(period.run()::selectionInPhrases);
        Map<String, Phrase> why = new HashMap<>();
        selection.ifPresent(made -> {
            readings.addAll(made.selection().readings());
            made.selection().candidates().forEach(candidate -> why.put(candidate.id(), made.reason(candidate)));
        });
        for (Rebalance.Trade trade : rebalance.trades()) {
            if (!trade.enters() && !trade.leaves()) continue;
            String otherwise = selection.isPresent()
                    ? "was not in the universe on the selection day"
                    : (trade.enters() ? "has a weight in " : "has no weight in ") + rebalance.basis();
            reasons.add(List.of(
                    date,
                    trade.instrument().id(),
                    trade.instrument().name(),
                    trade.enters() ? "Enters" : "Leaves",
                    trade.weightBefore(),
                    trade.weightAfter(),
                    Words.capital(why.getOrDefault(trade.instrument().id(), Phrase.verbatim(otherwise))
                            .in(RulesInWords.VOICE))));
        }
    }

    void write(Spreadsheet spreadsheet) {
        boolean charges = Formula.describe(period.definition()).chargesForTrading();
        boolean divisor = period.definition().terms().divisor();
        List<Column> all = List.of(
                Column.date("Date"),
                Column.text("Rebalance").atMost(44),
                Column.percent("Turnover"),
                Column.number("Cost, points", 6),
                Column.number("Divisor before", 6),
                Column.number("Divisor after", 6),
                Column.text("Entrants").atMost(34),
                Column.text("Leavers").atMost(34));
        int[] shown = IntStream.range(0, all.size())
                .filter(at -> (at != 3 || charges) && ((at != 4 && at != 5) || divisor))
                .toArray();
        spreadsheet.tableOf(
                "Rebalances",
                "A rebalance follows the day's close. Every other change of members has a row too. Turnover is one-way.",
                rebalances,
                row -> Arrays.stream(shown).mapToObj(row::get).toList(),
                Arrays.stream(shown).mapToObj(all::get).toArray(Column[]::new));
        spreadsheet.tableOf(
                "Entrants and leavers",
                "The rule that took each one in or left it out.",
                reasons,
                row -> row,
                Column.date("Date"),
                Column.text("Id"),
                Column.text("Name"),
                Column.text("Change"),
                Column.percent("Weight before"),
                Column.percent("Weight after"),
                Column.text("Reason").atMost(60));
        spreadsheet.tableOf(
                "Volatility decisions",
                "Every rebalance, and every day on which one was held back. On all other days the weight was inside its band or threshold.",
                volatility,
                row -> row,
                Column.date("Date"),
                Column.text("Decision"),
                Column.percent("Volatility"),
                Column.percent("Optimal weight"),
                Column.percent("Effective before"),
                Column.percent("Effective after"),
                Column.percent("Turnover"),
                Column.text("Why").atMost(64));
        spreadsheet.tableOf(
                "Corporate actions",
                "Dividends, actions and successions as they were applied. Prices are in the listing unit.",
                events,
                row -> row,
                Column.date("Date"),
                Column.text("Id"),
                Column.text("Event").atMost(40),
                Column.number("Price before", 4),
                Column.number("Price after", 4),
                Column.number("Shares before", 6),
                Column.number("Shares after", 6),
                Column.text("Source").atMost(48),
                Column.text("Name").atMost(30));
    }

    void writeReadings(Spreadsheet spreadsheet) {
        spreadsheet.tableOf(
                "Readings",
                "Where the guideline leaves a point open, these levels rest on the following choices.",
                readings,
                reading -> List.of(Words.capital(Words.label(reading)), reading.choice()),
                Column.text("Reading"),
                Column.text("What was chosen"));
    }
}
