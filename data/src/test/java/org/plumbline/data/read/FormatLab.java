package org.plumbline.data.read;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.AbstractThrowableAssert;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Lab;
import org.plumbline.model.Refusal;

/** Imports one made-up file, and gives what was said of it. */
abstract class FormatLab extends Lab {
    /** Single quotes stand for double ones. */
    String json(String content, String flags) {
        return read("f.json", content.replace('\'', '"'), flags);
    }

    String read(String name, String content, String flags) {
        return read(file(name, content), flags);
    }

    String read(Path path, String flags) {
        ImportPlan plan = load(Map.of(path, Flagged.options(flags)));
        return String.join("\n", plan.notes()) + "\n" + String.join("\n", plan.warnings());
    }

    AbstractThrowableAssert<?, ? extends Throwable> refusalOf(String name, String content) {
        return refusalOf(file(name, content));
    }

    AbstractThrowableAssert<?, ? extends Throwable> refusalOf(Path path) {
        return assertThatThrownBy(() -> read(path, "")).isInstanceOf(Refusal.class);
    }
}
