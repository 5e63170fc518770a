package org.plumbline.data.definition;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.internal.CalendarKeys;
import org.plumbline.data.definition.internal.Checked;
import org.plumbline.data.definition.internal.IndexKeys;
import org.plumbline.data.definition.internal.RevisionsInUse;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/** The built-in indices and the user's own, as they stood at one moment. */
public final class Catalog {
    private final Map<String, Own> own = new TreeMap<>();
    private final Map<String, Settings> parsed = new ConcurrentHashMap<>();
    private final Map<String, Definition> assembled = new ConcurrentHashMap<>();

    private final List<Own> versions;
    private final List<RecordedAmendment> amendments;
    private final RevisionsInUse revisions;

    /**
     * One version of a user's definition, with who stored it and when, if it is stored.
     *
     * @param id the index's id, as its file gives it
     * @param version counts the versions of that index from 1
     */
    public record Own(
            String id,
            int version,
            @Deprecated String file,
            @Deprecated String toml,
            @Deprecated String by,
            @Deprecated @Nullable LocalDate on) {
        /** @deprecated For Plumbline's own use. See the supported API in the manual. */
        @Deprecated
        public Own(String id, int version, String file, String toml) {
            this(id, version, file, toml, "", null);
        }
    }

    /**
     * A later version in the list replaces an earlier one.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Catalog(List<Own> versions) {
        this(versions, List.of());
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Catalog(List<Own> versions, List<RecordedAmendment> amendments) {
        this(versions, amendments, RevisionsInUse.LATEST);
    }

    private Catalog(List<Own> versions, List<RecordedAmendment> amendments, RevisionsInUse revisions) {
        this.revisions = revisions;
        this.versions = List.copyOf(versions);
        this.amendments = List.copyOf(amendments);
        versions.forEach(version -> own.put(version.id(), version));
    }

    /**
     * The amendments recorded in the workspace, withdrawn ones included, oldest first.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<RecordedAmendment> amendments() {
        return amendments;
    }

    /**
     * As it would be with other amendments on record.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Catalog with(List<RecordedAmendment> others) {
        return new Catalog(versions, others, revisions);
    }

    /**
     * With the built-in indices on these revisions.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Catalog with(RevisionsInUse others) {
        return new Catalog(versions, amendments, others);
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public RevisionsInUse revisions() {
        return revisions;
    }

    /**
     * The built-in index whose revision an index has: itself, or the nearest that it extends.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<String> builtInOf(String id) {
        return lineage(id).stream().filter(link -> !isOwn(link)).findFirst();
    }

    /**
     * The other return variants and series of an index, and the user's indices that extend it.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<String> relatives(String id) {
        return ids().stream()
                .filter(other -> !other.equals(id) && holdsFor(id, other))
                .toList();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public List<String> ids() {
        return Stream.concat(BuiltIns.IDS.stream(), own.keySet().stream()).toList();
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public boolean isOwn(String id) {
        return own.containsKey(id);
    }

    /**
     * The id as it is spelled here.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public String require(String typed) {
        return find(typed)
                .orElseThrow(() -> noSuchIndex(typed)
                        .instruct(Remedy.Action.SHOW_INDICES, "The list command shows them all.")
                        .refusal());
    }

    /**
     * Takes an id in any case, and with the dot of a RIC before it.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<String> find(String typed) {
        return Optional.of(typed.toUpperCase(Locale.ROOT).replaceFirst("^\\.", ""))
                .filter(id -> isOwn(id) || BuiltIns.IDS.contains(id));
    }

    /**
     * An index's keys with all that it inherits, and with the amendments recorded for it.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Settings settings(String id) {
        List<String> lineage = lineage(id);
        Settings settings = written(lineage.get(lineage.size() - 1));
        for (int at = lineage.size() - 1; at >= 0; at--) {
            String link = lineage.get(at);
            if (at < lineage.size() - 1) {
                boolean leavesBuiltIns = isOwn(link) && !isOwn(lineage.get(at + 1));
                settings = written(link).over(leavesBuiltIns ? settings.without(CalendarKeys.LAUNCH) : settings);
            }
            // Each built-in index has its own revision, and passes it on to the user's.
            if (!isOwn(link) && (at == 0 || isOwn(lineage.get(at - 1))))
                settings = settings.reverted(revisions.undoing(lineage.subList(at, lineage.size())));
        }
        Settings amended = settings.amended(amendments.stream()
                .filter(made -> made.binds(id))
                .map(RecordedAmendment::change)
                .toList());
        return revisions.begunOn() == 1 ? amended.asFirstRead() : amended;
    }

    /** @deprecated For Plumbline's own use. See the supported API in the manual. */
    @Deprecated
    public Definition definition(String id) {
        Definition known = assembled.get(id);
        if (known == null) {
            known = Assembly.of(settings(id));
            assembled.put(id, known);
        }
        return known;
    }

