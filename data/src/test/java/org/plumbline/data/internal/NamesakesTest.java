package org.plumbline.data.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Lab;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Progress;

class NamesakesTest extends Lab {
    private static String overlayOn(String underlying) {
        return "id = 'O'\nformula = 'overlay'\ncurrency = 'USD'\nreturn = 'gross'\nstart = 2024-01-08\nunderlying = '"
                + underlying + "'";
    }

    private static String index(String id) {
        return "id = '" + id + "'\nextends = 'PAIR'";
    }

    @Test
    void anIndexMayNotTakeTheIdOfAnOverlaysInstrument() {
        definePair("divisor");
        workspace.define("o.toml", overlayOn("a"));
        assertThatThrownBy(() -> workspace.impactOfDefining("s.toml", index("A"), Progress.NONE))
                .hasMessageContaining("s.toml, key id: A is the instrument that O rests on");
        assertThatThrownBy(() -> workspace.define("s.toml", index("A"))).hasMessageContaining("another id");
        assertThat(workspace.define("s.toml", index("B"))).isPresent();
    }

    @Test
    void anOverlayMayComeBeforeItsIndex() {
        definePair("divisor");
        workspace.define("o.toml", overlayOn("LATER"));
        assertThat(workspace.define("s.toml", index("LATER"))).isPresent();
        assertThat(new Namesakes(workspace.state()).doubts("O")).isEmpty();
    }

    @Test
    void anOverlayOnANameThatIsBothIsQuestioned() {
        definePair("divisor");
        workspace.define("s.toml", index("A"));
        workspace.define("o.toml", overlayOn("A"));
        assertThat(new Namesakes(workspace.state()).doubts("O"))
                .singleElement()
                .asString()
                .contains("rests on the index");
    }

    @Test
    void aPublicationKeepsItsInstrumentWhenAnIndexLaterTakesThatId() {
        definePair("divisor");
        load(closes("A", "2024-01-08", 100, 101), closes("B", "2024-01-08", 100, 111));
        workspace.define("o.toml", overlayOn("A"));
        LocalDate day = LocalDate.of(2024, 1, 9);
        Publication made = workspace
                .oversight()
                .publish("O", day, "tester", "", Progress.NONE)
                .orElseThrow();
        workspace.define("o.toml", overlayOn("B"));
        workspace.define("s.toml", index("A"));
        assertThat(workspace.stateOf(made).run("O", Map.of(), day).level(1)).isCloseTo(101, within(1e-9));
    }
}
