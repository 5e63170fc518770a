package org.plumbline.data.read.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.internal.problem.Problem;

/**
 * A table of exchange rates with each series in one column throughout. Where a currency is added or dropped during the
 * year, a bank repeats its header, and the columns below it shift. Rows of remarks come out as one cell each.
 */
final class RateGrid implements Grid {
    private final Grid grid;
    private final Line header;
    private final int dates;
    private final int firstRow;

    /** The header's cells, and then those that only later headers have. */
    final List<String> headings;

    /** The rows of several cells below the first date that are no data and no header. */
    final List<Line> remarks = new ArrayList<>();

    RateGrid(Grid grid, Line header, int width, int dates, int firstRow) {
        this.grid = grid;
        this.header = header;
        this.dates = dates;
        this.firstRow = firstRow;
        headings = new ArrayList<>(header.texts(width));
        grid.scan(line -> {
            if (isHeader(line))
                line.filled().stream().filter(cell -> !headings.contains(cell)).forEach(headings::add);
            else if (isRemark(line)) remarks.add(line);
            return true;
        });
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        List<Integer> places = new ArrayList<>();
        grid.scan(line -> {
            if (isHeader(line)) {
                places.clear();
                if (!line.filled().equals(header.filled()))
                    line.texts(line.width()).forEach(cell -> places.add(cell.isEmpty() ? -1 : headings.indexOf(cell)));
            }
            if (isHeader(line) || isRemark(line))
                return visitor.test(
                        new Line(line.number, new String[] {"# " + line.filled().get(0)}));
            return visitor.test(places.isEmpty() ? line : aligned(line, places));
        });
    }

    /** A cell without a heading goes beyond the last column, where it is a fault. */
    private Line aligned(Line line, List<Integer> places) {
        String[] cells = new String[headings.size() + 1];
        Arrays.fill(cells, "");
        for (int column = 0; column < line.width(); column++) {
            int place = column == dates ? dates : column < places.size() ? places.get(column) : -1;
            if (!line.cell(column).isEmpty()) cells[place < 0 ? headings.size() : place] = line.cell(column);
        }
        return new Line(line.number, cells);
    }

    private boolean isHeader(Line line) {
        return line.number > firstRow
                && line.cell(dates).equals(header.cell(dates))
                && line.filled().stream().noneMatch(NumberText::isNumber)
                && line.filled().stream()
                        .anyMatch(cell -> Quotation.of(cell)
                                .filter(said -> said.form() != Quotation.Form.MENTION)
                                .isPresent());
    }

    /** A row with rates is never one, whatever has become of its date. */
    private boolean isRemark(Line line) {
        return line.number > firstRow
                && line.cell(dates).chars().noneMatch(Character::isDigit)
                && line.filled().size() > 1
                && line.filled().stream().noneMatch(cell -> NumberText.isNumber(cell) && Quotation.units(cell) == 0);
    }

    @Override
    public String name() {
        return grid.name();
    }

    @Override
    public char separator() {
        return grid.separator();
    }

    @Override
    public List<Problem> remarks() {
        return grid.remarks();
    }

    @Override
    public int rowOf(Line line, int column) {
        return grid.rowOf(line, column);
    }
}
