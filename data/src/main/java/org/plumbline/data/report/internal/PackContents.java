package org.plumbline.data.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Oversight.Published;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.happenings.internal.DaysDue;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.happenings.internal.Happenings;
import org.plumbline.data.happenings.internal.Span;
import org.plumbline.data.happenings.internal.Topic;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.Runs;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Days;
import org.plumbline.model.Parallel;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Series;

/** Gathers what a pack says: a record of each published index for a period, and what happened in it. */
public final class PackContents {
    private final Workspace workspace;
    private final State state;
    private final Span span;
    private final Progress progress;
    private final List<IndexRecord> records = new ArrayList<>();
    private final Happenings all;
    private final HappeningSheets happenings;
    private final Map<String, Run> runs = new HashMap<>();
    private final Map<String, String> failures = new HashMap<>();

    /** By the audit entry of a changed input, the last day that had closes before it. */
    private final Map<Integer, Integer> lastCloses = new HashMap<>();

    private record Walk(Definition definition, Rulings rulings, NavigableMap<LocalDate, Integer> imports) {}

    public PackContents(
            Workspace workspace, State state, @Nullable LocalDate from, @Nullable LocalDate to, Progress progress) {
        this.workspace = workspace;
        this.state = state;
        this.progress = progress;
        Set<String> published = workspace.oversight().publications(state).stream()
                .map(Publication::index)
                .collect(Collectors.toSet());
        if (published.isEmpty())
            throw Problem.of(Fault.NOT_FOUND, "no index has been published, and a pack is about those that have.")
                    .advise("Close a day first, or report on an index by name.")
                    .refusal();
        span = Span.of(workspace, state, from, to);
        all = workspace.happenings(state, progress);
        happenings = new HappeningSheets(state.data().instruments());
        gather(state.catalog().ids().stream()
                .filter(id -> published.contains(id)
                        && !state.catalog().definition(id).start().isAfter(span.to()))
                .toList());
    }

    public Span span() {
        return span;
    }

    /** In the order of the catalog. */
    public List<IndexRecord> records() {
        return records;
    }

    public HappeningSheets happenings() {
        return happenings;
    }

    public void writeCompliance(Spreadsheet spreadsheet) {
        List<String> ids = records.stream().map(IndexRecord::id).toList();
        ComplianceSheets.write(
                spreadsheet,
                state,
                all,
                span,
                ids.stream().flatMap(id -> Stream.ofNullable(runs.get(id))).toList(),
                false,
                ids.stream().filter(failures::containsKey).toList());
    }

    /** Those whose published returns cover the period to its end, with the highest first. */
    public List<IndexRecord> ranking() {
        return records.stream()
                .filter(index -> index.whyUnranked().isEmpty())
                .sorted(Comparator.comparingDouble(index -> -index.path().totalReturn()))
                .toList();
    }

    private void gather(List<String> ids) {
        calculate(ids);
        Map<String, CloseCounts> closes = countCloses();
        List<Happening> listed = new ArrayList<>();
        for (String id : ids) {
            progress.report("Reading the record of " + id, (double) ids.indexOf(id) / ids.size());
            List<Happening> own = new ArrayList<>(all.in(span, id, runs.get(id)));
            IndexRecord index = record(id, own, closes.getOrDefault(id, CloseCounts.NONE));
            String failure = failures.get(id);
            if (failure != null && (index.behind() > 0 || index.run() == null))
                own.add(Happening.of(Topic.NOT_CALCULATED, span.to(), span.to(), Words.capital(failure)));
            if (index.hasEnded() && index.days().due() == 0 && own.stream().noneMatch(PackContents::outlivesAnIndex))
                continue;
            records.add(index);
            happenings.add(id, own);
            listed.addAll(own);
        }
        happenings.addBesides(all.besides(span, listed));
    }

    private static boolean outlivesAnIndex(Happening made) {
        return made.recorded().isPresent() || made.topic().weight() == Topic.Weight.OPEN;
    }

    /** An index that cannot be calculated to the period's end may still be up to its last published day. */
    private void calculate(List<String> ids) {
        Map<String, LocalDate> lastDays = new LinkedHashMap<>();
        ids.forEach(id -> lastDays.put(id, span.to()));
        Map<String, LocalDate> again = new LinkedHashMap<>();
        new Runs(state, Map.of(), progress).all(lastDays).forEach((id, attempt) -> {
            if (attempt.run() != null) {
                runs.put(id, attempt.run());
                return;
            }
            failures.put(id, attempt.problem());
            state.published(id).lastDate().filter(span.to()::isAfter).ifPresent(last -> again.put(id, last));
        });
        new Runs(state, Map.of(), progress).all(again).forEach((id, attempt) -> {
            if (attempt.run() != null) runs.put(id, attempt.run());
        });
    }

