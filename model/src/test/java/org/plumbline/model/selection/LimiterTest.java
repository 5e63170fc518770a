package org.plumbline.model.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Refusal;
import org.plumbline.model.definition.WeightLimits;

/** Seeded trials of what limited weights must satisfy. */
class LimiterTest {
    private static final double SLACK = 1e-11;

    @Test
    void limitedWeightsAddUpToOneMeetEveryLimitAndKeepTheirOrderWithinAGroup() {
        Random random = new Random(13);
        int solved = 0;
        for (int trial = 0; trial < 2000; trial++) {
            int count = 5 + random.nextInt(60);
            double[] raw = IntStream.range(0, count)
                    .mapToDouble(at -> random.nextInt(6) == 0 ? 1 : Math.exp(1.5 * random.nextGaussian()))
                    .toArray();
            boolean grouped = random.nextBoolean();
            boolean concentrated = random.nextInt(3) == 0;
            String[] groups = IntStream.range(0, grouped ? count : 0)
                    .mapToObj(at -> "G" + random.nextInt(5))
                    .toArray(String[]::new);
            WeightLimits limits = new WeightLimits(
                    concentrated ? 0.1 : (1 + 5 * random.nextDouble()) / count,
                    random.nextBoolean() ? 0 : random.nextDouble() * 0.5 / count,
                    grouped ? "g" : "",
                    grouped ? 0.22 + random.nextDouble() * 0.3 : 1,
                    concentrated ? 0.05 : 1,
                    concentrated ? 0.4 : 1,
                    concentrated ? 0.045 : 1);
            try {
                check(limits, raw, groups, new Limiter(limits, raw, groups).weights);
                solved++;
            } catch (Refusal unmet) {
                assertThat(unmet).hasMessageContaining("cannot be met");
            }
        }
        assertThat(solved).isGreaterThan(1500);
    }

    private static void check(WeightLimits limits, double[] raw, String[] groups, double[] weights) {
        assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(SLACK));
        assertThat(Arrays.stream(weights)
                        .allMatch(weight -> weight >= limits.floor() - SLACK && weight <= limits.cap() + SLACK))
                .isTrue();
        assertThat(Arrays.stream(weights)
                        .filter(weight -> weight > limits.largeAbove() + SLACK)
                        .sum())
                .isLessThanOrEqualTo(limits.largeTotal() + SLACK);
        Map<String, List<Integer>> byGroup = IntStream.range(0, raw.length)
                .boxed()
                .collect(Collectors.groupingBy(at -> groups.length == 0 ? "" : groups[at]));
        for (List<Integer> members : byGroup.values()) {
            assertThat(members.stream().mapToDouble(at -> weights[at]).sum())
                    .isLessThanOrEqualTo(limits.groupCap() + SLACK);
            assertThat(members.stream()
                            .allMatch(one -> members.stream()
                                    .allMatch(
                                            other -> raw[one] <= raw[other] || weights[one] >= weights[other] - SLACK)))
                    .isTrue();
        }
    }
}
