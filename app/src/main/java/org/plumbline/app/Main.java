package org.plumbline.app;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The entry point. It must not extend JavaFX's Application, or JavaFX would refuse to start from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.Category.FORMAT, Locale.ENGLISH);
        // POI would otherwise look for a display to measure fonts on.
        System.setProperty("java.awt.headless", "true");
        Logger.getLogger("").setLevel(Level.SEVERE);
        if (Boolean.getBoolean("plumbline.chcp")) useUtf8InWindowsConsole();
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8), 1 << 16));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        System.exit(Plumbline.execute(out, err, Boolean.getBoolean("plumbline.terminal"), arguments));
    }

    /** The installed launcher has no script around it to do this. Not tested on Windows. */
    private static void useUtf8InWindowsConsole() {
        try {
            new ProcessBuilder("chcp.com", "65001")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .join();
        } catch (IOException failure) {
            Logger.getLogger(Main.class.getName()).log(Level.FINE, "The console keeps its code page", failure);
        }
    }

    /** A reader that has had enough, such as head, is no failure. */
    private static final class StandardOutput extends FilterOutputStream {
        private boolean unwanted;

        StandardOutput() {
            super(new FileOutputStream(FileDescriptor.out));
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            try {
                if (!unwanted) out.write(bytes, from, length);
            } catch (IOException failure) {
                unwanted = String.valueOf(failure.getMessage())
                        .matches("(?i).*(broken pipe|pipe is being closed|pipe has been ended).*");
                if (!unwanted) throw failure;
            }
        }
    }
}
