package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.market.EventType;

class WordsTest {
    @Test
    void countsAndShortensLists() {
        assertThat(List.of(Words.count(0, "row"), Words.count(1, "row"), Words.count(1200, "row")))
                .containsExactly("0 rows", "1 row", "1,200 rows");
        assertThat(Words.some(List.of("A", "B"), 2)).isEqualTo("A, B");
        assertThat(Words.some(List.of("A", "B", "C"), 2)).isEqualTo("A, B and 1 more");
    }

    @Test
    void readsAConstantAsPeopleWriteIt() {
        assertThat(Words.constant(EventType.class, " Spin-off ")).contains(EventType.SPIN_OFF);
        assertThat(Words.constant(EventType.class, "stock dividend")).contains(EventType.STOCK_DIVIDEND);
        assertThat(Words.constant(EventType.class, "dividend")).isEmpty();
    }

    /** A short name may have one slip, and swapping two neighbours is one. */
    @ParameterizedTest
    @CsvSource({"sret, SRET", "SERT, SRET", "SRE, SRET", "SXYT, ", "SOLTRAS, ", "SOLTRAEZ, SOLTARES"})
    void suggestsOnlyWhatIsNear(String typed, String expected) {
        assertThat(Words.nearest(typed, List.of("SRET", "SOLTARES"))).isEqualTo(Optional.ofNullable(expected));
    }
}
