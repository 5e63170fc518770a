package org.plumbline.data.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

class KeyProblemsTest {
    private final Catalog catalog = new Catalog(List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SRET     | base_level                    | 0          | base_level                    | OUT_OF_RANGE
            SRET     | start                         | soon       | start                         | INVALID
            SRET     | start                         | none       | start                         | MISSING
            SRET     | components.A.B.spread         | 0.01       | components.A.B.spread         | CONFLICT
            SRET     | weights.group_cap             | 0.3        | weights.group_by              | MISSING
            SRET     | screens.size.members_at_most  | 5          | screens.size.members_at_most  | UNWANTED
            SRET     | rankings.volatility.count     | 0          | rankings.volatility.count     | OUT_OF_RANGE
            SRET     | schedule.day                  | sometimes  | schedule.day                  | INVALID
            SRET     | schedule.months               | 13         | schedule.months               | INVALID
            SRET     | end                           | 2006-01-02 | end                           | CONFLICT
            SRET     | name                          | Mine       | name                          | NOT_ALLOWED
            SOLTARES | return                        | net        | return                        | CONFLICT
            SOLTARES | fee                           | -0.01      | fee                           | OUT_OF_RANGE
            SOLTVS1  | maximum_weight                | 5          | maximum_weight                | OUT_OF_RANGE
            """)
    void aProblemHasItsKindAndTheKeyToMend(String index, String key, String value, String placedAt, String kind) {
        assertThat(problems(index, Map.of(key, value))).singleElement().satisfies(problem -> {
            assertThat(problem.place().key()).isEqualTo(placedAt);
            assertThat(problem.kind().name()).isEqualTo(kind);
        });
    }

    @Test
    void anOverlayHasWiderRangesThanTheOtherFormulas() {
        Settings overlay = catalog.settings("SOLTVS1")
                .with(Map.of(
                        "formula",
                        "overlay",
                        "underlying",
                        "SRET",
                        "return",
                        "price",
                        "volatility_windows",
                        "20",
                        "fee",
                        "-0.01",
                        "maximum_weight",
                        "5"));
        Terms.Overlay terms = (Terms.Overlay) Assembly.of(overlay).terms();
        assertThat(terms.fee()).isEqualTo(-0.01);
        assertThat(terms.control().maximumWeight()).isEqualTo(5);
    }

    @Test
    void anAmendmentCannotChangeWhatMakesTheIndexOrEndItEarlier() {
        assertThat(problems("SRET", Map.of("from", "2020-01-06", "currency", "EUR", "end", "2020-01-03")))
                .extracting(
                        problem -> problem.place().key() + " " + problem.kind().name())
                .containsExactly("currency NOT_ALLOWED", "end CONFLICT");
    }

    @Test
    void anUnknownIndexOffersTheListInPlaceOfTheCommand() {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> catalog.require("SRETT"));
        assertThat(refusal).hasMessage("there is no index SRETT. Did you mean SRET? The list command shows them all.");
        assertThat(Problem.behind(refusal).get(0).remedies())
                .extracting(Remedy::action)
                .containsExactly(Remedy.Action.ADVICE, Remedy.Action.SHOW_INDICES);
    }

    private List<Problem> problems(String index, Map<String, String> changes) {
        return Problem.behind(catchThrowableOfType(
                Refusal.class, () -> Assembly.of(catalog.settings(index).with(changes))));
    }
}
