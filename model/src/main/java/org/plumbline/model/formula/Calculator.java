package org.plumbline.model.formula;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.BusinessDays;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.formula.internal.Context;
import org.plumbline.model.formula.internal.Descriptor;
import org.plumbline.model.formula.internal.IndexLevels;
import org.plumbline.model.formula.internal.Walk;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.MarketData;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;
import org.plumbline.model.selection.internal.ExplainedSelection;
import org.plumbline.model.selection.internal.FirstFile;
import org.plumbline.model.selection.internal.Plan;
import org.plumbline.model.working.Selection;
import org.plumbline.model.working.Warnings;

/**
 * Calculates indices: a pure function of definitions, a market snapshot and what people have decided.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Calculator {
    private static final int MONTHS_PLANNED_AHEAD = 13;

    private Calculator() {}

    /** An index with the rulings that hold for it, and for an overlay the indices that it is on, by the names that it gives them. */
    public record Job(Definition definition, Rulings rulings, Map<String, Job> underlyings) {
        public Job(Definition definition, Rulings rulings) {
            this(definition, rulings, Map.of());
        }
    }

    /**
     * Calculates one index.
     *
     * @param to null for the last day on which a component has a close
     * @throws Refusal when data that it needs is missing or unusable
     */
    public static Run run(Definition definition, Market market, Rulings rulings, @Nullable LocalDate to) {
        return run(List.of(new Job(definition, rulings)), market, to, Progress.NONE)
                .get(0);
    }

    /** Calculates several indices side by side. The return variants of a divisor index share one walk. */
    public static List<Run> run(List<Job> jobs, Market market, @Nullable LocalDate to, Progress progress) {
        Map<Job, List<Job>> groups = new LinkedHashMap<>();
        for (Job job : jobs) {
            Job key = job.definition().terms().divisor()
                    ? new Job(job.definition().withoutVariant(), job.rulings())
                    : job;
            groups.computeIfAbsent(key, first -> new ArrayList<>()).add(job);
        }
        Map<String, Run> runs = new ConcurrentHashMap<>();
        Parallel.forEach(List.copyOf(groups.values()), group -> {
            List<Definition> variants = group.stream().map(Job::definition).toList();
            Trail trail = trail(group.get(0), variants, market, to, progress);
            for (int variant = 0; variant < variants.size(); variant++) {
                runs.put(variants.get(variant).id(), new Run(variants.get(variant), trail, variant));
            }
        });
        return jobs.stream()
                .map(job -> requireNonNull(runs.get(job.definition().id())))
                .toList();
    }

    /** The selection that an index starts with, if it is made by the date. It needs no level, so it works when the index does not. */
    public static Optional<Selection> firstSelection(
            Definition definition, Market market, Rulings rulings, LocalDate date) {
        if (definition.terms().findSelection().isEmpty() || date.isAfter(definition.start())) return Optional.empty();
        Context context = context(definition, market, rulings, definition.start());
        Adjustment first = context.plan().get(0);
        return first.selectionDay().isAfter(date)
                ? Optional.empty()
                : walk(context, List.of(definition), Map.of()).selection(first).map(ExplainedSelection::selection);
    }

    private static Trail trail(
            Job job, List<Definition> variants, Market market, @Nullable LocalDate to, Progress progress) {
        Definition definition = variants.get(0);
        LocalDate start = definition.start();
        if (to != null && to.isBefore(start)) {
            Problem tooEarly = Problem.of(
                            Fault.INVALID,
                            "{index} starts on {start}, which is after {to}.",
                            definition.id(),
                            start,
                            to)
                    .at(Place.ofIndex(definition.id()))
                    .advise("Choose a later date, or set an earlier start.");
            throw new Refused(Stream.concat(
                            Stream.of(tooEarly),
                            FirstFile.awaited(definition, market.data().calendars(), job.rulings()).stream())
                    .toList());
        }
        LocalDate last = to != null
                ? to
                : Days.date(Math.max(Days.of(start), market.data().lastClose()));
        Map<String, Run> below = below(job, market, to, progress);
        Context own = context(definition, market, job.rulings(), last.plusMonths(MONTHS_PLANNED_AHEAD));
        boolean followsUnderlying = Formula.describe(definition).levelDays() == Descriptor.LevelDays.UNDERLYING;
        Context context = followsUnderlying ? onItsUnderlyingsDays(own, definition.on(last), below) : own;
        BusinessDays days = context.days();
        if (!days.isBusinessDay(start) && !followsUnderlying) {
            throw Problem.of(
                            Fault.INVALID,
                            "{index} cannot start on {start}, which is not one of its calculation days. The next one is {next}.",
                            definition.id(),
                            start,
                            days.onOrAfter(start))
                    .at(Place.ofIndex(definition.id()).key("start"))
                    .refusal();
        }
        return new Trail(job, below, context, () -> walk(context, variants, below), variants.size(), to, progress);
    }

    /** An index that an amendment names for later has no part in the days before its own start. */
    private static Map<String, Run> below(Job job, Market market, @Nullable LocalDate to, Progress progress) {
        Map<String, Run> runs = new HashMap<>();
        job.underlyings().forEach((name, underlying) -> {
            try {
                LocalDate start = underlying.definition().start();
                runs.put(
                        name,
                        run(List.of(underlying), market, to != null && to.isBefore(start) ? start : to, progress)
                                .get(0));
            } catch (Stopped stopped) {
                throw new Stopped(job.definition().id(), stopped.date(), stopped);
            }
        });
        return runs;
    }

    /** The days on which an overlay's level is due: its underlying index's, or else those of its own or its instrument's calendar. */
    private static Context onItsUnderlyingsDays(Context context, Definition rules, Map<String, Run> below) {
        MarketData data = context.market().data();
        Run index = below.get(rules.terms().underlying());
        String exchange = data.instruments()
                .find(rules.terms().underlying())
                .map(known -> known.latest().attribute("exchange"))
                .orElse("");
        if (index == null
                && (!rules.calendar().open().isEmpty() || !data.calendars().has(exchange))) return context;
        BusinessDays days = index != null
                ? index.businessDays()
                : new BusinessDays(new CalendarRule(List.of(exchange), List.of(), false, null), data.calendars());
        Set<LocalDate> disrupted = context.rulings().of(Decision.Type.MARKET_DISRUPTION).stream()
                .map(decision -> Days.date(decision.day()))
                .collect(Collectors.toSet());
        return new Context(
                context.definition(), context.market(), days.without(disrupted), context.plan(), context.warnings());
    }

    private static IndexLevels published(Run run) {
        Definition index = run.definition();
        int[] days = run.dates().stream().mapToInt(Days::of).toArray();
        double[] levels = IntStream.range(0, run.size())
                .mapToDouble(at -> Decimals.round(run.level(at), run.rules(at).publishedDecimals()))
                .toArray();
        return new IndexLevels(
                new Instrument(index.id(), index.unit(), Map.of("name", index.name()), Source.CALCULATED),
                new Series(days, levels, null, at -> Source.CALCULATED),
                run.hasEnded(),
                run.lastClose());
    }

    private static Context context(Definition definition, Market market, Rulings rulings, LocalDate horizon) {
        Timetable timetable = new Timetable(definition, market.data().calendars(), rulings);
        LocalDate limit = Calendars.LAST_DAY.minusMonths(2);
        Warnings warnings = new Warnings();
        definition.versions().stream()
                .map(rules -> rules.terms().caution())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .ifPresent(text ->
                        warnings.warn(Days.of(definition.start()), Problem.of(Fault.ASSUMED, "{caution}", text)));
        Plan plan = new Plan(
                definition,
                market.data().calendars(),
                timetable,
                horizon.isAfter(limit) ? limit : horizon,
                new Rulings(
                        decisionsThatApply(definition, rulings, warnings), weightsByRebalanceDay(rulings, timetable)),
                warnings);
        return new Context(definition, market, timetable.days(), plan, warnings);
    }

    /** Leaves out, with a warning, each decision of the committee that the formula cannot act on. */
    private static List<Decision> decisionsThatApply(Definition definition, Rulings rulings, Warnings warnings) {
        List<Decision.Type> understood = definition.terms().decisionTypes();
        List<Decision> decisions = new ArrayList<>();
        for (Decision decision : rulings.decisions()) {
            boolean ofCommittee = decision.type().compareTo(Decision.Type.REMOVAL) >= 0;
            if (!ofCommittee || understood.contains(decision.type())) decisions.add(decision);
            else
                warnings.warn(
                        decision.day(),
                        Problem.of(
                                Fault.PASSED_OVER,
                                "the {type} decision ({source}) is ignored. This formula takes {types}.",
                                Words.key(decision.type()),
                                decision.source(),
                                understood.stream().map(Words::key).collect(Collectors.joining(", "))));
        }
        return decisions;
    }

    /** Weights that were approved for a disrupted day go with their rebalance to the next trading day. */
    private static Map<LocalDate, ApprovedWeights> weightsByRebalanceDay(Rulings rulings, Timetable timetable) {
        Map<LocalDate, ApprovedWeights> weights = new HashMap<>(rulings.weights());
        List<Decision> disruptions = new ArrayList<>(rulings.of(Decision.Type.MARKET_DISRUPTION));
        // Of two rebalances that are postponed to one day, the later takes place.
        Collections.reverse(disruptions);
        for (Decision disruption : disruptions) {
            ApprovedWeights approved = rulings.weights().get(Days.date(disruption.day()));
            if (approved != null)
                weights.putIfAbsent(timetable.days().plusTradingDays(Days.date(disruption.day()), 1), approved);
        }
        return weights;
    }

    private static Walk walk(Context context, List<Definition> variants, Map<String, Run> below) {
        Map<String, IndexLevels> indices = new HashMap<>();
        below.forEach((name, index) -> indices.put(name, published(index)));
        return Formula.describe(context.definition()).begin(context, variants, indices);
    }
}
