package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StandardOutputTest {
    @Test
    void aClosedPipeIsNoFailureInAnyLanguageAndAFullDiskIs() {
        assertThat(fails("Die Pipe wird gerade geschlossen")).isFalse();
        assertThat(fails("Broken pipe")).isFalse();
        assertThat(fails("Es steht nicht genug Speicherplatz zur Verfügung")).isTrue();
    }

    @Test
    void theSystemGivesItsWordsForAClosedPipe() {
        assertThat(StandardOutput.closedPipeText().orElseThrow()).isNotBlank();
    }

    /** On a system that speaks German. */
    private static boolean fails(String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int next) throws IOException {
                throw new IOException(message);
            }
        };
        PrintStream out =
                new PrintStream(new StandardOutput(failing, () -> Optional.of("Die Pipe wird gerade geschlossen")));
        out.print("date,level");
        return out.checkError();
    }
}
