package org.plumbline.data.read.internal.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.plumbline.data.read.internal.layout.Wording;
import org.plumbline.data.read.internal.layout.Wording.Sense;
import org.plumbline.data.read.internal.text.TermsText;
import org.plumbline.model.market.EventType;

/** The words that name one event. A cell may have several, as in "Annual General Meeting / Dividend Rs 3 / Bonus 1:2". */
record ActionName(String text, Wording wording) {
    private static final Pattern JOINT = Pattern.compile("(?i)(?=/(?![-\\d])|[;+&]| and )");

    static List<ActionName> in(String cell, Function<String, Wording> wordings) {
        List<ActionName> names = new ArrayList<>();
        for (String part : JOINT.split(cell, -1)) {
            ActionName next = new ActionName(part, wordings.apply(part.replaceFirst("(?i)^([/;+&]| and )", "")));
            ActionName last = names.isEmpty() ? null : names.get(names.size() - 1);
            boolean goesOn = last != null
                    && (!last.namesAnything()
                            || !next.namesAnything()
                            || (!next.actions().isEmpty() && next.actions().equals(last.actions())));
            // Unknown words after a stroke may be another event.
            boolean standsApart = part.startsWith("/") && !next.namesAnything() && !next.wording.isPlain();
            if (last != null && goesOn && !standsApart)
                names.set(names.size() - 1, new ActionName(last.text + part, wordings.apply(last.text + part)));
            else names.add(next);
        }
        return names;
    }

    /** Empty if the words name no event, or several, or only mention one that would remove the instrument. */
    Optional<EventType> type() {
        Set<EventType> actions = actions();
        if (actions.isEmpty()) {
            if (!wording.hasAny(Wording.DIVIDENDS) || (wording.has(Sense.NO_EVENT) && !wording.has(Sense.DIVIDEND)))
                return Optional.empty();
            if (wording.has(Sense.RETURN_OF_CAPITAL)) return Optional.of(EventType.RETURN_OF_CAPITAL);
            return Optional.of(wording.has(Sense.SPECIAL) ? EventType.SPECIAL_DIVIDEND : EventType.REGULAR_DIVIDEND);
        }
        EventType type = actions.iterator().next();
        boolean isDone = wording.isPlain()
                || (wording.leading().contains(Sense.BY) && !Collections.disjoint(wording.leading(), Wording.ACTIONS));
        return actions.size() > 1 || (type.isRemoval() && (!isDone || wording.has(Sense.NO_EVENT)))
                ? Optional.empty()
                : Optional.of(type);
    }

    /** A meeting, a change of name or the like, with no figure that might be the terms of something else. */
    boolean isNoEvent() {
        return wording.has(Sense.NO_EVENT)
                && actions().isEmpty()
                && type().isEmpty()
                && new TermsText(text).cash().isEmpty();
    }

    private boolean namesAnything() {
        return wording.has(Sense.NO_EVENT) || wording.hasAny(Wording.ACTIONS) || wording.hasAny(Wording.DIVIDENDS);
    }

    private Set<EventType> actions() {
        Set<EventType> types = EnumSet.noneOf(EventType.class);
        for (Sense sense : wording.senses()) {
            if (sense == Sense.FORWARD_SPLIT || sense == Sense.REVERSE_SPLIT) types.add(EventType.SPLIT);
            else if (Wording.ACTIONS.contains(sense)) types.add(EventType.valueOf(sense.name()));
        }
        // Whoever does not choose shares is paid cash.
        if (wording.has(Sense.OPTIONAL)) types.remove(EventType.STOCK_DIVIDEND);
        if (types.contains(EventType.MERGER)) types.remove(EventType.TAKEOVER);
        return types;
    }
}
