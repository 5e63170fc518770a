package org.plumbline.views.definition;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Template;
import org.plumbline.model.Days;
import org.plumbline.model.Progress;
import org.plumbline.model.Refusal;
import org.plumbline.model.Statistics;
import org.plumbline.model.Words;
import org.plumbline.model.formula.Run;
import org.plumbline.model.working.Holding;
import org.plumbline.model.working.Warnings;
import org.plumbline.views.parts.Formats;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Calculation;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;
import org.plumbline.views.session.Tasks;

/** An index of one's own while it is written. Its TOML and its back-test follow each change. */
public final class EditorModel {
    private static final String FILE = "the editor";

    /** Stands in while the index has no id that is its own. */
    private static final String UNNAMED = "NEW-INDEX";

    /** A template, or an index to extend or to edit, with the definition's own file. {@code edited} is its id if it is edited. */
    public record Start(String title, Settings written, String edited) {}

    /** A figure of the back-test. */
    public record Statistic(String name, String value) {}

    private record BackTest(
            String cautions, Plot plot, List<Statistic> statistics, String caption, List<Holding> holdings) {
        static final BackTest NONE = new BackTest("", Plot.EMPTY, List.of(), "", List.of());
    }

    public final FormModel form = new FormModel(true);
    public final List<Start> starts;
    public final ObjectProperty<Start> start = new SimpleObjectProperty<>();
    public final StringProperty toml = new SimpleStringProperty("");
    public final StringProperty problem = new SimpleStringProperty("");
    public final StringProperty cautions = new SimpleStringProperty("");
    public final ObjectProperty<Plot> plot = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<List<Statistic>> statistics = new SimpleObjectProperty<>(List.of());
    public final StringProperty caption = new SimpleStringProperty("");
    public final ObjectProperty<List<Holding>> holdings = new SimpleObjectProperty<>(List.of());

    /** Whether the edited index has published levels, so that a change should be an amendment. */
    public final BooleanProperty published = new SimpleBooleanProperty();

    public final Outcome outcome = new Outcome();

    private final Desk desk;
    private final State state;

    /** With {@code editing} it begins at the chosen index, and else at the first template. */
    public EditorModel(Desk desk, boolean editing) {
        this.desk = desk;
        state = desk.latest().get();
        Catalog catalog = state.catalog();
        String chosen = desk.index().get();
        starts = Stream.of(
                        Template.ALL.stream()
                                .map(template -> new Start("Template: " + template.title(), template.settings(), "")),
                        catalog.ids().stream()
                                .filter(catalog::isOwn)
                                .map(id -> new Start("Edit " + id, catalog.written(id), id)),
                        catalog.ids().stream()
                                .map(id -> new Start(
                                        "A new index like " + id, Settings.typed(FILE, Map.of("extends", id)), "")))
                .flatMap(some -> some)
                .toList();
        form.edits.addListener((property, before, now) -> follow());
        start.addListener((property, before, now) -> load(now));
        outcome.problem.problems().addListener((property, before, refusal) -> problem.set(form.mark(refusal.text())));
        start.set(starts.stream()
                .filter(each -> editing
                        && (each.edited().equals(chosen)
                                || each.written().text("extends").equals(chosen))
                        && (each.edited().isEmpty() || each.edited().equals(chosen)))
                .findFirst()
                .orElse(starts.get(0)));
    }

    /** The changes as an amendment takes them. */
    public Map<String, String> changes() {
        return form.changes();
    }

    public void save(Runnable then) {
        Start from = start.get();
        Map<String, String> changes = form.changes();
        String id = id();
        outcome.propose(
                desk,
                "Saving " + id,
                progress -> {
                    requireOwnId(from, id);
                    String text = from.written().edited(changes);
                    return Proposal.of(
                            desk.workspace.impactOfDefining(FILE, text, progress),
                            later -> desk.workspace
                                    .define(FILE, text)
                                    .map(made -> made.id() + " is saved, as version " + made.version() + ".")
                                    .orElse("That is the current version already."));
                },
                () -> {
                    desk.selectOnceKnown(id);
                    then.run();
                });
    }

    public void close() {
        desk.tasks.drop(this);
    }

    private String id() {
        return form.field("id").orElseThrow().typed();
    }

    private void requireOwnId(Start from, String id) {
        if (id.isEmpty()) throw new Refusal(FILE + ", key id: it is missing.");
        if (!from.edited().isEmpty() && !id.equals(from.edited()))
            throw new Refusal(FILE + ", key id: an index keeps its id. For another, start from \"A new index like "
                    + from.edited() + "\".");
        if (from.edited().isEmpty() && state.catalog().ids().contains(id))
            throw new Refusal(FILE + ", key id: another index has this id. Type a new one.");
    }

