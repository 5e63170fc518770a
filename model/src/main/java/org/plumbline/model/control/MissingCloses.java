package org.plumbline.model.control;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.History;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.VolatilityDecision;

/** Components without a close on a day when their exchange was open. */
final class MissingCloses {
    private final DayInputs inputs;
    private final List<DayInputs.Component> due;
    private final List<DayInputs.Component> missing;

    MissingCloses(DayInputs inputs) {
        this.inputs = inputs;
        due = inputs.components.values().stream()
                .filter(component -> hasClose(component) || shouldHaveTraded(component.history()))
                .toList();
        missing = due.stream()
                .filter(component -> !hasClose(component))
                .sorted(Comparator.comparingDouble(
                        component -> -Math.max(weight(component.valued()), weight(component.after()))))
                .toList();
    }

    int due() {
        return due.size();
    }

    int received() {
        return due.size() - missing.size();
    }

    /** The larger of the shares in the day's level and in the holdings after its rebalance. */
    double weight() {
        return Math.max(
                missing.stream()
                        .mapToDouble(component -> weight(component.valued()))
                        .sum(),
                missing.stream()
                        .mapToDouble(component -> weight(component.after()))
                        .sum());
    }

    Optional<Breach> over(double threshold) {
        if (Decimals.compare(weight(), threshold) <= 0) return Optional.empty();
        List<String> ids = missing.stream().map(DayInputs.Component::id).toList();
        return Optional.of(new Breach(
                Check.MISSING_CLOSES,
                inputs.date(),
                ids,
                missing.size() + " of " + Words.count(due.size(), "close") + (missing.size() == 1 ? " is" : " are")
                        + " missing, "
                        + Decimals.percent(weight(), 2) + " of the weight (limit " + Decimals.briefPercent(threshold)
                        + "): " + Words.some(ids, 8)
                        + ". Import the closes, or record an estimate or a removal."));
    }

    /** A fund's business days in a span that have no level for want of a NAV, unless a decision says why. */
    static List<Breach> ofFund(Run run, LocalDate after, LocalDate until) {
        Set<Integer> disrupted = run.rulings().of(Decision.Type.DISRUPTED_DAY).stream()
                .map(Decision::day)
                .collect(Collectors.toSet());
        List<Breach> breaches = new ArrayList<>();
        for (LocalDate date = after.plusDays(1); !date.isAfter(until); date = date.plusDays(1)) {
            if (!run.businessDays().isBusinessDay(date)
                    || run.indexOf(date) >= 0
                    || run.floor(date) < 0
                    || disrupted.contains(Days.of(date))
                    || (run.hasEnded() && date.isAfter(run.lastDate()))) continue;
            VolatilityDecision last = run.day(run.floor(date)).volatility();
            // An overlay on an index is held with that index.
            if (last == null || run.underlying(run.floor(date)).isPresent()) continue;
            breaches.add(
                    new Breach(
                            Check.MISSING_CLOSES,
                            date,
                            List.of(last.fund()),
                            run.definition().terms().isOverlay()
                                    ? "the underlying " + last.fund()
                                            + " has no close, so the day has no level. Import the close, or record an estimate or a market disruption."
                                    : "the fund " + last.fund()
                                            + " has no NAV, so the day has no level. Import the NAV, or record a disrupted day."));
        }
        return breaches;
    }

    private boolean hasClose(DayInputs.Component component) {
        return component.history().closes().indexOf(inputs.today) >= 0;
    }

    /** An unknown exchange counts as open. */
    private boolean shouldHaveTraded(History history) {
        String exchange = history.instrument().on(inputs.today).attribute("exchange");
        Calendars calendars = inputs.run.market().data().calendars();
        return inputs.today < history.removalDay()
                && (!calendars.has(exchange) || calendars.get(exchange).isOpen(inputs.date()));
    }

    private static double weight(@Nullable Holding held) {
        return held == null ? 0 : Math.abs(held.weight());
    }
}
