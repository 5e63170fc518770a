package org.plumbline.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.definition.BuiltIns;
import org.plumbline.data.definition.Template;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.EventType;
import org.plumbline.model.working.WorkingText;

/** The built-in indices, the templates and the manual's example on the seeded demo with all its events. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DemoTest {
    private static final List<String> ONE_OF_EACH = List.of("SOLTARES", "SOLTVS1", "SRET", "SOLGREN", "SFWDMUN");
    private static final LocalDate CUT = LocalDate.of(2020, 5, 14);

    private Path folder;
    private Workspace demo;
    private List<Run> runs;

    @BeforeAll
    void loadDemo(@TempDir Path temporary) {
        folder = temporary;
        demo = Workspace.open(folder.resolve("demo"));
        demo.loadDemo(Progress.NONE);
        runs = demo.state().run(ONE_OF_EACH, Map.of(), null, Progress.NONE);
    }

    @AfterAll
    void close() {
        demo.close();
    }

    @Test
    void theDemoCoversAllIndicesAndEveryKindOfEventAndIsMarked() {
        State state = demo.state();
        assertThat(state.run(BuiltIns.IDS, Map.of(), null, Progress.NONE))
                .hasSize(41)
                .allSatisfy(run -> {
                    assertThat(run.date(0)).isEqualTo(run.definition().start());
                    assertThat(run.lastDate().getYear())
                            .isEqualTo(run.definition().id().startsWith("SOLTVS") ? 2022 : 2026);
                });
        assertThat(state.data().instruments().all().stream()
                        .flatMap(instrument -> state.data().events(instrument.id()).stream())
                        .map(CorporateEvent::type))
                .containsAll(EnumSet.complementOf(EnumSet.of(EventType.RETURN_OF_CAPITAL)));
        assertThat(state.data().decisions())
                .extracting(Decision::type)
                .containsAll(EnumSet.range(Decision.Type.DISRUPTED_DAY, Decision.Type.SUCCESSOR));
        assertThat(state.isSynthetic()).isTrue();
        assertThatThrownBy(() -> demo.loadDemo(Progress.NONE)).hasMessageContaining("holds data already");
    }

    @Test
    void neitherLaterDataNorTheOrderOfRowsChangesALevel() throws IOException {
        Random random = new Random(4);
        Path files = Files.createDirectory(folder.resolve("shuffled"));
        for (Kind kind : Kind.ofFiles()) {
            StringWriter text = new StringWriter();
            demo.state().export(kind, "", text);
            List<String> rows = text.toString().lines().skip(1).collect(Collectors.toCollection(ArrayList::new));
            // After the cut, nineteen rows in twenty go, which changes prices, events, lists and figures alike.
            rows.removeIf(row -> kind != Kind.INSTRUMENTS
                    && LocalDate.parse(row.substring(0, 10)).isAfter(CUT)
                    && random.nextInt(20) > 0);
            Collections.shuffle(rows, random);
            rows.add(0, text.toString().lines().findFirst().orElseThrow());
            Files.write(files.resolve(kind + ".csv"), rows);
        }
        try (Workspace other = Workspace.open(folder.resolve("other"))) {
            other.store(other.prepare(Map.of(files, ReadOptions.NONE), Progress.NONE), "", Progress.NONE);
            for (Run run : runs) {
                assertThat(other.state()
                                .run(run.definition().id(), Map.of(), CUT)
                                .levels())
                        .containsExactly(Arrays.copyOf(run.levels(), run.floor(CUT) + 1));
            }
        }
    }

    @Test
    void everyTemplateRunsOnTheDemoExplainsItselfAndStandsInTheManual() {
        for (Template template : Template.ALL) {
            assertThat(Path.of("../docs/examples", template.file())).hasContent(template.toml());
            String id =
                    demo.define(template.file(), template.toml()).orElseThrow().id();
            if (template.settings().text("weighting").equals("submitted")) approveTheManualsFirstFile(id);
            Run run = demo.state().run(id, Map.of(), null);
            assertThat(run.lastDate()).isEqualTo("2026-06-30");
            run.replay(1, run.size() - 1, at -> run.rebalances(at) || run.hasAction(at) || at % 50 == 0, day -> {
                assertThat(new WorkingText().day(day).finish())
                        .as(template.file())
                        .doesNotContain("missing", "NaN");
                assertThat(day.waterfall().get(day.waterfall().size() - 1).points())
                        .as(template.file() + day.date())
                        .isCloseTo(0, within(day.level() * 1e-9));
            });
        }
    }

    private void approveTheManualsFirstFile(String index) {
        Path file = Path.of("../docs/examples/selection-party-start.csv");
        WeightDesk desk = demo.weights();
        desk.approve(
                desk.check(index, file, ReadOptions.NONE, LocalDate.of(2025, 9, 19), null), "Ann", "First composition");
    }

    @Test
    void theManualsFirstExampleSelectsTwentyFrom2015() {
        demo.define(Path.of("../docs/examples/reit-from-2015.toml"));
        Run run = demo.state().run("MYREIT", Map.of(), LocalDate.of(2015, 2, 27));
        assertThat(run.date(0)).isEqualTo("2015-01-30");
        assertThat(run.day(0).holdings())
                .hasSize(20)
                .allSatisfy(held -> assertThat(held.weight()).isCloseTo(0.05, within(1e-4)));
    }
}
