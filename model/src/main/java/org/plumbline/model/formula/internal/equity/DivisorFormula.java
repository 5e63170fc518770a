package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.working.Booking;

/**
 * Core §3: the level is Σ x × p × f / D. The return variants of an index hold the same shares and differ in D alone, so
 * one instance carries a divisor for each.
 */
final class DivisorFormula implements EquityFormula {

    private final DividendFactor[] dividendFactors;
    private final Terms.Equity terms;
    private final double[] divisors;
    /** ΔM for each variant: what the day's events have added to the market value so far. */
    private final double[] changes;

    private final List<Income> incomes = new ArrayList<>(0);

    /** A dividend that waits for the close: shares × correction factor × dividend for each variant, in the listing unit. */
    private record Income(Conversion conversion, double[] amounts) {}

    DivisorFormula(List<DividendFactor> dividendFactors, Terms.Equity terms) {
        this.dividendFactors = dividendFactors.toArray(DividendFactor[]::new);
        this.terms = terms;
        divisors = new double[dividendFactors.size()];
        changes = new double[dividendFactors.size()];
        Arrays.fill(divisors, Double.NaN);
    }

    /** §3.1: the market value over the divisor. */
    @Override
    public double level(int variant, double marketValue) {
        return marketValue / divisors[variant];
    }

    @Override
    public double divisor(int variant) {
        return divisors[variant];
    }

    double change(int variant) {
        return changes[variant];
    }

    /** §3.4 and §3.5: a dividend or an action changes the shares or the market value, at the previous day's FX. */
    @Override
    public void apply(Position position, Effect effect, boolean oneShare) {
        double x = position.shares();
        if (waitsForTheClose(terms, effect)) {
            incomes.add(new Income(
                    position.fx.conversion,
                    Arrays.stream(dividendFactors)
                            .mapToDouble(dividendFactor ->
                                    x * dividendFactor.factor(position.history, effect) * effect.amount())
                            .toArray()));
            return;
        }
        if (oneShare && !effect.type().isDividend()) {
            for (int variant = 0; variant < changes.length; variant++)
                changes[variant] += x * (effect.after() - effect.before()) * position.fx.value;
            return;
        }
        double xf = x * position.fx.value;
        for (int variant = 0; variant < changes.length; variant++) {
            changes[variant] += switch (effect.type()) {
                case REGULAR_DIVIDEND, SPECIAL_DIVIDEND, RETURN_OF_CAPITAL ->
                    -xf * dividendFactors[variant].factor(position.history, effect) * effect.amount();
                case RIGHTS -> xf * effect.event().ratio() * effect.amount();
                case BUYBACK -> -xf * effect.event().ratio() * effect.amount();
                default -> 0;
            };
        }
        position.setShares(roundShares(
                effect.type() == EventType.SPIN_OFF
                        ? x * effect.before() / effect.after()
                        : x * effect.shareMultiple()));
    }

    static boolean waitsForTheClose(Terms.Equity terms, Effect effect) {
        return terms.reinvestsAtClose() && effect.type() == EventType.REGULAR_DIVIDEND;
    }

    @Override
    public double income(int variant, ToDoubleFunction<Conversion> fx) {
        double sum = 0;
        for (Income income : incomes) sum += income.amounts()[variant] * fx.applyAsDouble(income.conversion());
        return sum;
    }

    @Override
    public void afterClose(double marketValue, double[] levels) {
        for (int variant = 0; variant < divisors.length && !incomes.isEmpty(); variant++) {
            if (income(variant, conversion -> 1) != 0) set(variant, marketValue / levels[variant]);
        }
        incomes.clear();
    }

    @Override
    public void afterEvents(double marketValue) {
        for (int variant = 0; variant < changes.length; variant++) {
            if (changes[variant] != 0) set(variant, divisors[variant] * (marketValue + changes[variant]) / marketValue);
            changes[variant] = 0;
        }
    }

    @Override
    public void afterRemoval(Portfolio portfolio, double before, double after) {
        for (int variant = 0; variant < divisors.length; variant++) set(variant, divisors[variant] * after / before);
    }

    @Override
    public double valueToInvest(Portfolio portfolio, double level) {
        return portfolio.positions().isEmpty() ? level * Booking.FIRST_DIVISOR : portfolio.value();
    }

    /** §3.1: the new divisor is the one that keeps the level. */
    @Override
    public void afterRebalance(double marketValue, double[] levels) {
        for (int variant = 0; variant < divisors.length; variant++) set(variant, marketValue / levels[variant]);
    }

    @Override
    public double roundShares(double shares) {
        return Decimals.round(shares, terms.shareDecimals());
    }

    @Override
    public EquityFormula copy() {
        return amended(List.of(dividendFactors), terms);
    }

    @Override
    public EquityFormula amended(List<DividendFactor> newFactors, Terms.Equity newTerms) {
        DivisorFormula copy = new DivisorFormula(newFactors, newTerms);
        System.arraycopy(divisors, 0, copy.divisors, 0, divisors.length);
        return copy;
    }

    /** §3.2: a divisor is rounded whenever it is set. */
    private void set(int variant, double divisor) {
        divisors[variant] = Decimals.round(divisor, terms.divisorDecimals());
    }
}
