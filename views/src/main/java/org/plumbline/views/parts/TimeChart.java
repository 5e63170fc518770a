package org.plumbline.views.parts;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javax.imageio.ImageIO;
import org.plumbline.data.Disk;
import org.plumbline.model.Days;
import org.plumbline.views.session.Desk;

/** A chart over time. The wheel zooms, a drag pans, a click selects the day and a double click shows it all. */
public final class TimeChart extends Region {
    private static final int SHORTEST_SPAN = 7;

    private final Desk desk;
    private final ObservableValue<Plot> plot;
    private final ObjectProperty<Span> span;
    private final ObservableValue<Optional<LocalDate>> chosen;
    private final Canvas canvas = new Canvas();
    private final Palette palette = new Palette(this::requestLayout);
    private OptionalInt hovered = OptionalInt.empty();
    private double pointerY;
    private double pressedX;
    private Span pressedSpan = Span.ALL;

    public TimeChart(String id, Desk desk, ObservableValue<Plot> plot) {
        this(id, desk, plot, new SimpleObjectProperty<>(Span.ALL));
    }

    /** Charts that share a span zoom together. */
    public TimeChart(String id, Desk desk, ObservableValue<Plot> plot, ObjectProperty<Span> span) {
        this(id, desk, plot, span, desk.date(), desk::select);
    }

    /** With a chosen day of its own, not the desk's. */
    public TimeChart(
            String id,
            Desk desk,
            ObservableValue<Plot> plot,
            ObjectProperty<Span> span,
            ObservableValue<Optional<LocalDate>> chosen,
            Consumer<LocalDate> choose) {
        this.chosen = chosen;
        this.desk = desk;
        this.plot = plot;
        this.span = span;
        setId(id);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleRoleDescription("chart");
        // Tab stops here only while a screen reader runs.
        focusTraversableProperty().bind(Platform.accessibilityActiveProperty());
        canvas.setManaged(false);
        getChildren().addAll(palette, canvas);
        setMinSize(120, 90);
        setPrefSize(400, 200);
        Ui.grow(this);
        Ui.watch(plot, changed -> requestLayout());
        Ui.watch(span, changed -> requestLayout());
        Ui.watch(chosen, date -> {
            date.ifPresent(day -> span.set(span.get().showing(Days.of(day))));
            requestLayout();
        });
        setOnMouseMoved(event -> hover(
                plot.getValue().isEmpty() ? OptionalInt.empty() : OptionalInt.of(dayAt(event.getX())), event.getY()));
        setOnMouseExited(event -> hover(OptionalInt.empty(), 0));
        setOnMousePressed(event -> {
            pressedX = event.getX();
            pressedSpan = shown();
        });
        setOnMouseDragged(event -> {
            int shift = (int) Math.round((pressedX - event.getX()) / plotWidth() * pressedSpan.length());
            if (!event.isStillSincePress()) zoomTo(new Span(pressedSpan.from() + shift, pressedSpan.to() + shift));
        });
        setOnMouseClicked(event -> {
            if (event.getClickCount() > 1) span.set(Span.ALL);
            else if (event.isStillSincePress() && !plot.getValue().isEmpty())
                choose.accept(Days.date(dayAt(event.getX())));
        });
        setOnScroll(event -> zoom(event.getX(), Math.exp(-event.getDeltaY() / 200)));
    }

    /** At twice the size on screen. */
    public void saveAsPng(Path file) {
        SnapshotParameters twice = new SnapshotParameters();
        twice.setTransform(javafx.scene.transform.Transform.scale(2, 2));

        WritableImage image = canvas.snapshot(twice, null);
        desk.write(file, progress -> writePng(image, file));
    }

    public static void writePng(Image image, Path file) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        Disk.writeWhole(file, out -> ImageIO.write(picture, "png", out));
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        setAccessibleText(ChartText.of(plot.getValue(), shown(), selected(), watermark()));
        paint();
    }

    private void paint() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(palette.get("paper"));
        pen.fillRect(0, 0, getWidth(), getHeight());
        if (plot.getValue().isEmpty() || plotWidth() < 20) return;
        new ChartPainter(canvas, palette, plot.getValue(), shown()).paint(selected(), hovered, pointerY, watermark());
    }

    private OptionalInt selected() {
        return chosen.getValue().stream().mapToInt(Days::of).findFirst();
    }

    private String watermark() {
        return ((desk.state().get().isSynthetic() ? "Synthetic data  " : "")
                        + (desk.whatIf().get().isEmpty() ? "" : "What-if"))
                .strip();
    }

    private void hover(OptionalInt day, double y) {
        hovered = day;
        pointerY = y;
        paint();
    }

    private void zoom(double x, double factor) {
        Span before = shown();
        int length = Math.max(SHORTEST_SPAN, (int) Math.round(before.length() * factor));
        int from = dayAt(x) - (int) Math.round(length * (x - ChartPainter.LEFT) / plotWidth());
        zoomTo(new Span(from, from + length));
    }

    private void zoomTo(Span wanted) {
        if (!plot.getValue().isEmpty()) span.set(wanted.within(plot.getValue().extent()));
    }

    private Span shown() {
        return plot.getValue().isEmpty()
                ? new Span(0, 1)
                : span.get().within(plot.getValue().extent());
    }

    private double plotWidth() {
        return getWidth() - ChartPainter.LEFT - ChartPainter.RIGHT;
    }

    private int dayAt(double x) {
        return shown().from()
                + (int) Math.round(Math.max(0, Math.min(1, (x - ChartPainter.LEFT) / plotWidth())) * shown().length());
    }
}
