package org.plumbline.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Work on all cores that fails as it would on one.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Parallel {
    private Parallel() {}

    /** Runs the action on every item. If any fail, it waits for the rest and throws the failure of the earliest item. */
    public static <T> void forEach(List<T> items, Consumer<T> action) {
        AtomicInteger next = new AtomicInteger();
        ConcurrentSkipListMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
        int workers = Math.min(items.size(), Runtime.getRuntime().availableProcessors());
        IntStream.range(0, workers).parallel().forEach(worker -> {
            while (failures.isEmpty()) {
                int at = next.getAndIncrement();
                if (at >= items.size()) return;
                try {
                    action.accept(items.get(at));
                } catch (RuntimeException failure) {
                    failures.put(at, failure);
                }
            }
        });
        if (!failures.isEmpty()) throw requireNonNull(failures.firstEntry()).getValue();
    }
}
