package org.plumbline.data.close;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.data.Importer;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.life.Amendments;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;

/** PAIR, half A and half B at 100, published on Monday 2024-01-08. */
abstract class Closing extends Lab {
    static final String MONDAY = "2024-01-08";
    static final String TUESDAY = "2024-01-09";
    static final String WEDNESDAY = "2024-01-10";

    void publishPair() {
        definePair("divisor");
        load(closes("A", MONDAY, 100), closes("B", MONDAY, 100), closes("C", MONDAY, 100));
        close(MONDAY, "PAIR");
    }

    /** OVER holds all of PAIR, with no fee, and so has its levels. */
    void defineOverlay() {
        workspace.define("over.toml", """
                id = "OVER"
                formula = "overlay"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                underlying = "PAIR"
                """);
    }

    Board board(String date, String by, String... indices) {
        return workspace
                .dailyClose()
                .board(
                        workspace.state(),
                        new Board.Question(List.of(indices), LocalDate.parse(date), by, Map.of()),
                        standing -> {},
                        Progress.NONE);
    }

    Standing standing(String date, String... indices) {
        return board(date, "closer", indices).standings().get(0);
    }

    String checks(String date, String... indices) {
        return Breach.names(standing(date, indices).breaches());
    }

    DailyClose.Closed close(String date, String... indices) {
        return workspace.dailyClose().close(board(date, "closer", indices), Set.of(), "", Progress.NONE);
    }

    DailyClose.Closed accept(Board board, String index) {
        return workspace.dailyClose().close(board, Set.of(index), "Confirmed", Progress.NONE);
    }

    void amend(String index, String from, String key, String value, String by) {
        Amendments amendments = workspace.amendments();
        amendments.store(
                amendments.plan(List.of(index), LocalDate.parse(from), Map.of(key, value), Progress.NONE),
                by,
                "Minutes",
                Progress.NONE);
    }

    void correct(String by, String date, String id, String close) {
        Importer importer = workspace.importer(by);
        importer.store(
                importer.row(Kind.PRICES, Map.of("date", date, "id", id, "close", close)), "Typo", Progress.NONE);
    }
}
