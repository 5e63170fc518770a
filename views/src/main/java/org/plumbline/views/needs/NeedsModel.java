package org.plumbline.views.needs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.plumbline.data.State;
import org.plumbline.data.internal.needs.Checklist;
import org.plumbline.data.internal.needs.Need;
import org.plumbline.model.Words;
import org.plumbline.model.selection.internal.Funnel;
import org.plumbline.views.parts.Bar;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.ProblemSlot;
import org.plumbline.views.session.WindowVoice;

/** The checklist of one index, which is worked out off the UI thread. */
public final class NeedsModel {
    /** Empty while it is being worked out. */
    public final ObjectProperty<Optional<Checklist>> checklist = new SimpleObjectProperty<>(Optional.empty());

    public final ProblemSlot problem = new ProblemSlot();
    private final Desk desk;

    public NeedsModel(Desk desk) {
        this.desk = desk;
    }

    /** The state may be a preview, such as that of a definition which is not saved yet. */
    public void show(State state, String index, Map<String, String> whatIf) {
        checklist.set(Optional.empty());
        problem.clear();
        desk.tasks.run(
                this,
                "Listing what " + index + " needs",
                progress -> Checklist.of(state, index, whatIf, progress),
                made -> checklist.set(Optional.of(made)),
                problem::set);
    }

    public void saveBlank(Need need) {
        desk.save("Save a blank file", need.blank().name(), need.blank()::write);
    }

    /** Why the calculation stops; empty if it does not. */
    static String stop(Checklist checklist) {
        return checklist.stop().stream().map(WindowVoice::sentence).collect(Collectors.joining(" "));
    }

    static String state(Need need) {
        return switch (need.status()) {
            case MISSING -> "Missing";
            case PARTIAL -> "Partly there";
            case ASSUMED -> "None on file";
            case OPTIONAL -> "Optional";
            case THERE -> "There";
        };
    }

    /** Each rule with how many it left, and how many fell at it. */
    static List<Bar> bars(Funnel funnel) {
        return IntStream.range(0, funnel.stages().size())
                .mapToObj(at -> {
                    Funnel.Stage stage = funnel.stages().get(at);
                    String fell = funnel.fellAt(at) == 0 ? "" : Formats.number(funnel.fellAt(at), 0) + " fell, ";
                    return Bar.of(
                            Words.capital(WindowVoice.words(stage.rule())),
                            stage.left(),
                            fell + Formats.number(stage.left(), 0) + (at == 0 ? "" : " left"));
                })
                .toList();
    }
}
