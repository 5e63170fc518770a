package org.plumbline.data.read.internal;

import java.nio.file.Files;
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
import org.plumbline.data.read.internal.layout.Shape;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadDetails;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.values.DateOrder;
import org.plumbline.data.read.internal.values.Remarks;
import org.plumbline.data.read.internal.values.TableReader;
import org.plumbline.data.store.InstrumentRecords;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;

/** Reads an import's files into one batch, and says how it understood each table. It stores nothing. */
public final class Intake {
    /** Files that may list instruments are opened first, and stay open up to this size in all. */
    private static final long BYTES_KEPT_OPEN = 24_000_000;

    public final Batch batch = new Batch();
    public final List<Preview> previews = new ArrayList<>();
    public final ReadDetails details = new ReadDetails();
    public final Remarks remarks = new Remarks(details);

    /** The options to remember, as text, by their setting's name. */
    public final Map<String, String> said = new LinkedHashMap<>();

    /** The remembered options that files were read with. */
    public final Map<Path, ReadOptions> recalled = new HashMap<>();

    private final Map<String, String> memory;
    private final DateMemory dates;
    private final Progress progress;
    private final List<Problem> problems = new ArrayList<>();

    /** How many values have been read, which the memory limits. */
    private final AtomicLong held = new AtomicLong();

    private Known known;

    /** A file of the import. Its id is {@code shared} if other files were given the same one. */
    private record Item(Path path, InputFile file, ReadOptions given, boolean shared) {
        boolean inFolder() {
            return !path.toString().isEmpty() && Files.isDirectory(path);
        }
    }

    /** An item with its cells, the options to read it with, and the key that they are remembered under. */
    private record Opened(
            Item item,
            List<Document> documents,
            ReadOptions options,
            boolean isRecalled,
            String key,
            Supplier<String> hash) {}

    /** {@code memory} holds the options given for earlier files, by {@link FileMemory#key}. */
    public Intake(Known known, Map<String, String> memory, Progress progress) {
        this.known = known;
        this.memory = memory;
        this.dates = new DateMemory(memory, said);
        this.progress = progress;
    }

    /** Reads files, and the tables in folders. Instruments come first: the other files' names, stamps and currencies may need them. */
    public void read(Map<Path, ReadOptions> paths) {
        List<Item> items = list(paths);
        items.forEach(item -> dates.add(item.file()));
        IdentityHashMap<Item, Optional<Opened>> early = readInstruments(items);
        for (Item item : items) {
            Optional<Opened> opened = early.remove(item);
            attempt(
                    item.path(),
                    item.file().name(),
                    () -> (opened != null ? opened : openOrPassOver(item)).ifPresent(this::read));
        }
    }

    private List<Item> list(Map<Path, ReadOptions> paths) {
        List<Item> found = new ArrayList<>();
        paths.forEach((path, options) -> attempt(
                path,
                path.toString(),
                () -> noting(notes -> InputFile.under(path, notes))
                        .forEach(file -> found.add(new Item(path, file, options, false)))));
        Map<String, Long> ids = found.stream()
                .collect(Collectors.groupingBy(item -> item.given().get(Option.ID), Collectors.counting()));
        return found.stream()
                .map(item -> new Item(
                        item.path(),
                        item.file(),
                        item.given(),
                        ids.getOrDefault(item.given().get(Option.ID), 0L) > 1))
                .toList();
    }

