package org.plumbline.model.formula;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Life;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Decision;
import org.plumbline.model.selection.Figures;
import org.plumbline.model.selection.internal.ComponentSessions.Closure;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Step;

/** Adds to a day's working what its index's life means for it: amendments in force, a disruption before it, a postponed step, an extraordinary rebalance, its launch and end. */
final class LifeNotes {
    private LifeNotes() {}

    static Day added(Run run, int position, Day day) {
        Life life = run.definition().life();
        LocalDate previous = position == 0 ? day.date().minusDays(1) : run.date(position - 1);
        List<Phrase> news = new ArrayList<>(0);
        List<Step> steps = new ArrayList<>(0);
        for (Decision decision : run.rulings().decisions()) {
            if (decision.type() != Decision.Type.MARKET_DISRUPTION
                    || decision.day() <= Days.of(previous)
                    || decision.day() >= Days.of(day.date())
                    || run.businessDays().isBusinessDay(Days.date(decision.day()))) continue;
            news.add(Phrase.of("{date} has no level, for a market disruption.", Days.date(decision.day())));
            steps.add(Step.remark("Market disruption on " + Days.text(decision.day()) + ", whose events apply today: "
                            + decision.reason())
                    .from(decision.source()));
        }
        for (Amendment amendment : life.inForce(day.date())) {
            Phrase changes = changes(amendment);
            if (amendment.from().isAfter(previous))
                news.add(Phrase.of("An amendment counts from this day: {changes}.", changes));
            steps.add(Step.remark(Phrase.of("Amendment from {date}: {changes}", amendment.from(), changes))
                    .with(Step.remark(amendment.reason()
                            + (amendment.approval().isEmpty() ? "" : " (" + amendment.approval() + ")"))));
        }
        if (beginsExtraordinaryRebalance(run, day))
            news.add(
                    Phrase.of("The rebalance is extraordinary: a weight file is approved for a day off the schedule."));
        notePostponements(run, day, news, steps);
        if (life.isBackTested(day.date()))
            steps.add(Step.remark("This level is back-tested: the index was launched on " + life.launch()));
        if (life.end() != null && position == run.size() - 1 && run.hasEnded())
            news.add(Phrase.of("It is the last level: the index ends here."));
        return news.isEmpty() && steps.isEmpty() ? day : day.remarking(news, steps);
    }

    /** On the day that a step was due and on the day that it is made, says which exchange made it wait. */
    private static void notePostponements(Run run, Day day, List<Phrase> news, List<Step> steps) {
        for (Map.Entry<Adjustment, List<Closure>> postponed :
                run.plan().postponedAround(day.date()).entrySet()) {
            List<LocalDate> closes = postponed.getKey().days();
            int made = day.rebalance() == null ? 0 : closes.indexOf(day.date()) + 1;
            List<Closure> causes = postponed.getValue().stream()
                    .filter(closure -> closure.step() == made || closure.date().equals(day.date()))
                    .toList();
            if (causes.isEmpty() || run.passes(postponed.getKey())) continue;
            int step = causes.get(0).step();
            Phrase note = Phrase.of(
                    "{what} is postponed to {date}: {causes}",
                    closes.size() == 1 ? Phrase.of("The adjustment") : Phrase.of("Day {step} of the adjustment", step),
                    closes.get(step - 1),
                    Closure.words(causes));
            news.add(Phrase.of("{note}.", note));
            steps.add(Step.remark(note)
                    .with(() -> causes.stream()
                            .map(cause -> cause.exchange() + " lists " + String.join(", ", cause.ids()))
                            .distinct()
                            .map(Step::remark)
                            .toList()));
        }
    }

    private static boolean beginsExtraordinaryRebalance(Run run, Day day) {
        if (day.rebalance() == null || !run.rulings().weights().containsKey(day.date())) return false;
        Timetable timetable = new Timetable(
                run.definition(), run.market().data().calendars(), run.job().rulings());
        return run.adjustments().stream()
                .anyMatch(due -> due.adjustmentDay().equals(day.date())
                        && timetable.isExtraordinary(run.plan().asScheduled(due)));
    }

    /** {@link Amendment#changesText}, with its keys and the names of figures as terms. */
    private static Phrase changes(Amendment amendment) {
        return Phrase.joined(
                "; ",
                amendment.changes().entrySet().stream()
                        .map(change ->
                                Phrase.of("{key} = {value}", Term.key(change.getKey()), value(change.getValue())))
                        .toList());
    }

    private static Object value(String typed) {
        if (typed.isEmpty()) return "none";
        return Phrase.joined(
                ",", Stream.of(typed.split(",", -1)).map(LifeNotes::item).toList());
    }

    /** One item of a list, with the space before it kept. */
    private static Object item(String typed) {
        String name = typed.stripLeading();
        return Figures.isWellKnown(name)
                ? Phrase.of("{space}{figure}", " ".repeat(typed.length() - name.length()), Term.figure(name))
                : typed;
    }
}
