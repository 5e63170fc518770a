package org.plumbline.data.read.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.InputFile;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.values.Remarks;
import org.plumbline.data.read.internal.values.TableReader;
import org.plumbline.data.store.InstrumentRecords;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Problem;

/** Reads an import's files into one batch, and says how it understood each table. It stores nothing. */
public final class Intake {
    /** Files that may list instruments are opened first, and stay open up to this size in all. */
    private static final long BYTES_KEPT_OPEN = 24_000_000;

    public final Batch batch = new Batch();
    public final List<Preview> previews = new ArrayList<>();
    public final Remarks remarks = new Remarks();

    /** The options to remember, as text, by their setting's name. */
    public final Map<String, String> said = new LinkedHashMap<>();

    public final Map<Path, ReadOptions> recalled = new HashMap<>();

    private final Map<String, String> memory;
    private final Progress progress;
    private final AtomicLong held = new AtomicLong();
    private Known known;

    /** A file of the import. Its id is {@code shared} if other files were given the same one. */
    private record Item(Path path, InputFile file, ReadOptions given, boolean shared) {}

    private record Opened(
            Item item,
            List<Document> documents,
            ReadOptions options,
            boolean isRecalled,
            String key,
            Supplier<String> hash) {}

    /** Takes what is remembered, by {@link FileMemory#key}. */
    public Intake(Known known, Map<String, String> memory, Progress progress) {
        this.known = known;
        this.memory = memory;
        this.progress = progress;
    }

    /** Files, or the tables in folders. Instruments are read first: the other files' names, stamps and currencies may need them. */
    public void read(Map<Path, ReadOptions> paths) {
        List<Item> found = new ArrayList<>();
        paths.forEach((path, options) -> attempt(
                path,
                path.toString(),
                () -> noting(notes -> InputFile.under(path, notes))
                        .forEach(file -> found.add(new Item(path, file, options, false)))));
        Map<String, Long> ids = found.stream()
                .collect(Collectors.groupingBy(item -> item.given().get(Option.ID), Collectors.counting()));
        List<Item> items = found.stream()
                .map(item -> new Item(
                        item.path(),
                        item.file(),
                        item.given(),
                        ids.getOrDefault(item.given().get(Option.ID), 0L) > 1))
                .toList();
        IdentityHashMap<Item, Optional<Opened>> early = new IdentityHashMap<>();
        long bytes = 0;
        for (Item item : items) {
            if (items.size() == 1 || item.file().size() > BYTES_KEPT_OPEN / 4) continue;
            try {
                Opened opened = open(item);
                boolean listsInstruments = listsInstruments(opened);
                if (listsInstruments) read(opened);
                bytes += item.file().size();
                if (listsInstruments || bytes < BYTES_KEPT_OPEN)
                    early.put(item, listsInstruments ? Optional.empty() : Optional.of(opened));
            } catch (Refusal saidInItsTurn) {
                early.remove(item);
            }
        }
        for (Item item : items) {
            Optional<Opened> opened = early.remove(item);
            attempt(
                    item.path(),
                    item.file().name(),
                    () -> (opened != null ? opened : Optional.of(open(item))).ifPresent(this::read));
        }
    }

    /** A file that exists only in memory. Nothing is remembered of it. */
    public void read(String name, byte[] content, ReadOptions options) {
        Item item = new Item(Path.of(""), InputFile.of(name, content), options, false);
        attempt(
                item.path(),
                name,
                () -> read(new Opened(
                        item,
                        noting(notes -> Document.open(item.file(), options, notes)),
                        options,
                        false,
                        "",
                        item.file().sha256())));
    }

    public List<String> problems() {
        return previews.stream().flatMap(preview -> preview.problems().stream()).toList();
    }

    /** Why the files cannot be imported. The place of a bad cell has its row and its column. */
    public List<Problem> reasons() {
        return problems().stream().map(Problem::ofProse).toList();
    }

