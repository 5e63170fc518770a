package org.plumbline.data.definition.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.definition.Catalog;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.internal.Parameter;
import org.plumbline.model.internal.formula.Formula;

/** Declares the fee again on a section of its own, as a key that goes straight to a calculation. */
class ParameterTest {
    private static final Parameter<Double> FEE = new Parameter<>("fee", Double::valueOf);
    private static final Declared<Double> KEY = new Section("Trial", Scope.of(Formula.OVERLAY))
            .number("fee")
            .range(0, 0.1)
            .passedAs(FEE)
            .means("A fee.");

    @Test
    void aValueReachesTheRulesBesideTheGuidelinesSections() {
        Definition rules = rules(Parameter.beside(
                Map.of("level", "4.1"), DefinitionAssembly.parameters(fee(0.02), Formula.OVERLAY, List.of(KEY))));
        assertThat(FEE.in(rules)).contains(0.02);
        assertThat(FEE.in(rules.withoutVariant())).contains(0.02);
        assertThat(rules.section("level")).isEqualTo("4.1");
    }

    @Test
    void anotherFormulaAndAnUnsetKeyGiveNone() {
        assertThat(DefinitionAssembly.parameters(fee(0.02), Formula.BASKET, List.of(KEY)))
                .isEmpty();
        assertThat(FEE.in(rules(Parameter.beside(Map.of(), Map.of(FEE, ""))))).isEmpty();
    }

    @Test
    void itIsHeldToItsRange() {
        Checked keys = fee(0.11);
        DefinitionAssembly.parameters(keys, Formula.OVERLAY, List.of(KEY));
        assertThatThrownBy(keys::finish).hasMessageContaining("0.11 is out of range. Give a value from 0 to 0.1");
    }

    @Test
    void aUsersSectionCannotPassForOne() {
        Map<String, String> forged = Parameter.beside(Map.of(), Map.of(FEE, "9"));
        assertThat(FEE.in(rules(Parameter.beside(forged, Map.of())))).isEmpty();
    }

    private static Checked fee(double value) {
        return new Checked(new Values("mine.toml", Map.of("fee", new Values.Value(value, "mine.toml, line 1"))));
    }

    private static Definition rules(Map<String, String> sections) {
        Definition like = new Catalog(List.of()).definition("SRET");
        return new Definition(
                "MINE",
                "Mine",
                "",
                "USD",
                ReturnType.GROSS,
                "",
                sections,
                like.start(),
                100,
                2,
                false,
                like.calendar(),
                like.terms());
    }
}
