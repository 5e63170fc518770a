package org.plumbline.data.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.internal.readings.NewerReading;
import org.plumbline.data.life.Chronicle;
import org.plumbline.data.life.Milestone;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.data.store.Publication;
import org.plumbline.data.store.Records;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.analysis.internal.PartyRebalances;
import org.plumbline.model.control.internal.Hold;
import org.plumbline.model.control.internal.OnHold;
import org.plumbline.model.definition.Life;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Series;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.working.Warnings;

/** What people did and what the checks found, for one index and period: the sheets, and what of it needs attention. */
final class Governance {
    private final Period period;
    private final LevelComparison compared;
    private final WeightFiles weightFiles;
    private final Optional<NewerReading> newerReading;
    private final List<Decision> decisions;
    private final List<State.Noted> findings;
    private final List<Warnings.Warning> warnings;
    private final List<Publication> publications;
    private final List<String> losses;
    private final List<Milestone> loosenings;
    private final List<Exceptions.Item> overrides;
    private final Optional<Hold> hold;
    private final Restatement restatement;
    private final List<List<Object>> restated = new ArrayList<>();
    private final @Nullable Reconciliation reconciliation;

    /** Findings about an instrument count if it was held. */
    Governance(
            Workspace workspace,
            State state,
            LevelComparison compared,
            Period period,
            Set<String> held,
            Progress progress) {
        this.period = period;
        this.compared = compared;
        String id = period.definition().id();
        newerReading = NewerReading.of(state.catalog(), id);
        weightFiles = new WeightFiles(workspace, state, id, period::contains);
        decisions = period.run().rulings().decisions().stream()
                .filter(decision -> decision.day() <= Days.of(period.to()))
                .toList();
        findings = state.findings(progress).stream()
                .filter(noted -> held.contains(noted.finding().id())
                        && period.contains(noted.finding().date()))
                .toList();
        warnings = period.run().warnings().stream()
                .filter(warning -> !warning.date().isAfter(period.to()))
                .toList();
        losses = workspace.losses().all();
        overrides = new Exceptions(workspace, state, id, period.from(), period.to()).accepted();
        hold = Optional.ofNullable(workspace.holds().inForce(state).get(id));
        loosenings = new Chronicle(workspace, state, id)
                .milestonesInWords(null).stream()
                        .filter(made -> made.type() == Milestone.Type.LOOSENING
                                && !made.date().isBefore(period.from()))
                        .toList();
        Oversight oversight = workspace.oversight();
        publications = oversight.publications(workspace.state(), id);
        Restatement whole = compared.isOfToday()
                ? oversight.restatement(state, id, Map.of(), progress)
                : new Restatement(id, period.definition().mostDecimals(), List.of(), List.of());
        restatement = new Restatement(
                id,
                whole.decimals(),
                whole.changes().stream()
                        .filter(change -> period.contains(change.date()))
                        .toList(),
                whole.causes());
        oversight.superseded(workspace.state(), id).stream()
                .filter(made -> period.contains(made.change().date()))
                .forEach(made -> restated.add(row(
                        made.change(),
                        "Republished in publication " + made.by().number() + " by "
                                + made.by().publisher(),
                        made.by().reason())));
        Series official = state.data().official(id);
        Reconciliation result = Reconciliation.of(period.run(), official, period.from(), period.to());
        reconciliation = result.compared() == 0 ? null : result;
    }

    /** The most serious first. */
    List<String> attention() {
        List<String> items = new ArrayList<>(losses);
        if (!restatement.changes().isEmpty()) items.add(restatement.summary());
        if (!compared.isOfToday() && !publications.isEmpty())
            items.add(
                    "These levels rest on a what-if or on earlier data, so the report does not say whether a published level is to be corrected.");
        standing().stream()
                .collect(Collectors.groupingBy(
                        day -> requireNonNull(day.forward()), LinkedHashMap::new, Collectors.toList()))
                .forEach((forward, days) -> items.add(LevelComparison.summary(days)
                        + " What was published stands, as decided " + LevelDifference.decision(forward)));
        if (!restated.isEmpty())
            items.add(Words.count(restated.size(), "level") + " of this period had been published and "
                    + (restated.size() == 1 ? "was" : "were") + " restated.");
        if (reconciliation != null && !reconciliation.breaks().isEmpty()) items.add(reconciliation.summary());
        List<State.Noted> open = findings.stream().filter(State.Noted::isOpen).toList();
        if (!open.isEmpty()) {
            items.add("Open data findings on components: " + open.size() + ", of which errors: "
                    + open.stream().filter(noted -> noted.finding().isError()).count() + ".");
        }
        hold.ifPresent(made -> items.add("The index is on hold. " + OnHold.said(made)));
        if (!overrides.isEmpty())
            items.add("Published in spite of a check: "
                    + Words.some(
                            overrides.stream()
                                    .map(made -> made.date() + " (" + made.who() + ": " + made.reason() + ")")
                                    .toList(),
                            4)
                    + ".");
        loosenings.forEach(made -> items.add("Loosened by " + made.record() + ". " + made.what()));
        items.addAll(weightFiles.attention());
        PartyRebalances party = new PartyRebalances(period.run());
        List<String> extraordinary = period.run().adjustments().stream()
                .filter(made -> period.contains(made.adjustmentDay()) && party.isExtraordinary(made))
                .map(made -> made.adjustmentDay().toString())
                .toList();
        if (!extraordinary.isEmpty()) items.add("Extraordinary rebalances: " + Words.some(extraordinary, 12) + ".");
        party.fallbacks(period.from(), period.to())
                .forEach((fallback, days) -> items.add(Words.count(days.size(), "rebalance")
                        + " had no approved weight file and "
                        + switch (fallback) {
                            case DEFAULT -> "used the default weights.";
                            case LAST -> "used the last approved weights.";
                            case KEEP -> "did not take place: the holdings were kept.";
                        }));
        newerReading.ifPresent(newer -> items.add("These levels follow revision " + newer.revision()
                + " of Plumbline's readings of the guideline. Revision " + newer.latest() + " has not been adopted."));
        Life life = period.definition().life();
        life.amendments().stream()
                .filter(made -> period.contains(made.from()))
                .forEach(made -> items.add("Amended from " + made.from() + ": " + made.changesText() + "."));
        if (life.isBackTested(period.from())) items.add("Levels before " + life.launch() + " are back-tested.");
        long decided = decisions.stream()
                .filter(decision -> period.contains(Days.date(decision.day())))
                .count();
        if (decided > 0) items.add(Words.count(decided, "discretionary decision") + " took effect in this period.");
        warnings.forEach(warning -> items.add("From " + warning.date() + ": " + warning.text()));
        return items;
    }

