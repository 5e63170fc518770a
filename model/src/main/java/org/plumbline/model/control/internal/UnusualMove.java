package org.plumbline.model.control.internal;

import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;

/**
 * A move that is under the fixed limit but far over the share's usual one, net of the market. News brings volume and a
 * wrong close does not, so a move on heavy volume is none.
 *
 * @param net as a fraction
 * @param times the net move as a multiple of the usual one
 * @param volume as a multiple of the usual one; NaN if unknown
 */
record UnusualMove(double net, double times, double volume) {
    static final Limit LEAST = new Limit(
            "controls.unusual_move",
            Limit.Unit.FRACTION,
            0.05,
            4,
            "Least unusual move",
            "A share's move is compared with its usual move only if it is larger than this, net of the market's move.");
    static final Limit TIMES = new Limit(
            "controls.unusual_times",
            Limit.Unit.MULTIPLE,
            4,
            1000,
            "Unusual move",
            "The index is held when a share moves by more than this multiple of its usual move, on ordinary volume.");
    static final Limit TIMES_WITHOUT_VOLUME = new Limit(
            "controls.unusual_times_no_volume",
            Limit.Unit.MULTIPLE,
            9,
            1000,
            "Without volumes",
            "The index is held when a share whose volume is not known moves by more than this multiple of its usual move.");
    static final Limit HEAVY_VOLUME = new Limit(
            "controls.ordinary_volume",
            Limit.Unit.MULTIPLE,
            2.5,
            1000,
            "Ordinary volume",
            "A day's volume counts as ordinary up to this multiple of the share's median volume.");

    static Optional<UnusualMove> of(DayEvidence day, MarketDay market, PriceMove move) {
        double net = market.net(move);
        double least = day.limit(LEAST);
        // A share that stood still while the others moved, such as one whose exchange closed earlier, made no move.
        if (Math.abs(net) <= least || Math.abs(move.logSize()) <= least / 2) return Optional.empty();
        double volume = market.volumeMultiple(move.history());
        if (volume > day.limit(HEAVY_VOLUME)) return Optional.empty();
        double times = Math.abs(net) / market.usual(move.history());
        return times > day.limit(Double.isNaN(volume) ? TIMES_WITHOUT_VOLUME : TIMES)
                ? Optional.of(new UnusualMove(Math.expm1(net), times, volume))
                : Optional.empty();
    }

    Phrase words(DayEvidence day) {
        boolean known = !Double.isNaN(volume);
        return Phrase.of(
                "Net of the market that is {net}, {times} times its usual move (limit {limit}), {volume}.",
                Measure.signedPercent(net),
                Measure.plain(Decimals.round(times, 1)),
                Measure.plain(day.limit(known ? TIMES : TIMES_WITHOUT_VOLUME)),
                known
                        ? Phrase.of("on {multiple} times its usual volume", Measure.plain(Decimals.round(volume, 1)))
                        : Phrase.of("with no volume to judge by"));
    }
}
