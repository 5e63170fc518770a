package org.plumbline.app;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.plumbline.model.Refusal;

/** The entry point. It must not extend JavaFX's Application, or JavaFX would refuse to start from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.ENGLISH);
        // POI would otherwise look for a display to measure fonts on.
        System.setProperty("java.awt.headless", "true");
        Logger.getLogger("").setLevel(Level.SEVERE);
        OutputStream results =
                new StandardOutput(new FileOutputStream(FileDescriptor.out), StandardOutput::closedPipeText);
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(results, StandardCharsets.UTF_8), 1 << 16));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        if (File.separatorChar == '\\') arguments = asTypedOnWindows(arguments, err);
        System.exit(Plumbline.execute(out, err, Boolean.getBoolean("plumbline.terminal"), arguments));
    }

    private static String[] asTypedOnWindows(String[] given, PrintWriter err) {
        try {
            return WindowsArguments.read(List.of(given), text -> err.println("warning: " + text))
                    .toArray(String[]::new);
        } catch (Refusal mangled) {
            err.println("error: " + mangled.getMessage());
            System.exit(2);
            throw mangled;
        }
    }
}
