package org.plumbline.data.definition;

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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.definition.internal.Declarations;
import org.plumbline.data.definition.internal.Declared;
import org.plumbline.data.definition.internal.ValueSyntax;
import org.plumbline.data.definition.internal.Values.Value;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.internal.problem.Term;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads keys from TOML or as a user types them, and gathers every mistake with its place. */
final class SettingsReader {
    /** What an amendment's table holds besides the keys that change. */
    private static final Set<String> AMENDMENTS_OWN = Set.of("from", "reason", "by", "approved");

    /** A file's name, or whatever else gave the keys. */
    private final String source;

    private final List<Problem> problems = new ArrayList<>();

    private SettingsReader(String source) {
        this.source = source;
    }

    static Settings toml(String file, String toml) {
        SettingsReader reader = new SettingsReader(file);
        TomlParseResult table = Toml.parse(toml);
        table.errors()
                .forEach(error -> reader.problems.add(
                        Problem.of(Fault.INVALID, "this is not valid TOML. {why}.", String.valueOf(error.getMessage()))
                                .advise("Text stands in double quotes, and numbers have a decimal point.")
                                .at(Place.inFile(reader.line(error.position().line())))));
        reader.finish();
        Map<String, Value> values = new LinkedHashMap<>();
        reader.flatten("", table, Set.of(DatedChange.TABLE), values);
        List<DatedChange> amendments = table.contains(DatedChange.TABLE) ? reader.amendments(table) : List.of();
        reader.finish();
        return new Settings(file, values, amendments);
    }

    static Map<String, Value> typed(String origin, Map<String, String> keys) {
        SettingsReader reader = new SettingsReader(origin);
        Map<String, Value> values = new LinkedHashMap<>();
        keys.forEach((name, text) -> reader.putTyped(values, name, text));
        reader.finish();
        return values;
    }

    /** The same for a what-if, which cannot change the keys that name an index. */
    static Map<String, Value> whatIf(Map<String, String> keys) {
        SettingsReader reader = new SettingsReader(Settings.SET_FLAG);
        Map<String, Value> values = new LinkedHashMap<>();
        keys.forEach((name, text) -> {
            if (Declarations.find(name).filter(Declared::isIdentity).isEmpty()) reader.putTyped(values, name, text);
            else
                reader.problems.add(Problem.of(
                                Fault.NOT_ALLOWED, "{flag}: a what-if cannot change this key.", Term.flag("set", name))
                        .at(Place.NOWHERE.key(name))
                        .instruct(Remedy.Action.DEFINE, "Use define to make a new index."));
        });
        reader.finish();
        return values;
    }

    private void finish() {
        if (!problems.isEmpty()) throw new Refused(problems);
    }

    private List<DatedChange> amendments(TomlTable definition) {
        List<DatedChange> amendments = new ArrayList<>();
        if (!(definition.get(DatedChange.TABLE) instanceof TomlArray array)
                || !array.toList().stream().allMatch(TomlTable.class::isInstance)) {
            problems.add(Problem.of(Fault.INVALID, "begin each amendment with [[amendments]], in double brackets.")
                    .at(Place.inFile(line(lineOf(definition, DatedChange.TABLE)))));
            return amendments;
        }
        for (int at = 0; at < array.size(); at++) {
            String origin = line(array.inputPositionOf(at).line());
            Map<String, Value> changed = new LinkedHashMap<>();
            int known = problems.size();
            flatten("", array.getTable(at), AMENDMENTS_OWN, changed);
            if (problems.size() == known)
                amendment(origin, array.getTable(at), changed).ifPresent(amendments::add);
        }
        return amendments;
    }

    /** Empty, with a problem added, if it lacks its day, its reason or its keys. */
    private Optional<DatedChange> amendment(String origin, TomlTable table, Map<String, Value> changed) {
        Problem problem;
        if (!(table.get("from") instanceof LocalDate from)) {
            problem = Problem.of(Fault.NOT_GIVEN, "this amendment has no day.")
                    .advise("Add one without quotes, like from = 2027-01-04.");
        } else if (!(table.get("reason") instanceof String reason) || reason.isBlank()) {
            problem = Problem.of(Fault.NOT_GIVEN, "this amendment has no reason.")
                    .advise("Add one, like reason = \"Fewer components\".");
        } else if (changed.isEmpty()) {
            problem = Problem.of(Fault.NO_CHANGE, "this amendment changes nothing.")
                    .advise("Add the keys that change below it.");
        } else if ((table.contains("by") && !table.isString("by"))
                || (table.contains("approved") && !table.isLocalDate("approved"))) {
            problem = Problem.of(Fault.INVALID, "by must be a name in quotes, and approved a date without them.");
        } else {
            return Optional.of(new DatedChange(
                    from,
                    reason,
                    Objects.requireNonNullElse(table.getString("by"), ""),
                    table.getLocalDate("approved"),
                    new Settings(origin, changed, List.of())));
        }
        problems.add(problem.at(Place.inFile(origin)));
        return Optional.empty();
    }

    /** Puts a table's keys, and those of the tables within it, under their dotted names and in the file's order. */
    private void flatten(String prefix, TomlTable table, Set<String> skipped, Map<String, Value> values) {
        for (String name : table.keySet().stream()
                .filter(key -> !skipped.contains(key))
                .sorted(Comparator.comparing(key -> lineOf(table, key)))
                .toList()) {
            Object value = requireNonNull(table.get(List.of(name)));
            if (value instanceof TomlTable inner) {
                flatten(prefix + name + ".", inner, Set.of(), values);
            } else {
                Object given = value instanceof TomlArray array ? array.toList() : value;
                put(values, prefix + name, syntax -> syntax.accept(given), given, line(lineOf(table, name)));
            }
        }
    }

    private void putTyped(Map<String, Value> values, String name, String text) {
        put(values, name, syntax -> syntax.parse(text), text, source);
    }

    private void put(
            Map<String, Value> values,
            String name,
            Function<ValueSyntax, @Nullable Object> read,
            Object written,
            String origin) {
        Declared<?> key = Declarations.find(name).orElse(null);
        if (key == null) {
            problems.add(unknownKey(origin, name));
            return;
        }
        ValueSyntax syntax = ValueSyntax.of(key);
        Object value = read.apply(syntax);
        if (value != null) values.put(name, new Value(value, origin));
        else
            problems.add(Problem.of(Fault.INVALID, "\"{written}\" does not fit.", String.valueOf(written))
                    .advise("Give {expected}.", syntax.expected())
                    .at(Place.inFile(origin).key(name)));
    }

    private static Problem unknownKey(String origin, String name) {
        Problem problem = Problem.of(Fault.NOT_FOUND, "{name} is no definition key.", name)
                .at(Place.inFile(origin));
        int first = name.indexOf('.');
        int last = name.lastIndexOf('.');
        String member = first < last ? name.substring(first + 1, last) : "NAME";
        List<String> names =
                Declarations.ALL.stream().map(key -> key.of(member).name()).toList();
        // A top-level key that is written below a [table] lands in that table.
        String tail = name.substring(last + 1);
        if (last > 0 && names.contains(tail)) return problem.advise("Move {name} above the first [table].", tail);
        return Words.nearest(name, names)
                .map(near -> problem.advise("Did you mean {name}?", near))
                .orElseGet(() -> problem.advise("docs/definitions.md lists the keys."));
    }

    private String line(int number) {
        return source + ", line " + number;
    }

    private static int lineOf(TomlTable table, String name) {
        return requireNonNull(table.inputPositionOf(List.of(name))).line();
    }
}
