package org.plumbline.data.internal.needs;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.internal.CloseDigits;
import org.plumbline.model.Days;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.EventType;
import org.plumbline.model.market.Unit;
import org.plumbline.model.selection.internal.FigureInputs;

/** The dividends and corporate actions of an index's instruments, and the withholding rates that its dividends need. */
record EventNeeds(Scope scope, FigureNeeds figures) {
    /** In days. Nearly every payer pays once a year, so a longer time without any dividend points to a missing file. */
    private static final int LONGEST_PAUSE = 400;

    List<Need> all() {
        List<Need> needs = new ArrayList<>(List.of(dividends()));
        SortedMap<String, Integer> taxed = taxedPayers();
        boolean isNet = scope.index.returnType() == ReturnType.NET;
        if (!taxed.isEmpty()
                || (isNet && events(event -> event.type().isDividend()).hasNone())) needs.addAll(withholding(taxed));
        needs.addAll(fxOfDividends());
        Tally actions = events(event -> !event.type().isDividend());
        needs.add(new Need(
                Kind.ACTIONS,
                "actions",
                "Corporate actions",
                actions.ofAny(Need.Status.OPTIONAL),
                Phrase.of("A split that is not on file passes for a fall in the price."),
                Days.date(scope.firstDay()),
                actions.extent(),
                BlankFile.of(Kind.ACTIONS, "actions", Kind.ACTIONS.columns(), List.of())));
        return needs;
    }

    private Need dividends() {
        Optional<FigureUse> yield = figures.first(FigureInputs::dividends).filter(use -> !use.onlyExcludes());
        boolean reinvested = scope.index.returnType() != ReturnType.PRICE;
        int from = yield.map(use -> Days.minusMonths(use.from(), 12)).orElse(scope.start());
        Tally tally = events(event -> event.type().isDividend() && event.day() > from);
        Need.Status status = tally.ofAny(
                yield.isPresent() ? Need.Status.MISSING : reinvested ? Need.Status.ASSUMED : Need.Status.OPTIONAL);
        Phrase found = tally.hasNone() ? Phrase.of("None is on file for the index's days.") : tally.found();
        if ((reinvested || yield.isPresent())
                && !tally.hasNone()
                && !tally.reaches(from + LONGEST_PAUSE, scope.end - LONGEST_PAUSE)) {
            status = Need.Status.PARTIAL;
            found = Phrase.of("{found} More than a year of the index's days has no dividend at all.", tally.extent());
        }
        return new Need(
                Kind.DIVIDENDS,
                "dividends",
                "Dividends",
                status,
                yield.map(FigureUse::purpose)
                        .orElse(
                                reinvested
                                        ? Phrase.of(
                                                "The index reinvests dividends, and without them its levels are those of a price index.")
                                        : Phrase.of(
                                                "A price index reinvests no regular dividend, but its rules may reinvest a special one.")),
                Days.date(from),
                found,
                BlankFile.of(Kind.DIVIDENDS, "dividends", Kind.DIVIDENDS.columns(), List.of()));
    }

    /** A dividend in another currency than its share is converted on the day before its ex-date. Only what is lacking is listed. */
    private List<Need> fxOfDividends() {
        SortedMap<String, SortedMap<String, Integer>> byListing = new TreeMap<>();
        for (String id : scope.ids())
            for (CorporateEvent event : scope.data.events(id))
                if (event.day() > scope.from(id) && event.day() <= scope.end)
                    Unit.parse(event.currency())
                            .ifPresent(paid -> scope.history(id)
                                    .ifPresent(payer -> byListing
                                            .computeIfAbsent(
                                                    payer.unitOn(event.day() - 1)
                                                            .currency(),
                                                    first -> new TreeMap<>())
                                            .merge(paid.currency(), event.day() - 1, Math::min)));
        return byListing.entrySet().stream()
                .flatMap(listing -> SeriesNeeds.fx(
                        scope,
                        listing.getValue(),
                        new Unit(listing.getKey()),
                        Phrase.of("It converts dividends that are paid in another currency than their share's."),
                        Integer.MIN_VALUE)
                        .stream())
                .filter(need -> need.status() != Need.Status.THERE)
                .map(need -> need.qualified("for dividends"))
                .toList();
    }

    /** Of an index that reinvests dividends. */
    static Optional<Problem> adjustedCloses(Scope scope) {
        List<String> ids = scope.ids().stream()
                .filter(id -> scope.index.returnType() != ReturnType.PRICE
                        && scope.data.events(id).stream()
                                .anyMatch(event -> event.type().isDividend()))
                .filter(id -> CloseDigits.lookAdjusted(scope.data.closes(id).size(), scope.data.closes(id)::value))
                .toList();
        return ids.isEmpty() ? Optional.empty() : Optional.of(CloseDigits.countedTwice(ids));
    }

