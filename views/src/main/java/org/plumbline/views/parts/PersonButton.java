package org.plumbline.views.parts;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.plumbline.views.session.Desk;

/** Shows who is working, and lets the user change that. */
public final class PersonButton {
    private PersonButton() {}

    public static Button create(String id, Desk desk) {
        Button button = Ui.styled(Ui.button(id, "", Feather.USER, desk.person::change), "flat");
        button.setMnemonicParsing(false);
        // It would take the first focus, and with it a stray Enter. The File menu has it for the keyboard.
        button.setFocusTraversable(false);
        button.setMaxWidth(Region.USE_PREF_SIZE);
        button.textProperty()
                .bind(Bindings.when(desk.person.known()).then(desk.user).otherwise("Who is working?"));
        button.setTooltip(new Tooltip("The name that everything is stored under. Click to change it."));
        return button;
    }
}
