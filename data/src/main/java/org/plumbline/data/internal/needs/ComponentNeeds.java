package org.plumbline.data.internal.needs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Membership;
import org.plumbline.model.market.Unit;
import org.plumbline.model.selection.internal.FigureInputs;
import org.plumbline.model.selection.internal.FirstFile;

/** What every index with components needs: its lists and weight files, and its instruments with their closes and FX. */
record ComponentNeeds(Scope scope, FigureNeeds figures) {
    List<Need> all() {
        List<Need> needs = new ArrayList<>();
        boolean stated = scope.index.weighting().orElseThrow().isStated();
        scope.lists.forEach((name, day) -> needs.add(
                stated
                        ? list(
                                name,
                                day,
                                Need.Status.OPTIONAL,
                                Phrase.of("A weight file is checked against this list."))
                        : list(name, day, Need.Status.MISSING, Phrase.of("The index selects from this list."))));
        scope.exclusions.forEach((name, day) -> needs.add(list(
                name,
                day,
                Need.Status.ASSUMED,
                Phrase.of("Companies on this list are left out, and without it none is."))));
        weightFiles().ifPresent(needs::add);

        needs.add(instruments());
        needs.add(closes());
        Optional<FigureUse> inDollars = figures.first(FigureInputs::inDollars);
        boolean isInDollars = scope.index.currency().equals("USD");
        int from = Math.min(
                firstPricing(),
                inDollars.filter(use -> isInDollars).map(FigureUse::from).orElse(Days.NEVER));
        fx(scope.index.unit(), from, Phrase.of("It converts closes into the index's currency."))
                .ifPresent(needs::add);
        if (!isInDollars)
            inDollars
                    .flatMap(use -> fx(new Unit("USD"), use.from(), use.purpose()))
                    .ifPresent(needs::add);
        needs.addAll(new EventNeeds(scope, figures).all());
        needs.addAll(figures.all());
        return needs;
    }

    /** Weights that are fixed before the start are turned into shares at that day's prices and FX. */
    private int firstPricing() {
        Weighting weighting = scope.index.weighting().orElseThrow();
        return weighting.rules().fixed()
                        && !weighting.isPlainFloat()
                        && !scope.adjustments().isEmpty()
                ? Math.min(scope.start(), Days.of(scope.adjustments().get(0).fixingDay()))
                : scope.start();
    }

    private Need list(String name, int day, Need.Status withNone, Phrase purpose) {
        Tally tally = Tally.ofOne();
        NavigableMap<Integer, Membership> memberships = scope.data.memberships(name);
        if (memberships.isEmpty()) tally.lacks(name, day);
        else tally.add(name, memberships.firstKey(), memberships.lastKey(), day, Integer.MIN_VALUE);
        return new Need(
                Kind.LISTS,
                name,
                "List " + name,
                tally.ofEach(withNone),
                purpose,
                Days.date(day),
                tally.found(),
                BlankFile.of(Kind.LISTS, name, List.of(), tally.rows("list")));
    }

    private Optional<Need> weightFiles() {
        List<LocalDate> due = scope.adjustments().stream()
                .filter(adjustment ->
                        SelectionParty.of(scope.index.rulesOf(adjustment)).isPresent())
                .map(Adjustment::adjustmentDay)
                .toList();
        if (due.isEmpty()) return Optional.empty();
        int approved = scope.job.rulings().weights().size();
        boolean awaited = FirstFile.awaited(scope.index, scope.data.calendars(), scope.job.rulings())
                .isPresent();
        return Optional.of(new Need(
                null,
                "weight files",
                "Weight files",
                awaited ? Need.Status.MISSING : approved == 0 ? Need.Status.OPTIONAL : Need.Status.THERE,
                awaited
                        ? Phrase.of("The index cannot start until the selection party's first file is approved.")
                        : Phrase.of("A rebalance without an approved file falls back on what the definition says."),
                due.get(0),
                approved == 0
                        ? Phrase.of("None is approved.")
                        : Phrase.of("Weights are approved for {count}.", Measure.count(approved, "rebalance")),
                new BlankFile(
                        "weights.csv",
                        List.of("rebalance_date", "id", "weight"),
                        scope.ids().stream()
                                .map(id -> Map.of("rebalance_date", due.get(0).toString(), "id", id))
                                .toList())));
    }

    private Need instruments() {
        Tally tally = Tally.ofInstruments();
        for (String id : scope.ids()) {
            if (scope.history(id).isPresent()) tally.has();
            else tally.lacks(id, scope.from(id));
        }
        return instruments(
                tally,
                figures.uses().stream()
                        .map(FigureUse::inputs)
                        .filter(FigureInputs::isOfInstrument)
                        .map(FigureInputs::field)
                        .toList());
    }

    /** Its blank file has the other columns that the index reads, too. */
    static Need instruments(Tally tally, List<String> attributes) {
        return new Need(
                Kind.INSTRUMENTS,
                "currency",
                "Instruments",
                tally.ofEach(Need.Status.MISSING),
                Phrase.of("An instrument can be held only once its currency is known."),
                null,
                tally.found(),
                BlankFile.of(
                        Kind.INSTRUMENTS,
                        "instruments",
                        Stream.concat(Stream.of("name", "country", "exchange"), attributes.stream())
                                .toList(),
                        tally.rows("id")));
    }

    private Need closes() {
        Tally tally = Tally.ofInstruments();
        for (String id : scope.ids())
            tally.add(
                    id,
                    scope.data.closes(id),
                    scope.listedFrom(id, scope.from(id)),
                    scope.mayBeHeldAtTheEnd(id) ? scope.end : Integer.MIN_VALUE);
        return new Need(
                Kind.PRICES,
                "close",
                "Closes",
                tally.ofEach(Need.Status.MISSING),
                Phrase.of("The level is calculated from unadjusted closes."),
                Days.date(scope.firstDay()),
                tally.found(),
                BlankFile.of(Kind.PRICES, "prices", List.of("volume"), tally.rows("id")));
    }

    /** Empty if every instrument is quoted in that currency. */
    private Optional<Need> fx(Unit into, int from, Phrase purpose) {
        SortedMap<String, Integer> currencies = new TreeMap<>();
        for (String id : scope.ids())
            scope.history(id).ifPresent(history -> {
                int day = scope.listedFrom(id, from);
                currencies.merge(history.unitOn(day).currency(), day, Math::min);
                currencies.merge(history.unitOn(scope.end).currency(), scope.end, Math::min);
            });
        if (!currencies.isEmpty()) return SeriesNeeds.fx(scope, currencies, into, purpose, scope.end);
        return Optional.of(new Need(
                Kind.FX,
                into.currency(),
                "FX into " + into.currency(),
                Need.Status.OPTIONAL,
                purpose,
                Days.date(from),
                Phrase.of("Which pairs are needed shows once the instruments' currencies are known."),
                BlankFile.of(Kind.FX, into.currency(), List.of(), List.of())));
    }
}
