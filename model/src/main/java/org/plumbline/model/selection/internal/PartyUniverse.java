package org.plumbline.model.selection.internal;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Source;

/**
 * The instruments that a selection party may choose from on one selection day.
 *
 * @param name such as "on list EUROPE"
 */
public record PartyUniverse(Phrase name, List<History> members) {
    /** The components; without them the list; and without that every instrument that is not removed. */
    public static PartyUniverse of(Definition rules, Histories histories, int day) {
        MarketData data = histories.market().data();
        List<Weighting.Component> components = rules.weighting().orElseThrow().components();
        if (!components.isEmpty())
            return new PartyUniverse(
                    Phrase.of("named in the definition"),
                    components.stream()
                            .map(component -> histories.require(component.id(), "a component of the index"))
                            .toList());
        String list = rules.terms().findSelection().map(SelectionRules::list).orElse("");
        if (!list.isEmpty())
            return new PartyUniverse(
                    Phrase.of("on list {list}", list),
                    listed(data, list, day).ids().stream()
                            .flatMap(id -> Stream.ofNullable(histories.find(id)))
                            .distinct()
                            .toList());
        // The instruments of the built-in indices are known to every workspace, whether it has their data or not.
        return new PartyUniverse(
                Phrase.of("in the workspace, and not removed"),
                data.instruments().all().stream()
                        .filter(known -> !known.source().equals(Source.BUILT_IN)
                                || !data.closes(known.id()).isEmpty())
                        .map(known -> histories.require(known.id(), "in the workspace"))
                        .filter(history -> !histories.isRemoved(history, day))
                        .toList());
    }

    private static Membership listed(MarketData data, String list, int day) {
        return data.list(list, day)
                .orElseThrow(() -> Problem.of(
                                Fault.MISSING_DATA,
                                "list {list} has no members on or before {date}, the selection day.",
                                list,
                                Days.date(day))
                        .advise("Import a lists file with its membership of that day or earlier.")
                        .offer(Remedy.Action.IMPORT)
                        .refusal());
    }
}
