package org.plumbline.views.oversight;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.Oversight;
import org.plumbline.data.Restatement;
import org.plumbline.data.State;
import org.plumbline.data.close.Board;
import org.plumbline.data.close.DailyClose;
import org.plumbline.data.close.Standing;
import org.plumbline.data.close.internal.Grounds;
import org.plumbline.data.internal.CarriedForward;
import org.plumbline.data.internal.published.LevelComparison;
import org.plumbline.data.internal.published.LevelDifference;
import org.plumbline.data.reconcile.RuleSearch;
import org.plumbline.data.store.Publication;
import org.plumbline.model.Decimals;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.review.Reconciliation;
import org.plumbline.model.review.Tolerance;
import org.plumbline.views.View;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Proposal;
import org.plumbline.views.session.Safekeeping;
import org.plumbline.views.session.WindowVoice;

/** Publications, restatements and the reconciliation. */
public final class OversightModel {
    /** Of the unmet checks in a refusal, which has little room. */
    private static final int MOST_LISTED = 3;

    /**
     * A published level that today's data does not give.
     *
     * @param why its cause, or who carried the correction forward, when and why
     */
    public record Restated(String index, Restatement.Change change, boolean stands, String why) {}

    public final ObjectProperty<List<Publication>> publications = new SimpleObjectProperty<>(List.of());
    public final ObjectProperty<LocalDate> publishTo = new SimpleObjectProperty<>();
    public final StringProperty reason = new SimpleStringProperty("");
    public final Outcome publishing = new Outcome();
    public final ObjectProperty<List<Restated>> restated = new SimpleObjectProperty<>(List.of());
    public final StringProperty restatementSummary = new SimpleStringProperty("");
    public final StringProperty materiality = new SimpleStringProperty("");
    public final Outcome setting = new Outcome();
    public final ObjectProperty<List<Reconciliation.Break>> breaks = new SimpleObjectProperty<>(List.of());
    public final StringProperty tolerance = new SimpleStringProperty("");
    public final StringProperty reconciliationSummary = new SimpleStringProperty("");
    public final ObjectProperty<Plot> gap = new SimpleObjectProperty<>(Plot.EMPTY);
    private final Desk desk;
    private final Oversight oversight;
    private final Map<Publication, String> overridden = new ConcurrentHashMap<>();

