package org.plumbline.data.read.internal.values;

import java.util.List;
import java.util.Optional;
import org.plumbline.data.read.internal.cells.CellFault;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.layout.EventHeaders;
import org.plumbline.data.read.internal.layout.Wording;
import org.plumbline.data.read.internal.layout.Wording.Sense;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.data.read.internal.text.NumberText;
import org.plumbline.data.read.internal.text.RatioText;
import org.plumbline.data.read.internal.text.TermsText;
import org.plumbline.data.read.internal.values.NumberColumn.Use;
import org.plumbline.model.Decimals;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.EventType;

/** An action's ratio, from its two factors, else its ratio column, else its words. Each is held against the others. */
final class ActionRatio {
    /** Vendors round a ratio such as a third to as few as three places. */
    private static final double ROUNDING = 0.005;

    private final Fields fields;
    private final EventRemarks remarks;
    private final NumberColumn ratios;
    private final NumberColumn fresh;
    private final NumberColumn old;

    /** Words of a row that describe its action, and their column. */
    record Description(int column, String text, Wording wording) {}

    ActionRatio(Fields fields, EventRemarks remarks) {
        this.fields = fields;
        this.remarks = remarks;
        ratios = fields.number("ratio", Use.FIGURE);
        fresh = fields.number("ratio_new", Use.AMOUNT);
        old = fields.number("ratio_old", Use.AMOUNT);
    }

    /** NaN if the row has none. {@code alone}: the row has no other action, so its numbers are this one's. */
    double read(Line line, EventType type, List<Description> words, boolean alone) {
        boolean reverse = type == EventType.SPLIT && says(words, Sense.REVERSE_SPLIT);
        boolean forward = type == EventType.SPLIT && says(words, Sense.FORWARD_SPLIT);
        double ratio = alone ? ofColumn(line, type) : Double.NaN;
        double factors = alone ? ofFactors(line, type, ratio) : Double.NaN;
        if (!Double.isNaN(factors)) {
            if (!Double.isNaN(ratio) && !agree(ratio, factors))
                remarks.overruled(fields.table().title(ratios.column), line.number);
            ratio = factors;
        }
        for (Description description : type.isRemoval() ? List.<Description>of() : words) {
            RatioText found = new TermsText(description.text())
                    .ratio(changesEveryShare(type))
                    .orElse(null);
            if (found == null) continue;
            fields.pass.consulted.add(description.column());
            double said =
                    type == EventType.CAPITAL_REDUCTION ? found.old() / found.fresh() : found.fresh() / found.old();
            if (type == EventType.STOCK_DIVIDEND && found.certain()) said = addedShares(line, description, said);
            if (Double.isNaN(ratio))
                ratio = found.certain() ? said : inUsualOrder(line, type, description, said, reverse, forward);
            else if (!agree(ratio, said) && !(agree(1 / ratio, said) && (!found.certain() || reverse)))
                throw new CellFault(
                        description.column(),
                        Problem.of(Fault.CONFLICT, "contradicts the row's ratio of {ratio}.", Measure.brief(ratio))
                                .advise(
                                        "Mend one of them, or read the words alone with {flag}.",
                                        Flags.map(Double.isNaN(factors) ? "ratio" : "ratio_new", "")));
        }
        if (reverse == forward || !(ratio > 0) || ratio == 1 || reverse == (ratio < 1)) return ratio;
        remarks.turned(line.number);
        return 1 / ratio;
    }

    private double ofColumn(Line line, EventType type) {
        if (isInWords(line)) return Double.NaN;
        String cell = line.cell(ratios.column);
        if (changesEveryShare(type) && cell.contains("%"))
            throw new CellFault(
                    ratios.column,
                    Problem.of(Fault.AMBIGUOUS, "could be the shares that are added, or all the shares afterwards.")
                            .advise("Write it like \"3 for 2\", with the new shares first."));
        boolean oldPerNew = type == EventType.CAPITAL_REDUCTION;
        RatioText written = RatioText.of(cell)
                .filter(text -> text.fresh() > 0 && text.old() > 0)
                .orElse(null);
        if (written == null) return fields.ratio(ratios, line, oldPerNew);
        double firstPerSecond = written.fresh() / written.old();
        if (!written.certain() && oldPerNew) return Math.max(firstPerSecond, 1 / firstPerSecond);
        if (!written.certain() && EventHeaders.namesOldFirst(fields.table().title(ratios.column)))
            return 1 / firstPerSecond;
        if (type == EventType.STOCK_DIVIDEND) warnIfItMayBeTheTotal(line, firstPerSecond);
        return fields.ratio(ratios, line, oldPerNew);
    }

