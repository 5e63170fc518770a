package org.plumbline.data.internal.importing;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.data.Csv;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Refused;
import org.plumbline.model.market.Instruments;
import org.plumbline.model.market.Unit;

/**
 * An instrument as a user enters it, in place of a row of an instruments file.
 *
 * @param exchange may be empty, and so may the name
 */
public record Registration(String id, String currency, String exchange, String name) {
    /** Refuses all that is wrong with any of them. An instrument that exists is never changed this way. */
    static void check(List<Registration> all, Instruments known) {
        List<Problem> problems = new ArrayList<>();
        if (all.isEmpty())
            problems.add(Problem.of(Fault.NOT_GIVEN, "nothing is ticked.").advise("Tick the ids to register."));
        List<String> blank = ids(all, one -> one.currency.isEmpty());
        if (!blank.isEmpty())
            problems.add(Problem.of(Fault.NOT_GIVEN, "no currency is chosen for {ids}.", Words.some(blank, 6))
                    .advise("Choose the one that the closes are quoted in, or leave these out."));
        all.stream()
                .filter(one ->
                        !one.currency.isEmpty() && Unit.parse(one.currency).isEmpty())
                .limit(6)
                .forEach(one -> problems.add(Problem.of(
                                Fault.INVALID,
                                "the currency of {id}, \"{written}\", is not clear.",
                                one.id,
                                one.currency)
                        .advise("Give a code such as USD. Pounds are GBP, and pence are GBp or GBX.")));
        List<String> taken = ids(all, one -> !known.matching(one.id).isEmpty());
        if (!taken.isEmpty())
            problems.add(Problem.of(Fault.CONFLICT, "there is an instrument for {ids} already.", Words.some(taken, 6))
                    .advise("Leave these out."));
        if (!problems.isEmpty()) throw new Refused(problems);
    }

    static byte[] asFile(List<Registration> all) {
        StringWriter text = new StringWriter();
        try (Csv csv = new Csv(text, ',')) {
            csv.row("id", "currency", "exchange", "name");
            all.forEach(one -> csv.row(one.id, one.currency, one.exchange, one.name));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> ids(List<Registration> all, Predicate<Registration> wanted) {
        return all.stream().filter(wanted).map(Registration::id).toList();
    }
}
