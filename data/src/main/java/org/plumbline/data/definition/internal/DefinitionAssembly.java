package org.plumbline.data.definition.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plumbline.model.Words;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.calendar.Calendars;
import org.plumbline.model.control.internal.Limit;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.internal.Parameter;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Unit;

/** Puts together what every index has, and leaves the terms to {@link Formulas}. */
public final class DefinitionAssembly {
    private final Values values;
    private final Checked keys;
    private final Predicate<String> calendarExists;

    private DefinitionAssembly(Values values, Predicate<String> calendarExists) {
        this.values = values;
        this.keys = new Checked(values);
        this.calendarExists = calendarExists;
    }

    /** The rules that these keys give, without a launch, an end or amendments. Refuses with every mistake found. */
    public static Definition of(Values values, Predicate<String> calendarExists) {
        return new DefinitionAssembly(values, calendarExists).definition();
    }

    /** The thresholds of the checks before publishing. Refuses any that is out of its range. */
    public static ToDoubleFunction<Limit> limits(Values values) {
        Checked keys = new Checked(values);
        ToDoubleFunction<Limit> limits = ControlKeys.read(keys);
        keys.finish();
        return limits;
    }

    public static boolean isId(String text) {
        return text.matches("[A-Z0-9][A-Z0-9_-]{0,31}");
    }

    private Definition definition() {
        requireEssentials();
        String id = keys.text(IndexKeys.ID);
        Formula formula = keys.choice(IndexKeys.FORMULA);
        checkCodes();
        rejectKeysOfOtherFormulas(id, formula);
        Terms terms = Formulas.terms(formula, keys);
        CalendarRule calendar = new CalendarRule(
                calendars(CalendarKeys.OPEN),
                calendars(CalendarKeys.TRADING),
                keys.flag(CalendarKeys.FULL_SESSIONS),
                keys.date(CalendarKeys.FROM));
        Definition definition = new Definition(
                id,
                keys.has(IndexKeys.NAME) ? keys.text(IndexKeys.NAME) : id,
                keys.text(IndexKeys.ISIN),
                keys.text(IndexKeys.CURRENCY),
                returnType(formula),
                keys.text(IndexKeys.GUIDELINE),
                Parameter.beside(guidelineSections(), parameters(keys, formula, Declarations.ALL)),
                requireNonNull(keys.date(IndexKeys.START)),
                keys.number(IndexKeys.BASE_LEVEL),
                keys.whole(RoundingKeys.DECIMALS),
                keys.flag(RoundingKeys.CARRY_ROUNDED),
                calendar,
                terms);
        // The close reads the thresholds later, but a wrong one is refused now.
        ControlKeys.read(keys);
        keys.finish();
        return definition;
    }

    /** The checked values of those keys that go straight to a calculation. */
    static Map<Parameter<?>, String> parameters(Checked keys, Formula formula, List<Declared<?>> declared) {
        Map<Parameter<?>, String> parameters = new HashMap<>();
        for (Declared<?> key : declared) {
            Parameter<?> parameter = key.declaration().parameter;
            if (parameter != null && key.appliesTo(formula)) parameters.put(parameter, keys.typed(key));
        }
        return parameters;
    }

    /** Refuses at once, since the other keys cannot be judged without these. */
    private void requireEssentials() {
        keys.require(IndexKeys.ID);
        keys.require(IndexKeys.FORMULA);
        keys.require(IndexKeys.CURRENCY);
        keys.require(IndexKeys.START);
        Formula formula = values.formula().orElse(null);
        if (formula != null && formula.descriptor().onlyReturnType().isEmpty()) keys.require(IndexKeys.RETURN);
        if (formula != null && WeightKeys.WEIGHTING.appliesTo(formula)) keys.require(WeightKeys.WEIGHTING);
        keys.finish();
    }

    private void checkCodes() {
        if (!isId(keys.text(IndexKeys.ID)))
            keys.reject(IndexKeys.ID, Problem.of(Fault.INVALID, "use up to 32 capital letters, digits, _ and -."));
        String currency = keys.text(IndexKeys.CURRENCY);
        if (Unit.parse(currency)
                .filter(unit -> unit.currency().equals(currency))
                .isEmpty())
            keys.reject(IndexKeys.CURRENCY, Problem.of(Fault.INVALID, "give a currency code such as USD."));
    }

    private void rejectKeysOfOtherFormulas(String id, Formula formula) {
        for (String name : values.names()) {
            Declared<?> key = Declarations.get(name);
            if (!key.appliesTo(formula))
                keys.reject(
                        key.of(key.memberIn(name)),
                        Problem.of(
                                        Fault.CONFLICT,
                                        "it does not apply to {index}, whose formula is {formula}.",
                                        id,
                                        formula.key())
                                .advise("Leave it out."));
        }
    }

    private ReturnType returnType(Formula formula) {
        ReturnType only = formula.descriptor().onlyReturnType().orElse(null);
        if (only == null) return keys.choice(IndexKeys.RETURN);
        if (keys.has(IndexKeys.RETURN) && !keys.is(IndexKeys.RETURN, only))
            keys.reject(
                    IndexKeys.RETURN, Problem.of(Fault.CONFLICT, "this formula is always {type}.", Words.key(only)));
        return only;
    }

    private Map<String, String> guidelineSections() {
        Map<String, String> sections = new HashMap<>();
        for (String topic : keys.members(IndexKeys.GUIDELINE_SECTION.section()))
            sections.put(topic, keys.text(IndexKeys.GUIDELINE_SECTION.of(topic)));
        return sections;
    }

    private List<String> calendars(Declared<List<String>> key) {
        List<String> ids = keys.texts(key);
        for (String id : ids) {
            if (!calendarExists.test(id))
                keys.reject(
                        key,
                        Problem.of(Fault.NOT_FOUND, "there is no calendar {calendar}.", id)
                                .advise(
                                        "Use {calendars}, or import a holidays file for it first.",
                                        String.join(", ", Calendars.ids()))
                                .offer(Remedy.Action.IMPORT));
        }
        return ids;
    }
}
