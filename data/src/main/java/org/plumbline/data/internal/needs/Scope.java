package org.plumbline.data.internal.needs;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.store.Snapshot;
import org.plumbline.model.Days;
import org.plumbline.model.calendar.Adjustment;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.SelectionRules;
import org.plumbline.model.definition.Timetable;
import org.plumbline.model.definition.Weighting;
import org.plumbline.model.definition.internal.SelectionParty;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Histories;
import org.plumbline.model.market.History;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Series;
import org.plumbline.model.market.Source;

/** One index's days and the instruments that it may hold, which say how much of each input it needs. */
final class Scope {
    /** A schedule selects at least once a year. */
    private static final int MONTHS_TO_A_SELECTION = 15;

    final Calculator.Job job;
    final Definition index;
    final Snapshot data;
    final Market market;
    /** The last day that it would be calculated to. */
    final int end;
    /** The day from which each instrument that it names, or that is on its list, needs data. */
    private final SortedMap<String, Integer> members = new TreeMap<>();
    /** The first selection day of each list that it selects from, and of each that it excludes. */
    final Map<String, Integer> lists = new LinkedHashMap<>();

    final Map<String, Integer> exclusions = new LinkedHashMap<>();
    /** Those that are candidates only because the workspace has them. They may well be listed later than the start. */
    private final Set<String> casual = new HashSet<>();

    /** Those of the last selection up to the end. */
    private final Set<String> current = new HashSet<>();

    private int casualListedBy = Days.NEVER;
    private final Histories histories;
    private final List<Adjustment> adjustments;

    Scope(State state, Calculator.Job job, int end) {
        this.job = job;
        this.index = job.definition();
        this.data = state.data();
        this.market = state.market();
        this.end = end;
        this.histories = market.histories(index.prices(), job.rulings());
        this.adjustments =
                index.weighting().isEmpty() ? List.of() : due(new Timetable(index, data.calendars(), job.rulings()));
        adjustments.stream().filter(Adjustment::isFull).forEach(this::addUniverse);
    }

    /** Those up to the end, and the first selection under each amendment that has had none yet. */
    private List<Adjustment> due(Timetable timetable) {
        Set<Adjustment> due = new LinkedHashSet<>(timetable.upTo(Days.date(end)));
        for (Amendment amendment : index.life().amendments()) {
            LocalDate horizon = amendment.from().plusMonths(MONTHS_TO_A_SELECTION);
            if (horizon.isBefore(Calendars.LAST_DAY.minusMonths(2)))
                timetable.upTo(horizon).stream()
                        .filter(adjustment ->
                                adjustment.isFull() && !adjustment.rulesDay().isBefore(amendment.from()))
                        .findFirst()
                        .ifPresent(due::add);
        }
        return List.copyOf(due);
    }

    int start() {
        return Days.of(index.start());
    }

    /** Each version of the rules that is in force by the end, under its first day. */
    Map<Integer, Definition> versions() {
        Map<Integer, Definition> versions = new TreeMap<>(Map.of(start(), index.on(index.start())));
        for (Amendment amendment : index.life().amendments()) {
            int from = Days.of(amendment.from());
            if (from > start() && from <= end) versions.put(from, amendment.rules());
        }
        return versions;
    }

    List<Adjustment> adjustments() {
        return adjustments;
    }

    Set<String> ids() {
        return members.keySet();
    }

    /** The first day on which an instrument may be chosen. */
    int from(String id) {
        return members.getOrDefault(id, start());
    }

    int firstDay() {
        return adjustments.isEmpty() ? start() : Math.min(start(), needsDataOn(adjustments.get(0)));
    }

    /** Empty for an id that no instruments file has. */
    Optional<History> history(String id) {
        return Optional.ofNullable(histories.find(id));
    }

    /** Whether it is one of those that were listed after a day, in a universe that has others by then. */
    boolean mayBeListedLater(String id, int day) {
        return casual.contains(id) && casualListedBy <= day;
    }

