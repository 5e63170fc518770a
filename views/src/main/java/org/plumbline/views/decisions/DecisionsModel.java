package org.plumbline.views.decisions;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.model.Days;
import org.plumbline.model.Words;
import org.plumbline.model.definition.Terms;
import org.plumbline.model.formula.internal.ExposureDecision;
import org.plumbline.model.internal.formula.Formula;
import org.plumbline.model.market.Decision;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Proposal;

/** The decisions that hold for the selected index, and the form for a new one. */
public final class DecisionsModel {
    /** What a type of decision means, and the caption of each field; one with no caption does not apply. */
    public record Form(String meaning, String id, String otherId, String value) {}

    public final ObjectProperty<List<Decision>> decisions = new SimpleObjectProperty<>(List.of());
    public final ObservableList<Decision.Type> types = FXCollections.observableArrayList();
    public final ObjectProperty<Decision.Type> type = new SimpleObjectProperty<>(Decision.Type.ESTIMATE);
    public final ObjectProperty<Form> form = new SimpleObjectProperty<>(form(Decision.Type.ESTIMATE));
    public final ObjectProperty<LocalDate> date = new SimpleObjectProperty<>();
    public final StringProperty id = new SimpleStringProperty("");
    public final StringProperty otherId = new SimpleStringProperty("");
    public final StringProperty value = new SimpleStringProperty("");
    public final StringProperty reason = new SimpleStringProperty("");
    public final Outcome outcome = new Outcome();

    private final Desk desk;

    public DecisionsModel(Desk desk) {
        this.desk = desk;
        desk.forgetWithIndex(this, decisions);
        type.addListener((property, before, now) -> {
            if (now != null) suggest(now);
        });
        desk.follow(
                View.DECISIONS,
                () -> {
                    State state = desk.state().get();
                    String index = desk.index().get();
                    desk.tasks.run(
                            decisions,
                            "Reading the decisions",
                            progress -> state.rulings(index).decisions(),
                            decisions::set,
                            outcome.problem::set);
                },
                desk.state(),
                desk.index());
        desk.follow(
                View.DECISIONS,
                () -> {
                    types.setAll(terms().decisionTypes());
                    type.set(types.get(0));
                    suggest(types.get(0));
                },
                desk.index());
        desk.follow(View.DECISIONS, () -> desk.date().get().ifPresent(date::set), desk.date());
    }

    public void record() {
        Form fields = form.get();
        Map<String, String> row = Map.of(
                "date",
                Objects.toString(date.get(), ""),
                "index",
                desk.index().get(),
                "decision",
                Words.key(type.get()),
                "reason",
                reason.get(),
                "id",
                fields.id().isEmpty() ? "" : id.get(),
                "other_id",
                fields.otherId().isEmpty() ? "" : otherId.get(),
                "value",
                fields.value().isEmpty() ? "" : value.get());
        String why = reason.get();
        outcome.propose(
                desk,
                "Recording the decision",
                progress -> {
                    Proposal.requireReason(why);
                    return Proposal.ofRow(
                            desk.workspace.importer(desk.person.name()),
                            Kind.DECISIONS,
                            row,
                            why,
                            progress,
                            number -> "The decision is recorded.");
                },
                () -> reason.set(""));
    }

    /** It needs a reason like any decision, and stays on record. */
    public void withdraw(Decision decision) {
        String why = reason.get();
        SeriesKey key = new SeriesKey(
                Kind.DECISIONS, decision.index(), SeriesKey.join(Words.key(decision.type()), decision.id()));
        outcome.propose(
                desk,
                "Withdrawing the decision",
                progress -> {
                    Importer importer = desk.workspace.importer(desk.person.name());
                    return Proposal.of(
                            importer,
                            importer.withdrawal(key, Days.date(decision.day())),
                            why,
                            progress,
                            number -> "The decision is withdrawn, by import " + number + ".");
                },
                () -> reason.set(""));
    }

    private Terms terms() {
        return desk.state()
                .get()
                .definition(desk.index().get(), desk.whatIf().get())
                .on(desk.date().get().orElse(LocalDate.MAX))
                .terms();
    }

    private void suggest(Decision.Type chosen) {
        form.set(form(chosen));
        String fund = desk.day()
                .get()
                .flatMap(day -> desk.run().flatMap(run -> Formula.exposure(run.definition(), day)))
                .map(ExposureDecision::underlying)
                .orElse("");
        id.set(chosen == Decision.Type.RATE_SUCCESSOR ? terms().rate() : fund.isEmpty() ? terms().underlying() : fund);
    }

    private static Form form(Decision.Type type) {
        return switch (type) {
            case DISRUPTED_DAY ->
                new Form(
                        "The day is no valuation date of the fund: it gets no level, and counts in no volatility.",
                        "Fund",
                        "",
                        "");
            case FUND_EXPOSURE_EVENT ->
                new Form(
                        "The issuer gave notice on this day. The substitute fund takes over on the next day on which both have a NAV.",
                        "",
                        "",
                        "");
            case ESTIMATE ->
                new Form(
                        "The administrator's price for the day. It replaces a component's close; a fund's counts on the last day of the cut-off period.",
                        "Instrument",
                        "",
                        "Price");
            case RATE_SUCCESSOR ->
                new Form(
                        "From this day on, the rate is its successor plus a spread.",
                        "Rate",
                        "Successor rate",
                        "Spread, percentage points");
            case REMOVAL ->
                new Form(
                        "The component leaves before this day's open, at the price given or else its previous one. It cannot be selected until it is reinstated.",
                        "Component",
                        "",
                        "Price, if not the previous");
            case REINSTATEMENT ->
                new Form(
                        "From this day on, an instrument that the committee removed may be selected again.",
                        "Instrument",
                        "",
                        "");
            case MARKET_DISRUPTION ->
                new Form(
                        "The day gets no level. Its events apply on the next calculation day, and a rebalance that falls on it is postponed.",
                        "",
                        "",
                        "");
            case SUCCESSOR ->
                new Form(
                        "After this day's close, the component's value moves to its successor.",
                        "Component",
                        "Successor",
                        "");
        };
    }
}
