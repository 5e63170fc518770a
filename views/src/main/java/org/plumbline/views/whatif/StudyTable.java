package org.plumbline.views.whatif;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.plumbline.model.Decimals;
import org.plumbline.model.analysis.Study;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The figures that a committee weighs, under the rules as they are and as they would be. */
final class StudyTable {
    private StudyTable() {}

    static Node create(Desk desk, ObservableValue<Optional<Study>> study) {
        DataTable<Study.Measure> table = new DataTable<Study.Measure>("study", desk, "")
                .growing("Over the span", 110, Study.Measure::name)
                .figure("As it is", 110, Study.Measure::current, measure -> shown(measure, measure.current()))
                .figure("What-if", 110, Study.Measure::amended, measure -> shown(measure, measure.amended()))
                .figure(
                        "Change",
                        110,
                        Study.Measure::change,
                        measure ->
                                (Decimals.round(measure.change(), measure.scale() == Study.Scale.FRACTION ? 4 : 2) > 0
                                                ? "+"
                                                : "")
                                        + shown(measure, measure.change()));
        Ui.watch(study, found -> table.setRows(found.map(Study::measures).orElse(List.of())));
        table.setMinHeight(204);
        table.setMaxHeight(204);
        return Ui.shownIf(study.map(Optional::isPresent), table);
    }

    private static String shown(Study.Measure measure, double value) {
        return measure.scale() == Study.Scale.FRACTION
                ? Formats.percent(value)
                : Formats.number(value, measure.scale() == Study.Scale.COUNT ? 0 : 2);
    }
}
