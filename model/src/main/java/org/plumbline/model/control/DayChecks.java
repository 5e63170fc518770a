package org.plumbline.model.control;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.model.control.internal.ClosesDue;
import org.plumbline.model.control.internal.DayEvidence;
import org.plumbline.model.control.internal.InputsOfDay;
import org.plumbline.model.control.internal.LevelMove;
import org.plumbline.model.control.internal.Limit;
import org.plumbline.model.control.internal.MissingCloses;
import org.plumbline.model.control.internal.MissingFixings;
import org.plumbline.model.control.internal.PriceMoves;
import org.plumbline.model.control.internal.Verdict;
import org.plumbline.model.formula.Run;
import org.plumbline.model.review.Finding;
import org.plumbline.model.working.Day;

/**
 * The checks that one day's own figures and the open data findings decide.
 *
 * @param closesDue components that have a close, or should have
 * @param figures for each of these checks, what it found if it is met
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record DayChecks(List<Breach> breaches, int closesReceived, int closesDue, Map<Check, String> figures) {
    public static DayChecks of(Run run, Day day, Thresholds limits, List<Finding> openFindings) {
        Map<Limit, Double> stated = Map.of(
                MissingCloses.WEIGHT,
                limits.missingCloses(),
                MissingFixings.RATE_AGE,
                (double) limits.rateAgeDays(),
                PriceMoves.MOVE,
                limits.priceMove(),
                PriceMoves.EFFECT,
                limits.priceMoveBasisPoints(),
                LevelMove.MOVE,
                limits.levelMove());
        DayEvidence evidence = new DayEvidence(
                new InputsOfDay(run, day),
                limit -> stated.getOrDefault(limit, limit.usual()),
                openFindings.stream().map(Finding::asDoubt).toList(),
                List.of());
        Map<Check, Verdict> verdicts = new EnumMap<>(Check.class);
        for (Check check : Check.values()) verdicts.put(check, check.rule().judge(evidence));
        return of(evidence.inputs(), verdicts);
    }

    /** From the checks' verdicts on a day. It is no part of the API. */
    public static DayChecks of(InputsOfDay inputs, Map<Check, Verdict> verdicts) {
        List<Breach> breaches = new ArrayList<>();
        Map<Check, String> figures = new EnumMap<>(Check.class);
        verdicts.forEach((check, verdict) -> {
            verdict.unmet().forEach(unmet -> breaches.add(check.breach(unmet)));
            verdict.whenMet().get().ifPresent(words -> figures.put(check, words.toString()));
        });
        ClosesDue closes = new ClosesDue(inputs);
        return new DayChecks(List.copyOf(breaches), closes.received(), closes.count(), Map.copyOf(figures));
    }

    /** A fund's business days after one date and up to another that have no level for want of a NAV. */
    public static List<Breach> ofMissingDays(Run run, LocalDate after, LocalDate until) {
        return new MissingCloses()
                .daysWithoutLevel(run, after, until).stream()
                        .map(Check.MISSING_CLOSES::breach)
                        .toList();
    }

    /** The findings about an input of any of a run's days. */
    public static List<Finding> concerning(Run run, List<Finding> findings) {
        Map<Integer, List<Finding>> byPosition = new HashMap<>();
        for (Finding finding : findings) {
            LocalDate date = finding.date();
            if (date == null) continue;
            // A rate is used on the day after its date, and a value from before the start may be carried into it.
            int position = run.floor(date.minusDays(1)) + 1;
            for (int at = position; at <= position + 1 && at < run.size(); at++)
                byPosition.computeIfAbsent(at, key -> new ArrayList<>()).add(finding);
        }
        if (byPosition.isEmpty()) return List.of();
        Set<Finding> found = new HashSet<>();
        run.replay(
                Collections.min(byPosition.keySet()),
                Collections.max(byPosition.keySet()),
                byPosition::containsKey,
                day -> {
                    InputsOfDay inputs = new InputsOfDay(run, day);
                    byPosition.getOrDefault(run.indexOf(day.date()), List.of()).stream()
                            .filter(finding -> inputs.isOwnInputDoubtedBy(finding.asDoubt()))
                            .forEach(found::add);
                });
        return findings.stream().filter(found::contains).toList();
    }
}
