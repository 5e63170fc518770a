package org.plumbline.data.read.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Document;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.layout.Known;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Layouts;
import org.plumbline.data.read.internal.layout.Shape;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.data.read.internal.values.Remarks;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/**
 * Chooses the sheets of a document that are to be read, and names the others.
 *
 * @param sharedId whether --id was given for several files, and so is only for those that name no series
 */
record Sheets(Document document, ReadOptions options, boolean sharedId, Known known, Remarks remarks) {
    /** Hears why no sheet can be read, with the sheet to show in the preview. */
    @FunctionalInterface
    interface Unread {
        void because(Grid grid, List<Problem> problems);
    }

    /** The sheets to read. If there is none, {@code unread} is told why. */
    List<Layout> wanted(Unread unread) {
        List<Layout> found = new ArrayList<>();
        Map<Grid, List<Problem>> refused = new LinkedHashMap<>();
        for (Grid grid : document.chosen(options)) {
            try {
                found.add(layout(grid));
            } catch (Refusal refusal) {
                refused.put(grid, Problem.behind(refusal));
            }
        }
        if (found.isEmpty()) {
            Map.Entry<Grid, List<Problem>> meant = likeliest(refused);
            unread.because(meant.getKey(), meant.getValue());
            return List.of();
        }
        List<Layout> wanted = found.stream().anyMatch(Layout::named)
                ? found.stream().filter(Layout::named).toList()
                : found;
        List<String> names =
                wanted.stream().map(layout -> layout.table().grid().name()).toList();
        if (wanted.size() > 1 && wanted.get(0).table().grid().isList()) {
            unread.because(
                    wanted.get(0).table().grid(),
                    List.of(Problem.of(
                                    Fault.AMBIGUOUS,
                                    "{file} has several lists that could be the table: {lists}.",
                                    document.file().place(),
                                    String.join(", ", names))
                            .advise("Choose one with {flag}.", Flags.of(Option.SHEET, names.get(0)))));
            return List.of();
        }
        if (wanted.size() > 1 && wanted.stream().anyMatch(layout -> layout.shape() != Shape.LONG)) {
            unread.because(
                    wanted.get(0).table().grid(),
                    List.of(Problem.of(
                                    Fault.AMBIGUOUS,
                                    "{file} has such data on several sheets: {sheets}.",
                                    document.file().place(),
                                    String.join(", ", names))
                            .advise("Choose one with {flag}.", Flags.of(Option.SHEET))));
            return List.of();
        }
        if (options.get(Option.SHEET).isEmpty()) noteOthersThan(names);
        return wanted;
    }

    /** A sheet that lacks only the name of its series is most likely the one that is meant, and else the longest. */
    private static Map.Entry<Grid, List<Problem>> likeliest(Map<Grid, List<Problem>> refused) {
        return Collections.max(
                refused.entrySet(),
                Comparator.comparing((Map.Entry<Grid, List<Problem>> sheet) ->
                                sheet.getValue().stream().anyMatch(Sheets::needsOnlyAnId))
                        .thenComparingInt(sheet -> sheet.getKey().head().size()));
    }

    private static boolean needsOnlyAnId(Problem problem) {
        return problem.is(ReadFault.UNNAMED_SERIES) || problem.is(ReadFault.OTHER_SERIES);
    }

    private void noteOthersThan(List<String> read) {
        List<String> others = document.grids().stream()
                .filter(grid -> !read.contains(grid.name()) && !grid.head().isEmpty())
                .map(grid -> grid.name() + (grid.isHidden() ? " (hidden)" : ""))
                .toList();
        if (!others.isEmpty())
            remarks.note(
                    Problem.of(ReadFault.UNREAD_SHEETS, "passed over the sheets {sheets}.", String.join(", ", others))
                            .at(document.file().place())
                            .advise("{flag} reads one of them.", Flags.of(Option.SHEET)));
    }

    private Layout layout(Grid grid) {
        Optional<Layout> own = sharedId && !options.get(Option.ID).isEmpty() ? withoutId(grid) : Optional.empty();
        own.filter(layout -> layout.kind() != Kind.INSTRUMENTS)
                .ifPresent(layout -> remarks.note(Problem.of(
                        Fault.PASSED_OVER,
                        "{file} names its own series, so {flag} does not apply to it.",
                        Place.inFile(document.where(grid)),
                        Flags.of(Option.ID))));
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
