package org.plumbline.data.read.internal.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.plumbline.data.facts.Batch;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Grid;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.layout.Table;
import org.plumbline.data.read.internal.text.DateText;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.model.Progress;

/** One pass over the rows of a table, or of a part of it: facts for the good rows, and a fault for each bad cell. */
public final class TablePass {
    private static final int FAULTS_KEPT = 50;

    public final Batch batch = new Batch();
    public final List<Fault> faults = new ArrayList<>();
    public long faultCount;
    public long rows;
    /** Rows that are no data: totals, footers and repeated headers. */
    public final List<Integer> passedOver = new ArrayList<>();

    private final Layout layout;
    private final Table table;
    private final Map<Integer, DateColumn> dates = new HashMap<>();
    private final List<NumberColumn> numbers = new ArrayList<>();
    private final List<Consumer<Line>> readers = new ArrayList<>();
    private final int keyColumn;
    private final boolean mayHaveQuotes;
    private final Set<Integer> mapped = new HashSet<>();
    private final Set<Integer> condemned = new HashSet<>();
    /** Rows that are a footer if nothing follows them, and else faults. */
    private final List<Fault> doubtful = new ArrayList<>();

    /** A bad cell, with the message about it. */
    public record Fault(Line line, int column, String message) {}

    public TablePass(Layout layout, int file) {
        this.layout = layout;
        this.table = layout.table();
        for (Layout.Binding binding : layout.bindings()) {
            readers.add(reader(new Fields(table, binding, file, dates, numbers)));
            mapped.addAll(binding.columns().values());
        }
        mayHaveQuotes = table.grid().parts().size() == 1;
        keyColumn = requireNonNull(
                layout.bindings().get(0).columns().get(layout.kind().required().get(0)));
    }

    /** If this is not the last part, no footer can be in it. */
    public void read(Grid part, boolean last, Progress progress) {
        int headerRow = table.header().number;
        part.scan(line -> {
            if (line.number > headerRow) read(line);
            if ((rows & 0x3FFF) == 0)
                progress.report(
                        "Reading " + table.where(),
                        part.estimatedRows() == 0 ? -1 : Math.min(1, (double) rows / part.estimatedRows()));
            return true;
        });
        if (last) doubtful.forEach(footer -> passedOver.add(footer.line().number));
        else doubtful.forEach(this::add);
    }

    public String dateForm() {
        return dates.values().stream()
                .map(DateColumn::form)
                .filter(form -> !form.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** By column. */
    public Map<Integer, String> numberForms() {
        Map<Integer, String> forms = new TreeMap<>();
        numbers.stream()
                .filter(column -> !column.form().isEmpty())
                .forEach(column -> forms.put(column.column, column.form()));
        return forms;
    }

    private void read(Line line) {
        try {
            if (mayHaveQuotes) table.requireClosedQuotes(line);
        } catch (CellFault fault) {
            add(line, fault);
            return;
        }
        boolean data = false;
        for (int at = 0; at < readers.size(); at++) {
            try {
                if (at == 0) table.requireAligned(line);
                readers.get(at).accept(line);
                data = true;
            } catch (CellFault fault) {
                if (at == 0 && isNoData(line, fault)) return;
                add(line, fault);
                if (fault.column == keyColumn) break;
            }
        }
        rows++;
        if (data && !doubtful.isEmpty()) {
            doubtful.forEach(this::add);
            doubtful.clear();
        }
    }

    /** A row that failed is let go only if it plainly holds no data. */
    private boolean isNoData(Line line, CellFault fault) {
        String key = Cells.text(line.cell(keyColumn));
        boolean dated = layout.kind() != Kind.INSTRUMENTS;
        if (dated && (DateText.isDateOrSerial(key) || key.matches("\\d[\\d\\W]*"))) return false;
        boolean alone = line.filled().size() == 1;
        if (table.isTotal(line)
                || table.repeatsHeader(line)
                || (alone && (dated || !key.matches("[\\w.-]+")))
                || line.filled().get(0).startsWith("#")) {
            passedOver.add(line.number);
            return true;
        }
        boolean prose = dated
                ? mapped.stream().noneMatch(column -> NumberText.isNumber(line.cell(column)))
                        && (rows == 0 || key.contains(" ") || key.endsWith(":") || key.isEmpty())
                : key.contains(" ") && line.cell(fault.column).length() > 3;
        if (!prose) return false;
        // Before the first row of data these are the ticker and unit rows of a header.
        if (rows == 0
                && dated
                && !key.matches(".*\\d.*")
                && !Layout.valueField(layout.kind()).isEmpty()) passedOver.add(line.number);
        else if (rows == 0) return false;
        else doubtful.add(new Fault(line, fault.column, table.describe(line, fault)));
        return true;
    }

    private void add(Line line, CellFault fault) {
        if (fault.ofColumn && !condemned.add(fault.column)) return;
        add(new Fault(line, fault.column, faults.size() < FAULTS_KEPT ? table.describe(line, fault) : ""));
    }

    private void add(Fault fault) {
        if (faultCount++ < FAULTS_KEPT) faults.add(fault);
    }

    private Consumer<Line> reader(Fields fields) {
        SeriesRows series = new SeriesRows(fields, batch);
        RecordRows records = new RecordRows(fields, batch);
        return switch (layout.kind()) {
            case PRICES -> series.prices();
            case FX -> series.fx();
            case RATES -> series.plain(Kind.RATES, -50, 500, "is no interest rate. Give it in percent, such as 0.75.");
            case WITHHOLDING ->
                series.plain(Kind.WITHHOLDING, 0, 100, "is no tax rate. Give it in percent, from 0 to 100.");
            case OFFICIAL ->
                series.plain(Kind.OFFICIAL, Double.MIN_VALUE, Double.MAX_VALUE, "is no level: it must be above 0.");
            case DIVIDENDS -> series.dividends();
            case FUNDAMENTALS -> series.fundamentals();
            case INSTRUMENTS -> records.instruments();
            case ACTIONS -> records.actions();
            case LISTS -> records.lists();
            case DECISIONS -> records.decisions();
            case HOLIDAYS -> records.holidays();
        };
    }
}
