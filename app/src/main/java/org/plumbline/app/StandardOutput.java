package org.plumbline.app;

import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** A reader that has had enough, such as head, is no failure. Any other failure to write is one. */
final class StandardOutput extends FilterOutputStream {
    private static final String IN_ENGLISH = "(?is).*(broken pipe|pipe is being closed|pipe has been ended).*";

    private final Supplier<Optional<String>> closedPipeText;
    private boolean unwanted;

    StandardOutput(OutputStream out, Supplier<Optional<String>> closedPipeText) {
        super(out);
        this.closedPipeText = closedPipeText;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            if (!unwanted) out.write(bytes, from, length);
        } catch (IOException failure) {
            String text = String.valueOf(failure.getMessage());
            unwanted = text.matches(IN_ENGLISH) || closedPipeText.get().equals(Optional.of(text));
            if (!unwanted) throw failure;
        }
    }

    /** Java gives no error code, only the system's words in the user's language. A write to a closed pipe of our own shows them. */
    static Optional<String> closedPipeText() {
        try {
            if (File.separatorChar == '\\') {
                // Java's own Pipe is a socket on Windows, so this takes the input of a process that has ended.
                Process ended = new ProcessBuilder("cmd.exe", "/d", "/c", "exit").start();
                try (OutputStream input = ended.onExit().join().getOutputStream()) {
                    // The host of its console may hold the pipe a moment longer.
                    for (int attempt = 0; attempt < 80; attempt++) {
                        input.write(0);
                        input.flush();
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25));
                    }
                }
            } else {
                Pipe pipe = Pipe.open();
                pipe.source().close();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    sink.write(ByteBuffer.allocate(1));
                }
            }
            return Optional.empty();
        } catch (IOException closed) {
            return Optional.ofNullable(closed.getMessage());
        }
    }
}