    /** Opens the smaller files, and reads those that list instruments. These map to nothing, and others to what is kept open. */
    private IdentityHashMap<Item, Optional<Opened>> readInstruments(List<Item> items) {
        IdentityHashMap<Item, Optional<Opened>> early = new IdentityHashMap<>();
        long bytes = 0;
        for (Item item : items) {
            if (items.size() == 1 || item.file().size() > BYTES_KEPT_OPEN / 4) continue;
            try {
                remarks.about(item.path());
                Opened opened = open(item);
                boolean listsInstruments = listsInstruments(opened);
                if (listsInstruments) read(opened);
                bytes += item.file().size();
                if (listsInstruments || bytes < BYTES_KEPT_OPEN)
                    early.put(item, listsInstruments ? Optional.empty() : Optional.of(opened));
            } catch (Refusal refusal) {
                // It is opened again in its turn, and refused then.
                early.remove(item);
            }
        }
        return early;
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

    /** Why the files cannot be imported. The place of a bad cell has its row and its column. */
    public List<Problem> reasons() {
        return List.copyOf(problems);
    }

    private Optional<Opened> openOrPassOver(Item item) {
        try {
            return Optional.of(open(item));
        } catch (Refusal refusal) {
            if (item.inFolder() && passesOver(item.file(), Problem.behind(refusal))) return Optional.empty();
            throw refusal;
        }
    }

    private boolean passesOver(InputFile file, List<Problem> reasons) {
        Optional<Problem> warning = file.passedOver(reasons);
        warning.ifPresent(remarks::warn);
        return warning.isPresent();
    }

    private Opened open(Item item) {
        Supplier<String> hash = item.file().sha256();
        ReadOptions given = item.given();
        List<Problem> notes = new ArrayList<>();
        List<Document> documents = Document.open(item.file(), given, notes);
        boolean givenNothing = FileMemory.lasting(given).equals(ReadOptions.NONE);
        String key = givenNothing && memory.isEmpty()
                ? ""
                : FileMemory.key(
                        item.file().name(),
                        given.get(Option.ENCODING).isEmpty()
                                ? documents
                                : Document.open(item.file(), ReadOptions.NONE, new ArrayList<>()));
        boolean recalls = givenNothing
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
        int problemsBefore = problems.size();
        boolean idUsed = false;
        for (Document document : opened.documents()) {
            Sheets sheets =
                    new Sheets(document, opened.options(), item.shared() && !opened.isRecalled(), known, remarks);
            for (Layout layout : sheets.wanted((grid, reasons) -> {
                boolean amongOthers = item.inFolder() || opened.documents().size() > 1;
                if (!amongOthers || !passesOver(document.file(), reasons))
                    add(TableReader.unread(item.path(), document, grid, reasons), reasons);
            })) {
                idUsed |= layout.table()
                        .options()
                        .get(Option.ID)
                        .equals(opened.options().get(Option.ID));
                read(opened, document, layout);
            }
        }
        if (opened.isRecalled()) reportRecalled(opened, problems.size() > problemsBefore);
        else if (!opened.key().isEmpty())
            remember(opened.key(), idUsed ? opened.options() : opened.options().with(Option.ID, ""));
    }

    /** If the file has problems, the remembered options may be their cause, so this is said among them too. */
    private void reportRecalled(Opened opened, boolean hasProblems) {
        Item item = opened.item();
        Problem recall = Problem.of(
                        ReadFault.RECALLED,
                        "{file} was read as the last file like it was, with {options}.",
                        item.file().place(),
                        Phrase.joined(" ", Flags.all(opened.options())))
                .advise("To read it afresh, give {flag} or other flags.", Flags.of(Option.FORGET));
        recalled.put(item.path(), opened.options());
        remarks.note(recall);
        if (hasProblems) refuse(item.path(), item.file().name(), List.of(recall));
    }

    private void remember(String key, ReadOptions options) {
        String text = FileMemory.lasting(options).toText();
        if (!text.equals(memory.getOrDefault(key, ""))) said.put(key, text);
    }

    /** The hash is that of the file as it was received, which for a table in a zip is the zip. */
    private void read(Opened opened, Document document, Layout layout) {
        Path path = opened.item().path();
        InputFile file = opened.item().file();
        boolean isOnDisk = !path.toString().isEmpty();
        DateOrder order = isOnDisk && opened.options().get(Option.FORGET).isEmpty()
                ? dates.orderFor(file, layout.table())
                : DateOrder.UNKNOWN;
        try {
            TableReader reader = new TableReader(
                    layout,
                    known,
                    remarks,
                    batch.addFile(layout.table().where(), opened.hash().get()),
                    order);
            Batch read = reader.read(held, progress);
            if (isOnDisk) dates.remember(file, layout.table(), reader.settledDateOrder());
            if (layout.kind() == Kind.INSTRUMENTS)
                known = new Known(InstrumentRecords.added(known.instruments(), read.series()), known.holds());
            batch.addAll(List.of(read));
            Preview preview = reader.preview(path, document.sheetNames());
            add(preview, reader.problems());
            details.add(
                    preview, layout.shape() == Shape.WIDE || layout.shape() == Shape.TRANSPOSED, reader.cellProblems());
        } catch (Refusal refusal) {
            List<Problem> reasons = Problem.behind(refusal);
            add(TableReader.unread(path, document, layout.table().grid(), reasons), reasons);
        }
    }

    private <T> T noting(Function<List<Problem>, T> work) {
        List<Problem> notes = new ArrayList<>();
        T result = work.apply(notes);
        notes.forEach(remarks::note);
        return result;
    }

    private void attempt(Path path, String where, Runnable reading) {
        remarks.about(path);
        try {
            reading.run();
        } catch (Refusal refusal) {
            refuse(path, where, Problem.behind(refusal));
        }
        remarks.about(null);
    }

    private void refuse(Path path, String where, List<Problem> reasons) {
        add(
                new Preview(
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
                        Problem.texts(reasons)),
                reasons);
    }

    private void add(Preview preview, List<Problem> reasons) {
        previews.add(preview);
        problems.addAll(reasons);
        reasons.forEach(problem -> details.add(problem, preview.path()));
    }
}
