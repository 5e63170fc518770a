package org.plumbline.data.definition;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A definition as keys and values, each with the place where it was set. The order is that of the files. */
public final class Settings {
    private final String file;
    private final Map<String, Value> values;
    private final List<DatedChange> amendments;

    /** In a what-if, the key that makes the others an amendment from that day. */
    public static final String FROM = "from";

    /** An empty text means that the key is unset. */
    record Value(Object value, String origin) {}

    private Settings(String file, Map<String, Value> values) {
        this(file, values, List.of());
    }

    private Settings(String file, Map<String, Value> values, List<DatedChange> amendments) {
        this.amendments = amendments.stream()
                .sorted(Comparator.comparing(DatedChange::from))
                .toList();
        this.file = file;
        this.values = values;
    }

    /** Reads TOML, and reports every mistake with its line and key. */
    public static Settings parse(String file, String toml) {
        TomlParseResult result = Toml.parse(toml);
        List<String> problems = new ArrayList<>();
        result.errors()
                .forEach(error -> problems.add(
                        file + ", line " + error.position().line() + ": this is not valid TOML. " + error.getMessage()
                                + ". Text stands in double quotes, and numbers have a decimal point."));
        Map<String, Value> values = new LinkedHashMap<>();
        List<DatedChange> amendments = new ArrayList<>();
        if (problems.isEmpty()) {
            flatten(file, "", result, Set.of(DatedChange.TABLE), values, problems);
            if (result.contains(DatedChange.TABLE)) readAmendments(file, result, amendments, problems);
        }
        if (!problems.isEmpty()) throw new Refusal(problems);
        return new Settings(file, values, amendments);
    }

    private static void readAmendments(
            String file, TomlTable definition, List<DatedChange> amendments, List<String> problems) {
        if (!(definition.get(DatedChange.TABLE) instanceof TomlArray array)
                || !array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            problems.add(file + ", line "
                    + requireNonNull(definition.inputPositionOf(DatedChange.TABLE))
                            .line() + ": begin each amendment with [[amendments]], in double brackets.");
            return;
        }
        for (int at = 0; at < array.size(); at++) {
            String where = file + ", line " + array.inputPositionOf(at).line();
            Map<String, Value> changed = new LinkedHashMap<>();
            int known = problems.size();
            flatten(file, "", array.getTable(at), DatedChange.OWN_KEYS, changed, problems);
            if (problems.size() == known)
                DatedChange.read(where, array.getTable(at), new Settings(where, changed), problems)
                        .ifPresent(amendments::add);
        }
    }

    /** Keys as a user types them. {@code origin} stands before each message about them. */
    public static Settings typed(String origin, Map<String, String> keys) {
        Map<String, Value> values = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        keys.forEach((name, text) -> put(values, name, key -> key.parse(text), text, origin, problems));
        if (!problems.isEmpty()) throw new Refusal(problems);
        return new Settings(origin, values);
    }

    /** Every key that is named, as a user would type it; empty where it is unset. */
    public Map<String, String> typed() {
        Map<String, String> typed = new LinkedHashMap<>();
        values.keySet().forEach(name -> typed.put(name, has(name) ? text(name) : ""));
        return typed;
    }

    /** In the order in which they add up. */
    public List<DatedChange> amendments() {
        return amendments;
    }

    /** With more amendments. Of one day, these come last. */
    public Settings amended(List<DatedChange> more) {
        return more.isEmpty()
                ? this
                : new Settings(
                        file,
                        values,
                        Stream.concat(amendments.stream(), more.stream()).toList());
    }

    /** The rules in force on a day, as a definition that is never amended. */
    public Settings on(LocalDate date) {
        return after((int) amendments.stream()
                .filter(amendment -> !amendment.from().isAfter(date))
                .count());
    }

    /** The same after its first few amendments. */
    Settings after(int count) {
        if (amendments.isEmpty()) return this;
        Map<String, Value> merged = new LinkedHashMap<>(values);
        amendments.subList(0, count).forEach(amendment -> merged.putAll(amendment.keys().values));
        return new Settings(file, merged);
    }

    Settings signed(UnaryOperator<DatedChange> signing) {
        return new Settings(file, values, amendments.stream().map(signing).toList());
    }

    Settings without(String name) {
        Map<String, Value> rest = new LinkedHashMap<>(values);
        rest.remove(name);
        return new Settings(file, rest, amendments);
    }

    private static void flatten(
            String file,
            String prefix,
            TomlTable table,
            Set<String> skipped,
            Map<String, Value> values,
            List<String> problems) {
        Function<String, TomlPosition> position = name -> requireNonNull(table.inputPositionOf(List.of(name)));
        for (String name : table.keySet().stream()
                .filter(key -> !skipped.contains(key))
                .sorted(Comparator.comparing(name -> position.apply(name).line()))
                .toList()) {
            Object value = requireNonNull(table.get(List.of(name)));
            if (value instanceof TomlTable inner) {
                flatten(file, prefix + name + ".", inner, Set.of(), values, problems);
            } else {
                Object given = value instanceof TomlArray array ? array.toList() : value;
                put(
                        values,
                        prefix + name,
                        key -> key.accept(given),
                        String.valueOf(given),
                        file + ", line " + position.apply(name).line(),
                        problems);
            }
        }
    }

