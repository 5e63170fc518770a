package org.plumbline.data.internal.weights;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.plumbline.data.Lab;
import org.plumbline.data.close.Board;
import org.plumbline.data.store.Submission;
import org.plumbline.model.Progress;

/**
 * PARTY starts at 100 on Monday 2024-03-04 with any universe, and rebalances on Thursday 03-07 and on 04-04, each selected a day before.
 * A closes at 100 and then at 110. B stays at 50, C at 20 until it is 22 on Friday, and D at 10.
 */
abstract class Reviewing extends Lab {
    static final LocalDate START = LocalDate.of(2024, 3, 4);
    static final LocalDate MARCH = LocalDate.of(2024, 3, 7);
    static final LocalDate APRIL = LocalDate.of(2024, 4, 4);
    static final LocalDate FRIDAY = LocalDate.of(2024, 3, 8);

    @BeforeEach
    void loadMarket() {
        load(
                "id,currency,name\nA,USD,Alpha\nB,USD,Beta\nC,USD,Gamma\nD,USD,Delta\n",
                closes("A", "2024-03-04", 100, 110, 110, 110, 110),
                closes("B", "2024-03-04", flat(50, 5)),
                closes("C", "2024-03-04", flat(20, 4, 22)),
                closes("D", "2024-03-04", flat(10, 5)));
    }

    void defineParty(String... moreKeys) {
        workspace.define("party.toml", """
                id = "PARTY"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-03-04
                weighting = "submitted"
                schedule = { dates = [2024-03-07, 2024-04-04], selection_lead = 1 }
                weight_review = { change_warning = 1, turnover_warning = 1 }
                """ + String.join("\n", moreKeys));
    }

    /** It begins with half A and half B, which stand at 105 from Tuesday on. */
    void startParty(String... moreKeys) {
        defineParty(moreKeys);
        approve(START, "A,0.5;B,0.5");
    }

    Reviews reviews() {
        return workspace.weights().reviews();
    }

    /** Rows are parted by semicolons. */
    static ReviewRequest request(LocalDate day, String rows) {
        return ReviewRequest.of(
                        "PARTY", "w.csv", ("id,weight\n" + rows.replace(';', '\n')).getBytes(StandardCharsets.UTF_8))
                .withRebalanceDay(day);
    }

    Review review(LocalDate day, String rows) {
        return reviews().review(request(day, rows));
    }

    Submission approve(LocalDate day, String rows) {
        return reviews().approve(review(day, rows), "Ann", "Seen");
    }

    void withdraw(LocalDate day) {
        reviews().withdraw("PARTY", day, "Bob", "Early", reviews().impactOfWithdrawal("PARTY", day));
    }

    double levelOnFriday(String index) {
        return day(run(index), FRIDAY.toString()).level();
    }

    Agenda agenda() {
        return workspace.weights().planner("PARTY").agenda();
    }

    void publish(LocalDate day, String by) {
        Board board = board(day, by);
        workspace.dailyClose().close(board, Set.of("PARTY"), "Seen", Progress.NONE);
    }

    Board board(LocalDate day, String by) {
        return workspace
                .dailyClose()
                .board(
                        workspace.state(),
                        new Board.Question(List.of("PARTY"), day, by, Map.of()),
                        standing -> {},
                        Progress.NONE);
    }
}
