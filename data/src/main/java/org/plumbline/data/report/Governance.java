package org.plumbline.data.report;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.Workspace;
import org.plumbline.data.happenings.internal.Happening;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.report.internal.Spreadsheet;
import org.plumbline.data.report.internal.TableSheet;
import org.plumbline.data.report.internal.TableSheet.Column;
import org.plumbline.data.store.Records;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Words;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Series;
import org.plumbline.model.review.Finding;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.working.Warnings;

/** What people did and what the checks found, for one index and period: the sheets that give the detail. */
final class Governance {
    /** For rows that begin with a date, so that the newest are those that are printed. */
    private static final Comparator<List<Object>> BY_DATE = Comparator.comparing(row -> (LocalDate) row.get(0));

    private final Period period;
    private final LevelComparison compared;
    private final WeightFiles weightFiles;

    private final List<Decision> decisions;
    private final List<State.Noted> findings;
    private final List<Warnings.Warning> warnings;

    private final Restatement restatement;
    private final List<List<Object>> restated = new ArrayList<>();
    private final @Nullable Reconciliation reconciliation;

    /** Findings about an instrument count if it was held. A restatement of earlier days counts if it is among the happenings. */
    Governance(
            Workspace workspace,
            State state,
            LevelComparison compared,
            Period period,
            Set<String> held,
            List<Happening> happenings,
            Progress progress) {
        this.period = period;
        this.compared = compared;
        String id = period.definition().id();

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
        Set<Integer> listed = happenings.stream().map(Happening::entry).collect(Collectors.toSet());
        Oversight oversight = workspace.oversight();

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
                .filter(made -> period.contains(made.change().date())
                        || listed.contains(made.by().entry()))
                .forEach(made -> restated.add(row(
                        made.change(),
                        "Republished in publication " + made.by().number() + " by "
                                + made.by().publisher(),
                        made.by().reason())));
        Series official = state.data().official(id);
        Reconciliation result = Reconciliation.of(period.run(), official, period.from(), period.to());
        reconciliation = result.compared() == 0 ? null : result;
    }

    /** With the close before the period, which its return is measured from. */
    private List<LevelDifference> standing() {
        return compared.between(period.run().date(period.base()), period.to()).stream()
                .filter(LevelDifference::stands)
                .toList();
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
                Column.text("Reason").atMost(44),
                Column.text("Source").atMost(32));
        List<List<Object>> found =
                new ArrayList<>(findings.stream().map(Governance::row).toList());
        warnings.forEach(warning -> found.add(List.of(
                warning.date(),
                "Warning",
                period.definition().id(),
                Words.capital(warning.text()),
                "the calculation",
                "")));
        found.sort(BY_DATE);
        spreadsheet.tableOf(
                "Data findings",
                "What the checks found about this period's components, and what the calculation warned of.",
                found,
                row -> row,
                Column.date("Date"),
                Column.text("Severity"),
                Column.text("Id"),
                Column.text("Finding").atMost(60),
                Column.text("Source").atMost(28),
                Column.text("Acknowledged").atMost(32));
        List<List<Object>> changes = new ArrayList<>(restated);
        for (LevelDifference day : standing())
            changes.add(row(
                    day.change(), day.kind(), Words.capital(LevelDifference.decision(requireNonNull(day.forward())))));
        restatement
                .changes()
                .forEach(change -> changes.add(row(change, "Not yet republished", restatement.causeOf(change))));
        changes.sort(BY_DATE);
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
                Column.text("Status").atMost(32),
                Column.text("Reason or cause").atMost(50));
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
