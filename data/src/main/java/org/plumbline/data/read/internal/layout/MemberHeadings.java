package org.plumbline.data.read.internal.layout;

import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.data.facts.internal.MemberRow.Says;
import org.plumbline.data.read.ReadOptions.Option;
import org.plumbline.data.read.internal.cells.Cells;
import org.plumbline.data.read.internal.cells.Line;
import org.plumbline.data.read.internal.outcome.Flags;
import org.plumbline.model.Refusal;
import org.plumbline.model.internal.problem.Fault;
import org.plumbline.model.internal.problem.Problem;

/** The titles and headings, such as "Deletions", that say what the rows below them do to a list. */
public final class MemberHeadings {
    private final Table table;

    /** By row. Empty for a heading that is not understood. */
    private final NavigableMap<Integer, Optional<Says>> headings = new TreeMap<>();

    /** {@code dated}: the rows have dates of their own, so a lone cell is never a member. */
    public MemberHeadings(Table table, boolean dated) {
        this.table = table;
        takeTitle(Integer.MIN_VALUE, table.grid().name());
        table.grid().scan(line -> {
            List<String> cells = line.filled();
            if (line.number < table.header().number) takeTitle(line.number, String.join(" ", cells));
            else if (cells.size() == 1) takeHeading(line.number, cells.get(0), dated);
            return true;
        });
    }

    private void takeTitle(int row, String title) {
        Set<Says> said = said(title);
        if (!said.isEmpty()) headings.put(row, said.size() == 1 ? said.stream().findFirst() : Optional.empty());
    }

    private void takeHeading(int row, String text, boolean dated) {
        if (!said(text).isEmpty()) takeTitle(row, text);
        else if (Headers.is("stays", text)) headings.put(row, Optional.of(Says.STAYS));
        else if (dated && speakOfChanges()) headings.put(row, Optional.empty());
    }

    private static Set<Says> said(String text) {
        List<String> words = Wording.words(Cells.text(text));
        Set<Says> said = EnumSet.noneOf(Says.class);
        if (words.stream().anyMatch(word -> Headers.is("whole_list", word))) return said;
        if (words.stream().anyMatch(word -> Headers.is("of_additions", word))) said.add(Says.JOINS);
        if (words.stream().anyMatch(word -> Headers.is("of_deletions", word))) said.add(Says.LEAVES);
        return said;
    }

    boolean speakOfChanges() {
        return headings.values().stream().anyMatch(says -> !says.equals(Optional.of(Says.STAYS)));
    }

    /** A file's name is too weak to go by, and too strong to ignore. */
    void refuseIfNamedForChanges() {
        String name = table.where().replaceFirst(".*[/\\\\]", "");
        if (!said(name).isEmpty())
            throw unclear(Problem.of(
                            Fault.AMBIGUOUS,
                            "its name speaks of additions or deletions, and no column says which rows those are.")
                    .at(table.place()));
    }

    public boolean isHeading(Line line) {
        return headings.containsKey(line.number);
    }

    /** Rows above the first heading are the members that stay. */
    public Says of(Line line) {
        Integer row = headings.floorKey(line.number);
        if (row == null) return Says.STAYS;
        return headings.getOrDefault(row, Optional.empty())
                .orElseThrow(() -> unclear(Problem.of(
                                Fault.AMBIGUOUS,
                                "the heading above this row does not say whether it is an addition or a deletion.")
                        .at(table.place(line))));
    }

    private static Refusal unclear(Problem problem) {
        return problem.advise(
                        "Add a column change, or give {add} or {delete} for all rows. If they are the whole list, give {whole}",
                        Flags.of(Option.FILL, "change=Add"),
                        Flags.of(Option.FILL, "change=Delete"),
                        Flags.map("change", ""))
                .refusal();
    }
}
