package org.plumbline.model.formula;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Life;
import org.plumbline.model.market.Decision;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Step;

/** Adds to a day's working what its index's life means for it: amendments in force, a disruption before it, its launch and end. */
final class LifeNotes {
    private LifeNotes() {}

    static Day added(Run run, int position, Day day) {
        Life life = run.definition().life();
        LocalDate previous = position == 0 ? day.date().minusDays(1) : run.date(position - 1);
        List<String> news = new ArrayList<>(0);
        List<Step> steps = new ArrayList<>(0);
        for (Decision decision : run.rulings().decisions()) {
            if (decision.type() != Decision.Type.MARKET_DISRUPTION
                    || decision.day() <= Days.of(previous)
                    || decision.day() >= Days.of(day.date())
                    || run.businessDays().isBusinessDay(Days.date(decision.day()))) continue;
            news.add(Days.text(decision.day()) + " has no level, for a market disruption.");
            steps.add(Step.remark("Market disruption on " + Days.text(decision.day()) + ", whose events apply today: "
                            + decision.reason())
                    .from(decision.source()));
        }
        for (Amendment amendment : life.inForce(day.date())) {
            if (amendment.from().isAfter(previous))
                news.add("An amendment counts from this day: " + amendment.changesText() + ".");
            steps.add(Step.remark("Amendment from " + amendment.from() + ": " + amendment.changesText())
                    .with(Step.remark(amendment.reason()
                            + (amendment.approval().isEmpty() ? "" : " (" + amendment.approval() + ")"))));
        }
        if (life.isBackTested(day.date()))
            steps.add(Step.remark("This level is back-tested: the index was launched on " + life.launch()));
        if (life.end() != null && position == run.size() - 1 && run.hasEnded())
            news.add("It is the last level: the index ends here.");
        return news.isEmpty() && steps.isEmpty() ? day : day.remarking(String.join(" ", news), steps);
    }
}
