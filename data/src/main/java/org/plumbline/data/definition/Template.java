package org.plumbline.data.definition;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.data.internal.disk.Resources;

/**
 * A definition to start from. The manual's examples are the same files.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Template(String file, String toml) {
    public static final List<Template> ALL = Stream.of(
                    "capped",
                    "5-10-40",
                    "equal-weight",
                    "low-volatility",
                    "price-weighted",
                    "selection-party",
                    "decrement",
                    "leveraged",
                    "risk-control",
                    "plain-basket")
            .map(name -> new Template(name + ".toml", Resources.text(Template.class, "templates/" + name + ".toml")))
            .toList();

    /** Its first line is "# Title: what it is." */
    public String title() {
        return toml.substring(2, toml.indexOf(':'));
    }

    public Settings settings() {
        return Settings.parse(file, toml);
    }
}
