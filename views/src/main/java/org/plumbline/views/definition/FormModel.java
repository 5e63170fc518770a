package org.plumbline.views.definition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.State;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.definition.Relevance;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Wording;
import org.plumbline.data.definition.internal.ComponentKeys;
import org.plumbline.data.definition.internal.Declarations;
import org.plumbline.data.definition.internal.Declared;
import org.plumbline.data.definition.internal.IndexKeys;
import org.plumbline.data.definition.internal.KeyFault;
import org.plumbline.data.definition.internal.RankingKeys;
import org.plumbline.data.definition.internal.ScreenKeys;
import org.plumbline.data.definition.internal.Unit;
import org.plumbline.model.Refusal;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.selection.Figures;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.WindowVoice;

/** A definition's keys as sections of fields, with what the user has typed in them. */
public final class FormModel {
    /** One key. Its text is as shown, so a percentage for a fraction. */
    public record Field(
            String name,
            Wording wording,
            String original,
            List<String> suggestions,
            StringProperty text,
            BooleanProperty applies,
            StringProperty problem) {
        String typed() {
            return wording.typed(Objects.requireNonNullElse(text.get(), ""));
        }

        public boolean isChanged() {
            return !typed().equals(original);
        }
    }

    /**
     * The fields under one heading.
     *
     * @param member the prefix of the keys of a screen, ranking or component that can be removed; else empty
     */
    public record Section(String title, String member, List<Field> fields) {}

    /** What can be added to a definition. */
    public enum Addition {
        SCREEN,
        RANKING,
        CRITERION,
        COMPONENT;

        /** The key that begins one. */
        Declared<?> firstKey() {
            return switch (this) {
                case SCREEN -> ScreenKeys.FIGURE;
                case RANKING -> RankingKeys.FIGURE;
                case CRITERION -> RankingKeys.CRITERION_FIGURES;
                case COMPONENT -> ComponentKeys.WEIGHT;
            };
        }
    }

    /** Columns of an instrument that a definition can name as figures. */
    private static final List<String> INSTRUMENT_FIGURES = List.of(
            "country",
            "listing_country",
            "currency",
            "exchange",
            "subindustry",
            "industry_group",
            "reit",
            "restricted");

    public final ObjectProperty<List<Section>> sections = new SimpleObjectProperty<>(List.of());

    /** Counts the edits, for whoever follows them. */
    public final IntegerProperty edits = new SimpleIntegerProperty();

    private final Map<String, Field> fields = new LinkedHashMap<>();

    /** The enabling keys of the screens, rankings and components that the user has removed. */
    private final Set<String> removed = new LinkedHashSet<>();

    private final boolean withIdentity;
    private Settings base = Settings.typed("the form", Map.of());
    private @Nullable State state;

    public FormModel(boolean withIdentity) {
        this.withIdentity = withIdentity;
    }

    /** Shows a definition with some keys changed already. */
    public void load(State known, Settings settings, Map<String, String> changes) {
        state = known;
        base = settings;
        fields.clear();
        removed.clear();
        Declarations.ALL.stream().filter(key -> !key.isPerMember()).forEach(this::addField);
        Stream.concat(settings.keys().stream(), changes.keySet().stream()).forEach(this::addMemberOf);
        changes.forEach((name, value) -> {
            Field field = fields.get(name);
            if (field != null) field.text().set(field.wording().shown(value));
            else enablingKey(name).filter(name::equals).ifPresent(removed::add);
        });
        arrange();
    }

    public Optional<Field> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    /** The keys that differ, as a user would type them. One that no longer applies is unset. */
    public Map<String, String> changes() {
        Relevance before = new Relevance(base::text);
        Map<String, String> changes = new LinkedHashMap<>();
        for (Field field : fields.values()) {
            if (isRemoved(field)) continue;
            if (field.applies().get() && field.isChanged()) changes.put(field.name(), field.typed());
            else if (!field.applies().get() && base.has(field.name()) && before.applies(field.name()))
                changes.put(field.name(), "");
        }
        removed.stream()
                .filter(enabling ->
                        base.keys().stream().anyMatch(name -> enablingKey(name).equals(Optional.of(enabling))))
                .forEach(enabling -> changes.put(enabling, "false"));
        return changes;
    }

    /** A field's choices under the formula that the form has now. One that is chosen stays, so that it can be marked as refused. */
    public List<String> choices(Field field) {
        Declared<?> key = Declarations.get(field.name());
        return key.choices().stream()
                .filter(choice -> choice.equals(field.typed()) || key.offers(choice, formula()))
                .toList();
    }

    private String formula() {
        String name = IndexKeys.FORMULA.name();
        return field(name).map(Field::typed).orElseGet(() -> base.text(name));
    }

    public boolean allows(Addition addition) {
        return !fields.isEmpty()
                && new Relevance(this::value).applies(addition.firstKey().name());
    }

    /** Returns why it cannot be added; empty if it was. */
    public String add(Addition addition, String name) {
        String key = addition.firstKey().of(name.strip()).name();
        if (name.isBlank())
            return addition == Addition.COMPONENT
                    ? "Type the instrument's id, ISIN or RIC first."
                    : "Type a name for it first.";
        boolean restored = enablingKey(key).map(removed::remove).orElse(false);
        if (fields.containsKey(key) && !restored) return "There is one of that name already.";
        addMemberOf(key);
        arrange();
        return "";
    }

