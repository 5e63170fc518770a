package org.plumbline.data.read;

import java.util.Map;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Lab;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Progress;

/** Imports small files that are written on one line, with " / " between their rows. */
abstract class ReadingLab extends Lab {
    ImportPlan plan(String name, String rows, String flags) {
        return workspace.prepare(
                Map.of(file(name, rows.replace(" / ", "\n") + "\n"), Flagged.options(flags)), Progress.NONE);
    }

    /** Stores the file, and gives its warnings and notes. */
    String stored(String name, String rows, String flags) {
        ImportPlan plan = plan(name, rows, flags);
        workspace.store(plan, "", Progress.NONE);
        return String.join("\n", plan.warnings()) + "\n" + String.join("\n", plan.notes());
    }

    String refusal(String rows, String flags) {
        return String.join("\n", plan("f.csv", rows, flags).problems());
    }

    String exported(String kind) {
        return String.join(" / ", export(Kind.parse(kind)));
    }
}
