package org.plumbline.views.constituents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.working.Holding;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Plot;

/** On Thursday one A at 90 and one B at 110 make up SFWUSG. */
class ConstituentsModelTest extends AtDesk {
    private ConstituentsModel model;

    @BeforeEach
    void showThursday() {
        model = new ConstituentsModel(show("SFWUSG", View.CONSTITUENTS));
        desk.select(THURSDAY);
    }

    @Test
    void weightsAddUpByCountryAndAGroupNarrowsTheTable() {
        assertThat(model.rows.get()).extracting(Holding::id).containsExactly("B", "A");
        assertThat(model.breakdown.get())
                .extracting(Bar::label, Bar::text)
                .containsExactly(tuple("CA", "55.00%"), tuple("US", "45.00%"));
        model.filter.set(Set.of("US"));
        assertThat(model.rows.get()).extracting(Holding::id).containsExactly("A");
    }

    @Test
    void whenAllAreInOneGroupTheChartsShowComponents() {
        model.grouping.set(ConstituentsModel.Grouping.CURRENCY);
        assertThat(model.groups.get()).containsExactly("USD");
        assertThat(model.breakdown.get()).extracting(Bar::label).containsExactly("B", "A");
        Plot.Curve largest = model.overTime.get().curves().get(0);
        assertThat(largest.name()).isEqualTo("B");
        assertThat(largest.values()).containsExactly(new double[] {0.5, 0.55, 100 / 190.0}, within(1e-12));
    }

    @Test
    void aMoveIsMeasuredAfterTheDividend() {
        // A falls by just its dividend.
        assertThat(model.rows.get().stream().mapToDouble(model::change).toArray())
                .containsExactly(new double[] {0.1, 0}, within(1e-12));
    }

    @Test
    void aConstituentShowsItsClosesAndEvents() {
        model.selected.set("A");
        assertThat(model.selectedTitle.get()).contains("Alpha", "USD");
        assertThat(model.prices.get().curves().get(0).values()).containsExactly(100, 90, 90);
        assertThat(model.events.get())
                .extracting(event -> event.date(), event -> event.terms(), event -> String.valueOf(event.source()))
                .containsExactly(tuple(THURSDAY, "Regular dividend of 10", "dividends.csv, row 2 (import 1)"));
    }

    @Test
    void whileItIsHiddenItWaitsAndThenCatchesUp() {
        desk.view.set(View.OVERVIEW);
        desk.select(FRIDAY);
        assertThat(model.caption.get()).contains("2012-05-03");
        desk.view.set(View.CONSTITUENTS);
        assertThat(model.caption.get()).startsWith("2 components after the close of 2012-05-04");
    }
}