    public void remove(Section section) {
        enablingKey(section.fields().get(0).name()).ifPresent(removed::add);
        arrange();
    }

    /** Shows each problem at the field of its key, and returns what is left to be said beside the form. */
    public Problems mark(Problems problems) {
        fields.values().forEach(field -> field.problem().set(""));
        List<Problem> others = new ArrayList<>();
        for (Problem problem : problems.all()) {
            Field field = fields.get(problem.place().key());
            if (field == null || !field.applies().get()) others.add(problem);
            else if (field.problem().get().isEmpty()) field.problem().set(sentence(field.wording(), problem));
        }
        List<String> marked = fields.values().stream()
                .filter(field -> !field.problem().get().isEmpty())
                .map(field -> field.wording().label())
                .toList();
        if (!marked.isEmpty())
            others.add(
                    0, Problem.of(Fault.INVALID, "mend what is marked in the form: {fields}.", Words.some(marked, 4)));
        return new Problems(others);
    }

    /** Does work on a form's values where its fields are not in view. A refusal then names each field by its label. */
    public static <T> T namingFields(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Refused(
                    Problem.behind(refusal).stream().map(FormModel::underLabel).toList());
        }
    }

    private static Problem underLabel(Problem problem) {
        String key = problem.place().key();
        return Wording.of(key)
                .map(wording -> Problem.of(problem.kind(), "{field}: {why}", Term.key(key), sentence(wording, problem)))
                .orElse(problem);
    }

    /** What stands under a field. A form is blank where a file has no key, and shows a fraction as a percentage. */
    private static String sentence(Wording wording, Problem problem) {
        if (!(problem.kind() instanceof KeyFault fault)) return WindowVoice.sentenceInPlace(problem);
        return switch (fault) {
            case MISSING -> "Fill this in.";
            case UNWANTED -> Words.capital(WindowVoice.words(problem.statement())) + " Leave it blank.";
            case OUT_OF_RANGE ->
                "Give a value from " + bound(wording, problem, "least") + " to " + bound(wording, problem, "most")
                        + (Declarations.get(wording.key().name()).unit() == Unit.PERCENT ? "%." : ".");
        };
    }

    private static String bound(Wording wording, Problem problem, String figure) {
        return wording.shown(problem.figure(figure).orElseThrow().toString());
    }

    private String value(String name) {
        return field(name).map(Field::typed).orElse("");
    }

    private boolean isRemoved(Field field) {
        return enablingKey(field.name()).filter(removed::contains).isPresent();
    }

    /** The name of the key that switches off the screen, ranking or component that a key belongs to. */
    private static Optional<String> enablingKey(String name) {
        return Declarations.find(name)
                .flatMap(key -> key.section()
                        .enablingKey()
                        .map(enabling -> enabling.of(key.memberIn(name)).name()));
    }

    /** Adds all fields of the screen, ranking or the like that a key belongs to, unless it is switched off. */
    private void addMemberOf(String name) {
        Declared<?> key = Declarations.find(name).orElse(null);
        if (key == null || !key.isPerMember() || key.label().isEmpty()) return;
        if (enablingKey(name)
                .filter(enabling -> base.text(enabling).equals("false"))
                .isPresent()) return;
        key.section().keys().forEach(each -> addField(each.of(key.memberIn(name))));
    }

    private void addField(Declared<?> key) {
        String name = key.name();
        Wording wording = Wording.of(name).orElse(null);
        if (wording == null || fields.containsKey(name) || (!withIdentity && key.isIdentity())) return;
        Field field = new Field(
                name,
                wording,
                base.text(name),
                suggestions(key),
                new SimpleStringProperty(wording.shown(base.text(name))),
                new SimpleBooleanProperty(),
                new SimpleStringProperty(""));
        field.text().addListener((property, before, now) -> edited());
        fields.put(name, field);
    }

    private List<String> suggestions(Declared<?> key) {
        Catalog catalog = requireNonNull(state).catalog();
        return switch (key.names()) {
            case FIGURE ->
                Stream.concat(Figures.DERIVED.stream(), INSTRUMENT_FIGURES.stream())
                        .toList();
            case INDEX ->
                catalog.ids().stream()
                        .sorted(Comparator.comparing(id -> !catalog.isOwn(id)))
                        .toList();
            case NOTHING -> key.examples();
        };
    }

    private void arrange() {
        Map<String, Section> all = new LinkedHashMap<>();
        List<String> order =
                Wording.ALL.stream().map(Wording::section).distinct().toList();
        for (Field field : fields.values().stream()
                .sorted(Comparator.comparingInt(
                        field -> order.indexOf(field.wording().section())))
                .toList()) {
            if (isRemoved(field)) continue;
            String prefix = enablingKey(field.name()).isPresent()
                    ? field.name().substring(0, field.name().lastIndexOf('.') + 1)
                    : "";
            all.computeIfAbsent(
                            field.wording()
                                    .section()
                                    .replace("*", field.wording().memberOf(field.name())),
                            title -> new Section(title, prefix, new ArrayList<>()))
                    .fields()
                    .add(field);
        }
        edited();
        sections.set(List.copyOf(all.values()));
    }

    private void edited() {
        Relevance relevance = new Relevance(this::value);
        fields.values().forEach(field -> field.applies().set(relevance.applies(field.name())));
        edits.set(edits.get() + 1);
    }
}
