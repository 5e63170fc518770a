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
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.session.NamingVoice;

/** An event's effect in the window's words. */
record EffectWords(EventEffects.Report report, NamingVoice voice) {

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
        EventPrices prices = report.prices();
        boolean removal = report.event().type().isRemoval();
        List<String> parts = new ArrayList<>();
        add(parts, removal ? "Last price" : "Cum price", prices.cum());
        add(parts, removal ? "Exit price" : "Theoretical price", prices.theoretical());
        if (Double.compare(prices.afterAll(), prices.theoretical()) != 0)
            add(parts, "After the day's other events", prices.afterAll());
        if (!Double.isNaN(prices.close()))
            parts.add("Close " + money(prices.close())
                    + (Double.isNaN(prices.difference())
                            ? ""
                            : " (" + Formats.signedPercent(prices.difference()) + ")"));
        else if (!removal) parts.add("No close on the ex-date");
        return String.join("   ·   ", parts);
    }

    /** What the figures do not say. A remark that several indices share stands once. */
    String remarks() {
        List<String> sentences = new ArrayList<>();
        if (!report.prices().remark().equals(Phrase.EMPTY))
            sentences.add(voice.sentence(report.prices().remark()));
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
        indices.forEach((remark, ids) -> sentences.add(String.join(", ", ids) + ": " + remark));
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

    private void add(List<String> parts, String caption, double price) {
        if (!Double.isNaN(price)) parts.add(caption + " " + money(price));
    }

    private String money(double price) {
        return (price(price) + " " + report.prices().unit()).strip();
    }
}