    /** The first day on which an instrument can be a candidate, from some day on. */
    int listedFrom(String id, int day) {
        Series closes = data.closes(id);
        int from = Math.max(day, from(id));
        return closes.isEmpty() || !mayBeListedLater(id, from) ? from : Math.max(from, closes.day(0));
    }

    /** Whether the index may hold it at the end, so that its closes should reach that far. */
    boolean mayBeHeldAtTheEnd(String id) {
        return (casual.contains(id) || current.contains(id))
                && history(id)
                        .filter(history -> histories.isRemoved(history, end))
                        .isEmpty();
    }

    /** Stated weights need nothing before the adjustment day. */
    private int needsDataOn(Adjustment adjustment) {
        Definition rules = index.rulesOf(adjustment);
        boolean selects = rules.terms()
                        .findSelection()
                        .filter(selection -> !selection.followsList())
                        .isPresent()
                && !rules.weighting().orElseThrow().isStated();
        return Days.of(selects ? adjustment.selectionDay() : adjustment.adjustmentDay());
    }

    private void addUniverse(Adjustment adjustment) {
        Definition rules = index.rulesOf(adjustment);
        Weighting weighting = rules.weighting().orElseThrow();
        Optional<SelectionRules> selection = rules.terms().findSelection();
        int day = needsDataOn(adjustment);

        String list = selection.map(SelectionRules::list).orElse("");
        selection
                .map(SelectionRules::excludeList)
                .filter(name -> !name.isEmpty())
                .ifPresent(name -> exclusions.putIfAbsent(name, Days.of(adjustment.selectionDay())));
        if (!list.isEmpty()) lists.putIfAbsent(list, weighting.isStated() ? Days.of(adjustment.selectionDay()) : day);
        ApprovedWeights file = job.rulings().weights().get(adjustment.adjustmentDay());
        boolean keepsHoldings = weighting.isStated() && weighting.components().isEmpty() && file == null;
        // Before its first weight file, the party may choose any instrument of the universe.
        boolean awaitsFile = keepsHoldings && job.rulings().weights().isEmpty();
        if (day <= end && !keepsHoldings) current.clear();
        if (weighting.isStated() && weighting.components().isEmpty() && !awaitsFile) {
            if (file != null)
                file.weights().forEach((id, weight) -> {
                    if (weight != 0) add(id, day);
                });
        } else if (!weighting.components().isEmpty() && (weighting.isStated() || list.isEmpty())) {
            for (Weighting.Component component : weighting.components()) {
                String id = data.instruments().idOf(component.id());
                double weight =
                        file == null ? component.weight() : file.weights().getOrDefault(id, 0.0);
                // A file that has no weights yet may give any of them one.
                if (!weighting.isStated()
                        || weight != 0
                        || (file == null
                                && !SelectionParty.hasDefaultWeights(weighting)
                                && job.rulings().weights().isEmpty())) add(id, day);
            }
        } else if (!list.isEmpty() && !data.memberships(list).isEmpty()) {
            data.list(list, day)
                    .orElse(data.memberships(list).firstEntry().getValue())
                    .ids()
                    .forEach(id -> add(id, day));
        } else if (casual.isEmpty()) addWorkspace(day);
    }

    private void add(String id, int day) {
        members.putIfAbsent(data.instruments().idOf(id), day);
        if (day <= end) current.add(data.instruments().idOf(id));
    }

    /** Every id with closes, and every instrument that the user has described. */
    private void addWorkspace(int day) {
        data.shelf(Kind.PRICES).names().stream()
                .filter(id -> !data.closes(id).isEmpty())
                .forEach(casual::add);
        data.instruments().all().stream()
                .filter(known -> !known.source().equals(Source.BUILT_IN))
                .forEach(known -> casual.add(known.id()));
        for (String id : casual) {
            add(id, day);
            if (!data.closes(id).isEmpty())
                casualListedBy = Math.min(casualListedBy, data.closes(id).day(0));
        }
    }
}
