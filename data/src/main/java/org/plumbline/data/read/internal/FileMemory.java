package org.plumbline.data.read.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.store.Sha256;

/** Remembers the options that a user gave for a file, under a key made of its name's pattern and its headers. */
public final class FileMemory {
    /** What the names of these settings begin with. */
    public static final String PREFIX = "file ";

    /** The same for those that version 1.0 kept by a file's columns alone. */
    public static final String LAYOUT = "layout ";

    private static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";

    /** Only dates, times and "(2)" vary. Any other number may be a tenor or a ticker, so fund1 is not fund2. */
    private static final Pattern VARIES = Pattern.compile(
            "(?<!\\d)(?:(?:19|20)\\d\\d[-_.]?[01]\\d(?:[-_.]?[0-3]\\d(?:[-_t ]?\\d\\d[-_.]?\\d\\d(?:[-_.]?\\d\\d)?)?)?"
                    + "|[0-3]\\d[-_.]?[0-3]\\d[-_.]?(?:19|20)\\d\\d|(?:\\d{1,2}[-_ ]?)?" + MONTH
                    + "[-_ ]?(?:19|20)\\d\\d)(?!\\d)|(?<=[a-z]{3}[-_ ]|\\d[a-z][-_ ]|#[-_])20[0-4]\\d(?![\\da-z]|\\.[a-z]{1,2}\\.)");

    private FileMemory() {}

    public static String pattern(String fileName) {
        String name = fileName.substring(fileName.lastIndexOf('/') + 1)
                .toLowerCase(Locale.ROOT)
                .replaceAll(" ?\\(\\d+\\)", "");
        return VARIES.matcher(name).replaceAll("#");
    }

    /** Title rows count too, less their dates and figures: two funds' downloads may differ in nothing else. */
    static String key(String fileName, List<Document> documents) {
        String headers = documents.stream()
                .flatMap(document -> document.chosen(ReadOptions.NONE).stream().limit(1))
                .map(Grid::head)
                .filter(head -> !head.isEmpty())
                .flatMap(head -> head.subList(0, head.indexOf(Layouts.likelyHeader(head)) + 1).stream())
                .flatMap(line -> line.filled().stream())
                .filter(cell -> !NumberText.isNumber(cell) && !DateText.isDate(cell) && !Cells.isNoValue(cell))
                .map(cell -> Cells.folded(cell)
                        .replaceAll("\\b(\\d+|" + MONTH + ")\\b", "")
                        .replaceAll("[^\\p{L}\\p{N}]", ""))
                .collect(Collectors.joining(" "));
        return PREFIX + Sha256.of(pattern(fileName) + "\n" + headers);
    }

    /** The options worth remembering. A date that was supplied or filtered by holds for this file alone. */
    static ReadOptions lasting(ReadOptions options) {
        ReadOptions kept = options.with(ReadOptions.Option.FORGET, "");
        for (ReadOptions.Option option : List.of(ReadOptions.Option.FILL, ReadOptions.Option.WHERE)) {
            kept = kept.withPairs(
                    option,
                    options.pairs(option).stream()
                            .filter(pair -> !DateText.isDate(pair.getValue()))
                            .map(pair -> pair.getKey() + "=" + pair.getValue())
                            .toList());
        }
        return kept;
    }

    /** What was remembered, with the dates that are given for this file. */
    static ReadOptions joined(ReadOptions remembered, ReadOptions given) {
        ReadOptions all = remembered;
        for (ReadOptions.Option option : given.values().keySet())
            all = all.with(option, (remembered.get(option) + "\t" + given.get(option)));
        return all;
    }
}
