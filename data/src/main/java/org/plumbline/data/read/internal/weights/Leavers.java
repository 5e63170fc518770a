package org.plumbline.data.read.internal.weights;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.data.read.internal.cells.Line;

/** The instruments that a file lists as leaving: on a sheet of their own, or under a heading such as "Deletions". */
final class Leavers {
    private final Predicate<String> isInstrument;
    /** The heading or the sheet's name that each is listed under, by how the file names it. */
    private final Map<String, String> listed = new HashMap<>();

    Leavers(Parcel parcel, Predicate<String> isInstrument) {
        this.isInstrument = isInstrument;
        parcel.sheets().stream().filter(sheet -> !sheet.grid().isHidden()).forEach(this::search);
    }

    Optional<String> headingOver(String name) {
        return Optional.ofNullable(listed.get(name));
    }

    private void search(Sheet sheet) {
        List<Line> lines =
                sheet.lines().stream().filter(line -> !line.isBlank()).toList();
        if (Vocabulary.LEAVERS.is(sheet.name())) lines.forEach(line -> add(line, 0, line.width(), sheet.name()));
        for (int at = 0; at < lines.size(); at++) {
            Line heading = lines.get(at);
            for (int column = 0; column < heading.width(); column++) {
                if (Vocabulary.LEAVERS.is(heading.cell(column))
                        && heading.filled().stream().noneMatch(isInstrument))
                    addBelow(heading, column, lines.subList(at + 1, lines.size()));
            }
        }
    }

    /** The list is as wide as its heading, and ends at a gap or at the next heading. */
    private void addBelow(Line heading, int column, List<Line> below) {
        int to = IntStream.range(column + 1, heading.width())
                .filter(next -> !heading.cell(next).isEmpty())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        int last = 0;
        for (Line line : below) {
            boolean namesOne = line.filled().stream().anyMatch(isInstrument);
            if ((last > 0 && line.number > last + 1)
                    || (!namesOne && (last > 0 || line.filled().size() == 1))) return;
            if (namesOne) last = line.number;
            add(line, column, to, heading.cell(column));
        }
    }

    private void add(Line line, int from, int to, String heading) {
        IntStream.range(from, Math.min(to, line.width()))
                .mapToObj(line::cell)
                .filter(isInstrument)
                .forEach(name -> listed.putIfAbsent(name, heading));
    }
}
