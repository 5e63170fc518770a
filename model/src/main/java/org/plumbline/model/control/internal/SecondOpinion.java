package org.plumbline.model.control.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.SecondSource;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;
import org.plumbline.model.market.internal.SplitRatios;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/**
 * What the second source says of the closes and FX that an index uses.
 *
 * @param fxTolerance the fraction by which two fixings of one day may differ, as they are taken at different times
 * @param peers the index's components, whose median move is the market's
 * @param mayConfirm false to see what the checks would say if it confirmed nothing
 */
public record SecondOpinion(Market market, double fxTolerance, Supplier<List<History>> peers, boolean mayConfirm) {
    /** Fewer say nothing of the market's day. */
    private static final int FEWEST_PEERS = 9;

    /** A smaller move, as a logarithm, hides no split in any market. */
    private static final double SMALLEST_SPLIT = 0.15;

    /** Two closes this near, as a fraction, report the same price. */
    private static final double CLOSE_TOLERANCE = 0.001;

    /** A price that rises or falls by more than this factor has more likely changed its unit or been split. */
    private static final double LARGEST_MOVE = 5;

    /** Events that make up more of a move than this may be its cause, and the closes do not vouch for their terms. */
    private static final double EVENTS_SHARE = 0.25;

    /** What it says of one value. */
    public enum Answer {
        CONFIRMS,
        CONTRADICTS,
        /** One of the two sources has no value of that very day. */
        LACKS
    }

    public SecondOpinion(Market market, double fxTolerance) {
        this(market, fxTolerance, List::of, true);
    }

    /** For use outside any one index, with the usual tolerance for FX. */
    public static SecondOpinion usual(Market market) {
        return new SecondOpinion(market, SourcesDiffer.FX_TOLERANCE.usual());
    }

    /** Its close of that very day, in the listing unit. */
    public Optional<Series.Point> theirClose(String id, int day) {
        Series theirs = market.data().secondSource().closes(id);
        int at = theirs.indexOf(day);
        return at < 0 ? Optional.empty() : Optional.of(new Series.Point(day, theirs.value(at), theirs.source(at)));
    }

    /** Its close of an instrument, or else its rate of a pair written as EUR/USD, on that very day. */
    public Optional<TheirValue> theirValue(String id, LocalDate date) {
        int day = Days.of(date);
        Optional<TheirValue> close = theirClose(id, day)
                .map(theirs -> new TheirValue(
                        id, false, date, theirs.value(), theirs.source().toString()));
        if (close.isPresent() || !isPair(id)) return close;
        Conversion theirs = between(id, market::secondConversion);
        return isFixedOn(theirs, day)
                ? Optional.of(new TheirValue(id, true, date, quoted(theirs.on(day)), sources(theirs, day)))
                : Optional.empty();
    }

    /**
     * What to take from it for some instruments or pairs. A cross that we lack is taken as the fixings that we make it
     * from, so that our own file replaces them when it comes.
     */
    public List<TheirValue> toTake(List<String> ids, LocalDate date) {
        return ids.stream()
                .flatMap(id -> missingLegs(id, date).stream())
                .distinct()
                .flatMap(id -> theirValue(id, date).stream())
                .toList();
    }

    private List<String> missingLegs(String id, LocalDate date) {
        int day = Days.of(date);
        if (!isPair(id) || theirClose(id, day).isPresent()) return List.of(id);
        List<String> legs = between(id, market::conversion).fixings(day).stream()
                .filter(leg -> leg.day() < day)
                .map(Conversion.Fixing::pair)
                .toList();
        return !legs.isEmpty()
                        && legs.stream().allMatch(leg -> theirValue(leg, date).isPresent())
                ? legs
                : List.of(id);
    }

    /** Whether a data finding is about a jump or a spike that both sources report. */
    public boolean explains(Doubt finding) {
        LocalDate date = finding.date();
        if (date == null || !(finding.is(Anomaly.JUMP) || finding.is(Anomaly.SPIKE) || finding.is(Anomaly.STEP)))
            return false;
        int day = Days.of(date);
        if (theirClose(finding.id(), day).isEmpty()) return confirmsMove(finding.id(), day - 1, day);
        History known = market.histories(History.Rules.PLAIN, Rulings.NONE).find(finding.id());
        return confirmsMove(known != null ? known : market.provisionalHistory(finding.id()), day - 1, day);
    }

    /** Of an instrument's close of that very day. */
    public Answer close(History history, int day) {
        int at = history.closes().indexOf(day);
        if (at < 0) return Answer.LACKS;
        return theirClose(history.id(), day)
                .map(theirs -> agree(history.closes().value(at), theirs.value()) ? Answer.CONFIRMS : Answer.CONTRADICTS)
                .orElse(Answer.LACKS);
    }

