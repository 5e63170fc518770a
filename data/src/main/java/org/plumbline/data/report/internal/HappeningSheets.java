package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.happenings.internal.ChangedValue;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.report.internal.Styles.Look;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.data.store.internal.Value;
import org.plumbline.model.market.Instruments;

/** The sheets Exceptions and Interventions, for one index or many. What several indices share stands once. */
public final class HappeningSheets {
    public static final String EXCEPTIONS = "Exceptions";
    public static final String INTERVENTIONS = "Interventions";

    /** A vendor can correct years of closes at once. Of more rows than this, only the newest are printed. */
    private static final int MOST_PRINTED_VALUES = 400;

    private static final String NO_INDEX = "None of these";

    private final Instruments instruments;
    private final Set<String> indices = new HashSet<>();
    private final Map<Happening.Key, Shared> shared = new LinkedHashMap<>();
    private final Map<Change, Changed> changes = new LinkedHashMap<>();

    /** A happening with the indices that it is about: none if it is about none of the report's. */
    public record Shared(Happening happening, List<String> indices) {}

    private record Change(int entry, ChangedValue value) {}

    /** The indices that read a value, and those that were held when it was changed, by what held them. */
    private record Changed(Happening happening, Set<String> indices, Map<String, Set<String>> holds) {}

    public HappeningSheets(Instruments instruments) {
        this.instruments = instruments;
    }

    public HappeningSheets add(String index, Collection<Happening> happenings) {
        indices.add(index);
        happenings.forEach(made -> add(made, List.of(index)));
        return this;
    }

    /** What is on record, and is about none of the report's indices. */
    public HappeningSheets addBesides(Collection<Happening> happenings) {
        happenings.forEach(made -> add(made, List.of()));
        return this;
    }

    /** The rows of the sheet Exceptions: the most serious kind first, and then by date. */
    public List<Shared> rows() {
        return shared.values().stream()
                .sorted(Comparator.comparing((Shared row) -> row.happening().topic())
                        .thenComparing(row -> row.happening().from()))
                .toList();
    }

    /** A sheet without rows is left out. */
    public void write(Spreadsheet spreadsheet) {
        boolean namesIndices = indices.size() != 1
                || shared.values().stream().anyMatch(row -> row.indices().isEmpty());
        if (!shared.isEmpty()) exceptions(spreadsheet, namesIndices);
        if (!changes.isEmpty()) interventions(spreadsheet, namesIndices);
    }

    private void add(Happening made, List<String> of) {
        List<String> known = shared.computeIfAbsent(made.key(), first -> new Shared(made, new ArrayList<>()))
                .indices();
        of.stream().filter(index -> !known.contains(index)).forEach(known::add);
        for (ChangedValue value : made.details().values()) {
            Changed changed = changes.computeIfAbsent(
                    new Change(made.entry(), value),
                    first -> new Changed(made, new LinkedHashSet<>(), new LinkedHashMap<>()));
            changed.indices().addAll(of);
            if (!made.details().hold().isEmpty())
                changed.holds()
                        .computeIfAbsent(made.details().hold(), first -> new LinkedHashSet<>())
                        .addAll(of);
        }
    }

    private void exceptions(Spreadsheet spreadsheet, boolean namesIndices) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Kind").atMost(17),
                Column.date("Date"),
                Column.date("Until"),
                Column.text("What").atMost(namesIndices ? 56 : 64),
                Column.text("Reason").atMost(28),
                Column.text("By").atMost(15),
                Column.date("Recorded")));
        if (namesIndices) columns.add(3, Column.text("Indices").atMost(18));
        TableSheet sheet = spreadsheet
                .table(
                        EXCEPTIONS,
                        "All that is about the period's days, or was recorded in it. The most serious kinds come first.",
                        ruled(columns))
                .printingAllRows();
        for (Shared row : rows()) {
            Happening made = row.happening();
            List<Object> cells = new ArrayList<>(List.of(
                    made.topic().title(),
                    made.from(),
                    made.to().equals(LocalDate.MAX) ? "Still so" : made.to().equals(made.from()) ? "" : made.to(),
                    made.what(),
                    made.reason(),
                    made.by(),
                    recordedOn(made)));
            if (namesIndices) cells.add(3, named(row.indices()));
            sheet.add(cells.toArray());
        }
    }

    private void interventions(Spreadsheet spreadsheet, boolean namesIndices) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.date("Recorded"),
                Column.text("Input").atMost(28),
                Column.date("Date"),
                Column.text("Old value").atMost(15),
                Column.text("New value").atMost(15),
                Column.text("By").atMost(15),
                Column.text("Reason").atMost(26),
                Column.text("The hold that led to it").atMost(40)));
        if (namesIndices) columns.add(3, Column.text("Indices").atMost(16));
        TableSheet sheet = spreadsheet.table(
                INTERVENTIONS,
                "Each input that a person typed, withdrew or undid, or that a later file corrected.",
                ruled(columns));
        if (changes.size() <= MOST_PRINTED_VALUES) sheet.printingAllRows();
        changes.entrySet().stream()
                .sorted(Comparator.comparingInt(change -> change.getKey().entry()))
                .limit(TableSheet.MOST_ROWS)
                .forEach(change -> {
                    ChangedValue value = change.getKey().value();
                    Happening made = change.getValue().happening();
                    List<Object> cells = new ArrayList<>(List.of(
                            recordedOn(made),
                            value.subject(instruments),
                            value.date().<Object>map(date -> date).orElse(""),
                            cell(value, value.before(), value.beforeShown()),
                            cell(value, value.after(), value.afterShown()),
                            made.by(),
                            made.reason().isEmpty() ? "None was given" : made.reason(),
                            holds(change.getValue(), namesIndices)));
                    if (namesIndices) cells.add(3, named(change.getValue().indices()));
                    sheet.add(cells.toArray());
                });
    }

    private static String holds(Changed changed, boolean namesIndices) {
        return changed.holds().entrySet().stream()
                .map(hold -> (namesIndices ? named(hold.getValue()) + ": " : "") + hold.getKey())
                .collect(Collectors.joining("\n"));
    }

    /** A number, unless the value has words to it, as a dividend has its currency. */
    private static Object cell(ChangedValue changed, Value value, String shown) {
        boolean isNumber = changed.key().kind() != Kind.LISTS
                && !value.isNone()
                && Objects.requireNonNullElse(value.text(), "").isEmpty();
        return isNumber ? (Object) value.number() : shown;
    }

    private static Object recordedOn(Happening made) {
        return made.recorded().<Object>map(Happening.Recorded::on).orElse("");
    }

    private static String named(Collection<String> ids) {
        return ids.isEmpty() ? NO_INDEX : String.join(", ", ids);
    }

    /** Rows of several lines need a line between them. */
    private static Column[] ruled(List<Column> columns) {
        return columns.stream()
                .map(column -> new Column(column.title(), column.format(), Look.RULED, column.widest()))
                .toArray(Column[]::new);
    }
}
