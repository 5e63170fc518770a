package org.plumbline.views.today;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.data.close.internal.Cause;
import org.plumbline.data.close.internal.Cause.Symptom;
import org.plumbline.model.Words;
import org.plumbline.model.control.Check;
import org.plumbline.model.internal.problem.Problem;
import org.plumbline.model.internal.problem.Remedy.Action;
import org.plumbline.views.session.NamingVoice;
import org.plumbline.views.session.Offer;

/** A cause as Today words it, and the buttons that mend it. */
final class CauseWords {
    /** These lead to a screen or a form of the problem's index, so each index needs its own button. */
    private static final Set<Action> OF_ONE_INDEX = Set.of(
            Action.REVIEW_WEIGHTS,
            Action.WITHDRAW_APPROVAL,
            Action.SHOW_RESTATEMENTS,
            Action.SHOW_SELECTION,
            Action.SHOW_HISTORY,
            Action.RECORD_DECISION,
            Action.RELEASE_HOLD);

    private CauseWords() {}

    /** One sentence of a cause, and the indices that it is said of. */
    record Said(String heading, List<String> indices, String text) {}

    /** With its day, if that is not the day being closed. */
    static String title(Cause cause, @Nullable LocalDate day) {
        return cause.title()
                + (cause.key().date().equals(day) ? "" : ", " + cause.key().date());
    }

    /** The headings of the checks that it fails. */
    static String checks(Cause cause) {
        return cause.inOrder().stream()
                .filter(symptom -> !symptom.isWaiting() || cause.chief().isWaiting())
                .filter(symptom ->
                        symptom.check().isPresent() || cause.chief().check().isEmpty())
                .map(CauseWords::heading)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Its chief figures, without the advice. A cause that is of no series has others in each index, as a restatement has. */
    static String brief(Cause cause, NamingVoice voice) {
        if (cause.isOfSeries()) return voice.sentence(cause.chief().problem().cause());
        Map<String, Set<String>> indices = new LinkedHashMap<>();
        for (Symptom symptom : cause.inOrder()) {
            if (symptom.check().equals(cause.chief().check()))
                indices.computeIfAbsent(voice.sentence(symptom.problem().cause()), first -> new LinkedHashSet<>())
                        .add(symptom.index());
        }
        return indices.entrySet().stream()
                .map(said -> (indices.size() == 1 ? "" : Words.some(said.getValue(), 3) + ": ") + said.getKey())
                .collect(Collectors.joining("\n"));
    }

    /**
     * Each distinct sentence once. Of a series, each check speaks only of the first index that it holds: the others
     * differ in their points alone, which stand in a table.
     */
    static List<Said> said(Cause cause, NamingVoice voice) {
        Map<String, Said> said = new LinkedHashMap<>();
        Map<Optional<Check>, String> first = new HashMap<>();
        Set<Optional<Check>> advised = new HashSet<>();
        for (Symptom symptom : cause.inOrder()) {
            if (symptom.isWaiting() && !cause.chief().isWaiting()) continue;
            String statement = voice.sentence(symptom.problem().statement());
            boolean isFirst = first.computeIfAbsent(symptom.check(), check -> symptom.index())
                    .equals(symptom.index());
            Said known = said.get(statement);
            if (known != null)
                said.put(
                        statement,
                        new Said(
                                known.heading(),
                                Stream.concat(known.indices().stream(), Stream.of(symptom.index()))
                                        .distinct()
                                        .toList(),
                                known.text()));
            else if (isFirst || !cause.isOfSeries())
                said.put(
                        statement,
                        new Said(
                                heading(symptom),
                                List.of(symptom.index()),
                                advised.add(symptom.check()) || symptom.check().isEmpty()
                                        ? voice.sentence(symptom.problem())
                                        : statement));
        }
        return List.copyOf(said.values());
    }

    /** Those of its checks, each once. A series can always be corrected, whichever check doubts it. */
    static List<Offer> offers(Cause cause) {
        Map<List<Object>, Offer> offers = new LinkedHashMap<>();
        for (Symptom symptom : cause.inOrder()) {
            if (symptom.isWaiting() && !cause.chief().isWaiting()) continue;
            for (Offer offer : Offer.of(List.of(withRemedies(cause, symptom)))) {
                boolean isOfIndex = !cause.isOfSeries() && OF_ONE_INDEX.contains(offer.action());
                String caption =
                        offer.caption() + (isOfIndex && cause.indices().size() > 1 ? " (" + symptom.index() + ")" : "");
                Stream<String> ids = cause.symptoms().stream()
                        .filter(any -> any.check().equals(symptom.check()))
                        .flatMap(any -> any.ids().stream());
                offers.merge(
                        List.of(offer.action(), isOfIndex ? symptom.index() : ""),
                        new Offer(
                                offer.action(),
                                caption,
                                offer.problem(),
                                ids.distinct().toList()),
                        (first, later) -> later.isOfStoredEvent() && !first.isOfStoredEvent() ? later : first);
            }
        }
        if (offers.containsKey(List.of(Action.ENTER_CLOSE, ""))) offers.remove(List.of(Action.CORRECT_CLOSE, ""));
        // The first is the likeliest. A fixing that is missing is imported, and one that is wrong is corrected.
        boolean isMissing = cause.chief().check().equals(Optional.of(Check.MISSING_FIXINGS));
        return offers.values().stream()
                .sorted(Comparator.comparing((Offer offer) -> offer.action() != Action.TAKE_SECOND_SOURCE)
                        .thenComparing(offer -> !offer.isOfStoredEvent())
                        .thenComparing(offer -> isMissing || offer.action() != Action.CORRECT_FIXING))
                .toList();
    }

    /** Where the second source would mend this cause and others of its day, as after a wrong file, one button takes them all. */
    static Optional<Offer> takingAll(Cause cause, List<Cause> all) {
        List<String> ids = all.stream()
                .filter(other -> other.key().date().equals(cause.key().date()))
                .flatMap(other -> taking(other).stream())
                .flatMap(offer -> offer.ids().stream())
                .distinct()
                .toList();
        return taking(cause)
                .filter(own -> own.ids().size() < ids.size())
                .map(own -> new Offer(own.action(), "Take all " + ids.size() + " from it…", own.problem(), ids));
    }

    private static Optional<Offer> taking(Cause cause) {
        return offers(cause).stream()
                .filter(offer -> offer.action() == Action.TAKE_SECOND_SOURCE)
                .findFirst();
    }

    private static Problem withRemedies(Cause cause, Symptom symptom) {
        Problem problem = symptom.problem();
        return switch (cause.key().about()) {
            case INSTRUMENT -> problem.offer(Action.CORRECT_CLOSE).offer(Action.SHOW_SUBJECT);
            case CURRENCY_PAIR, RATE -> problem.offer(Action.CORRECT_FIXING).offer(Action.SHOW_SUBJECT);
            case OBSTACLE -> StandingPane.mendable(problem);
            case CHECK -> problem;
        };
    }

    private static String heading(Symptom symptom) {
        return symptom.check().map(Check::subject).orElse("Cannot go out");
    }
}
