package org.plumbline.data.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.model.Progress;

public record Report(
        Workspace workspace,
        State state,
        List<String> indices,
        Map<String, String> whatIf,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    public void write(Path p, Progress g) {}
}
