package org.plumbline.views.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.plumbline.model.Days;
import org.plumbline.model.Words;

/** A chart in words, for a screen reader. Its figures are those that the chart draws. */
final class ChartText {
    /** More would take too long to hear. The tables beside the charts have every figure. */
    private static final int MOST_CURVES = 12;

    private final Plot plot;
    private final Span span;
    private final List<String> sentences = new ArrayList<>();

    private ChartText(Plot plot, Span span) {
        this.plot = plot;
        this.span = span;
    }

    static String of(Plot plot, Span span, OptionalInt selected, String watermark) {
        if (plot.isEmpty()) return "An empty chart.";
        ChartText text = new ChartText(plot, span);
        List<Plot.Curve> all =
                plot.curves().stream().filter(curve -> curve.days().length > 0).toList();
        List<Plot.Curve> curves = all.stream().limit(MOST_CURVES).toList();
        text.say("A chart of " + Words.some(all.stream().map(Plot.Curve::name).toList(), MOST_CURVES) + ", from "
                + Days.text(span.from()) + " to " + Days.text(span.to()));
        if (!watermark.isEmpty()) text.say(watermark.replace("  ", ", "));
        if (plot.launch() > span.from()) text.say("It is back-tested before " + Days.text(plot.launch()));
        selected.ifPresent(day -> text.sayDay(curves, day));
        curves.forEach(text::sayEnds);
        plot.published()
                .forEach(published ->
                        text.sayCount(published.dots().name(), published.dots().days()));
        if (!plot.band().isEmpty()) text.say("Shaded: " + plot.band().get(0).name());
        plot.marks().forEach(marks -> text.sayCount(marks.name(), marks.days()));
        return String.join(" ", text.sentences);
    }

    private void sayDay(List<Plot.Curve> curves, int day) {
        say("The selected day is " + Days.text(day));
        for (Plot.Curve curve : curves) {
            int at = curve.floor(day);
            if (!Double.isFinite(curve.on(day))) say(name(curve) + " has no value then");
            // A curve may be sampled, so a value of an earlier day is given with that day.
            else say(name(curve) + " is " + (curve.days()[at] == day ? value(curve, at) : dated(curve, at)));
        }
        for (Plot.Published published : plot.published())
            if (Arrays.binarySearch(published.dots().days(), day) >= 0) say(published.legend(day));
    }

    private void sayEnds(Plot.Curve curve) {
        int first = curve.floor(span.from() - 1) + 1;
        int last = curve.floor(span.to());
        // A step that began before the left edge still holds there.
        if (curve.stepped() && Double.isFinite(curve.on(span.from()))) first = curve.floor(span.from());
        while (first <= last && !Double.isFinite(curve.values()[first])) first++;
        while (first <= last && !Double.isFinite(curve.values()[last])) last--;
        say(name(curve)
                + (first > last
                        ? " has no value in this span"
                        : " goes from " + dated(curve, first) + " to " + dated(curve, last)));
    }

    private void sayCount(String name, int[] days) {
        long shown = Arrays.stream(days)
                .filter(day -> day >= span.from() && day <= span.to())
                .count();
        if (shown > 0) say(name + ": " + Words.count(shown, "day"));
    }

    private String name(Plot.Curve curve) {
        boolean isFirst = curve.equals(plot.curves().get(0));
        return curve.name()
                + (plot.rebased() && !isFirst ? ", rebased," : "")
                + (isFirst && !plot.published().isEmpty() ? ", calculated," : "");
    }

    private String dated(Plot.Curve curve, int at) {
        return value(curve, at) + " on " + Days.text(curve.days()[at]);
    }

    private String value(Plot.Curve curve, int at) {
        double value = curve.values()[at] * plot.scale(curve, span.from());
        return Double.isFinite(value) ? plot.format().apply(value) : "no value";
    }

    private void say(String sentence) {
        sentences.add(sentence + ".");
    }
}
