package org.plumbline.data.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCallsTest {
    @TempDir
    Path folder;

    private final AtomicInteger tries = new AtomicInteger();

    private FileCalls.Call<String> failing(int times, String reason) {
        return () -> {
            if (tries.incrementAndGet() <= times) throw new FileSystemException("report.xlsx", null, reason);
            return "done";
        };
    }

    @Test
    void aFileThatIsHeldForAMomentIsWaitedFor() throws IOException {
        assertThat(FileCalls.writing(folder.resolve("report.xlsx"), failing(2, "Device or resource busy")))
                .isEqualTo("done");
    }

    @Test
    void oneThatStaysHeldIsNamedWithTheLikelyCause() {
        assertThatThrownBy(() -> FileCalls.writing(
                        folder.resolve("report.xlsx"),
                        failing(
                                Integer.MAX_VALUE,
                                "The process cannot access the file because it is being used by another process")))
                .satisfies(failure -> assertThat(Trouble.reason(failure) + Trouble.advice(failure))
                        .contains("report.xlsx", "Excel")
                        .doesNotContain("space"));
    }

    @Test
    void aFullDiskIsNotWaitedFor() {
        assertThatThrownBy(
                        () -> FileCalls.writing(folder.resolve("report.xlsx"), failing(1, "No space left on device")))
                .satisfies(failure -> assertThat(Trouble.advice(failure)).contains("Free some space"));
        assertThat(tries).hasValue(1);
    }

    @Test
    void aNewFileNeverTakesANameThatIsInUse() throws IOException {
        Path store = Files.writeString(folder.resolve("store"), "records");
        assertThatThrownBy(() -> FileCalls.create(Files.createFile(folder.resolve("empty")), store))
                .isInstanceOf(FileAlreadyExistsException.class);
        assertThat(store).hasContent("records");
    }
}
