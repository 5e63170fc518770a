package org.plumbline.views.today;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.plumbline.data.close.internal.EventOfDay;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.views.parts.DataTable;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.NamingVoice;

/** The events that take effect on the day. Each leads to the Events screen. */
final class EventsTable {
    private EventsTable() {}

    static Node create(Desk desk, TodayModel model) {
        Supplier<NamingVoice> voice =
                () -> new NamingVoice(desk.latest().get().data().instruments());
        DataTable<EventOfDay> table = new DataTable<EventOfDay>(
                        "day-events", desk, "No component of these indices has an event on this day.")
                .emptyOnceKnown(model.board)
                .link(
                        "Event",
                        130,
                        item -> item.line().kind(),
                        item -> desk.places.event(
                                item.line().id(),
                                item.line().date(),
                                item.line().event()))
                .dated(item -> item.line().date())
                .subject("Id", 120, item -> item.line().id())
                .growing(
                        "Instrument",
                        160,
                        item -> voice.get().term(Term.instrument(item.line().id())))
                .growing("Terms", 260, item -> Words.capital(item.line().terms().in(voice.get())))
                .growing("Indices", 200, item -> Words.some(item.indices(), 4))
                .showing(model.events);
        return Ui.styled(new VBox(table), "tab-page");
    }
}
