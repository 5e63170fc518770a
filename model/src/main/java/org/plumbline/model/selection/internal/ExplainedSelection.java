package org.plumbline.model.selection.internal;

import java.util.List;
import java.util.Map;
import org.plumbline.model.internal.problem.Phrase;
import org.plumbline.model.working.Selection;

/**
 * A selection with its words as phrases, in which the names of figures are terms.
 *
 * @param rules one for each stage of the funnel
 */
public record ExplainedSelection(Selection selection, List<Phrase> rules, Map<Selection.Candidate, Phrase> reasons) {
    public Phrase reason(Selection.Candidate candidate) {
        return reasons.getOrDefault(candidate, Phrase.verbatim(candidate.reason()));
    }
}
