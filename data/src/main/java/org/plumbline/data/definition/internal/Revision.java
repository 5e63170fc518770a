package org.plumbline.data.definition.internal;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A better reading of a guideline, as the keys that it changes. The built-in files always have the latest, and a workspace on an
 * earlier one has the changes undone.
 *
 * @param base the built-in index whose file has the keys; those that extend it have the revision too
 */
public record Revision(String base, int number, List<Change> changes) {
    /** What a workspace that is begun now gets. Versions 1.0 and 1.1 had revision 1. */
    public static final int LATEST = 2;

    private static final Change COMPONENTS_EXCHANGES = new Change(
            "calendar.components",
            "",
            "true",
            "A rebalance waits until the exchange of every component is open, and not New York alone.",
            "The guideline's Exchange is each component's own.");

    /** No built-in file has this key. It is set where a user of version 1.0 or 1.1 let spin-offs join an index with reviews. */
    public static final Change SPIN_OFFS_LEAVE = new Change(
            "review.keeps_spin_offs",
            "true",
            "false",
            "A spun-off company leaves at the next review, where it could stay.",
            "The fund that tracks SuperDividend held one until its next rebalance.");

    /** Oldest first. */
    private static final List<Revision> ALL = List.of(
            new Revision(
                    "SRET",
                    2,
                    List.of(
                            COMPONENTS_EXCHANGES,
                            new Change(
                                    "spin_offs",
                                    "reinvest",
                                    "join",
                                    "A spun-off company joins the index until the next review, and is not reinvested in its parent.",
                                    "Solactive's notices add such companies."))),
            new Revision("SOLGREP", 2, List.of(COMPONENTS_EXCHANGES)),
            new Revision(
                    "SOLTARES",
                    2,
                    List.of(new Change(
                            "removals",
                            "",
                            "exit",
                            "A removed component leaves at once and its weight goes to the others, where it stayed frozen until a rebalance.",
                            "The guideline's §4.4 defers to Solactive's general methodology."))));

    /** Values are as a user types them, and empty for a key that is not set. */
    public record Change(String key, String before, String after, String what, String why) {}

    /** Those of an index, oldest first. Takes the index and all that it extends. */
    public static List<Revision> of(List<String> lineage) {
        return ALL.stream().filter(revision -> lineage.contains(revision.base)).toList();
    }

    /** What a move from one revision to another does to an index, in sentences. */
    public static String describe(List<String> lineage, int from, int to) {
        String changes = of(lineage).stream()
                .filter(revision -> revision.number > Math.min(from, to) && revision.number <= Math.max(from, to))
                .flatMap(revision -> revision.changes.stream())
                .map(Change::what)
                .collect(Collectors.joining(" "));
        return "Revision " + to + " of the readings applies from the start, in place of revision " + from + ". "
                + (to > from ? "" : "This no longer holds: ") + changes;
    }
}
