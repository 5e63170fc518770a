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
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8), 1 << 16));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        System.exit(Plumbline.execute(out, err, Boolean.getBoolean("plumbline.terminal"), arguments));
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
