package org.plumbline.views.parts;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.plumbline.model.Days;

/** Draws one frame of a {@link TimeChart}. */
final class ChartPainter {
    static final double LEFT = 4;
    static final double RIGHT = 62;

    private static final double FOOT = 20;
    private static final double LINE = 16;
    private static final double MARK_ROW = 7;
    private static final Font FONT = Font.font("Lato", 12);

    private final GraphicsContext pen;
    private final Palette palette;
    private final Plot plot;
    private final Span span;
    private final double width;
    private final double foot;
    private final double bottom;
    private double top;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    ChartPainter(Canvas canvas, Palette palette, Plot plot, Span span) {
        this.pen = canvas.getGraphicsContext2D();
        this.palette = palette;
        this.plot = plot;
        this.span = span;
        width = canvas.getWidth() - LEFT - RIGHT;
        foot = canvas.getHeight() - FOOT;
        bottom = foot - MARK_ROW * plot.marks().size();
        Stream.concat(plot.curves().stream(), plot.band().stream()).forEach(this::measure);
        plot.published().forEach(published -> measureDots(published.dots()));
        if (!(most >= least)) least = most = 0;
        // A flat line must not have its rounding noise magnified.
        double margin =
                most - least > Math.abs(most) * 1e-9 ? (most - least) * 0.05 : Math.max(Math.abs(most) * 0.01, 0.01);
        least -= margin;
        most += margin;
    }

    /** The legend gives the values of the day under the pointer, or else of the selected day. */
    void paint(OptionalInt selected, OptionalInt hovered, double pointerY, String watermark) {
        pen.setFont(FONT);
        pen.setTextBaseline(VPos.CENTER);
        legend(hovered.orElse(selected.orElse(span.to())));
        axes();
        pen.save();
        pen.beginPath();
        pen.rect(LEFT - 1, top, width + 2, foot - top);
        pen.clip();
        backTest();
        band();
        for (int number = plot.curves().size() - 1; number >= 0; number--)
            curve(plot.curves().get(number), palette.curve(number), number == 0 ? 1.6 : 1.2);
        plot.published().forEach(this::dots);
        marks();
        selected.ifPresent(day -> line(x(day), top, x(day), foot, palette.get("ink")));
        pen.setLineDashes(3, 3);
        hovered.ifPresent(day -> {
            line(x(day), top, x(day), foot, palette.get("faint"));
            line(LEFT, pointerY, LEFT + width, pointerY, palette.get("faint"));
        });
        pen.restore();
        text(watermark, LEFT + 6, top + 9, TextAlignment.LEFT, palette.get("caution"));
    }

