package org.plumbline.views.performance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.model.analysis.Attribution;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.parts.Bar;

/** SFWUSP stands at 100, 100 and 95: over the three days A loses 10 / 2 points, and B ends where it began. */
class PerformanceModelTest extends AtDesk {
    private PerformanceModel model;

    @BeforeEach
    void showPriceIndex() {
        model = new PerformanceModel(show("SFWUSP", View.PERFORMANCE));
    }

    @Test
    void theChangeSinceTheStartIsSplitByInstrumentOrCountry() {
        assertThat(model.sentence.get())
                .isEqualTo("From 100.00 on 2012-05-02 to 95.00 on 2012-05-04: -5.00 points, or -5.00%.");
        assertThat(model.bars.get())
                .last()
                .extracting(Bar::label, Bar::text, Bar::subject)
                .containsExactly("Alpha", "-5.00", "A");
        model.by.set(Attribution.By.COUNTRY);
        assertThat(model.bars.get())
                .last()
                .extracting(Bar::label, Bar::text, Bar::subject)
                .containsExactly("US", "-5.00", "");
    }

    @Test
    void anotherIndexIsComparedOverTheSpan() {
        model.others.add("SFWUSG");
        // The gross index gains 10 / 190 on Thursday, and is back at 100 on Friday.
        assertThat(model.differences.get().curves().get(1).values())
                .containsExactly(new double[] {0, 10 / 190.0, 0.05}, within(1e-12));
        assertThat(model.days()).containsExactly(FRIDAY, THURSDAY, WEDNESDAY);
    }

    @Test
    void anIndexThatCannotBeCalculatedIsDroppedWithItsReason() {
        model.others.add("SOLTVS1");
        assertThat(model.others).isEmpty();
        assertThat(model.problem.get()).contains("SOLTVS1");
    }

    @Test
    void theSpanStaysWhileTheDayIsInItAndMustNotBeEmpty() {
        desk.select(THURSDAY);
        assertThat(model.to.get()).isEqualTo(FRIDAY);
        model.from.set(FRIDAY);
        assertThat(model.problem.get()).startsWith("The span is empty");
        assertThat(model.groups.get()).isEmpty();
    }
}
