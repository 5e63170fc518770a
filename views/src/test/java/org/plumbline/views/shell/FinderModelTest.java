package org.plumbline.views.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;

class FinderModelTest extends AtDesk {
    private FinderModel model;

    @BeforeEach
    void showData() {
        model = new FinderModel(
                show("SFWUSG", View.DATA),
                List.of(new FinderModel.Match("Action", "Show the gamma report", "", () -> {})));
    }

    @Test
    void everyWordMustMatchAndWhatBeginsWithTheTextComesFirst() {
        assertThat(model.matches("GAMMA")).extracting(FinderModel.Match::kind).containsExactly("Action", "Instrument");
        assertThat(model.matches("report gamma"))
                .extracting(FinderModel.Match::kind)
                .containsExactly("Action");
        assertThat(model.matches("b").get(0).title()).isEqualTo("B  Beta");
        assertThat(model.matches("")).hasSize(40);
    }

    @Test
    void anIndexIsFoundByItsIsinAndADayByItsDate() {
        model.matches("3.5.2012").get(0).open().run();
        assertThat(desk.view.get()).isEqualTo(View.DAY);
        assertThat(desk.date().get()).contains(THURSDAY);
        model.matches("DE000SLA9UU0").get(0).open().run();
        assertThat(desk.index().get()).isEqualTo("SOLTARES");
    }
}
