package org.plumbline.data.happenings.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.happenings.internal.Happening.Details;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.defining.KeyChange;
import org.plumbline.data.internal.legacy.OldRecords;
import org.plumbline.data.internal.weights.ReviewRecords;
import org.plumbline.data.life.internal.Announcements;
import org.plumbline.data.life.internal.IndexNotices;
import org.plumbline.data.store.AuditEntry;
import org.plumbline.data.store.internal.EntryKind;
import org.plumbline.model.Progress;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.Finding;

/**
 * The one list of what happened, as of one state. An index's workbook, the family summary, the pack and the history are all made
 * from it. What the indices share is read once, so keep one for a whole report, and use it on one thread.
 */
public final class Happenings {
    private static final Set<Topic> PASSED_UP = EnumSet.of(
            Topic.OVERRIDE,
            Topic.HOLD,
            Topic.RELEASE,
            Topic.DECISION,
            Topic.WEIGHT_FILE,
            Topic.AMENDMENT,
            Topic.BACKDATED_AMENDMENT,
            Topic.WITHDRAWN_AMENDMENT,
            Topic.REVISION,
            Topic.VERSION,
            Topic.LOOSENING);

    private final Archive archive;
    private final State state;
    private final ReviewRecords reviews;
    private final Progress progress;
    private final Trail trail;
    private final Interventions interventions;
    private final Acknowledgements acknowledgements;
    private final List<Happening> ofWorkspace;
    private final HoldBefore holdBefore;
    private final MinuteBook minutes;
    private final Map<Map.Entry<Run, Span>, IndexCompliance> compliance = new HashMap<>();
    private final Map<Run, InputsOfIndex> inputs = new HashMap<>();

    public Happenings(Archive archive, State state, ReviewRecords reviews, Progress progress) {
        this.archive = archive;
        this.state = state;
        this.reviews = reviews;
        this.progress = progress;
        trail = new Trail(archive.records(), state.entry());
        interventions = new Interventions(state, trail);
        acknowledgements = new Acknowledgements(archive, state, trail, progress);
        ofWorkspace = new OfWorkspace(archive, trail).all();
        holdBefore = new HoldBefore(archive, progress);
        minutes = new MinuteBook(archive, state);
    }

    /**
     * The whole history of an index, by its days.
     *
     * @param run null where it cannot be calculated. Every intervention then counts, since none can be ruled out.
     * @param wording names a key of the definition with its values
     */
    public List<Happening> history(String index, @Nullable Run run, Function<KeyChange, String> wording) {
        String id = state.catalog().require(index);
        IndexNotices notices = new Announcements(archive).of(state, id);
        List<Happening> all = new ArrayList<>(new Lifeline(archive, state, trail, notices, id, wording).all(run));
        all.addAll(new Publishing(archive, state, trail, notices, id).all());
        all.addAll(
                interventions.of((entry, value) -> run == null || inputsOf(run).includes(value.key(), value.day())));
        all.addAll(acknowledgements.of(finding -> run == null || isAbout(run, finding)));
        all.addAll(new WeightVerdicts(archive, state, trail, reviews, id).all(run));
        all.addAll(new OneAccount(archive, state, trail, id).among(all));
        all.addAll(minutes.happenings(id, trail));
        all.addAll(ofWorkspace);
        all.sort(Comparator.comparing(Happening::from)
                .thenComparingInt(made -> made.topic() == Topic.END ? Integer.MAX_VALUE : made.entry()));
        return all;
    }

    /**
     * What a committee should hear of an index for a period, with the most serious first.
     *
     * @param run of the index's own rules, up to the period's end or its last published day; null where it cannot be calculated
     */
    public List<Happening> in(Span span, String index, @Nullable Run run) {
        String id = state.catalog().require(index);
        List<Happening> all = new ArrayList<>();
        for (Happening made : history(id, run, KeyChange::words)) if (belongs(made, span)) all.add(withHold(id, made));
        all.addAll(below(span, id, run, all));
        all.replaceAll(
                made -> made.topic() == Topic.HOLD && made.to().equals(LocalDate.MAX) ? made.as(Topic.ON_HOLD) : made);
        Conditions conditions = new Conditions(archive, state, span, id, source -> wasImportedIn(span, source));
        conditions.notPublished(run).ifPresent(all::add);
        new YearlyReviews(archive, state, minutes).atEndOf(span, id, run).ifPresent(all::add);
        if (state.isLatest()) {
            conditions.unsent().ifPresent(all::add);
            conditions.noCloses(run).ifPresent(all::add);
        }
        if (run != null) {
            conditions.unsettled(run).ifPresent(all::add);
            conditions.breaks(run).ifPresent(all::add);
            conditions.sourcesDiffer(run).ifPresent(all::add);
            conditions
                    .openFindings(state.findings(progress), finding -> isAbout(run, finding))
                    .ifPresent(all::add);
            all.addAll(conditions.warnings(run));
            all.addAll(compliance(span, run).breaches(state));
            all.addAll(WeightVerdicts.fallbacks(run, span.from(), span.to()));
        }
        return bySeriousness(all);
    }

