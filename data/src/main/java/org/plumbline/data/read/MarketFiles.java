package org.plumbline.data.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.data.Disk;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.InputFile;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.cells.TextFile;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.values.TablePass;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.market.Instruments;

/** Reads market data as it comes, and says how it understood each table. It stores nothing. */
public final class MarketFiles {
    private static final int PREVIEW_ROWS = 40;

    private final Batch batch = new Batch();
    private final List<Preview> previews = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Instruments known;
    private final Progress progress;

    /** The known instruments help to tell what a table with a column per series holds. */
    public MarketFiles(Instruments known, Progress progress) {
        this.known = known;
        this.progress = progress;
    }

    /** A text file in whatever encoding it has. */
    public static String text(String name, byte[] content) {
        try (Reader in = TextFile.inspect(InputFile.of(name, content), "", new ArrayList<>())
                .open()) {
            StringWriter text = new StringWriter();
            in.transferTo(text);
            return text.toString();
        } catch (IOException failure) {
            throw Disk.cannotRead(name, failure);
        }
    }

    /** The path itself, or the tables in it if it is a folder that has any. */
    public static List<Path> tablesIn(Path path) {
        if (!Files.isDirectory(path)) return List.of(path);
        return InputFile.under(path, new ArrayList<>()).stream()
                .map(file -> path.resolve(file.name()))
                .toList();
    }

    public Batch batch() {
        return batch;
    }

    public List<Preview> previews() {
        return List.copyOf(previews);
    }

    /** What was assumed or passed over. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> problems() {
        return previews.stream().flatMap(preview -> preview.problems().stream()).toList();
    }

    /** Reads a file, or the tables in a folder. What is wrong with them goes into their previews. */
    public void read(Path path, ReadOptions options) {
        attempt(path, path.toString(), () -> InputFile.under(path, notes).forEach(file -> read(path, file, options)));
    }

    /** Reads a file that exists only in memory. */
    public void read(String name, byte[] content, ReadOptions options) {
        read(Path.of(""), InputFile.of(name, content), options);
    }

    private void read(Path path, InputFile file, ReadOptions options) {
        Supplier<String> hash = file.sha256();
        attempt(
                path,
                file.name(),
                () -> Document.open(file, options, notes).forEach(document -> read(path, document, options, hash)));
    }

