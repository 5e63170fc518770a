package org.plumbline.model.testing;

import static org.plumbline.model.testing.Fixtures.MONDAY;
import static org.plumbline.model.testing.Fixtures.NONE;
import static org.plumbline.model.testing.Fixtures.date;
import static org.plumbline.model.testing.Fixtures.epochDay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Progress;
import org.plumbline.model.calendar.CalendarRule;
import org.plumbline.model.definition.Amendment;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Life;
import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.definition.internal.Parameter;
import org.plumbline.model.formula.Calculator;
import org.plumbline.model.formula.Run;
import org.plumbline.model.market.ApprovedWeights;
import org.plumbline.model.market.Decision;
import org.plumbline.model.market.Market;
import org.plumbline.model.market.Rulings;
import org.plumbline.model.market.Source;

/**
 * Builds a definition, with what people have decided for it. A builder never changes: each method gives a new one, so
 * that one index can be the base of several. Unless told otherwise, an index starts at 100 dollars on Monday 2024-01-08,
 * is gross, counts every weekday and publishes two places. Nothing is validated.
 */
public abstract class IndexBuilder<B extends IndexBuilder<B>> implements Cloneable {
    String id;
    String currency = "USD";
    ReturnType returnType = ReturnType.GROSS;
    LocalDate start = date(MONDAY);
    double baseLevel = 100;
    int decimals = 2;
    boolean carryRounded;
    CalendarRule calendar = new CalendarRule(List.of(), List.of(), false, null);
    Map<String, String> sections = Map.of();
    Map<Parameter<?>, String> parameters = Map.of();

    @Nullable
    LocalDate launch;

    @Nullable
    LocalDate end;

    List<Map.Entry<LocalDate, UnaryOperator<B>>> amendments = List.of();
    List<Decision> decisions = List.of();
    Map<LocalDate, ApprovedWeights> approved = Map.of();

    IndexBuilder(String id) {
        this.id = id;
    }

    abstract Terms terms();

    /** The indices that it is calculated from, by name. */
    Map<String, Calculator.Job> underlyings() {
        return Map.of();
    }

    public B id(String other) {
        return with(copy -> copy.id = other);
    }

    public B currency(String code) {
        return with(copy -> copy.currency = code);
    }

    public B returning(ReturnType type) {
        return with(copy -> copy.returnType = type);
    }

    public B start(String date) {
        return with(copy -> copy.start = date(date));
    }

    public B baseLevel(double level) {
        return with(copy -> copy.baseLevel = level);
    }

    public B decimals(int places) {
        return with(copy -> copy.decimals = places);
    }

    public B carryRounded() {
        return with(copy -> copy.carryRounded = true);
    }

    public B calendar(CalendarRule rule) {
        return with(copy -> copy.calendar = rule);
    }

    public B sections(Map<String, String> byTopic) {
        return with(copy -> copy.sections = byTopic);
    }

    /** Takes the value as a user would type it. */
    public B set(Parameter<?> parameter, String value) {
        Map<Parameter<?>, String> all = new HashMap<>(parameters);
        all.put(parameter, value);
        return with(copy -> copy.parameters = all);
    }

    public B launch(String date) {
        return with(copy -> copy.launch = date(date));
    }

    public B end(String date) {
        return with(copy -> copy.end = date(date));
    }

    /** Amendments add up. Give them in date order. */
    public B amended(String from, UnaryOperator<B> change) {
        return with(copy -> copy.amendments = plus(amendments, Map.entry(date(from), change)));
    }

    /** Calendars that must all be open on a calculation day. */
    public B open(String... calendars) {
        return calendar(
                new CalendarRule(List.of(calendars), calendar.trading(), calendar.fullSessions(), calendar.from()));
    }

    /** A decision without another id or a value. Takes an empty id where it is about no instrument. */
    public B decided(String date, Decision.Type type, String subject) {
        return decided(date, type, subject, "", NONE);
    }

    /** Its reason is "Agreed", and its source the next row of decisions.csv. */
    public B decided(String date, Decision.Type type, String subject, String otherId, double value) {
        Source row = new Source("decisions.csv", decisions.size() + 2, 1);
        return with(copy -> copy.decisions =
                plus(decisions, new Decision(epochDay(date), id, type, subject, otherId, value, "Agreed", row)));
    }

    /** Weights that a reviewer approved for a rebalance day. */
    public B approved(String rebalanceDay, Map<String, Double> weights) {
        Map<String, Source> rows = new HashMap<>();
        new TreeSet<>(weights.keySet())
                .forEach(component -> rows.put(component, new Source("weights.csv", rows.size() + 2, 0)));
        Map<LocalDate, ApprovedWeights> all = new HashMap<>(approved);
        all.put(date(rebalanceDay), new ApprovedWeights(weights, rows, "weights.csv, approved by Ann"));
        return with(copy -> copy.approved = all);
    }

    public Definition definition() {
        List<Amendment> made = new ArrayList<>();
        B inForce = with(copy -> {});
        for (Map.Entry<LocalDate, UnaryOperator<B>> amendment : amendments) {
            inForce = amendment.getValue().apply(inForce);
            made.add(new Amendment(amendment.getKey(), "Agreed", "", null, Map.of(), inForce.unamended()));
        }
        return unamended().with(new Life(inForce.launch, inForce.end, made));
    }

    public Rulings rulings() {
        return new Rulings(decisions, approved);
    }

    public Calculator.Job job() {
        return new Calculator.Job(definition(), rulings(), underlyings());
    }

    /** To the last day on which a component has a close. */
    public Run run(MarketBuilder market) {
        return run(market.build(), null);
    }

    public Run run(MarketBuilder market, String to) {
        return run(market.build(), date(to));
    }

    public Run run(Market market, @Nullable LocalDate to) {
        return Calculator.run(List.of(job()), market, to, Progress.NONE).get(0);
    }

    Definition unamended() {
        return new Definition(
                id,
                id,
                "",
                currency,
                returnType,
                "",
                Parameter.beside(sections, parameters),
                start,
                baseLevel,
                decimals,
                carryRounded,
                calendar,
                terms());
    }

    @SuppressWarnings("unchecked") // Each subclass gives itself as B.
    final B with(Consumer<B> change) {
        try {
            B copy = (B) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
