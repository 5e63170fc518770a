package org.plumbline.model.control.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;

/**
 * The yardsticks for a component's move: what the market did on the day, and what the share usually does. The market is
 * the median of the index's components, which a few wrong closes do not shift. Moves are logarithms.
 */
final class MarketDay {
    /** How many of a share's closes before the day make its history, and how many it needs to have one. */
    private static final int WINDOW = 60;

    private static final int LEAST_HISTORY = 20;

    /** Fewer components are no market, and their moves are taken as they are. */
    private static final int LEAST_MARKET = 5;

    /** The market of an earlier day is taken from about this many components, so that a broad index costs no more. */
    private static final int SAMPLE = 40;

    /** The mean size of a normally distributed move is about this multiple of the median size. */
    private static final double MEAN_PER_MEDIAN = 1.2;

    /** A price that has hardly moved is taken to move by this much. */
    private static final double LEAST_USUAL = 0.001;

    private final InputsOfDay inputs;
    private final List<PriceMove> moves = new ArrayList<>();
    private final List<History> sample = new ArrayList<>();
    private final Map<Integer, Double> earlierMarkets = new HashMap<>();
    private final Map<String, Double> usualMoves = new HashMap<>();
    private final double market;
    private final double scatter;

    MarketDay(InputsOfDay inputs) {
        this.inputs = inputs;
        for (InputsOfDay.Component component : inputs.components.values())
            PriceMove.of(inputs, component).ifPresent(moves::add);
        double[] traded = new double[moves.size()];
        int count = 0;
        for (PriceMove move : moves) {
            if (hasClose(move.history())) traded[count++] = move.logSize();
        }
        market = median(traded, count);
        for (int at = 0; at < count; at++) traded[at] = Math.abs(traded[at] - market);
        scatter = MEAN_PER_MEDIAN * median(traded, count);
        for (int at = 0; at < moves.size(); at += 1 + moves.size() / SAMPLE)
            sample.add(moves.get(at).history());
    }

    List<PriceMove> moves() {
        return moves;
    }

    /** The market's move; 0 if the index is too small to tell it. */
    double market() {
        return market;
    }

    boolean hasClose(History history) {
        return history.closes().indexOf(inputs.today) >= 0;
    }

    /** A move less the market's. A price that is carried has none. */
    double net(PriceMove move) {
        return hasClose(move.history()) ? move.logSize() - market : 0;
    }

    /**
     * The mean size of a share's net moves before the day, or that of the components' on the day if they scatter more, as
     * in a crash. It is larger after a pause in its closes, and NaN with little history.
     */
    double usual(History history) {
        return usualMoves.computeIfAbsent(history.id(), id -> workOutUsual(history));
    }

    /** How far the components' moves lie from the market's on this day, on the scale of {@link #usual}. */
    double scatter() {
        return scatter;
    }

    /** The day's volume as a multiple of the share's median one; NaN if either is unknown. */
    double volumeMultiple(History history) {
        Series volumes = inputs.run.market().data().volumes(history.id());
        int today = volumes.indexOf(inputs.today);
        int count = Math.min(WINDOW, today);
        if (count < LEAST_HISTORY) return Double.NaN;
        double[] earlier = new double[count];
        Arrays.setAll(earlier, back -> volumes.value(today - 1 - back));
        double usual = median(earlier, count);
        return usual > 0 ? volumes.value(today) / usual : Double.NaN;
    }

    private double workOutUsual(History history) {
        Series closes = history.closes();
        int last = closes.floor(inputs.previous);
        double sum = 0;
        int count = 0;
        for (int at = last; at > 0 && at > last - WINDOW; at--) {
            double move = moveTo(history, at);
            if (!Double.isFinite(move)) continue;
            sum += Math.abs(move - earlierMarkets.computeIfAbsent(closes.day(at), this::marketOn));
            count++;
        }
        if (count < LEAST_HISTORY) return Double.NaN;
        double spacing = (double) (closes.day(last) - closes.day(last - count)) / count;
        // Two days are taken off, since a weekend is no pause.
        double pause = Math.max(1, (inputs.today - closes.day(last) - 2) / spacing);
        return Math.max(Math.max(sum / count, LEAST_USUAL) * Math.sqrt(pause), scatter);
    }

    private double marketOn(int day) {
        double[] traded = new double[sample.size()];
        int count = 0;
        for (History history : sample) {
            int at = history.closes().indexOf(day);
            double move = at > 0 ? moveTo(history, at) : Double.NaN;
            if (Double.isFinite(move)) traded[count++] = move;
        }
        return median(traded, count);
    }

    private static double moveTo(History history, int at) {
        Series closes = history.closes();
        return Math.log(closes.value(at) / history.madeEx(closes.day(at - 1), closes.day(at)));
    }

    /** Of the first values, which it sorts; 0 if they are too few for a market. */
    private static double median(double[] values, int count) {
        if (count < LEAST_MARKET) return 0;
        Arrays.sort(values, 0, count);
        return (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
}
