package org.plumbline.data.internal.starting;

import java.util.Arrays;
import java.util.List;
import org.plumbline.data.definition.Template;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Words;

/** What a template needs before it gives levels. Its file lists them on a line such as "# Needs: closes, fx". */
public enum TemplateNeed {
    CLOSES("closes"),
    FX("FX for other currencies"),
    FREE_FLOAT("free float"),
    DIVIDENDS("dividends"),
    COUNTRIES("each instrument's country"),
    WEIGHT_FILES("approved weight files"),
    UNDERLYING("an index that calculates"),
    INTEREST_RATE("an interest rate");

    private static final String LINE = "# Needs:";

    /** As they stand in a sentence. */
    public final String words;

    TemplateNeed(String words) {
        this.words = words;
    }

    public static List<TemplateNeed> of(Template template) {
        return template.toml()
                .lines()
                .filter(line -> line.startsWith(LINE))
                .flatMap(line -> Arrays.stream(line.substring(LINE.length()).split(",")))
                .map(key -> Words.constant(TemplateNeed.class, key.strip()).orElseThrow())
                .toList();
    }

    /** Whether the workspace has none at all. FX, weight files and an underlying depend on the definition, and never are. */
    public boolean isAbsentFrom(Snapshot data) {
        return switch (this) {
            case CLOSES -> data.shelf(Kind.PRICES).names().isEmpty();
            case FREE_FLOAT ->
                data.shelf(Kind.FUNDAMENTALS).keys().stream()
                        .noneMatch(key -> key.field().startsWith("float_"));
            case DIVIDENDS -> data.shelf(Kind.DIVIDENDS).names().isEmpty();
            case INTEREST_RATE -> data.shelf(Kind.RATES).names().isEmpty();
            case COUNTRIES ->
                data.shelf(Kind.PRICES).names().stream()
                        .flatMap(id -> data.instruments().find(id).stream())
                        .allMatch(instrument -> instrument.latest().country().isEmpty());
            case FX, WEIGHT_FILES, UNDERLYING -> false;
        };
    }
}
