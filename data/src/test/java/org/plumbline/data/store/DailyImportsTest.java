package org.plumbline.data.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.model.market.Series;

/** Series of many pieces are unpacked together with their neighbours. */
class DailyImportsTest extends Lab {
    private static final int INSTRUMENTS = 40;

    @Test
    void eachSeriesHasItsOwnValuesWhateverEachDayHeld() {
        List<LocalDate> days = weekdays("2024-01-08", 45);
        for (int day = 0; day < days.size(); day++) {
            StringBuilder file = new StringBuilder("date,id,close\n");
            for (int id = 0; id < INSTRUMENTS; id++) {
                if (trades(id, day)) file.append(days.get(day) + ",S" + id + "," + close(id, day) + "\n");
            }
            // A correction of the second day comes with the twentieth.
            if (day == 19) file.append(days.get(1) + ",S7,1\n");
            load(file.toString());
        }
        Snapshot data = workspace.state().data();

        data.closes("S1");
        assertThat(data.shelf(Kind.PRICES).read()).extracting(SeriesKey::name).containsExactly("S1");
        for (int id = 0; id < INSTRUMENTS; id++) {
            Series closes = data.closes("S" + id);
            int at = 0;
            for (int day = 0; day < days.size(); day++) {
                if (!trades(id, day)) continue;
                boolean corrected = id == 7 && day == 1;
                assertThat(closes.day(at)).isEqualTo(Days.of(days.get(day)));
                assertThat(closes.value(at)).isEqualTo(corrected ? 1 : close(id, day));
                assertThat(closes.source(at++).importNumber()).isEqualTo(corrected ? 20 : day + 1);
            }
            assertThat(closes.size()).isEqualTo(at);
        }
    }

    /** Half of them have a holiday every ninth day, and the last is listed late. */
    private static boolean trades(int id, int day) {
        return (id % 2 == 1 || day % 9 != 4) && (id < INSTRUMENTS - 1 || day > 30);
    }

    private static double close(int id, int day) {
        return 100 * (id + 1) + day + 0.5;
    }
}
