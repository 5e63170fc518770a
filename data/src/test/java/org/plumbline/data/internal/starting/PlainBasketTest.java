package org.plumbline.data.internal.starting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.Lab;
import org.plumbline.data.close.Board;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Template;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Voice;

/** A is quoted in dollars in New York, and B in pence in London. The basket is in euros. */
class PlainBasketTest extends Lab {
    private static final String FX = "date,base,quote,rate\n2024-01-30,EUR,USD,1.25\n2024-01-30,EUR,GBP,0.8\n";

    @BeforeEach
    void register() {
        load("id,currency,exchange\nA,USD,XNYS\nB,GBp,XLON\nC.X,EUR,\n");
    }

    private void loadWeek() {
        load(
                closes("A", "2024-01-29", 99, 100, 110, 110),
                closes("B", "2024-01-30", 200, 200, 220),
                FX + "2024-02-01,EUR,USD,1.1\n");
    }

    @Test
    void itStartsWhenAllHaveACloseAndGoesBackToItsWeightsAtTheMonthsEnd() {
        loadWeek();
        PlainBasket.Draft draft = define(basket(Rebalancing.MONTHLY, false, "60", ""));
        assertThat(draft.start().why().in(Voice.COMMAND_LINE))
                .isEqualTo("It starts on 2024-01-30, the first day on which all have a close. Those of B begin last.");
        assertThat(draft.cautions()).isEmpty();
        // 600 × 1.1 + 400, which is split 636 to 424. Then 636 × 1.25 ÷ 1.1 + 424 × 1.1.
        assertThat(levels()).containsExactly(1000, 1060, 1189.13);
    }

    @Test
    void oneThatIsNeverRebalancedKeepsItsShares() {
        loadWeek();
        define(basket(Rebalancing.NEVER, false, "60", "40"));
        // 660 × 1.25 ÷ 1.1 + 400 × 1.1.
        assertThat(levels()).containsExactly(1000, 1060, 1190);
    }

    @Test
    void dividendsCountOnlyIfTheyAreReinvested() {
        loadWeek();
        load("ex_date,id,amount\n2024-01-31,A,10\n");
        define(basket(Rebalancing.NEVER, false, "60", ""));
        assertThat(levels()[1]).isEqualTo(1060);
        PlainBasket gross = basket(Rebalancing.NEVER, true, "60", "");
        PlainBasket.Draft draft = define(new PlainBasket("GROSS", "", "EUR", true, Rebalancing.NEVER, gross.members()));
        // A tenth of 60% is paid out, so the divisor falls by 6%: 1060 ÷ 0.94.
        assertThat(run("GROSS").level(1)).isCloseTo(1127.66, Offset.offset(0.005));
        assertThat(Problem.texts(draft.cautions()))
                .singleElement()
                .asString()
                .contains("no dividends are stored for B");
    }

    @Test
    void theStartWaitsForFxAndForADayThatAllTraded() {
        load(closes("A", "2024-01-26", 1, 1, NONE, 1), closes("B", "2024-01-26", 1, 1, 1, 1));
        PlainBasket basket = basket(Rebalancing.NEVER, false, "", "");
        assertThatThrownBy(() -> basket.draft(workspace.state())).hasMessageContaining("no USD/EUR fixing");
        load(FX);
        BasketStart start = basket.draft(workspace.state()).start();
        assertThat(start.date()).isEqualTo("2024-01-31");
        assertThat(start.why().in(Voice.COMMAND_LINE)).contains("the FX that they need", "go back to 2024-01-26");
    }

    @Test
    void closesThatDoNotOverlapAreNamedAndNeverCarriedToAStart() {
        load(
                closes("A", "2024-01-30", 1, 1, 1),
                closes("B", "2024-01-30", 1, 1),
                closes("C.X", "2024-03-01", 1, 1),
                FX);
        PlainBasket basket = basket(Rebalancing.NEVER, false, "", "", "");
        assertThatThrownBy(() -> basket.draft(workspace.state()))
                .hasMessageContaining("those of A, B end by 2024-02-01, and those of C.X begin on 2024-03-01");
        assertThat(BasketStart.outsiders(PricedInstrument.in(workspace.state().data())))
                .extracting(PricedInstrument::id)
                .containsExactly("C.X");
    }

