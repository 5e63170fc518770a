package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;

/**
 * Reads headers of several rows, and blocks side by side: which row names the series, and which says what each column holds.
 *
 * @param columns empty if the table has one plain header row
 * @param unread header rows that were neither
 */
record HeaderStack(List<Column> columns, List<Line> unread) {
    static final HeaderStack PLAIN = new HeaderStack(List.of(), List.of());

    /**
     * One column of numbers. What the headers do not say is empty.
     *
     * @param field as in {@link Headers#fieldOf}
     * @param word the header's own word for the field
     */
    record Column(int position, int dates, String name, String field, String word, String currency) {
        String title() {
            return (name + " " + word).strip();
        }
    }

    static HeaderStack of(DatedRows shape, Known known) {
        List<Line> rows = shape.stack();
        if (rows.isEmpty() || shape.datesOf().isEmpty()) return PLAIN;
        return new Reader(shape, known).read(rows);
    }

    private record Reader(DatedRows shape, Known known) {
        HeaderStack read(List<Line> rows) {
            Line fields = rows.stream().filter(this::isFields).findFirst().orElse(null);
            Line currencies = rows.stream()
                    .filter(row -> Headers.is("currency", label(row)) && rows.size() > 1)
                    .findFirst()
                    .orElse(null);
            List<Line> others = rows.stream()
                    .filter(row -> !isFields(row) && row != currencies)
                    .toList();
            List<Column> best = List.of();
            Line names = null;
            int bestScore = 0;
            for (Line row : others) {
                List<Column> columns = columns(row, fields, currencies);
                int score = score(row, columns, fields != null);
                if (score > bestScore) {
                    best = columns;
                    names = row;
                    bestScore = score;
                }
            }
            // With no row of fields, a later date column is a block's own unless the other headers are those of one
            // series.
            boolean blocks = shape.dateColumns().size() > 1;
            boolean qualified = fields != null
                    || currencies != null
                    || best.stream().anyMatch(column -> !column.field().isEmpty());
            if (names == null || !(blocks || qualified || names != rows.get(0))) return PLAIN;
            Line chosen = names;
            return new HeaderStack(
                    best,
                    others.stream()
                            .filter(row -> row != chosen
                                    && !Headers.is("name", label(row))
                                    && !values(row).isEmpty())
                            .toList());
        }

        /** How likely a row is to name the series; 0 if it cannot. A lone title counts only if it is labelled or known. */
        private int score(Line row, List<Column> columns, boolean hasFields) {
            if (columns.stream().anyMatch(column -> column.name().isEmpty())) return 0;
            boolean labelled = Headers.is("id", label(row));
            boolean familiar = columns.stream()
                    .anyMatch(column -> known.isInstrument(column.name())
                            || Vendor.series(column.name()).isPresent()
                            || (!column.field().isEmpty() && !hasFields));
            boolean lone = columns.stream().map(Column::name).distinct().count() == 1;
            if (hasFields && lone && !labelled && !familiar && values(row).size() < 2) return 0;
            boolean distinct = columns.stream()
                            .map(column -> column.name() + "\t" + column.word())
                            .distinct()
                            .count()
                    == columns.size();
            return 1
                    + (distinct ? 8 : 0)
                    + (labelled ? 4 : 0)
                    + (familiar ? 2 : 0)
                    + (Headers.is("date", label(row)) ? 1 : 0);
        }

        /** Where a name or a field stands over several columns, the cells after the first are empty. */
        private List<Column> columns(Line names, @Nullable Line fields, @Nullable Line currencies) {
            List<Column> columns = new ArrayList<>();
            String name = "";
            String word = "";
            int block = -1;
            for (Map.Entry<Integer, Integer> column : shape.datesOf().entrySet()) {
                int at = column.getKey();
                if (column.getValue() != block) {
                    block = column.getValue();
                    String overDates = Cells.text(names.cell(block));
                    name = shape.dateColumns().size() > 1 && !Headers.is("date", overDates) ? overDates : "";
                    word = "";
                } else if (fields == null) {
                    name = "";
                }
                if (at < block && names.cell(at).isEmpty()) continue;
                if (!names.cell(at).isEmpty()) name = Cells.text(names.cell(at));
                if (fields != null && !fields.cell(at).isEmpty()) word = Cells.text(fields.cell(at));
                String currency = currencies == null ? "" : Cells.text(currencies.cell(at));
                Optional<Vendor.Series> coded = fields != null || known.isInstrument(name)
                        ? Optional.empty()
                        : Vendor.series(name).filter(series -> !series.field().isEmpty());
                columns.add(
                        coded.isEmpty()
                                ? new Column(at, block, name, Headers.fieldOf(word), word, currency)
                                : new Column(
                                        at,
                                        block,
                                        known.holds().test(name)
                                                ? name
                                                : coded.get().name(),
                                        coded.get().field(),
                                        coded.get().type(),
                                        currency.isEmpty() ? coded.get().currency() : currency));
            }
            return columns;
        }

        /** Whether most cells of a row name fields. One or two would not do, since LOW and OPEN are tickers too. */
        private boolean isFields(Line row) {
            List<String> cells = values(row);
            return !Headers.is("id", label(row))
                    && 2
                                    * cells.stream()
                                            .filter(cell ->
                                                    !Headers.fieldOf(cell).isEmpty() && !known.isInstrument(cell))
                                            .count()
                            > cells.size();
        }

        private List<String> values(Line row) {
            return shape.datesOf().keySet().stream()
                    .map(row::cell)
                    .filter(cell -> !cell.isEmpty())
                    .map(Cells::text)
                    .toList();
        }

        private String label(Line row) {
            return Cells.text(row.cell(shape.dateColumns().get(0)));
        }
    }
}
