package org.plumbline.views.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.data.internal.events.Announcement;
import org.plumbline.model.control.internal.Unmet;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy;

/**
 * A remedy as a button: what it says, and the problem that it is for.
 *
 * @param ids all that are at fault, beginning with the subject of the problem's place
 */
public record Offer(Remedy.Action action, String caption, Problem problem, List<String> ids) {
    /** Those of a check that is not met, which may name several instruments. */
    public static List<Offer> of(Unmet unmet) {
        return of(List.of(unmet.problem())).stream()
                .map(offer -> new Offer(offer.action, offer.caption, offer.problem, unmet.ids()))
                .toList();
    }

    /** One for each action, in the order of the problems and their remedies. */
    public static List<Offer> of(List<Problem> problems) {
        Map<Remedy.Action, Offer> offers = new LinkedHashMap<>();
        for (Problem problem : problems) {
            for (Remedy remedy : problem.remedies())
                caption(remedy.action(), problem)
                        .ifPresent(caption -> offers.putIfAbsent(
                                remedy.action(),
                                new Offer(
                                        remedy.action(),
                                        caption,
                                        problem,
                                        List.of(problem.place().subject()))));
            EventFigure.eventOf(problem)
                    .ifPresent(figure -> offers.putIfAbsent(
                            Remedy.Action.SHOW_EVENT,
                            new Offer(
                                    Remedy.Action.SHOW_EVENT,
                                    caption(Remedy.Action.SHOW_EVENT, problem).orElseThrow(),
                                    problem,
                                    List.of(figure.id()))));
        }
        return List.copyOf(offers.values());
    }

    /** Empty where the window has nothing to do, or the place does not say to what. */
    private static Optional<String> caption(Remedy.Action action, Problem problem) {
        Place place = problem.place();
        boolean hasSubject = !place.subject().isEmpty();
        return Optional.of(
                        switch (action) {
                            case ADVICE, MATCH_NAME, EXPLAIN_SELECTION, WAIT_LONGER -> "";
                            case IMPORT -> "Import…";
                            case CORRECT_CLOSE -> hasSubject && place.date() != null ? "Correct…" : "";
                            case ENTER_CLOSE -> hasSubject && place.date() != null ? "Enter…" : "";
                            case CORRECT_FIXING -> hasSubject && place.date() != null ? "Correct the fixing…" : "";
                            case TAKE_SECOND_SOURCE ->
                                hasSubject && place.date() != null ? "Take the second source's" : "";
                            case RECORD_EVENT -> eventCaption(problem);
                            case RECORD_DECISION -> "Record a decision";
                            case ACKNOWLEDGE -> "Acknowledge…";
                            case ACCEPT -> "Accept it on Today";
                            case RELEASE_HOLD -> "Release…";
                            case WRITE_FILES, REISSUE -> "See it on Today";
                            case REVIEW_WEIGHTS -> "Review a file";
                            case WITHDRAW_APPROVAL -> "See the approval";
                            case REGISTER -> "Register instruments…";
                            case DEFINE -> "Define an index…";
                            case SHOW_EVENT -> "See the event";
                            case SHOW_NEEDS -> place.index().isEmpty() ? "" : "What it needs…";
                            case SHOW_SUBJECT -> hasSubject ? "Look at it" : "";
                            case SHOW_INDEX -> hasSubject ? "Open " + place.subject() : "";
                            case SHOW_INDICES -> "Find an index…";

                            case SHOW_SELECTION -> "See the selection";
                            case SHOW_FINDINGS -> "See the findings";
                            case SHOW_RESTATEMENTS -> "See them";
                            case SHOW_IMPORTS -> "See the imports";
                            case SHOW_STORED_DATA -> "See what is stored";
                            case SHOW_HISTORY -> "See the history";
                            case OPEN_WORKSPACE -> "Open another…";
                            case SALVAGE -> "Salvage…";
                        })
                .filter(caption -> !caption.isEmpty());
    }

    /** Whether it leads to an event that is stored, and not to a blank form. */
    public boolean isOfStoredEvent() {
        return action == Remedy.Action.RECORD_EVENT
                && EventFigure.eventOf(problem).isPresent();
    }

    private static String eventCaption(Problem problem) {
        if (EventFigure.twinOf(problem).isPresent()) return "One replaces the other…";
        return EventFigure.eventOf(problem)
                .map(named -> "Change the " + Announcement.noun(named.event()) + "…")
                .orElse(problem.place().subject().isEmpty() ? "Change the event…" : "Add an event…");
    }
}
