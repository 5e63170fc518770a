package org.plumbline.model.review;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.History;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.review.internal.Anomaly;
import org.plumbline.model.review.internal.Doubt;

/** Finds the dividends that a net index could come to need a withholding rate for, and that have none. */
final class WithholdingChecks {
    private WithholdingChecks() {}

    /** One finding for each country. */
    static List<Doubt> run(MarketData data, List<History> histories, List<Definition> inUse) {
        Map<String, Doubt> byCountry = new TreeMap<>();
        List<History> unrated =
                histories.stream().filter(history -> lacksARate(data, history)).toList();
        for (Definition index : inUse) {
            Terms terms = index.terms();
            SelectionRules selection = terms.findSelection().orElse(null);
            if (selection == null) continue;
            boolean net = index.returnType() == ReturnType.NET;
            if (!net && !(index.returnType() == ReturnType.PRICE && terms.specialDividends() == ReturnType.NET))
                continue;
            Set<String> named = terms.findWeighting().orElseThrow().components().stream()
                    .map(component -> data.instruments().idOf(component.id()))
                    .collect(Collectors.toSet());
            for (History history : unrated) {
                if (!named.isEmpty() && selection.list().isEmpty() && !named.contains(history.id())) continue;
                IntStream.range(
                                history.firstEffectAfter(Days.of(index.start())),
                                history.firstEffectAfter(Days.NEVER - 1))
                        .mapToObj(history::effect)
                        .filter(effect -> effect.type() == EventType.SPECIAL_DIVIDEND
                                || (net && effect.type() == EventType.REGULAR_DIVIDEND))
                        .filter(effect -> Double.isNaN(
                                data.withholding(country(history, effect)).valueOn(effect.day())))
                        .filter(effect -> selection.list().isEmpty()
                                || data.list(selection.list(), effect.day())
                                        .filter(list -> list.ids().contains(history.id()))
                                        .isPresent())
                        .forEach(effect -> byCountry.computeIfAbsent(
                                country(history, effect), country -> missing(index, history, effect, country)));
            }
        }
        return List.copyOf(byCountry.values());
    }

    /** A rate holds until the next, so one country's rate on the first event covers all later ones. */
    private static boolean lacksARate(MarketData data, History history) {
        int first = history.effectDay(0);
        return first != Days.NEVER
                && (!history.instrument().changes().isEmpty()
                        || Double.isNaN(
                                data.withholding(history.instrument().country()).valueOn(first)));
    }

    private static String country(History payer, Effect dividend) {
        return payer.instrument().on(dividend.day()).country();
    }

    private static Doubt missing(Definition index, History payer, Effect dividend, String country) {
        Phrase lack =
                country.isEmpty() ? Phrase.of("has no country") : Phrase.of("there is no rate for {country}", country);
        return Doubt.warning(
                dividend.day(),
                country.isEmpty() ? payer.id() : country,
                dividend.event().source(),
                Problem.of(
                                Anomaly.MISSING_WITHHOLDING,
                                "Missing withholding rate: {id} pays a dividend, and {lack}.",
                                Term.instrument(payer.id()),
                                lack)
                        .advise(
                                "{index} stops if it holds it. Import the {what}.",
                                index.id(),
                                country.isEmpty() ? "country" : "rate")
                        .offer(Action.IMPORT));
    }
}