    /** Of the rate between two currencies on that very day, whichever way round or by whatever cross each has it. */
    public Answer fixing(Unit from, Unit to, int day) {
        Conversion ours = market.conversion(from, to);
        Conversion theirs = market.secondConversion(from, to);
        if (!isFixedOn(ours, day) || !isFixedOn(theirs, day)) return Answer.LACKS;
        return Decimals.compare(Math.abs(ours.on(day) / theirs.on(day) - 1), fxTolerance) <= 0
                ? Answer.CONFIRMS
                : Answer.CONTRADICTS;
    }

    /** The same for a pair that is written as EUR/USD. */
    public Answer fixing(String pair, int day) {
        return isPair(pair) ? between(pair, (from, to) -> fixing(from, to, day)) : Answer.LACKS;
    }

    /**
     * Whether both sources report an instrument's move between two days, so that it should hold nothing: the later close
     * is confirmed, the one before is not contradicted, and the move does not look like a missing or a wrong event.
     */
    public boolean confirmsMove(History history, int from, int to) {
        if (!vouchesFor(history, to)) return false;
        int before = history.closes().floor(from);
        if (before < 0 || close(history, history.closes().day(before)) == Answer.CONTRADICTS) return false;
        double madeEx = history.madeEx(from, to);
        double move = Math.log(history.closes().valueOn(to) / madeEx);
        double ofEvents = Math.log(madeEx / (history.prices().valueOn(from) * history.unitFactor(from, to)));
        return Math.abs(move) < Math.log(LARGEST_MOVE)
                && !mayBeSplit(move, from, to)
                && Math.abs(ofEvents) <= EVENTS_SHARE * Math.abs(move);
    }

    /** Whether it reports our close of that day, and ours was not taken from it. */
    public boolean vouchesFor(History history, int day) {
        return mayConfirm
                && close(history, day) == Answer.CONFIRMS
                && !market.data()
                        .secondSource()
                        .mayBeCopied(
                                history.closes().source(history.closes().indexOf(day)),
                                theirClose(history.id(), day).orElseThrow().source());
    }

    /** Net of the market: in a crash many shares fall by a third, and one that splits falls by more than its ratio. */
    private boolean mayBeSplit(double move, int from, int to) {
        if (Math.abs(move) < SMALLEST_SPLIT) return false;
        double[] moves = peers.get().stream()
                .filter(peer -> peer.closes().indexOf(to) >= 0)
                .mapToDouble(peer -> Math.log(peer.closes().valueOn(to) / peer.madeEx(from, to)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double ofMarket = moves.length < FEWEST_PEERS ? 0 : moves[moves.length / 2];
        boolean halvesOrMore = Math.abs(move) > 0.5;
        return SplitRatios.mayFit(move - ofMarket) || (halvesOrMore && SplitRatios.mayFit(move));
    }

    /** Whether both report the move of a pair, written as EUR/USD: the later fixing is confirmed, and the one before is not contradicted. */
    public boolean confirmsMove(String pair, int from, int to) {
        if (!mayConfirm || fixing(pair, to) != Answer.CONFIRMS) return false;
        Conversion ours = between(pair, market::conversion);
        SecondSource other = market.data().secondSource();
        boolean isCopied = ours.fixings(to).stream()
                .anyMatch(own -> between(pair, market::secondConversion).fixings(to).stream()
                        .anyMatch(theirs -> other.mayBeCopied(own.source(), theirs.source())));
        // Two files can be read the wrong way round alike.
        return !isCopied
                && !FxMoves.isTurnedOver(ours.find(from), ours.on(to))
                && fixing(pair, ours.fixedOn(from)) != Answer.CONTRADICTS;
    }

    /** Whether two closes report the same price. A vendor may round a small one to the cent. */
    public static boolean agree(double ours, double theirs) {
        double apart = Math.abs(ours / theirs - 1);
        return Decimals.compare(apart, CLOSE_TOLERANCE) <= 0
                || (apart < 0.01 && (Decimals.round(ours, 2) == theirs || Decimals.round(theirs, 2) == ours));
    }

    /** Whether the day's rate rests on fixings of that day, and not only on the euro's legal rates. */
    static boolean isFixedOn(Conversion conversion, int day) {
        return conversion.fixedOn(day) == day
                && conversion.fixings(day).stream().anyMatch(fixing -> !fixing.isLegalRate());
    }

    /** The rows that a day's rate rests on. */
    static String sources(Conversion conversion, int day) {
        return conversion.fixings(day).stream()
                .map(fixing -> fixing.source().toString())
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    /** An inverse or a cross, to as many digits as any vendor quotes. */
    static double quoted(double rate) {
        return BigDecimal.valueOf(rate).round(new MathContext(10)).doubleValue();
    }

    /** Takes a pair such as EUR/USD apart. */
    static <T> T between(String pair, BiFunction<Unit, Unit, T> ofCurrencies) {
        int slash = pair.indexOf('/');
        return ofCurrencies.apply(new Unit(pair.substring(0, slash)), new Unit(pair.substring(slash + 1)));
    }

    private static boolean isPair(String name) {
        return name.length() == 7 && name.charAt(3) == '/';
    }
}
