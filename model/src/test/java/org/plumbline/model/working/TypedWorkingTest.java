package org.plumbline.model.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.TUESDAY;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.internal.problem.Voice;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.testing.Fixtures;
import org.plumbline.model.testing.IndexBuilder;
import org.plumbline.model.testing.Indices;
import org.plumbline.model.testing.MarketBuilder;
import org.plumbline.model.working.internal.DayFacts;
import org.plumbline.model.working.internal.Subject;

class TypedWorkingTest {
    /** Marks each term, to show which words a voice can replace. */
    private static final Voice BRACKETS = new Voice() {
        @Override
        public String term(Term term) {
            return "<" + term.name() + ">";
        }

        @Override
        public String remedy(Remedy remedy) {
            return "";
        }
    };

    private final MarketBuilder market = new MarketBuilder()
            .usShares("A", "B")
            .closes("A", "2023-12-01", Fixtures.flat(100, 30))
            .closes("B", "2023-12-01", Fixtures.flat(50, 30))
            .fundamental("A", "book_value", "2023-12-01", 3)
            .fundamental("B", "book_value", "2023-12-01", 1);

    @Test
    void onlySubmittedWeightsWithoutAnApprovedFileAreTheDefaultOnes() {
        assertThat(firstDay(Indices.pair().weighting(Weighting.Scheme.SUBMITTED))
                        .facts()
                        .usesDefaultWeights())
                .isTrue();
        assertThat(firstDay(Indices.pair()
                                .weighting(Weighting.Scheme.SUBMITTED)
                                .approved(MONDAY, Map.of("A", 0.6, "B", 0.4)))
                        .facts()
                        .usesDefaultWeights())
                .isFalse();
        assertThat(firstDay(Indices.pair()).facts().usesDefaultWeights()).isFalse();
    }

    @Test
    void theNamesOfFiguresAreTerms() {
        Run run = Indices.shares("VALUE")
                .start(MONDAY)
                .weightedBy("book_value")
                .rankings(Indices.highest("book_value", 1))
                .run(market);
        ExplainedSelection explained =
                run.selectionInPhrases(run.adjustments().get(0)).orElseThrow();
        assertThat(explained.rules().stream().map(rule -> rule.in(BRACKETS)))
                .contains("the best 1 by high <book_value>");
        Selection.Candidate second = explained.selection().candidate("B").orElseThrow();
        assertThat(explained.reason(second).in(BRACKETS)).startsWith("ranked 2 of 2 by high <book_value>");
        assertThat(second.reason()).startsWith("ranked 2 of 2 by high book_value");
        assertThat(run.day(0).summaryPhrase().in(BRACKETS)).contains("rebalanced to weights by <book_value>");
    }

    @Test
    void aStepKeepsItsCaptionThroughEveryChange() {
        Step step = Step.of(Phrase.of("Close on {date}", MONDAY), 100)
                .about(Subject.of("A"))
                .marked("carried")
                .with(Step.remark("part"));
        assertThat(step.label()).isEqualTo("Close on " + MONDAY);
        assertThat(step.children()).extracting(Step::label).containsExactly("part");
        assertThat(step.caption().key())
                .isEqualTo(Step.of(Phrase.of("Close on {date}", TUESDAY), 99)
                        .about(Subject.of("A"))
                        .caption()
                        .key())
                .isNotEqualTo(step.about(Subject.of("B")).caption().key());
    }

    @Test
    void overheadsDoNotDependOnTheirLabels() {
        List<Day.Change> bars = List.of(new Day.Change("Market", 2), new Day.Change("Prices", -1));
        assertThat(dayOf(bars, new DayFacts(1, Optional.empty(), Phrase.EMPTY).attachedTo(List::of))
                        .remarking("Amended.", List.of())
                        .overheads())
                .containsExactly(bars.get(1));
    }

    @Test
    void aDayBuiltByTheReleasedConstructorStillHasItsOverheads() {
        List<Day.Change> bars = List.of(new Day.Change("Prices", 2), new Day.Change("Fee", -1));
        assertThat(dayOf(bars, List::of).overheads()).containsExactly(bars.get(1));
    }

    private Day firstDay(IndexBuilder<?> index) {
        return index.start(MONDAY).run(market).day(0);
    }

    private static Day dayOf(List<Day.Change> bars, Supplier<List<Step>> working) {
        return new Day(
                Fixtures.date(MONDAY),
                101,
                100,
                bars,
                List.of(),
                List.of(),
                Double.NaN,
                List.of(),
                null,
                null,
                List.of(),
                working);
    }
}
