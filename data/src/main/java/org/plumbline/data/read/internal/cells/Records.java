package org.plumbline.data.read.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;

/** Gathers records of named fields into a table, for the formats that have no header row of their own. */
final class Records {
    private final String where;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private int width;
    private long cells;

    /** One record, and the line of the file on which it begins. */
    final class Entry {
        private final int line;
        private String[] values = {};

        /** By column, the lines of the cells that stand elsewhere than the record; 0 for the others. */
        private int @Nullable [] lines;

        private Entry(int line) {
            this.line = line;
        }

        /** Empty if the record has no such field. */
        String get(String field) {
            return cell(columns.getOrDefault(field, Line.ABSENT));
        }

        Entry set(String field, String cell) {
            int column = columns.computeIfAbsent(field, added -> width++);
            Limits.require(width, Limits.COLUMNS, where, "columns");
            if (column >= values.length) {
                int before = values.length;
                values = Arrays.copyOf(values, width);
                Arrays.fill(values, before, width, "");
                cells += width - before;
                Limits.require(cells, Limits.CELLS, where, "cells");
            }
            values[column] = cell;
            return this;
        }

        /** Sets a cell that may stand on a line of its own. */
        void set(String field, String cell, int onLine) {
            set(field, cell);
            if (onLine == line) return;
            lines = lines == null ? new int[width] : Arrays.copyOf(lines, width);
            lines[columns.getOrDefault(field, 0)] = onLine;
        }

        private int lineOf(int column) {
            return lines != null && column < lines.length && lines[column] > 0 ? lines[column] : line;
        }

        private String cell(int column) {
            return column < values.length ? values[column] : "";
        }
    }

    Records(String where) {
        this.where = where;
    }

    Entry add(int line) {
        Entry entry = new Entry(line);
        entries.add(entry);
        return entry;
    }

    List<Entry> entries() {
        return entries;
    }

    List<String> fields() {
        return List.copyOf(columns.keySet());
    }

    boolean has(String... fields) {
        return columns.keySet().containsAll(List.of(fields));
    }

    /** Does nothing if there is no such field, or if the new name is taken. */
    void rename(String field, String name) {
        if (has(field) && !has(name)) columns.put(name, columns.remove(field));
    }

    void drop(String... fields) {
        List.of(fields).forEach(columns::remove);
    }

    /** Works a field out for every record. */
    void fill(String field, Function<Entry, String> cell) {
        entries.forEach(entry -> entry.set(field, cell.apply(entry)));
    }

    /** Whether the field is there, and all its cells that are not empty fit the pattern. */
    boolean all(String field, Pattern pattern) {
        return has(field)
                && entries.stream()
                        .map(entry -> Cells.text(entry.get(field)))
                        .allMatch(
                                cell -> cell.isEmpty() || pattern.matcher(cell).matches());
    }

    /** Moves some records to a table of their own, with the same fields and warnings. */
    Records takeOut(Predicate<Entry> which) {
        Records taken = new Records(where);
        for (Entry entry : entries) {
            if (!which.test(entry)) continue;
            Entry copy = taken.add(entry.line);
            columns.forEach((field, column) -> copy.set(field, entry.cell(column), entry.lineOf(column)));
        }
        entries.removeIf(which);
        taken.warnings.addAll(warnings);
        return taken;
    }

    /** The warning has no place yet. */
    void warn(Problem warning) {
        if (!warnings.contains(warning)) warnings.add(warning);
    }

    /** A row's number is the line on which its record begins. Where records share a line, they are counted instead. */
    Grid grid(String name, List<Problem> notes) {
        return grid(name, notes, false);
    }

    /** A hidden table is read only by name. */
    Grid grid(String name, List<Problem> notes, boolean isHidden) {
        boolean byLine =
                IntStream.range(1, entries.size()).allMatch(at -> entries.get(at - 1).line < entries.get(at).line);
        Problem counted = Problem.of(
                Fault.ASSUMED,
                "{file} has several records on a line, so a row's number is the record's place in its list.",
                Place.inFile(where));
        if (!byLine && !notes.contains(counted)) notes.add(counted);
        List<Map.Entry<String, Integer>> kept =
                columns.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList();
        int[] order = kept.stream().mapToInt(Map.Entry::getValue).toArray();
        List<Line> rows = new ArrayList<>();
        // The header stands on no line of the file. The number 0 would say that there is no header.
        rows.add(new Line(-1, kept.stream().map(Map.Entry::getKey).toArray(String[]::new)));
        Map<Integer, int[]> elsewhere = new HashMap<>();
        for (int at = 0; at < entries.size(); at++) {
            Entry entry = entries.get(at);
            Line row = new Line(
                    byLine ? entry.line : at + 1,
                    Arrays.stream(order).mapToObj(entry::cell).toArray(String[]::new));
            if (!row.isBlank()) rows.add(row);
            int[] lines = entry.lines;
            if (byLine && lines != null)
                elsewhere.put(
                        row.number,
                        Arrays.stream(order)
                                .map(column -> column < lines.length ? lines[column] : 0)
                                .toArray());
        }
        return new Gathered(name, rows, elsewhere, List.copyOf(warnings), isHidden);
    }

    private record Gathered(
            String name, List<Line> rows, Map<Integer, int[]> elsewhere, List<Problem> remarks, boolean isHidden)
            implements Grid {
        @Override
        public void scan(Predicate<Line> visitor) {
            for (Line row : rows) {
                if (!visitor.test(row)) return;
            }
        }

        @Override
        public int rowOf(Line line, int column) {
            int[] lines = elsewhere.get(line.number);
            return lines != null && column >= 0 && column < lines.length && lines[column] > 0
                    ? lines[column]
                    : line.number;
        }

        /** These formats write a decimal point, as a file with commas between its cells does. */
        @Override
        public char separator() {
            return ',';
        }

        @Override
        public List<Problem> formulaRemarks() {
            return remarks;
        }

        @Override
        public boolean isList() {
            return true;
        }
    }
}
