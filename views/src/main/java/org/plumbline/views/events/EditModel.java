package org.plumbline.views.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.plumbline.data.ImportPlan;
import org.plumbline.data.Importer;
import org.plumbline.data.State;
import org.plumbline.data.internal.events.Announcement;
import org.plumbline.data.internal.events.CloseFit;
import org.plumbline.data.internal.events.EventEdits;
import org.plumbline.data.internal.events.EventEffects;
import org.plumbline.data.internal.events.EventFindings;
import org.plumbline.model.Decimals;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.event.EventTerms;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Measure;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Term;
import org.plumbline.model.market.CorporateEvent;
import org.plumbline.model.market.Instruments;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.NamingVoice;
import org.plumbline.views.session.Outcome;
import org.plumbline.views.session.Problems;
import org.plumbline.views.session.Proposal;

/** What every form of an event shares: the reason, what the edit would do, and storing it. */
final class EditModel {
    /** A close that is further than this from the theoretical price, or an exit price from the last one, is remarked on. */
    private static final double FAR = 0.1;

    final StringProperty reason = new SimpleStringProperty("");

    /** The event in words; empty while the edit is refused. */
    final StringProperty terms = new SimpleStringProperty("");

    /** Why it cannot be stored as it stands. */
    final ObjectProperty<Problems> refusal = new SimpleObjectProperty<>(Problems.NONE);

    /** What the checks would say of that instrument and day once it is stored. */
    final ObjectProperty<Problems> findings = new SimpleObjectProperty<>(Problems.NONE);

    final ObjectProperty<Optional<EventEffects.Report>> effects = new SimpleObjectProperty<>(Optional.empty());

    private final Desk desk;

    /**
     * An edit that can be planned.
     *
     * @param subject the event whose effect is shown
     * @param withdraws whether the subject goes, so that the effect shown is the one that would be taken back
     */
    record Edit(Announcement subject, boolean withdraws, Function<EventEdits, ImportPlan> planning) {}

    private record Outlook(String terms, Problems findings, State state, String id, CorporateEvent event) {}

    EditModel(Desk desk) {
        this.desk = desk;
    }

    /** Works out what the edit would do. The words come first, since the effect needs every index calculated. */
    void preview(Function<State, Edit> editing) {
        State stored = desk.latest().get();
        String person = desk.person.name();
        desk.tasks.drop(effects);
        desk.tasks.run(
                this,
                "Checking the event",
                progress -> outlook(stored, editing.apply(stored), desk.workspace.importer(person)),
                this::show,
                this::refuse);
    }

    void store(Function<State, Edit> editing, String done, Outcome outcome, Runnable then) {
        String why = reason.get();
        outcome.propose(
                desk,
                "Storing the event",
                progress -> {
                    Importer importer = desk.workspace.importer(desk.person.name());
                    ImportPlan plan =
                            editing.apply(desk.workspace.state()).planning().apply(new EventEdits(importer));
                    return Proposal.of(importer, plan, why, progress, number -> done + ", as import " + number + ".");
                },
                then);
    }

    private void show(Outlook outlook) {
        refusal.set(Problems.NONE);
        terms.set(outlook.terms());
        findings.set(outlook.findings());
        effects.set(Optional.empty());
        desk.tasks.run(
                effects,
                "Working out the effect",
                progress -> new EventEffects(outlook.state()).of(outlook.id(), outlook.event(), progress),
                report -> effects.set(Optional.of(report)),
                refusal::set);
    }

    private void refuse(Problems why) {
        terms.set("");
        findings.set(Problems.NONE);
        effects.set(Optional.empty());
        refusal.set(why);
    }

    private static Outlook outlook(State stored, Edit edit, Importer importer) {
        List<Problem> found = new ArrayList<>();
        State after = stored;
        try {
            ImportPlan plan = edit.planning().apply(new EventEdits(importer));
            found.addAll(plan.warned());
            after = importer.preview(plan);
        } catch (Refusal refusal) {
            // A form that has just opened shows the event as it is stored.
            if (!Problems.of(refusal).has(Fault.NO_CHANGE)) throw refusal;
        }
        Announcement subject = edit.subject();
        Instruments known = after.data().instruments();
        String id = known.idOf(subject.id(), subject.event().day());
        State shown = edit.withdraws() ? stored : after;
        CorporateEvent event = shown.data().events(id).stream()
                .filter(each -> subject.takesPlaceOf(known, id, each))
                .findFirst()
                .orElseThrow();
        found.addAll(EventFindings.of(after, id, subject.date()));
        if (found.isEmpty())
            misfit(event, edit.withdraws(), CloseFit.of(after, id, subject.date()))
                    .ifPresent(found::add);
        boolean namesUnknown = !event.otherId().isEmpty()
                && known.find(known.idOf(event.otherId(), event.day())).isEmpty();
        if (namesUnknown && !edit.withdraws())
            found.add(Problem.of(Fault.NOT_FOUND, "no instrument has the id {id}.", event.otherId())
                    .advise("Check the spelling. A company that is to join an index must be imported."));
        long ignored = after.data().events(id).stream()
                .filter(later -> later.day() > event.day())
                .count();
        if (event.type().isRemoval() && !edit.withdraws() && ignored > 0)
            found.add(Problem.of(
                    Fault.PASSED_OVER,
                    "it has {events} after that day, which will be ignored.",
                    Measure.count(ignored, "event")));
        return new Outlook(words(subject, known), new Problems(found), shown, id, event);
    }

    private static Optional<Problem> misfit(CorporateEvent event, boolean withdraws, CloseFit fit) {
        if (event.type().isRemoval()) {
            double gap = event.amount() / fit.before() - 1;
            return withdraws || !(Math.abs(gap) > FAR)
                    ? Optional.empty()
                    : Optional.of(Problem.of(
                                    Fault.CONFLICT,
                                    "the exit price is {gap} from the last close of {close}.",
                                    Measure.signedPercent(gap),
                                    Measure.brief(fit.before()))
                            .advise("An index that lets it leave at that price gains or loses the difference."));
        }
        if (!(Math.abs(fit.gap()) > FAR)) return Optional.empty();
        return Optional.of(Problem.of(
                Fault.CONFLICT,
                "{lead}: the close of {close} is {gap} from the theoretical price of {theoretical}.",
                withdraws
                        ? Phrase.of("without it the prices do not fit")
                        : Phrase.of("the terms do not fit the prices"),
                Measure.brief(fit.close()),
                Measure.signedPercent(fit.gap()),
                Measure.brief(Decimals.round(fit.theoretical(), 4))));
    }

    /** Such as "Split of Apple on 2020-08-31: 4 new shares for 1". */
    static String words(Announcement event, Instruments known) {
        NamingVoice voice = new NamingVoice(known);
        return EventTerms.name(event.event()) + " of " + voice.term(Term.instrument(event.id())) + " on " + event.date()
                + ": " + event.terms(known).in(voice);
    }
}
