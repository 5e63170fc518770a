package org.plumbline.model.working;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;

/**
 * A working as plain text.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class WorkingText {
    private final StringBuilder text = new StringBuilder();
    private final Set<Reading> readings = EnumSet.noneOf(Reading.class);

    public WorkingText line(String line) {
        text.append(line).append('\n');
        return this;
    }

    public WorkingText day(Day day) {
        line(day.summary());
        if (!day.waterfall().isEmpty()) {
            line("").line("From the previous level");
            row("Previous level", day.previousLevel());
            day.waterfall().forEach(change -> row(change.label(), change.points()));
            row("Level", day.level());
        }
        day.working().get().forEach(step -> line("").step(step, ""));
        return this;
    }

    public WorkingText selection(Selection selection) {
        line("").line(title(selection));
        selection.funnel().forEach(stage -> line(String.format(Locale.ROOT, "  %6d  %s", stage.left(), stage.rule())));
        line("");
        selection.candidates().forEach(this::candidate);
        readings.addAll(selection.readings());
        return this;
    }

    public static String title(Selection selection) {
        Adjustment adjustment = selection.adjustment();
        return adjustment.title() + " of " + adjustment.selectionDay() + ", for the adjustment of "
                + adjustment.adjustmentDay();
    }

    public WorkingText candidate(Selection.Candidate candidate) {
        line("  " + (candidate.chosen() ? "in   " : "out  ") + (candidate.id() + " " + candidate.name()).strip() + ": "
                + candidate.reason());
        if (!candidate.figures().isEmpty()) line("         figures: " + pairs(candidate.figures()));
        if (!candidate.ranks().isEmpty()) line("         ranks: " + pairs(candidate.ranks()));
        return this;
    }

    /** "a 1, b 2". */
    public static String pairs(Map<String, ?> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** A formula with its subscripts in brackets. */
    public static String plain(String formula) {
        return formula.indexOf('_') < 0
                ? formula
                : formula.replaceAll("_\\{([^}]*)}", "[$1]").replaceAll("_(\\w)", "[$1]");
    }

    /** The text, followed by the readings that it rests on. */
    public String finish() {
        if (!readings.isEmpty()) line("").line("Readings that these figures rest on");
        readings.forEach(reading -> line("  " + Words.label(reading) + ": " + reading.text()));
        return text.toString();
    }

    private void row(String label, double points) {
        line(String.format(Locale.ROOT, "  %-28s %18s", label, Decimals.fixed(points, 10)));
    }

    private void step(Step step, String indent) {
        text.append(indent).append(step.label());
        if (!Double.isNaN(step.value())) text.append(" = ").append(Decimals.brief(step.value()));
        if (!step.section().isEmpty()) text.append("  [").append(step.section()).append(']');
        if (step.source() != null) text.append("  <- ").append(step.source());
        if (!step.mark().isEmpty()) text.append("  (! ").append(step.mark()).append(')');
        step.readings()
                .forEach(reading ->
                        text.append("  (reading: ").append(Words.label(reading)).append(')'));
        text.append('\n');
        if (!step.formula().isEmpty()) line(indent + "    " + plain(step.formula()));
        if (!step.figures().isEmpty()) line(indent + "    = " + step.figures());
        readings.addAll(step.readings());
        step.children().forEach(child -> step(child, indent + "  "));
    }
}
