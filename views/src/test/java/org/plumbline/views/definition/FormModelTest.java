package org.plumbline.views.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.data.Workspace;
import org.plumbline.data.definition.Assembly;
import org.plumbline.data.definition.Settings;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.views.session.Problems;

class FormModelTest {
    private final FormModel form = new FormModel(false);
    private Settings settings;

    @BeforeEach
    void load(@TempDir Path folder) {
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"))) {
            settings = workspace.state().settings("SRET");
            form.load(workspace.state(), settings, Map.of());
        }
    }

    @Test
    void aRangeIsGivenInTheFieldsOwnUnit() {
        type("controls.level_move", "500");
        type("decimals", "11");
        assertThat(check().text()).isEqualTo("Mend what is marked in the form: Published levels, Level move.");
        assertThat(problemAt("controls.level_move")).isEqualTo("Give a value from 0 to 400%.");
        assertThat(problemAt("decimals")).isEqualTo("Give a value from 0 to 10.");
    }

    @Test
    void awayFromTheFormAFieldIsNamedByItsLabelAndItsUnit() {
        assertThatThrownBy(() ->
                        FormModel.namingFields(() -> Assembly.of(settings.with(Map.of("controls.level_move", "5")))))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(Problems.of(refusal).text())
                                .isEqualTo("“Level move”: Give a value from 0 to 400%."));
    }

    @Test
    void aMissingValueIsAskedForAndTheMarkGoesWithTheProblem() {
        type("weights.group_by", "country");
        check();
        assertThat(problemAt("weights.group_cap")).isEqualTo("Fill this in.");
        assertThat(form.mark(Problems.NONE).all()).isEmpty();
        assertThat(problemAt("weights.group_cap")).isEmpty();
    }

    @Test
    void anUnwantedValueIsToBeLeftBlank() {
        type("weights.fixed_on", "adjustment");
        type("weights.fixing_lead", "1");
        check();
        assertThat(problemAt("weights.fixing_lead"))
                .isEqualTo("Weights that are fixed on the adjustment day have no lead. Leave it blank.");
    }

    @Test
    void theFieldIsFoundFromThePlaceAndNeverFromTheWords() {
        Problem placed = Problem.of(Fault.CONFLICT, "it needs {key}.", Term.key("weights.cap"))
                .at(Place.inFile("a, key fee: b").key("decimals"));
        Problem worded = Problem.ofProse("mine.toml, key base_level: it is wrong.");
        assertThat(form.mark(new Problems(List.of(placed, worded))).all())
                .hasSize(2)
                .endsWith(worded);
        assertThat(problemAt("decimals")).isEqualTo("It needs “Cap”.");
        assertThat(problemAt("base_level")).isEmpty();
    }

    @Test
    void aScreenThatIsRemovedIsSwitchedOffAndCanBeAddedAgain() {
        form.remove(form.sections.get().stream()
                .filter(section -> section.member().equals("screens.size."))
                .findFirst()
                .orElseThrow());
        assertThat(form.changes()).isEqualTo(Map.of("screens.size.enabled", "false"));
        assertThat(form.add(FormModel.Addition.SCREEN, "size")).isEmpty();
        assertThat(form.changes()).isEmpty();
        assertThat(form.add(FormModel.Addition.SCREEN, "size")).isEqualTo("There is one of that name already.");
    }

    private void type(String key, String text) {
        form.field(key).orElseThrow().text().set(text);
    }

    private Problems check() {
        return form.mark(
                Problems.of(catchThrowableOfType(Refusal.class, () -> Assembly.of(settings.with(form.changes())))));
    }

    private String problemAt(String key) {
        return form.field(key).orElseThrow().problem().get();
    }

    @Test
    void aBasketsRemovalsStayByDefaultAndAreNeverReplaced(@TempDir Path other) {
        assertThat(form.choices(form.field("removals").orElseThrow())).containsExactly("exit", "stay", "replace");
        try (Workspace workspace = Workspace.open(other.resolve("baskets"))) {
            form.load(workspace.state(), workspace.state().settings("SOLTARES").with(Map.of("removals", "")), Map.of());
        }
        FormModel.Field removals = form.field("removals").orElseThrow();
        assertThat(removals.text().get()).isEqualTo("stay");
        assertThat(form.choices(removals)).containsExactly("exit", "stay");
    }
}
