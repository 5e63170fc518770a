package org.plumbline.views.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.plumbline.data.internal.weights.Review;
import org.plumbline.model.Progress;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;

/** MIX is a basket of half A and half B. It rebalances at its start, on 2012-05-02, and on 2012-06-01. */
abstract class AtWeights extends AtDesk {
    static final LocalDate JUNE = LocalDate.of(2012, 6, 1);
    static final String EVEN = "id,weight\nA,0.5\nB,0.5\n";

    AgendaModel agenda;
    ReviewModel model;
    FileModel file;
    RecordModel kept;

    @BeforeEach
    void showBasket() {
        workspace.define("mix.toml", """
                id = "MIX"
                formula = "basket"
                currency = "USD"
                start = 2012-05-02
                weighting = "submitted"
                schedule.dates = [2012-06-01]
                components = { A.weight = 0.5, B.weight = 0.5 }
                """);
        agenda = new AgendaModel(show("MIX", View.WEIGHTS));
        model = new ReviewModel(desk, agenda);
        file = new FileModel(model);
        kept = new RecordModel(desk);
    }

    void choose(String content) {
        willChoose("weights.csv", content);
        model.choose();
    }

    Review review() {
        return model.review.get().orElseThrow();
    }

    void approve(String content) {
        choose(content);
        model.reason.set("Confirmed");
        model.decide(true);
        assertThat(model.outcome.problem.get()).isEmpty();
    }

    void publishMay() {
        workspace.oversight().publish("MIX", FRIDAY, "tester", "Accepted", Progress.NONE);
        desk.reproduce(null);
    }
}
