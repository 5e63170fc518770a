package org.plumbline.views.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypedDateTest {
    @Test
    void aDateIsReadOnlyAsWhatItCanBe() {
        assertThat(Stream.of("2020-03-16", "16/03/2020", "3/16/2020", " 16. 3. 2020"))
                .allSatisfy(typed -> assertThat(TypedDate.readings(typed)).containsExactly(LocalDate.of(2020, 3, 16)));
        assertThat(TypedDate.readings("03/04/2020"))
                .containsExactly(LocalDate.of(2020, 4, 3), LocalDate.of(2020, 3, 4));
        assertThat(Stream.of("30/02/2020", "16/03/20", "soon"))
                .allSatisfy(typed -> assertThat(TypedDate.readings(typed)).isEmpty());
    }
}
