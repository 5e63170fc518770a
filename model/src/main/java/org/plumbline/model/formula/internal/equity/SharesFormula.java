package org.plumbline.model.formula.internal.equity;

import java.util.List;
import org.plumbline.model.Decimals;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.market.Effect;

/** SuperDividend §3 and Real Estate Factor §3: the level is Σ x × p, and every adjustment is made in the shares. */
record SharesFormula(DividendFactor dividendFactor, int shareDecimals) implements EquityFormula {

    @Override
    public double level(int variant, double marketValue) {
        return marketValue;
    }

    @Override
    public double divisor(int variant) {
        return Double.NaN;
    }

    /** §3.4 and §3.5: a dividend or an action changes the shares, so that the position keeps its value. */
    @Override
    public void apply(Position position, Effect effect, boolean oneShare) {
        double x = position.shares();
        double p = effect.before();
        position.setShares(roundShares(
                switch (effect.type()) {
                    case REGULAR_DIVIDEND, SPECIAL_DIVIDEND, RETURN_OF_CAPITAL ->
                        x * p / (p - dividendFactor.factor(position.history, effect) * effect.amount());
                    case SPLIT, STOCK_DIVIDEND, CAPITAL_REDUCTION -> x * effect.shareMultiple();
                    default -> x * p / effect.after();
                }));
    }

    @Override
    public void afterEvents(double marketValue) {}

    @Override
    public void afterRemoval(Portfolio portfolio, double before, double after) {
        for (Position position : portfolio.positions())
            position.setShares(roundShares(position.shares() * before / after));
    }

    @Override
    public double valueToInvest(Portfolio portfolio, double level) {
        return level;
    }

    @Override
    public void afterRebalance(double marketValue, double[] levels) {}

    /** §3.2: shares are rounded whenever they are set. */
    @Override
    public double roundShares(double shares) {
        return Decimals.round(shares, shareDecimals);
    }

    @Override
    public EquityFormula copy() {
        return this;
    }

    @Override
    public EquityFormula amended(List<DividendFactor> dividendFactors, Terms.Equity terms) {
        return new SharesFormula(dividendFactors.get(0), terms.shareDecimals());
    }
}
