package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.data.report.Report;

class EventsSheetTest extends Workbooks {
    private static final int AMOUNT = 4;
    private static final int RATIO = 5;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # With a dividend of 4: 0.5 × 100/96 × 98 + 50, and 99,000,000 / 980,000.
            # With a split of 4 as well, B counts twice: 50 more, and 149,000,000 / 980,000.
            shares  | 101.0416667 | 151.0416667
            divisor | 101.0204082 | 152.0408163
            """)
    void aChangedDividendOrSplitMovesTheLevel(String formula, double withDividend, double withSplit)
            throws IOException {
        definePair(formula);
        load(
                closes("A", "2024-01-08", 100, 98, 98),
                closes("B", "2024-01-08", 100, 100, 50),
                "ex_date,id,amount\n2024-01-09,A,2\n",
                ACTIONS + "2024-01-10,B,split,2,,,\n");
        try (Workbook book = report("PAIR", null)) {
            assertThat(recomputed(book)).containsExactly(new double[] {100, 100, 100}, within(1e-9));
            event(book, "dividend").getCell(AMOUNT).setCellValue(4);
            assertThat(recomputed(book)).containsExactly(new double[] {100, withDividend, withDividend}, within(1e-6));
            event(book, "split").getCell(RATIO).setCellValue(4);
            assertThat(recomputed(book)[2]).isCloseTo(withSplit, within(1e-6));
        }
    }

    /** The evaluator and the engine are two workings of the same rules, which must agree. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "formula=shares",
                "formula=divisor",
                "formula=shares share_decimals=6",
                "formula=divisor share_decimals=0 divisor_decimals=6 reinvest_at=close",
                "formula=shares return=price spin_offs=reinvest",
                "formula=divisor return=price spin_offs=reinvest",
                "formula=shares removals=stay",
                "formula=divisor removals=stay",
                "formula=shares removals=stay share_decimals=6 schedule.dates=2024-01-16 schedule.rebalance_days=7",
                "formula=shares schedule.dates=2024-01-18 schedule.rebalance_days=5",
                "formula=divisor schedule.dates=2024-01-17 schedule.rebalance_days=7"
            })
    void everyKindOfEventAndARebalanceAreDerived(String settings) throws IOException {
        Random random = new Random(14);
        List<String> ids = List.of("A", "B", "C", "D", "E", "F");
        load(Stream.concat(
                        Stream.of(
                                "id,currency,country\nA,USD,US\nB,GBp,US\nC,USD,US\nD,USD,US\nE,USD,US\nF,USD,US\nKID,USD,US\n",
                                "date,base,quote,rate\n2024-01-08,GBP,USD,1.25\n2024-01-17,GBP,USD,1.3\n",
                                closes("KID", "2024-01-17", flat(9, 23)),
                                "ex_date,id,amount,type\n2024-01-09,A,2,regular\n2024-01-09,B,3,regular\n2024-01-10,C,5,special\n2024-01-11,A,1,regular\n2024-02-02,B,1,regular\n",
                                ACTIONS + """
                                        2024-01-11,A,split,2,,,
                                        2024-01-12,B,rights,0.25,60,1,
                                        2024-01-15,C,buyback,0.1,130,,
                                        2024-01-16,A,stock_dividend,0.1,,,
                                        2024-01-17,C,spin_off,0.5,8,,KID
                                        2024-01-18,B,capital_reduction,2,,,
                                        2024-01-22,D,takeover,,120,,
                                        2024-01-23,E,merger,0.9,,,A
                                        2024-02-06,F,insolvency,,,,
                                        """),
                        ids.stream()
                                .map(id -> closes(
                                        id,
                                        "2024-01-08",
                                        random.doubles(30, 95, 105)
                                                .map(close -> Math.round(close * 100) / 100.0)
                                                .toArray())))
                .toArray(String[]::new));
        workspace.define("all.toml", """
                id = "ALL"
                formula = "shares"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "equal"
                schedule = { months = [2], day = "first business day", selection_lead = 2 }
                """);
        Map<String, String> whatIf = Arrays.stream(settings.split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        double[] levels = run("ALL", settings.split(" ", -1)).levels();
        for (int skipped : new int[] {0, 5}) {
            try (Workbook book = open(new Report(
                    workspace,
                    workspace.state(),
                    List.of("ALL"),
                    whatIf,
                    weekdays("2024-01-08", 6).get(skipped),
                    null))) {
                assertThat(recomputed(book))
                        .containsExactly(Arrays.copyOfRange(levels, skipped, levels.length), within(1e-8));
                assertThat(book.getSheet("Positions")
                                .getRow(book.getSheet("Positions").getLastRowNum() - 1)
                                .getCell(2)
                                .getCellType())
                        .as("the last shares")
                        .isEqualTo(CellType.FORMULA);
            }
        }
    }

    private static Row event(Workbook book, String word) {
        return StreamSupport.stream(book.getSheet("Events").spliterator(), false)
                .skip(FIRST)
                .filter(row ->
                        row.getCell(2).toString().toLowerCase(Locale.ROOT).contains(word))
                .findFirst()
                .orElseThrow();
    }
}
