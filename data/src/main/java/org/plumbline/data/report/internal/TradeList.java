package org.plumbline.data.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.data.report.internal.PrintedSheet.Entry;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.model.Words;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.Trade;

/** The trades of a reviewed file, for each of its rebalances: entrants, leavers, the rest, and their totals. */
record TradeList(List<DayOutcome> days) {
    private static final String WEIGHT = "0.0000%";
    private static final String CHANGE = "+0.0000%;-0.0000%;0.0000%";

    boolean isEmpty() {
        return days.stream().allMatch(day -> day.trades().isEmpty());
    }

    /** A verdict of version 1.0 or 1.1 kept the file's weights, but not those that they replaced. */
    boolean knowsChanges() {
        return days.stream().anyMatch(TradeList::knowsChanges);
    }

    int[] widths() {
        if (!knowsChanges()) return isDated() ? new int[] {12, 18, 53, 13} : new int[] {18, 65, 13};
        return isDated() ? new int[] {12, 12, 17, 28, 13, 13, 13} : new int[] {12, 17, 30, 13, 13, 13};
    }

    List<Entry> header() {
        List<Entry> row = new ArrayList<>();
        if (isDated()) row.add(Entry.header("Rebalance"));
        if (knowsChanges()) row.add(Entry.header("Trade"));
        row.addAll(List.of(Entry.header("Id"), Entry.header("Name")));
        for (String title : knowsChanges() ? List.of("Before", "In the file", "Change") : List.of("In the file"))
            row.add(Entry.text(title, Look.HEADER_RIGHT));
        return row;
    }

    List<List<Entry>> rows() {
        List<List<Entry>> rows = new ArrayList<>();
        for (DayOutcome day : days) {
            if (day.trades().isEmpty()) continue;
            List<Trade> rest = new ArrayList<>(day.trades());
            if (knowsChanges(day)) {
                for (Trade.Kind kind : List.of(Trade.Kind.ENTRANT, Trade.Kind.LEAVER)) {
                    List<Trade> group = of(day, kind);
                    group.forEach(trade -> rows.add(row(day, label(kind), trade, Look.RULED)));
                    if (group.size() > 1)
                        rows.add(total(day, Words.count(group.size(), Words.label(kind)), group, Look.SUBTOTAL));
                    rest.removeIf(trade -> trade.kind() == kind);
                }
            }
            rest.forEach(trade -> rows.add(row(day, knowsChanges(day) ? label(trade.kind()) : "", trade, Look.RULED)));
            rows.add(
                    total(day, "Total of " + Words.count(day.trades().size(), "instrument"), day.trades(), Look.TOTAL));
        }
        return rows;
    }

    /** Such as "2 entrants, 1 leaver, 5 raised, 6 lowered". Empty if the changes are not known. */
    static String summary(DayOutcome day) {
        if (!knowsChanges(day)) return "";
        return Arrays.stream(Trade.Kind.values())
                .map(kind -> switch (kind) {
                    case ENTRANT, LEAVER -> Words.count(of(day, kind).size(), Words.label(kind));
                    case RAISED, LOWERED, UNCHANGED -> of(day, kind).size() + " " + Words.label(kind);
                })
                .collect(Collectors.joining(", "));
    }

    /** NaN if the changes are not known. */
    static double count(DayOutcome day, Trade.Kind kind) {
        return knowsChanges(day) ? of(day, kind).size() : Double.NaN;
    }

    private boolean isDated() {
        return days.size() > 1;
    }

    private static boolean knowsChanges(DayOutcome day) {
        return !day.trades().isEmpty() && day.trades().stream().allMatch(trade -> Double.isFinite(trade.change()));
    }

    private static List<Trade> of(DayOutcome day, Trade.Kind kind) {
        return day.trades().stream().filter(trade -> trade.kind() == kind).toList();
    }

    private static String label(Trade.Kind kind) {
        return Words.capital(Words.label(kind));
    }

    private List<Entry> total(DayOutcome day, String name, List<Trade> trades, Look look) {
        double before = trades.stream().mapToDouble(Trade::before).sum();
        double after = trades.stream().mapToDouble(Trade::after).sum();
        return row(day, "", new Trade("", name, before, after), look);
    }

    private List<Entry> row(DayOutcome day, String label, Trade trade, Look look) {
        List<Entry> row = new ArrayList<>();
        if (isDated()) row.add(Entry.date(day.rebalanceDay(), look));
        if (knowsChanges()) row.add(Entry.text(label, look));
        row.addAll(List.of(Entry.text(trade.id(), look), Entry.text(trade.name(), look)));
        if (knowsChanges()) row.add(Entry.figure(trade.before(), look, WEIGHT));
        row.add(Entry.figure(trade.after(), look, WEIGHT));
        // What is left of a subtraction would print as -0.0000%.
        if (knowsChanges())
            row.add(Entry.figure(trade.kind() == Trade.Kind.UNCHANGED ? 0 : trade.change(), look, CHANGE));
        return row;
    }
}
