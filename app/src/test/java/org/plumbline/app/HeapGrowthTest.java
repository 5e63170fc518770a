package org.plumbline.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Under some of Java's options a full heap grows by about a megabyte for each full collection, and a large import never ends. */
@DisabledOnOs(OS.WINDOWS)
class HeapGrowthTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"import", "status", "open"})
    void workOfThriceTheFirstHeapTakesFewCollections(String command) throws IOException, InterruptedException {
        String collections = new Launcher(folder, "-Xms128m -Xmx1g").start(Hoard.class, List.of(command));

        // A heap that doubles when it is full needs a handful.
        assertThat(Integer.parseInt(collections)).isBetween(1, 30);
    }

    /** Keeps 384 MB in pieces of 16 KB, and prints how many collections that took. */
    public static final class Hoard {
        private static final byte[][] KEPT = new byte[384 * 64][];

        private Hoard() {}

        public static void main(String[] arguments) {
            for (int at = 0; at < KEPT.length; at++) KEPT[at] = new byte[16 << 10];
            System.out.print(ManagementFactory.getGarbageCollectorMXBeans().stream()
                    .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                    .sum());
        }
    }
}
