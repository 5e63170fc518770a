package org.plumbline.data.read;

import org.plumbline.model.Words;

final class Flagged {
    private Flagged() {}

    /** Takes flags as the command line does, with a comma between them. */
    static ReadOptions options(String flags) {
        ReadOptions options = ReadOptions.NONE;
        for (String flag : flags.isEmpty() ? new String[0] : flags.split(", ", -1)) {
            String[] parts = flag.split(" ", 2);
            options = parts[0].equals("map")
                    ? options.mapped(parts[1].split("=", -1)[0], parts[1].split("=", -1)[1])
                    : options.with(
                            Words.constant(ReadOptions.Option.class, parts[0]).orElseThrow(), parts[1]);
        }
        return options;
    }
}
