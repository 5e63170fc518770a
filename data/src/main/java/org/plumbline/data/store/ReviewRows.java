package org.plumbline.data.store;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.store.internal.ReviewDetails;
import org.plumbline.model.review.internal.DayOutcome;
import org.plumbline.model.review.internal.FileOrigin;
import org.plumbline.model.review.internal.LimitTest;
import org.plumbline.model.review.internal.Trade;

/** Writes and reads what the review of a weight file saw. */
final class ReviewRows {
    private ReviewRows() {}

    static void write(Store.Rows rows, ReviewDetails details) {
        FileOrigin origin = details.origin();
        rows.insert(
                "review",
                origin.attachment(),
                origin.sheet(),
                origin.column(),
                origin.letter(),
                origin.headerRow(),
                text(details.received()));
        for (int at = 0; at < details.days().size(); at++) {
            DayOutcome day = details.days().get(at);
            rows.insert(
                    "review_day",
                    text(day.rebalanceDay()),
                    text(day.selectionDay()),
                    day.baseline(),
                    Double.toString(day.turnover()),
                    Double.toString(day.cost()));
            for (LimitTest limit : day.limits())
                rows.insert(
                        "review_limit",
                        at,
                        limit.rule(),
                        limit.limit(),
                        limit.actual(),
                        limit.outcome().name());
            for (Trade trade : day.trades())
                rows.insert("review_trade", at, trade.id(), trade.name(), trade.before() + 0.0, trade.after() + 0.0);
        }
        details.findings().forEach(finding -> rows.insert("review_finding", finding.isError() ? 1 : 0, finding.text()));
        details.notes().forEach(note -> rows.insert("review_note", note));
        details.matches()
                .forEach(match -> rows.insert("matched_name", match.written(), match.id(), match.isNew() ? 1 : 0));
    }

    /** Empty for a submission of format 1 or 2. */
    static Optional<ReviewDetails> read(Store store, int entry) {
        if (store.format() < 3) return Optional.empty();
        return store
                .query(
                        "SELECT attachment, sheet, header, letter, received, header_row FROM review WHERE entry = ?",
                        row -> Map.entry(
                                new FileOrigin(
                                        row.getString(1),
                                        row.getString(2),
                                        row.getString(3),
                                        row.getString(4),
                                        row.getInt(6)),
                                row.getString(5)),
                        entry)
                .stream()
                .findFirst()
                .map(head -> new ReviewDetails(
                        head.getKey(),
                        date(head.getValue()),
                        days(store, entry),
                        store.query(
                                "SELECT is_error, text FROM review_finding WHERE entry = ? ORDER BY seq",
                                row -> new ReviewDetails.Remark(row.getInt(1) == 1, row.getString(2)),
                                entry),
                        store.query(
                                "SELECT text FROM review_note WHERE entry = ? ORDER BY seq",
                                row -> row.getString(1),
                                entry),
                        store.query(
                                "SELECT written, id, is_new FROM matched_name WHERE entry = ? ORDER BY seq",
                                row -> new ReviewDetails.Match(row.getString(1), row.getString(2), row.getInt(3) == 1),
                                entry)));
    }

    private static List<DayOutcome> days(Store store, int entry) {
        Map<Integer, List<LimitTest>> limits = byDay(store.query(
                "SELECT day_seq, rule, bound, actual, outcome FROM review_limit WHERE entry = ? ORDER BY seq",
                row -> Map.entry(
                        row.getInt(1),
                        new LimitTest(
                                row.getString(2),
                                row.getString(3),
                                row.getString(4),
                                LimitTest.Outcome.valueOf(row.getString(5)))),
                entry));
        Map<Integer, List<Trade>> trades = byDay(store.query(
                "SELECT day_seq, id, name, weight_before, weight_after FROM review_trade WHERE entry = ? ORDER BY seq",
                row -> Map.entry(
                        row.getInt(1),
                        new Trade(row.getString(2), row.getString(3), row.getDouble(4), row.getDouble(5))),
                entry));
        return store.query(
                "SELECT seq, rebalance_date, selection_date, baseline, turnover, cost FROM review_day WHERE entry = ? ORDER BY seq",
                row -> new DayOutcome(
                        date(row.getString(2)),
                        date(row.getString(3)),
                        row.getString(4),
                        Double.parseDouble(row.getString(5)),
                        Double.parseDouble(row.getString(6)),
                        limits.getOrDefault(row.getInt(1), List.of()),
                        trades.getOrDefault(row.getInt(1), List.of())),
                entry);
    }

    private static <T> Map<Integer, List<T>> byDay(List<Map.Entry<Integer, T>> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static String text(@Nullable LocalDate date) {
        return Objects.toString(date, "");
    }

    private static @Nullable LocalDate date(String text) {
        return text.isEmpty() ? null : LocalDate.parse(text);
    }
}
