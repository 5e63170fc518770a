package org.plumbline.model.analysis.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.internal.Fallback;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Run;

/** What the weight files, or the lack of them, make of a run's adjustments. An index that takes no files has no fallbacks. */
public final class PartyRebalances {
    private final Run run;
    private final Timetable timetable;

    public PartyRebalances(Run run) {
        this.run = run;
        timetable = new Timetable(
                run.definition(), run.market().data().calendars(), run.job().rulings());
    }

    /** What it fell back on, or will unless a file is approved. Empty for a reweighting that was not triggered. */
    public Optional<Fallback> fallback(Adjustment adjustment) {
        int position = run.indexOf(adjustment.adjustmentDay());
        return SelectionParty.of(run.definition().rulesOf(adjustment))
                .flatMap(party -> party.fallbackOn(
                        adjustment.adjustmentDay(),
                        run.definition().start(),
                        run.rulings().weights().keySet()))
                .filter(fallback -> adjustment.isFull()
                        || position < 0
                        || run.day(position).facts().fallback().isPresent());
    }

    public boolean keepsHoldings(Adjustment adjustment) {
        return fallback(adjustment).equals(Optional.of(Fallback.KEEP));
    }

    /** Whether it is off the schedule, and takes place only because a file is approved for its day. */
    public boolean isExtraordinary(Adjustment adjustment) {
        return timetable.isExtraordinary(run.plan().asScheduled(adjustment));
    }

    /** The adjustment days of a span, up to the last level, that had no approved file, by what they fell back on. */
    public Map<Fallback, List<LocalDate>> fallbacks(LocalDate from, LocalDate to) {
        Map<Fallback, List<LocalDate>> days = new EnumMap<>(Fallback.class);
        for (Adjustment adjustment : run.adjustments()) {
            LocalDate day = adjustment.adjustmentDay();
            if (day.isBefore(from) || day.isAfter(to) || day.isAfter(run.lastDate())) continue;
            fallback(adjustment)
                    .ifPresent(fallback -> days.computeIfAbsent(fallback, first -> new ArrayList<>())
                            .add(day));
        }
        return days;
    }

    /** The adjustment that traded at a close. An extraordinary one may cut into another that is being phased in. */
    public Optional<Adjustment> tradedOn(LocalDate date, int dayNumber) {
        return run.adjustments().stream()
                .filter(adjustment -> adjustment.days().indexOf(date) + 1 == dayNumber)
                .reduce((earlier, later) -> later);
    }
}
