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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import org.plumbline.data.definition.Keys;
import org.plumbline.data.definition.Relevance;
import org.plumbline.data.definition.Settings;
import org.plumbline.data.definition.Wording;
import org.plumbline.model.Words;
import org.plumbline.model.selection.Figures;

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

    /** {@code member} is the prefix of a screen, ranking or component that can be removed; else empty. */
    public record Section(String title, String member, List<Field> fields) {}

    /** What can be added to a definition, with the key that begins one. */
    public enum Addition {
        SCREEN("screens.*.figure"),
        RANKING("rankings.*.figure"),
        CRITERION("criteria.*.figures"),
        COMPONENT("components.*.weight");

        final String key;

        Addition(String key) {
            this.key = key;
        }
    }

    private static final Pattern KEYED = Pattern.compile("(?is).*?\\bkey (\\S+): (.*)");
    private static final Pattern RANGE =
            Pattern.compile("(?s).* is out of range\\. Give a value from (\\S+) to ([-\\d.]*\\d).*");

    public final ObjectProperty<List<Section>> sections = new SimpleObjectProperty<>(List.of());

    /** Counts the edits, for whoever follows them. */
    public final IntegerProperty edits = new SimpleIntegerProperty();

    private final Map<String, Field> fields = new LinkedHashMap<>();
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
        Wording.ALL.stream()
                .filter(wording -> !wording.key().name().contains("*"))
                .forEach(wording -> add(wording.key().name(), wording));
        Stream.concat(settings.keys().stream(), changes.keySet().stream()).forEach(this::addMemberOf);
        changes.forEach((name, value) -> {
            Field field = fields.get(name);
            if (field != null) field.text().set(field.wording().shown(value));
            else if (name.endsWith(".enabled")) removed.add(name.substring(0, name.length() - "enabled".length()));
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
            if (removed.stream().anyMatch(field.name()::startsWith)) continue;
            if (field.applies().get() && field.isChanged()) changes.put(field.name(), field.typed());
            else if (!field.applies().get() && base.has(field.name()) && before.applies(field.name()))
                changes.put(field.name(), "");
        }
        removed.stream()
                .filter(member -> base.keys().stream().anyMatch(name -> name.startsWith(member)))
                .forEach(member -> changes.put(member + "enabled", "false"));
        return changes;
    }

    public boolean allows(Addition addition) {
        return !fields.isEmpty() && new Relevance(this::value).applies(addition.key);
    }

    /** Returns why it cannot be added; empty if it was. */
    public String add(Addition addition, String name) {
        String key = addition.key.replace("*", name.strip());
        if (name.isBlank())
            return addition == Addition.COMPONENT
                    ? "Type the instrument's id, ISIN or RIC first."
                    : "Type a name for it first.";
        String member = key.substring(0, key.lastIndexOf('.') + 1);
        if (fields.containsKey(key) && !removed.remove(member)) return "There is one of that name already.";
        addMemberOf(key);
        arrange();
        return "";
    }

    public void remove(Section section) {
        removed.add(section.member());
        arrange();
    }

    /** Shows each line of a refusal at its field, and returns those that belong to none. */
    public String mark(String refusal) {
        fields.values().forEach(field -> field.problem().set(""));
        List<String> others = new ArrayList<>();
        for (String line : refusal.lines().toList()) {
            Matcher keyed = KEYED.matcher(line);
            Field field = keyed.matches() ? fields.get(keyed.group(1)) : null;
            if (field == null || !field.applies().get()) others.add(line);
            else if (field.problem().get().isEmpty()) field.problem().set(plain(field.wording(), keyed.group(2)));
        }
        List<String> marked = fields.values().stream()
                .filter(field -> !field.problem().get().isEmpty())
                .map(field -> field.wording().label())
                .toList();
        if (!marked.isEmpty()) others.add(0, "Mend what is marked in the form: " + Words.some(marked, 4) + ".");
        return String.join("\n", others);
    }

    private static String plain(Wording wording, String problem) {
        Matcher range = RANGE.matcher(problem);
        if (range.matches())
            return "Give a value from " + wording.shown(range.group(1)) + " to " + wording.shown(range.group(2))
                    + (wording.unit().equals("%") ? "%." : ".");
        return Words.capital(problem.replaceFirst("^it is missing\\..*", "fill this in.")
                .replace("Leave it out, or set it to none.", "Leave it blank."));
    }

    private String value(String name) {
        return field(name).map(Field::typed).orElse("");
    }

    private void addMemberOf(String name) {
        Wording.of(name).filter(found -> found.key().name().contains("*")).ifPresent(found -> {
            String member = found.memberOf(name);
            String enabled = name.substring(0, name.lastIndexOf('.') + 1) + "enabled";
            if (Keys.find(enabled).isPresent() && base.text(enabled).equals("false")) return;
            Wording.ALL.stream()
                    .filter(wording -> wording.section().equals(found.section()))
                    .forEach(wording -> add(wording.key().name().replace("*", member), wording));
        });
    }

    private void add(String name, Wording wording) {
        if (fields.containsKey(name) || (!withIdentity && Keys.IDENTITY.contains(name))) return;
        Field field = new Field(
                name,
                wording,
                base.text(name),
                suggestions(wording),
                new SimpleStringProperty(wording.shown(base.text(name))),
                new SimpleBooleanProperty(),
                new SimpleStringProperty(""));
        field.text().addListener((property, before, now) -> edited());
        fields.put(name, field);
    }

    private List<String> suggestions(Wording wording) {
        State known = requireNonNull(state);
        if (wording.namesAFigure())
            return Stream.concat(
                            Figures.DERIVED.stream(),
                            Stream.of(
                                    "country",
                                    "listing_country",
                                    "currency",
                                    "exchange",
                                    "subindustry",
                                    "industry_group",
                                    "reit",
                                    "restricted"))
                    .toList();
        return switch (wording.key().name()) {
            case "underlying" ->
                known.catalog().ids().stream()
                        .sorted(Comparator.comparing(id -> !known.catalog().isOwn(id)))
                        .toList();
            case "schedule.day", "schedule.selection_day" ->
                List.of("first business day", "last business day", "first wednesday", "second friday", "third friday");
            default -> List.of();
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
            String table = field.name().substring(0, field.name().lastIndexOf('.') + 1);
            if (removed.contains(table)) continue;
            boolean removable = field.name().matches("(screens|rankings|components)\\..*");
            all.computeIfAbsent(
                            field.wording()
                                    .section()
                                    .replace("*", field.wording().memberOf(field.name())),
                            title -> new Section(title, removable ? table : "", new ArrayList<>()))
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
