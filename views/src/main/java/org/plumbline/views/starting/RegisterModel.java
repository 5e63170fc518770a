package org.plumbline.views.starting;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import org.plumbline.data.Impact;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.internal.importing.Registration;
import org.plumbline.data.internal.starting.NewInstrument;
import org.plumbline.data.internal.starting.Venue;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;
import org.plumbline.model.market.Unit;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Proposal;

/** The ids that have data and are no instruments yet, each with the currency and the exchange that it is to get. */
public final class RegisterModel {
    static final List<String> EXCHANGES = Venue.ALL.stream()
            .map(Venue::exchange)
            .filter(code -> !code.isEmpty())
            .toList();

    static final List<String> CURRENCIES = Stream.concat(
                    Stream.of("USD", "EUR", "GBp", "GBP"),
                    Venue.ALL.stream().map(venue -> venue.unit().code()).sorted())
            .distinct()
            .toList();

    private static final Map<String, String> EASILY_MISTAKEN = Map.of(
            "GBp", "pence", "GBX", "pence", "GBP", "pounds", "ZAc", "cents", "ZAR", "rand", "ILA", "agorot", "ILS",
            "shekels");

    /** One id, and what is entered for it. */
    public static final class Row {
        public final NewInstrument found;
        public final BooleanProperty ticked = new SimpleBooleanProperty(true);
        public final StringProperty currency = new SimpleStringProperty();
        public final StringProperty exchange = new SimpleStringProperty();
        public final StringProperty name = new SimpleStringProperty("");

        /** Where its currency comes from. */
        public final StringProperty basis = new SimpleStringProperty();

        /** Whether the currency is only the usual one of an exchange that the user chose, and so follows that choice. */
        private boolean followsExchange;

        private Row(NewInstrument found) {
            this.found = found;
            currency.set(proposed());
            exchange.set(found.exchange());
            currency.addListener((property, before, now) -> {
                followsExchange = false;
                basis.set(basis());
            });
            exchange.addListener((property, before, now) -> {
                if (!followsExchange && !currency.get().isEmpty()) return;
                Venue.ofExchange(now.toUpperCase(Locale.ROOT)).ifPresent(venue -> {
                    currency.set(venue.unit().code());
                    followsExchange = true;
                    basis.set("Proposed: " + usual(venue));
                });
            });
            basis.set(basis());
        }

        private String proposed() {
            return found.unit().map(Unit::code).orElse("");
        }

        private String basis() {
            if (currency.get().isEmpty())
                return proposed().isEmpty() ? "Choose it: neither the file nor the id says." : "Choose it.";
            if (!currency.get().equals(proposed()))
                return found.stated().map(this::againstTheFile).orElse("Your choice.");
            if (found.mayBeInMinorUnit())
                return "Its file says so, but "
                        + usual(found.listing().orElseThrow().venue()) + " Check the close.";
            if (found.stated().isPresent()) return "Its file says so.";
            Venue.Named named = found.listing().orElseThrow();
            return "Proposed from " + named.mark() + ": " + usual(named.venue());
        }

        /** Choosing pence for closes that are labelled as pounds does not mend the label: it multiplies them by 100. */
        private String againstTheFile(Unit stated) {
            return Unit.parse(currency.get().strip())
                    .filter(chosen -> chosen.currency().equals(stated.currency()))
                    .map(chosen -> "Its file says " + stated + ", so a close of 1 will be converted to "
                            + Decimals.plain(stated.convert(1, chosen)) + " " + chosen + ".")
                    .orElse("Its file says " + stated + ", and closes cannot change their currency.");
        }

        private static String usual(Venue venue) {
            String code = venue.unit().code();
            return "most shares in " + venue.name() + " are in " + EASILY_MISTAKEN.getOrDefault(code, code) + ".";
        }

        private Registration entered() {
            return new Registration(
                    found.id(),
                    currency.get().strip(),
                    exchange.get().strip().toUpperCase(Locale.ROOT),
                    name.get().strip());
        }
    }