    private void load(Start from) {
        String parent = from.written().text("extends");
        Settings shown = !from.edited().isEmpty()
                ? state.catalog().settings(from.edited())
                : parent.isEmpty()
                        ? from.written()
                        : trial(from.written().edited(Map.of()), UNNAMED).settings(UNNAMED);
        // An overlay most likely belongs on the index that the user is looking at.
        Map<String, String> changes = new HashMap<>();
        if (from.edited().isEmpty()
                && parent.isEmpty()
                && shown.has("underlying")
                && state.catalog().isOwn(desk.index().get())) {
            Settings below = state.settings(desk.index().get());
            changes.put("underlying", desk.index().get());
            changes.put("currency", below.text("currency"));
            changes.put(
                    "start",
                    LocalDate.parse(below.text("start"))
                            .plusWeeks(shown.has("target_volatility") ? 16 : 0)
                            .toString());
        }
        if (from.edited().isEmpty() && state.catalog().ids().contains(shown.text("id")))
            changes.put(
                    "id",
                    IntStream.iterate(2, number -> number + 1)
                            .mapToObj(number -> shown.text("id") + number)
                            .filter(id -> !state.catalog().ids().contains(id))
                            .findFirst()
                            .orElseThrow());
        form.load(state, shown.on(LocalDate.MIN), changes);
        published.set(false);
        if (!from.edited().isEmpty())
            desk.tasks.run(
                    published,
                    "Reading the publications",
                    progress -> !desk.workspace
                            .oversight()
                            .publications(state, from.edited())
                            .isEmpty(),
                    published::set,
                    problems -> problem.set(problems.text()));
    }

    private Catalog trial(String text, String id) {
        return state.catalog().with(new Catalog.Own(id, 1, FILE, text));
    }

    private void follow() {
        Start from = start.get();
        Map<String, String> changes = form.changes();
        String id = id();
        String text;
        try {
            text = from.written().edited(changes);
        } catch (Refusal mistyped) {
            close();
            fail(mistyped.getMessage());
            return;
        }
        toml.set(text);
        desk.tasks.run(
                this,
                "Back-testing",
                progress -> {
                    if (!id.isEmpty()) requireOwnId(from, id);
                    String tried = id.matches("[A-Z0-9][A-Z0-9_-]*") ? id : UNNAMED;
                    return backTest(
                            state.with(trial(
                                    id.isEmpty()
                                            ? "id = " + Settings.toml(UNNAMED) + "\n"
                                                    + text.replaceFirst("(?m)^id = .*\n", "")
                                            : text,
                                    tried)),
                            tried,
                            progress);
                },
                this::show,
                problems -> fail(problems.text()));
    }

    private void fail(String refusal) {
        show(BackTest.NONE);
        problem.set(form.mark(refusal));
    }

    private void show(BackTest result) {
        problem.set(form.mark(""));
        cautions.set(result.cautions());
        plot.set(result.plot());
        statistics.set(result.statistics());
        caption.set(result.caption());
        holdings.set(result.holdings());
    }

    private static BackTest backTest(State state, String id, Progress progress) {
        Calculation calculation = Calculation.of(state, id, Map.of(), null, progress);
        Run run = calculation.run();
        if (run == null) throw calculation.problems().refusal();
        int last = run.size() - 1;
        int days = Days.of(run.lastDate()) - Days.of(run.date(0));
        double total = run.level(last) / run.level(0) - 1;
        DoubleSummaryStatistics turnover = new DoubleSummaryStatistics();
        run.replay(1, last, run::rebalances, day -> {
            progress.report("Adding up the turnover", -1);
            turnover.accept(requireNonNull(day.rebalance()).turnover());
        });
        List<Statistic> statistics = List.of(
                new Statistic(
                        "Last level",
                        Formats.number(run.level(last), run.rules(last).publishedDecimals())),
                days < 365
                        ? new Statistic("Return", Formats.signedPercent(total))
                        : new Statistic("Return a year", Formats.signedPercent(Statistics.annualised(total, days))),
                new Statistic("Volatility", Formats.percent(Statistics.realisedVolatility(run.levels()))),
                new Statistic(
                        "Largest fall",
                        Formats.percent(Arrays.stream(Statistics.drawdowns(run.levels()))
                                .min()
                                .orElse(0))),
                new Statistic("Turnover a year", Formats.percent(turnover.getSum() * 365.25 / days)));
        List<Plot.Curve> curves = Stream.concat(Stream.of(run), run.underlying(last).stream())
                .map(Plot.Curve::of)
                .toList();
        List<Holding> held = run.day(last).holdings().stream()
                .sorted(Comparator.comparingDouble(holding -> -holding.weight()))
                .toList();
        List<String> cautions = Stream.of(
                        Stream.of(calculation.problem()),
                        state.catalog().cautions(id).stream(),
                        run.warnings().stream().map(Warnings.Warning::text))
                .flatMap(texts -> texts)
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(2)
                .toList();
        return new BackTest(
                Tasks.sentences(cautions),
                new Plot(curves, List.of(), List.of(), level -> Formats.number(level, 2), false, true).launchedAs(run),
                statistics,
                Words.count(held.size(), "holding") + " after the close of " + run.lastDate(),
                held);
    }
}
