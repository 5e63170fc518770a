package org.plumbline.data.store.internal;

import java.util.List;
import org.plumbline.model.Words;
import org.plumbline.model.internal.problem.Problem;

/**
 * What a salvage has saved.
 *
 * @param kept how many records are whole
 * @param lost how many are not
 * @param problems one for each record that is lost, or that is kept with a doubt
 */
public record Salvaged(int kept, int lost, List<Problem> problems) {
    /** The problems as the command line words them. */
    public List<String> findings() {
        return Problem.texts(problems);
    }

    public String summary() {
        return lost == 0
                ? "It holds " + Words.count(kept, "record")
                        + (problems.isEmpty() ? ", and none is lost." : ", and none is known to be lost.")
                : "It holds " + kept + " of " + Words.count(kept + lost, "record") + ", and has the loss on record.";
    }
}
