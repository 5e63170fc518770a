package org.plumbline.data.definition;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.data.definition.internal.CalendarKeys;
import org.plumbline.data.definition.internal.Declarations;
import org.plumbline.data.definition.internal.Declared;
import org.plumbline.data.definition.internal.EventKeys;
import org.plumbline.data.definition.internal.IndexKeys;
import org.plumbline.data.definition.internal.ScheduleKeys;
import org.plumbline.data.definition.internal.ValueSyntax;
import org.plumbline.data.definition.internal.Values;
import org.plumbline.data.definition.internal.Values.Value;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.tomlj.Toml;

/**
 * A definition as keys and values, each with the place where it was set. The order is that of the files.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Settings {
    /** In a what-if, the key that makes the others an amendment from that day. */
    public static final String FROM = "from";

    /** Where the keys of a what-if were set. */
    static final String SET_FLAG = "--set";

    private final Values values;
    private final List<DatedChange> amendments;

    Settings(String file, Map<String, Value> values, List<DatedChange> amendments) {
        this.values = new Values(file, values);
        this.amendments = amendments.stream()
                .sorted(Comparator.comparing(DatedChange::from))
                .toList();
    }

    /** Reads TOML, and reports every mistake with its line and key. */
    public static Settings parse(String file, String toml) {
        return SettingsReader.toml(file, toml);
    }

    /** Keys as a user types them. {@code origin} stands before each message about them. */
    public static Settings typed(String origin, Map<String, String> keys) {
        return new Settings(origin, SettingsReader.typed(origin, keys), List.of());
    }

    /** Every key that is named, as a user would type it; empty where it is unset. */
    public Map<String, String> typed() {
        Map<String, String> typed = new LinkedHashMap<>();
        values.byName().keySet().forEach(name -> typed.put(name, has(name) ? text(name) : ""));
        return typed;
    }

    /** By their days. Each applies on top of those before it. */
    public List<DatedChange> amendments() {
        return amendments;
    }

    /** With more amendments. Each comes after those that it has of the same day. */
    public Settings amended(List<DatedChange> more) {
        return more.isEmpty()
                ? this
                : withAmendments(
                        Stream.concat(amendments.stream(), more.stream()).toList());
    }

    /** The rules in force on a day, as a definition that is never amended. */
    public Settings on(LocalDate date) {
        return afterAmendments((int) amendments.stream()
                .filter(amendment -> !amendment.from().isAfter(date))
                .count());
    }

    /** A what-if: the same with some keys set as a user types them, from the start or from the day under {@link #FROM}. */
    public Settings with(Map<String, String> changes) {
        if (changes.isEmpty()) return this;
        if (changes.containsKey(FROM)) return withFromADay(changes);
        Map<String, Value> changed = SettingsReader.whatIf(changes);
        // What lies over a parent does not inherit its identity, and a what-if must keep it.
        values.byName().forEach((name, value) -> {
            if (Declarations.get(name).isIdentity()) changed.put(name, value);
        });
        return new Settings(values.file(), changed, amendments).over(this);
    }

    /** The keys that are set, in order. */
    public List<String> keys() {
        return values.names();
    }

    /** Whether the key of that name is set. A default does not count. */
    public boolean has(String name) {
        return values.has(name);
    }

    /** The value, or the key's default, as a user would type it. */
    public String text(String name) {
        return values.text(name);
    }

    /** Every key that is set, as a TOML file that needs no other. */
    public String toToml() {
        return keys().stream()
                        .filter(name -> !IndexKeys.EXTENDS.matches(name))
                        .map(this::line)
                        .collect(Collectors.joining())
                + amendmentsAsToml();
    }

    /** A definition's own file with some keys changed. An unset key stays in it only to undo what it inherits. */
    public String edited(Map<String, String> changes) {
        Map<String, Value> merged = new LinkedHashMap<>(values.byName());
        merged.putAll(SettingsReader.typed(values.file(), changes));
        if (!has(IndexKeys.EXTENDS.name())) merged.values().removeIf(value -> !value.isSet());
        return new Settings(values.file(), merged, List.of()).lines() + amendmentsAsToml();
    }

    /** Every key that is named, also to unset it, as TOML. */
    public String lines() {
        return values.byName().keySet().stream().map(this::line).collect(Collectors.joining());
    }

    /** One key as a line of TOML. */
    public String line(String name) {
        Declared<?> key = Declarations.get(name);
        String member = key.memberIn(name);
        String written = !key.isPerMember() || member.matches("[\\w-]+")
                ? name
                : key.of(toml(member)).name();
        return written + " = " + toml(has(name) ? values.value(name) : "") + "\n";
    }

    /** A value as TOML writes it. */
    public static String toml(Object value) {
        if (value instanceof List<?> list)
            return list.stream().map(Settings::toml).collect(Collectors.joining(", ", "[", "]"));
        if (value instanceof String text) return "\"" + Toml.tomlEscape(text) + "\"";
        return value instanceof Double number ? Decimals.plain(number) : value.toString();
    }

    Values values() {
        return values;
    }

    /** The rules after its first few amendments, as a definition that is never amended. */
    Settings afterAmendments(int count) {
        if (amendments.isEmpty()) return this;
        Map<String, Value> merged = new LinkedHashMap<>(values.byName());
        amendments
                .subList(0, count)
                .forEach(amendment -> merged.putAll(amendment.keys().values.byName()));
        return new Settings(values.file(), merged, List.of());
    }

    /** With these amendments in place of its own. */
    Settings withAmendments(List<DatedChange> others) {
        return new Settings(values.file(), values.byName(), others);
    }

    /** With these keys as a user types them. One with an empty value is gone, as if it had never been there. */
    Settings reverted(Map<String, String> keys) {
        if (keys.isEmpty()) return this;
        Map<String, Value> merged = new LinkedHashMap<>(values.byName());
        merged.putAll(SettingsReader.typed(values.file(), keys));
        merged.keySet().removeIf(name -> "".equals(keys.get(name)));
        return new Settings(values.file(), merged, amendments);
    }

    /** As versions 1.0 and 1.1 read it: a company that joined by a spin-off could stay at a review. It is no part of the API. */
    public Settings asFirstRead() {
        String keeps = ScheduleKeys.REVIEW_KEEPS_SPIN_OFFS.name();
        if (has(keeps)
                || !(has(ScheduleKeys.REVIEW_MONTHS.name())
                        || amendments.stream()
                                .anyMatch(change -> change.keys().has(ScheduleKeys.REVIEW_MONTHS.name())))) return this;
        // Rules that have the components' calendars were written since, or have adopted revision 2.
        boolean joinsAsBefore = IntStream.rangeClosed(0, amendments.size())
                .mapToObj(this::afterAmendments)
                .anyMatch(rules -> rules.has(ScheduleKeys.REVIEW_MONTHS.name())
                        && rules.text(EventKeys.SPIN_OFFS.name()).equals(Words.key(EventKeys.SpinOffs.JOIN))
                        && !rules.has(CalendarKeys.COMPONENTS.name()));
        return joinsAsBefore ? reverted(Map.of(keeps, "true")) : this;
    }

    Settings without(Declared<?> key) {
        Map<String, Value> rest = new LinkedHashMap<>(values.byName());
        rest.remove(key.name());
        return new Settings(values.file(), rest, amendments);
    }

    /** These settings on top of a parent's, less the parent's identity, its amendments and its keys of another formula. */
    Settings over(Settings parent) {
        Formula formula = values.formula().orElse(null);
        Map<String, Value> merged = new LinkedHashMap<>(parent.values.byName());
        merged.keySet().removeIf(name -> {
            Declared<?> key = Declarations.get(name);
            return key.isIdentity() || (formula != null && !key.appliesTo(formula));
        });
        merged.putAll(values.byName());
        return new Settings(values.file(), merged, amendments);
    }

    private Settings withFromADay(Map<String, String> changes) {
        Map<String, String> keys = new LinkedHashMap<>(changes);
        String typed = requireNonNull(keys.remove(FROM));
        if (!(new ValueSyntax(Key.Type.DATE, List.of()).parse(typed) instanceof LocalDate from))
            throw Problem.of(Fault.INVALID, "{flag}: \"{written}\" does not fit.", Term.flag("set", FROM), typed)
                    .advise("Give a date such as 2027-01-04.")
                    .refusal();
        return keys.isEmpty()
                ? this
                : amended(List.of(new DatedChange(from, "A what-if", "", null, typed(SET_FLAG, keys))));
    }

    private String amendmentsAsToml() {
        return amendments.stream().map(DatedChange::toToml).collect(Collectors.joining());
    }
}
