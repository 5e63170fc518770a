package org.plumbline.views.weights;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.Disk;
import org.plumbline.data.Impact;
import org.plumbline.data.internal.weights.Agenda;
import org.plumbline.data.internal.weights.Reviews;
import org.plumbline.model.definition.Definition;
import org.plumbline.model.definition.Weighting;
import org.plumbline.views.View;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.ProblemSlot;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Proposal;

/** Where each rebalance of the chosen index stands, and the withdrawal of an approval. */
final class AgendaModel {
    final BooleanProperty takesWeights = new SimpleBooleanProperty();

    /** Empty until that of the chosen index has been worked out. */
    final ObjectProperty<Optional<Agenda>> agenda = new SimpleObjectProperty<>(Optional.empty());

    /** Latest first. */
    final ObjectProperty<List<Agenda.Item>> items = new SimpleObjectProperty<>(List.of());

    final ProblemSlot problem = new ProblemSlot();

    private final Desk desk;

    AgendaModel(Desk desk) {
        this.desk = desk;
        desk.follow(View.WEIGHTS, () -> show(null), desk.index());
        desk.follow(View.WEIGHTS, this::load, desk.latest(), desk.index());
    }

    Optional<Agenda.Item> on(@Nullable LocalDate day) {
        return items.get().stream()
                .filter(item -> item.rebalanceDay().equals(day))
                .findFirst();
    }

    /** The earliest rebalance that is neither approved nor published. */
    Optional<LocalDate> firstOpen() {
        return agenda.get().flatMap(Agenda::firstOpen);
    }

    /** Takes null for the first rebalance that is open. */
    void saveTemplate(@Nullable LocalDate wanted) {
        String index = desk.index().get();
        LocalDate day = wanted != null ? wanted : firstOpen().orElse(null);
        desk.save(
                "Save a blank weight file",
                index + "-weights" + (day == null ? "" : "-" + day) + ".csv",
                target -> Disk.writeCsv(
                        target, out -> desk.workspace.weights().planner(index).writeTemplate(day, out)));
    }

    /** If published levels would change, the user sees which and is asked first. */
    void withdraw(LocalDate day, String reason, Outcome outcome, Runnable then) {
        String index = desk.index().get();
        Reviews reviews = desk.workspace.weights().reviews();
        outcome.propose(
                desk,
                "Withdrawing the approval",
                unused -> {
                    Proposal.requireNameAndReason(desk.person.name(), reason);
                    Impact impact = reviews.impactOfWithdrawal(index, day);
                    return new Proposal(
                            impact.summary(), new Problems(impact.reasons()), "Withdraw it all the same", progress -> {
                                reviews.withdraw(index, day, desk.person.name(), reason, impact);
                                return "The approval for " + day + " is withdrawn.";
                            });
                },
                then);
    }

    private void load() {
        Definition definition = desk.latest().get().definition(desk.index().get(), Map.of());
        takesWeights.set(Stream.of(definition, definition.on(LocalDate.MAX))
                .flatMap(rules -> rules.weighting().stream())
                .anyMatch(weighting -> weighting.scheme() == Weighting.Scheme.SUBMITTED));
        problem.clear();
        if (takesWeights.get())
            desk.tasks.run(
                    this,
                    "Listing the rebalance days",
                    progress ->
                            desk.workspace.weights().planner(definition.id()).agenda(),
                    this::show,
                    problem::set);
        else desk.tasks.drop(this);
    }

    private void show(@Nullable Agenda loaded) {
        items.set(
                loaded == null
                        ? List.of()
                        : loaded.items().stream()
                                .sorted(Comparator.comparing(Agenda.Item::rebalanceDay)
                                        .reversed())
                                .toList());
        agenda.set(Optional.ofNullable(loaded));
    }
}
