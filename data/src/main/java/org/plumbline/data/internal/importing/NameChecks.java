package org.plumbline.data.internal.importing;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.plumbline.data.definition.Catalog;
import org.plumbline.data.facts.Facts;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;
import org.plumbline.model.market.Instrument;
import org.plumbline.model.market.Instruments;

/**
 * Checks the instruments, indices and calendars that an import names.
 *
 * @param instruments with those that the import itself adds
 */
record NameChecks(PendingImport plan, Catalog catalog, Instruments instruments) {
    /** {@code statesUnits} says whether a prices file gave the currency of its closes. */
    void check(SortedMap<SeriesKey, Facts> incoming, boolean statesUnits) {
        Set<String> unknown = new TreeSet<>();
        incoming.forEach((key, facts) -> {
            if (facts.isWithdrawal(0)) return;
            if (key.kind().namesInstrument() || key.kind() == Kind.LISTS) {
                String name = key.kind() == Kind.LISTS ? key.field() : key.name();
                List<Instrument> named = instruments.matching(name);
                if (named.isEmpty()) unknown.add(name);
                if (named.size() > 1) plan.refuse(ambiguous(name, named).at(plan.placeOf(facts, 0)));
            } else if (key.kind() == Kind.DECISIONS || key.kind() == Kind.OFFICIAL) checkIndex(key, facts);
        });
        for (SeriesKey key : incoming.keySet()) if (key.kind() == Kind.HOLIDAYS) checkCalendar(key.name());
        if (!plan.request.isOfFiles()) incoming.forEach(this::checkTypedId);
        else if (!unknown.isEmpty())
            plan.note(Problem.of(
                            Fault.NOT_FOUND,
                            "no instruments file has {names} yet. The data is kept, and counts once one does.{units}",
                            Words.some(unknown, 20),
                            statesUnits ? " Closes keep the currency that their file states until then." : "")
                    .instruct(
                            Remedy.Action.REGISTER,
                            "Import a file with the columns id, currency and exchange, or register one with: correct instruments \"id={id}\" currency=CODE exchange=CODE --reason TEXT",
                            unknown.iterator().next()));
    }

    private static Problem ambiguous(String name, List<Instrument> named) {
        return Problem.of(
                        Fault.AMBIGUOUS,
                        "{name} could be {ids}.",
                        name,
                        Words.some(named.stream().map(Instrument::id).toList(), 4))
                .advise("Use the instrument's id.");
    }

    /** Official levels may come before their index is defined, but a decision may not. */
    private void checkIndex(SeriesKey key, Facts facts) {
        if (catalog.ids().contains(key.name())) return;
        Problem problem = Problem.of(
                        Fault.NOT_FOUND,
                        "there is no index {index}.{suggestion}",
                        key.name(),
                        Words.suggestion(key.name(), catalog.ids()))
                .at(plan.placeOf(facts, 0));
        if (key.kind() == Kind.DECISIONS) plan.refuse(problem.advise("Correct it, or define the index first."));
        else plan.note(problem);
    }

    /** A file may begin a new calendar, but a typed holiday may not. */
    private void checkCalendar(String name) {
        if (plan.before.calendars().has(name)) return;
        String suggestion = Words.suggestion(name, plan.before.calendars().names());
        if (plan.request.isOfFiles())
            plan.note(Problem.of(
                    Fault.ASSUMED,
                    "{calendar} is a new calendar of your own: weekdays, less the days marked closed, plus those marked open.{suggestion}",
                    name,
                    suggestion));
        else
            plan.refuse(Problem.of(Fault.NOT_FOUND, "there is no calendar {calendar}.{suggestion}", name, suggestion)
                    .advise("Begin one of your own by importing a holidays file."));
    }

    /** A typed id that nothing knows is most likely a slip, and would correct nothing. */
    private void checkTypedId(SeriesKey key, Facts facts) {
        boolean isRate = key.kind() == Kind.RATES;
        if (!(isRate || key.kind().namesInstrument())
                || facts.isWithdrawal(0)
                || key.field().equals(SeriesKey.VOLUME)
                || instruments.find(key.name()).isPresent()) return;
        List<String> stored =
                plan.before.shelf(isRate ? Kind.RATES : Kind.PRICES).names();
        if (stored.contains(key.name())) return;
        List<String> ids = Stream.concat(
                        stored.stream(),
                        isRate ? Stream.empty() : instruments.all().stream().map(Instrument::id))
                .toList();
        plan.warn(Problem.of(
                Fault.NOT_FOUND,
                "nothing in this workspace knows {id}, so this corrects nothing and no index will use it.{suggestion}",
                key.name(),
                Words.suggestion(key.name(), ids)));
    }
}
