package org.plumbline.data.internal.weights;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.ReadOptions;

/**
 * A file to review, with what the reviewer says about it.
 *
 * @param file its name
 * @param rebalanceDay null for all the days that the file names
 * @param received null for the day of its mail, or else today
 * @param matches the id of the instrument that each unknown name or ticker stands for
 */
public record ReviewRequest(
        String index,
        String file,
        byte[] content,
        ReadOptions options,
        @Nullable LocalDate rebalanceDay,
        @Nullable LocalDate received,
        Map<String, String> matches) {}
