package org.plumbline.data.read;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a file where the file itself does not say enough.
 *
 * @param mapping the header to read each clean column from; an empty header reads it from none
 */
public record ReadOptions(Map<Option, String> values, Map<String, String> mapping) {
    public static final ReadOptions NONE = new ReadOptions(Map.of(), Map.of());

    /** Each is a flag of the import command and a control of the import dialog. */
    public enum Option {
        KIND,
        ID,
        COLUMN,
        SHEET,
        DATES,
        DECIMAL,
        BASE,
        ENCODING
    }

    public ReadOptions {
        values = Map.copyOf(values);
        mapping = Map.copyOf(mapping);
    }

    /** Empty when it is not set. */
    public String get(Option option) {
        return values.getOrDefault(option, "");
    }

    /** Null or blank unsets it. */
    public ReadOptions with(Option option, @Nullable String value) {
        Map<Option, String> changed = new HashMap<>(values);
        if (value == null || value.isBlank()) changed.remove(option);
        else changed.put(option, value.strip());
        return new ReadOptions(changed, mapping);
    }

    public ReadOptions mapped(String column, String header) {
        Map<String, String> changed = new HashMap<>(mapping);
        changed.put(column, header);
        return new ReadOptions(values, changed);
    }

    /** One setting per line. */
    public String toText() {
        return Stream.concat(
                        values.entrySet().stream().map(entry -> entry.getKey().name() + "=" + entry.getValue()),
                        mapping.entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue()))
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    public static ReadOptions fromText(String text) {
        ReadOptions options = NONE;
        for (String line : text.lines().toList()) {
            String[] setting = line.split("=", 2);
            options = Character.isUpperCase(line.charAt(0))
                    ? options.with(Option.valueOf(setting[0]), setting[1])
                    : options.mapped(setting[0], setting[1]);
        }
        return options;
    }
}
