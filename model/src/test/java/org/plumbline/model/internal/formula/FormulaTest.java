package org.plumbline.model.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;
import static org.plumbline.model.testing.Fixtures.day;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.Run;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.Indices;
import org.plumbline.model.testing.MarketBuilder;

class FormulaTest {
    private static Definition sample(Formula formula) {
        IndexBuilder<?> index = switch (formula) {
            case BASKET -> Indices.pair("basket");
            case SHARES -> Indices.pair("shares");
            case DIVISOR -> Indices.pair("divisor");
            case VOLATILITY_TARGET -> Indices.volatilityTarget("TARGET", "FUND", "RATE");
            case OVERLAY -> Indices.overlay("OVER", "A");
        };
        return index.definition();
    }

    @Test
    void everyTypeOfTermsHasAFormula() {
        Set<Class<?>> types = new HashSet<>();
        for (Formula formula : Formula.values())
            types.add(sample(formula).terms().getClass());
        assertThat(types).containsExactlyInAnyOrder(Terms.class.getPermittedSubclasses());
    }

    @Test
    void termsAndKeysLeadToOneFormula() {
        for (Formula formula : Formula.values()) {
            Terms terms = sample(formula).terms();
            assertThat(Stream.of(Formula.values())
                            .filter(each -> each.descriptor().accepts(terms)))
                    .containsExactly(formula);
            assertThat(Formula.named(formula.key())).contains(formula);
        }
        assertThat(Formula.named("volatility target")).isEmpty();
    }

    /** The Rebalances screen has a pane for each of the two. */
    @Test
    void aFormulaHasEitherAScheduleOrAnExposure() {
        for (Formula formula : Formula.values())
            assertThat(formula.descriptor().exposure().isPresent())
                    .as(formula.key())
                    .isEqualTo(sample(formula).schedule().isEmpty());
    }

    @Test
    void onlyAnOverlayWithATargetHasTargeting() {
        MarketBuilder market = new MarketBuilder().usShares("A").closes("A", "2024-01-04", 100, 101, 100, 102);
        Run fixed = Indices.overlay("TWICE", "A").start(MONDAY).exposure(2).run(market);
        ExposureDecision constant =
                Formula.exposure(fixed.definition(), day(fixed, MONDAY)).orElseThrow();
        assertThat(constant.targeting()).isEmpty();
        assertThat(constant.before()).isEmpty();
        assertThat(constant.after()).isEqualTo(2);

        Run controlled = Indices.overlay("CALM", "A")
                .start(MONDAY)
                .target(0.1)
                .windows(1)
                .lag(0)
                .run(market);
        ExposureDecision targeted = Formula.exposure(controlled.definition(), day(controlled, TUESDAY))
                .orElseThrow();
        // One return: √252 × ln(102 / 100) = 15.8745 × 0.0198026 = 0.31436.
        assertThat(targeted.targeting().orElseThrow().volatility()).isBetween(0.31435, 0.31437);
        assertThat(targeted.before()).isPresent();
    }
}
