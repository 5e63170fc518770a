package org.plumbline.data.read.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.data.read.internal.weights.Party.MARCH;
import static org.plumbline.data.read.internal.weights.Party.NEW;
import static org.plumbline.data.read.internal.weights.Party.weights;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.read.internal.outcome.WeightReading;

class JsonWeightsTest {
    private static final String RECORDS =
            "[{'id':'AAA','weight':0.4},{'id':'BBB','weight':0.3},{'id':'CCC','weight':0.2},{'id':'DDD','weight':0.1}]";

    @ParameterizedTest
    @ValueSource(
            strings = {
                RECORDS,
                "{'constituents':" + RECORDS + "}",
                "[{'id':'AAA','weight':0.4,'tags':[{'a':'b'}]},{'id':'BBB','weight':0.3},{'id':'CCC','weight':0.2},{'id':'DDD','weight':0.1}]",
                "{'weights':{'AAA':0.4,'BBB':0.3,'CCC':0.2,'DDD':0.1}}",
                "{'AAA':0.4,'BBB':0.3,'CCC':0.2,'DDD':0.1}"
            })
    void weightsMayBeRecordsOrKeyedByTheirIds(String json) {
        WeightReading reading = read(json);
        assertThat(weights(reading)).isEqualTo(NEW);
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aDateAboveTheListIsThatOfEveryRow() {
        assertThat(read("{'rebalance_date':'2024-03-15','constituents':" + RECORDS + "}")
                        .rows())
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.rebalanceDay()).isEqualTo("2024-03-15"));
    }

    private static WeightReading read(String json) {
        return MARCH.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }
}
