package org.plumbline.data.internal.needs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.facts.Kind;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Series;
import org.plumbline.model.selection.Figures;
import org.plumbline.model.selection.internal.FigureInputs;
import org.plumbline.model.selection.internal.ScreenWords;

/** What the figures of a selection rest on: attributes, fundamentals, volumes and earlier closes. */
record FigureNeeds(Scope scope, List<FigureUse> uses) {
    /** Those that a fundamentals file does not give directly to every instrument. */
    static FigureNeeds of(Scope scope) {
        return new FigureNeeds(
                scope,
                FigureUse.of(scope).stream()
                        .filter(use -> !Figures.DERIVED.contains(use.figure())
                                || scope.ids().isEmpty()
                                || !scope.ids().stream().allMatch(id -> isSupplied(scope, id, use)))
                        .sorted(Comparator.comparing(FigureUse::onlyExcludes))
                        .toList());
    }

    Optional<FigureUse> first(Predicate<FigureInputs> needs) {
        return uses.stream().filter(use -> needs.test(use.inputs())).findFirst();
    }

    List<Need> all() {
        Map<String, Need> fields = new LinkedHashMap<>();
        for (FigureUse use : uses) {
            String field = use.inputs().field();
            if (!field.isEmpty() && !fields.containsKey(field))
                fields.put(field, use.inputs().isOfInstrument() ? attribute(use) : fundamental(use));
        }
        List<Need> needs = new ArrayList<>(fields.values());
        first(FigureInputs::volumes).map(this::volumes).ifPresent(needs::add);
        uses.stream()
                .filter(use -> historyFrom(use, use.from()) < use.from())
                .min(Comparator.comparingInt(use -> historyFrom(use, use.from())))
                .map(this::earlierCloses)
                .ifPresent(needs::add);
        return needs;
    }

    private Need attribute(FigureUse use) {
        String field = use.inputs().field();
        Tally tally = Tally.ofInstruments();
        for (String id : scope.ids()) {
            boolean stated = scope.history(id)
                    .filter(history -> Stream.of(use.from(), scope.end)
                            .anyMatch(day ->
                                    !history.instrumentOn(day).attribute(field).isEmpty()))
                    .isPresent();
            if (stated || !scope.data.fundamental(id, field).isEmpty()) tally.has();
            else tally.lacks(id, use.from());
        }
        List<Map<String, String>> rows =
                tally.rows("id").stream().map(row -> withCurrency(scope, row)).toList();
        return need(Kind.INSTRUMENTS, use, tally, null, BlankFile.of(Kind.INSTRUMENTS, field, List.of(field), rows));
    }

    /** A row of an instruments file states its currency again. */
    static Map<String, String> withCurrency(Scope scope, Map<String, String> row) {
        String id = row.getOrDefault("id", "");
        return Map.of(
                "id",
                id,
                "currency",
                scope.history(id).map(known -> known.instrument().unit().code()).orElse(""));
    }

    private Need fundamental(FigureUse use) {
        String field = use.inputs().field();
        Tally tally = tally(use, id -> scope.data.fundamental(id, field));
        return need(
                Kind.FUNDAMENTALS,
                use,
                tally,
                Days.date(use.from()),
                BlankFile.of(Kind.FUNDAMENTALS, field, List.of(field), tally.rows("id")));
    }

    private Need volumes(FigureUse use) {
        Tally tally = tally(use, scope.data::volumes);
        return new Need(
                Kind.PRICES,
                "volume",
                "Volumes",
                tally.ofEach(withNone(use)),
                use.purpose(),
                Days.date(use.from()),
                tally.found(),
                BlankFile.of(Kind.PRICES, "volume", List.of("volume"), tally.rows("id")));
    }

