package org.plumbline.views.events;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.data.internal.events.EventPrices;
import org.plumbline.data.internal.events.IndexEffect;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.NamingVoice;

/** An event's effect in the window's words. */
record EffectWords(EventEffects.OnIndices report, NamingVoice voice) {

    /** One holding of one index. The divisor stands on the index's first line alone. */
    record Line(IndexEffect effect, IndexEffect.Change change, String name, boolean isFirst) {
        double divisorBefore() {
            return isFirst ? effect.divisorBefore() : Double.NaN;
        }

        double divisorAfter() {
            return isFirst ? effect.divisorAfter() : Double.NaN;
        }
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (IndexEffect effect : report.indices()) {
            for (IndexEffect.Change change : effect.changes())
                lines.add(new Line(
                        effect,
                        change,
                        voice.term(Term.instrument(change.id())),
                        change.equals(effect.changes().get(0))));
        }
        return lines;
    }

    String prices() {
        if (!(report instanceof EventEffects.Report ofEvent)) return "";
        EventPrices prices = ofEvent.prices();
        boolean removal = ofEvent.event().type().isRemoval();
        List<String> parts = new ArrayList<>();
        add(parts, removal ? "Last price" : "Cum price", prices.cum(), prices);
        add(parts, removal ? "Exit price" : "Theoretical price", prices.theoretical(), prices);
        if (Double.compare(prices.afterAll(), prices.theoretical()) != 0)
            add(parts, "After the day's other events", prices.afterAll(), prices);
        if (!Double.isNaN(prices.close()))
            parts.add("Close " + money(prices.close(), prices)
                    + (Double.isNaN(prices.difference())
                            ? ""
                            : " (" + Formats.signedPercent(prices.difference()) + ")"));
        else if (!removal) parts.add("No close on the ex-date");
        return String.join("   ·   ", parts);
    }

    /** What the figures do not say. A remark that several indices share stands once. */
    String remarks() {
        List<String> sentences = new ArrayList<>();
        if (report.indices().isEmpty() && report.obstacles().isEmpty())
            sentences.add(
                    report instanceof EventEffects.Report
                            ? "No index holds it on that day."
                            : "No index follows this list between its rebalances. One that selects from it takes it up at its next selection.");
        if (report instanceof EventEffects.Report ofEvent
                && !ofEvent.prices().remark().equals(Phrase.EMPTY))
            sentences.add(voice.sentence(ofEvent.prices().remark()));
        report.indices().stream()
                .filter(IndexEffect::isComing)
                .map(IndexEffect::heldOn)
                .max(Comparator.naturalOrder())
                .ifPresent(
                        last -> sentences.add("It is still to come, so these figures are at the prices and holdings of "
                                + last + ". A rebalance before the ex-date is not in them."));
        Map<String, List<String>> indices = new LinkedHashMap<>();
        for (IndexEffect effect : report.indices())
            effect.remarks()
                    .forEach(remark -> indices.computeIfAbsent(remark.in(voice), first -> new ArrayList<>())
                            .add(effect.index()));
        indices.forEach((remark, ids) -> sentences.add(Words.some(ids, 6) + ": " + remark));
        if (report.leftOut() > 0)
            sentences.add("Left out: " + report.leftOut()
                    + (report.leftOut() == 1 ? " built-in index" : " built-in indices")
                    + " that cannot be calculated on this data.");
        return String.join("\n", sentences);
    }

    String obstacles() {
        Map<String, List<String>> indices = new LinkedHashMap<>();
        for (EventEffects.Obstacle obstacle : report.obstacles())
            indices.computeIfAbsent(voice.sentence(obstacle.problems().get(0)), first -> new ArrayList<>())
                    .add(obstacle.index());
        return indices.entrySet().stream()
                .map(why ->
                        "The effect on " + String.join(", ", why.getValue()) + " cannot be calculated. " + why.getKey())
                .collect(Collectors.joining("\n"));
    }

    /** Two places, or four for a price under 10. */
    static String price(double price) {
        return Formats.number(price, price < 10 ? 4 : 2);
    }

    private static void add(List<String> parts, String caption, double price, EventPrices prices) {
        if (!Double.isNaN(price)) parts.add(caption + " " + money(price, prices));
    }

    private static String money(double price, EventPrices prices) {
        return (price(price) + " " + prices.unit()).strip();
    }
}
