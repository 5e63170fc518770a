package org.plumbline.model.review;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;

/** Looks for events that cannot be used, and for dividends that are implausible or doubled. */
final class DividendChecks {
    private static final double LARGE = 0.1;
    private static final int DAYS_FOR_A_REPEAT = 7;

    private DividendChecks() {}

    static void run(History history, List<Finding> findings) {
        List<Effect> all = IntStream.range(0, history.firstEffectAfter(Days.NEVER - 1))
                .mapToObj(history::effect)
                .toList();
        List<Effect> dividends = all.stream()
                .filter(effect -> effect.type().isDividend() && effect.problem() == null)
                .toList();
        for (Effect effect : all) {
            if (effect.problem() == null) continue;
            String text = effect.problem()
                    .substring(effect.event().source().toString().length() + 2);
            findings.add(Finding.error(
                    "unusable " + effect.type(),
                    effect.day(),
                    history.id(),
                    Words.capital(text),
                    effect.event().source()));
        }
        for (int at = 0; at < dividends.size(); at++) {
            Effect dividend = dividends.get(at);
            String text = doubt(
                    history,
                    dividend,
                    at > 0 ? dividends.get(at - 1) : null,
                    at + 1 < dividends.size() ? dividends.get(at + 1) : null);
            if (!text.isEmpty())
                findings.add(Finding.warning(
                        Words.label(dividend.type()),
                        dividend.day(),
                        history.id(),
                        text,
                        dividend.event().source()));
        }
        for (CorporateEvent event : history.ignoredEvents()) {
            findings.add(Finding.warning(
                    "after removal " + event.type(),
                    event.day(),
                    history.id(),
                    "The " + event.terms() + " comes after its removal, and is ignored. Check both dates.",
                    event.source()));
        }
    }

    /** A large dividend after which the close fell by less than half of it. */
    static boolean lacksItsFall(History history, Effect effect) {
        if (!effect.type().isDividend() || !(effect.amount() >= LARGE * effect.before())) return false;
        Series closes = history.closes();
        int next = closes.floor(effect.day() - 1) + 1;
        if (next == closes.size()) return false;
        double close = closes.value(next) / history.unitFactor(effect.day() - 1, closes.day(next));
        for (Effect change : history.capitalChanges(effect.day() - 1, closes.day(next)))
            close *= change.before() / change.after();
        return effect.before() - close < effect.amount() / 2;
    }

    private static String doubt(History history, Effect dividend, @Nullable Effect before, @Nullable Effect after) {
        if (lacksItsFall(history, dividend)) {
            return "Implausible dividend: " + Decimals.brief(dividend.amount()) + " is "
                    + Decimals.percent(dividend.amount() / dividend.before(), 1)
                    + " of the price, and the close did not fall to match. Check its amount, unit and ex-date.";
        }
        if (before == null || dividend.amount() == 0) return "";
        Supplier<String> amount = () -> Decimals.brief(dividend.amount());
        double times = dividend.amount() / before.amount() / history.unitFactor(before.day() - 1, dividend.day() - 1);
        if (dividend.day() - before.day() <= DAYS_FOR_A_REPEAT && Math.abs(times - 1) < 0.001) {
            return "Doubled dividend: " + amount.get() + " is also on file for " + Days.text(before.day())
                    + ". Withdraw one if it was paid once.";
        }
        if (dividend.type() != EventType.REGULAR_DIVIDEND || before.type() != dividend.type()) return "";
        if (after != null
                && Math.abs(times - 2) < 0.001
                && Math.abs(dividend.amount() / after.amount() - 2) < 0.001
                && Math.abs((dividend.day() - before.day()) - (after.day() - dividend.day())) < 20
                && after.day() - dividend.day() < 135) {
            return "Doubled dividend: " + amount.get()
                    + " is exactly twice the one before and the one after. Check it with the vendor.";
        }
        boolean hundredth = times > 0.008
                && times < 0.0125
                && history.capitalChanges(before.day() - 1, dividend.day()).isEmpty();
        return hundredth
                ? "Implausible dividend: " + amount.get()
                        + " is a hundredth of the one before. Give its currency if it is not in the listing unit."
                : "";
    }
}