    /**
     * What the author of a valid definition should know.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<String> cautions(String id) {
        return Problem.texts(cautionsAsProblems(id));
    }

    /**
     * The same, for the window to word.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<Problem> cautionsAsProblems(String id) {
        Stream<Problem> ofTerms = Stream.of(definition(id).terms().caution())
                .filter(text -> !text.isEmpty())
                .map(text -> Problem.of(Fault.ASSUMED, "{caution}", text));
        Stream<Problem> inherited = lineage(id).stream()
                .skip(1)
                .filter(parent -> !settings(parent).amendments().isEmpty())
                .map(parent -> Problem.of(
                                Fault.PASSED_OVER,
                                "{parent} has amendments, which {index} does not inherit.",
                                parent,
                                id)
                        .advise("Amend it too if it should follow them."));
        return Stream.concat(ofTerms, inherited)
                .map(caution -> caution.at(Place.ofIndex(id)))
                .toList();
    }

    /**
     * "built in", or the user's version and those of the user's indices that it extends.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public String version(String id) {
        String versions = lineage(id).stream()
                .filter(this::isOwn)
                .map(link -> (link.equals(id) ? "" : link + " ") + "version "
                        + requireNonNull(own.get(link)).version())
                .collect(Collectors.joining(", on "));
        String numbers = amendments.stream()
                .filter(made -> made.binds(id))
                .map(made -> String.valueOf(made.number()))
                .collect(Collectors.joining(", "));
        String adopted = builtInOf(id)
                .flatMap(revisions::lastAdoption)
                .map(made -> ", on revision " + made.revision())
                .orElse("");
        return (versions.isEmpty() ? "built in" : versions)
                + adopted
                + (numbers.isEmpty() ? "" : ", with amendment " + numbers);
    }

    /**
     * The index, then the one that it extends, and so on.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public List<String> lineage(String id) {
        List<String> lineage = new ArrayList<>(List.of(id));
        String parentKey = IndexKeys.EXTENDS.name();
        for (Settings link = written(id); link.has(parentKey); ) {
            String parent = link.text(parentKey);
            if (lineage.contains(parent))
                throw Problem.of(Fault.CONFLICT, "{index} would extend itself.", id)
                        .advise("Name another index.")
                        .at(link.values().place(parentKey))
                        .refusal();
            if (!isOwn(parent) && !BuiltIns.has(parent))
                throw noSuchIndex(parent)
                        .advise("Name a built-in one, or define it first.")
                        .at(link.values().place(parentKey))
                        .refusal();
            lineage.add(parent);
            link = written(parent);
        }
        return lineage;
    }

    /**
     * Whether a decision that names one index holds for another: for itself, for its family, and for what extends
     * those. A user's index never reaches a built-in one.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public boolean holdsFor(String named, String id) {
        if (!isOwn(named) && !BuiltIns.has(named)) return false;
        String family = written(named).text(IndexKeys.FAMILY.name());
        return lineage(id).stream()
                .anyMatch(link -> link.equals(named)
                        || (!family.isEmpty()
                                && isOwn(link) == isOwn(named)
                                && written(link).text(IndexKeys.FAMILY.name()).equals(family)));
    }

    /**
     * The version that a file would become, once it and every index that extends it are valid. Empty if nothing changed.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Optional<Own> nextVersion(String file, String toml) {
        Settings settings = Settings.parse(file, toml);
        Checked keys = new Checked(settings.values());
        String id = keys.requiredText(IndexKeys.ID);
        if (BuiltIns.has(id))
            keys.reject(
                    IndexKeys.ID,
                    Problem.of(Fault.CONFLICT, "{index} is built in.", id)
                            .advise("Give yours another id, with extends = \"{index}\".", id));
        keys.finish();
        Own current = own.get(id);
        if (current != null && current.toml().equals(toml)) return Optional.empty();
        Own next = new Own(id, current == null ? 1 : current.version() + 1, file, toml);
        Catalog changed = with(next);
        changed.definition(id);
        changed.own.keySet().forEach(changed::definition);
        return Optional.of(next);
    }

    /**
     * As it would be with one more version.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Catalog with(Own next) {
        return new Catalog(Stream.concat(versions.stream(), Stream.of(next)).toList(), amendments, revisions);
    }

    /**
     * Only what its own file says.
     *
     * @deprecated For Plumbline's own use. See the supported API in the manual.
     */
    @Deprecated
    public Settings written(String id) {
        Own version = own.get(id);
        return version == null ? BuiltIns.settings(id) : parsed.computeIfAbsent(id, key -> parse(version));
    }

    private Settings parse(Own version) {
        Settings settings = Settings.parse(version.file(), version.toml());
        return settings.withAmendments(settings.amendments().stream()
                .map(change -> withApprover(version.id(), change))
                .toList());
    }

    private Problem noSuchIndex(String typed) {
        Problem problem = Problem.of(Fault.NOT_FOUND, "there is no index {index}.", typed);
        return Words.nearest(typed, ids())
                .map(near -> problem.advise("Did you mean {index}?", near))
                .orElse(problem);
    }

    /** An amendment that names no one was approved by whoever first stored a version with it. */
    private DatedChange withApprover(String id, DatedChange change) {
        if (!change.by().isEmpty()) return change;
        return versions.stream()
                .filter(version -> version.id().equals(id)
                        && Settings.parse(version.file(), version.toml()).amendments().stream()
                                .anyMatch(earlier -> earlier.toToml().equals(change.toToml())))
                .findFirst()
                .map(first -> new DatedChange(
                        change.from(),
                        change.reason(),
                        first.by(),
                        change.approved() != null ? change.approved() : first.on(),
                        change.keys()))
                .orElse(change);
    }
}
