package org.plumbline.data.internal.restating;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.Restatement;
import org.plumbline.model.Decimals;

/**
 * The causes of some differences, the largest first, each with its share of each day's difference. It is also the list of
 * their sentences that a {@link Restatement} holds.
 */
public final class Shares extends AbstractList<Restatement.Cause> {
    private static final int MOST_OF_A_DAY = 3;

    private final List<Restatement.Change> changes;
    private final List<Part> parts;

    /** The day of the largest difference, on which the sentences add up. */
    private final int chiefDay;

    /**
     * One cause, or several that were measured together.
     *
     * @param date the day that it is of, or else the first that it moved
     */
    record Part(LocalDate date, String what, Shift shift) {}

    /** The parts are measured on unrounded levels. What rounding adds to a day's difference is spread over them by their size. */
    Shares(List<Restatement.Change> changes, List<Part> measured) {
        this.changes = changes;
        int days = changes.size();
        double[] rounding = IntStream.range(0, days)
                .mapToDouble(day -> rounding(changes.get(day), measured, day))
                .toArray();
        chiefDay = Shift.of(days, day -> Double.isNaN(basisPoints(day)) ? 0 : basisPoints(day))
                .largestDay();
        parts = measured.stream()
                .map(part -> new Part(part.date(), part.what(), Shift.of(days, day -> {
                    double points = part.shift().on(day);
                    return points + Math.abs(points) * rounding[day];
                })))
                .sorted(Comparator.comparingDouble((Part part) -> -part.shift().size(chiefDay))
                        .thenComparingDouble(part -> -part.shift().largest())
                        .thenComparing(Part::date))
                .toList();
    }

    /** For each point that the parts move the day by. */
    private static double rounding(Restatement.Change change, List<Part> parts, int day) {
        double sum = parts.stream().mapToDouble(part -> part.shift().on(day)).sum();
        double size = parts.stream().mapToDouble(part -> part.shift().size(day)).sum();
        double rounding = (change.recalculated() - change.published() - sum) / size;
        return Double.isFinite(rounding) ? rounding : 0;
    }

    @Override
    public int size() {
        return parts.size();
    }

    @Override
    public Restatement.Cause get(int at) {
        Part part = parts.get(at);
        int day = part.shift().moves(chiefDay) ? chiefDay : part.shift().largestDay();
        return new Restatement.Cause(
                part.date(),
                part.what() + ": " + share(List.of(part), day) + " on "
                        + changes.get(day).date());
    }

    /** A cause's share of one day's difference, in basis points of the published level. NaN where a level comes or goes. */
    public double basisPoints(int cause, LocalDate date) {
        int day = dayOf(date);
        return day < 0 ? 0 : basisPoints(List.of(parts.get(cause)), day);
    }

    /** The one that moved a day most, without its share. */
    public String largestOf(LocalDate date) {
        int day = dayOf(date);
        return parts.stream()
                .filter(part -> day >= 0 && part.shift().moves(day))
                .max(Comparator.comparingDouble(part -> part.shift().size(day)))
                .map(Part::what)
                .orElse("");
    }

    /** Those that moved one day, each with its share of that day. */
    public String of(LocalDate date) {
        int day = dayOf(date);
        if (day < 0) return "";
        List<Part> moving = parts.stream()
                .filter(part -> part.shift().moves(day))
                .sorted(Comparator.comparingDouble(part -> -part.shift().size(day)))
                .toList();
        int named = moving.size() > MOST_OF_A_DAY + 1 ? MOST_OF_A_DAY : moving.size();
        List<Part> rest = moving.subList(named, moving.size());
        return Stream.concat(
                        moving.stream().limit(named).map(part -> part.what() + ": " + share(List.of(part), day)),
                        rest.isEmpty()
                                ? Stream.empty()
                                : Stream.of(rest.size() + " smaller causes together: " + share(rest, day)))
                .collect(Collectors.joining("; "));
    }

    /** A sentence for each of the largest, and one for all the others. */
    public List<String> sentences(int most) {
        if (size() <= most + 1) return stream().map(Restatement.Cause::text).toList();
        return Stream.concat(
                        stream().limit(most).map(Restatement.Cause::text),
                        Stream.of((size() - most) + " more causes together: "
                                + share(parts.subList(most, size()), chiefDay) + " on "
                                + changes.get(chiefDay).date()))
                .toList();
    }

    /** What they are, without their shares. */
    List<String> names() {
        return parts.stream().map(Part::what).toList();
    }

    private String share(List<Part> some, int day) {
        Restatement.Change change = changes.get(day);
        if (Double.isNaN(change.recalculated())) return "there is no longer a level";
        if (Double.isNaN(change.published())) return "there is now a level";
        double share = basisPoints(some, day);
        if (Double.isNaN(share)) return "a share that cannot be measured of the difference";
        return Decimals.signed(share, 2) + " bp, " + Decimals.percent(share / basisPoints(day), 1)
                + " of the difference";
    }

    private double basisPoints(List<Part> some, int day) {
        return some.stream().mapToDouble(part -> part.shift().on(day)).sum()
                / changes.get(day).published()
                * 1e4;
    }

    private double basisPoints(int day) {
        return changes.get(day).basisPoints();
    }

    private int dayOf(LocalDate date) {
        return Collections.binarySearch(
                changes, new Restatement.Change(date, 0, 0, false), Comparator.comparing(Restatement.Change::date));
    }
}
