package org.plumbline.data.internal.importing;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.plumbline.data.Csv;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.internal.Intake;
import org.plumbline.data.read.internal.layout.Headers;
import org.plumbline.data.read.internal.layout.Layout;
import org.plumbline.data.read.internal.outcome.ReadFault;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.ProblemKind;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;

/**
 * A row that a user typed. It is read as a file of one row, so that it meets the same checks as any import.
 *
 * @param cells by column
 * @param source the name that its values cite in place of a file's
 */
record TypedRow(Kind kind, Map<String, String> cells, String source) {
    /** The reader's problems whose advice names an option of the import command. */
    private static final Set<ProblemKind> MENDED_BY_OPTIONS =
            Set.of(ReadFault.MISSING_COLUMN, ReadFault.OTHER_CURRENCY, ReadFault.UNCLEAR_ZONE);

    /** Refuses what cannot be typed as one row. */
    Consumer<Intake> reading() {
        if (kind.isSecondSource())
            throw Problem.of(Fault.NOT_ALLOWED, "a second source's values come only from its files.")
                    .advise("Import its corrected file, or withdraw the value.")
                    .refusal();
        if (kind == Kind.LISTS)
            throw Problem.of(
                            Fault.NOT_ALLOWED,
                            "the rows of one date are a list's whole membership, so one row cannot be entered alone.")
                    .advise("Import the whole list, or add or remove one member of it.")
                    .refusal();
        if (cells.values().stream().anyMatch(cell -> cell.matches("-?[\\d.]+,[\\d.,]+")))
            throw Problem.of(Fault.INVALID, "a number has a comma in it.")
                    .advise("Write it with a decimal point and no separators, like 1234.5.")
                    .refusal();
        requireColumns();
        StringWriter text = new StringWriter();
        try (Csv csv = new Csv(text, ',')) {
            csv.row(List.copyOf(cells.keySet()));
            csv.row(List.copyOf(cells.values()));
        }
        ReadOptions options = ReadOptions.NONE
                .with(ReadOptions.Option.KIND, kind.toString())
                .with(ReadOptions.Option.DECIMAL, "point");
        return intake -> intake.read(source, text.toString().getBytes(StandardCharsets.UTF_8), options);
    }

    /** Without its id or its value, the row would pass for a table that has a column for each series. */
    private void requireColumns() {
        String value = Layout.valueField(kind);
        if (value.isEmpty()) return;
        for (String field : kind == Kind.FX ? List.of(value) : List.of(Layout.nameField(kind), value)) {
            boolean given = cells.keySet().stream()
                    .anyMatch(column -> Headers.is(field, column)
                            || Headers.is(field.equals(value) ? "loose_value" : "id", column));
            if (!given)
                throw Problem.of(Fault.NOT_GIVEN, "the entry has no {column}.", field)
                        .advise("A row of {kind} needs {columns}.", kind, String.join(", ", kind.required()))
                        .refusal();
        }
    }

    /** The reader's problem as it concerns someone who typed a row, and who has no file and no options for reading one. */
    Problem reworded(Problem problem) {
        Problem plain = withoutReadingOptions(problem);
        Place place = problem.place();
        return place.column().isEmpty()
                ? plain.at(place.row(0))
                : plain.at(Place.NOWHERE.column(place.column())).after("the entry's {column}: ", place.column());
    }

    private static Problem withoutReadingOptions(Problem problem) {
        if (problem.is(ReadFault.UNCLEAR_DATES) && problem.figure("dayFirst").isPresent())
            return Problem.of(
                            problem.kind(),
                            "{cell} could be {dayFirst} or {monthFirst}.",
                            problem.figure("cell").orElseThrow(),
                            problem.figure("dayFirst").orElseThrow(),
                            problem.figure("monthFirst").orElseThrow())
                    .at(problem.place())
                    .advise("Write it like 2020-03-31.");
        if (!MENDED_BY_OPTIONS.contains(problem.kind())) return problem;
        return new Problem(
                problem.kind(),
                problem.place(),
                problem.statement(),
                problem.remedies().stream().filter(remedy -> !namesFlag(remedy)).toList());
    }

    private static boolean namesFlag(Remedy remedy) {
        return remedy.advice().figures().stream()
                .anyMatch(figure -> figure instanceof Term term && term.type() == Term.Type.FLAG);
    }
}
