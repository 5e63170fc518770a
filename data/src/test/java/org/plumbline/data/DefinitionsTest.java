package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.data.definition.Assembly;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.definition.Keys;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Wording;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Decision;
import org.plumbline.model.review.Isin;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Reading;

class DefinitionsTest extends Lab {
    @Test
    void thereAreFortyOneWithValidAndDistinctIsins() {
        assertThat(BuiltIns.IDS.stream()
                        .map(id -> workspace.state().definition(id, Map.of()).isin()))
                .hasSize(41)
                .doesNotHaveDuplicates()
                .allMatch(Isin::isValid);
    }

    @Test
    void theManualsSecondExampleIsAnIndexOfItsOwn() {
        workspace.define(Path.of("../docs/examples/largest-three.toml"));
        load(
                "id,currency,country\nA,EUR,DE\nB,EUR,DE\nC,EUR,DE\nD,USD,US\nE,EUR,FR\n",
                "date,base,quote,rate\n2024-03-01,EUR,USD,1.25\n",
                "date,id,float_shares\n2024-03-01,A,5e5\n2024-03-01,B,4e5\n2024-03-01,C,3e5\n2024-03-01,D,125000\n2024-03-01,E,1000\n",
                Stream.of("A", "B", "C", "D", "E")
                        .map(id -> "2024-03-08," + id + ",10\n")
                        .collect(Collectors.joining("", "date,id,close\n", "2024-03-18,A,11\n")));
        // C is the third German company and E too small. A, B and D are worth 5, 4 and 1 million euros, and A gains
        // 10%.
        Run run = run("TOP3");
        assertThat(run.day(0).holdings()).extracting(Holding::id).containsExactly("A", "B", "D");
        assertThat(run.levels()).containsExactly(new double[] {1000, 1050}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            base_levl = 50             | mine.toml, line 3: base_levl is no definition key. Did you mean base_level?
            start = "soon"             | line 3, key start: "soon" does not fit. Give a date
            return = "total"           | line 3, key return: "total" does not fit. Give one of price, net, gross
            fee = 0.01                 | line 3, key fee: it does not apply to MINE
            calendar.open = ["XNSE"]   | line 3, key calendar.open: there is no calendar XNSE
            schedule.months = [13]     | line 3, key schedule.months: months are numbered 1 to 12
            schedule.day = "sometimes" | line 3, key schedule.day
            screens.new.figure = "roe" | line 3, key screens.new.figure: a screen needs exactly one of
            name = Unquoted            | line 3: this is not valid TOML
            """)
    void aMistakeIsReportedWithItsLineAndKey(String line, String message) {
        assertThatThrownBy(() -> workspace.define("mine.toml", "id = \"MINE\"\nextends = \"SRET\"\n" + line + "\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
        assertThat(workspace.auditTrail()).isEmpty();
    }

    @Test
    void refusesABuiltInIdAnUnknownParentAndACircle() {
        assertThatThrownBy(() -> workspace.define("a.toml", "id = \"SRET\"")).hasMessageContaining("is built in");
        assertThatThrownBy(() -> workspace.define("a.toml", "id = \"X\"\nextends = \"SRETT\""))
                .hasMessageContaining("Did you mean SRET?");
        assertThatThrownBy(() -> workspace.define("a.toml", "id = \"X\"\nextends = \"X\""))
                .hasMessageContaining("would extend itself");
    }

    @Test
    void definitionsAreVersionedAndAnEarlierImportSeesTheEarlierOne() {
        String toml = "id = \"MINE\"\nextends = \"SRET\"\nbase_level = ";
        workspace.define("mine.toml", toml + 10);
        load(closes("A", "2024-01-08", 1));
        load(closes("A", "2024-01-08", 2));
        assertThat(workspace.define("mine.toml", toml + 10)).isEmpty();
        assertThat(workspace.define("mine.toml", toml + 20).orElseThrow().version())
                .isEqualTo(2);
        assertThat(workspace.state().definition("MINE", Map.of()).baseLevel()).isEqualTo(20);
        assertThat(workspace.stateAfterImport(1).definition("MINE", Map.of()).baseLevel())
                .isEqualTo(10);
    }

    @Test
    void decisionsReachVariantsAndHeirsButNeverGoBackToABuiltInIndex() {
        workspace.define("mine.toml", "id = \"MINE\"\nextends = \"SRETP\"\nfamily = \"SRET\"");
        load(DECISIONS + "2024-01-08,SRET,successor,Theirs,A,B,\n2024-01-08,MINE,successor,Mine,C,D,\n");
        State state = workspace.state();
        assertThat(state.rulings("SRETP").decisions())
                .extracting(Decision::reason)
                .containsExactly("Theirs");
        assertThat(state.rulings("MINE").decisions())
                .extracting(Decision::reason)
                .containsExactly("Theirs", "Mine");
        assertThat(state.rulings("SOLGREP").decisions()).isEmpty();
    }

    @Test
    void aDefinitionWrittenOutReadsBackTheSame() {
        for (String id : BuiltIns.IDS) {

            assertThat(Assembly.of(Settings.parse(
                            "copy", workspace.state().settings(id).toToml())))
                    .isEqualTo(workspace.state().definition(id, Map.of()));
        }
    }

    @Test
    void theManualListsEveryReading() throws IOException {
        String readings = Files.readString(Path.of("../docs/readings.md"));
        Arrays.stream(Reading.values())
                .forEach(reading -> assertThat(readings).contains("*" + Words.label(reading) + "*"));
    }

    @Test
    void theFormHasWordsForEveryKeyThatChangesALevel() {
        assertThat(Keys.ALL)
                .filteredOn(key ->
                        Wording.ALL.stream().noneMatch(wording -> wording.key().equals(key)))
                .allMatch(key -> key.name().matches("extends|family|group|guideline|sections.*|.*\\.enabled"));
        assertThat(Wording.pairs(Map.of("weights.cap", "0.085"))).isEqualTo("Cap: 8.5%");
    }
}