    private void attempt(Path path, String where, Runnable reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            previews.add(new Preview(
                    path,
                    where,
                    List.of(),
                    "",
                    null,
                    "",
                    List.of(),
                    Map.of(),
                    "",
                    "",
                    0,
                    List.of(),
                    refusal.problems()));
        }
    }

    /** The hash is that of the file as it was received, which for a table in a zip is the zip. */
    private void read(Path path, Document document, ReadOptions options, Supplier<String> hash) {
        List<Layout> found = new ArrayList<>();
        Map<Grid, Refusal> refused = new LinkedHashMap<>();
        for (Grid grid : document.chosen(options)) {
            try {
                found.add(Layouts.find(grid, document.where(grid), options, known));
            } catch (Refusal refusal) {
                refused.put(grid, refusal);
            }
        }
        if (found.isEmpty()) {
            Grid fullest = Collections.max(
                    refused.keySet(),
                    Comparator.comparingInt(grid -> grid.head().size()));
            previews.add(unread(
                    path,
                    document,
                    fullest,
                    options,
                    requireNonNull(refused.get(fullest)).problems()));
            return;
        }
        List<Layout> wanted = found.stream().anyMatch(Layout::named)
                ? found.stream().filter(Layout::named).toList()
                : found;
        if (wanted.size() > 1
                && wanted.stream().anyMatch(layout -> !layout.shape().equals("long"))) {
            String sheets =
                    wanted.stream().map(layout -> layout.table().grid().name()).collect(Collectors.joining(", "));
            previews.add(unread(
                    path,
                    document,
                    wanted.get(0).table().grid(),
                    options,
                    List.of(document.file().name() + " has such data on several sheets: " + sheets
                            + ". Choose one with --sheet.")));
            return;
        }
        List<String> others = new ArrayList<>(document.chosen(options).stream()
                .filter(grid -> !grid.head().isEmpty())
                .map(Grid::name)
                .toList());
        wanted.forEach(layout -> others.remove(layout.table().grid().name()));
        if (!others.isEmpty())
            notes.add(document.file().name() + ": passed over the sheets " + String.join(", ", others)
                    + ". --sheet reads one of them.");

        for (Layout layout : wanted) {
            try {
                previews.add(read(
                        path, document, layout, batch.addFile(layout.table().where(), hash.get())));
            } catch (Refusal refusal) {
                previews.add(unread(path, document, layout.table().grid(), options, refusal.problems()));
            }
        }
    }

    private Preview read(Path path, Document document, Layout layout, int file) {
        Table table = layout.table();
        List<Grid> parts = layout.shape().equals("long") && layout.kind() != Kind.FUNDAMENTALS
                ? table.grid().parts()
                : List.of(table.grid());
        List<TablePass> passes =
                parts.stream().map(part -> new TablePass(layout, file)).toList();
        Parallel.forEach(
                IntStream.range(0, parts.size()).boxed().toList(),
                at -> passes.get(at).read(parts.get(at), at == parts.size() - 1, progress));

        List<TablePass.Fault> faults =
                passes.stream().flatMap(pass -> pass.faults.stream()).toList();
        List<String> problems =
                new ArrayList<>(faults.stream().map(TablePass.Fault::message).toList());
        long more = passes.stream().mapToLong(pass -> pass.faultCount).sum() - faults.size();
        if (more > 0) problems.add(table.where() + " has " + Words.count(more, "more bad cell") + ".");
        batch.addAll(passes.stream().map(pass -> pass.batch).toList());
        Map<Integer, String> forms = new TreeMap<>();
        for (TablePass pass : passes) {

            pass.numberForms().forEach((column, form) -> {
                if (!forms.computeIfAbsent(column, key -> form).equals(form))
                    problems.add(table.where() + ", column " + table.title(column)
                            + " has decimal points and decimal commas. Write all its numbers in one form.");
            });
        }
        notes.addAll(layout.notes());
        List<String> skipped = passes.stream()
                .flatMap(pass -> pass.passedOver.stream())
                .sorted()
                .map(String::valueOf)
                .toList();
        if (!skipped.isEmpty())
            notes.add(table.where() + ": passed over " + (skipped.size() == 1 ? "row " : "rows ")
                    + Words.some(skipped, 6) + " as totals or remarks.");

        Map<String, String> mapping = new LinkedHashMap<>();
        if (layout.bindings().size() == 1)
            layout.bindings().get(0).columns().forEach((field, column) -> mapping.put(field, table.title(column)));
        return new Preview(
                path,
                table.where(),
                document.sheetNames(),
                table.grid().name(),
                layout.kind(),
                layout.shape(),
                table.titles(),
                mapping,
                passes.get(0).dateForm(),
                forms.values().stream().findFirst().orElse(""),
                passes.stream().mapToLong(pass -> pass.rows).sum(),
                rows(table, faults),
                problems);
    }

    private static Preview unread(Path path, Document document, Grid grid, ReadOptions options, List<String> problems) {
        List<Line> head = grid.head();
        Table table = new Table(
                grid,
                document.where(grid),
                head.isEmpty() ? new Line(0, new String[0]) : Layouts.likelyHeader(head),
                options);
        return new Preview(
                path,
                table.where(),
                document.sheetNames(),
                grid.name(),
                null,
                "",
                table.titles(),
                Map.of(),
                "",
                "",
                0,
                rows(table, List.of()),
                problems);
    }

    private static List<Preview.PreviewRow> rows(Table table, List<TablePass.Fault> faults) {
        Map<Integer, Line> lines = new TreeMap<>();
        table.scan(line -> lines.put(line.number, line) == null && lines.size() < PREVIEW_ROWS);
        faults.forEach(fault -> lines.put(fault.line().number, fault.line()));
        return lines.values().stream()
                .map(line -> new Preview.PreviewRow(
                        line.number,
                        line.texts(table.header().width()),
                        faults.stream()
                                .filter(fault -> fault.line().number == line.number)
                                .collect(Collectors.toMap(
                                        TablePass.Fault::column, TablePass.Fault::message, (one, other) -> one))))
                .toList();
    }
}
