package org.plumbline.data.reconcile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.Oversight;
import org.plumbline.data.State;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.internal.Declarations;
import org.plumbline.data.definition.internal.Declared;
import org.plumbline.data.definition.internal.IndexKeys;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.review.Tolerance;

/**
 * Looks for the rule that a lasting gap to official levels comes from, by calculating with the alternatives of each key.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record RuleSearch(
        Oversight oversight, State state, String index, Map<String, String> whatIf, Tolerance tolerance) {
    /** Less than this part of the gap must be left for a key to be named. */
    private static final double WORTH_NAMING = 0.5;

    /** With less than this part of the gap left, a key is the whole cause. */
    private static final double NEGLIGIBLE = 0.02;

    /** Another value of one key, and how the levels then compare. */
    public record Trial(String key, String value, Reconciliation result) {}

    /** Each alternative with which the index can be calculated, the closest to the official levels first. */
    public List<Trial> trials(Progress progress) {
        Settings settings = state.settings(index).with(whatIf);
        Formula formula = Formula.named(settings.text(IndexKeys.FORMULA.name())).orElse(null);
        List<Trial> trials = new ArrayList<>();
        if (formula == null) return trials;
        for (Declared<?> key : Declarations.ALL) {
            String current = settings.text(key.name());
            for (String value : key.alternatives(formula)) {
                if (value.equals(current.isEmpty() ? "none" : current)) continue;
                Map<String, String> changes = new LinkedHashMap<>(whatIf);
                changes.put(key.name(), value);
                attempt(changes, progress).ifPresent(result -> trials.add(new Trial(key.name(), value, result)));
            }
        }
        trials.sort(Comparator.comparingDouble(trial -> trial.result().meanGap()));
        return trials;
    }

    /** What to tell the user about a reconciliation, in a few lines. */
    public List<String> findings(Reconciliation found, Progress progress) {
        return findingsAsPhrases(found, progress).stream().map(Phrase::toString).toList();
    }

    /** The same lines, for the window to word. */
    public List<Phrase> findingsAsPhrases(Reconciliation found, Progress progress) {
        List<Trial> trials = found.persists() ? trials(progress) : List.of();
        List<Trial> leads = leads(trials, found);
        List<Phrase> lines = new ArrayList<>(List.of(Phrase.verbatim(found.summary())));
        leads.forEach(lead -> lines.add(explanation(lead, found)));
        if (leads.isEmpty()) {
            found.brief().forEach(line -> lines.add(Phrase.verbatim(line)));
            if (!trials.isEmpty()) lines.add(noneHelped(trials));
        }
        return lines;
    }

    private Optional<Reconciliation> attempt(Map<String, String> changes, Progress progress) {
        try {
            return Optional.of(oversight.reconcile(state, index, changes, tolerance, progress));
        } catch (Refusal incalculable) {
            return Optional.empty();
        }
    }

    /** The trial that closes the gap, or else the best two that halve it. */
    private static List<Trial> leads(List<Trial> trials, Reconciliation found) {
        List<Trial> leads = trials.stream()
                .filter(trial -> trial.result().meanGap() < WORTH_NAMING * found.meanGap())
                .limit(2)
                .toList();
        return !leads.isEmpty() && closesTheGap(leads.get(0), found) ? leads.subList(0, 1) : leads;
    }

    private static boolean closesTheGap(Trial lead, Reconciliation found) {
        return lead.result().breaks().isEmpty() || lead.result().meanGap() < NEGLIGIBLE * found.meanGap();
    }

    private static Phrase explanation(Trial lead, Reconciliation found) {
        Reconciliation then = lead.result();
        Term key = Term.key(lead.key());
        Measure breaks = Measure.count(then.breaks().size(), "break");
        return Phrase.of(
                "{verdict} the key {key}: with {key}={value} the mean gap falls from {before} to {after} bp, by {fall}, and {left}.{note}",
                closesTheGap(lead, found) ? Phrase.of("The cause is") : Phrase.of("Part of it is"),
                key,
                key,
                lead.value(),
                basisPoints(found.meanGap()),
                basisPoints(then.meanGap()),
                Measure.percent(1 - then.meanGap() / found.meanGap(), 1),
                then.breaks().size() == 1
                        ? Phrase.of("{breaks} is left", breaks)
                        : Phrase.of("{breaks} are left", breaks),
                Declarations.get(lead.key()).isAboutDividends()
                        ? Phrase.of(" The two treat dividends differently.")
                        : Phrase.EMPTY);
    }

    private static Phrase noneHelped(List<Trial> trials) {
        List<Term> keys = trials.stream()
                .map(Trial::key)
                .distinct()
                .sorted()
                .map(Term::key)
                .toList();
        return Phrase.of("No other reading halves the gap. Tried: {keys}.", Phrase.joined(", ", keys));
    }

    private static Measure basisPoints(double gap) {
        return new Measure(gap, Decimals.fixed(gap, 4));
    }
}