    private Tally events(Predicate<CorporateEvent> wanted) {
        Tally tally = Tally.ofInstruments();
        for (String id : scope.ids()) {
            IntSummaryStatistics days = scope.data.events(id).stream()
                    .filter(wanted)
                    .mapToInt(CorporateEvent::day)
                    .summaryStatistics();
            if (days.getCount() == 0) tally.lacks(id, scope.from(id));
            else tally.has(days.getMin(), days.getMax());
        }
        return tally;
    }

    /** Each instrument with a dividend that is counted after tax, and the first day that needs its rate. */
    private SortedMap<String, Integer> taxedPayers() {
        SortedMap<String, Integer> payers = new TreeMap<>();
        Optional<FigureUse> netYield = figures.uses().stream()
                .filter(use -> use.figure().equals("dividend_yield"))
                .findFirst();
        String untaxed = scope.index
                .terms()
                .findSelection()
                .map(SelectionRules::untaxedCountry)
                .orElse("");
        for (String id : scope.ids()) {
            for (CorporateEvent event : scope.data.events(id)) {
                int day = event.day();
                if (day > scope.end) continue;
                if (day > Math.max(scope.start(), scope.from(id)) && isReinvestedNet(event))
                    payers.merge(id, day, Math::min);
                if (netYield.isPresent()
                        && event.type() == EventType.REGULAR_DIVIDEND
                        && (untaxed.isEmpty() || !country(id, day).equals(untaxed)))
                    payers.merge(
                            id,
                            Math.max(
                                    day, Math.max(scope.from(id), netYield.get().from())),
                            Math::min);
            }
        }
        return payers;
    }

    private boolean isReinvestedNet(CorporateEvent event) {
        Definition rules = scope.index.on(Days.date(event.day()));
        if (event.type() == EventType.REGULAR_DIVIDEND) return rules.returnType() == ReturnType.NET;
        ReturnType special =
                rules.returnType() == ReturnType.PRICE ? rules.terms().specialDividends() : rules.returnType();
        return event.type() == EventType.SPECIAL_DIVIDEND && special == ReturnType.NET;
    }

    /** Before any dividend is on file, every instrument may be a payer, and nothing is held up yet. */
    private List<Need> withholding(SortedMap<String, Integer> payers) {
        boolean foreseen = payers.isEmpty();
        SortedMap<String, Integer> concerned = new TreeMap<>(payers);
        if (foreseen) scope.ids().forEach(id -> concerned.put(id, scope.from(id)));
        Need.Status withNone =
                foreseen && figures.first(FigureInputs::dividends).isEmpty()
                        ? Need.Status.OPTIONAL
                        : Need.Status.MISSING;
        Tally located = Tally.ofInstruments();
        SortedMap<String, Integer> countries = new TreeMap<>();
        concerned.forEach((id, day) -> {
            String country = country(id, day);
            if (country.isEmpty()) located.lacks(id, day);
            else {
                located.has();
                countries.merge(country, day, Math::min);
            }
        });
        Tally rates = new Tally("countries");
        countries.forEach(
                (country, day) -> rates.add(country, scope.data.withholding(country), day, Integer.MIN_VALUE));
        boolean unmatched =
                rates.isEmpty() && !scope.data.shelf(Kind.WITHHOLDING).names().isEmpty();
        return List.of(
                new Need(
                        Kind.INSTRUMENTS,
                        "country",
                        "Country",
                        located.ofEach(withNone),
                        Phrase.of("It says which withholding rate a dividend bears."),
                        null,
                        located.found(),
                        BlankFile.of(
                                Kind.INSTRUMENTS,
                                "country",
                                List.of("country"),
                                located.rows("id").stream()
                                        .map(row -> FigureNeeds.withCurrency(scope, row))
                                        .toList())),
                new Need(
                        Kind.WITHHOLDING,
                        "rate_percent",
                        "Withholding rates",
                        unmatched ? Need.Status.OPTIONAL : rates.ofEach(withNone),
                        Phrase.of("The index counts dividends after tax, and never takes a missing rate for 0."),
                        Days.date(concerned.values().stream().reduce(Math::min).orElse(scope.firstDay())),
                        unmatched
                                ? Phrase.of("Which rates are needed shows once the instruments' countries are known.")
                                : rates.found(),
                        BlankFile.of(Kind.WITHHOLDING, "withholding", List.of(), rates.rows("country"))));
    }

    private String country(String id, int day) {
        return scope.history(id)
                .map(history -> history.instrumentOn(day).country())
                .orElse("");
    }
}
