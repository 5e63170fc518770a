package org.plumbline.data.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.model.Days;
import org.plumbline.model.Refusal;
import org.plumbline.model.analysis.internal.MemberChange;
import org.plumbline.model.analysis.internal.MemberChanges;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.market.History;
import org.plumbline.model.working.OverlayLeg;

/**
 * What an index's returns are set beside: its underlying or fund, its gross variant, or the index that it extends.
 *
 * @param title heads its row
 * @param relation what it is to the index, to follow the title and "is"
 */
record Yardstick(String title, String relation, Track track) {
    /** Empty for an index that rests on no other, and where the other cannot be calculated. */
    static Optional<Yardstick> of(State state, Period period, Headline headline) {
        Run run = period.run();
        Terms terms = run.rules(period.last()).terms();
        Optional<Run> below = run.underlying(period.last());
        if (below.isPresent()) return Optional.of(ofIndex(state, below.get(), "the underlying", headline));
        if (Formula.describe(run.definition()).mayRestOnIndex())
            return Optional.of(ofUnderlying(period, terms.underlying()));
        if (!terms.underlying().isEmpty()) return Optional.of(ofFund(period));
        try {
            return relative(state, period, headline);
        } catch (Refusal lacksData) {
            // The other index's own report says what it lacks.
            return Optional.empty();
        }
    }

    private static Optional<Yardstick> relative(State state, Period period, Headline headline) {
        Catalog catalog = state.catalog();
        Definition own = catalog.definition(period.definition().id());
        Optional<String> gross = catalog.relatives(own.id()).stream()
                .filter(id -> own.returnType() != ReturnType.GROSS
                        && catalog.definition(id).returnType() == ReturnType.GROSS
                        && catalog.definition(id).withoutVariant().equals(own.withoutVariant()))
                .findFirst();
        return gross.or(() -> catalog.lineage(own.id()).stream()
                        .skip(1)
                        .flatMap(id -> catalog.find(id).stream())
                        .findFirst())
                .map(id -> ofIndex(
                        state,
                        state.run(id, Map.of(), period.to()),
                        gross.isPresent() ? "the gross variant" : "the index that this one extends",
                        headline));
    }

    private static Yardstick ofIndex(State state, Run other, String relation, Headline headline) {
        Definition definition = other.definition();
        Track published = Track.published(state, definition.id());
        boolean isPublished = headline.isPublished() && published.levels().containsKey(headline.end());
        return new Yardstick(
                definition.id(),
                relation + (definition.name().equals(definition.id()) ? "" : " (" + definition.name() + ")")
                        + ", on its " + (isPublished ? "published" : "calculated") + " levels in "
                        + definition.currency(),
                isPublished ? published : Track.calculated(other));
    }

    private static Yardstick ofUnderlying(Period period, String id) {
        NavigableMap<LocalDate, Double> levels = new TreeMap<>();
        double factor = 1;
        for (OverlayLeg.Value day : requireNonNull(
                        period.run().day(period.last()).overlay())
                .history()
                .get()) {
            factor *= day.factor();
            levels.put(day.date(), day.value() / factor);
        }
        return new Yardstick(
                id,
                "the underlying" + named(period, id) + ", with its events as this index applies them, in "
                        + period.definition().currency(),
                new Track(levels));
    }

    /** Each day's return is that of the fund which the index held, so a substitute takes over where it did in the index. */
    private static Yardstick ofFund(Period period) {
        Run run = period.run();
        Map<LocalDate, String> substitutes = new HashMap<>();
        MemberChanges.of(run).stream()
                .filter(MemberChange::enters)
                .forEach(change -> substitutes.put(change.date(), change.id()));
        String id = run.rules(0).terms().underlying();
        StringBuilder held = new StringBuilder("that which the index held, " + id + named(period, id));
        NavigableMap<LocalDate, Double> levels = new TreeMap<>(Map.of(run.date(0), 1.0));
        double level = 1;
        for (int at = 1; at < run.size(); at++) {
            History fund = run.histories().require(id, "the fund");
            int day = Days.of(run.date(at));
            level *= fund.priceOn(day) / fund.madeEx(Days.of(run.date(at - 1)), day);
            levels.put(run.date(at), level);
            String next = substitutes.get(run.date(at));
            if (next == null) continue;
            id = next;
            held.append(", and after " + run.date(at) + " " + id + named(period, id));
        }
        return new Yardstick("The fund", held + ", with its dividends reinvested", new Track(levels));
    }

    private static String named(Period period, String id) {
        String name = period.run()
                .histories()
                .require(id, "the underlying")
                .instrument()
                .name();
        return name.isEmpty() ? "" : " (" + name + ")";
    }
}
