package org.plumbline.model.formula.internal;

import java.util.List;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;

/** A fund's events other than dividends, which make its NAVs before them comparable with those after. */
public record FundEvents(History history) {
    /** A fund needs no instruments file. */
    public static FundEvents of(Market market, Rulings rulings, String fund) {
        History known = market.histories(History.Rules.PLAIN, rulings).find(fund);
        return new FundEvents(known != null ? known : market.provisionalHistory(fund));
    }

    /** Those with an ex-date in (after, until]. */
    public List<Effect> between(int after, int until) {
        return history.capitalChanges(after, until);
    }

    /** The product of their P′/P, which takes a NAV of the first day to the second. Refuses if one cannot be used. */
    public double factor(int after, int until) {
        double factor = 1;
        for (Effect effect : between(after, until)) factor *= effect.usable().after() / effect.before();
        return factor;
    }
}
