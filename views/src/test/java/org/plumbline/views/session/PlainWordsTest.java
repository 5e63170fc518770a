package org.plumbline.views.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainWordsTest {
    @Test
    void flagsAndKeysGiveWayToTheWindowsWords() {
        assertThat(PlainWords.of("Name the day with --rebalance."))
                .isEqualTo("Name the day with the field “Rebalance day”.");
        assertThat(PlainWords.of("adv_3m_usd is too low")).doesNotContain("_").endsWith(" is too low");
    }

    @Test
    void aFilesNameAndItsColumnsStay() {
        assertThat(Stream.of("float_shares.csv is empty", "a.csv, row 2: float_shares is negative"))
                .allSatisfy(text -> assertThat(PlainWords.of(text)).isEqualTo(text));
    }

    @Test
    void theImportDialogNamesItsBoxes() {
        assertThat(PlainWords.inImportDialog("Say which with --dates day-first or --dates month-first."))
                .isEqualTo("Say which with the Dates box.");
        assertThat(PlainWords.inImportDialog("Give --fill currency=USD.")).isEqualTo("Go to the Supply box.");
    }
}
