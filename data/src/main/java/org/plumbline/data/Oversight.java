package org.plumbline.data;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.internal.Archive;
import org.plumbline.data.internal.Overridden;
import org.plumbline.data.internal.PublishedLevels;
import org.plumbline.data.internal.restating.ImpactStudy;
import org.plumbline.data.internal.restating.Reproducer;
import org.plumbline.data.internal.restating.RestatementCauses;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.model.Days;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.control.Breach;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.model.market.Series;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.review.Tolerance;

/**
 * Publishing levels, and holding them against later data and against someone else's.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Oversight {

    private final Archive archive;
    private final Records records;

    /** A level in force, at the published precision, and the publication that it is from. */
    public record Published(double level, Publication publication) {}

    /** A published level that a later publication changed. */
    public record Superseded(Restatement.Change change, Publication by) {}

    Oversight(Archive archive) {
        this.archive = archive;
        this.records = archive.records();
    }

    /** A restatement of at least this many basis points is material. */
    public double materiality() {
        return archive.materiality();
    }

    public void setMateriality(double basisPoints) {
        setMateriality(basisPoints, Workspace.user());
    }

    public void setMateriality(double basisPoints, String by) {
        Archive.requireText(by, "a name");
        if (!(basisPoints >= 0 && basisPoints <= 10_000))
            throw Problem.of(
                            Fault.INVALID,
                            "a materiality of {materiality} is out of range.",
                            Measure.brief(basisPoints))
                    .advise("Give basis points from 0 to 10000.")
                    .refusal();
        records.set(
                Archive.MATERIALITY,
                Decimals.plain(basisPoints),
                "Materiality set to " + Decimals.plain(basisPoints) + " bp",
                by.strip());
    }

    /** The name of the index administrator, for the reports; empty if it is not set. */
    public String administrator() {
        return records.setting(Archive.ADMINISTRATOR).orElse("");
    }

    /** A blank name takes it away. The same name again stores nothing. */
    public void setAdministrator(String name, String by) {
        Archive.requireText(by, "a name");
        String line = name.strip().replaceAll("\\s+", " ");
        if (line.equals(administrator())) return;
        records.set(
                Archive.ADMINISTRATOR,
                line,
                line.isEmpty()
                        ? "The administrator is no longer named"
                        : "The administrator is named as “" + line + "”",
                by.strip());
    }

    /** Of every index, oldest first. */
    public List<Publication> publications(State state) {
        return records.publications(state.entry());
    }

    public List<Publication> publications(State state, String index) {
        return records.publications(state.entry(), state.catalog().require(index));
    }

    /** The last word on each day. */
    public NavigableMap<LocalDate, Published> published(State state, String index) {
        return state.published(index).byDate();
    }

    /** Both versions of every level that was published over, oldest first. */
    public List<Superseded> superseded(State state, String index) {
        return state.published(index).superseded();
    }

    /**
     * Freezes the levels up to a day that are new or have changed; empty when none are. Changing published ones needs a
     * reason. Checks that are not met are recorded with it, or refuse it where the workspace enforces them.
     */
    public Optional<Publication> publish(String index, LocalDate to, String by, String reason, Progress progress) {
        return new DailyClose(archive).publish(index, to, by, reason, progress);
    }

    /** The levels up to a day as they stood at a publication. */
    public Reproduction reproduce(Publication publication, LocalDate to, Progress progress) {
        return new Reproducer(archive, publication).upTo(to, progress);
    }

    /** The checks that a publication went out in spite of. */
    public List<Breach> unmetChecks(Publication publication) {
        return records.unmet(publication);
    }

    /** What publications and approvals went ahead in spite of. It is no part of the API. */
    public Overridden overridden() {
        return new Overridden(records);
    }

    /** Holds the levels published so far against those that a state gives. */
    public Restatement restatement(State state, String index, Map<String, String> whatIf, Progress progress) {
        Definition definition = state.definition(index, whatIf);
        PublishedLevels inForce = archive.state().published(index);
        NavigableMap<LocalDate, Published> published = inForce.byDate();
        if (published.isEmpty())
            return new Restatement(definition.id(), definition.mostDecimals(), List.of(), List.of());
        LocalDate last = published.lastKey();
        Run run = state.run(
                        List.of(index), whatIf, last.isBefore(definition.start()) ? definition.start() : last, progress)
                .get(0);
        List<Restatement.Change> changes = inForce.changes(run, last);
        List<Restatement.Cause> causes = changes.isEmpty()
                ? List.of()
                : whatIf.isEmpty()
                        ? RestatementCauses.of(archive, state, definition.id(), changes, progress)
                        : List.of(new Restatement.Cause(changes.get(0).date(), "the what-if"));
        return new Restatement(definition.id(), definition.mostDecimals(), changes, causes);
    }

    /** What other definitions or amendments would do to the levels that some indices have published from a day on. */
    public Impact impact(State before, Catalog changed, Collection<String> indices, LocalDate from, Progress progress) {
        return new ImpactStudy(archive, before, progress).of(() -> before.with(changed), from, indices::contains);
    }

    /** What had been stored, since the levels that a publication replaced, that moved them. */
    public List<Restatement.Cause> causes(Publication restating, Progress progress) {
        List<Restatement.Change> changes = superseded(archive.state(), restating.index()).stream()
                .filter(made -> made.by().equals(restating))
                .map(Superseded::change)
                .toList();
        return changes.isEmpty() ? List.of() : RestatementCauses.of(archive, restating, changes, progress);
    }

    /** Against the imported official levels, as far as there are closes. */
    public Reconciliation reconcile(State state, String index, Map<String, String> whatIf, Progress progress) {
        return reconcile(state, index, whatIf, Tolerance.NONE, progress);
    }

    public Reconciliation reconcile(
            State state, String index, Map<String, String> whatIf, Tolerance tolerance, Progress progress) {
        String id = state.catalog().require(index);
        Series official = state.data().official(id);
        if (official.isEmpty())
            throw Problem.of(Fault.MISSING_DATA, "there are no official levels of {index}.", id)
                    .advise("Import a file with the columns date, index and level.")
                    .offer(Action.IMPORT)
                    .refusal();
        LocalDate to = Days.date(Math.max(
                Days.of(state.definition(id, whatIf).start()),
                Math.min(official.lastDay(), state.data().lastClose())));
        Reconciliation reconciliation = Reconciliation.of(
                state.run(List.of(id), whatIf, to, progress).get(0),
                official,
                Days.date(official.day(0)),
                to,
                tolerance);
        if (reconciliation.compared() == 0) {
            throw Problem.of(
                            Fault.MISSING_DATA,
                            "the official levels of {index}, from {from} to {to}, have no day in common with ours.",
                            id,
                            Days.date(official.day(0)),
                            Days.date(official.lastDay()))
                    .advise("Import prices for that span.")
                    .offer(Action.IMPORT)
                    .refusal();
        }
        return reconciliation;
    }
}
