package org.plumbline.views.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What the screens ask of the user outside themselves. Tests answer in the user's place. */
public interface Dialogs {
    /** None when the user cancels. */
    List<Path> chooseFiles(String title, boolean several);

    Optional<Path> chooseFolder(String title);

    Optional<Path> saveAs(String title, String suggestedName);

    /** Asks whether to go on in spite of something, and calls back with the answer. */
    void confirm(String question, List<String> details, String verb, Consumer<Boolean> answer);

    /** Asks who is working. It calls back with a name that is not blank, and not at all if the user cancels. */
    void askName(String suggested, Consumer<String> answer);

    /** A passing confirmation. */
    void inform(String message);

    /** A message that must be seen. */
    void refuse(Problems problems);
}
