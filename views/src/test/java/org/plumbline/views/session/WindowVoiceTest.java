package org.plumbline.views.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;

class WindowVoiceTest {
    @Test
    void itNamesKeysFiguresAndFlagsAsTheScreensDo() {
        Problem problem = Problem.of(
                        Fault.INVALID,
                        "the {figure} is over {key}.",
                        Term.figure("adv_3m_usd"),
                        Term.key("controls.level_move"))
                .advise("Give it with {flag}.", Term.flag("rebalance"));
        assertThat(WindowVoice.sentence(problem))
                .isEqualTo("The daily trading in USD, 3 months is over “Level move”. Give it with “Rebalance day”.");
    }

    @Test
    void aUsersTextIsNeverReworded() {
        Problem problem =
                Problem.of(Fault.NOT_FOUND, "{file} lacks {id}.", Place.inFile("weights.cap --kind.csv"), "adv_3m_usd");
        assertThat(WindowVoice.sentence(problem)).isEqualTo("weights.cap --kind.csv lacks adv_3m_usd.");
    }

    @ParameterizedTest
    @EnumSource(value = Action.class, mode = EnumSource.Mode.EXCLUDE, names = "ADVICE")
    void itNeverPassesOnACommand(Action action) {
        Problem problem =
                Problem.of(Fault.MISSING_DATA, "nothing is selected.").instruct(action, "Run explain with --date.");
        assertThat(WindowVoice.sentence(problem))
                .startsWith("Nothing is selected.")
                .doesNotContain("explain", "--");
    }

    @Test
    void eachRemedyIsOfferedOnceAndOnlyWhereThePlaceSaysToWhat() {
        Problem anywhere = Problem.of(Fault.MISSING_DATA, "a close is missing.")
                .advise("Import it.")
                .offer(Action.IMPORT)
                .offer(Action.ENTER_CLOSE);
        Problem placed = anywhere.at(Place.NOWHERE.subject("A").date(LocalDate.of(2024, 1, 3)));
        assertThat(Offer.of(List.of(anywhere))).extracting(Offer::caption).containsExactly("Import…");
        assertThat(Offer.of(List.of(anywhere, placed)))
                .extracting(Offer::caption)
                .containsExactly("Import…", "Enter…");
        assertThat(Offer.of(List.of(placed)).get(1).ids()).containsExactly("A");
    }
}
