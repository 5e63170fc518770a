package org.plumbline.data.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/**
 * What a user says about a file where the file itself does not say enough.
 *
 * @param mapping the header to read each field from; an empty header reads it from none
 */
public record ReadOptions(
        @Deprecated Map<Option, String> values, @Deprecated Map<String, String> mapping) {
    /** Says nothing, so that a file is read as it presents itself, or as the last file like it was. */
    public static final ReadOptions NONE = new ReadOptions(Map.of(), Map.of());

    /** Each is a flag of the import command and a control of the import dialog. */
    public enum Option {
        /** What the file holds, such as prices or rates. */
        KIND,

        /** The name of the series in a file that has only one. */
        ID,

        /** The header of the column that holds the values. */
        COLUMN,

        /** The name of the sheet to read. */
        SHEET,

        /** The order of dates such as 03/08/2026: day-first or month-first. */
        DATES,

        /** The decimal mark of numbers such as 1.205: point or comma. */
        DECIMAL,

        /** The base currency of a table with a column for each currency. */
        BASE,

        /** The encoding of a text file that is neither Unicode nor Windows-1252. */
        ENCODING,

        /** Columns that the file lacks, each as NAME=VALUE, with tabs between them. */
        FILL,

        /** The rows to keep, each as HEADER=VALUE, with tabs between them. */
        WHERE,

        /** The time zone of stamps whose exchange is unknown. */
        ZONE,

        /** Whether closes are split-adjusted or as-traded. */
        CLOSES,

        /** Set to anything, it sets aside what was said of such a file before. */
        FORGET
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public ReadOptions {
        values = Map.copyOf(values);
        mapping = Map.copyOf(mapping);
    }

    /**
     * Empty when it is not set.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public String get(Option option) {
        return values.getOrDefault(option, "");
    }

    /** A copy with one option set, to what the import command's flag of that name takes. Null or blank unsets it. */
    public ReadOptions with(Option option, @Nullable String value) {
        Map<Option, String> changed = new HashMap<>(values);
        if (value == null || value.isBlank()) changed.remove(option);
        else changed.put(option, value.strip());
        return new ReadOptions(changed, mapping);
    }

    /**
     * With several NAME=VALUE settings for one option.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public ReadOptions withPairs(Option option, List<String> pairs) {
        return with(option, String.join("\t", pairs));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public List<Map.Entry<String, String>> pairs(Option option) {
        return Arrays.stream(get(option).split("\t"))
                .filter(pair -> !pair.isBlank())
                .map(pair -> {
                    int equals = pair.indexOf('=');
                    if (equals < 1)
                        throw Problem.of(Fault.INVALID, "{flag} has no = in it.", Flags.of(option, pair))
                                .advise(
                                        "Write it like {example}.",
                                        option == Option.FILL ? "currency=USD" : "SERIES=EQ")
                                .refusal();
                    return Map.entry(
                            pair.substring(0, equals).strip(),
                            pair.substring(equals + 1).strip());
                })
                .toList();
    }

    /**
     * As they would be typed.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public String toFlags() {
        return Phrase.joined(" ", Flags.all(this)).toString();
    }
    /** A copy that reads a column of the clean form, such as close, from the column with that header. */
    public ReadOptions mapped(String column, String header) {
        Map<String, String> changed = new HashMap<>(mapping);
        changed.put(column, header);
        return new ReadOptions(values, changed);
    }

    /**
     * One setting per line.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public String toText() {
        return Stream.concat(
                        values.entrySet().stream().map(entry -> entry.getKey().name() + "=" + entry.getValue()),
                        mapping.entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue()))
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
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
