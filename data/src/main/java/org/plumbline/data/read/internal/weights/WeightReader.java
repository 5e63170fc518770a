package org.plumbline.data.read.internal.weights;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.data.read.ReadOptions;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.outcome.Candidate;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.outcome.Page;
import org.plumbline.data.read.internal.outcome.WeightReading;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.review.WeightRow;
import org.plumbline.model.review.internal.FileOrigin;

/** Reads a selection party's file. Where it had a choice it says so, and where it cannot choose it reads nothing. */
public final class WeightReader {
    /** A finding names no more columns than this. */
    private static final int NAMED = 12;

    private final Parcel parcel;
    private final ReadOptions options;
    private final Context context;

    /** The column that the user names; else empty. */
    private final String wanted;

    private final List<Block> blocks = new ArrayList<>();
    private final List<WeightColumn> candidates = new ArrayList<>();
    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final List<Problem> notes = new ArrayList<>();

    /** Why a sheet's tables could not be read, by its path. */
    private final Map<String, Refusal> failures = new LinkedHashMap<>();

    private WeightReader(Parcel parcel, ReadOptions options, Expectation expectation) {
        this.parcel = parcel;
        this.options = options;
        context = Context.of(expectation);
        String column = options.get(Option.COLUMN);
        wanted = column.isEmpty() ? options.mapping().getOrDefault("weight", "") : column;
        warnings.addAll(parcel.unread());
        notes.addAll(parcel.notes());
    }

    /** Refuses a file that cannot be opened. One that cannot be understood has errors, and no rows. */
    public static WeightReading read(String name, byte[] content, ReadOptions options, Expectation expectation) {
        WeightReader reader = new WeightReader(Parcel.open(name, content, options), options, expectation);
        reader.parcel.sheets().forEach(reader::survey);
        Optional<WeightColumn> chosen;
        try {
            chosen = Optional.of(reader.choose());
        } catch (Refusal refusal) {
            reader.errors.addAll(Problem.behind(refusal));
            chosen = Optional.empty();
        }
        return reader.reading(chosen);
    }

    /** What to read the file with so that any column of any page is taken. Both count from 0. */
    public static ReadOptions optionsFor(WeightReading reading, int page, int column, ReadOptions given) {
        List<Candidate> there = reading.candidates().stream()
                .filter(candidate -> candidate.page() == page && candidate.column() == column)
                .toList();
        Page shown = reading.pages().get(page);
        return given.with(Option.SHEET, Sheet.path(shown.attachment(), shown.sheet()))
                .with(
                        Option.COLUMN,
                        there.size() == 1 ? there.get(0).options().get(Option.COLUMN) : Addresses.of(column));
    }

    private void survey(Sheet sheet) {
        try {
            List<Block> found = Blocks.on(sheet, options, context.isInstrument());
            if (found.isEmpty() && !wanted.isEmpty()) blocks.addAll(Blocks.assumedOn(sheet, options));
            List<WeightColumn> columns = new ArrayList<>();
            for (Block block : found) {
                blocks.add(block);
                IntStream.range(0, block.width())
                        .filter(column -> !block.naming().has(column))
                        .filter(column -> block.hasNumbers(column) || Vocabulary.WEIGHT.isIn(block.title(column)))
                        .mapToObj(column -> new WeightColumn(block, column, context))
                        .forEach(columns::add);
            }
            SplitLists.joined(columns).stream()
                    .filter(WeightColumn::couldBeWeights)
                    .forEach(candidates::add);
        } catch (Refusal refusal) {
            failures.put(sheet.path(), refusal);
        }
    }

