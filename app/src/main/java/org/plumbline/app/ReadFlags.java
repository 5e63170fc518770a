package org.plumbline.app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import picocli.CommandLine;

/** The flags that settle what a file leaves open. */
final class ReadFlags {
    @CommandLine.Option(names = "--column", paramLabel = "NAME", description = "The column that holds the values.")
    @Nullable
    String column;

    @CommandLine.Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read.")
    @Nullable
    String sheet;

    @CommandLine.Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first or month-first, for dates such as 03/08/2026.")
    @Nullable
    String dates;

    @CommandLine.Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for numbers such as 1.205.")
    @Nullable
    String decimal;

    @CommandLine.Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text file that is neither Unicode nor Windows-1252.")
    @Nullable
    String encoding;

    @CommandLine.Option(
            names = "--map",
            paramLabel = "COLUMN=HEADER",
            description = "Read a clean column from the column with that header. Repeatable.")
    Map<String, String> mapping = new LinkedHashMap<>();

    @CommandLine.Option(
            names = "--fill",
            paramLabel = "COLUMN=VALUE",
            description = "Supply a column that the file lacks. Repeatable.")
    List<String> fills = new ArrayList<>();

    @CommandLine.Option(
            names = "--where",
            paramLabel = "HEADER=VALUE",
            description = "Keep only such rows. Repeatable.")
    List<String> filters = new ArrayList<>();

    @CommandLine.Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone of the trading day, such as Europe/Berlin, for time stamps.")
    @Nullable
    String zone;

    ReadOptions options() {
        return new ReadOptions(Map.of(), mapping)
                .withPairs(Option.FILL, fills)
                .withPairs(Option.WHERE, filters)
                .with(Option.ZONE, zone)
                .with(Option.COLUMN, column)
                .with(Option.SHEET, sheet)
                .with(Option.DATES, dates)
                .with(Option.DECIMAL, decimal)
                .with(Option.ENCODING, encoding);
    }
}
