package org.plumbline.data.close;

import java.text.Normalizer;
import java.util.List;
import org.plumbline.model.control.internal.DayEvidence.Deed;
import org.plumbline.model.internal.problem.Phrase;

/** The person who closes. Names are compared as they were typed, whatever their case and spacing. */
record Closer(String name) {
    boolean is(String other) {
        return spaced(other).equalsIgnoreCase(spaced(name));
    }

    Deed did(Phrase what) {
        return new Deed(name, what, List.of());
    }

    private static String spaced(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().replaceAll("\\s+", " ");
    }
}