    private final ObservableList<Row> all = FXCollections.observableArrayList();

    /** Those that the search lets through. Rows that it hides are registered too, if they are ticked. */
    public final FilteredList<Row> rows = new FilteredList<>(all);

    public final StringProperty search = new SimpleStringProperty("");
    public final StringProperty summary = new SimpleStringProperty("");
    public final StringProperty whenEmpty = new SimpleStringProperty("Reading…");
    public final Outcome outcome = new Outcome();

    private final Desk desk;

    public RegisterModel(Desk desk, Predicate<String> wanted) {
        this.desk = desk;
        search.addListener((property, before, text) -> rows.setPredicate(row ->
                row.found.id().toLowerCase(Locale.ROOT).contains(text.strip().toLowerCase(Locale.ROOT))));
        desk.tasks.run(
                this,
                "Looking for new ids",
                progress -> NewInstrument.in(desk.workspace.state().data()).stream()
                        .filter(found -> wanted.test(found.id()))
                        .toList(),
                this::show,
                outcome.problem::set);
    }

    /** A unit's code, with its name where a capital letter makes a hundredfold difference. */
    static String worded(String code) {
        return EASILY_MISTAKEN.containsKey(code) ? code + " (" + EASILY_MISTAKEN.get(code) + ")" : code;
    }

    static String exchangeWorded(String code) {
        return Venue.ofExchange(code).map(venue -> code + " " + venue.name()).orElse(code);
    }

    /** For the rows that are shown and ticked, and have none yet or else {@code overwrite}. */
    public void setCurrencies(String currency, boolean overwrite) {
        setAll(row -> row.currency, currency, overwrite);
    }

    /** Likewise. A row without a currency gets the exchange's usual one, as a proposal. */
    public void setExchanges(String exchange, boolean overwrite) {
        setAll(row -> row.exchange, exchange, overwrite);
    }

    public void tickShown(boolean ticked) {
        rows.forEach(row -> row.ticked.set(ticked));
    }

    /** Stores the ticked rows as one import, and calls back with their ids. */
    public void store(Consumer<Set<String>> then) {
        List<Registration> entered = ticked().map(Row::entered).toList();
        outcome.propose(
                desk,
                "Registering",
                progress -> {
                    Importer importer = desk.workspace.importer(desk.person.name());
                    ImportPlan plan = importer.registering(entered);
                    Impact impact = importer.impact(plan, progress);
                    return new Proposal(
                            impact.isNone() ? "Is this what you mean?" : impact.summary(),
                            new Problems(plan.warned()).and(new Problems(impact.reasons())),
                            "Register all the same",
                            later -> "Import " + importer.store(plan, "", later).orElseThrow() + " registers "
                                    + Words.count(entered.size(), "instrument") + ".");
                },
                () -> then.accept(entered.stream().map(Registration::id).collect(Collectors.toSet())));
    }

    public void close() {
        desk.tasks.drop(this);
    }

    private void setAll(Function<Row, StringProperty> field, String value, boolean overwrite) {
        rows.stream()
                .filter(row -> row.ticked.get())
                .map(field)
                .filter(property -> overwrite || property.get().isEmpty())
                .forEach(property -> property.set(value));
    }

    private Stream<Row> ticked() {
        return all.stream().filter(row -> row.ticked.get());
    }

    private void show(List<NewInstrument> found) {
        all.setAll(found.stream().map(Row::new).toList());
        for (Row row : all)
            for (ObservableValue<?> value : List.of(row.ticked, row.currency))
                value.addListener((property, before, now) -> summarise());
        whenEmpty.set(found.isEmpty() ? "Every id that has data is registered." : "No id has this text.");
        summarise();
    }

    private void summarise() {
        long open = ticked().filter(row -> row.currency.get().isEmpty()).count();
        outcome.problem.clear();
        summary.set(
                all.isEmpty()
                        ? ""
                        : ticked().count() + " of " + all.size() + " ticked."
                                + (open == 0 ? "" : " Choose a currency for " + open + " of them, or an exchange."));
    }
}