    private void measure(Plot.Curve curve) {
        double scale = curve.days().length == 0 ? 1 : plot.scale(curve, span.from());
        for (int at = Math.max(0, curve.floor(span.from())); at <= curve.floor(span.to()); at++) {
            double value = scaled(curve.values()[at] * scale);
            if (!Double.isFinite(value)) continue;
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    private void measureDots(Plot.Curve dots) {
        for (int at = dots.floor(span.from() - 1) + 1; at <= dots.floor(span.to()); at++) {
            double value = scaled(dots.values()[at]);
            if (!Double.isFinite(value)) continue;
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    private void legend(int wanted) {
        // Curves may be sampled, so the legend names the day that its values are from.
        int day = plot.curves().stream()
                .filter(curve -> curve.floor(wanted) >= 0)
                .mapToInt(curve -> curve.days()[curve.floor(wanted)])
                .max()
                .orElse(wanted);
        Map<String, Color> entries = new LinkedHashMap<>();
        for (int number = 0; number < plot.curves().size(); number++) {
            Plot.Curve curve = plot.curves().get(number);
            if (curve.days().length > 0)
                entries.put(
                        curve.name()
                                + (plot.rebased() && number > 0 ? ", rebased" : "")
                                + (number == 0 && !plot.published().isEmpty() ? ", calculated" : "")
                                + "  " + plot.format().apply(curve.on(day) * plot.scale(curve, span.from())),
                        palette.curve(number));
        }
        Set<String> dotted = new HashSet<>();
        for (Plot.Published published : plot.published()) {
            entries.put(published.legend(day), colour(published));
            dotted.add(published.legend(day));
        }
        if (!plot.band().isEmpty())
            entries.put(plot.band().get(0).name(), palette.curve(0).deriveColor(0, 1, 1, 0.25));
        for (int number = 0; number < plot.marks().size(); number++)
            entries.put(plot.marks().get(number).name(), markColour(number));
        double x = LEFT + 78;
        double y = LINE / 2;
        text(Days.text(day), LEFT, y, TextAlignment.LEFT, palette.get("faint"));
        for (Map.Entry<String, Color> entry : entries.entrySet()) {
            Text measured = new Text(entry.getKey());
            measured.setFont(FONT);
            double length = measured.getLayoutBounds().getWidth() + 26;
            if (x + length > LEFT + width + RIGHT + 12) {
                x = LEFT;
                y += LINE;
            }
            pen.setFill(entry.getValue());
            if (dotted.contains(entry.getKey())) pen.fillOval(x, y - 4, 8, 8);
            else pen.fillRect(x, y - 4, 8, 8);
            text(entry.getKey(), x + 12, y, TextAlignment.LEFT, palette.get("ink"));
            x += length;
        }
        top = y + LINE / 2 + 6;
    }

    private void axes() {
        double lastY = Double.POSITIVE_INFINITY;
        double[] ticks = plot.logarithmic()
                ? Ticks.values(Math.exp(least), Math.exp(most), (int) ((bottom - top) / 22))
                : Ticks.values(least, most, (int) ((bottom - top) / 34));
        for (double value : ticks) {
            if (lastY - y(value) < 15) continue;
            lastY = y(value);
            line(LEFT, lastY, LEFT + width, lastY, palette.get("grid"));
            text(
                    plot.format().apply(value),
                    LEFT + width + RIGHT - 2,
                    lastY,
                    TextAlignment.RIGHT,
                    palette.get("faint"));
        }
        Ticks.dates(span, (int) (width / 84)).forEach((day, label) -> {
            line(x(day), top, x(day), foot + 3, palette.get("grid"));
            if (x(day) > label.length() * 3.4)
                text(label, x(day), foot + 11, TextAlignment.CENTER, palette.get("faint"));
        });
        line(LEFT, foot, LEFT + width, foot, palette.get("grid"));
    }

    private void backTest() {
        if (plot.launch() <= span.from()) return;
        double right = x(Math.min(plot.launch(), span.to()));
        pen.setFill(palette.get("faint").deriveColor(0, 1, 1, 0.09));
        pen.fillRect(LEFT, top, right - LEFT, foot - top);
        if (right - LEFT > 80)
            text(
                    "Back-tested",
                    right - 6,
                    right - LEFT > 230 ? top + 9 : top + 25,
                    TextAlignment.RIGHT,
                    palette.get("faint"));
    }

    private void band() {
        if (plot.band().isEmpty()) return;
        Plot.Curve low = plot.band().get(0);
        Plot.Curve high = plot.band().get(1);
        int first = Math.max(0, low.floor(span.from()));
        int last = Math.min(low.days().length - 1, low.floor(span.to()) + 1);
        pen.beginPath();
        for (int at = first; at <= last; at++) pen.lineTo(x(low.days()[at]), y(low.values()[at]));
        for (int at = last; at >= first; at--) pen.lineTo(x(high.days()[at]), y(high.values()[at]));
        pen.setFill(palette.curve(0).deriveColor(0, 1, 1, 0.16));
        pen.fill();
    }

    private void curve(Plot.Curve curve, Color colour, double thickness) {
        if (curve.days().length == 0) return;
        double scale = plot.scale(curve, span.from());
        double lastY = Double.NaN;
        pen.beginPath();
        for (int at = Math.max(0, curve.floor(span.from()));
                at <= Math.min(curve.days().length - 1, curve.floor(span.to()) + 1);
                at++) {
            double x = x(curve.days()[at]);
            double y = y(curve.values()[at] * scale);
            if (Double.isFinite(y) && !Double.isFinite(lastY)) pen.moveTo(x, y);
            if (Double.isFinite(y) && Double.isFinite(lastY) && curve.stepped()) pen.lineTo(x, lastY);
            if (Double.isFinite(y)) pen.lineTo(x, y);
            lastY = y;
        }
        pen.setStroke(colour);
        pen.setLineWidth(thickness);
        pen.setLineJoin(javafx.scene.shape.StrokeLineJoin.BEVEL);
        pen.stroke();
    }

    /** Many dots close together are drawn small, so that they make a second line and do not hide the first. */
    private void dots(Plot.Published published) {
        Plot.Curve dots = published.dots();
        int first = dots.floor(span.from() - 1) + 1;
        int last = dots.floor(span.to());
        double radius = last - first < 30 || width / span.length() > 6 ? 3 : 1.2;
        pen.setFill(colour(published));
        for (int at = first; at <= last; at++) {
            double y = y(dots.values()[at]);
            if (Double.isFinite(y)) pen.fillOval(x(dots.days()[at]) - radius, y - radius, 2 * radius, 2 * radius);
        }
    }

    private Color colour(Plot.Published published) {
        return palette.get(published.stands() ? "ink" : "caution");
    }

    private void marks() {
        for (int number = 0; number < plot.marks().size(); number++) {
            pen.setFill(markColour(number));
            for (int day : plot.marks().get(number).days()) {
                if (day >= span.from() && day <= span.to())
                    pen.fillRect(
                            Math.floor(x(day)),
                            foot - MARK_ROW * (number + 1),
                            span.length() < width ? 2 : 1,
                            MARK_ROW - 2);
            }
        }
    }

    private Color markColour(int number) {
        return palette.curve(Palette.CURVES - 1 - number);
    }

    private double scaled(double value) {
        return plot.logarithmic() ? Math.log(value) : value;
    }

    private double x(int day) {
        return LEFT + width * (day - span.from()) / span.length();
    }

    private double y(double value) {
        return bottom - (bottom - top) * (scaled(value) - least) / (most - least);
    }

    private void line(double x1, double y1, double x2, double y2, Color colour) {
        pen.setStroke(colour);
        pen.setLineWidth(1);
        pen.strokeLine(Math.floor(x1) + 0.5, Math.floor(y1) + 0.5, Math.floor(x2) + 0.5, Math.floor(y2) + 0.5);
    }

    private void text(String text, double x, double y, TextAlignment alignment, Color colour) {
        pen.setFill(colour);
        pen.setTextAlign(alignment);
        pen.fillText(text, x, y);
    }
}