    /** What was decided about the indices that an overlay is on. Its levels rest on that, though its own record has none of it. */
    private List<Happening> below(Span span, String index, @Nullable Run run, List<Happening> own) {
        LocalDate start = state.definition(index, Map.of()).start();
        Set<Happening.Key> known = own.stream().map(Happening::key).collect(Collectors.toSet());
        List<Happening> all = new ArrayList<>();
        for (String id : state.restingOn(index).stream().skip(1).toList()) {
            for (Happening made : history(id, runOf(id, run), KeyChange::words)) {
                if (PASSED_UP.contains(made.topic())
                        && !made.to().isBefore(start)
                        && belongs(made, span)
                        && !known.contains(made.key()))
                    all.add(new Happening(
                            made.topic(),
                            made.from(),
                            made.to(),
                            "In " + id + ", which it rests on. " + made.what(),
                            made.reason(),
                            made.recorded(),
                            Details.NONE));
            }
        }
        return all;
    }

    /** The run of an index that lies under another's last day; null if there is none. */
    private static @Nullable Run runOf(String index, @Nullable Run above) {
        if (above == null || above.definition().id().equals(index)) return above;
        return runOf(index, above.underlying(above.size() - 1).orElse(null));
    }

    /** How an index kept to its limits in a period. It is worked out once, for the list and for the sheets. */
    public IndexCompliance compliance(Span span, Run run) {
        return compliance.computeIfAbsent(
                Map.entry(run, span), first -> IndexCompliance.of(archive, state, reviews, run, span));
    }

    /** What the period has on record besides the happenings of some indices, such as a correction of a share that none of them holds. */
    public List<Happening> besides(Span span, Collection<Happening> listed) {
        Set<Integer> entries = listed.stream().map(Happening::entry).collect(Collectors.toCollection(HashSet::new));
        Set<Map.Entry<Integer, ChangedValue>> values = listed.stream()
                .flatMap(made -> made.details().values().stream().map(value -> Map.entry(made.entry(), value)))
                .collect(Collectors.toSet());
        List<Happening> rest =
                new ArrayList<>(interventions.of((entry, value) -> !values.contains(Map.entry(entry, value))));
        acknowledgements.of(finding -> true).stream()
                .filter(made -> !entries.contains(made.entry()))
                .forEach(rest::add);
        rest.addAll(minutes.besides(entries, trail));
        rest.forEach(made -> entries.add(made.entry()));
        for (AuditEntry link : trail.links()) {
            Happening.Recorded recorded = Happening.Recorded.of(link);
            if (!entries.contains(link.entry())
                    && EntryKind.of(link.action())
                            .filter(kind ->
                                    kind != EntryKind.LOSS && Routine.when(kind).isEmpty())
                            .isPresent())
                rest.add(Happening.of(
                        Topic.OTHER,
                        recorded.on(),
                        recorded.on(),
                        OldRecords.withoutReason(link.summary()) + ".",
                        OldRecords.reasonIn(link.summary()),
                        recorded));
        }
        return bySeriousness(rest.stream().filter(made -> belongs(made, span)).toList());
    }

    /** An intervention with what held the index when it was made, which takes a calculation. Any other happening stays as it is. */
    public Happening withHold(String index, Happening made) {
        if (made.topic() != Topic.INTERVENTION) return made;
        Details known = made.details();
        return made.with(new Details(
                known.record(), known.amendment(), known.values(), holdBefore.of(index, made), known.notice()));
    }

    /** It belongs to the period of its days, and to that in which it was recorded, by the clock or by the close that it went into. */
    private boolean belongs(Happening made, Span span) {
        // A committee also meets after the period's last close.
        if (MinuteBook.isMinute(made.topic()) && span.hasRecordOf(made.from())) return true;
        return span.overlaps(made.from(), made.to()) || (made.entry() > 0 && wasRecordedIn(span, made.entry()));
    }

    private boolean wasRecordedIn(Span span, int entry) {
        return span.hasRecordOf(trail.recorded(entry).on())
                || trail.closeOf(entry).filter(span::contains).isPresent();
    }

    private boolean wasImportedIn(Span span, Source source) {
        return state.ledger()
                .ofImportIfAny(source.importNumber())
                .filter(stored -> wasRecordedIn(span, stored.id()))
                .isPresent();
    }

    private boolean isAbout(Run run, Finding finding) {
        LocalDate date = Objects.requireNonNullElse(finding.date(), run.lastDate());
        return finding.id().equals(run.definition().id()) || inputsOf(run).uses(finding.id(), date);
    }

    private InputsOfIndex inputsOf(Run run) {
        return inputs.computeIfAbsent(run, first -> new InputsOfIndex(state, run));
    }

    private static List<Happening> bySeriousness(List<Happening> all) {
        return all.stream()
                .sorted(Comparator.comparing(Happening::topic).thenComparing(Happening::from))
                .toList();
    }
}