    /** With the close before the period, which its return is measured from. */
    private List<LevelDifference> standing() {
        return compared.between(period.run().date(period.base()), period.to()).stream()
                .filter(LevelDifference::stands)
                .toList();
    }

    String publishedUntil() {
        return publications.stream()
                .map(Publication::to)
                .max(Comparator.naturalOrder())
                .map(to -> "Up to " + to + ", in " + Words.count(publications.size(), "publication"))
                .orElse("Not yet");
    }

    void write(Spreadsheet spreadsheet) {
        int places = period.definition().mostDecimals();
        weightFiles.write(spreadsheet);
        spreadsheet.tableOf(
                "Decisions",
                "Those of this period. The sheet History has all.",
                decisions.stream()
                        .filter(decision -> period.contains(Days.date(decision.day())))
                        .toList(),
                decision -> List.of(
                        Days.date(decision.day()),
                        Words.capital(Words.label(decision.type())),
                        decision.id(),
                        decision.otherId(),
                        decision.value(),
                        decision.reason(),
                        decision.source().toString()),
                Column.date("Date"),
                Column.text("Decision"),
                Column.text("Id"),
                Column.text("Other id"),
                Column.number("Value", 5),
                Column.text("Reason"),
                Column.text("Source"));
        List<List<Object>> found =
                new ArrayList<>(findings.stream().map(Governance::row).toList());
        warnings.forEach(warning -> found.add(List.of(
                warning.date(),
                "Warning",
                period.definition().id(),
                Words.capital(warning.text()),
                "the calculation",
                "")));
        spreadsheet.tableOf(
                "Data findings",
                "What the checks found about this period's components, and what the calculation warned of.",
                found,
                row -> row,
                Column.date("Date"),
                Column.text("Severity"),
                Column.text("Id"),
                Column.text("Finding"),
                Column.text("Source"),
                Column.text("Acknowledged"));
        List<List<Object>> changes = new ArrayList<>(restated);
        for (LevelDifference day : standing())
            changes.add(row(
                    day.change(), day.kind(), Words.capital(LevelDifference.decision(requireNonNull(day.forward())))));
        restatement
                .changes()
                .forEach(change -> changes.add(row(change, "Not yet republished", restatement.causeOf(change))));
        spreadsheet.tableOf(
                "Restatements",
                "Published levels that were changed, that stand after a correction, or that this report's data would change.",
                changes,
                row -> row,
                Column.date("Date"),
                Column.number("Published", places),
                Column.number("Recalculated", places),
                Column.number("Difference, bp", 2),
                Column.text("Material"),
                Column.text("Status"),
                Column.text("Reason or cause"));
        if (reconciliation != null) reconciliation(spreadsheet, reconciliation, places);
    }

    private static void reconciliation(Spreadsheet spreadsheet, Reconciliation result, int places) {
        Map<LocalDate, String> remarks = result.episodes().stream()
                .collect(Collectors.toMap(
                        Reconciliation.Episode::date,
                        episode -> episode.text() + " " + String.join(" ", episode.causes()),
                        (one, other) -> one + " " + other));
        TableSheet sheet = spreadsheet.table(
                "Reconciliation",
                result.summary(),
                Column.date("Date"),
                Column.number("Official", places),
                Column.number("Calculated", places),
                Column.number("Difference, bp", 4),
                Column.text("Remark"));
        result.breaks()
                .forEach(gap -> sheet.add(
                        gap.date(),
                        gap.official(),
                        gap.calculated(),
                        gap.basisPoints(),
                        remarks.getOrDefault(gap.date(), "")));
    }

    private static List<Object> row(Restatement.Change change, String status, String why) {
        return List.of(
                change.date(),
                change.published(),
                change.recalculated(),
                change.basisPoints(),
                change.material() ? "Yes" : "No",
                status,
                why);
    }

    private static List<Object> row(State.Noted noted) {
        Finding finding = noted.finding();
        Records.Acknowledgement note = noted.acknowledgement();
        return List.of(
                requireNonNull(finding.date()),
                Words.capital(Words.key(finding.severity())),
                finding.id(),
                finding.text(),
                Objects.toString(finding.source(), ""),
                note == null ? "" : note.by() + ": " + note.note());
    }
}
