package org.plumbline.views.shell;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.scene.control.MenuBar;
import org.jspecify.annotations.Nullable;
import org.plumbline.model.Days;
import org.plumbline.model.internal.event.EventFigure;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Place;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.views.View;
import org.plumbline.views.data.HoldForms;
import org.plumbline.views.data.Remedies;
import org.plumbline.views.data.SecondSourceForm;
import org.plumbline.views.events.EventForms;
import org.plumbline.views.needs.NeedsDialog;
import org.plumbline.views.session.Desk;
import org.plumbline.views.session.Offer;
import org.plumbline.views.session.Problems;

/**
 * Carries out the remedy that the user chooses for a problem, wherever that is shown.
 *
 * @param actions null while no workspace is open
 */
record Offers(MainWindow window, MenuBar menus, @Nullable Actions actions) {
    void carryOut(Offer offer) {
        Runnable remedy = switch (offer.action()) {
            case OPEN_WORKSPACE -> window::choose;
            case SALVAGE -> window::salvage;
            default -> actions == null ? () -> {} : inWorkspace(actions, offer);
        };
        remedy.run();
    }

    private Runnable inWorkspace(Actions open, Offer offer) {
        Desk desk = open.desk();
        Place place = offer.problem().place();
        String index = place.index().isEmpty() ? desk.index().get() : place.index();
        BiFunction<View, String, Runnable> screen =
                (view, tab) -> ifStored(desk, index, () -> desk.places.go(index, place.date(), view, tab));
        Remedies forms = new Remedies(desk, open.stage());
        return switch (offer.action()) {
            case ADVICE, MATCH_NAME, EXPLAIN_SELECTION, WAIT_LONGER, OPEN_WORKSPACE, SALVAGE -> () -> {};
            case IMPORT -> open::importFiles;
            case REGISTER -> open::registerInstruments;
            case DEFINE -> open::define;
            case CORRECT_CLOSE, ENTER_CLOSE -> () -> forms.correctClose(offer.ids(), requireNonNull(place.date()));
            case CORRECT_FIXING -> () -> forms.correctFixing(place.subject(), requireNonNull(place.date()));
            case TAKE_SECOND_SOURCE -> () -> SecondSourceForm.take(forms, offer.ids(), requireNonNull(place.date()));
            case ACKNOWLEDGE -> () -> forms.acknowledge(offer.problem());
            case RELEASE_HOLD -> () -> new HoldForms(desk, open.stage()).release(List.of(index));
            case RECORD_EVENT -> () -> new EventForms(desk, open.stage()).mend(offer.problem());
            case SHOW_EVENT ->
                () -> EventFigure.eventOf(offer.problem())
                        .ifPresent(named -> desk.places.event(
                                named.id(), Days.date(named.event().day()), Optional.of(named.event())));
            case SHOW_NEEDS -> ifStored(desk, index, () -> NeedsDialog.show(desk, open.stage(), index));
            case SHOW_STORED_DATA -> () -> desk.places.toData("tab-coverage");
            case SHOW_FINDINGS -> () -> desk.places.toData("tab-findings");
            case SHOW_IMPORTS -> () -> desk.places.toData("tab-imports");
            case ACCEPT, WRITE_FILES, REISSUE -> () -> desk.view.set(View.TODAY);
            case RECORD_DECISION -> screen.apply(View.DECISIONS, "");
            case REVIEW_WEIGHTS, WITHDRAW_APPROVAL ->
                ifStored(desk, index, () -> desk.places.reviewWeights(index, place.date()));

            case SHOW_SELECTION -> screen.apply(View.REBALANCES, "tab-selection");
            case SHOW_RESTATEMENTS -> screen.apply(View.OVERSIGHT, "tab-restatements");
            case SHOW_HISTORY -> screen.apply(View.HISTORY, "");
            case SHOW_INDEX -> () -> desk.places.go(place.subject(), place.date(), View.DAY, "");
            case SHOW_INDICES -> () -> Finder.show(desk, open.stage(), menus);
            case SHOW_SUBJECT ->
                ifStored(
                        desk,
                        index,
                        () -> desk.places.inOneStep(() -> {
                            desk.select(index);
                            desk.places.open(place.subject(), place.date());
                        }));
        };
    }

    /** The editor's back-test is of an index that no screen has yet. */
    private static Runnable ifStored(Desk desk, String index, Runnable going) {
        return desk.latest().get().catalog().ids().contains(index)
                ? going
                : () -> desk.dialogs.refuse(
                        Problems.of(Problem.of(Fault.NOT_FOUND, "this index is not stored yet, so no screen shows it.")
                                .advise("Save it first.")));
    }
}