    private WeightColumn choose() {
        if (!candidates.isEmpty()) rankFirst(Choice.among(candidates).ranked());
        List<String> paths = parcel.named(options.get(Option.SHEET)).stream()
                .map(Sheet::path)
                .toList();
        List<Refusal> failed =
                paths.stream().map(failures::get).filter(Objects::nonNull).toList();
        List<WeightColumn> open = wanted.isEmpty()
                ? candidates.stream()
                        .filter(column -> paths.contains(column.block.sheet().path()))
                        .toList()
                : named(paths);
        if (open.isEmpty()) throw failed.isEmpty() ? nothingFound(paths) : failed.get(0);
        failed.forEach(refusal -> warnings.add(Problem.of(
                WeightFileFault.UNREAD_PART,
                "a sheet that may hold weights was not read: {reason}",
                Problem.behind(refusal).get(0))));

        Choice choice = Choice.among(open);
        rankFirst(choice.ranked());
        WeightColumn chosen = choice.chosen()
                .orElseThrow(() -> advised(
                                Problem.of(
                                        WeightFileFault.SEVERAL_WEIGHTS,
                                        "{file} has several columns that could be the weights: {columns}. None was read.",
                                        Place.inFile(parcel.name()),
                                        listed(choice.ranked(), open)),
                                open)
                        .refusal());
        if (chosen.block.sheet().grid().isHidden() && options.get(Option.SHEET).isEmpty())
            throw Problem.of(
                            WeightFileFault.HIDDEN_WEIGHTS,
                            "{file} has weights only on a hidden sheet: {columns}.",
                            Place.inFile(parcel.name()),
                            listed(open, open))
                    .advise("If they are meant, name the sheet with {flag}.", Flags.of(Option.SHEET))
                    .refusal();
        explain(choice, chosen);
        if (wanted.isEmpty()) {
            UnreadWeights unread = new UnreadWeights(chosen, candidates, context);
            warnings.addAll(unread.columns());
            unread.inText(parcel).ifPresent(warnings::add);
            unread.behindTotal().ifPresent(warnings::add);
            parcel.sheets().stream()
                    .filter(sheet -> paths.contains(sheet.path()) && !failures.containsKey(sheet.path()))
                    .forEach(sheet -> unread.on(sheet).ifPresent(warnings::add));
        }
        return chosen;
    }

    private void rankFirst(List<WeightColumn> ranked) {
        List<WeightColumn> first = List.copyOf(ranked);
        candidates.removeAll(first);
        candidates.addAll(0, first);
    }

    /** The columns that {@code --column} names on those sheets. */
    private List<WeightColumn> named(List<String> paths) {
        List<Block> within = blocks.stream()
                .filter(block -> paths.contains(block.sheet().path()))
                .toList();
        return Addresses.find(wanted, within).stream()
                .map(spot -> candidates.stream()
                        .filter(known -> known.parts()
                                .anyMatch(part -> part.column == spot.column() && part.block.equals(spot.block())))
                        .findFirst()
                        .orElseGet(() -> new WeightColumn(spot.block(), spot.column(), context)))
                .distinct()
                .toList();
    }

    private Refusal nothingFound(List<String> paths) {
        Place file = Place.inFile(parcel.name());
        List<String> headers = blocks.stream()
                .filter(block -> paths.contains(block.sheet().path()))
                .flatMap(block -> IntStream.range(0, block.width()).mapToObj(block::title))
                .filter(title -> !title.isEmpty())
                .distinct()
                .toList();
        if (!wanted.isEmpty() && !headers.isEmpty())
            return Problem.of(
                            Fault.NOT_FOUND,
                            "{file} has no column {column}. Its columns are {columns}.",
                            file,
                            wanted,
                            Words.some(headers, NAMED))
                    .refusal();
        return Problem.of(
                        Fault.NOT_FOUND,
                        "{file} has no header with an identifier (id, ISIN, RIC or name) and a weight.",
                        file)
                .advise("Add one, or name the weight column with {flag}.", Flags.of(Option.COLUMN))
                .refusal();
    }

    /** Says what else could have been read, and what is doubtful about the column that was. */
    private void explain(Choice choice, WeightColumn chosen) {
        Place place = chosen.block.table().place();
        List<WeightColumn> all = choice.ranked();
        List<WeightColumn> others = all.subList(1, all.size());
        Phrase name = Addresses.describe(chosen, all);
        if (!choice.isSettled())
            warnings.add(advised(
                    Problem.of(
                                    WeightFileFault.SEVERAL_WEIGHTS,
                                    "{column} was read as the weights, but they could also be {others}.",
                                    name,
                                    listed(others, all))
                            .at(Place.inFile(parcel.name())),
                    all));
        else if (!others.isEmpty())
            notes.add(
                    Problem.of(Fault.PASSED_OVER, "read {column}, and passed over {others}.", name, listed(others, all))
                            .at(Place.inFile(parcel.name())));
        if (!wanted.isEmpty() || !choice.isSettled()) return;
        if (chosen.isHidden() && !chosen.block.sheet().grid().isHidden())
            warnings.add(Problem.of(WeightFileFault.HIDDEN_WEIGHTS, "the only weights are hidden: {column}.", name)
                    .at(place)
                    .advise("Ask whether they are meant."));
        else if (chosen.saysOld(chosen.header()))
            warnings.add(Problem.of(
                            WeightFileFault.OLD_WEIGHTS,
                            "{column} was read, though its header does not sound like new weights.",
                            name)
                    .at(place)
                    .advise("Check that it is the right file."));
        else if (chosen.oldHeading().isPresent() && options.get(Option.SHEET).isEmpty())
            warnings.add(Problem.of(
                            WeightFileFault.OLD_WEIGHTS,
                            "{column} was read, though it stands under {heading}.",
                            name,
                            Cells.quoted(chosen.oldHeading().orElseThrow()))
                    .at(place)
                    .advise("Check that it is the right file."));
        else if (!chosen.isNamed() && others.isEmpty())
            notes.add(Problem.of(
                            Fault.ASSUMED, "{column} was read as the weights, since no other adds up like them.", name)
                    .at(place));
    }

