package org.plumbline.views.definition;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Template;
import org.plumbline.data.definition.internal.ExposureKeys;
import org.plumbline.data.definition.internal.IndexKeys;
import org.plumbline.data.definition.internal.KeyFault;
import org.plumbline.data.internal.starting.TemplateNeed;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.working.Holding;
import org.plumbline.views.parts.Plot;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.ProblemSlot;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Proposal;

/** An index of one's own while it is written. Its TOML and its back-test follow each change. */
public final class EditorModel {
    private static final String FILE = "the editor";

    /** Stands in while the index has no id that is its own. */
    private static final String UNNAMED = "NEW-INDEX";

    /** How long after its underlying a risk-control index starts, so that it has returns to estimate from. */
    private static final int WEEKS_FOR_A_VOLATILITY = 16;

    /**
     * What the editor starts from: a template, an index to extend, or an index to edit.
     *
     * @param written the definition's own file, without what it inherits
     * @param edited the id of the index that is edited; empty for a new one
     */
    public record Start(String title, Settings written, String edited, List<TemplateNeed> needs) {
        Start(String title, Settings written, String edited) {
            this(title, written, edited, List.of());
        }

        /** Such as "Needs closes, free float"; empty unless it is a template. */
        public String needsInWords() {
            return needs.isEmpty() ? "" : "Needs " + words(needs);
        }
    }

    /** A figure of the back-test. */
    public record Statistic(String name, String value) {}

    public final FormModel form = new FormModel(true);
    public final List<Start> starts;
    public final ObjectProperty<Start> start = new SimpleObjectProperty<>();
    public final StringProperty toml = new SimpleStringProperty("");

    /** What the chosen template needs, and which of that the workspace lacks altogether. */
    public final StringProperty needs = new SimpleStringProperty("");

    public final ProblemSlot problem = new ProblemSlot();
    public final StringProperty cautions = new SimpleStringProperty("");
    public final ObjectProperty<Plot> plot = new SimpleObjectProperty<>(Plot.EMPTY);
    public final ObjectProperty<List<Statistic>> statistics = new SimpleObjectProperty<>(List.of());
    public final StringProperty caption = new SimpleStringProperty("");
    public final ObjectProperty<List<Holding>> holdings = new SimpleObjectProperty<>(List.of());

    /** Whether the edited index has published levels, so that a change should be an amendment. */
    public final BooleanProperty published = new SimpleBooleanProperty();

    public final Outcome outcome = new Outcome();

    private final Desk desk;
    private State state;
    /** An import from one of the editor's own buttons may be what the back-test lacked. */
    private final ChangeListener<State> onImport = (property, before, now) -> take(now);
    /** Gives a state the definition as it was last back-tested. */
    private UnaryOperator<State> preview = UnaryOperator.identity();

