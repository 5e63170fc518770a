package org.plumbline.views.session;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;

/** Who is working in the window. Someone who only looks is never asked: the question comes with the first entry. */
public final class Person {
    private final StringProperty shown;
    private final Dialogs dialogs;
    private final BooleanProperty known = new SimpleBooleanProperty();
    private volatile String name;

    Person(StringProperty shown, Dialogs dialogs) {
        this.shown = shown;
        this.dialogs = dialogs;
        name = shown.get();
        shown.addListener((property, before, now) -> name = now);
    }

    /** The name for an entry. Read it within an {@link Outcome}'s work, which begins only once it is known. Any thread may. */
    public String name() {
        return name;
    }

    /** Whether the user has given the name. Until then it is a suggestion. */
    public ReadOnlyBooleanProperty known() {
        return known;
    }

    public void is(String given) {
        shown.set(given.strip());
        known.set(true);
    }

    public void change() {
        dialogs.askName(name, this::is);
    }

    /** Runs nothing if the user declines to give a name. */
    void onceKnown(Runnable then) {
        if (known.get()) then.run();
        else
            dialogs.askName(name, given -> {
                is(given);
                then.run();
            });
    }
}
