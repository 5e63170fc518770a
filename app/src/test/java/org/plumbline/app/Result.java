package org.plumbline.app;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** What a command gave. */
record Result(int status, String out, String err) {
    static Result of(Path workspace, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Plumbline.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                false,
                Stream.concat(Stream.of("-w", workspace.toString()), Arrays.stream(arguments))
                        .toArray(String[]::new));
        return new Result(status, out.toString(), err.toString());
    }
}
