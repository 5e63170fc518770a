package org.plumbline.data.internal.weights;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.demo.Demo;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Limits;

/**
 * A file to review, with what the reviewer says about it.
 *
 * @param file its name
 * @param rebalanceDay null for all the days that the file names
 * @param received null for the day of its mail, or else today
 * @param matches the id of the instrument that each unknown name or ticker stands for; an empty id forgets an earlier match
 */
public record ReviewRequest(
        String index,
        String file,
        byte[] content,
        ReadOptions options,
        @Nullable LocalDate rebalanceDay,
        @Nullable LocalDate received,
        Map<String, String> matches) {

    /** With nothing said about it. The file is read at once, so that a verdict is on the bytes that were reviewed. */
    public static ReviewRequest of(String index, Path file) {
        return of(index, String.valueOf(file.getFileName()), Disk.read(file, Limits.WEIGHT_FILE_MEGABYTES));
    }

    public static ReviewRequest of(String index, String file, byte[] content) {
        return new ReviewRequest(index, file, content, ReadOptions.NONE, null, null, Map.of());
    }

    /** The demo's file with faults to find. */
    public static ReviewRequest sample(String index) {
        return of(index, "synthetic-weights-with-faults.csv", Demo.faultyWeights());
    }

    public ReviewRequest withOptions(ReadOptions given) {
        return new ReviewRequest(index, file, content, given, rebalanceDay, received, matches);
    }

    public ReviewRequest withRebalanceDay(@Nullable LocalDate day) {
        return new ReviewRequest(index, file, content, options, day, received, matches);
    }

    public ReviewRequest withReceived(@Nullable LocalDate day) {
        return new ReviewRequest(index, file, content, options, rebalanceDay, day, matches);
    }

    public ReviewRequest withMatches(Map<String, String> given) {
        return new ReviewRequest(index, file, content, options, rebalanceDay, received, given);
    }

    ReviewRequest withIndex(String id) {
        return new ReviewRequest(id, file, content, options, rebalanceDay, received, matches);
    }
}
