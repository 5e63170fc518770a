package org.plumbline.model.definition;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Unit;

/**
 * What an index is, as first defined; {@link #on} gives the rules of a day. No engine code knows an index's id.
 *
 * @param guideline the title and version of the rule book
 * @param sections the guideline's section for each topic of a working: level, dividends, actions, removals, selection, rebalance
 * @param publishedDecimals places of a published level
 * @param carryRounded whether the calculation goes on from the published level
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public record Definition(
        String id,
        String name,
        String isin,
        String currency,
        ReturnType returnType,
        String guideline,
        Map<String, String> sections,
        LocalDate start,
        double baseLevel,
        int publishedDecimals,
        boolean carryRounded,
        CalendarRule calendar,
        Terms terms,
        Life life) {
    public Definition {
        sections = Map.copyOf(sections);
    }

    /** One that is never amended, and has no launch or end. */
    public Definition(
            String id,
            String name,
            String isin,
            String currency,
            ReturnType returnType,
            String guideline,
            Map<String, String> sections,
            LocalDate start,
            double baseLevel,
            int publishedDecimals,
            boolean carryRounded,
            CalendarRule calendar,
            Terms terms) {
        this(
                id,
                name,
                isin,
                currency,
                returnType,
                guideline,
                sections,
                start,
                baseLevel,
                publishedDecimals,
                carryRounded,
                calendar,
                terms,
                Life.NONE);
    }

    public Definition with(Life other) {
        return new Definition(
                id,
                name,
                isin,
                currency,
                returnType,
                guideline,
                sections,
                start,
                baseLevel,
                publishedDecimals,
                carryRounded,
                calendar,
                terms,
                other);
    }

    /** The rules in force on a day. */
    public Definition on(LocalDate date) {
        Definition rules = this;
        for (Amendment amendment : life.amendments()) {
            if (!amendment.from().isAfter(date)) rules = amendment.rules();
        }
        return rules;
    }

    /** The rules that an adjustment follows from its selection to its last day. */
    public Definition rulesOf(Adjustment adjustment) {
        return on(adjustment.rulesDay());
    }

    /** As first defined, and then as each amendment left it. */
    public List<Definition> versions() {
        return Stream.concat(Stream.of(this), life.amendments().stream().map(Amendment::rules))
                .toList();
    }

    /** Enough places for the published level of any day. */
    public int mostDecimals() {
        return versions().stream().mapToInt(Definition::publishedDecimals).max().orElseThrow();
    }

    /** How closes and events are read, each under the rules of its own date. */
    public History.Rules prices() {
        History.Rules rules = terms.prices();
        for (Amendment amendment : life.amendments())
            rules = rules.from(
                    Days.of(amendment.from()), amendment.rules().terms().prices());
        return rules;
    }

    public String section(String topic) {
        return sections.getOrDefault(topic, "");
    }

    public Unit unit() {
        return new Unit(currency);
    }

    /** A level as it is published. */
    public String published(double level) {
        return Decimals.fixed(level, publishedDecimals);
    }

    /** The level that the calculation goes on from. */
    public double carried(double level) {
        return carryRounded ? Decimals.round(level, publishedDecimals) : level;
    }

    /** When it rebalances; empty for a volatility target and an overlay, whose rebalances follow the data. */
    public Optional<Schedule> schedule() {
        return terms.findSchedule();
    }

    /** How its components are weighted; empty for a volatility target and an overlay. */
    public Optional<Weighting> weighting() {
        return terms.findWeighting();
    }

    /** This index under a neutral name and return type: equal for the return variants of one index. */
    public Definition withoutVariant() {
        return new Definition(
                "",
                "",
                "",
                currency,
                ReturnType.GROSS,
                guideline,
                sections,
                start,
                baseLevel,
                publishedDecimals,
                carryRounded,
                calendar,
                terms,
                life.withoutVariant());
    }
}