    private static Phrase listed(List<WeightColumn> some, List<WeightColumn> all) {
        Phrase first = Phrase.joined(
                ", ",
                some.stream()
                        .limit(NAMED)
                        .map(column -> Addresses.describe(column, all))
                        .toList());
        return some.size() <= NAMED ? first : Phrase.of("{first} and {more} more", first, some.size() - NAMED);
    }

    private static Problem advised(Problem problem, List<WeightColumn> among) {
        long sheets = among.stream()
                .map(column -> column.block.sheet().path())
                .distinct()
                .count();
        if (sheets == 1) return problem.advise("Say which with {flag}.", Flags.of(Option.COLUMN));
        return sheets == among.size()
                ? problem.advise("Say which with {flag}.", Flags.of(Option.SHEET))
                : problem.advise(
                        "Say which with {sheet} and {column}.", Flags.of(Option.SHEET), Flags.of(Option.COLUMN));
    }

    private WeightReading reading(Optional<WeightColumn> chosen) {
        List<WeightRow> rows = chosen.map(this::take).orElse(List.of());
        List<Page> pages = parcel.sheets().stream()
                .map(sheet -> Pages.of(
                        sheet, chosen.filter(read -> read.block.sheet().path().equals(sheet.path()))))
                .toList();
        return new WeightReading(
                chosen.map(read -> read.block.sheet().where()).orElse(parcel.name()),
                pages,
                candidates.stream().map(this::candidate).toList(),
                chosen.map(this::candidate),
                rows,
                chosen.map(read -> read.read.faults()).orElse(Map.of()),
                List.copyOf(errors),
                List.copyOf(warnings),
                List.copyOf(notes),
                parcel.mailed());
    }

    /** The column's rows. What there is to say about them goes to the warnings and notes. */
    private List<WeightRow> take(WeightColumn chosen) {
        Block block = chosen.block;
        Place place = block.table().place();
        warnings.addAll(chosen.warnings);
        notes.addAll(chosen.notes);
        Leavers leavers = new Leavers(parcel, context.isInstrument());
        chosen.parts().forEach(part -> warnings.addAll(MarkedRows.warnings(part, leavers, context)));
        block.sheet().grid().formulaRemarks().forEach(remark -> notes.add(remark.at(place)));
        List<WeightRow> rows = chosen.read.rows();
        List<LocalDate> dates = rows.stream()
                .map(WeightRow::rebalanceDay)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        WrongFile.twoDates(dates, context).forEach(warning -> warnings.add(warning.at(place)));
        Context against = context;
        if (context.day().isEmpty() && dates.size() == 1)
            against = context.expectation()
                    .rebalanceOf(dates.get(0))
                    .map(context::on)
                    .orElse(context);
        else if (context.day().isEmpty() && dates.isEmpty()) {
            Optional<LocalDate> headed = context.onlyRebalanceIn(List.of(chosen.header()))
                    .or(() -> context.onlyRebalanceIn(List.of(block.sheet().name())))
                    .or(() -> context.onlyRebalanceIn(block.titleTexts()));
            if (headed.isPresent()) {
                LocalDate day = headed.get();
                notes.add(Problem.of(Fault.ASSUMED, "the weights were taken to be for {day}, which heads them.", day)
                        .at(place));
                against = context.on(day);
                rows = rows.stream()
                        .map(row -> new WeightRow(
                                row.row(), row.identifiers(), row.name(), day, row.weight(), row.fault(), row.remark()))
                        .toList();
            }
        }
        // Rows with several dates are for several rebalances, of which a title may name any.
        warnings.addAll(WrongFile.warnings(parcel, chosen, dates.size() > 1 ? context.undated() : against));
        return rows;
    }

    private Candidate candidate(WeightColumn column) {
        Sheet sheet = column.block.sheet();
        boolean isStacked = candidates.stream()
                .anyMatch(other ->
                        other.block.sheet().path().equals(sheet.path()) && other.block.row() != column.block.row());
        return new Candidate(
                new FileOrigin(
                        sheet.attachment(),
                        sheet.name(),
                        column.header(),
                        column.letter(),
                        isStacked ? column.block.row() : 0),
                parcel.sheets().indexOf(sheet),
                column.column,
                column.read.sum(),
                column.isHidden(),
                column.repeatsWeightsInForce(),
                options.with(Option.SHEET, sheet.path()).with(Option.COLUMN, Addresses.of(column, blocks)));
    }
}
