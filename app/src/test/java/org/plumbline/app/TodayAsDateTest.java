package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class TodayAsDateTest extends Typing {
    @Test
    void todayIsThisComputersDate() {
        definePair();
        LocalDate before = LocalDate.now(ZoneId.systemDefault());
        // The second date allows for midnight.
        assertThat(refused(1, "levels PAIR --from today --to 2024-01-10"))
                .containsAnyOf("--from " + before + " is after", "--from " + before.plusDays(1) + " is after");
    }
}
