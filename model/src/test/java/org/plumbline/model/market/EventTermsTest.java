package org.plumbline.model.market;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.internal.event.EventTerms;

class EventTermsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SPLIT             | 4        | NaN  | ''  | 4 new shares for 1
            SPLIT             | 1.5      | NaN  | ''  | 3 new shares for 2
            SPLIT             | 0.083333 | NaN  | ''  | 1 new share for 12
            SPLIT             | 1.04683  | NaN  | ''  | 1.04683 new shares for 1
            CAPITAL_REDUCTION | 10       | NaN  | ''  | 1 new share for 10
            STOCK_DIVIDEND    | 0.04     | NaN  | ''  | 1 more share for 25 held
            RIGHTS            | 0.4      | 8    | ''  | 2 more shares for 5 held, at 8 USD
            BUYBACK           | 0.1      | 120  | ''  | 10% of each holding, at 120 USD
            SPIN_OFF          | 0.25     | 20   | KID | 1 share of KID for 4 held, worth 20 USD each
            MERGER            | 0.5      | NaN  | BIG | 1 share of BIG for 2; leaves at its last price
            TAKEOVER          | NaN      | 54.2 | ''  | leaves at 54.2 USD
            REGULAR_DIVIDEND  | NaN      | 0.82 | ''  | 0.82 USD per share
            """)
    void termsReadAsAnAnnouncementGivesThem(EventType type, double ratio, double price, String other, String words) {
        CorporateEvent event = new CorporateEvent(0, type, price, "", ratio, Double.NaN, other, Source.BUILT_IN);

        assertThat(EventTerms.of(event, "USD")).hasToString(words);
    }
}
