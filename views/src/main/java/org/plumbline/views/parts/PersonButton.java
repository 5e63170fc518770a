package org.plumbline.views.parts;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.views.session.Desk;

/** Shows who is working, and lets the user change that. */
public final class PersonButton {
    private PersonButton() {}

    public static Button create(String id, Desk desk) {
        Button button = Ui.styled(Ui.button(id, "", Feather.USER, desk.person::change), "flat");
        button.setMnemonicParsing(false);
        button.setMaxWidth(220);
        button.textProperty()
                .bind(Bindings.when(desk.person.known()).then(desk.user).otherwise("Who is working?"));
        button.setTooltip(new Tooltip("The name that everything is stored under. Click to change it."));
        return button;
    }
}
