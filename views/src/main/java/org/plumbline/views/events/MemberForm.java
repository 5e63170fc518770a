package org.plumbline.views.events;

import java.util.List;
import javafx.scene.control.ScrollPane;
import org.plumbline.views.data.Remedies;
import org.plumbline.views.parts.FormDialog;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Desk;

/** The form that adds one member to a list, or removes one. */
public final class MemberForm {
    private static final double WIDTH = 920;
    private static final double OUTLOOK_HEIGHT = 250;
    private static final int MOST_EFFECTS = 4;

    private MemberForm() {}

    public static void show(Desk desk, javafx.stage.Window owner) {
        MemberModel model = new MemberModel(desk);
        ScrollPane outlook = Ui.scrolling(Ui.column(
                Ui.id("member-outlook", Ui.paragraph(model.outlook, "callout")),
                new EffectsPane(desk, model.effect, false, MOST_EFFECTS)));
        outlook.setPrefHeight(OUTLOOK_HEIGHT);
        FormDialog.show(
                owner,
                WIDTH,
                "Add or remove a member of a list",
                "Store",
                model::store,
                Ui.formRow(
                        Ui.grow(Ui.captioned(
                                "Instrument",
                                Ui.styled(
                                        InstrumentField.create("member-instrument", model.instrument, model.names),
                                        "first-field"))),
                        Ui.captioned(
                                "Change",
                                Ui.wide(
                                        110,
                                        Ui.choice(
                                                "member-joins",
                                                List.of(true, false),
                                                model.joins,
                                                joins -> joins ? "Joins" : "Leaves"))),
                        Ui.captioned(
                                "List", Ui.wide(180, Ui.choice("member-list", model.lists, model.list, name -> name))),
                        Ui.captioned("Before the open of", Ui.datePicker("member-date", model.from))),
                Ui.check("member-until-next", "Only until the list's next stored date", model.untilNext),
                outlook,
                Ui.formRow(
                        Ui.grow(Ui.captioned(
                                "Reason", Ui.field("member-reason", "The announcement or decision", model.reason))),
                        new Remedies(desk, owner).by()));
    }
}