    /** With {@code editing} it begins at the chosen index, and else at the first template. */
    public EditorModel(Desk desk, boolean editing) {
        this.desk = desk;
        state = desk.latest().get();
        Catalog catalog = state.catalog();
        String chosen = desk.index().get();
        starts = Stream.of(
                        Template.ALL.stream()
                                .map(template -> new Start(
                                        "Template: " + template.title(),
                                        template.settings(),
                                        "",
                                        TemplateNeed.of(template))),
                        catalog.ids().stream()
                                .filter(catalog::isOwn)
                                .map(id -> new Start("Edit " + id, catalog.written(id), id)),
                        catalog.ids().stream()
                                .map(id -> new Start(
                                        "A new index like " + id,
                                        Settings.typed(FILE, Map.of(IndexKeys.EXTENDS.name(), id)),
                                        "")))
                .flatMap(some -> some)
                .toList();
        desk.latest().addListener(onImport);
        form.edits.addListener((property, before, now) -> follow());
        start.addListener((property, before, now) -> load(now));
        outcome.problem.problems().addListener((property, before, refusal) -> problem.set(form.mark(refusal)));
        start.set(starts.stream()
                .filter(each -> editing
                        && (each.edited().equals(chosen)
                                || each.written().text(IndexKeys.EXTENDS.name()).equals(chosen))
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
                                    .define(FILE, text, desk.person.name())
                                    .map(made -> made.id() + " is saved, as version " + made.version() + ".")
                                    .orElse("That is the current version already."));
                },
                () -> {
                    desk.selectOnceKnown(id);
                    then.run();
                });
    }

    public void close() {
        desk.latest().removeListener(onImport);
        desk.tasks.drop(this);
    }

    /** A state as it would be with the index that is being written. */
    public State withThisIndex(State other) {
        return preview.apply(other);
    }

    private void take(State now) {
        boolean imported = now.data().imports().last() != state.data().imports().last();
        state = now;
        if (!imported) return;
        lookAtData(start.get());
        follow();
    }

    private String id() {
        return form.field(IndexKeys.ID.name()).orElseThrow().typed();
    }

    private void requireOwnId(Start from, String id) {
        Place place = Place.inFile(FILE).key(IndexKeys.ID.name());
        if (id.isEmpty())
            throw Problem.of(KeyFault.MISSING, "it is missing.").at(place).refusal();
        if (!from.edited().isEmpty() && !id.equals(from.edited()))
            throw Problem.of(Fault.NOT_ALLOWED, "an index keeps its id.")
                    .advise("For another, start from \"A new index like {index}\".", from.edited())
                    .at(place)
                    .refusal();
        if (from.edited().isEmpty() && state.catalog().ids().contains(id))
            throw Problem.of(Fault.CONFLICT, "another index has this id.")
                    .advise("Type a new one.")
                    .at(place)
                    .refusal();
    }

    private void load(Start from) {
        Settings shown = withInheritedKeys(from);
        Map<String, String> changes = new HashMap<>();
        if (from.edited().isEmpty()) {
            if (!from.written().has(IndexKeys.EXTENDS.name())) changes.putAll(onTheChosenIndex(shown));
            String id = shown.text(IndexKeys.ID.name());
            if (state.catalog().ids().contains(id)) changes.put(IndexKeys.ID.name(), freeIdLike(id));
        }
        form.load(state, shown.on(LocalDate.MIN), changes);
        needs.set("");
        lookAtData(from);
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
                    problem::set);
    }

    private void lookAtData(Start from) {
        State current = state;
        desk.tasks.run(needs, "Looking at the data", progress -> needsOf(from, current), needs::set, problem::set);
    }

    private static String needsOf(Start from, State state) {
        if (from.needs().isEmpty()) return "";
        List<TemplateNeed> absent = from.needs().stream()
                .filter(need -> need.isAbsentFrom(state.data()))
                .toList();
        return "This template needs " + words(from.needs()) + "."
                + (absent.isEmpty() ? "" : " The workspace lacks " + words(absent) + ".");
    }

    private static String words(List<TemplateNeed> needs) {
        return needs.stream()
                .map(need -> need.words)
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]*)$", " and $1");
    }

    private Settings withInheritedKeys(Start from) {
        if (!from.edited().isEmpty()) return state.catalog().settings(from.edited());
        if (!from.written().has(IndexKeys.EXTENDS.name())) return from.written();
        return trial(state, from.written().edited(Map.of()), UNNAMED).settings(UNNAMED);
    }

    /** The changes that put a template with an underlying on the user's own index that is in view, where it most likely belongs. */
    private Map<String, String> onTheChosenIndex(Settings template) {
        String chosen = desk.index().get();
        if (!template.has(ExposureKeys.UNDERLYING.name()) || !state.catalog().isOwn(chosen)) return Map.of();
        Settings below = state.settings(chosen);
        LocalDate first = LocalDate.parse(below.text(IndexKeys.START.name()))
                .plusWeeks(template.has(ExposureKeys.TARGET_VOLATILITY.name()) ? WEEKS_FOR_A_VOLATILITY : 0);
        return Map.of(
                ExposureKeys.UNDERLYING.name(),
                chosen,
                IndexKeys.CURRENCY.name(),
                below.text(IndexKeys.CURRENCY.name()),
                IndexKeys.START.name(),
                first.toString());
    }

    private String freeIdLike(String taken) {
        return IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> taken + number)
                .filter(id -> !state.catalog().ids().contains(id))
                .findFirst()
                .orElseThrow();
    }

    /** The catalog as it would be with this definition. */
    private static Catalog trial(State state, String text, String id) {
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
            desk.tasks.drop(this);
            fail(Problems.of(mistyped));
            return;
        }
        toml.set(text);
        String tried = id.matches("[A-Z0-9][A-Z0-9_-]*") ? id : UNNAMED;
        String named =
                id.isEmpty() ? "id = " + Settings.toml(UNNAMED) + "\n" + text.replaceFirst("(?m)^id = .*\n", "") : text;
        UnaryOperator<State> trying = other -> other.with(trial(other, named, tried));
        preview = trying;
        State current = state;
        desk.tasks.run(
                this,
                "Back-testing",
                progress -> {
                    if (!id.isEmpty()) requireOwnId(from, id);
                    return BackTest.of(trying.apply(current), tried, progress);
                },
                this::show,
                this::fail);
    }

    private void fail(Problems refusal) {
        show(BackTest.none(""));
        problem.set(form.mark(refusal));
    }

    private void show(BackTest result) {
        problem.set(form.mark(Problems.NONE));
        cautions.set(result.cautions());
        plot.set(result.plot());
        statistics.set(result.statistics());
        caption.set(result.caption());
        holdings.set(result.holdings());
    }
}
