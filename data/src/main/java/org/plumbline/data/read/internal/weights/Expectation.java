package org.plumbline.data.read.internal.weights;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.model.review.WeightRow;

/** What the reader of a weight file may ask about the index that it is meant for. */
public interface Expectation {
    /** The index's id. */
    String index();

    /** The index's id and name, and those of the indices that share its weight files. */
    List<String> ownTitles();

    /** The name of every other index of the workspace, by id. */
    Map<String, String> otherIndices();

    /** The rebalance that the reviewer asks about; empty to go by the file. */
    Optional<LocalDate> rebalanceDay();

    /** The rebalance whose own day or selection day this is. */
    Optional<LocalDate> rebalanceOf(LocalDate date);

    /** The rebalance days from one date to another, both included. */
    List<LocalDate> rebalancesBetween(LocalDate from, LocalDate to);

    /** Whether a cell is the code or the name of an instrument that the workspace knows. */
    boolean isInstrument(String text);

    /** Whether the rows give the weights that the index has now: the last approved, the default or the drifted ones. */
    boolean repeatsWeightsInForce(List<WeightRow> rows);
}