    private Opened open(Item item) {
        Supplier<String> hash = item.file().sha256();
        ReadOptions given = item.given();
        List<String> notes = new ArrayList<>();
        List<Document> documents = Document.open(item.file(), given, notes);
        boolean silent = FileMemory.lasting(given).equals(ReadOptions.NONE);
        String key = silent && memory.isEmpty()
                ? ""
                : FileMemory.key(
                        item.file().name(),
                        given.get(Option.ENCODING).isEmpty()
                                ? documents
                                : Document.open(item.file(), ReadOptions.NONE, new ArrayList<>()));
        boolean recalls = silent
                && given.get(Option.FORGET).isEmpty()
                && !memory.getOrDefault(key, "").isEmpty();
        ReadOptions options =
                recalls ? FileMemory.joined(ReadOptions.fromText(memory.getOrDefault(key, "")), given) : given;
        if (recalls && !options.get(Option.ENCODING).isEmpty())
            documents = noting(more -> Document.open(item.file(), options, more));
        else notes.forEach(remarks::note);
        return new Opened(item, documents, options, recalls, key, hash);
    }

    private boolean listsInstruments(Opened opened) {
        return opened.documents().stream()
                .anyMatch(document -> document.chosen(opened.options()).stream()
                        .anyMatch(grid -> Layouts.listsInstruments(grid, opened.options())));
    }

    private void read(Opened opened) {
        Item item = opened.item();
        int first = previews.size();
        boolean idUsed = false;
        for (Document document : opened.documents()) {
            Sheets sheets =
                    new Sheets(document, opened.options(), item.shared() && !opened.isRecalled(), known, remarks);
            for (Layout layout : sheets.wanted(unread -> previews.add(unread.apply(item.path())))) {
                idUsed |= layout.table()
                        .options()
                        .get(Option.ID)
                        .equals(opened.options().get(Option.ID));
                read(item.path(), document, layout, opened.hash());
            }
        }
        if (opened.isRecalled()) {
            String text = item.file().name() + " was read as the last file like it was, with "
                    + opened.options().toFlags() + ". To read it afresh, give --forget or other flags.";
            recalled.put(item.path(), opened.options());
            remarks.note(text);
            if (previews.subList(first, previews.size()).stream()
                    .anyMatch(preview -> !preview.problems().isEmpty()))
                refuse(item.path(), item.file().name(), List.of(text));
        } else if (!opened.key().isEmpty()) {
            String options = FileMemory.lasting(
                            idUsed ? opened.options() : opened.options().with(Option.ID, ""))
                    .toText();
            if (!options.equals(memory.getOrDefault(opened.key(), ""))) said.put(opened.key(), options);
        }
    }

    /** The hash is that of the file as it was received, which for a table in a zip is the zip. */
    private void read(Path path, Document document, Layout layout, Supplier<String> hash) {
        try {
            TableReader reader = new TableReader(
                    layout, known, remarks, batch.addFile(layout.table().where(), hash.get()));
            Batch read = reader.read(held, progress);
            if (layout.kind() == Kind.INSTRUMENTS)
                known = new Known(InstrumentRecords.added(known.instruments(), read.series()), known.holds());
            batch.addAll(List.of(read));
            previews.add(reader.preview(path, document.sheetNames()));
        } catch (Refusal refusal) {
            previews.add(TableReader.unread(path, document, layout.table().grid(), refusal.problems()));
        }
    }

    private <T> T noting(Function<List<String>, T> work) {
        List<String> notes = new ArrayList<>();
        T result = work.apply(notes);
        notes.forEach(remarks::note);
        return result;
    }

    private void attempt(Path path, String where, Runnable reading) {
        try {
            reading.run();
        } catch (Refusal refusal) {
            refuse(path, where, refusal.problems());
        }
    }

    private void refuse(Path path, String where, List<String> problems) {
        previews.add(
                new Preview(path, where, List.of(), "", null, "", List.of(), Map.of(), "", "", 0, List.of(), problems));
    }
}
