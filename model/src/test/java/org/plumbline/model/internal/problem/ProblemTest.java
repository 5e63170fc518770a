package org.plumbline.model.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Refusal;

class ProblemTest {
    private static final Place CELL = Place.inFile("prices.csv").row(7).column("close");

    private static final Voice WINDOW = new Voice() {
        @Override
        public String term(Term term) {
            return "<" + term.name() + ">";
        }

        @Override
        public String remedy(Remedy remedy) {
            return remedy.action() == Remedy.Action.ADVICE ? remedy.advice().in(this) : "";
        }
    };

    @Test
    void saysWhereWhatAndWhatToDo() {
        Problem problem = Problem.of(Fault.INVALID, "{text} is no number.", "1,2,3")
                .at(CELL)
                .advise("Give {flag}.", Term.flag("decimal", "comma"))
                .instruct(Remedy.Action.SHOW_IMPORTS, "The imports command lists them.")
                .offer(Remedy.Action.IMPORT);
        assertThat(problem)
                .hasToString(
                        "prices.csv, row 7, column close: 1,2,3 is no number. Give --decimal comma. The imports command lists them.");
        assertThat(problem.withoutPlace(WINDOW)).isEqualTo("1,2,3 is no number. Give <decimal>.");
    }

    @Test
    void aPlaceInTheStatementIsNotSaidTwice() {
        Problem problem = Problem.of(Fault.NOT_GIVEN, "{table} has no rows.", Place.inFile("fx.csv"));
        assertThat(problem).hasToString("fx.csv has no rows.");
        assertThat(problem.place().file()).isEqualTo("fx.csv");
    }

    @Test
    void aUsersBracesStayText() {
        assertThat(Problem.of(Fault.NOT_FOUND, "{id} is not in {list}.", "{list}", "a}b{"))
                .hasToString("{list} is not in a}b{.");
    }

    @Test
    void wordsBeforeItKeepItsKindPlaceAndFigures() {
        Problem problem = Problem.of(Fault.INVALID, "{weight} is too much.", Measure.percent(0.051, 2))
                .at(CELL)
                .after("{index} stops: ", "PAIR");
        assertThat(problem).hasToString("PAIR stops: prices.csv, row 7, column close: 5.10% is too much.");
        assertThat(problem.is(Fault.INVALID)).isTrue();
        assertThat(problem.place()).isEqualTo(CELL);
        assertThat(problem.figure("weight")).contains(new Measure(0.051, "5.10%"));
        assertThat(problem.figure("cap")).isEmpty();
    }

    @Test
    void termsInAListAreWordedByTheVoice() {
        Phrase keys = Phrase.joined(" or ", List.of(Term.key("weights.cap"), Term.figure("roe")));
        assertThat(Phrase.of("Set {keys}.", keys).in(WINDOW)).isEqualTo("Set <weights.cap> or <roe>.");
        assertThat(keys.beginsWithFigure()).isTrue();
        assertThat(Phrase.of("{inner}", Phrase.of("it is.")).beginsWithFigure()).isFalse();
    }

    @Test
    void aRefusalKeepsItsProblemsAndAPlainOneGivesProse() {
        Problem busy = Problem.of(Fault.BUSY, "it is held.");
        IOException cause = new IOException();
        assertThat(Problem.behind(busy.refusal(cause))).containsExactly(busy);
        assertThat(busy.refusal(cause)).hasMessage("it is held.").hasCause(cause);
        assertThat(Problem.behind(new Refusal("no.")))
                .singleElement()
                .matches(problem -> problem.is(Fault.PROSE))
                .hasToString("no.");
    }
}