    /** A stock dividend that is called a split, as is usual in America, counts the shares that are held already. */
    private double addedShares(Line line, Description description, double said) {
        if (said > 1
                && (description.wording().has(Sense.SPLIT)
                        || agree(new TermsText(description.text()).percentage(), said - 1)))
            return Decimals.significant(said - 1);
        warnIfItMayBeTheTotal(line, said);
        return said;
    }

    private void warnIfItMayBeTheTotal(Line line, double ratio) {
        if (ratio > 1 && ratio < 2)
            fields.pass.remarks.warn(Problem.of(
                            Fault.ASSUMED,
                            "the stock dividend was read as {added} more shares for each one held.",
                            Measure.brief(ratio))
                    .at(fields.table().place(line))
                    .advise(
                            "If that is the number held afterwards, give {less} or call it a split.",
                            Measure.brief(ratio - 1)));
    }

    /** Whether the ratio column has more than a ratio, such as "1:10 reverse", and is to be read as a description. */
    boolean isInWords(Line line) {
        String cell = line.cell(ratios.column);
        return !Cells.isNoValue(cell)
                && !NumberText.isNumber(cell)
                && !RatioText.isTime(cell)
                && RatioText.of(cell).isEmpty()
                && (new TermsText(cell).ratio(true).isPresent()
                        || new TermsText(cell).ratio(false).isPresent());
    }

    private double ofFactors(Line line, EventType type, double stated) {
        if (!NumberText.isNumber(line.cell(fresh.column)) || !NumberText.isNumber(line.cell(old.column)))
            return Double.NaN;
        double after = fresh.read(line);
        double before = old.read(line);
        if (after <= 0 || before <= 0) return Double.NaN;
        double ratio = after / before;
        if (changesEveryShare(type)) return type == EventType.SPLIT ? ratio : before / after;
        // A bonus of 1 for 10 is given as 1 and 10 by some, and as 11 and 10 by others.
        if (agree(stated, ratio) || agree(stated, ratio - 1)) return stated;
        if (Double.isNaN(stated) && (ratio <= 1 || (type != EventType.STOCK_DIVIDEND && type != EventType.RIGHTS)))
            return ratio;
        throw new CellFault(
                fresh.column,
                Problem.of(Fault.AMBIGUOUS, "does not make clear how many new shares are given for one held.")
                        .advise(
                                "Put that number in a column headed ratio, and read it alone with {flag}.",
                                Flags.map("ratio_new", "")));
    }

    /** Terms such as 1:5 do not say which number is the new shares. */
    private double inUsualOrder(
            Line line, EventType type, Description description, double said, boolean reverse, boolean forward) {
        if (reverse != forward) return reverse == (said < 1) ? said : 1 / said;
        if (type == EventType.CAPITAL_REDUCTION) return Math.max(said, 1 / said);
        boolean oldFirst = description.wording().has(Sense.OLD_FIRST);
        if (type == EventType.SPLIT && said < 1 && !oldFirst)
            throw new CellFault(
                    description.column(),
                    Problem.of(Fault.AMBIGUOUS, "could be a split or a reverse split.")
                            .advise("Write it like \"5 for 1\" or \"1 for 5\", with the new shares first."));
        if (said != 1) remarks.ordered(oldFirst, line.number);
        return oldFirst ? 1 / said : said;
    }

    private static boolean changesEveryShare(EventType type) {
        return type == EventType.SPLIT || type == EventType.CAPITAL_REDUCTION;
    }

    private boolean says(List<Description> words, Sense sense) {
        Optional<Description> found =
                words.stream().filter(each -> each.wording().has(sense)).findFirst();
        found.ifPresent(each -> fields.pass.consulted.add(each.column()));
        return found.isPresent();
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one / other - 1) < ROUNDING;
    }
}
