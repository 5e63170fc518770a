package org.plumbline.data.reconcile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.definition.Keys;
import org.plumbline.data.definition.Settings;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.review.Tolerance;

/** Looks for the reading that a lasting gap to official levels comes from, by calculating the other value of each key. */
public record RuleSearch(
        Oversight oversight, State state, String index, Map<String, String> whatIf, Tolerance tolerance) {
    /** The readings, each with the values to try. */
    private static final List<List<String>> READINGS = Stream.of(
                    "return price net gross",
                    "reinvest_at open close",
                    "special_dividends none net gross",
                    "spin_offs join reinvest",
                    "removals exit stay",
                    "dividend_disadvantage true false",
                    "carry_rounded true false",
                    "price_decimals none 4 6",
                    "share_decimals none 0 6",
                    "divisor_decimals none 0 6",
                    "carried_decimals none 10",
                    "funded true false",
                    "rate_day_count 360 365",
                    "fee_day_count 360 365")
            .map(line -> List.of(line.split(" ")))
            .toList();

    /** Less than this part of the gap must be left for a key to be named. */
    private static final double WORTH_NAMING = 0.5;

    /** Another value of one key, and how the levels then compare. */
    public record Trial(String key, String value, Reconciliation result) {}

    /** Those that can be calculated, the closest first. */
    public List<Trial> trials(Progress progress) {
        Settings settings = state.settings(index).with(whatIf);
        List<Trial> trials = new ArrayList<>();
        for (List<String> reading : READINGS) {
            String key = reading.get(0);
            if (!Keys.find(key).orElseThrow().formulas().contains(settings.text("formula"))
                    || (key.equals("return") && settings.text("formula").equals("overlay"))) continue;
            for (String value : reading.subList(1, reading.size())) {
                if (value.equals(settings.text(key).isEmpty() ? "none" : settings.text(key))) continue;
                Map<String, String> changes = new LinkedHashMap<>(whatIf);
                changes.put(key, value);
                attempt(changes, progress).ifPresent(result -> trials.add(new Trial(key, value, result)));
            }
        }
        trials.sort(Comparator.comparingDouble(trial -> trial.result().meanGap()));
        return trials;
    }

    /** What to tell the user about a reconciliation, in a few lines. */
    public List<String> findings(Reconciliation found, Progress progress) {
        List<String> lines = new ArrayList<>(List.of(found.summary()));
        List<Trial> trials = found.persists() ? trials(progress) : List.of();
        List<Trial> leads = trials.stream()
                .filter(trial -> trial.result().meanGap() < WORTH_NAMING * found.meanGap())
                .limit(2)
                .toList();
        leads.stream()
                .limit(!leads.isEmpty() && closes(leads.get(0), found) ? 1 : 2)
                .forEach(lead -> lines.add(sentence(lead, found)));
        if (leads.isEmpty()) lines.addAll(found.brief());
        if (leads.isEmpty() && !trials.isEmpty())
            lines.add("No other reading halves the gap. Tried: "
                    + trials.stream().map(Trial::key).distinct().sorted().collect(Collectors.joining(", ")) + ".");
        return lines;
    }

    private Optional<Reconciliation> attempt(Map<String, String> changes, Progress progress) {
        try {
            return Optional.of(oversight.reconcile(state, index, changes, tolerance, progress));
        } catch (Refusal incalculable) {
            return Optional.empty();
        }
    }

    private static boolean closes(Trial lead, Reconciliation found) {
        return lead.result().breaks().isEmpty() || lead.result().meanGap() < 0.02 * found.meanGap();
    }

    private static String sentence(Trial lead, Reconciliation found) {
        Reconciliation then = lead.result();
        return (closes(lead, found) ? "The cause is the key " : "Part of it is the key ") + lead.key() + ": with "
                + lead.key() + "=" + lead.value() + " the mean gap falls from " + Decimals.fixed(found.meanGap(), 4)
                + " to " + Decimals.fixed(then.meanGap(), 4) + " bp, by "
                + Decimals.percent(1 - then.meanGap() / found.meanGap(), 1) + ", and "
                + Words.count(then.breaks().size(), "break") + (then.breaks().size() == 1 ? " is" : " are") + " left."
                + (lead.key().equals("reinvest_at")
                                || lead.key().equals("return")
                                || lead.key().equals("special_dividends")
                        ? " The two treat dividends differently."
                        : "");
    }
}
