package org.plumbline.model.control;

import org.plumbline.model.control.internal.CloseCheck;
import org.plumbline.model.control.internal.Composition;
import org.plumbline.model.control.internal.DefaultWeights;
import org.plumbline.model.control.internal.EventTerms;
import org.plumbline.model.control.internal.FixingMoves;
import org.plumbline.model.control.internal.HeldUnderlying;
import org.plumbline.model.control.internal.LevelMove;
import org.plumbline.model.control.internal.MissingCloses;
import org.plumbline.model.control.internal.MissingFixings;
import org.plumbline.model.control.internal.OnHold;
import org.plumbline.model.control.internal.OpenFindings;
import org.plumbline.model.control.internal.PriceMoves;
import org.plumbline.model.control.internal.Restates;
import org.plumbline.model.control.internal.SamePerson;
import org.plumbline.model.control.internal.SourcesDiffer;
import org.plumbline.model.control.internal.StaleCloses;
import org.plumbline.model.control.internal.Unmet;

/**
 * What can hold an index back from publication, in the order in which they are listed.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public enum Check {
    MISSING_CLOSES(new MissingCloses()),
    MISSING_FIXINGS(new MissingFixings()),
    PRICE_MOVE(new PriceMoves()),
    LEVEL_MOVE(new LevelMove()),
    OPEN_FINDING(new OpenFindings()),
    DEFAULT_WEIGHTS(new DefaultWeights()),
    RESTATES(new Restates()),
    SAME_PERSON(new SamePerson()),
    UNDERLYING(new HeldUnderlying()),
    COMPOSITION(new Composition()),
    ON_HOLD(new OnHold()),
    SOURCES_DIFFER(new SourcesDiffer()),
    STALE_CLOSES(new StaleCloses()),
    FIXING_MOVE(new FixingMoves()),
    EVENT_TERMS(new EventTerms());

    @SuppressWarnings("ImmutableEnumChecker") // A check has no state.
    private final CloseCheck rule;

    Check(CloseCheck rule) {
        this.rule = rule;
    }

    /** What it looks at, as a heading. */
    public String subject() {
        return rule.subject();
    }

    /** The class that makes the check. It is no part of the API. */
    public CloseCheck rule() {
        return rule;
    }

    /** As it is stored and printed. It is no part of the API. */
    public Breach breach(Unmet unmet) {
        return new Breach(this, unmet.date(), unmet.ids(), unmet.problem().toString());
    }
}
