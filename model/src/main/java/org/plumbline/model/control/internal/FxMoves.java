package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;
import org.plumbline.model.working.Holding;

/** Judges each FX fixing as it is stored, so that the wrong leg of a cross is the one named. */
final class FxMoves {
    static final Limit MOVE = new Limit(
            "controls.fx_move",
            Limit.Unit.FRACTION,
            0.04,
            4,
            "FX move",
            "The index is held when an FX rate moves by more than this, whatever its usual move is.");
    static final Limit LEAST = new Limit(
            "controls.fx_unusual_move",
            Limit.Unit.FRACTION,
            0.015,
            4,
            "Least unusual FX move",
            "An FX rate's move is compared with its usual move only if it is larger than this.");

    /** Near parity any move ends near the reciprocal, so a smaller one than this says nothing. */
    private static final double LEAST_TURN = 0.01;

    private final CloseCheck check;
    private final DayEvidence day;
    private final List<Change> changes = new ArrayList<>();

    /**
     * A fixing against the rate that the calculation day before used.
     *
     * @param users the instruments that need it, one for each listing unit or event
     */
    private record Change(Conversion.Fixing fixing, int since, double from, List<InputsOfDay.Exchange> users) {
        double size() {
            return fixing.rate() / from - 1;
        }

        double logSize() {
            return Math.abs(Math.log(fixing.rate() / from));
        }
    }

    /** Whether a rate has become about its own reciprocal. */
    static boolean isTurnedOver(double from, double to) {
        double size = Math.abs(Math.log(to / from));
        return size > LEAST_TURN && Math.abs(Math.log(from * to)) < Math.min(0.03, size / 10);
    }

    FxMoves(CloseCheck check, DayEvidence day) {
        this.check = check;
        this.day = day;
        InputsOfDay inputs = day.inputs();
        Map<Conversion.Fixing, List<InputsOfDay.Exchange>> used = new LinkedHashMap<>();
        for (InputsOfDay.Exchange exchange : inputs.exchanges) {
            for (Conversion.Fixing fixing : exchange.conversion().fixings(exchange.day())) {
                // A fixing that is carried was judged on its own day. An event's has not been needed before.
                if (!fixing.isLegalRate() && (exchange.day() < inputs.today || fixing.day() > inputs.previous))
                    used.computeIfAbsent(fixing, first -> new ArrayList<>()).add(exchange);
            }
        }
        used.forEach((fixing, users) -> {
            int since = Math.min(inputs.previous, fixing.day() - 1);
            // By any route, since a pair that was turned round may have come under the other name.
            double from = conversion(fixing.pair()).find(since);
            if (from > 0) changes.add(new Change(fixing, since, from, users));
        });
    }

    List<Unmet> unmet() {
        List<Unmet> unmet = new ArrayList<>();
        for (Change change : changes)
            problem(change)
                    .filter(problem -> !day.secondSource()
                            .confirmsMove(
                                    change.fixing().pair(),
                                    change.since(),
                                    change.fixing().day()))
                    .ifPresent(problem -> unmet.add(day.unmet(
                            List.of(change.fixing().pair()),
                            problem.at(place ->
                                            place.date(Days.date(change.fixing().day())))
                                    .offer(Action.IMPORT)
                                    .offer(Action.SHOW_SUBJECT))));
        return unmet;
    }

    /** Empty if the day uses no new fixing. */
    Optional<Phrase> largest() {
        return changes.stream()
                .max(Comparator.comparingDouble(Change::logSize))
                .map(change -> Phrase.of(
                        "The largest is {pair} {move}. The limit is {limit}.",
                        change.fixing().pair(),
                        Measure.signedPercent(change.size()),
                        Measure.briefPercent(day.limit(MOVE))));
    }

    private Optional<Problem> problem(Change change) {
        if (isTurnedOver(change.from(), change.fixing().rate()))
            return Optional.of(Problem.of(check, "{moves}, which is about its reciprocal.", words(change))
                    .advise("The pair may have been turned round. Import the right fixing, or correct it."));
        if (Decimals.compare(Math.abs(change.size()), day.limit(MOVE)) > 0) {
            Problem large =
                    Problem.of(check, "{moves} (limit {limit}).", words(change), Measure.briefPercent(day.limit(MOVE)));
            return Optional.of(
                    Math.abs(change.logSize() - Math.log(100)) < 0.1
                            ? large.advise(
                                    "That is a factor of about 100, as between pence and pounds. Import the right fixing, or correct it.")
                            : large.advise("Check the fixing with its source."));
        }
        if (change.logSize() <= day.limit(LEAST)) return Optional.empty();
        double times = change.logSize() / usual(change);
        if (!(times > day.limit(UsualChange.TIMES))
                || exposure(change) * change.logSize() * 1e4 <= day.limit(PriceMoves.EFFECT)) return Optional.empty();
        return Optional.of(Problem.of(
                        check,
                        "{moves}, which is {times} times its usual move (limit {limit}).",
                        words(change),
                        Measure.plain(Decimals.round(times, 1)),
                        Measure.plain(day.limit(UsualChange.TIMES)))
                .advise("Check the fixing with its source."));
    }

    private static Phrase words(Change change) {
        return Phrase.of(
                "{pair} moves {move}, from {from} to {to} on {date}",
                change.fixing().pair(),
                Measure.signedPercent(change.size()),
                Measure.brief(Decimals.round(change.from(), 6)),
                Measure.brief(change.fixing().rate()),
                Days.date(change.fixing().day()));
    }

    /** A pegged rate is taken to move by a basis point. After a pause of over a long weekend, the usual move is larger. */
    private double usual(Change change) {
        String[] pair = change.fixing().pair().split("/", -1);
        MarketData data = day.run().market().data();
        Series direct = data.fixings(pair[0], pair[1]);
        Series inverse = data.fixings(pair[1], pair[0]);
        Series longer = direct.floor(change.since()) >= inverse.floor(change.since()) ? direct : inverse;
        double usual = UsualChange.of(longer, longer.floor(change.since()), (from, to) -> Math.log(to / from));
        int pause = change.fixing().day() - conversion(change.fixing().pair()).fixedOn(change.since());
        return Math.max(usual, 1e-4) * Math.sqrt(Math.max(1, pause - 4));
    }

    /** The part of the level that is converted at the fixing. */
    private double exposure(Change change) {
        InputsOfDay inputs = day.inputs();
        double sum = 0;
        for (InputsOfDay.Exchange user : change.users()) {
            InputsOfDay.Component first = inputs.components.get(user.id());
            if (first == null) return 1;
            if (user.day() < inputs.today) {
                History history = first.history();
                double paid = 1 - history.madeEx(inputs.previous, inputs.today) / history.priceOn(inputs.previous);
                sum += weight(first) * Math.abs(paid);
                continue;
            }
            for (InputsOfDay.Component component : inputs.components.values()) {
                if (component
                        .history()
                        .unitOn(inputs.today)
                        .equals(user.conversion().from())) sum += weight(component);
            }
        }
        return sum;
    }

    private static double weight(InputsOfDay.Component component) {
        Holding valued = component.valued();
        Holding after = component.after();
        return Math.max(valued == null ? 0 : Math.abs(valued.weight()), after == null ? 0 : Math.abs(after.weight()));
    }

    private Conversion conversion(String pair) {
        String[] currencies = pair.split("/", -1);
        return day.run().market().conversion(new Unit(currencies[0]), new Unit(currencies[1]));
    }
}
