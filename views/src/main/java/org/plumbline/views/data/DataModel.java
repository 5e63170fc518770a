package org.plumbline.views.data;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.store.Imports;
import org.plumbline.data.store.Records;
import org.plumbline.data.store.internal.Ledger;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.market.Source;
import org.plumbline.model.review.Finding;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;
import org.plumbline.views.session.WindowVoice;

/** Findings, coverage, each value's history, imports, and corrections by hand. */
public final class DataModel {
    /** Findings of one kind about one series, under the latest; or with none {@code noted}, a warning of the selected index's calculation. */
    public record Row(
            String severity,
            LocalDate date,
            String id,
            String text,
            Source source,
            List<State.Noted> noted,
            Problem problem) {}

    public final BooleanProperty ownOnly;

    public final BooleanProperty showAcknowledged = new SimpleBooleanProperty();
    public final ObjectProperty<List<Row>> findings = new SimpleObjectProperty<>(List.of());
    public final StringProperty findingsCaption = new SimpleStringProperty("");
    final BooleanProperty isChecking = new SimpleBooleanProperty();
    public final StringProperty note = new SimpleStringProperty("");
    public final Outcome acknowledging = new Outcome();
    public final ObjectProperty<List<State.Coverage>> coverage = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<Optional<SeriesKey>> series = new SimpleObjectProperty<>(Optional.empty());
    public final BooleanProperty correctionsOnly = new SimpleBooleanProperty();
    public final ObjectProperty<List<State.Version>> versions = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<List<Imports.Import>> imports = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.PRICES);
    /** The row being entered, by the clean form's columns. */
    public final ObjectProperty<Map<String, StringProperty>> entry = new SimpleObjectProperty<>(Map.of());

    public final StringProperty reason = new SimpleStringProperty("");
    public final Outcome correcting = new Outcome();

    private final Desk desk;
    private Optional<Ledger> ledger = Optional.empty();

    public DataModel(Desk desk) {
        this.desk = desk;
        ownOnly = desk.places.findingsOfIndex;
        kind.addListener((property, before, now) -> blankEntry(List.of()));
        blankEntry(List.of());
        desk.follow(
                View.DATA,
                this::showFindings,
                desk.findings.all(),
                desk.findings.own(),
                desk.calculation(),
                showAcknowledged,
                ownOnly);
        desk.follow(
                View.DATA,
                () -> desk.places.series.get().ifPresent(key -> series.set(Optional.of(key))),
                desk.places.series);
        desk.follow(
                View.DATA,
                () -> {
                    State state = desk.state().get();
                    desk.tasks.run(
                            imports,
                            "Reading the imports",
                            progress -> state.ledger(),
                            found -> {
                                ledger = Optional.of(found);
                                imports.set(state.data().imports().all().stream()
                                        .sorted(Comparator.comparingInt(Imports.Import::number)
                                                .reversed())
                                        .toList());
                            },
                            correcting.problem::set);
                    desk.tasks.run(
                            coverage,
                            "Measuring coverage",
                            progress -> state.coverage(),
                            coverage::set,
                            correcting.problem::set);
                },
                desk.state());
        desk.follow(View.DATA, () -> series.get().ifPresent(this::showVersions), series, desk.state(), correctionsOnly);
    }

    public void acknowledge(List<Row> rows) {
        List<State.Noted> chosen =
                rows.stream().flatMap(row -> row.noted().stream()).toList();
        String text = note.get();
        acknowledging.store(
                desk,
                "Acknowledging",
                progress -> {
                    if (chosen.isEmpty())
                        throw Problem.of(Fault.NOT_ALLOWED, "a calculation's warning goes when its cause does.")
                                .advise("Select a finding of the data checks.")
                                .refusal();
                    desk.workspace.acknowledge(chosen, text, desk.person.name());
                    return Words.count(chosen.size(), "finding") + " acknowledged.";
                },
                () -> note.set(""));
    }

    /** Fills the form with the row that a stored value stands in. */
    public void edit(State.Version version) {
        series.get().filter(key -> !key.kind().isSecondSource()).ifPresent(key -> {
            State state = desk.state().get();
            desk.tasks.run(
                    entry,
                    "Reading the row",
                    progress -> state.row(key, version.date()),
                    row -> {
                        if (row.isEmpty()) return;
                        kind.set(key.kind());
                        blankEntry(List.copyOf(row.keySet()));
                        row.forEach((column, text) ->
                                requireNonNull(entry.get().get(column)).set(text));
                    },
                    correcting.problem::set);
        });
    }

    public void correct() {
        Kind chosen = kind.get();
        String why = reason.get();
        Map<String, String> row = new LinkedHashMap<>();
        entry.get().forEach((column, text) -> row.put(column, text.get()));
        if (chosen == Kind.DECISIONS || chosen == Kind.HOLIDAYS)
            row.merge("reason", why, (typed, general) -> typed.isBlank() ? general : typed);
        correcting.propose(
                desk,
                "Storing the correction",
                progress -> Proposal.ofRow(
                        desk.workspace.importer(desk.person.name()),
                        chosen,
                        row,
                        why,
                        progress,
                        number -> "Stored as import " + number + "."),
                () -> reason.set(""));
    }

    public void withdraw(State.Version version) {
        String why = reason.get();
        series.get()
                .ifPresent(key -> correcting.propose(
                        desk,
                        "Withdrawing the value",
                        progress -> {
                            Importer importer = desk.workspace.importer(desk.person.name());
                            return Proposal.of(
                                    importer,
                                    importer.withdrawal(key, version.date()),
                                    why,
                                    progress,
                                    number -> "Withdrawn, by import " + number + ".");
                        },
                        () -> reason.set("")));
    }

    /** Empty for an import that stands. */
    public String undoneBy(Imports.Import stored) {
        return ledger.flatMap(known -> known.ofImportIfAny(stored.number()).flatMap(known::undoneBy))
                .map(undo -> Words.capital(undo.label()))
                .orElse("");
    }

    public void undo(Imports.Import stored, boolean withRepeats, String why, Outcome outcome, Runnable then) {
        outcome.propose(
                desk,
                "Undoing the import",
                progress -> {
                    Importer importer = desk.workspace.importer(desk.person.name());
                    return Proposal.of(
                            importer,
                            importer.undo(stored.number(), withRepeats, progress),
                            why,
                            progress,
                            number -> "Import " + stored.number() + " is undone, by import " + number + ".");
                },
                then);
    }

    private void blankEntry(List<String> more) {
        Map<String, StringProperty> fields = new LinkedHashMap<>();
        Stream.concat(kind.get().columns().stream(), more.stream())
                .forEach(column -> fields.put(column, new SimpleStringProperty("")));
        entry.set(fields);
    }

    /** With who has acknowledged it. */
    public static String text(Desk desk, State.Noted noted) {
        Records.Acknowledgement seen = noted.acknowledgement();
        return desk.findings.words(noted) + (seen == null ? "" : "\nAcknowledged by " + seen.by() + ": " + seen.note());
    }

    private void showFindings() {
        List<State.Noted> all = desk.findings.all().get().orElse(List.of());
        boolean narrowed = ownOnly.get() && desk.run().isPresent();
        List<State.Noted> shown = narrowed ? desk.findings.own().get().orElse(List.of()) : all;
        List<Row> rows = new ArrayList<>();
        shown.stream()
                .filter(noted -> noted.isOpen() || showAcknowledged.get())
                .sorted(Comparator.comparing((State.Noted noted) ->
                                requireNonNull(noted.finding().date()))
                        .reversed())
                .collect(Collectors.groupingBy(
                        noted -> List.of(
                                noted.finding().id(),
                                desk.findings.problem(noted).kind(),
                                noted.finding().severity(),
                                noted.isOpen()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(group -> rows.add(row(group)));
        desk.run()
                .ifPresent(run -> run.warningProblems()
                        .forEach(warning -> rows.add(new Row(
                                "warning",
                                requireNonNull(warning.place().date()),
                                run.definition().id(),
                                WindowVoice.sentence(warning),
                                Source.CALCULATED,
                                List.of(),
                                warning))));
        rows.sort(Comparator.comparing(Row::severity).thenComparing(Row::date, Comparator.reverseOrder()));
        findings.set(rows);
        long open = shown.stream().filter(State.Noted::isOpen).count();
        long others = all.stream().filter(State.Noted::isOpen).count() - open;
        isChecking.set(desk.findings.all().get().isEmpty()
                || (narrowed && desk.findings.own().get().isEmpty()));
        findingsCaption.set(
                isChecking.get()
                        ? "Checking the data…"
                        : Words.count(open, "open finding") + ", " + (shown.size() - open) + " acknowledged."
                                + (others == 0 ? "" : " Open about other data: " + others + "."));
    }

    private Row row(List<State.Noted> group) {
        Finding latest = group.get(0).finding();
        String earlier = group.size() == 1
                ? ""
                : "\nLikewise on "
                        + Words.some(
                                group.stream()
                                        .skip(1)
                                        .map(noted ->
                                                String.valueOf(noted.finding().date()))
                                        .toList(),
                                4)
                        + ".";
        return new Row(
                Words.key(latest.severity()),
                requireNonNull(latest.date()),
                latest.id(),
                text(desk, group.get(0)) + earlier,
                Objects.requireNonNullElse(latest.source(), Source.CALCULATED),
                group,
                desk.findings.problem(group.get(0)));
    }

    private void showVersions(SeriesKey key) {
        State state = desk.state().get();
        boolean onlyCorrected = correctionsOnly.get();
        desk.tasks.run(
                versions,
                "Reading " + key.label(),
                progress -> {
                    List<State.Version> all = new ArrayList<>(state.versions(key));
                    Set<LocalDate> corrected = all.stream()
                            .filter(version -> !version.inForce())
                            .map(State.Version::date)
                            .collect(Collectors.toSet());
                    all.removeIf(version -> onlyCorrected && !corrected.contains(version.date()));
                    Collections.reverse(all);
                    return all;
                },
                versions::set,
                correcting.problem::set);
    }
}
