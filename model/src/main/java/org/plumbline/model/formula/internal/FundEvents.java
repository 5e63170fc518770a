package org.plumbline.model.formula.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.Days;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;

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

    /** A close that holds this fund and cash, as a later day opens with it: the same worth, at the NAV made ex. */
    public Day opening(Day close, LocalDate next) {
        List<Holding> holdings = new ArrayList<>();
        List<AppliedEvent> applied = new ArrayList<>();
        for (Holding held : close.holdings()) {
            double shares = held.shares();
            double nav = held.price();
            for (Effect effect : held.isCash() ? List.<Effect>of() : between(Days.of(close.date()), Days.of(next))) {
                double factor = effect.usable().after() / effect.before();
                applied.add(new AppliedEvent(
                        held.id(),
                        effect.event().terms(),
                        false,
                        nav,
                        nav * factor,
                        shares,
                        shares / factor,
                        effect.event().source()));
                shares /= factor;
                nav *= factor;
            }
            holdings.add(new Holding(
                    held.instrument(),
                    shares,
                    nav,
                    held.fx(),
                    held.weight(),
                    held.target(),
                    held.contribution(),
                    held.note()));
        }
        return new Day(
                next,
                close.level(),
                close.level(),
                List.of(),
                holdings,
                holdings,
                close.divisor(),
                applied,
                null,
                null,
                List.of(),
                List::of);
    }
}
