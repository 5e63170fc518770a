package org.plumbline.model.control.internal;

import org.plumbline.model.definition.ReturnType;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.market.Effect;
import org.plumbline.model.market.EventType;

/**
 * An event whose terms look wrong.
 *
 * @param points about what the level gains or loses if they are
 * @param why written to follow the event's name, with its full stop
 */
record EventDoubt(Effect effect, double points, Phrase why, Phrase advice) {
    /** A price index takes no regular dividend, so a wrong one does it no harm. */
    boolean holds(DayEvidence day) {
        boolean ignored = effect.type() == EventType.REGULAR_DIVIDEND
                && day.run().definition().on(day.day().date()).returnType() == ReturnType.PRICE;
        return !ignored && Math.abs(points) / day.day().previousLevel() * 1e4 > day.limit(EventTerms.EFFECT);
    }
}
