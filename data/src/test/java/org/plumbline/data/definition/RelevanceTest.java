package org.plumbline.data.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelevanceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name                | false | currency=USD
            return              | false | formula=basket
            return              | true  | formula=overlay
            maximum_weight      | false | formula=overlay
            maximum_weight      | true  | formula=overlay target_volatility=0.1
            maximum_weight      | true  | formula=volatility_target
            weights.group_cap   | true  | formula=shares weighting=equal weights.group_by=country
            weights.group_cap   | false | formula=shares weighting=price weights.group_by=country
            screens.a.figure    | false | formula=shares weighting=fixed
            screens.a.above     | false | formula=shares screens.a.below=1
            screens.a.above     | true  | formula=shares screens.b.below=1
            screens.a.below     | true  | formula=shares screens.a.below=1
            rankings.a.tie_best | true  | formula=shares rankings.a.tie_figure=price
            rankings.b.tie_best | false | formula=shares rankings.a.tie_figure=price
            """)
    void aKeyIsRelevantOnlyWhereTheOthersLeaveAUseForIt(String key, boolean relevant, String others) {
        Map<String, String> typed = Arrays.stream(others.split(" "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        assertThat(new Relevance(name -> typed.getOrDefault(name, "")).applies(key))
                .isEqualTo(relevant);
    }
}