    private static void put(
            Map<String, Value> values,
            String name,
            Function<Key, @Nullable Object> read,
            String written,
            String origin,
            List<String> problems) {
        Key key = Keys.find(name).orElse(null);
        Object value = key == null ? null : read.apply(key);
        if (key == null) problems.add(origin + ": " + name + " is no definition key." + Keys.hint(name));
        else if (value == null)
            problems.add(origin + ", key " + name + ": \"" + written + "\" does not fit. Give " + key.expected() + ".");
        else values.put(name, new Value(value, origin));
    }

    /** These settings on top of a parent's. Its amendments, and keys that do not apply to this formula, fall away. */
    Settings over(Settings parent) {
        Map<String, Value> merged = new LinkedHashMap<>(parent.values);
        merged.keySet().removeAll(Keys.IDENTITY);
        if (has("formula"))
            merged.keySet().removeIf(name -> !key(name).formulas().contains(text("formula")));
        merged.putAll(values);
        return new Settings(file, merged, amendments);
    }

    /** A what-if: the same with some keys set as a user types them, from the start or from the day under {@link #FROM}. */
    public Settings with(Map<String, String> changes) {
        if (changes.isEmpty()) return this;
        if (changes.containsKey(FROM)) {
            Map<String, String> keys = new LinkedHashMap<>(changes);
            String typed = requireNonNull(keys.remove(FROM));
            if (!(key("start").parse(typed) instanceof LocalDate from))
                throw new Refusal("--set from: \"" + typed + "\" does not fit. Give a date such as 2027-01-04.");
            return keys.isEmpty()
                    ? this
                    : amended(List.of(new DatedChange(from, "A what-if", "", null, typed("--set", keys))));
        }
        Map<String, Value> changed = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        changes.forEach((name, text) -> {
            if (Keys.IDENTITY.contains(name))
                problems.add("--set " + name + ": a what-if cannot change this key. Use define to make a new index.");
            else put(changed, name, key -> key.parse(text), text, "--set", problems);
        });
        if (!problems.isEmpty()) throw new Refusal(problems);
        Keys.IDENTITY.stream()
                .filter(values::containsKey)
                .forEach(name -> changed.put(name, requireNonNull(values.get(name))));
        return new Settings(file, changed, amendments).over(this);
    }

    /** The keys that are set, in order. */
    public List<String> keys() {
        return values.keySet().stream().filter(this::has).toList();
    }

    public boolean has(String name) {
        Value value = values.get(name);
        return value != null && !value.value().equals("");
    }

    /** The value, or the key's default, as a user would type it. */
    public String text(String name) {
        Object value = value(name);
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(item -> item instanceof Double number ? Decimals.plain(number) : String.valueOf(item))
                    .map(item -> item.contains(",") ? '"' + item + '"' : item)
                    .collect(Collectors.joining(", "));
        }
        return value instanceof Double number ? Decimals.plain(number) : value.toString();
    }

    /** "" when it is unset and has no default. */
    Object value(String name) {
        return has(name)
                ? requireNonNull(values.get(name)).value()
                : requireNonNull(key(name).parse(key(name).fallback()));
    }

    /** The names in a table such as {@code screens}, in order. */
    List<String> names(String table, boolean nested) {
        return values.keySet().stream()
                .filter(name -> name.startsWith(table + "."))
                .map(name -> name.substring(table.length() + 1, nested ? name.lastIndexOf('.') : name.length()))
                .distinct()
                .toList();
    }

    /** Where a key was set, or else where its table begins, for a message. */
    String where(String name) {
        String table = name.substring(0, name.lastIndexOf('.') + 1);
        Value value = values.get(name);
        String origin = value != null
                ? value.origin()
                : values.entrySet().stream()
                        .filter(entry -> !table.isEmpty() && entry.getKey().startsWith(table))
                        .map(entry -> entry.getValue().origin())
                        .findFirst()
                        .orElse(file);
        return origin + ", key " + name;
    }

    /** Every key that is set, as a TOML file that needs no other. */
    public String toToml() {
        return keys().stream()
                        .filter(name -> !name.equals("extends"))
                        .map(this::line)
                        .collect(Collectors.joining())
                + amendments.stream().map(DatedChange::toToml).collect(Collectors.joining());
    }

    /** A definition's own file with some keys changed. An unset key stays in it only to undo what it inherits. */
    public String edited(Map<String, String> changes) {
        Map<String, Value> merged = new LinkedHashMap<>(values);
        merged.putAll(typed(file, changes).values);
        if (!has("extends")) merged.values().removeIf(value -> value.value().equals(""));
        return new Settings(file, merged).lines()
                + amendments.stream().map(DatedChange::toToml).collect(Collectors.joining());
    }

    /** Every key that is named, also to unset it, as TOML. */
    public String lines() {
        return values.keySet().stream().map(this::line).collect(Collectors.joining());
    }

    /** One key as a line of TOML. */
    public String line(String name) {
        String pattern = key(name).name();
        int star = pattern.indexOf('*');
        String written = name;
        if (star >= 0) {
            String own = name.substring(star, name.length() - (pattern.length() - star - 1));
            written = pattern.replace("*", own.matches("[\\w-]+") ? own : toml(own));
        }
        return written + " = " + toml(has(name) ? value(name) : "") + "\n";
    }

    /** A value as TOML writes it. */
    public static String toml(Object value) {
        if (value instanceof List<?> list)
            return list.stream().map(Settings::toml).collect(Collectors.joining(", ", "[", "]"));
        if (value instanceof String text) return "\"" + Toml.tomlEscape(text) + "\"";
        return value instanceof Double number ? Decimals.plain(number) : value.toString();
    }

    private static Key key(String name) {
        return Keys.find(name).orElseThrow();
    }
}