    public OversightModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(this, publications, breaks, reconciliationSummary, gap);
        this.oversight = desk.workspace.oversight();
        // A reason that permits one index to be published over must not pass to another.
        desk.index().addListener((property, before, now) -> {
            reason.set("");
            publishing.problem.clear();
        });
        // A remedy may have mended what the refusal lists.
        desk.state().addListener((property, before, now) -> publishing.problem.clear());
        desk.follow(View.OVERSIGHT, this::loadWorkspace, desk.state());
        desk.follow(View.OVERSIGHT, this::loadIndex, desk.state(), desk.index(), desk.whatIf());
        desk.follow(View.OVERSIGHT, () -> desk.date().get().ifPresent(publishTo::set), desk.date());
    }

    public void publish() {
        String index = desk.index().get();
        LocalDate to = publishTo.get();
        String why = reason.get();
        boolean stored =
                desk.whatIf().get().isEmpty() && desk.publication().get().isEmpty();
        publishing.propose(
                desk,
                "Publishing",
                progress -> {
                    if (!stored)
                        throw Problem.of(
                                        Fault.NOT_ALLOWED,
                                        "the screens show a what-if or an earlier publication, not what would be published.")
                                .advise("Go back to today's definition and data first.")
                                .refusal();
                    if (to == null)
                        throw Problem.of(Fault.NOT_GIVEN, "there is no day to publish up to.")
                                .advise("Choose one.")
                                .refusal();
                    return proposal(index, to, desk.person.name(), why, progress);
                },
                () -> {
                    reason.set("");
                    new Safekeeping(desk).keep();
                });
    }

    /** The checks that a publication went out in spite of, in words. */
    public String overridden(Publication publication) {
        return overridden.getOrDefault(publication, "");
    }

    private Proposal proposal(String index, LocalDate to, String by, String why, Progress progress) {
        State state = desk.workspace.state();
        DailyClose close = desk.workspace.dailyClose();
        LocalDate last =
                state.run(List.of(index), Map.of(), to, progress).get(0).lastDate();
        Board board =
                close.board(state, new Board.Question(List.of(index), last, by, Map.of()), standing -> {}, progress);
        Standing standing = board.standings().get(0);
        Grounds grounds = standing.grounds();
        if (!grounds.obstacles().isEmpty()) throw new Refused(grounds.obstacles());
        List<Problem> unmet =
                grounds.failures().stream().map(Grounds.Failure::headed).toList();
        if (!unmet.isEmpty() && why.isBlank())
            throw new Problems(unmet.stream().limit(MOST_LISTED).toList())
                    .and(Problems.of(Problem.of(
                                    Fault.NOT_GIVEN,
                                    "{index} is held by its checks{more}.",
                                    index,
                                    unmet.size() <= MOST_LISTED
                                            ? ""
                                            : ", for these reasons and " + (unmet.size() - MOST_LISTED) + " more")
                            .advise("Mend the cause, or give a reason to publish all the same.")))
                    .refusal();
        return new Proposal(
                index + " does not meet its checks.", new Problems(unmet), "Publish all the same", later -> {
                    DailyClose.Closed closed =
                            close.close(board, unmet.isEmpty() ? Set.of() : Set.of(index), why, later);
                    if (closed.board().needsAttention())
                        throw Problem.of(
                                        Fault.BUSY,
                                        "the workspace changed meanwhile, and {index} is held. Nothing was published.",
                                        index)
                                .advise("Look at it again.")
                                .refusal();
                    return closed.publications().stream()
                            .map(made -> index + " is published from " + made.from() + " to " + made.to() + ".")
                            .findFirst()
                            .orElse("These levels are published already.");
                });
    }

    public void saveMateriality() {
        String text = materiality.get().strip();
        setting.store(
                desk,
                "Saving the threshold",
                progress -> {
                    if (!text.matches("\\d+(\\.\\d+)?"))
                        throw Problem.of(Fault.INVALID, "\"{typed}\" is no number of basis points.", text)
                                .advise("Write it like 2.5.")
                                .refusal();
                    oversight.setMateriality(Double.parseDouble(text), desk.person.name());
                    return "Restatements are material from " + text + " bp.";
                },
                () -> {});
    }

    private void loadWorkspace() {
        desk.tasks.run(
                materiality,
                "Reading the settings",
                progress -> oversight.materiality(),
                threshold -> materiality.set(Decimals.plain(threshold)),
                setting.problem::set);
        restatementSummary.set("Calculating the published indices again…");
        desk.tasks.run(
                restated,
                "Looking for restatements",
                this::restatements,
                result -> {
                    restated.set(result.getKey());
                    restatementSummary.set(result.getValue());
                },
                problems -> restatementSummary.set(problems.text()));
    }

    /** Of every published index, with a summary. One that can no longer be calculated does not hide the others. */
    private Map.Entry<List<Restated>, String> restatements(Progress progress) {
        State today = desk.workspace.state();
        List<Restated> rows = new ArrayList<>();
        List<Restated> standing = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        List<String> published = oversight.publications(today).stream()
                .map(Publication::index)
                .distinct()
                .sorted()
                .toList();
        for (String index : published) {
            try {
                Restatement restatement = oversight.restatement(today, index, Map.of(), progress);
                restatement
                        .changes()
                        .forEach(change -> rows.add(new Restated(index, change, false, restatement.causeOf(change))));
                standing.addAll(standing(today, index, progress));
                if (!restatement.changes().isEmpty()) lines.add(restatement.summary());
            } catch (Refusal refusal) {
                lines.addAll(Problems.of(refusal).lines());
            }
        }
        if (!standing.isEmpty())
            lines.add((lines.isEmpty() ? "Nothing is to be restated. " : "") + "Corrections carried forward leave "
                    + Words.count(standing.size(), "published level") + " of "
                    + Words.some(
                            standing.stream().map(Restated::index).distinct().toList(), 6) + " standing.");
        rows.addAll(standing);
        return Map.entry(
                rows,
                !lines.isEmpty()
                        ? String.join("\n", lines)
                        : published.isEmpty()
                                ? "Nothing has been published yet."
                                : "Today's data gives every published level of " + Words.some(published, 6) + ".");
    }

    private static List<Restated> standing(State today, String index, Progress progress) {
        List<CarriedForward> forwards = today.published(index).forwards();
        if (forwards.isEmpty()) return List.of();
        LocalDate last = forwards.get(forwards.size() - 1).lastStanding();
        Run run = today.run(List.of(index), Map.of(), last, progress).get(0);
        List<Restated> rows = new ArrayList<>();
        for (LevelDifference day :
                LevelComparison.of(today, Map.of(), run, last).all()) {
            CarriedForward forward = day.forward();
            if (forward != null)
                rows.add(new Restated(index, day.change(), true, Words.capital(LevelDifference.decision(forward))));
        }
        return rows;
    }

    private void loadIndex() {
        String index = desk.index().get();
        desk.tasks.run(
                publications,
                "Reading the publications",
                progress -> {
                    List<Publication> all = oversight.publications(desk.workspace.state(), index);
                    all.forEach(made -> overridden.put(
                            made,
                            oversight.unmetChecks(made).stream()
                                    .map(breach -> breach.check().subject())
                                    .distinct()
                                    .collect(Collectors.joining(", "))));
                    return all.stream()
                            .sorted(Comparator.comparingInt(Publication::number).reversed())
                            .toList();
                },
                publications::set,
                publishing.problem::set);
        reconcile();
    }

    /** At the tolerance as it is typed. */
    public void reconcile() {
        State state = desk.state().get();
        String index = desk.index().get();
        Map<String, String> whatIf = desk.whatIf().get();
        String typed = tolerance.get();
        breaks.set(List.of());
        gap.set(Plot.EMPTY);
        desk.tasks.run(
                breaks,
                "Reconciling",
                progress -> {
                    RuleSearch search =
                            new RuleSearch(desk.workspace.oversight(), state, index, whatIf, Tolerance.parse(typed));
                    Reconciliation found =
                            search.oversight().reconcile(state, index, whatIf, search.tolerance(), progress);
                    return Map.entry(found, search.findingsAsPhrases(found, progress));
                },
                searched -> {
                    Reconciliation result = searched.getKey();
                    breaks.set(result.breaks());
                    reconciliationSummary.set(WindowVoice.words(Phrase.joined("\n", searched.getValue())));
                    gap.set(Plot.of(
                            points -> Formats.signed(points, 2),
                            Plot.Curve.of(
                                    "Ours less theirs, bp",
                                    result.pairs().stream()
                                            .map(Reconciliation.Break::date)
                                            .toList(),
                                    result.pairs().stream()
                                            .mapToDouble(Reconciliation.Break::basisPoints)
                                            .toArray())));
                },
                problems -> reconciliationSummary.set(problems.text()));
    }
}