    @Test
    void thirdsAddUpAndWhatIsCarriedIsSaid() {
        load(
                closes("A", "2024-01-30", flat(10, 10, 13)),
                closes("B", "2024-01-30", 5),
                closes("C.X", "2024-01-30", flat(2, 11)),
                FX);
        PlainBasket.Draft draft = define(basket(Rebalancing.QUARTERLY, false, "", "", ""));
        assertThat(levels()).endsWith(1100);
        assertThat(String.join("\n", Problem.texts(draft.cautions())))
                .contains(
                        "the closes of B (2024-01-30) end early",
                        "the FX for A, B ends before",
                        "calendar is known for C.X");
    }

    @ParameterizedTest
    @CsvSource({"60,30,add up to 90%", "100,'',leaves nothing", "0,'',A is not above 0", "-5,105,A is not above 0"})
    void typedWeightsAreNeverScaled(String first, String second, String words) {
        loadWeek();
        assertThatThrownBy(() -> basket(Rebalancing.NEVER, false, first, second).weights())
                .hasMessageContaining(words);
    }

    @Test
    void itClosesDayAfterDayOverAHolidayAndARebalance() {
        // New York is shut on Monday 2024-01-15.
        List<LocalDate> days = weekdays("2024-01-12", 16);
        for (int at = 0; at < days.size(); at++) {
            LocalDate day = days.get(at);
            load(
                    "date,id,close\n" + day + ",B," + (200 + at) + "\n"
                            + (at == 1 ? "" : day + ",A," + (300 - at) + "\n"),
                    "date,base,quote,rate\n" + day + ",EUR,USD,1.2" + (10 + at) + "\n" + day + ",EUR,GBP,0.8"
                            + (10 + at) + "\n");
            if (at == 0) define(basket(Rebalancing.MONTHLY, false, "", ""));
            Board board = workspace
                    .dailyClose()
                    .board(
                            workspace.state(),
                            new Board.Question(List.of("MINE"), day, "Ann", Map.of()),
                            standing -> {},
                            Progress.NONE);
            assertThat(board.standings().get(0).breaches()).as("%s", day).isEmpty();
            workspace.dailyClose().close(board, Set.of(), "", Progress.NONE);
        }
        assertThat(workspace.oversight().publications(workspace.state(), "MINE"))
                .hasSize(days.size());
    }

    @Test
    void aTemplateNamesFreeFloatAndWeightFilesJustIfItsKeysUseThem() {
        for (Template template : Template.ALL) {
            List<TemplateNeed> needs = TemplateNeed.of(template);
            Settings keys = template.settings();
            assertThat(needs).as(template.file()).isNotEmpty();
            assertThat(needs.contains(TemplateNeed.FREE_FLOAT))
                    .as(template.file())
                    .isEqualTo(keys.toToml().contains("float_cap"));
            assertThat(needs.contains(TemplateNeed.WEIGHT_FILES))
                    .isEqualTo(keys.toToml().contains("submitted"));
            assertThat(needs.contains(TemplateNeed.INTEREST_RATE)).isEqualTo(keys.has("rate"));
            assertThat(needs.contains(TemplateNeed.UNDERLYING)).isEqualTo(keys.has("underlying"));
        }
    }

    /** With a weight for each instrument that has closes, by id. */
    private PlainBasket basket(Rebalancing rebalancing, boolean reinvests, String... percents) {
        List<PricedInstrument> priced = PricedInstrument.in(workspace.state().data());
        return new PlainBasket(
                "MINE",
                "Mine",
                "EUR",
                reinvests,
                rebalancing,
                IntStream.range(0, percents.length)
                        .mapToObj(at -> new PlainBasket.Member(
                                priced.get(at),
                                Optional.of(percents[at])
                                        .filter(text -> !text.isEmpty())
                                        .map(BigDecimal::new)))
                        .toList());
    }

    private PlainBasket.Draft define(PlainBasket basket) {
        PlainBasket.Draft draft = basket.draft(workspace.state());
        workspace.define(file("mine.toml", draft.toml()));
        return draft;
    }

    private double[] levels() {
        return Arrays.stream(run("MINE").levels())
                .map(level -> Decimals.round(level, 2))
                .toArray();
    }
}
