package org.plumbline.app;

import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that settle what a file of market data leaves open. */
final class MarketFlags {
    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "What the files hold, such as prices or rates, if their headers do not say.")
    @Nullable
    String kind;

    @Option(names = "--id", paramLabel = "ID", description = "The name of the series in a one-series file.")
    @Nullable
    String id;

    @Option(
            names = "--base",
            paramLabel = "CURRENCY",
            description = "The base currency of a table with a column per currency.")
    @Nullable
    String base;

    @Option(
            names = "--closes",
            paramLabel = "FORM",
            description = "split-adjusted, to undo that for the file's own splits; or as-traded.")
    @Nullable
    String closes;

    @Mixin
    ReadFlags flags = new ReadFlags();

    ReadOptions options() {
        return flags.options()
                .with(
                        ReadOptions.Option.KIND,
                        kind == null ? null : Kind.parse(kind).toString())
                .with(ReadOptions.Option.ID, id)
                .with(ReadOptions.Option.BASE, base)
                .with(ReadOptions.Option.CLOSES, closes);
    }
}
