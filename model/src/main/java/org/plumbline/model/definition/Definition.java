package org.plumbline.model.definition;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Decimals;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Schedule;
import org.plumbline.model.market.Unit;

/**
 * What an index is. No engine code knows an index's id.
 *
 * @param guideline the title and version of the rule book
 * @param sections the guideline's section for each topic of a working: level, dividends, actions, removals, selection, rebalance
 * @param publishedDecimals places of a published level
 * @param carryRounded whether the calculation goes on from the published level
 */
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
        Terms terms) {

    public Definition {
        sections = Map.copyOf(sections);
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

    /** Empty for a volatility target, whose rebalances follow the data. */
    public Optional<Schedule> schedule() {
        return terms.findSchedule();
    }

    /** Empty for a volatility target. */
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
                terms);
    }
}
