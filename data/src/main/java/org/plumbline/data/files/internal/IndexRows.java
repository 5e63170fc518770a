package org.plumbline.data.files.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.data.LookAhead;
import org.plumbline.data.close.Upcoming;
import org.plumbline.data.internal.events.ListChange;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.working.Day;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Rebalance;

/** The rows of one index's files for a day. */
final class IndexRows {
    static final String COMPOSITION =
            "date,index,id,isin,ric,name,country,currency,shares,price,fx,market_value,weight,divisor,remark";
    static final String PRO_FORMA = COMPOSITION + ",adjustment_day,last_day";
    static final String EVENTS =
            "ex_date,index,id,isin,name,event,amount,currency,ratio,price,other_id,remark,basis,list";

    private final Run run;
    private final int position;
    private final Day day;
    private final String remark;

    IndexRows(Run run, int position, String remark) {
        this.run = run;
        this.position = position;
        this.day = run.day(position);
        this.remark = remark;
    }

    /** On the first day no holding gave the level, so they are those that it starts with. */
    List<List<Object>> closing() {
        if (position > 0) return composition(day.valued(), day.divisor());
        Rebalance first = day.rebalance();
        return composition(day.holdings(), first == null ? Double.NaN : first.divisorAfter());
    }

    List<List<Object>> opening() {
        Day opening = new LookAhead(run, position).opening();
        return composition(opening.valued(), opening.divisor());
    }

    /** Its divisor is the one that would keep the day's level. */
    List<List<Object>> proForma() {
        List<Holding> holdings = run.proForma(position);
        double value = holdings.stream()
                .mapToDouble(IndexRows::value)
                .filter(Double::isFinite)
                .sum();
        List<LocalDate> span = run.awaiting(day.date())
                .map(next -> List.of(next.adjustmentDay(), next.lastDay()))
                .orElse(List.of());
        return composition(holdings, Double.isNaN(day.divisor()) ? Double.NaN : value / day.level()).stream()
                .map(row -> Stream.<Object>concat(row.stream(), span.stream()).toList())
                .toList();
    }

    /** By ex-date. A list is followed before its day's events, so its changes come first. */
    List<List<Object>> events() {
        return Stream.concat(
                        ListChange.followedAfter(run, day.date(), Upcoming.DAYS_OF_EVENTS).stream()
                                .map(this::listChange),
                        dividendsAndActions().stream())
                .sorted(Comparator.comparing(row -> (LocalDate) row.get(0)))
                .toList();
    }

    private List<Object> listChange(ListChange change) {
        Optional<Instrument> instrument =
                run.market().data().instruments().find(change.id()).map(known -> known.on(change.day()));
        return List.of(
                Days.date(change.day()),
                run.definition().id(),
                change.id(),
                instrument.map(known -> known.attribute("isin")).orElse(""),
                instrument.map(Instrument::name).orElse(""),
                change.key(),
                Double.NaN,
                "",
                Double.NaN,
                Double.NaN,
                "",
                remark,
                "",
                change.list());
    }

    private List<List<Object>> dividendsAndActions() {
        return Upcoming.eventsAfter(run, day, day.date()).stream()
                .map(found -> {
                    Instrument instrument = run.market()
                            .data()
                            .instruments()
                            .find(found.getKey().id())
                            .orElse(found.getKey());
                    CorporateEvent event = found.getValue();
                    boolean dividend = event.type().isDividend();
                    Instrument priced = event.type() == EventType.SPIN_OFF
                            ? run.market()
                                    .data()
                                    .instruments()
                                    .find(event.otherId())
                                    .orElse(instrument)
                            : instrument;
                    return List.<Object>of(
                            Days.date(event.day()),
                            run.definition().id(),
                            instrument.id(),
                            instrument.on(event.day()).attribute("isin"),
                            instrument.on(event.day()).name(),
                            Words.key(event.type()),
                            dividend ? event.amount() : Double.NaN,
                            Double.isNaN(event.amount())
                                    ? ""
                                    : event.currency().isEmpty()
                                            ? priced.unitOn(event.day()).code()
                                            : event.currency(),
                            event.ratio(),
                            dividend ? Double.NaN : event.amount(),
                            event.otherId(),
                            remark,
                            run.market().data().details(instrument.id(), event).onCumBasis() ? "cum" : "",
                            "");
                })
                .toList();
    }

    private List<List<Object>> composition(List<Holding> holdings, double divisor) {
        return holdings.stream()
                .map(held -> {
                    Instrument instrument = held.instrument();
                    String unit = switch (Formula.describe(run.definition()).pricing()) {
                        case QUOTE -> instrument.unit().code();
                        case TOTAL_RETURN_LEVEL -> instrument.unit().currency();
                    };
                    return List.<Object>of(
                            day.date(),
                            run.definition().id(),
                            held.id(),
                            instrument.attribute("isin"),
                            instrument.attribute("ric"),
                            instrument.name(),
                            instrument.country(),
                            unit,
                            held.shares(),
                            held.price(),
                            held.fx(),
                            value(held),
                            held.weight(),
                            Double.isNaN(divisor) ? 1.0 : divisor,
                            remark);
                })
                .toList();
    }

    private static double value(Holding held) {
        return held.shares() * held.price() * held.fx();
    }
}
