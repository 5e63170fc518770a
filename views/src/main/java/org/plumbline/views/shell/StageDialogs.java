package org.plumbline.views.shell;

import static org.plumbline.views.parts.DialogPlacement.keepingMaximised;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Workspace;
import org.plumbline.views.parts.ProblemBox;
import org.plumbline.views.parts.Ui;
import org.plumbline.views.session.Dialogs;
import org.plumbline.views.session.Problems;

/** The platform's file choosers, and messages over the window. */
public final class StageDialogs implements Dialogs {
    private final Stage stage;
    private @Nullable File lastFolder = new File("").getAbsoluteFile();

    public StageDialogs(Stage stage) {
        this.stage = stage;
    }

    @Override
    public List<Path> chooseFiles(String title, boolean several) {
        List<File> files = several
                ? keepingMaximised(stage, () -> chooser(title).showOpenMultipleDialog(stage))
                : Stream.ofNullable(keepingMaximised(stage, () -> chooser(title).showOpenDialog(stage)))
                        .toList();
        return files == null ? List.of() : files.stream().map(this::remembered).toList();
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startingFolder());
        return Optional.ofNullable(keepingMaximised(stage, () -> chooser.showDialog(stage)))
                .map(this::remembered);
    }

    @Override
    public Optional<Path> saveAs(String title, String suggestedName) {
        String extension = SaveName.extension(suggestedName);
        return SaveName.choose(title, suggestedName, (heading, name) -> {
            FileChooser chooser = chooser(heading);
            chooser.setInitialFileName(name);
            if (!extension.isEmpty())
                chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*." + extension, "*." + extension));
            return Optional.ofNullable(keepingMaximised(stage, () -> chooser.showSaveDialog(stage)))
                    .map(this::remembered);
        });
    }

    @Override
    public void inform(String message) {
        if (stage.getScene().lookup("#message") instanceof Label label) {
            label.setText(message);
            PauseTransition shown = new PauseTransition(javafx.util.Duration.seconds(8));
            shown.setOnFinished(event -> {
                if (message.equals(label.getText())) label.setText("");
            });
            shown.play();
        }
    }

    @Override
    public void refuse(Problems problems) {
        if (problems.isCancelled()) {
            inform(problems.text());
            return;
        }
        VBox page = Ui.wide(560, Ui.page());
        Stage dialog = Ui.dialog(stage, "Plumbline", page);
        Button close = Ui.button("close-message", "Close", () -> Ui.closeSoon(dialog, () -> {}));
        close.setDefaultButton(true);
        HBox buttons = Ui.row(Ui.spacer(), close);
        buttons.getChildren().addAll(0, ProblemBox.buttons(problems.all()));
        // A remedy leads elsewhere, so the message makes way for it.
        buttons.addEventFilter(ActionEvent.ACTION, event -> dialog.close());
        page.getChildren()
                .addAll(
                        Ui.paragraph(problems.text().lines().limit(12).collect(Collectors.joining("\n")), "problem"),
                        buttons);
        dialog.show();
    }

    @Override
    public void confirm(String question, List<String> details, String verb, Consumer<Boolean> answer) {
        VBox page = Ui.wide(620, Ui.page());
        Stage dialog = Ui.dialog(front(), "Plumbline", page);
        AtomicBoolean agreed = new AtomicBoolean();
        Button cancel = Ui.button("decline", "Cancel", () -> Ui.closeSoon(dialog, () -> {}));
        ScrollPane lines = Ui.scrolling(Ui.paragraph(String.join("\n", details), "warning-box"));
        lines.setMaxHeight(320);
        lines.setPrefViewportHeight(Math.min(
                300,
                14
                        + details.stream()
                                .mapToInt(line -> 17 * (1 + line.length() / 95))
                                .sum()));
        page.getChildren()
                .addAll(
                        Ui.paragraph(question, "heading"),
                        lines,
                        Ui.row(
                                Ui.spacer(),
                                Ui.styled(
                                        Ui.button("confirm", verb, () -> {
                                            agreed.set(true);
                                            Ui.closeSoon(dialog, () -> {});
                                        }),
                                        "accent"),
                                cancel));
        dialog.setOnHidden(event -> answer.accept(agreed.get()));
        dialog.show();
        cancel.requestFocus();
    }

    @Override
    public void askName(String suggested, Consumer<String> answer) {
        VBox page = Ui.wide(460, Ui.page());
        Stage dialog = Ui.dialog(front(), "Who is working?", page);
        StringProperty name = new SimpleStringProperty(suggested);
        TextField field = Ui.field("person-name", "", name);
        Button send = Ui.styled(
                Ui.button("give-name", "Use this name", () -> Ui.closeSoon(dialog, () -> answer.accept(name.get()))),
                "accent");
        send.setDefaultButton(true);
        send.disableProperty().bind(name.map(String::isBlank));
        page.getChildren()
                .addAll(
                        Ui.label("Who is working?", "title"),
                        Ui.paragraph(
                                "Everything that you store is recorded under this name, beside this computer's account, "
                                        + Workspace.user()
                                        + ". Four eyes compares names, so write yours the same way everywhere. You can change it at the top right of the window.",
                                "muted"),
                        Ui.captioned("Your name", field),
                        Ui.row(
                                Ui.spacer(),
                                send,
                                Ui.button("cancel-name", "Cancel", () -> Ui.closeSoon(dialog, () -> {}))));
        dialog.show();
        field.requestFocus();
        field.selectAll();
    }

    /** A question may come up while a form is open. */
    private javafx.stage.Window front() {
        return javafx.stage.Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .reduce(stage, (under, over) -> over);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startingFolder());
        return chooser;
    }

    private @Nullable File startingFolder() {
        return lastFolder != null && lastFolder.isDirectory() ? lastFolder : null;
    }

    private Path remembered(File file) {
        lastFolder = file.getParentFile();
        return file.toPath();
    }
}
