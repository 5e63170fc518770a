package org.plumbline.views.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.views.AtDesk;
import org.plumbline.views.View;
import org.plumbline.views.parts.Plot;

/** SFWUSG stands at 100, 200 / 1.9 and 100. */
class OverviewModelTest extends AtDesk {
    @Test
    void theTilesFollowTheDay() {
        OverviewModel model = new OverviewModel(show("SFWUSG", View.OVERVIEW));
        assertThat(tile(model, "Change on the day")).isCloseTo(-5, within(1e-9));
        assertThat(tile(model, "Components")).isEqualTo(2);
        desk.select(THURSDAY);
        assertThat(tile(model, "Level")).isCloseTo(200 / 1.9, within(1e-9));
        desk.select(WEDNESDAY);
        assertThat(tile(model, "Change on the day")).isNaN();
    }

    @Test
    void returnsAreByMonthAndYear() {
        load("date,id,close\n2012-06-01,A,109\n2012-06-01,B,100\n");
        OverviewModel model = new OverviewModel(show("SFWUSG", View.OVERVIEW));
        // May ends at 100, and June at 209 / 1.9 = 110.
        OverviewModel.YearReturns year = model.returns.get().get(0);
        assertThat(year.months()).containsOnlyKeys(5, 6);
        assertThat(year.months().get(5)).isCloseTo(0, within(1e-12));
        assertThat(year.months().get(6)).isCloseTo(0.1, within(1e-12));
        assertThat(year.total()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void anotherIndexIsLaidOverTheDrawdownsOnceAndUntilTheDataChanges() {
        OverviewModel model = new OverviewModel(show("SFWUSG", View.OVERVIEW));
        model.drawdown.set(true);
        List.of("SFWUSP", "SFWUSP", "SFWUSG").forEach(model::compare);
        assertThat(model.plot.get().curves()).extracting(Plot.Curve::name).containsExactly("SFWUSG", "SFWUSP");
        assertThat(model.plot.get().curves().get(0).values())
                .containsExactly(new double[] {0, 0, -0.05}, within(1e-12));
        load("date,id,close\n2012-05-07,A,90\n");
        assertThat(model.plot.get().curves()).extracting(Plot.Curve::name).containsExactly("SFWUSG");
    }

    private static double tile(OverviewModel model, String title) {
        return model.figures.get().stream()
                .filter(figure -> figure.title().equals(title))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
