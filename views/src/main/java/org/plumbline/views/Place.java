package org.plumbline.views;

import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Where the window opens. What is null is chosen by the window. */
public record Place(
        Path workspace,
        @Nullable String index,
        @Nullable LocalDate date,
        @Nullable View view) {}
