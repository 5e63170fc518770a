package org.plumbline.views.events;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.model.Decimals;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.NamingVoice;

/** An event's prices, and its effect on each index that holds it. It takes no room while there is no report. */
final class EffectsPane extends VBox {
    private static final int ROW_HEIGHT = 25;
    private static final int HEADER_HEIGHT = 34;

    private final StringProperty prices = new SimpleStringProperty("");
    private final StringProperty remarks = new SimpleStringProperty("");
    private final StringProperty obstacles = new SimpleStringProperty("");
    private final DataTable<EffectWords.Line> table;
    private final List<TableColumn<EffectWords.Line, ?>> divisors;

    /**
     * @param leads whether an index leads to that day's working, which a form has no use for
     * @param mostRows how many it shows before it scrolls
     */
    EffectsPane(
            Desk desk,
            ObservableValue<? extends Optional<? extends EventEffects.OnIndices>> report,
            boolean leads,
            int mostRows) {
        super(6);
        table = new DataTable<>("event-effects", desk, "");
        if (leads)
            table.dated(line -> line.effect().isComing()
                            ? line.effect().heldOn()
                            : line.effect().date())
                    .index("Index", 92, line -> line.effect().index());
        else table.text("Index", 92, line -> line.effect().index());
        table.growing("Holding", 110, EffectWords.Line::name)
                .number("Shares before", 108, line -> line.change().sharesBefore(), Formats::shares)
                .number("Shares after", 108, line -> line.change().sharesAfter(), Formats::shares)
                .number("Divisor before", 134, EffectWords.Line::divisorBefore, EffectsPane::divisor)
                .number("Divisor after", 134, EffectWords.Line::divisorAfter, EffectsPane::divisor)
                .number("Weight before", 98, line -> line.change().weightBefore(), EffectsPane::weight)
                .number("Weight after", 90, line -> line.change().weightAfter(), EffectsPane::weight);
        divisors = List.copyOf(table.getColumns().subList(4, 6));
        table.managedProperty().bind(table.visibleProperty());
        VBox.setVgrow(table, Priority.NEVER);
        getChildren()
                .addAll(
                        Ui.id("event-prices", Ui.paragraph(prices, "strong")),
                        Ui.id("event-obstacles", Ui.paragraph(obstacles, "warning-box")),
                        table,
                        Ui.id("event-remarks", Ui.paragraph(remarks, "muted")));
        managedProperty().bind(visibleProperty());
        Ui.watch(
                report,
                now -> {
                    setVisible(now.isPresent());
                    now.ifPresent(found -> show(
                            new EffectWords(
                                    found,
                                    new NamingVoice(desk.state().get().data().instruments())),
                            mostRows));
                },
                this);
    }

    private void show(EffectWords words, int mostRows) {
        List<EffectWords.Line> lines = words.lines();
        prices.set(words.prices());
        obstacles.set(words.obstacles());
        remarks.set(words.remarks());
        table.setRows(lines);
        table.setVisible(!lines.isEmpty());
        divisors.forEach(
                column -> column.setVisible(lines.stream().anyMatch(line -> !Double.isNaN(line.divisorAfter()))));
        table.setPrefHeight(HEADER_HEIGHT + ROW_HEIGHT * Math.min(mostRows, lines.size()));
        table.setMinHeight(Region.USE_PREF_SIZE);
    }

    /** A small divisor, as a price-weighted index has, needs more places. */
    private static String divisor(double divisor) {
        return Formats.number(divisor, divisor < 10 ? 9 : divisor < 1e7 ? 6 : 2);
    }

    private static String weight(double fraction) {
        return Decimals.percent(fraction, 3);
    }
}
