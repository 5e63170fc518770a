package org.plumbline.views.data;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.model.market.Conversion;
import org.plumbline.model.market.Unit;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;

/** Correcting or adding one close, FX fixing or interest rate, with the values before it in view. */
public final class CorrectionModel {
    private static final int VALUES_SHOWN = 4;

    /** An instrument, a rate, or a currency pair as in "EUR/USD". */
    public final StringProperty id = new SimpleStringProperty();

    public final StringProperty value = new SimpleStringProperty("");
    public final StringProperty reason = new SimpleStringProperty("");

    /** What the value counts, such as "GBp" or "USD per EUR"; empty if that is not known. */
    public final StringProperty unit = new SimpleStringProperty("");

    /** The latest first. */
    public final ObjectProperty<List<State.Version>> recent = new SimpleObjectProperty<>(List.of());

    private final Desk desk;
    private final Kind kind;
    private final LocalDate date;

    /** The kind is prices, FX or rates. */
    public CorrectionModel(Desk desk, Kind kind, String firstId, LocalDate date) {
        this.desk = desk;
        this.kind = kind;
        this.date = date;
        id.addListener((property, before, now) -> load());
        id.set(firstId);
    }

    /** The stored pairs that a pair's rate comes from: itself, its inverse, or the two legs of a cross. */
    public static List<String> storedPairs(State state, String pair, LocalDate date) {
        String[] currencies = pair.split("/", 2);
        List<String> stored =
                state
                        .market()
                        .conversion(new Unit(currencies[0]), new Unit(currencies[1]))
                        .fixings(Days.of(date))
                        .stream()
                        .filter(fixing -> !fixing.isLegalRate())
                        .map(Conversion.Fixing::pair)
                        .toList();
        return stored.isEmpty() ? List.of(pair) : stored;
    }

    public void store(Outcome outcome, Runnable then) {
        Map<String, String> row = row(value.get().strip());
        String why = reason.get();
        outcome.propose(
                desk,
                "Storing the correction",
                progress -> Proposal.ofRow(
                        desk.workspace.importer(desk.person.name()),
                        kind,
                        row,
                        why,
                        progress,
                        number -> "The " + (kind == Kind.PRICES ? "close" : "fixing") + " is stored, as import "
                                + number + "."),
                then);
    }

    private Map<String, String> row(String typed) {
        SeriesKey key = key();
        String day = date.toString();
        return switch (kind) {
            case FX -> Map.of("date", day, "base", key.name(), "quote", key.field(), "rate", typed);
            case RATES -> Map.of("date", day, "id", key.name(), "rate_percent", typed);
            default -> Map.of("date", day, "id", key.name(), "close", typed);
        };
    }

    private SeriesKey key() {
        if (kind != Kind.FX) return new SeriesKey(kind, id.get(), kind == Kind.PRICES ? SeriesKey.CLOSE : "");
        String[] currencies = id.get().split("/", 2);
        return new SeriesKey(kind, currencies[0], currencies[1]);
    }

    private void load() {
        State state = desk.latest().get();
        SeriesKey key = key();
        unit.set(
                switch (kind) {
                    case FX -> key.field() + " per " + key.name();
                    case RATES -> "percent a year";
                    default ->
                        state.data()
                                .instruments()
                                .find(key.name())
                                .map(known -> known.unitOn(Days.of(date)).code())
                                .orElse("");
                });
        desk.tasks.run(
                this,
                "Reading the values",
                progress -> state.versions(key).stream()
                        .filter(version -> version.inForce() && !version.date().isAfter(date))
                        .sorted(Comparator.comparing(State.Version::date).reversed())
                        .limit(VALUES_SHOWN)
                        .toList(),
                recent::set,
                desk.dialogs::refuse);
    }
}