    /** An instrument that is listed later has no earlier closes to import, so it is enough that some have them. */
    private Need earlierCloses(FigureUse use) {
        FigureInputs inputs = use.inputs();
        int from = historyFrom(use, use.from());
        Tally tally = Tally.ofInstruments();
        for (String id : eligible()) {
            Series closes = scope.data.closes(id);
            boolean enough = closes.floor(use.from()) >= inputs.closesBefore()
                    && closes.floor(Days.minusMonths(use.from(), inputs.monthsBefore())) >= 0;
            if (enough) tally.has(closes.day(0), closes.lastDay());
            else tally.lacks(id, from);
        }
        return new Need(
                Kind.PRICES,
                "earlier closes",
                "Earlier closes",
                tally.ofAny(withNone(use)),
                Phrase.of(
                        "The figure “{figure}”, which {rule} reads, takes {source} on {date}.",
                        Term.figure(use.figure()),
                        use.rule(),
                        inputs.source(),
                        Days.date(use.from())),
                Days.date(from),
                tally.hasNone() ? Phrase.of("No instrument has enough.") : tally.extent(),
                BlankFile.of(Kind.PRICES, "earlier", List.of(), tally.rows("id")));
    }

    /** A count of closes is turned into days generously: five a week, and a tenth more for holidays. */
    private static int historyFrom(FigureUse use, int day) {
        return Days.minusMonths(day, use.inputs().monthsBefore()) - use.inputs().closesBefore() * 3 / 2;
    }

    private Tally tally(FigureUse use, Function<String, Series> series) {
        Tally tally = Tally.ofInstruments();
        for (String id : eligible()) {
            Series own = series.apply(id);
            int day = firstSelectionFrom(scope.listedFrom(id, use.from()), use);
            tally.add(
                    id,
                    own.isEmpty() && isSupplied(scope, id, use) ? scope.data.fundamental(id, use.figure()) : own,
                    day,
                    Integer.MIN_VALUE);
        }
        return tally;
    }

    /** Those that no screen on an attribute keeps out for good, since no figure of the others is read. With none, it is all. */
    private Collection<String> eligible() {
        List<String> eligible = scope.ids().stream()
                .filter(id -> scope.history(id).map(this::mayPassScreens).orElse(true))
                .toList();
        return eligible.isEmpty() ? scope.ids() : eligible;
    }

    private boolean mayPassScreens(History history) {
        if (!history.instrument().changes().isEmpty()) return true;
        return scope.versions().values().stream()
                .map(rules -> rules.terms().findSelection())
                .anyMatch(selection -> selection.isEmpty()
                        || selection.get().screens().stream()
                                .filter(screen -> ScreenWords.testsText(screen)
                                        && FigureInputs.of(screen.figure()).isOfInstrument()
                                        && history.fundamental(screen.figure()).isEmpty())
                                .allMatch(screen -> mayPass(
                                        screen, new Figures(scope.market, selection.get(), history, scope.end))));
    }

    /** A blank may yet be filled in, unless it is a flag's "no". */
    private static boolean mayPass(SelectionRules.Screen screen, Figures figures) {
        return figures.test(screen, false).passes()
                || (!FigureUse.testsFlag(screen)
                        && figures.text(screen.figure()).isEmpty());
    }

    /** The first day from a day on that reads a figure. It is the end, if no selection is made until then. */
    private int firstSelectionFrom(int day, FigureUse use) {
        if (day == use.from()) return day;
        return scope.adjustments().stream()
                .mapToInt(adjustment -> Days.of(adjustment.selectionDay()))
                .filter(selection -> selection >= day)
                .findFirst()
                .orElse(Math.max(day, scope.end));
    }

    private static boolean isSupplied(Scope scope, String id, FigureUse use) {
        return !scope.data.fundamental(id, use.figure()).isEmpty();
    }

    private static Need need(Kind kind, FigureUse use, Tally tally, @Nullable LocalDate from, BlankFile blank) {
        String field = use.inputs().field();
        boolean ofAny = use.isFlag();
        return new Need(
                kind,
                field,
                Words.capital(Figures.label(field)),
                ofAny ? tally.ofAny(withNone(use)) : tally.ofEach(withNone(use)),
                use.purpose(),
                from,
                ofAny || (use.onlyExcludes() && tally.hasNone()) ? tally.extent() : tally.found(),
                blank);
    }

    private static Need.Status withNone(FigureUse use) {
        return use.onlyExcludes() ? Need.Status.OPTIONAL : Need.Status.MISSING;
    }
}