    /** It replays each day, so the variants of an index that were published together are counted once. */
    private Map<String, CloseCounts> countCloses() {
        Map<Walk, List<Run>> alike = new LinkedHashMap<>();
        runs.forEach((id, run) -> alike.computeIfAbsent(
                        new Walk(run.definition().withoutVariant(), run.rulings(), importsBefore(id)),
                        first -> new ArrayList<>())
                .add(run));
        Map<String, CloseCounts> counts = new ConcurrentHashMap<>();
        Parallel.forEach(List.copyOf(alike.entrySet()), variants -> {
            CloseCounts counted = CloseCounts.of(
                    state, variants.getValue().get(0), variants.getKey().imports(), progress);
            variants.getValue().forEach(run -> counts.put(run.definition().id(), counted));
        });
        return counts;
    }

    /** For each published day of the period, the last import before it first went out. */
    private NavigableMap<LocalDate, Integer> importsBefore(String id) {
        NavigableSet<LocalDate> days =
                new TreeSet<>(inPeriod(state.published(id).byDate()).keySet());
        NavigableMap<LocalDate, Integer> imports = new TreeMap<>();
        for (Publication made : workspace.oversight().publications(state, id))
            days.subSet(made.from(), true, made.to(), true)
                    .forEach(day -> imports.putIfAbsent(day, made.importNumber()));
        return imports;
    }

    private NavigableMap<LocalDate, Published> inPeriod(NavigableMap<LocalDate, Published> all) {
        return span.from().isAfter(span.to()) ? new TreeMap<>() : all.subMap(span.from(), true, span.to(), true);
    }

    private IndexRecord record(String id, List<Happening> own, CloseCounts closes) {
        Run run = runs.get(id);
        Definition definition = run != null ? run.definition() : state.catalog().definition(id);
        PublishedLevels published = state.published(id);
        NavigableMap<LocalDate, Published> all = published.byDate();
        NavigableSet<LocalDate> out = inPeriod(all).navigableKeySet();
        List<LocalDate> behind = DaysDue.after(
                state, id, run, published.lastDate().orElse(definition.start().minusDays(1)), span.to());
        NavigableSet<LocalDate> due = new TreeSet<>(out);
        behind.stream().filter(span::contains).forEach(due::add);
        if (run != null) run.dates().stream().filter(span::contains).forEach(due::add);
        LocalDate end = run != null && run.hasEnded()
                ? run.lastDate()
                : definition.life().end();
        return new IndexRecord(
                definition.on(span.to()),
                run,
                PublishedPath.of(all, span),
                published.lastDate(),
                behind.size(),
                end != null && end.isBefore(span.to()),
                !out.isEmpty() && definition.life().isBackTested(out.first()),
                run == null
                        ? 0
                        : out.stream()
                                .mapToInt(run::indexOf)
                                .filter(at -> at >= 0 && run.rebalances(at))
                                .count(),
                days(id, due, out, own),
                closes,
                reconciled(id, all),
                own.stream().anyMatch(made -> made.topic() == Topic.BREAK));
    }

    private DayCounts days(String id, NavigableSet<LocalDate> due, Set<LocalDate> out, List<Happening> own) {
        Set<LocalDate> held =
                due.stream().filter(date -> !out.contains(date)).collect(Collectors.toCollection(HashSet::new));
        Set<LocalDate> overridden = new HashSet<>();
        Set<Integer> restatements = new HashSet<>();
        for (Happening made : own) {
            switch (made.topic()) {
                case OVERRIDE -> overridden.addAll(due.subSet(made.from(), true, made.to(), true));
                case LATE -> held.addAll(due.subSet(made.from(), true, made.to(), true));
                case INTERVENTION ->
                    held.addAll(made.details().hold().isEmpty() ? List.of() : waitingFor(made, id, due));
                case RELEASE -> held.addAll(waitingFor(made, id, due));
                case RESTATEMENT -> restatements.add(made.entry());
                default -> {}
            }
        }
        held.addAll(overridden);
        long restated = state.published(id).superseded().stream()
                .filter(old -> restatements.contains(old.by().entry()))
                .map(old -> old.change().date())
                .filter(date -> !date.isAfter(span.to()))
                .distinct()
                .count();
        return new DayCounts(due.size(), out.size(), held.size(), overridden.size(), (int) restated);
    }

    /** The days that had closes and no published level when an input that held the index was changed, or its hold was released. */
    private List<LocalDate> waitingFor(Happening change, String id, NavigableSet<LocalDate> due) {

        LocalDate lastOut = workspace.oversight().publications(state, id).stream()
                .filter(made -> made.entry() < change.entry())
                .map(Publication::to)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        int lastClose = lastCloses.computeIfAbsent(
                change.entry(),
                entry -> state.data().imports().all().stream()
                        .filter(stored -> stored.audit().entry() < entry)
                        .reduce((earlier, later) -> later)
                        .map(stored -> workspace
                                .stateAfterImport(stored.number())
                                .data()
                                .lastClose())
                        .orElse(Integer.MIN_VALUE));
        return due.tailSet(lastOut, false).stream()
                .takeWhile(date -> Days.of(date) <= lastClose)
                .toList();
    }

    private Optional<LocalDate> reconciled(String id, NavigableMap<LocalDate, Published> published) {
        Series official = state.data().official(id);
        for (int at = official.floor(Days.of(span.to())); at >= 0; at--) {
            LocalDate date = Days.date(official.day(at));
            if (published.containsKey(date)) return Optional.of(date);
        }
        return Optional.empty();
    }
}
