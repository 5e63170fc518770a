package org.plumbline.model.control.internal;

import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Unit;
import org.plumbline.model.market.internal.SplitRatios;

/**
 * What the second source says of the closes and FX that an index uses.
 *
 * @param fxTolerance the fraction by which two fixings of one day may differ, as they are taken at different times
 */
public record SecondOpinion(Market market, double fxTolerance) {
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

    /** Its close of that very day, in the listing unit. */
    public Optional<Series.Point> theirClose(String id, int day) {
        Series theirs = market.data().secondSource().closes(id);
        int at = theirs.indexOf(day);
        return at < 0 ? Optional.empty() : Optional.of(new Series.Point(day, theirs.value(at), theirs.source(at)));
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
        String[] currencies = pair.split("/", -1);
        return currencies.length == 2 ? fixing(new Unit(currencies[0]), new Unit(currencies[1]), day) : Answer.LACKS;
    }

    /**
     * Whether both sources report an instrument's move between two days, so that it should hold nothing: the later close
     * is confirmed, the one before is not contradicted, and the move does not look like a missing or a wrong event.
     */
    public boolean confirmsMove(History history, int from, int to) {
        if (close(history, to) != Answer.CONFIRMS) return false;
        int before = history.closes().floor(from);
        if (before < 0 || close(history, history.closes().day(before)) == Answer.CONTRADICTS) return false;
        double madeEx = history.madeEx(from, to);
        double move = Math.log(history.closes().valueOn(to) / madeEx);
        double ofEvents = Math.log(madeEx / (history.prices().valueOn(from) * history.unitFactor(from, to)));
        return Math.abs(move) < Math.log(LARGEST_MOVE)
                && !SplitRatios.fit(move)
                && Math.abs(ofEvents) <= EVENTS_SHARE * Math.abs(move);
    }

    /** Whether both report the move of a pair, written as EUR/USD: the later fixing is confirmed, and the one before is not contradicted. */
    public boolean confirmsMove(String pair, int from, int to) {
        String[] currencies = pair.split("/", -1);
        if (fixing(pair, to) != Answer.CONFIRMS) return false;
        Conversion ours = market.conversion(new Unit(currencies[0]), new Unit(currencies[1]));
        return fixing(pair, ours.fixedOn(from)) != Answer.CONTRADICTS;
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
}
