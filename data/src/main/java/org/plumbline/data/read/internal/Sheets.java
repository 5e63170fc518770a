package org.plumbline.data.read.internal;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.Preview;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.values.Remarks;
import org.plumbline.data.read.internal.values.TableReader;
import org.plumbline.model.Refusal;

/**
 * Chooses the sheets of a document that are to be read, and names the others.
 *
 * @param sharedId whether --id was given for several files, and so is only for those that name no series
 */
record Sheets(Document document, ReadOptions options, boolean sharedId, Known known, Remarks remarks) {
    /** If there is none, {@code unread} is handed what makes the preview that says why. */
    List<Layout> wanted(Consumer<Function<Path, Preview>> unread) {
        List<Layout> found = new ArrayList<>();
        Map<Grid, Refusal> refused = new LinkedHashMap<>();
        for (Grid grid : document.chosen(options)) {
            try {
                found.add(layout(grid));
            } catch (Refusal refusal) {
                refused.put(grid, refusal);
            }
        }
        String name = document.file().name();
        if (found.isEmpty()) {
            // A sheet that lacks only its name is most likely the one that is meant.
            Grid fullest = Collections.max(
                    refused.keySet(),
                    Comparator.comparing((Grid grid) -> requireNonNull(refused.get(grid))
                                    .getMessage()
                                    .contains("--id"))
                            .thenComparingInt(grid -> grid.head().size()));
            unread.accept(path -> TableReader.unread(
                    path,
                    document,
                    fullest,
                    requireNonNull(refused.get(fullest)).problems()));
            return List.of();
        }
        List<Layout> wanted = found.stream().anyMatch(Layout::named)
                ? found.stream().filter(Layout::named).toList()
                : found;
        List<String> read =
                wanted.stream().map(layout -> layout.table().grid().name()).toList();
        if (wanted.size() > 1
                && wanted.stream().anyMatch(layout -> !layout.shape().equals("long"))) {
            unread.accept(path -> TableReader.unread(
                    path,
                    document,
                    wanted.get(0).table().grid(),
                    List.of(name + " has such data on several sheets: " + String.join(", ", read)
                            + ". Choose one with --sheet.")));
            return List.of();
        }
        List<String> others = document.grids().stream()
                .filter(grid -> options.get(Option.SHEET).isEmpty()
                        && !read.contains(grid.name())
                        && !grid.head().isEmpty())
                .map(grid -> grid.name() + (grid.isHidden() ? " (hidden)" : ""))
                .toList();
        if (!others.isEmpty())
            remarks.note(
                    name + ": passed over the sheets " + String.join(", ", others) + ". --sheet reads one of them.");
        return wanted;
    }

    private Layout layout(Grid grid) {
        Optional<Layout> own = sharedId && !options.get(Option.ID).isEmpty() ? withoutId(grid) : Optional.empty();
        own.filter(layout -> layout.kind() != Kind.INSTRUMENTS)
                .ifPresent(layout ->
                        remarks.note(document.where(grid) + " names its own series, so --id does not apply to it."));
        return own.orElseGet(() -> find(grid, options));
    }

    private Optional<Layout> withoutId(Grid grid) {
        try {
            return Optional.of(find(grid, options.with(Option.ID, ""))).filter(layout -> layout.namesItsSeries(known));
        } catch (Refusal namesNone) {
            return Optional.empty();
        }
    }

    private Layout find(Grid grid, ReadOptions with) {
        return Layouts.find(grid, document.where(grid), document.file().name(), with, known);
    }
}
