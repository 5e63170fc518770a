package org.plumbline.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.plumbline.data.UserPreferences;
import org.plumbline.views.Place;
import org.plumbline.views.shell.MainWindow;
import org.plumbline.views.shell.StageDialogs;

/** Does what a start does, on the demo and with no display, so that the launcher can archive the classes that it loads. */
public final class Rehearsal {
    private static final int SECONDS_AT_MOST = 60;

    private Rehearsal() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("plumbline");
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (String command : List.of(
                "demo",
                "levels SOLTARES SOLTVS1 SRET SFWDMUN --to 2017-01-31",
                "explain SOLGREN --date 2006-08-17",
                "status SRET SFWUSP --date 2013-01-31",
                "report SOLTARES --from 2026-06-01 -o FILE")) {
            Plumbline.execute(
                    nowhere,
                    nowhere,
                    false,
                    Stream.concat(
                                    Stream.of("-w", folder.toString()),
                                    Arrays.stream(command.split(" "))
                                            .map(word -> word.equals("FILE")
                                                    ? folder.resolve("report.xlsx")
                                                            .toString()
                                                    : word))
                            .toArray(String[]::new));
        }
        try {
            window(folder);
        } catch (RuntimeException | LinkageError noTextLibraries) {
            // The commands' classes are worth archiving even where no window could open.
            System.err.println("The window was not rehearsed: " + noTextLibraries);
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) Files.delete(file);
        }
        Files.delete(folder);
        System.exit(0);
    }

    private static void window(Path folder) {
        Map.of(
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "prism.order",
                        "sw",
                        "headless.geometry",
                        "1600x1000-32")
                .forEach(System::setProperty);
        Platform.startup(() -> {});
        Stage stage = onUiThread(Stage::new);
        MainWindow window = onUiThread(() -> new MainWindow(
                stage,
                new StageDialogs(stage),
                new UserPreferences(folder.resolve("window.properties")),
                new Place(folder, null, null, null)));
        onUiThread(() -> {
            stage.show();
            return true;
        });
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS_AT_MOST);
        while (System.nanoTime() < deadline
                && onUiThread(() -> window.desk()
                        .filter(desk -> desk.findings.all().get().isPresent())
                        .isEmpty())) {
            java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
        onUiThread(() -> {
            stage.close();
            return true;
        });
    }

    private static <T> T onUiThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater)
                .orTimeout(SECONDS_AT_MOST, TimeUnit.SECONDS)
                .join();
    }
}
